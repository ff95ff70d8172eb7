// Preloaded into every test process: notes the folder of each package that is imported, one a line.
import { appendFileSync } from "node:fs";
import { register } from "node:module";

// This file is both the preload and, on the thread that Node starts for them, the hooks.
if (!import.meta.url.endsWith("?hooks")) register(`${import.meta.url}?hooks`);

const seen = new Set();

export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  const folder = /^file:.*\/node_modules\/(@[^/]+\/)?[^/]+\//.exec(resolved.url)?.[0];
  if (folder && !seen.has(folder)) {
    seen.add(folder);
    appendFileSync(process.env.LICTOR_LOADS_FILE, `${folder}\n`);
  }
  return resolved;
}
