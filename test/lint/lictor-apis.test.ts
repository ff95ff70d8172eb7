import { expect, test } from "vitest";
import plugin from "../../packages/eslint-plugin/src/index.js";
import { lint, project } from "./support.js";

const root = project({
  "package.json": '{ "dependencies": { "next": "16" } }',
  "lib.ts": `import { definePower } from "lictor";
    import { defineModels } from "lictor/drizzle";
    import { createGuard } from "lictor/express";
    import { createGuard as createPageGuard } from "lictor/next";
    import { drizzle } from "drizzle-orm/libsql";
    import { Kysely } from "kysely";
    export const db = drizzle();
    export const kysely = new Kysely();
    export const notes = sqliteTable("notes", { id: integer(), userId: integer() });
    export const { Note } = defineModels(db, { Note: notes });
    export const Power = definePower((user) => ({ notes: () => Note.where({ userId: user.id }) }));
    export const guard = createGuard((req) => Power(req.user));
    export const pages = createPageGuard(() => Power(null));
    export const shared = guard.with({ power: "notes" });`,
});

const reported = (code: string, file = "routes.ts") =>
  lint(
    `import express from "express";\nimport { sql } from "drizzle-orm";\nimport { Note, Power, db, guard, kysely, notes, pages, shared } from "${file.startsWith("app/") ? ".." : "."}/lib.js";\nconst app = express();\n${code}`,
    { root, file, config: plugin.configs.strict },
  ).map(({ messageId, message }) => messageId ?? message);

const handled = (body: string) =>
  reported(
    `app.get("/:id", guard("notes"), async (req, res) => { const scope = guard.power(req)["notes!"](); ${body} });`,
  );

const READS = [
  'select("id").all()',
  'withCount("tags").all()',
  'sum("id")',
  'min("id")',
  'max("id")',
  'avg("id")',
  'countBy("id")',
  "page({ size: 5 })",
];

test.each([
  ...READS,
  "increment(req.params.id, { views: 1 })",
  "upsert({ id: req.params.id }, {})",
  'asTable("n")',
])("%s is a query on a bare model, and none on a scope", (call) => {
  expect(handled(`res.json(await scope.${call});`)).toEqual([]);
  expect(handled(`res.json(await Note.${call});`)).toContain("direct");
});

test.each([
  'const n = scope.asTable("n"); res.json(await db.select().from(n).where(eq(n.id, req.params.id)));',
  'const [n, m] = [scope.asTable("n"), scope.asTable("m")]; res.json(await db.select().from(n).leftJoin(m, eq(n.id, m.id)));',
  'res.json(await kysely.selectFrom(scope.asTable("notes")).innerJoin(scope.asTable("m"), "m.id", "notes.id").where("notes.id", "=", req.params.id).execute());',
])("a query over nothing but scopes is accepted: %s", (body) => {
  expect(handled(body)).toEqual([]);
});

test.each([
  'res.json(await db.select().from(scope.asTable("n")).innerJoin(notes, on));',
  'res.json(await db.select().from(req.query.all ? notes : scope.asTable("n")));',
  'res.json(await db.select().from(Note.asTable("n")));',
  'res.json(await db.select().from(scope.asTable("n")).union(db.select().from(notes)));',
  'res.json(await db.select({ all: sql`(select count(*) from notes)` }).from(scope.asTable("n")));',
  'res.json(await kysely.selectFrom(scope.asTable("n")).select((eb) => eb.selectFrom("notes").select("id").as("a")).execute());',
  'let q = kysely.selectFrom(scope.asTable("n")); q = q.crossJoin("notes"); res.json(await q.execute());',
])("one that reads another table too is not: %s", (body) => {
  expect(handled(body)).toContain("direct");
});

test("guard.page guards a page", () => {
  const page =
    "async ({ scope, params }) => <p>{(await scope.find(params.id)).title}{await countNotes()}</p>";
  expect(reported(`export default pages.page("notes", ${page});`, "app/page.tsx")).toEqual([]);
  const bare = "async () => <p>{await Note.count()}</p>";
  expect(reported(`export default pages.page("notes", ${bare});`, "app/page.tsx")).toEqual(["direct"]);
  expect(reported(`export default ${bare};`, "app/page.tsx").sort()).toEqual(["direct", "unchecked"]);
});

test("a shared guard's controller needs no options, and its actions are still read", () => {
  const actions = (query: string) =>
    `export default shared.controller({ show: async ({ scope, req, res }) => res.json(await ${query}) });`;
  expect(reported(actions("scope.find(req.params.id)"))).toEqual([]);
  expect(reported(actions("Note.count()"))).toEqual(["direct"]);
});
