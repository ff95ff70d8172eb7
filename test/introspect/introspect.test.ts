/* eslint-disable @typescript-eslint/no-explicit-any -- the declarations are written while the test runs */
// Runs the built command, then compiles what it wrote and queries through it.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CamelCasePlugin, Kysely, sql } from "kysely";
import { defineModels } from "lictor/kysely";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { type Engine, SERVERS, startEngine } from "../support/engines.js";
import { connect } from "../support/kysely.js";
import { SAMPLES, SCHEMAS } from "./schemas.js";

const tests = join(import.meta.dirname, "..");
mkdirSync(join(tests, "support/generated"), { recursive: true });
const folder = mkdtempSync(join(tests, "support/generated/introspect-"));
afterAll(() => rmSync(folder, { recursive: true }));

function node(args: string[], env = {}) {
  return spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", env });
}
const lictor = (args: string[], env = {}) =>
  node([join(tests, "../packages/lictor/bin/lictor.js"), ...args], env);

const USE = `import type { Kysely } from "kysely";
  import { defineModels } from "lictor/kysely";
  import { type Database, tables } from "./FILE.js";
  declare const db: Kysely<Database>;
  const { Person, Ticket } = defineModels(db, tables);
  export const emails: string[] = (await Person.where({ manager: { email: "a" } }).all()).map((row) => row.email);
  export const codes: string[] = await Ticket.where({ seat: { place: 1 } }).ids();
  await db.insertInto("people").values({ email: "a" }).execute();
  // @ts-expect-error
  Person.where({ profile: { email: "a" } });`;

const DATABASES = [
  { engine: "libsql", dialect: "sqlite", available: true },
  { engine: "postgres", dialect: "postgres", available: SERVERS.postgres },
  { engine: "mariadb", dialect: "mysql", available: SERVERS.mariadb },
] as const;

describe.each(DATABASES.filter(({ available }) => available))("on $engine", ({ engine, dialect }) => {
  let started: Engine, db: Kysely<any>, tables: any, notes: string;

  async function introspect(file: string, ...options: string[]) {
    const { status, stderr } = lictor(["introspect", started.url, "-o", `${file}.ts`, ...options]);
    expect(status, stderr).toBe(0);
    return { stderr, tables: (await import(join(folder, `${file}.ts`))).tables };
  }

  beforeAll(async () => {
    started = await startEngine(engine);
    db = new Kysely({ dialect: await connect({ engine }, started) });
    for (const statement of SCHEMAS[dialect].split(";")) await sql.raw(statement).execute(db);
    ({ tables, stderr: notes } = await introspect(engine));
  });
  afterAll(async () => {
    await db.destroy();
    await started.drop();
  });

  it("writes declarations that compile", () => {
    writeFileSync(join(folder, "use.ts"), USE.replace("FILE", engine));
    const options =
      "--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext --noUnusedLocals".split(" ");
    expect(node([join(tests, "node_modules/typescript-7/bin/tsc"), ...options, "use.ts"])).toMatchObject({
      stdout: "",
      status: 0,
    });
  });

  it("finds keys, and names each foreign key in both directions", () => {
    expect(tables).toMatchObject({
      Seat: { key: ["place", "hall"], relations: { tickets: { many: "Ticket", to: ["place", "hall"] } } },
      Ticket: { key: "code", relations: { seat: { one: "Seat", from: ["place", "hall"] } } },
      Manager: { readOnly: true },
      OrderItem: {
        columns: { doubled: { generated: true } },
        relations: {
          buyer: { one: "Person", from: "buyer_id" },
          personBySeller: { from: "seller", to: "email" },
        },
      },
      Person: {
        relations: {
          manager: { one: "Person", from: "manager_id" },
          peopleByManager: { many: "Person", to: "manager_id" },
          profile: { one: "Profile" },
          orderItemsByBuyer: { many: "OrderItem", to: "buyer_id" },
        },
      },
    });
  });

  it.runIf(dialect === "mysql")(
    "keeps writes from a table that cannot roll back, and compares bits as numbers",
    async () => {
      expect(Object.values<any>(tables).find(({ table }) => table === "olds").readOnly).toBe(true);
      for (const note of ['"olds" is read-only', "both be Old"]) expect(notes).toContain(note);
      const { Sample } = defineModels(db, tables) as any;
      const [unset, set] = await Sample.create([
        { meta: 1, mask: Buffer.from([0]) },
        { meta: 1, mask: 1 },
      ]);
      expect([...unset.mask, ...set.mask]).toEqual([0, 1]);
      for (const mask of [1, set.mask]) expect(await Sample.where({ mask }).ids()).toEqual([set.id]);
    },
  );

  it.runIf(dialect === "mysql")("creates a row whose key is a day in text", async () => {
    const { Visit } = defineModels(db, tables) as any;
    expect(await Visit.create({ day: "2030-01-05" })).toEqual({ day: new Date(2030, 0, 5) });
  });

  it.runIf(dialect === "postgres")("takes domains, and names a relation by its own column", async () => {
    const { Sound } = defineModels(db, tables) as any;
    await sql`insert into sounds values (1, 'low', '{1,2}', '{f}')`.execute(db);
    expect(await Sound.where({ pitch: "low" }).all()).toMatchObject([
      { pitch: "low", scores: [1, 2], flags: [false] },
    ]);
    expect(Object.keys(tables.Sound.relations)).toEqual(["personByMadeBy"]);
    expect(Object.keys(tables.Player.relations)).toEqual(["bandByBand", "bandByLeader"]);
  });

  it("says what it leaves out", () => {
    expect(Object.keys(tables).filter((name) => /Log|Migration|2030|Tag|Search/.test(name))).toEqual([]);
    for (const name of ['"logs" has no model', '"a.b"', '"OR"', 'view "managers"']) {
      expect(notes).toContain(name);
      expect(readFileSync(join(folder, `${engine}.ts`), "utf8")).toContain(name);
    }
  });

  it("gives models that read, write and follow relations", async () => {
    const models: any = defineModels(db, tables);
    const { Person, OrderItem, Manager } = models;
    const ann = await Person.create({ email: "ann", "first name": "Ann", "it's": "x" });
    await Person.create({ email: "bob", "first name": "Bob", manager_id: ann.id });
    expect(await OrderItem.create({ buyer_id: 2, seller: "ann" })).toMatchObject({ price: 2, doubled: 4 });
    expect(await Person.orderBy("first name", "desc").ids()).toEqual([2, 1]);
    expect(
      await Person.where({ orderItemsBySeller: { some: { buyer: { manager: { "it's": "x" } } } } }).ids(),
    ).toEqual([1]);
    expect(await Manager.ids()).toEqual([1]);

    const { model, row } = SAMPLES[dialect];
    expect(await models[model].create(row)).toMatchObject(row);
    if (dialect === "postgres") expect(tables.ShopPerson.decidedByDatabase).toEqual(["nick"]);
  });

  it("names things as CamelCasePlugin does, and leaves out what is asked", async () => {
    const camel = await introspect(`${engine}-camel`, "--camel-case", "--exclude", "t*s");
    expect(camel.stderr).toContain('"address_line_1"');
    expect(camel.tables.Ticket).toBeUndefined();
    const { OrderItem }: any = defineModels(db.withPlugin(new CamelCasePlugin()), camel.tables);
    expect(await OrderItem.where({ buyer: { managerId: 1 } }).all()).toMatchObject([{ buyerId: 2 }]);
  });

  it("takes DATABASE_URL, and prints the same again", () => {
    const { stdout } = lictor(["introspect"], { DATABASE_URL: started.url });
    expect(stdout).toBe(readFileSync(join(folder, `${engine}.ts`), "utf8"));
  });
});

it.each([
  [[], /only command is introspect/],
  [["introspect"], /set DATABASE_URL/],
  [["introspect", "--camel"], /--camel/],
  [["introspect", "missing.db"], /neither a database's URL/],
  [["introspect", "mongodb://ann:secret@localhost"], /not "mongodb"/],
])("refuses %j", (args, message) => {
  const { status, stderr } = lictor(args);
  expect([status, stderr.includes("secret"), existsSync(join(folder, "missing.db"))]).toEqual([
    2,
    false,
    false,
  ]);
  expect(stderr).toMatch(message);
});

it("keeps the old file when the database fails", () => {
  writeFileSync(join(folder, "kept.ts"), "old");
  const { status, stderr } = lictor(["introspect", "kept.ts", "-o", "kept.ts"]);
  expect([status, readFileSync(join(folder, "kept.ts"), "utf8")]).toEqual([1, "old"]);
  expect(stderr).toContain("not a database");
});
