import { DatabaseSync } from "node:sqlite";
import { eq, inArray, or } from "drizzle-orm";
import { integer, sqliteTable } from "drizzle-orm/sqlite-core";
import { drizzle } from "drizzle-orm/sqlite-proxy";
import { definePower } from "lictor";
import { defineModels } from "lictor/drizzle";
import type { Account, Reads } from "./data.ts";

const docs = sqliteTable("docs", { id: integer().primaryKey(), folderId: integer(), ownerId: integer() });
const folders = sqliteTable("folders", { id: integer().primaryKey() });
const seats = sqliteTable("seats", { id: integer().primaryKey(), folderId: integer(), userId: integer() });

/** "Mine, or in a folder where I have a seat", on 200,000 rows. */
export function onSqlite(): [lictor: Reads[string], byHand: Reads[string]] {
  const client = new DatabaseSync(":memory:", { returnArrays: true });
  client.exec(`
    create table docs (id integer primary key, folderId integer, ownerId integer);
    create table folders (id integer primary key);
    create table seats (id integer primary key, folderId integer, userId integer);
    with recursive n(i) as (select 1 union all select i + 1 from n where i < 200000) insert into docs select i, i / 20, i / 20 from n;
    insert into folders select distinct folderId from docs;
    insert into seats select id, id, id + 1 from folders;
    create index by_folder on docs (folderId); create index by_owner on docs (ownerId); create index by_user on seats (userId);
    analyze`);
  const db = drizzle(async (text, values) => ({ rows: client.prepare(text).all(...values) }));
  const { Doc } = defineModels(db, {
    Doc: { table: docs, relations: { folder: { one: "Folder", from: "folderId" } } },
    Folder: { table: folders, relations: { seats: { many: "Seat", to: "folderId" } } },
    Seat: seats,
  });
  const Power = definePower(({ id }: Account) => ({
    docs: () => Doc.where({ OR: [{ ownerId: id }, { folder: { seats: { some: { userId: id } } } }] }),
  }));
  return [
    (account) => Power(account)["docs!"]().orderBy("id").all(),
    ({ id }) => {
      const seated = db.select({ id: seats.folderId }).from(seats).where(eq(seats.userId, id));
      const shared = db.select({ id: folders.id }).from(folders).where(inArray(folders.id, seated));
      return db
        .select()
        .from(docs)
        .where(or(eq(docs.ownerId, id), inArray(docs.folderId, shared)))
        .orderBy(docs.id);
    },
  ];
}
