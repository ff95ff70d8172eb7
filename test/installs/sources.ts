// Before the suites: a clone of the committed HEAD outside the checkout, and the tarballs that it packs.
import { mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { PNPM, ROOT, run } from "./support.js";

declare module "vitest" {
  interface ProvidedContext {
    sources: { scratch: string; clone: string; tarballs: string[] };
  }
}

export default async function prepare(project: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "lictor-installs-")));
  const [clone, packed] = [join(scratch, "clone"), join(scratch, "tarballs")];
  await run(scratch, ["git", "clone", "--quiet", ROOT, clone]);
  await run(clone, [...PNPM, "install", "--filter", "./packages/*"]);
  await run(clone, [...PNPM, "--filter", "./packages/*", "pack", "--pack-destination", packed]);
  project.provide("sources", {
    scratch,
    clone,
    tarballs: readdirSync(packed).map((name) => join(packed, name)),
  });
  return () => rmSync(scratch, { recursive: true, force: true });
}
