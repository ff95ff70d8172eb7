import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function manifestOf(folder: string) {
  return JSON.parse(readFileSync(resolve(ROOT, folder, "package.json"), "utf8"));
}

// What `npm run`, `pnpm run` and Vitest add would lead a child back to this checkout's settings and modules.
// It does not prefer npm's cache, where one package's list of versions may be older than what another asks of it.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_prefix|user_agent))|NODE_(PATH|ENV)$)/.test(name),
  ),
);

/** Resolves to what the program printed. If it ends with another status than expected, rejects with that. */
export function run(cwd: string, [command, ...args]: string[], expected = 0): Promise<string> {
  return new Promise((done, fail) => {
    execFile(command!, args, { cwd, env, maxBuffer: 1e8 }, (error, stdout, stderr) => {
      const status = error ? (error.code ?? error.signal) : 0;
      if (status === expected) done(stdout);
      else fail(new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}\n${stderr}`));
    });
  });
}

export const PNPM = ["npx", "--yes", manifestOf("").packageManager];

/** The command of a package that the tests depend on. */
export function tool(name: string, command: string): string[] {
  const folder = join(ROOT, "test/node_modules", name);
  const { bin } = manifestOf(folder);
  return ["node", join(folder, bin[command] ?? bin)];
}

/** The text of every file in a folder, by relative path. */
export function filesIn(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    /\.\w+$/.test(path),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}
