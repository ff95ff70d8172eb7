import { inspect } from "node:util";
import { definePower } from "lictor";
import { defineTokenScopes } from "lictor/tokens";
import { expect } from "vitest";
import { untyped } from "../core/models.js";

/** Ann's definitions: her own notes and the published ones, secrets on her own only, and other people's names. */
export function anns({ Note, User, Comment }, more = {}) {
  return {
    notes: () => Note.where({ OR: [{ authorId: 1 }, { published: true }] }),
    creatableNotes: () => Note.where({ authorId: 1 }),
    updatableNotes: () => Note.where({ authorId: 1 }),
    destroyableNotes: () => Note.where({ authorId: 1 }),
    noteFields: () =>
      Note.fields()
        .can("view")
        .cannot("view", ["secrecy", "orgId"])
        .can("view", ["secrecy"], { when: { authorId: 1 } })
        .can(["create", "update"], ["title", "body"]),
    users: () => User,
    userFields: () => User.fields().can("view", ["name", "admin"]),
    comments: () => Comment,
    ...more,
  };
}

/** A power with these definitions, under a token that names only `names`. */
export function tokenOf(definitions, ...names) {
  const Power = untyped(definePower)(() => definitions);
  return untyped(defineTokenScopes)(Power, { only: names }).narrow(Power(), ["only"]);
}

export function expectNoTraceOf(secret: string, value: unknown): void {
  expect(inspect(value, { depth: 9, showHidden: true })).not.toContain(secret);
}
