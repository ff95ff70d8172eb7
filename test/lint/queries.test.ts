import { describe, expect, test } from "vitest";
import { queryAt } from "../../packages/eslint-plugin/src/queries/index.js";
import type { Part } from "../../packages/eslint-plugin/src/queries/query.js";
import { opened } from "./data-support.js";

const SCHEMAS = {
  "schema.prisma": `model Shelf {\n id Int @id\n userId Int\n jars Jar[]\n}
    model Jar {\n id Int @id\n shelfId Int\n shelf Shelf @relation(fields: [shelfId], references: [id])\n}`,
  "schema.sql": "create table shelf (id int, user_id int); create table jars (id int, shelf_id int);",
  "models.ts": `export const jars = pgTable("jars", { id: serial(), shelfId: integer() });
    export const shelf = pgTable("shelf", { id: serial(), userId: integer() });
    @Entity() @Table @Schema() export class Shelf { @Column() userId: number }
    @Entity() @Table @Schema() export class Jar { @ManyToOne(() => Shelf) shelf: Shelf }`,
};

/** The queries in some code, each as `operation model where column=value set column=value`. */
function described(code: string) {
  const project = opened({ ...SCHEMAS, "app.ts": code });
  const { file } = project;
  const found = new Set([...file.calls, ...file.templates].flatMap((node) => queryAt(project, node) ?? []));
  return Array.from(found, (query) => {
    const part = ({ node, path, column, model, isLoose, isAlternative }: Part) =>
      `${isAlternative ? "|" : ""}${model && model !== query.model ? `${model.name}.` : ""}${column ?? "*"}${isLoose ? "~" : "="}${[file.textOf(node), ...path].join(".")}`;
    const list = (word: string, parts: readonly Part[]) =>
      parts.length > 0 ? [word, ...parts.map(part)] : [];
    return [
      `${query.operation}${query.throwsIfNone ? "!" : ""} ${query.model?.name ?? "?"}`,
      ...(query.row ? ["row", file.textOf(query.row)] : []),
      ...list("where", query.filter),
      ...list("including", query.includeFilter),
      ...list("set", query.data),
    ].join(" ");
  }).join("; ");
}

const LAYERS: [string, string, [string, string][]][] = [
  [
    "Prisma",
    'import { PrismaClient } from "@prisma/client"; const p = new PrismaClient();',
    [
      [
        "p.jar.findFirstOrThrow({ where: { id, shelf: { is: { userId: me } } } })",
        "read! Jar where id=id Shelf.userId=me",
      ],
      [
        "p.jar.findMany({ where: { OR: [{ id: { in: ids } }, { name: { contains: q } }] } })",
        "read Jar where |id=ids |name~q",
      ],
      ["p.jar.create({ data: { shelf: { connect: { id_userId: { id, userId } } } } })", "create Jar"],
      ["p.jar.findMany(options)", "read Jar where *=options.where"],
      ["p.jar.findMany({ ...options, take: 1 })", "read Jar where *=options.where"],
      [
        "p.shelf.findUnique({ where: { id_userId: { id, userId } } })",
        "read Shelf where id=id userId=userId",
      ],
      [
        "p.shelf.findFirst({ where, include: { jars: { where: { id } } } })",
        "read Shelf where *=where including Jar.id=id",
      ],
      [
        "p.jar.update({ where: { id }, data: { ...body, shelf: { connect: { id: to } } } })",
        "update! Jar where id=id set *=body shelf=to",
      ],
      ['p.$queryRaw`select * from "Jar" where id = ${id}`', "read Jar where id=id"],
    ],
  ],
  [
    "Drizzle",
    'import { drizzle } from "drizzle-orm/libsql"; import { jars, shelf } from "./models.js"; const d = drizzle();',
    [
      [
        "d.select().from(jars).innerJoin(shelf, eq(shelf.id, jars.shelfId)).where(and(eq(jars.id, id), eq(shelf.userId, me.id)))",
        "read jars where id=id shelf.userId=me.id",
      ],
      ["d.query.jars.findFirst({ where: (t, { eq }) => eq(t.id, id) })", "read jars where id=id"],
      [
        "d.update(jars).set(body).where(sql`${jars.id} = ${id}`).returning()",
        "update jars where id=id set *=body",
      ],
      [
        "d.delete(jars).where(inArray(jars.shelfId, d.select().from(shelf).where(eq(shelf.userId, me))))",
        "delete jars where shelf.userId=me; read shelf where userId=me",
      ],
    ],
  ],
  [
    "Kysely",
    'import { Kysely } from "kysely"; const k = new Kysely();',
    [
      [
        'k.selectFrom("jars as j").innerJoin("shelf as s", "s.id", "j.shelf_id").where("j.id", "=", id).where("s.user_id", "=", me).executeTakeFirstOrThrow()',
        "read! jars where id=id shelf.user_id=me",
      ],
      [
        'let q = k.deleteFrom("jars"); q = q.where((eb) => eb.or([eb("id", "=", a), eb("id", ">", b)])); await q.execute()',
        "delete jars where |id=a |id~b",
      ],
      [
        'k.updateTable("jars").set("shelf_id", to).where("id", "in", ids).execute()',
        "update jars where id=ids set shelf_id=to",
      ],
    ],
  ],
  [
    "Knex",
    'import connect from "knex"; const knex = connect();',
    [
      [
        'knex("jars").where({ id }).orWhere("shelf_id", s).update(body)',
        "update jars where |id=id |shelf_id=s set *=body",
      ],
      ['knex.select("*").from("jars").whereRaw("id = ?", [id]).first()', "read jars where id=id"],
    ],
  ],
  [
    "TypeORM",
    'import { DataSource, Repository } from "typeorm"; import { Jar } from "./models.js"; const s = new DataSource();',
    [
      ["s.getRepository(Jar).findOneByOrFail({ id: In(ids) })", "read! Jar where id=ids"],
      ["s.manager.update(Jar, id, { shelfId })", "update Jar where id=id set shelfId=shelfId"],
      ["s.manager.delete(Jar, { shelfId })", "delete Jar where shelfId=shelfId"],
      [
        "class A { constructor(private all: Repository<Jar>) {} f() { this.all.remove(jar); } }",
        "delete Jar row jar",
      ],
      [
        'const q = s.getRepository(Jar).createQueryBuilder("j").innerJoin("j.shelf", "s").where("j.id = :id", { id }); q.andWhere("s.userId = :me", { me }); q.getOne()',
        "read Jar where id=id Shelf.userId=me",
      ],
    ],
  ],
  [
    "Sequelize",
    'import { Model } from "sequelize"; class Jar extends Model {} class Shelf extends Model {}',
    [
      [
        "Jar.findOne({ where: { id: { [Op.in]: ids } }, include: [{ model: Shelf, where: { userId } }] })",
        "read Jar where id=ids Shelf.userId=userId",
      ],
      [
        'const jar = await Jar.scope("a").findByPk(id, { rejectOnEmpty: true }); await jar.update(body); jar.destroy()',
        "read! Jar where id=id; update Jar row jar set *=body; delete Jar row jar",
      ],
    ],
  ],
  [
    "Mongoose",
    'import mongoose from "mongoose"; const Jar = mongoose.model("Jar", schema);',
    [
      ["Jar.findByIdAndUpdate(id, { $set: body }).orFail()", "update! Jar where id=id set *=body"],
      ["const jar = new Jar(body); jar.save()", "create Jar row jar set *=body"],
    ],
  ],
  [
    "MongoDB",
    'import { MongoClient } from "mongodb"; const d = new MongoClient().db();',
    [
      ['d.collection("jars").deleteOne({ _id: new ObjectId(id) })', "delete Jar where _id=new ObjectId(id)"],
      [
        'd.collection("jars").aggregate([{ $match: { shelfId } }, { $limit: n }]).toArray()',
        "read Jar where shelfId=shelfId",
      ],
    ],
  ],
  [
    "pg",
    'import pg from "pg"; const pool = new pg.Pool();',
    [
      [
        'pool.query("update jars set shelf_id = $2 where id = $1::int", [id, to])',
        "update jars where id=id set shelf_id=to",
      ],
      [
        'pool.query({ text: "select * from jars j join shelf s on s.id = j.shelf_id where j.id = any($1) and s.user_id = $2 limit $3", values: [ids, me, n] })',
        "read jars where id=ids shelf.user_id=me",
      ],
      ["pool.query(`delete from jars where id = '${id}'`)", "delete jars where id=id"],
      [
        'const run = (text, values) => pool.query(text, values); export const db = { query: run }; db.query("select 1 from jars where id = $1", list)',
        "unknown ? where *=values; read jars where id=list",
      ],
    ],
  ],
  [
    "postgres.js",
    'import postgres from "postgres"; const sql = postgres();',
    [
      [
        "sql`select * from jars where id in ${sql(ids)} ${all ? sql`` : sql`and shelf_id = ${s}`}`",
        "read jars where id=ids shelf_id=s",
      ],
      ["sql`insert into jars ${sql(body)} returning *`", "create jars set *=body"],
      [
        "sql`delete from jars where shelf_id in (select id from shelf where user_id = ${me}) or id = ${id}`",
        "delete jars where |shelf.user_id=me |id=id",
      ],
    ],
  ],
  [
    "mysql2",
    'import mysql from "mysql2/promise"; const c = await mysql.createPool().getConnection();',
    [
      [
        'c.execute("INSERT INTO `jars` (`name`, shelf_id) VALUES (lower(?), ?)", [name, s])',
        "create jars set name=name shelf_id=s",
      ],
      ['c.query("UPDATE jars SET ? WHERE id = ?", [body, id])', "update jars where id=id set *=body"],
    ],
  ],
];

describe.each(LAYERS)("%s", (_, setup, cases) => {
  test.each(cases)("%s", (code, expected) => {
    expect(described(`${setup}\nasync function handle() { ${code} }`)).toBe(expected);
  });
});

test("SQL that is built up, or that lacks its parameters, is read once", () => {
  const appended = Array.from({ length: 30 }, () => 'text = text + " and true";').join("");
  expect(
    described(`let text = "select * from jars where id = $1"; ${appended} pool.query(text, [id]);`),
  ).toBe("read jars where id=id");
  expect(described("sql`select * from jars where id = $1`")).toBe("read jars");
});

test.each([
  [
    "const db = forTenant(req.user.orgId); db.jar.findFirst({ where: { id } })",
    "read Jar where *=req.user.orgId id=id",
  ],
  ["asUser(user.id, (tx) => tx.jar.findFirst({ where: { id } }))", "read Jar where *=user.id id=id"],
  ["const db = connect(c.env.DB); db.jar.findFirst({ where: { id } })", "read Jar where id=id"],
  [
    'const q = db.selectFrom("jars").where("id", "=", id); onlyOf(q, user); q.execute()',
    "read jars where *=user id=id",
  ],
  [
    'Jar.scope({ method: ["of", user.id] }).findByPk(id)',
    'read Jar where *={ method: ["of", user.id] } id=id',
  ],
])("a value that narrows a query from outside its filter is a part of it: %s", (code, expected) => {
  expect(described(`async function handle() { ${code} }`)).toBe(expected);
});

test("text that only reads like SQL is no query", () => {
  expect(
    described('log("select a plan from the list"); search.query("from here"); html`select one from below`'),
  ).toBe("");
});
