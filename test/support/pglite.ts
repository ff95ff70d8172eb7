import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { citext } from "@electric-sql/pglite/contrib/citext";

// The path of an installed package has its version in it.
const installed = createRequire(import.meta.url).resolve("@electric-sql/pglite");
const version = createHash("sha256").update(installed).digest("hex").slice(0, 12);
const saved = join(import.meta.dirname, "generated", `pglite-${version}.tar`);

/** An empty database. Loading a saved one takes a quarter of the time that `initdb` does. */
export async function openPglite(): Promise<PGlite> {
  const extensions = { citext };
  if (existsSync(saved)) return PGlite.create({ extensions, loadDataDir: new Blob([readFileSync(saved)]) });
  const pglite = await PGlite.create({ extensions });
  const draft = `${saved}.${process.pid}`;
  mkdirSync(dirname(saved), { recursive: true });
  writeFileSync(draft, Buffer.from(await (await pglite.dumpDataDir("none")).arrayBuffer()));
  renameSync(draft, saved);
  return pglite;
}
