import { and, count, desc, eq, exists, inArray, or, type SQL, sql, type SQLWrapper } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { defineModels } from "lictor/drizzle";
import type { Pool } from "pg";
import * as tables from "../generated/workspace/drizzle.ts";
import { relationsOf, withLictor } from "./lictor.ts";
import { MODELS, plural } from "./models.ts";
import { type Application, EDITORS, maskDocument, maskUser, newComment, PAGE } from "./requests.ts";

const { users, memberships, projects, tasks, comments, documents, shares, notifications } = tables;
const tableOf = (model: string) => tables[plural(model) as "labels"];

export function onDrizzle(pool: Pool): Record<string, Application> {
  const db = drizzle({ client: pool });
  const one = { one: sql`1` };
  const inTeam = (projectId: SQLWrapper, userId: number, role?: SQL): SQL =>
    exists(
      db
        .select(one)
        .from(projects)
        .innerJoin(memberships, eq(memberships.teamId, projects.teamId))
        .where(and(eq(projects.id, projectId), eq(memberships.userId, userId), role)),
    );
  const listTasks = (userId: number, ...filters: SQL[]) =>
    db
      .select()
      .from(tasks)
      .where(and(...filters, inTeam(tasks.projectId, userId)));
  const readable = (userId: number): SQL | undefined =>
    or(
      eq(documents.authorId, userId),
      exists(
        db
          .select(one)
          .from(shares)
          .where(and(eq(shares.documentId, documents.id), eq(shares.userId, userId))),
      ),
    );

  const byHand: Application = {
    "list a project's tasks": ({ userId, projectId }) =>
      listTasks(userId, eq(tasks.projectId, projectId)).orderBy(desc(tasks.id)).limit(PAGE),
    "list my open tasks": ({ userId }) =>
      listTasks(userId, eq(tasks.assigneeId, userId), eq(tasks.done, false))
        .orderBy(desc(tasks.id))
        .limit(PAGE),
    "find a task": async ({ userId, taskId }) => (await listTasks(userId, eq(tasks.id, taskId)))[0],
    async "find a task with assignee and comments"({ userId, taskId }) {
      const [task] = await listTasks(userId, eq(tasks.id, taskId));
      if (!task) return undefined;
      const [assignee] =
        task.assigneeId === null ? [] : await db.select().from(users).where(eq(users.id, task.assigneeId));
      const found = await db.select().from(comments).where(eq(comments.taskId, taskId)).orderBy(comments.id);
      return { ...task, assignee: maskUser(assignee, userId), comments: found };
    },
    async "list documents, mine or shared"({ userId }) {
      // An OR with a subquery would scan the table.
      const mine = db.select({ id: documents.id }).from(documents).where(eq(documents.authorId, userId));
      const shared = db.select({ id: shares.documentId }).from(shares).where(eq(shares.userId, userId));
      const rows = await db
        .select()
        .from(documents)
        .where(inArray(documents.id, mine.unionAll(shared)))
        .orderBy(desc(documents.id))
        .limit(PAGE);
      return rows.map((row) => maskDocument(row, userId));
    },
    "find a document": async ({ userId, documentId }) =>
      maskDocument(
        (
          await db
            .select()
            .from(documents)
            .where(and(eq(documents.id, documentId), readable(userId)))
        )[0],
        userId,
      ),
    "count unseen notifications": async ({ userId }) =>
      (
        await db
          .select({ total: count() })
          .from(notifications)
          .where(and(eq(notifications.userId, userId), eq(notifications.seen, false)))
      )[0]?.total,
    "list one of 17 settings"({ userId, teamId, setting }) {
      const table = tableOf(setting);
      const admin = db
        .select(one)
        .from(memberships)
        .where(
          and(
            eq(memberships.teamId, table.teamId),
            eq(memberships.userId, userId),
            eq(memberships.role, "admin"),
          ),
        );
      return db
        .select()
        .from(table)
        .where(and(eq(table.teamId, teamId), exists(admin)))
        .orderBy(desc(table.id))
        .limit(PAGE);
    },
    async "update a task"({ userId, taskId }) {
      const editable = and(
        eq(tasks.id, taskId),
        inTeam(tasks.projectId, userId, inArray(memberships.role, EDITORS)),
      );
      return (await db.update(tasks).set({ title: "Renamed" }).where(editable).returning())[0];
    },
    "update a document": async ({ userId, documentId }) =>
      (
        await db
          .update(documents)
          .set({ title: "Renamed" })
          .where(and(eq(documents.id, documentId), eq(documents.authorId, userId)))
          .returning()
      )[0],
    async "create a comment"(visit) {
      const { taskId, authorId, body, pinned, createdAt } = newComment(visit);
      const values = sql`select nextval('comments_id_seq'), ${taskId}, ${authorId}, ${body}, ${pinned}, null, ${createdAt}
        from ${tasks} where ${and(eq(tasks.id, taskId), inTeam(tasks.projectId, authorId))}`;
      return (await db.insert(comments).select(values).returning())[0];
    },
    "destroy a comment": async ({ userId, commentId }) =>
      (
        await db
          .delete(comments)
          .where(and(eq(comments.id, commentId), eq(comments.authorId, userId)))
          .returning()
      )[0],
    "update all my notifications": async ({ userId }) =>
      (await db.update(notifications).set({ archived: true }).where(eq(notifications.userId, userId)))
        .rowCount,
  };

  const definitions = Object.keys(MODELS).map((model) => [
    model,
    { table: tableOf(model), relations: relationsOf(model) },
  ]);
  return {
    "Lictor on Drizzle": withLictor(defineModels(db, Object.fromEntries(definitions))),
    "hand-written Drizzle": byHand,
  };
}
