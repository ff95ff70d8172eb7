/* eslint-disable @typescript-eslint/no-explicit-any -- the models are made at run time, for any of three ORMs */
import { definePower } from "lictor";
import { childrenOf, columnsOf, plural, SETTING_NAMES } from "./models.ts";
import { type Application, EDITORS, newComment, PAGE } from "./requests.ts";

/** The `relations` option of a model, for Drizzle and Kysely. */
export function relationsOf(model: string): object {
  // The hand-written queries join a teamId to the memberships without reading the team. This lets a rule do the same.
  const members = columnsOf(model).some(({ name }) => name === "teamId") && {
    many: "Membership",
    from: "teamId",
    to: "teamId",
  };
  return Object.fromEntries([
    ...(members ? [["members", members]] : []),
    ...columnsOf(model).flatMap(({ name, target }) =>
      target ? [[target.relation, { one: target.model, from: name }]] : [],
    ),
    ...childrenOf(model).map((child) => [plural(child.model), { many: child.model, to: child.column }]),
  ]);
}

/** `viaTeam` is for Prisma, whose relations are only those of its schema, as in the hand-written Prisma queries. */
export function withLictor(models: any, viaTeam = process.env.VIA_TEAM !== undefined): Application {
  const withMember = (some: object): object =>
    viaTeam ? { team: { memberships: { some } } } : { members: { some } };
  const { User, Team, Membership, Project, Task, Comment, Document, Share, Notification } = models;
  const settings = SETTING_NAMES.map((name) => [plural(name), models[name]]);

  const Power: any = definePower((userId: number) => {
    const definitions: any = {
      users: () => User,
      userFields: () =>
        User.fields()
          .can("view")
          .cannot("view", ["email"])
          .can("view", ["email"], { when: { id: userId } }),
      teams: () => Team.where({ memberships: { some: { userId } } }),
      memberships: () => Membership.where({ userId }),
      projects: () => Project.where(withMember({ userId })),
      tasks() {
        return Task.where({ project: this.projects() });
      },
      updatableTasks: () => Task.where({ project: withMember({ userId, role: { in: EDITORS } }) }),
      comments() {
        return Comment.where({ task: this.tasks() });
      },
      creatableComments() {
        return Comment.where({ authorId: userId, task: this.tasks() });
      },
      destroyableComments: () => Comment.where({ authorId: userId }),
      documents: () => Document.where({ OR: [{ authorId: userId }, { shares: { some: { userId } } }] }),
      updatableDocuments: () => Document.where({ authorId: userId }),
      documentFields: () =>
        Document.fields()
          .can("view")
          .cannot("view", ["memo"])
          .can("view", ["memo"], { when: { authorId: userId } })
          .can("update", ["title", "body", "memo"]),
      shares: () => Share.where({ userId }),
      notifications: () => Notification.where({ userId }).permit("update"),
    };
    for (const [name, Setting] of settings)
      definitions[name] = () => Setting.where(withMember({ userId, role: "admin" }));
    return definitions;
  });
  const page = (scope: any): Promise<unknown> => scope.orderBy("id", "desc").limit(PAGE).all();

  return {
    "list a project's tasks": ({ userId, projectId }) => page(Power(userId)["tasks!"]().where({ projectId })),
    "list my open tasks": ({ userId }) =>
      page(Power(userId)["tasks!"]().where({ assigneeId: userId, done: false })),
    "find a task": ({ userId, taskId }) => Power(userId)["tasks!"]().find(taskId),
    "find a task with assignee and comments": ({ userId, taskId }) =>
      Power(userId)["tasks!"]().include("assignee").include("comments").find(taskId),
    "list documents, mine or shared": ({ userId }) => page(Power(userId)["documents!"]()),
    "find a document": ({ userId, documentId }) => Power(userId)["documents!"]().find(documentId),
    "count unseen notifications": ({ userId }) =>
      Power(userId)["notifications!"]().where({ seen: false }).count(),
    "list one of 17 settings": ({ userId, teamId, setting }) =>
      page(Power(userId)[`${plural(setting)}!`]().where({ teamId })),
    "update a task": ({ userId, taskId }) =>
      Power(userId)["updatableTasks!"]().update(taskId, { title: "Renamed" }),
    "update a document": ({ userId, documentId }) =>
      Power(userId)["updatableDocuments!"]().update(documentId, { title: "Renamed" }),
    "create a comment": (visit) => Power(visit.userId)["creatableComments!"]().create(newComment(visit)),
    "destroy a comment": ({ userId, commentId }) =>
      Power(userId)["destroyableComments!"]().destroy(commentId),
    "update all my notifications": ({ userId }) =>
      Power(userId)["notifications!"]().updateAll({ archived: true }),
  };
}
