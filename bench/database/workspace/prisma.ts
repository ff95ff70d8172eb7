/* eslint-disable @typescript-eslint/no-explicit-any -- one application serves three clients with Prisma's calls */
import { AbilityBuilder } from "@casl/ability";
import { accessibleBy, createPrismaAbility } from "@casl/prisma/runtime";
import { PrismaPg } from "@prisma/adapter-pg";
import { ZenStackClient } from "@zenstackhq/orm";
import { PolicyPlugin } from "@zenstackhq/plugin-policy";
import { PostgresDialect } from "kysely";
import { defineModels } from "lictor/prisma";
import type { Pool } from "pg";
import { PrismaClient } from "../generated/workspace/prisma/client.ts";
import { schema } from "../generated/workspace/zenstack/schema.ts";
import { withLictor } from "./lictor.ts";
import { MODELS, SETTING_NAMES, uncapitalize } from "./models.ts";
import { type Application, EDITORS, maskDocument, maskUser, newComment, PAGE } from "./requests.ts";

const team = (userId: number, more = {}): object => ({
  team: { is: { memberships: { some: { userId, ...more } } } },
});

/** Each rule as a `where`, by action and model. */
const RULES: Record<string, (userId: number) => object> = {
  "read Task": (userId) => ({ project: { is: team(userId) } }),
  "update Task": (userId) => ({ project: { is: team(userId, { role: { in: EDITORS } }) } }),
  "delete Comment": (userId) => ({ authorId: userId }),
  "read Document": (userId) => ({ OR: [{ authorId: userId }, { shares: { some: { userId } } }] }),
  "update Document": (userId) => ({ authorId: userId }),
  "read Notification": (userId) => ({ userId }),
  "update Notification": (userId) => ({ userId }),
  ...Object.fromEntries(
    SETTING_NAMES.map((name) => [`read ${name}`, (userId: number) => team(userId, { role: "admin" })]),
  ),
};
const CASL_RULES = Object.entries(RULES).map(
  ([name, rule]) => [...(name.split(" ") as [string, string]), rule] as const,
);

type Rule = (userId: number, action: string, model: string) => object;

const byHand: Rule = (userId, action, model) => RULES[`${action} ${model}`]?.(userId) ?? {};

const byCasl: Rule = (userId, action, model) => {
  const { can, build } = new AbilityBuilder(createPrismaAbility);
  for (const [may, subject, rule] of CASL_RULES) can(may, subject, rule(userId));
  return accessibleBy(build(), action).ofType(model);
};

/** With no `rule`, the client itself applies the policy. */
function application(clientFor: (userId: number) => any, rule?: Rule): Application {
  const where = (userId: number, action: string, model: string, filter: object): object =>
    rule ? { ...filter, AND: rule(userId, action, model) } : filter;
  const page = (userId: number, model: string, filter: object): Promise<any[]> =>
    clientFor(userId)[uncapitalize(model)].findMany({
      where: where(userId, "read", model, filter),
      orderBy: { id: "desc" },
      take: PAGE,
    });
  const find = (userId: number, model: string, id: number, more?: object): Promise<any> =>
    clientFor(userId)[uncapitalize(model)].findFirst({
      where: where(userId, "read", model, { id }),
      ...more,
    });
  const rename = (userId: number, model: string, id: number): Promise<unknown> =>
    clientFor(userId)[uncapitalize(model)].update({
      where: where(userId, "update", model, { id }),
      data: { title: "Renamed" },
    });

  return {
    "list a project's tasks": ({ userId, projectId }) => page(userId, "Task", { projectId }),
    "list my open tasks": ({ userId }) => page(userId, "Task", { assigneeId: userId, done: false }),
    "find a task": ({ userId, taskId }) => find(userId, "Task", taskId),
    async "find a task with assignee and comments"({ userId, taskId }) {
      const task = await find(userId, "Task", taskId, {
        include: { assignee: true, comments: { orderBy: { id: "asc" } } },
      });
      return task && rule ? { ...task, assignee: maskUser(task.assignee, userId) } : task;
    },
    async "list documents, mine or shared"({ userId }) {
      const rows = await page(userId, "Document", {});
      return rule ? rows.map((row) => maskDocument(row, userId)) : rows;
    },
    async "find a document"({ userId, documentId }) {
      const row = await find(userId, "Document", documentId);
      return rule ? maskDocument(row, userId) : row;
    },
    "count unseen notifications": ({ userId }) =>
      clientFor(userId).notification.count({ where: where(userId, "read", "Notification", { seen: false }) }),
    "list one of 17 settings": ({ userId, teamId, setting }) => page(userId, setting, { teamId }),
    "update a task": ({ userId, taskId }) => rename(userId, "Task", taskId),
    "update a document": ({ userId, documentId }) => rename(userId, "Document", documentId),
    async "create a comment"(visit) {
      if (rule && !(await find(visit.userId, "Task", visit.taskId, { select: { id: true } })))
        return undefined;
      return clientFor(visit.userId).comment.create({ data: newComment(visit) });
    },
    "destroy a comment": ({ userId, commentId }) =>
      clientFor(userId).comment.delete({ where: where(userId, "delete", "Comment", { id: commentId }) }),
    "update all my notifications": async ({ userId }) =>
      (
        await clientFor(userId).notification.updateMany({
          where: where(userId, "update", "Notification", {}),
          data: { archived: true },
        })
      ).count,
  };
}

export function onPrisma(pool: Pool): Record<string, Application> {
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
  const zenstack = new ZenStackClient(schema, { dialect: new PostgresDialect({ pool }) }).$use(
    new PolicyPlugin(),
  );
  return {
    "Lictor on Prisma": withLictor(
      defineModels(prisma, Object.fromEntries(Object.keys(MODELS).map((model) => [model, {}]))),
      true,
    ),
    "hand-written Prisma": application(() => prisma, byHand),
    "@casl/prisma": application(() => prisma, byCasl),
    "ZenStack 3": application((id) => zenstack.$setAuth({ id })),
  };
}
