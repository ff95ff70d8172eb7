import { Kysely, PostgresDialect, sql } from "kysely";
import { jsonArrayFrom } from "kysely/helpers/postgres";
import { defineModels } from "lictor/kysely";
import type { Pool } from "pg";
import { type Account, BUSY, MIDDLE, type Reads } from "./data.ts";
import { powerOver, throughScopes } from "./scopes.ts";

interface Database {
  folders: { id: number; parentId: number | null; sharedWith: number | null };
  docs: Record<"id" | "teamId" | "ownerId" | "views", number> &
    Record<"title" | "body" | "state", string> & { tags: string[]; meta: object; createdAt: Date };
  remarks: { id: number; docId: number; body: string };
  shares: { id: number; docId: number; userId: number };
}

export async function onKysely(pool: Pool): Promise<[lictor: Reads, byHand: Reads]> {
  const db = new Kysely<Database>({ dialect: new PostgresDialect({ pool }) });
  const models = defineModels(db, {
    Folder: {
      table: "folders",
      columns: { id: "integer", parentId: "integer?", sharedWith: "integer?" },
      relations: { parent: { one: "Folder", from: "parentId" } },
    },
    Doc: {
      table: "docs",
      columns: {
        id: "integer",
        teamId: "integer",
        ownerId: "integer",
        title: "text",
        body: "text",
        state: "text",
        views: "integer",
        tags: "text[]",
        meta: "json",
        createdAt: "timestamp",
      },
      relations: { remarks: { many: "Remark", to: "docId" }, shares: { many: "Share", to: "docId" } },
    },
    Remark: {
      table: "remarks",
      columns: { id: "integer", docId: "integer", body: "text" },
      relations: { doc: { one: "Doc", from: "docId" } },
    },
    Share: { table: "shares", columns: { id: "integer", docId: "integer", userId: "integer" } },
  });
  const Power = powerOver(models);
  const ours = ({ teamId }: Account) => db.selectFrom("docs").where("teamId", "=", teamId);
  const newest = (account: Account) => ours(account).orderBy("createdAt", "desc").orderBy("id", "desc");
  const titles = (account: Account) => ours(account).select(["id", "title"]).orderBy("id");
  const total = sql<number>`count(*)::integer`;
  const byState = (query: ReturnType<typeof ours>) =>
    query
      .innerJoin("remarks", "remarks.docId", "docs.id")
      .where("docs.id", ">", 90000)
      .select(["state", total.as("remarks")])
      .groupBy("state")
      .orderBy("state")
      .execute();

  const lictor: Reads = {
    ...(await throughScopes(models)),
    asTable: (account) => byState(db.selectFrom(Power(account)["docs!"]().asTable("docs")) as never),
  };
  const byHand: Reads = {
    select: (account) => newest(account).select(["id", "title"]).limit(50).execute(),
    ignoreCase: (account) => titles(account).where("title", "ilike", "%AB%").execute(),
    has: (account) =>
      titles(account)
        .where("tags", "@>", sql.val(["tag 7"]))
        .execute(),
    path: (account) =>
      titles(account)
        .where(sql<boolean>`meta #> '{size,pages}' = ${"7"}::jsonb`)
        .execute(),
    withCount: (account) =>
      newest(account)
        .select(["id", "title"])
        .select(({ selectFrom }) =>
          selectFrom("remarks")
            .select(total.as("total"))
            .whereRef("docId", "=", "docs.id")
            .as("remarksCount"),
        )
        .limit(50)
        .execute(),
    sum: async (account) =>
      Number(
        (
          await ours(account)
            .select(({ fn }) => fn.sum("views").as("total"))
            .executeTakeFirst()
        )?.total,
      ),
    max: async (account) =>
      (
        await ours(account)
          .select(({ fn }) => fn.max("views").as("most"))
          .executeTakeFirst()
      )?.most,
    countBy: (account) =>
      ours(account)
        .select(["state as value", total.as("count")])
        .groupBy("state")
        .orderBy("state")
        .execute(),
    async page(account) {
      const id = MIDDLE + account.teamId;
      const after = sql<boolean>`("createdAt", id) < (${new Date(Date.UTC(2020, 0, 1, 0, id))}, ${id})`;
      return (await newest(account).selectAll().where(after).limit(51).execute()).slice(0, 50);
    },
    "latest 3 of 10,000": () =>
      ours({ id: 1, teamId: 1 })
        .where("id", "in", BUSY)
        .selectAll()
        .select(({ selectFrom }) =>
          jsonArrayFrom(
            selectFrom("remarks")
              .selectAll()
              .whereRef("docId", "=", "docs.id")
              .orderBy("id", "desc")
              .limit(3),
          ).as("remarks"),
        )
        .orderBy("id")
        .execute(),
    "mine or shared": ({ id }) =>
      db
        .selectFrom("docs")
        .select(["id", "title"])
        .where("ownerId", "=", id)
        .union(
          db
            .selectFrom("docs")
            .innerJoin("shares", "docId", "docs.id")
            .select(["docs.id", "title"])
            .where("userId", "=", id),
        )
        .orderBy("id")
        .execute(),
    someAncestor: ({ id }) =>
      db
        .withRecursive("tree", (inner) =>
          inner
            .selectFrom("folders")
            .select("id")
            .where("sharedWith", "=", id)
            .union(inner.selectFrom("folders").innerJoin("tree", "tree.id", "parentId").select("folders.id")),
        )
        .selectFrom("folders")
        .selectAll()
        .where("parentId", "in", ({ selectFrom }) => selectFrom("tree").select("id"))
        .orderBy("id")
        .execute(),
    asTable: (account) => byState(ours(account)),
  };
  return [lictor, byHand];
}
