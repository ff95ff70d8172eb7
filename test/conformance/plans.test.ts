import { createClient } from "@libsql/client";
import { drizzle as onLibsql } from "drizzle-orm/libsql";
import * as mysql from "drizzle-orm/mysql-core";
import { drizzle as onMysql } from "drizzle-orm/mysql2";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as onPglite } from "drizzle-orm/pglite";
import * as sqlite from "drizzle-orm/sqlite-core";
import { defineModels } from "lictor/drizzle";
import { createConnection } from "mysql2/promise";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { SERVERS, startEngine } from "../support/engines.js";
import { untyped } from "../core/models.js";
import { openPglite } from "../support/pglite.js";

// Which rows a database reads for the statements that Lictor writes. Kysely's are written by the same code.
const SCHEMA = `
  create table folders (id integer primary key, "parentId" integer, "ownerId" integer, closed integer);
  create table docs (id integer primary key, "folderId" integer, "ownerId" integer);
  create table seats (id integer primary key, "folderId" integer, "userId" integer);
  with recursive n(i) as (select 1 union all select i + 1 from n where i < 20000) insert into docs select i, i / 4, i / 10 from n;
  insert into folders select id, nullif(id / 4, 0), id, 0 from docs where id <= 5000;
  insert into seats select id, id, id + 1 from folders;
  create index docs_folder on docs ("folderId", id); create index docs_owner on docs ("ownerId");
  create index folders_parent on folders ("parentId"); create index folders_owner on folders ("ownerId");
  create index seats_user on seats ("userId"); create index seats_folder on seats ("folderId");
  analyze;`;

const [pglite, libsql] = [await openPglite(), createClient({ url: ":memory:" })];
// On tables this short PostgreSQL may prefer a scan, so it is asked whether it can do without one.
await Promise.all([pglite.exec(`${SCHEMA} set enable_seqscan = off`), libsql.executeMultiple(SCHEMA)]);
afterAll(() => pglite.close());

const DATABASES = {
  PostgreSQL: {
    core: { table: pg.pgTable, integer: pg.integer },
    connect: (logger) => onPglite({ client: pglite, logger }),
    explain: async (text, values) =>
      (await pglite.query(`explain ${text}`, values)).rows.map((row) => row!["QUERY PLAN"]),
    scan: /Seq Scan|Index Scan.* using docs_pkey on docs.*\n\s+Filter/,
  },
  SQLite: {
    core: { table: sqlite.sqliteTable, integer: sqlite.integer },
    connect: (logger) => onLibsql({ client: libsql, logger }),
    explain: async (sql, args) =>
      (await libsql.execute({ sql: `explain query plan ${sql}`, args })).rows.map((row) => row.detail),
    scan: /SCAN (docs|folders|seats|lictor_first)/,
  },
};

describe.each(Object.entries(DATABASES))(
  "%s reads no whole table",
  (_name, { core, connect, explain, scan }) => {
    const sent: [string, unknown[]][] = [];
    const table = (name, ...columns) =>
      untyped(core.table)(name, {
        id: untyped(core.integer)().primaryKey(),
        ...Object.fromEntries(columns.map((column) => [column, untyped(core.integer)()])),
      });
    const { Doc, Folder } = untyped(defineModels)(
      connect({ logQuery: (text, values) => sent.push([text, values]) }),
      {
        Doc: {
          table: table("docs", "folderId", "ownerId"),
          relations: { folder: { one: "Folder", from: "folderId" } },
        },
        Folder: {
          table: table("folders", "parentId", "ownerId", "closed"),
          relations: {
            parent: { one: "Folder", from: "parentId" },
            seats: { many: "Seat", to: "folderId" },
            docs: { many: "Doc", to: "folderId" },
          },
        },
        Seat: table("seats", "folderId", "userId"),
      },
    );
    const seated = { seats: { some: { userId: 778 } } };
    const mineOrShared = Doc.where({ OR: [{ ownerId: 77 }, { folder: seated }] });
    const open = { folder: { parent: { everyAncestor: { closed: 0 } } } };
    const latest = { refine: (docs) => docs.orderBy("id", "desc").limit(2) };

    it.each([
      ["for mine or shared with me", mineOrShared, 14],
      ["for one of those", mineOrShared.where({ id: 770 }), 1],
      ["for what is shared", Doc.where({ folder: seated }), 4],
      ["for what is below a share", Doc.where({ folder: { parent: { someAncestor: seated } } }), 16],
      [
        "for a share and what is below it",
        Folder.where({ OR: [seated, { parent: { someAncestor: seated } }] }),
        5,
      ],
      ["for mine that no ancestor closes", Doc.where({ ownerId: 77, ...open }), 10],
      ["for the latest of each parent", Folder.where({ id: { in: [7, 8, 9] } }).include("docs", latest), 3],
    ])("%s", async (_title, scope, length) => {
      expect(await scope.all()).toHaveLength(length);
      expect((await explain(...sent.at(-1)!)).join("\n")).not.toMatch(scan);
    });
  },
);

it.skipIf(!SERVERS.mariadb)("MariaDB reads no whole table for mine or shared with me", async () => {
  const engine = await startEngine("mariadb");
  const client = await createConnection({ uri: engine.url, multipleStatements: true });
  onTestFinished(async () => void (await client.end(), await engine.drop()));
  await client.query(`
    create table docs (id integer primary key, ownerId integer, index (ownerId));
    create table seats (id integer primary key, docId integer, userId integer, index (docId), index (userId));
    insert into docs select seq, seq div 10 from seq_1_to_20000; insert into seats select id, id, id from docs;
    analyze table docs, seats`);
  let sent: [string, unknown[]] | undefined;
  const id = () => mysql.int().primaryKey();
  const { Doc } = defineModels(onMysql({ client, logger: { logQuery: (...query) => (sent = query) } }), {
    Doc: {
      table: mysql.mysqlTable("docs", { id: id(), ownerId: mysql.int() }),
      relations: { seats: { many: "Seat", to: "docId" } },
    },
    Seat: mysql.mysqlTable("seats", { id: id(), docId: mysql.int(), userId: mysql.int() }),
  });
  expect(await Doc.where({ OR: [{ ownerId: 77 }, { seats: { some: { userId: 7 } } }] }).all()).toHaveLength(
    11,
  );
  const [steps] = await client.query(`explain ${sent![0]}`, sent![1]);
  expect(Math.max(...(steps as { rows: unknown }[]).map(({ rows }) => Number(rows)))).toBeLessThan(100);
});
