import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export type Files = Record<string, string>;

/** A project on disk. It lies under test/, so it imports the built `lictor` and the ORMs as an application would. */
export function createWorkspace(files: Files, options: object = {}) {
  const scratch = join(import.meta.dirname, ".scratch");
  mkdirSync(scratch, { recursive: true });
  const root = mkdtempSync(join(scratch, "app-"));
  const compilerOptions = {
    target: "ES2022",
    lib: ["ES2023"],
    module: "NodeNext",
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    plugins: [{ name: "typescript-plugin-lictor" }],
    ...options,
  };
  const all = {
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    ...files,
  };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(root, name), text);
  return { root, files, remove: () => rmSync(root, { recursive: true }) };
}

export type Workspace = ReturnType<typeof createWorkspace>;

/** Packs the built plugin, and unpacks it into the project. */
export function installPlugin({ root }: Workspace): void {
  const source = join(import.meta.dirname, "../../packages/typescript-plugin");
  const packed = execFileSync("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", root], {
    cwd: source,
  });
  const target = join(root, "node_modules/typescript-plugin-lictor");
  mkdirSync(target, { recursive: true });
  execFileSync("tar", ["-xzf", join(root, String(packed).trim()), "-C", target, "--strip-components=1"]);
}

/** The offset of `‸` in a piece of the text: `power["no‸te?"]`. */
export function offsetOf(text: string, marked: string): number {
  const start = text.indexOf(marked.replace("‸", ""));
  if (start < 0) throw new Error(`There is no ${marked} in the file.`);
  return start + marked.indexOf("‸");
}

/** Both count from 1. */
export function lineAndOffset(text: string, position: number) {
  const lines = text.slice(0, position).split("\n");
  return { line: lines.length, offset: lines.at(-1)!.length + 1 };
}
