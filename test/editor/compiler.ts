import { spawnSync } from "node:child_process";
import { fileOf } from "./connection.js";

export const COMPILERS = ["typescript-5.9", "typescript", "typescript-7"];

/** The errors that one of the installed compilers reports in a folder. */
export function tsc(typescript: string, folder: string, ...flags: string[]): string[] {
  const args = [fileOf(typescript, "bin/tsc"), "--pretty", "false", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  return `${stdout}${stderr}`
    .trim()
    .split(/\n(?=\S)/)
    .filter(Boolean);
}
