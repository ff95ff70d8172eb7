/* eslint-disable @typescript-eslint/no-explicit-any -- some filters are wrong on purpose */
import * as orm from "drizzle-orm";
import { integer, jsonb, pgEnum, pgTable, text, uuid, varchar } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { Kysely } from "kysely";
import { defineModels as definePlain, definePower, PowerlessError, UndecidableError } from "lictor";
import { createSnapshot, openSnapshot } from "lictor/client";
import { defineModels } from "lictor/drizzle";
import { defineModels as defineKysely } from "lictor/kysely";
import { afterAll, describe, expect, it } from "vitest";
import { pgliteDialect } from "../support/kysely.js";
import { openPglite } from "../support/pglite.js";
import { idsOf } from "./seed.js";

// The generated filters of agreement.test.ts cover text and JSON on every database. Only PostgreSQL has arrays.
const KEY = "00000000-0000-4000-8000-00000000000a";
const pglite = await openPglite();
await pglite.exec(`create extension citext; create type role as enum ('reader', 'editor');
  create table docs (id integer primary key, title text, editors integer[], tags varchar(9)[], names citext[],
    keys uuid[], roles role[], meta jsonb);
  insert into docs values (1, 'Plan', '{1,2}', '{a,"b,\\"c"}', '{Ann}', '{${KEY}}', '{editor}', '{"a":{"b":1}}'),
    (2, 'plan', '{3}', '{A}', '{ann}', '{}', '{reader}', '{"a":{"b":"1"}}'), (3, null, null, null, null, null, null, null)`);
// Drizzle 1 leaves arrays for the driver to parse, which knows only the types that it started with.
if ("defineRelations" in orm) await pglite.refreshArrayTypes();
afterAll(() => pglite.close());

const docs = pgTable("docs", {
  id: integer().primaryKey(),
  title: text(),
  editors: integer().array(),
  tags: varchar({ length: 9 }).array(),
  names: text().array(),
  keys: uuid().array(),
  roles: pgEnum("role", ["reader", "editor"])().array(),
  meta: jsonb(),
});
const { Doc } = defineModels(drizzle({ client: pglite }), { Doc: docs });
const columns = { id: "integer", editors: "integer[]?", tags: "text[]?", names: "text[]?", keys: "uuid[]?" };
const onKysely = (defineKysely as any)(new Kysely({ dialect: pgliteDialect(pglite) }), {
  Doc: { table: "docs", columns },
});

describe.each([
  ["Drizzle", Doc as any],
  ["Kysely", onKysely.Doc],
])("has and hasSome on %s", (_name, Model) => {
  it.each([
    [{ editors: { has: 2 } }, [1]],
    [{ editors: { hasSome: ["2", 3] } }, [1, 2]],
    [{ editors: { hasSome: [] } }, []],
    [{ tags: { has: 'b,"c' } }, [1]],
    [{ tags: { has: "A" } }, [2]],
    [{ names: { has: "ann" } }, [2]],
    [{ keys: { has: KEY.toUpperCase() } }, [1]],
  ])("select %j in the database and in memory alike", async (filter, wanted) => {
    const rows = await Model.orderBy("id").all();
    const others = [1, 2, 3].filter((id) => !(wanted as number[]).includes(id));
    for (const [scope, ids] of [
      [Model.where(filter), wanted],
      [Model.where({ NOT: filter }), others],
    ]) {
      const power: any = definePower(() => ({ docs: () => scope }))();
      expect(await idsOf(scope)).toEqual(ids);
      expect(rows.filter((row: any) => power["doc?"](row)).map((row: any) => row.id)).toEqual(ids);
    }
  });
});

it("refuses an operator that would otherwise be skipped", () => {
  const refusals: [object, RegExp][] = [
    [{ title: { ignoreCase: true } }, /no operator beside ignoreCase/],
    [{ title: { eq: "a", ignoreCase: "yes" } }, /true or false/],
    [{ title: { gt: "a", ignoreCase: true } }, /cannot take "gt"/],
    [{ id: { eq: 1, ignoreCase: true } }, /is not text/],
    [{ title: { has: "a" } }, /not an array/],
    [{ editors: { has: null } }, /is null/],
    [{ editors: { hasSome: 1 } }, /needs an array/],
    [{ title: { path: ["a"], eq: 1 } }, /not JSON/],
    [{ meta: { path: ["a"] } }, /no operator beside path/],
    [{ meta: { path: [], eq: 1 } }, /list of 1 to 16/],
    [{ meta: { path: ['a"'], eq: 1 } }, /without quotes/],
    [{ meta: { path: ["a"], eq: { b: 1 } } }, /string, number or boolean/],
    [{ meta: { path: ["a"], eq: "x", ignoreCase: true } }, /cannot take "ignoreCase"/],
  ];
  for (const [filter, message] of refusals) expect(() => Doc.where(filter as any)).toThrow(message);
});

it("leaves case and JSON to the database, and fills in neither on create", async () => {
  const scope = Doc.where({ title: { eq: "PLAN", ignoreCase: true }, meta: { path: ["a", "b"], eq: 1 } });
  const power: any = definePower(() => ({ docs: () => scope, creatableDocs: () => scope }))();
  const rows = await Doc.orderBy("id").all();
  expect(() => power["doc?"](rows[0])).toThrow(UndecidableError);
  await power.$preload("docs", rows);
  expect(rows.map((row) => power["doc?"](row))).toEqual([true, false, false]);
  await expect(power.creatableDocs().create({ id: 9, meta: { a: { b: 1 } } })).rejects.toThrow(
    PowerlessError,
  );
});

it("matches nothing in a hidden value", async () => {
  const docFields = () =>
    Doc.fields()
      .can("view", { when: { id: 2 } })
      .cannot("view", ["keys"]);
  const scope = definePower(() => ({ docs: () => Doc, docFields }))().docs();
  expect(await scope.where({ editors: { hasSome: [1, 3] } }).ids()).toEqual([2]);
  expect(await scope.where({ title: { endsWith: "LAN", ignoreCase: true } }).ids()).toEqual([2]);
  expect(await scope.where({ meta: { path: ["a", "b"], in: [1, "1"] } }).ids()).toEqual([2]);
  expect(() => scope.where({ keys: { has: KEY } })).toThrow(PowerlessError);
});

it("goes into a browser's snapshot where memory decides it", () => {
  const { File } = definePlain<{ File: { id: number; name: string } }>({ File: {} });
  const power = definePower(() => ({
    docs: () => Doc.where({ roles: { has: "editor" } }),
    files: () => File.where({ name: { endsWith: ".png", ignoreCase: true } }),
  }))();
  const checks: any = openSnapshot(JSON.parse(JSON.stringify(createSnapshot(power, ["docs", "files"]))));
  expect([["editor"], ["reader"], null].map((roles) => checks["doc?"]({ roles }))).toEqual([
    true,
    false,
    false,
  ]);
  expect(["a.PNG", "a.png.exe"].map((name) => checks["file?"]({ name }))).toEqual([true, false]);
  expect(() => checks["doc?"]({ roles: "editor" })).toThrow(UndecidableError);
});
