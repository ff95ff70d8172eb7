// Run directly, this generates the client that test/types needs: `node test/support/prisma-generate.js`.
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
const generated = fileURLToPath(new URL("generated/", import.meta.url));

export const PRISMA_VERSION = require("prisma/package.json").version;

const RUST = process.env.LICTOR_TEST_PRISMA_ENGINE === "rust";

/**
 * Points a client of Prisma 6 at its Rust engine. The native one is not in any package, but its WebAssembly build is.
 * @param {string} client
 */
function useRustEngine(client) {
  for (const file of readdirSync(client, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".ts")) continue;
    const text = readFileSync(join(client, file), "utf8")
      .replaceAll('runtime/client"', 'runtime/wasm-engine-edge"')
      .replace('"engineType": "client"', '"engineType": "library"')
      .replace("config.compilerWasm", "config.engineWasm")
      .replace("getQueryCompilerWasmModule", "getQueryEngineWasmModule")
      .replaceAll("query_compiler_bg", "query_engine_bg");
    writeFileSync(join(client, file), text);
  }
}

/**
 * Generates a client for these models into generated/<name>, unless it is there already. Returns its path.
 * @param {string} name
 * @param {string} models
 */
export function generatePrisma(name, models) {
  const generator = `generator client {\n provider = "prisma-client"\n output = "client"\n importFileExtension = "js"\n engineType = "client"\n}`;
  // Prisma 6 demands an address, which the driver adapter then replaces. Prisma 7 refuses one.
  const addressed = models.replace(/provider = "(\w+)"/, (line, provider) =>
    PRISMA_VERSION.startsWith("6.")
      ? `${line}\nurl = "${provider === "sqlite" ? "file" : provider}://unused"`
      : line,
  );
  const schema = `// For Prisma ${PRISMA_VERSION}${RUST ? " in Rust" : ""}\n${generator}\n${addressed}`;
  const folder = join(generated, name);
  const isFresh = () => existsSync(folder) && readFileSync(join(folder, "schema.prisma"), "utf8") === schema;
  if (!isFresh()) {
    // Built aside and moved into place, because another test file may be doing the same.
    mkdirSync(generated, { recursive: true });
    const draft = mkdtempSync(join(generated, ".draft-"));
    try {
      writeFileSync(join(draft, "schema.prisma"), schema);
      // Generating needs no schema engine. Naming any program as one stops Prisma from downloading it.
      const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
      execFileSync(process.execPath, [require.resolve("prisma/build/index.js"), "generate"], {
        cwd: draft,
        env,
        stdio: "pipe",
      });
      if (RUST) useRustEngine(join(draft, "client"));
      if (existsSync(folder) && !isFresh()) rmSync(folder, { recursive: true, force: true });
      renameSync(draft, folder);
    } catch (error) {
      if (!isFresh()) throw error;
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return join(folder, "client/client.ts");
}

/** The client of blog.prisma, which is written by hand and uses what the shared fixture does not. */
export function generateBlog() {
  return generatePrisma("blog", readFileSync(new URL("blog.prisma", import.meta.url), "utf8"));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) generateBlog();
