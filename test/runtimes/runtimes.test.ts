// The built package on Bun and on workerd, over HTTP.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { installIn } from "../../scripts/outside.js";
import { SERVERS, startEngine } from "../support/engines.js";
import { AUTHORS } from "./app.js";

const here = import.meta.dirname;
beforeAll(() => installIn(here, "--frozen-lockfile"));

async function onBun(database: string) {
  const engine = database.endsWith("postgres") ? await startEngine("postgres") : undefined;
  // The `bun` package's own script, which would move this into place, is not run.
  const program = createRequire(realpathSync(join(here, "node_modules/bun/package.json"))).resolve(
    `@oven/bun-${process.platform}-${process.arch.replace("arm64", "aarch64")}/bin/bun`,
  );
  const bun = spawn(program, ["--no-install", "bun.js", database, engine?.url ?? ""], {
    cwd: here,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(bun, "exit");
  const [port] = await Promise.race([
    once(bun.stdout, "data"),
    ended.then(() => Promise.reject(new Error("Bun ended."))),
  ]);
  return {
    url: `http://127.0.0.1:${Number(port)}`,
    async stop() {
      bun.kill();
      await ended;
      await engine?.drop();
    },
  };
}

async function onWorkerd(orm: string) {
  const { Miniflare } = createRequire(import.meta.url)("miniflare");
  const { outputFiles } = await build({
    entryPoints: [join(here, "worker.js")],
    bundle: true,
    minify: true,
    format: "esm",
    conditions: ["workerd"],
    write: false,
    tsconfigRaw: {},
  });
  const worker = new Miniflare({
    modules: [{ type: "ESModule", path: "worker.js", contents: outputFiles[0]!.text }],
    compatibilityDate: "2026-04-01",
    compatibilityFlags: ["nodejs_compat"],
    d1Databases: ["DB"],
    bindings: { ORM: orm },
    host: "127.0.0.1",
    // Or it would fetch a sample request from Cloudflare.
    cf: false,
  });
  return { url: (await worker.ready).origin, stop: () => worker.dispose() };
}

const TARGETS = [
  { name: "Bun, Drizzle and bun:sqlite", start: () => onBun("drizzle-sqlite") },
  { name: "Bun, Drizzle and Bun.SQL", start: () => onBun("drizzle-postgres"), missing: !SERVERS.postgres },
  { name: "Bun, Kysely and Bun.SQL", start: () => onBun("kysely-postgres"), missing: !SERVERS.postgres },
  { name: "workerd, Drizzle and D1", start: () => onWorkerd("drizzle"), d1: true },
  { name: "workerd, Kysely and D1", start: () => onWorkerd("kysely"), d1: true },
];

describe.each(TARGETS.filter(({ missing }) => !missing))("$name", ({ start, d1 }) => {
  let server: Awaited<ReturnType<typeof start>>;
  beforeAll(async () => void (server = await start()));
  afterAll(() => server?.stop());

  async function ask(request: string, body?: unknown, user = 1) {
    const [method, path] = request.split(" ");
    const headers = { "x-user": String(user) };
    const response = await fetch(server.url + path, { method, headers, body: JSON.stringify(body) });
    return [response.status, await response.json()];
  }

  it("lists a scope, and includes more rows than D1 takes parameters", async () => {
    const [status, notes] = await ask("GET /notes");
    expect([status, notes.length]).toEqual([200, AUTHORS - 1]);
    expect(notes.filter((note: never) => note["writer"]["email"] !== `u${note["author"]}`)).toEqual([]);
    expect(await ask(`GET /notes/${AUTHORS}`)).toMatchObject([404, { code: "NOT_FOUND" }]);
  });

  it("keeps the current power across an await, and observes with it", async () => {
    expect(await Promise.all([ask("GET /current"), ask("GET /current", undefined, AUTHORS)])).toEqual([
      [200, AUTHORS - 1],
      [200, AUTHORS],
    ]);
    expect(await ask("GET /observed/1")).toMatchObject([200, { id: 1 }]);
    expect(await ask(`GET /observed/${AUTHORS}`)).toMatchObject([403, { code: "POWERLESS" }]);
  });

  it("says why a statement failed", async () => {
    expect(await ask("GET /ghosts")).toMatchObject([
      500,
      { message: expect.stringMatching(/no such table|does not exist/) },
    ]);
    const many = { OR: Array.from({ length: 101 }, (_, id) => ({ id, slug: `n${id}` })) };
    expect(await ask("POST /search", many)).toMatchObject(
      d1 ? [500, { message: expect.stringContaining("on D1 is 100") }] : [200, 100],
    );
  });

  it("writes inside a scope, and nowhere else", async () => {
    const [status, note] = await ask("POST /notes", { slug: "new", meta: { a: [1] } });
    expect([status, note]).toMatchObject([200, { author: 1, state: "draft", meta: { a: [1] } }]);
    expect(await ask(`PATCH /notes/${note.id}`, { slug: "newer" })).toMatchObject([200, { slug: "newer" }]);
    expect(await ask(`PATCH /notes/${note.id}`, { slug: "stolen" }, 2)).toMatchObject([404, {}]);
    expect(await ask(`DELETE /notes/${note.id}`)).toMatchObject([200, { slug: "newer" }]);
  });

  it("stores nothing when a default takes the row out of its scope", async () => {
    expect(await ask("POST /live", { author: 1, slug: "refused" })).toMatchObject([
      403,
      { code: "POWERLESS" },
    ]);
    expect(await ask("POST /search", { slug: "refused" })).toEqual([200, 0]);
  });

  it("does every kind of write under a rule on a relation", async () => {
    const write = async (method: string, args: unknown[], where?: object) =>
      (await ask(`POST /write/${method}`, { where, args }, 7))[1];
    const rows = ["n7", "a", "b"].map((slug) => ({ slug, author: 7 }));
    expect(await write("create", [rows, { skipDuplicates: true }])).toMatchObject([
      { slug: "a" },
      { slug: "b" },
    ]);
    expect(await write("upsert", [{ slug: "a", views: 4 }, { on: ["slug"] }])).toMatchObject({ views: 4 });
    expect(await write("upsert", [{ slug: "a" }, { on: ["slug"] }])).toMatchObject({ views: 4 });
    expect(await write("increment", [7, { views: 2 }])).toMatchObject({ views: 2 });
    expect(await write("increment", [8, { views: 2 }])).toMatchObject({ code: "NOT_FOUND" });
    expect(await write("updateAll", [{ views: 1 }])).toBe(3);
    expect(await write("updateAll", [{ author: 8 }])).toMatchObject({ code: "POWERLESS" });
    expect(await write("updateAll", [{ state: "x" }], { state: "draft" })).toMatchObject({
      code: "POWERLESS",
    });
    expect(await write("update", [7, { id: 8 }])).toMatchObject({ code: "INVALID" });
    expect(await write("destroyAll", [], { state: "draft" })).toBe(2);
  });

  it("turns a broken constraint into an issue", async () => {
    expect(await ask("POST /notes", { slug: "n2" })).toMatchObject([
      422,
      { issues: [{ field: "slug", message: "is already taken" }] },
    ]);
    expect(await ask("POST /notes", { slug: "orphan" }, 9999)).toMatchObject([
      422,
      { message: expect.stringContaining("reference") },
    ]);
  });
});
