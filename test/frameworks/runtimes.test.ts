import { AsyncLocalStorage } from "node:async_hooks";
import { afterEach, describe, expect, it, vi } from "vitest";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** Loads Lictor afresh on a runtime that has no Node modules, and serves a note that is outside the observed power. */
async function serveWithout(getBuiltinModule) {
  const { drizzle } = await import("drizzle-orm/libsql");
  const { integer, sqliteTable } = await import("drizzle-orm/sqlite-core");
  const db = drizzle(":memory:");
  await db.run("create table notes as select 1 as id union select 2");

  vi.resetModules();
  for (const key of Object.getOwnPropertySymbols(globalThis))
    if (key.description?.startsWith("lictor")) Reflect.deleteProperty(globalThis, key);
  vi.spyOn(process, "getBuiltinModule").mockImplementation(getBuiltinModule);
  const { definePower } = await import("lictor");
  const { defineModels } = await import("lictor/drizzle");
  const { createGuard } = await import("lictor/fetch");

  const { Note } = defineModels(db, { Note: sqliteTable("notes", { id: integer().primaryKey() }) });
  const Power = definePower(() => ({ notes: () => Note.where({ id: 1 }) }));
  const heard: string[] = [];
  const guard = createGuard(() => Power(), { onDecision: ({ outcome }) => heard.push(outcome) });
  const show = async () => Response.json(await Note.find(2));
  const get = (check) => guard(check, show)(new Request("http://127.0.0.1/"));
  return { get, heard };
}

describe.each([
  ["has no Node modules", () => undefined],
  [
    "throws when asked for one",
    () => {
      throw new Error("A Node.js API is used");
    },
  ],
])("on a runtime that %s", (_, getBuiltinModule) => {
  it("refuses observe until there is a global AsyncLocalStorage, and then observes", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const { get } = await serveWithout(getBuiltinModule);
    expect((await get("notes")).status).toBe(200);
    expect((await get({ power: "notes", observe: true })).status).toBe(500);
    expect(String(logged.mock.lastCall)).toContain("observe needs AsyncLocalStorage");

    vi.stubGlobal("AsyncLocalStorage", AsyncLocalStorage);
    expect((await get({ power: "notes", observe: true })).status).toBe(403);
  });

  it("logs decisions", async () => {
    const { get, heard } = await serveWithout(getBuiltinModule);
    await get("notes");
    expect(heard).toEqual(["granted"]);
  });
});
