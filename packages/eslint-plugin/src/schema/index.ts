import type { SchemaKind } from "../catalog/schemas.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { Model } from "./model.js";

/** The model that a file means by a name, or by the name of its table. */
export function findModel(
  _project: Project,
  _file: SourceFile,
  _kinds: readonly SchemaKind[],
  _name: string,
): Model | undefined {
  return undefined;
}
