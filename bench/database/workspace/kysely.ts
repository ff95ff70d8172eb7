/* eslint-disable @typescript-eslint/no-explicit-any -- the tables are described at run time */
import { type ExpressionBuilder, Kysely, PostgresDialect, sql } from "kysely";
import { defineModels } from "lictor/kysely";
import type { Pool } from "pg";
import { relationsOf, withLictor } from "./lictor.ts";
import { columnsOf, MODELS, plural } from "./models.ts";
import { type Application, EDITORS, maskDocument, maskUser, newComment, PAGE } from "./requests.ts";

type Builder = ExpressionBuilder<any, any>;

export function onKysely(pool: Pool): Record<string, Application> {
  const db = new Kysely<any>({ dialect: new PostgresDialect({ pool }) });
  const inTeam = (userId: number, roles?: string[]) => (builder: Builder) => {
    const members = builder
      .selectFrom("projects")
      .innerJoin("memberships", "memberships.teamId", "projects.teamId")
      .select(sql`1`.as("one"))
      .whereRef("projects.id", "=", "tasks.projectId")
      .where("memberships.userId", "=", userId);
    return builder.exists(roles ? members.where("memberships.role", "in", roles) : members);
  };
  const tasks = (userId: number) => db.selectFrom("tasks").where(inTeam(userId));
  const findTask = (userId: number, taskId: number) =>
    tasks(userId).selectAll().where("id", "=", taskId).executeTakeFirst();
  const page = (query: any): Promise<any[]> => query.selectAll().orderBy("id", "desc").limit(PAGE).execute();
  const shares = (userId: number) =>
    db.selectFrom("shares").select("documentId as id").where("userId", "=", userId);

  const byHand: Application = {
    "list a project's tasks": ({ userId, projectId }) =>
      page(tasks(userId).where("projectId", "=", projectId)),
    "list my open tasks": ({ userId }) =>
      page(tasks(userId).where("assigneeId", "=", userId).where("done", "=", false)),
    "find a task": ({ userId, taskId }) => findTask(userId, taskId),
    async "find a task with assignee and comments"({ userId, taskId }) {
      const task = await findTask(userId, taskId);
      if (!task) return undefined;
      const assignee: any =
        task.assigneeId &&
        (await db.selectFrom("users").selectAll().where("id", "=", task.assigneeId).executeTakeFirst());
      const comments = await db
        .selectFrom("comments")
        .selectAll()
        .where("taskId", "=", taskId)
        .orderBy("id")
        .execute();
      return { ...task, assignee: maskUser(assignee, userId), comments };
    },
    async "list documents, mine or shared"({ userId }) {
      // An OR with a subquery would scan the table.
      const ids = db
        .selectFrom("documents")
        .select("id")
        .where("authorId", "=", userId)
        .unionAll(shares(userId));
      return (await page(db.selectFrom("documents").where("id", "in", ids))).map((row) =>
        maskDocument(row, userId),
      );
    },
    async "find a document"({ userId, documentId }) {
      const readable = (builder: Builder) =>
        builder.or([
          builder("authorId", "=", userId),
          builder.exists(shares(userId).whereRef("documentId", "=", "documents.id")),
        ]);
      return maskDocument<any>(
        await db
          .selectFrom("documents")
          .selectAll()
          .where("id", "=", documentId)
          .where(readable)
          .executeTakeFirst(),
        userId,
      );
    },
    async "count unseen notifications"({ userId }) {
      const unseen = db.selectFrom("notifications").where("userId", "=", userId).where("seen", "=", false);
      return Number((await unseen.select(sql`count(*)`.as("total")).executeTakeFirst())?.total);
    },
    "list one of 17 settings"({ userId, teamId, setting }) {
      const table = plural(setting);
      const admin = db
        .selectFrom("memberships")
        .select("id")
        .whereRef("memberships.teamId", "=", `${table}.teamId`)
        .where("userId", "=", userId)
        .where("memberships.role", "=", "admin");
      return page(
        db
          .selectFrom(table)
          .where("teamId", "=", teamId)
          .where((builder) => builder.exists(admin)),
      );
    },
    "update a task": ({ userId, taskId }) =>
      db
        .updateTable("tasks")
        .set({ title: "Renamed" })
        .where("id", "=", taskId)
        .where(inTeam(userId, EDITORS))
        .returningAll()
        .executeTakeFirst(),
    "update a document": ({ userId, documentId }) =>
      db
        .updateTable("documents")
        .set({ title: "Renamed" })
        .where("id", "=", documentId)
        .where("authorId", "=", userId)
        .returningAll()
        .executeTakeFirst(),
    "create a comment"(visit) {
      const comment = newComment(visit);
      const values = tasks(visit.userId)
        .where("id", "=", visit.taskId)
        .select(Object.entries(comment).map(([name, value]) => sql.val(value).as(name)));
      return db
        .insertInto("comments")
        .columns(Object.keys(comment))
        .expression(values)
        .returningAll()
        .executeTakeFirst();
    },
    "destroy a comment": ({ userId, commentId }) =>
      db
        .deleteFrom("comments")
        .where("id", "=", commentId)
        .where("authorId", "=", userId)
        .returningAll()
        .executeTakeFirst(),
    "update all my notifications": async ({ userId }) =>
      Number(
        (
          await db
            .updateTable("notifications")
            .set({ archived: true })
            .where("userId", "=", userId)
            .executeTakeFirst()
        ).numUpdatedRows,
      ),
  };

  const definitions = Object.keys(MODELS).map((model) => {
    const columns = columnsOf(model).map(({ name, type, nullable }) => [
      name,
      `${type === "time" ? "timestamp" : type}${nullable ? "?" : ""}`,
    ]);
    return [
      model,
      {
        table: plural(model),
        columns: { id: "integer", ...Object.fromEntries(columns) },
        relations: relationsOf(model),
      },
    ];
  });
  return {
    "Lictor on Kysely": withLictor(defineModels(db, Object.fromEntries(definitions))),
    "hand-written Kysely": byHand,
  };
}
