import type { Setting } from "./models.ts";

/** A signed-in user, and the rows that their requests name. */
export interface Visit {
  readonly userId: number;
  readonly teamId: number;
  readonly projectId: number;
  readonly taskId: number;
  readonly documentId: number;
  readonly setting: Setting;
  /** The comment that was just added. */
  readonly commentId: number;
}

/** Each request, and how many of every hundred are of its kind. */
export const MIX = {
  "list a project's tasks": 20,
  "list my open tasks": 10,
  "find a task": 15,
  "find a task with assignee and comments": 10,
  "list documents, mine or shared": 10,
  "find a document": 5,
  "count unseen notifications": 5,
  "list one of 17 settings": 10,
  "update a task": 5,
  "update a document": 3,
  "create a comment": 3,
  "destroy a comment": 3,
  "update all my notifications": 1,
};

export type RequestName = keyof typeof MIX;

/** One way to write the application. A request that is refused gives nothing, or throws. Any power is built inside it. */
export type Application = Record<RequestName, (visit: Visit) => PromiseLike<unknown>>;

export const PAGE = 20;
export const EDITORS = ["admin", "editor"];

export function newComment({ taskId, userId }: Visit) {
  return { taskId, authorId: userId, body: "Agreed.", pinned: false, createdAt: new Date(0) };
}

/** The field policy, for the contenders that have to apply it by hand. */
export function maskDocument<Row extends { authorId: number; memo: unknown }>(
  row: Row | null | undefined,
  userId: number,
): object | undefined {
  return row ? (row.authorId === userId ? row : { ...row, memo: undefined }) : undefined;
}

export function maskUser<Row extends { id: number; email: unknown }>(
  row: Row | null | undefined,
  userId: number,
): object | null {
  return row ? (row.id === userId ? row : { ...row, email: undefined }) : null;
}
