import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "../../packages/eslint-plugin/src/project/parse.js";
import { Project } from "../../packages/eslint-plugin/src/project/project.js";
import { readSettings } from "../../packages/eslint-plugin/src/settings.js";
import { project } from "./support.js";

/** An application on disk, as seen from one of its files. */
export function opened(files: Record<string, string>, name = "app.ts", settings?: object) {
  const root = project({ [name]: "", ...files });
  const path = join(root, name);
  return new Project(parse(path, readFileSync(path, "utf8")), readSettings(settings), undefined, root);
}
