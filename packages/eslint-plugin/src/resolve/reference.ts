import type { Node } from "../syntax/nodes.js";
import type { SourceFile } from "../syntax/source-file.js";

/** A step of a path: the result of calling or constructing. */
export const CALL = "()";
/** A step of a path: the first argument that a function hands to its callback. */
export const CALLBACK = "(callback)";

export type Path = readonly string[];

/** A value, given as a path from an expression or type. `db.cat` is `db` with the path `["cat"]`. */
export interface NodeReference {
  node: Node;
  path: Path;
}

/** A value, given as a path from an imported module. */
export interface ImportReference {
  source: string;
  importer: SourceFile;
  path: Path;
}

export type Reference = NodeReference | ImportReference;

/** A path as it would be written: `["Router", CALL, "get"]` is `Router().get`. */
export function pathText(path: Path): string {
  let text = "";
  for (const step of path) text += text === "" || step[0] === "(" ? step : `.${step}`;
  return text;
}
