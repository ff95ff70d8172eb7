import { expect, it, onTestFinished } from "vitest";
import { tsc } from "./compiler.js";
import { DRIZZLE_APPLICATION } from "./drizzle-application.js";
import { createWorkspace } from "./workspace.js";

const USE = `import type { Kysely } from "kysely";
import { definePower } from "lictor";
import { defineModels } from "lictor/kysely";
import { Comment, comment, Note, note, power } from "./app.js";

declare const db: Kysely<{ tags: { id: number; label: string | null } }>;
const { Tag } = defineModels(db, { Tag: { table: "tags", columns: { id: "integer", label: "text?" } } });
await Tag.where({ label: { isNull: true } }).create({ id: 1, label: undefined });

const own = definePower((id: number) => ({
  notes: () => Note.where({ OR: [{ authorId: id }, { id: { in: [1] }, NOT: { published: true } }] }),
  updatableNotes() {
    return this.notes().where({ authorId: id });
  },
  noteFields: () => Note.fields().can("view", ["title"], { when: { authorId: id } }),
}))(1);
own["note?"](note);
own["updatableNote?"](note);
await power["updatableNotes!"]().update(1, { title: "a", clientId: undefined });
await Comment.where({ note: { title: { contains: "a" } } }).all();
// @ts-expect-error no such column
Note.where({ published: true, athorId: 1 });
// @ts-expect-error not preloaded
power["comment?"](comment);
// @ts-expect-error read-only
await power.notes().destroy(1);
// @ts-expect-error async
definePower(() => ({ notes: async () => Note }));`;

it.each([
  ["typescript-7", "--strict false"],
  ["typescript-7", "--strict false --strictNullChecks"],
  ["typescript-7", "--exactOptionalPropertyTypes --noUncheckedIndexedAccess"],
])("compiles ordinary code, and refuses mistakes, on %s with %s", (typescript, flags) => {
  const { root, remove } = createWorkspace({ "app.ts": DRIZZLE_APPLICATION, "use.ts": USE });
  onTestFinished(remove);
  expect(tsc(typescript, root, ...flags.split(" "))).toEqual([]);
});
