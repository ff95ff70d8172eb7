// Run directly, this generates the client that test/types needs: `node test/support/prisma-generate.js`.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
const generated = fileURLToPath(new URL("generated/", import.meta.url));

export const PRISMA_VERSION = require("prisma/package.json").version;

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
  const schema = `// For Prisma ${PRISMA_VERSION}\n${generator}\n${addressed}`;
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
