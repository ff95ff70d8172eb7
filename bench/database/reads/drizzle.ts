import {
  and,
  arrayContains,
  count,
  desc,
  eq,
  getTableColumns,
  ilike,
  inArray,
  max,
  relations,
  type SQL,
  sql,
  sum,
} from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { alias, integer, jsonb, pgTable, text, timestamp, union } from "drizzle-orm/pg-core";
import { defineModels } from "lictor/drizzle";
import type { Pool } from "pg";
import { type Account, BUSY, MIDDLE, type Reads } from "./data.ts";
import { powerOver, throughScopes } from "./scopes.ts";

const folders = pgTable("folders", {
  id: integer().primaryKey(),
  parentId: integer(),
  sharedWith: integer(),
});
const docs = pgTable("docs", {
  id: integer().primaryKey(),
  teamId: integer().notNull(),
  ownerId: integer().notNull(),
  title: text().notNull(),
  body: text().notNull(),
  state: text().notNull(),
  views: integer().notNull(),
  tags: text().array().notNull(),
  meta: jsonb().notNull(),
  createdAt: timestamp({ withTimezone: true, precision: 3 }).notNull(),
});
const remarks = pgTable("remarks", {
  id: integer().primaryKey(),
  docId: integer().notNull(),
  body: text().notNull(),
});
const shares = pgTable("shares", {
  id: integer().primaryKey(),
  docId: integer().notNull(),
  userId: integer().notNull(),
});

const schema = {
  docs,
  remarks,
  ofDocs: relations(docs, ({ many }) => ({ remarks: many(remarks) })),
  ofRemarks: relations(remarks, ({ one }) => ({
    doc: one(docs, { fields: [remarks.docId], references: [docs.id] }),
  })),
};

export async function onDrizzle(pool: Pool): Promise<[lictor: Reads, byHand: Reads]> {
  const db = drizzle({ client: pool, schema });
  const models = defineModels(db, {
    Folder: { table: folders, relations: { parent: { one: "Folder", from: "parentId" } } },
    Doc: { table: docs, relations: { shares: { many: "Share", to: "docId" } } },
    Remark: remarks,
    Share: shares,
  });
  const Power = powerOver(models);
  const brief = { id: docs.id, title: docs.title };
  const ours = ({ teamId }: Account, also?: SQL) => and(eq(docs.teamId, teamId), also);
  const newest = [desc(docs.createdAt), desc(docs.id)];
  const titles = (account: Account, also: SQL) =>
    db.select(brief).from(docs).where(ours(account, also)).orderBy(docs.id);
  const byState = (table: typeof docs, where?: SQL) =>
    db
      .select({ state: table.state, remarks: count() })
      .from(table)
      .innerJoin(remarks, and(eq(remarks.docId, table.id), sql`${table.id} > 90000`))
      .where(where)
      .groupBy(table.state)
      .orderBy(table.state);

  const lictor: Reads = {
    ...(await throughScopes(models)),
    asTable: (account) => byState(Power(account)["docs!"]().asTable("d")),
  };
  const byHand: Reads = {
    select: (account) =>
      db
        .select(brief)
        .from(docs)
        .where(ours(account))
        .orderBy(...newest)
        .limit(50),
    ignoreCase: (account) => titles(account, ilike(docs.title, "%AB%")),
    has: (account) => titles(account, arrayContains(docs.tags, ["tag 7"])),
    path: (account) => titles(account, sql`${docs.meta} #> '{size,pages}' = ${"7"}::jsonb`),
    withCount: (account) =>
      db
        .select({ ...brief, remarksCount: db.$count(remarks, eq(remarks.docId, docs.id)) })
        .from(docs)
        .where(ours(account))
        .orderBy(...newest)
        .limit(50),
    sum: async (account) =>
      Number(
        (
          await db
            .select({ total: sum(docs.views) })
            .from(docs)
            .where(ours(account))
        )[0]?.total,
      ),
    max: async (account) =>
      (
        await db
          .select({ most: max(docs.views) })
          .from(docs)
          .where(ours(account))
      )[0]?.most,
    countBy: (account) =>
      db
        .select({ value: docs.state, count: count() })
        .from(docs)
        .where(ours(account))
        .groupBy(docs.state)
        .orderBy(docs.state),
    async page(account) {
      const id = MIDDLE + account.teamId;
      const time = new Date(Date.UTC(2020, 0, 1, 0, id)).toISOString();
      const after = sql`(${docs.createdAt}, ${docs.id}) < (${time}, ${id})`;
      return (
        await db
          .select()
          .from(docs)
          .where(ours(account, after))
          .orderBy(...newest)
          .limit(51)
      ).slice(0, 50);
    },
    "latest 3 of 10,000": () =>
      db.query.docs.findMany({
        where: and(eq(docs.teamId, 1), inArray(docs.id, BUSY)),
        orderBy: docs.id,
        with: { remarks: { orderBy: desc(remarks.id), limit: 3 } },
      }),
    "mine or shared": ({ id }) =>
      union(
        db.select(brief).from(docs).where(eq(docs.ownerId, id)),
        db.select(brief).from(docs).innerJoin(shares, eq(shares.docId, docs.id)).where(eq(shares.userId, id)),
      ).orderBy(sql`id`),
    someAncestor({ id }) {
      const child = alias(folders, "child");
      const tree = sql`with recursive tree as (select id from ${folders} where ${folders.sharedWith} = ${id}
        union select ${child.id} from ${folders} child join tree on ${child.parentId} = tree.id) select id from tree`;
      return db
        .select(getTableColumns(folders))
        .from(folders)
        .where(sql`${folders.parentId} in (${tree})`)
        .orderBy(folders.id);
    },
    asTable: (account) => byState(docs, ours(account)),
  };
  return [lictor, byHand];
}
