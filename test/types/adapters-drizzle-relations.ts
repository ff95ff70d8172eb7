import { relations } from "drizzle-orm";
import { drizzle } from "drizzle-orm/libsql";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { defineModels } from "lictor/drizzle";
import { expectType, type TypeEqual } from "ts-expect";

const people = sqliteTable("users", { handle: text().primaryKey() });
const notes = sqliteTable("notes", { id: integer().primaryKey(), by: text().notNull() });
const logs = sqliteTable("logs", { id: integer().primaryKey() });
const schema = {
  people,
  notes,
  logs,
  ofPeople: relations(people, ({ many }) => ({ notes: many(notes), logs: many(logs) })),
  ofNotes: relations(notes, ({ one }) => ({
    author: one(people, { fields: [notes.by], references: [people.handle] }),
  })),
};

const { User, Note } = defineModels(drizzle.mock({ schema }), { User: people, Note: notes });

export const note = await Note.include("author").find(1);
expectType<TypeEqual<typeof note.author, { handle: string } | null>>(true);
expectType<string[]>(await User.where({ notes: { some: Note.where({ author: { handle: "a" } }) } }).ids());
// @ts-expect-error -- a relation to many takes some, every or none
User.where({ notes: { id: 1 } });
// @ts-expect-error -- its table is not a model
User.include("logs");

const { Log } = defineModels(drizzle.mock({ schema }), { Log: logs });
// @ts-expect-error -- it has no relations
Log.include("anything");

// A column keeps a name that a relation shares, and a relation can be left out.
const tasks = sqliteTable("tasks", { id: integer().primaryKey(), owner: text().notNull() });
const ofTasks = relations(tasks, ({ one }) => ({
  owner: one(people, { fields: [tasks.owner], references: [people.handle] }),
  boss: one(people, { fields: [tasks.owner], references: [people.handle] }),
}));
const { Task } = defineModels(drizzle.mock({ schema: { people, tasks, ofTasks } }), {
  User: people,
  Task: {
    table: tasks,
    relations: { person: { one: "User", from: "owner" }, boss: undefined, owner: undefined },
  },
});
Task.where({ owner: "ann", person: { handle: "ann" } });
// @ts-expect-error -- it is a column
Task.include("owner");
// @ts-expect-error -- it was left out
Task.include("boss");
