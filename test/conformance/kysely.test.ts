import { createRequire } from "node:module";
import {
  CamelCasePlugin,
  type Generated,
  Kysely,
  OperationNodeTransformer,
  ParseJSONResultsPlugin,
} from "kysely";
import { definePower, UsageError } from "lictor";
import { defineModels } from "lictor/kysely";
import { afterAll, expect, it } from "vitest";
import { untyped } from "../core/models.js";
import { pgliteDialect } from "../support/kysely.js";
import { openPglite } from "../support/pglite.js";
import { outcome } from "./seed.js";

interface Tables {
  users: { id: Generated<number>; name: string; hash: string | null; roles: string[]; born: Date | null };
  notes: { id: number; by: number };
}

const pglite = await openPglite();
const db = new Kysely<Tables>({ dialect: pgliteDialect(pglite) });
afterAll(() => pglite.close());

const define = (on: Kysely<Tables>) =>
  defineModels(on, {
    User: {
      table: "users",
      columns: { id: "integer", name: "text", roles: "text[]", born: "date?" },
      relations: { notes: { many: "Note", to: "by" } },
    },
    Note: {
      table: "notes",
      columns: { id: "integer", by: "integer" },
      relations: { author: { one: "User", from: "by" } },
    },
  });

it("follows withSchema into subqueries, and knows only the declared columns", async () => {
  for (const [schema, name] of [
    ["tenant", "Ann"],
    ["public", "Bob"],
  ]) {
    await pglite.exec(`create schema if not exists ${schema};
      create table ${schema}.users (id serial primary key, name text not null, hash text, roles text[] not null, born date);
      create table ${schema}.notes (id integer primary key, by integer not null);
      insert into ${schema}.users (name, hash, roles) values ('${name}', 'secret', '{}');
      insert into ${schema}.notes values (1, 1)`);
  }
  const { User, Note } = define(db.withSchema("tenant"));
  expect(await Note.where({ author: { name: "Ann" } }).ids()).toEqual([1]);
  expect(await Note.where({ author: { name: "Bob" } }).destroyAll()).toBe(0);
  expect(await Note.where({ author: User.whereRaw((builder) => builder("name", "=", "Ann")) }).count()).toBe(
    1,
  );
  expect(await User.update(1, { roles: ["a,b"] })).toEqual({
    id: 1,
    name: "Ann",
    roles: ["a,b"],
    born: null,
  });
  await pglite.exec(
    "insert into tenant.notes values (2, 1), (3, 2); insert into tenant.users values (2, 'Cy', '', '{}')",
  );
  const refine = (notes) =>
    notes
      .where({ author: { name: { not: "Bob" } } })
      .orderBy("id", "desc")
      .limit(1);
  const latest = await User.orderBy("id").include("notes", { refine }).all();
  expect(latest.map(({ notes }) => notes)).toEqual([[{ id: 2, by: 1 }], [{ id: 3, by: 2 }]]);
  await expect(User.update(1, { hash: "x" } as never)).rejects.toThrow(/"hash" is not a column/);
  await expect(User.create({ roles: [] })).rejects.toThrow(/"name" is required/);
  await User.update(1, { born: "2000-01-02" as never });
  expect(await User.where({ born: "2000-01-02" as never }).includes(await User.find(1))).toBe(true);
});

it.each([
  [{ columns: { id: "integer" } }, /needs the name of its table/],
  [{ table: "users" }, /needs its columns/],
  [{ table: "users", columns: { id: "int" } }, /"id" has the unknown type "int"/],
  [{ table: "users", columns: { id: true } }, /needs a type for the column "id"/],
  [{ table: "users", columns: { id: { type: "enum" } } }, /needs its values/],
  [{ table: "users", columns: { id: { type: "text", nulable: true } } }, /no option "nulable"/],
  [{ table: "users", columns: { id: "integer", OR: "text" } }, /cannot use the name "OR"/],
])("refuses a faulty definition by name (%#)", (User, message) => {
  expect(() => defineModels(db, { User } as never)).toThrow(message);
});

it("needs a Kysely instance", () => {
  expect(() => define(pglite as never)).toThrow(UsageError);
});

it("tests where a row ends, whatever an undeclared generated column or a plugin makes of its data", async () => {
  await pglite.exec(`create schema shop;
    create table shop.items (id integer primary key, price integer, cheap boolean generated always as (price < 10) stored);
    insert into shop.items values (1, 1)`);
  const itemsOn = (on) =>
    untyped(defineModels)(on.withSchema("shop"), {
      Item: { table: "items", columns: { id: "integer", price: "integer", cheap: "boolean" } },
    }).Item;
  const cheap = itemsOn(db).where({ cheap: true });
  // More than once, since a write goes by what the last one found.
  for (const price of [2, 3])
    expect([await cheap.updateAll({ price }), (await cheap.update(1, { price })).price]).toEqual([1, price]);
  expect([
    await outcome(() => cheap.updateAll({ price: 20 })),
    await outcome(() => cheap.update(1, { price: 20 })),
  ]).toEqual(["POWERLESS", "POWERLESS"]);

  await pglite.exec("alter table shop.items alter cheap drop expression");
  let changes = 0;
  const repricing = new (class extends OperationNodeTransformer {
    protected override transformValue(node) {
      return node.value === 5 && changes-- > 0 ? { ...node, value: 50 } : node;
    }
  })();
  const plugin = {
    transformQuery: ({ node }) => repricing.transformNode(node),
    transformResult: async ({ result }) => result,
  };
  const five = itemsOn(db.withPlugin(plugin)).where({ price: 5 });
  for (const id of [2, 3]) await five.create({ id });
  changes = 1;
  expect(await outcome(() => five.create({ id: 4 }))).toBe("POWERLESS");
});

it("limits an include by a uuid that is declared as text", async () => {
  await pglite.exec(`
    create table owners (id uuid primary key);
    create table pets (id serial primary key, owner uuid);
    insert into owners values (gen_random_uuid()), (gen_random_uuid());
    insert into pets (owner) select id from owners, generate_series(1, 3);`);
  const { Owner } = untyped(defineModels)(db, {
    Owner: { table: "owners", columns: { id: "text" }, relations: { pets: { many: "Pet", to: "owner" } } },
    Pet: { table: "pets", columns: { id: "integer", owner: "text" } },
  });
  const owners = await Owner.include("pets", { refine: (pets) => pets.limit(2) }).all();
  expect(owners.map(({ pets }) => pets.length)).toEqual([2, 2]);
});

it("takes no path into JSON whose keys a plugin would rename afterwards", () => {
  const filterUnder =
    (options, Plugin = CamelCasePlugin) =>
    () =>
      untyped(defineModels)(db.withPlugin(new Plugin(options)), {
        Doc: { table: "docs", columns: { id: "integer", data: "json" } },
      }).Doc.where({ data: { path: ["isAdmin"], not: true } });
  expect(filterUnder({})).toThrow("maintainNestedObjectKeys");
  // Where Kysely ships CommonJS too, this is a second copy.
  const required = createRequire(import.meta.url)("kysely");
  expect(filterUnder({}, required.CamelCasePlugin)).toThrow("maintainNestedObjectKeys");
  expect(filterUnder({ maintainNestedObjectKeys: true })).not.toThrow();
});

it("takes no assignable key there either", () => {
  const { Doc } = untyped(defineModels)(db.withPlugin(new CamelCasePlugin()), {
    Doc: { table: "docs", columns: { id: "integer", data: "json" } },
  });
  expect(() => Doc.assignable({ "data.accessLevel": { values: ["read"] } })).toThrow(
    "maintainNestedObjectKeys",
  );
});

it("lets no JSON in a string past a rule, where a plugin would parse it", async () => {
  await pglite.exec("create table docs (id integer primary key, data jsonb)");
  const plugin = new ParseJSONResultsPlugin(untyped({ reviver: (_key, value) => value }));
  const { Doc } = untyped(defineModels)(db.withPlugin(plugin), {
    Doc: { table: "docs", columns: { id: "integer", data: "json" } },
  });
  const closed = Doc.where({ data: { path: ["sharing", "public"], not: true } });
  for (const data of [{ sharing: '{"public":true}' }, '{"sharing":{"public":true}}'])
    expect(await outcome(() => closed.create({ id: 1, data }))).toBe("POWERLESS");
  const sharing = `{"public":true,"pad":${"[".repeat(20_000)}${"]".repeat(20_000)}}`;
  expect(await outcome(() => closed.create({ id: 1, data: { sharing } }))).toBe("INVALID");
  const data = { sharing: "[not JSON", count: "1" };
  expect(await closed.create({ id: 1, data })).toEqual({ id: 1, data });
});

it("stores JSON so that it loads as the plugin alone would load it", async () => {
  await pglite.exec("create table texts (id integer primary key, data jsonb)");
  const data = { list: "[1]", line: '{"a":1}\n' };
  let id = 0;
  for (const options of [{}, { shouldParse: () => false }]) {
    const parsing = untyped(db.withPlugin(new ParseJSONResultsPlugin(untyped(options))));
    const { Text } = untyped(defineModels)(parsing, {
      Text: { table: "texts", columns: { id: "integer", data: "json" } },
    });
    await pglite.query("insert into texts values ($1, $2::text::jsonb)", [++id, JSON.stringify(data)]);
    const expected = (await Text.find(id)).data;
    expect((await Text.create({ id: ++id, data })).data).toEqual(expected);
  }
});

it("uses up as many ids for a wrong guess at fixed JSON as for a right one", async () => {
  await pglite.exec("create table jobs (id serial primary key, open boolean, config jsonb not null)");
  const { Job } = untyped(defineModels)(db, {
    Job: { table: "jobs", columns: { id: "integer", open: "boolean?", config: "json" } },
  });
  const power = untyped(definePower)(() => ({
    creatableJobs: () => Job,
    jobFields: () =>
      Job.fields()
        .can("view", { when: { open: true } })
        .fixed("create", { config: { tier: 2 } }),
  }))();
  const gaps = [];
  for (const tier of [1, 2]) {
    const { id } = await Job.create({ config: {} });
    expect(await outcome(() => power.creatableJobs().create({ config: { tier } }))).toBe("POWERLESS");
    gaps.push((await Job.create({ config: {} })).id - id);
  }
  expect(gaps[0]).toBe(gaps[1]);
});
