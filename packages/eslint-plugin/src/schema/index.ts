import { join } from "node:path";
import {
  LIKELY_SCHEMA_PATH,
  SCHEMA_EXTENSION,
  SIGNS_OF_SCHEMA,
  type SchemaKind,
  UNDOES_MIGRATION,
} from "../catalog/schemas.js";
import { textAt } from "../project/disk.js";
import { lately } from "../project/lately.js";
import { parseIfValid } from "../project/parse.js";
import { Project } from "../project/project.js";
import { type Settings, readSettings } from "../settings.js";
import { entry } from "../syntax/nodes.js";
import type { SourceFile } from "../syntax/source-file.js";
import { LinkedTables } from "./linked-tables.js";
import type { Model } from "./model.js";
import { CODE_READERS, TEXT_READERS } from "./readers/index.js";
import { Schema } from "./schema.js";
import { candidatesIn, surroundingsOf } from "./sources.js";
import { Tables } from "./tables.js";

/** How much of a package is read: files in a schema language, source files in likely places too, or all. */
type Reach = "language" | "likely" | "all";

function readCode(file: SourceFile | undefined, kind: SchemaKind, tables: Tables): void {
  const project = file && new Project(file, readSettings());
  if (project) for (const read of CODE_READERS[kind]) read(project, tables);
}

const tablesAt = lately((key): LinkedTables => {
  // Only `findModel` makes keys.
  const [kind, reach, root] = key.split("\0") as [SchemaKind, Reach, string];
  const tables = new Tables();
  const [extension, signs] = [SCHEMA_EXTENSION[kind], SIGNS_OF_SCHEMA[kind]];
  for (const name of candidatesIn(root)) {
    const path = join(root, name);
    if (extension && name.endsWith(extension)) {
      if (!UNDOES_MIGRATION.test(name)) TEXT_READERS[kind]?.(textAt(path), tables);
    } else if (
      signs &&
      /[jt]s$/.test(name) &&
      (reach === "all" || (reach === "likely" && LIKELY_SCHEMA_PATH.test(name)))
    ) {
      const text = textAt(path);
      if (signs.test(text)) readCode(parseIfValid(path, text), kind, tables);
    }
  }
  return new LinkedTables(tables);
});

const unsaved = new WeakMap<SourceFile, Map<SchemaKind, LinkedTables>>();

/** The models in the file that is being linted, which may not be on disk yet. */
function tablesIn(file: SourceFile, kind: SchemaKind): LinkedTables {
  return entry(
    entry(unsaved, file, () => new Map()),
    kind,
    () => {
      const [tables, signs] = [new Tables(), SIGNS_OF_SCHEMA[kind]];
      if (signs && file.mentions(signs)) readCode(file, kind, tables);
      return new LinkedTables(tables);
    },
  );
}

const schemas = new WeakMap<LinkedTables, WeakMap<Settings, Schema>>();

/** The model that a file means by a name, or by the name of its table. No more is read than it takes to find it. */
export function findModel(
  project: Project,
  file: SourceFile,
  kinds: readonly SchemaKind[],
  name: string,
): Model | undefined {
  const { settings } = project;
  const modelIn = (tables: LinkedTables, kind: SchemaKind): Model | undefined =>
    tables.find(name) &&
    entry(
      entry(schemas, tables, () => new WeakMap()),
      settings,
      () => new Schema(tables, kind, settings),
    ).model(name);
  const { near, far } = surroundingsOf(file.path, project.root);
  const searches: [Reach, readonly string[]][] = [
    ["likely", near],
    ["language", far],
    ["all", near],
  ];
  for (const [reach, roots] of searches) {
    for (const root of roots) {
      for (const kind of reach === "language" ? kinds.filter((item) => SCHEMA_EXTENSION[item]) : kinds) {
        const at = (extent: Reach): LinkedTables =>
          tablesAt([kind, SIGNS_OF_SCHEMA[kind] ? extent : "language", root].join("\0"));
        const tables = at(reach);
        if (tables.find(name))
          return modelIn(reach === "likely" && tables.isIncomplete ? at("all") : tables, kind);
      }
    }
  }
  return kinds.map((kind) => modelIn(tablesIn(project.file, kind), kind)).find(Boolean);
}
