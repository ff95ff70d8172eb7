import { definePower } from "lictor";
import { untyped } from "../core/models.js";
import type { Database } from "../support/pairs.js";

/** Notes 1 and 2 are Ann's, 3 is Bob's, and 4 is nobody's. Ann manages Bob, who manages Cy. */
export async function seed({ models: { User, Note, Comment } }: Database): Promise<void> {
  await User.create([
    { id: 1, name: "Ann", email: "ann@example.com", orgId: 1, managerId: null },
    { id: 2, name: "Bob", email: null, orgId: 1, managerId: 1 },
    { id: 3, name: "Cy", email: null, orgId: 2, managerId: 2 },
  ]);
  await Note.create([
    { id: 1, authorId: 1, orgId: 1, title: "One", published: true, body: "x", secrecy: "classified" },
    { id: 2, authorId: 1, orgId: 1, title: "Two", published: false, body: "y", secrecy: null },
    { id: 3, authorId: 2, orgId: 2, title: "Three", published: true, body: null, secrecy: "classified" },
    { id: 4, authorId: null, orgId: null, title: "Four", published: false, body: null, secrecy: null },
  ]);
  await Comment.create([
    { id: 1, noteId: 1, authorId: 2, body: "a", approved: true },
    { id: 2, noteId: 1, authorId: 3, body: "b", approved: true },
    { id: 3, noteId: 2, authorId: 2, body: "c", approved: false },
    { id: 4, noteId: null, authorId: 1, body: "d", approved: false },
  ]);
}

export async function idsOf(scope: { ids(): Promise<unknown[]> }): Promise<unknown[]> {
  return (await scope.ids()).toSorted((one, other) => (one! < other! ? -1 : 1));
}

export function range(length: number, first = 1): number[] {
  return Array.from({ length }, (_, index) => first + index);
}

export async function failureOf(work: () => unknown): Promise<Error & Record<string, unknown>> {
  try {
    await work();
  } catch (error) {
    return error as never;
  }
  throw new Error("It did not fail.");
}

export const powerOf = (definitions) => untyped(definePower)(() => definitions)();

/** What the work gives, or the code of its error. */
export async function outcome(work) {
  try {
    return await work();
  } catch (error) {
    return untyped(error).code ?? error;
  }
}
