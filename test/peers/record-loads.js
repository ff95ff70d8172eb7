// Preloaded into every test process: notes the folder of each package that Node resolves, one a line.
import { appendFileSync } from "node:fs";
import { registerHooks } from "node:module";

const seen = new Set();

registerHooks({
  resolve(specifier, context, next) {
    const resolved = next(specifier, context);
    const folder = /^file:.*\/node_modules\/(@[^/]+\/)?[^/]+\//.exec(resolved.url)?.[0];
    if (folder && !seen.has(folder)) {
      seen.add(folder);
      appendFileSync(process.env.LICTOR_LOADS_FILE, `${folder}\n`);
    }
    return resolved;
  },
});
