// Drizzle 1 declares relations in a form of its own. Only tsconfig.json beside this file compiles it.
import { defineRelations } from "drizzle-orm";
import { drizzle } from "drizzle-orm/libsql";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { defineModels } from "lictor/drizzle";
import { expectType, type TypeEqual } from "ts-expect";

const people = sqliteTable("users", { handle: text().primaryKey() });
const notes = sqliteTable("notes", { id: integer().primaryKey(), by: text().notNull() });
const logs = sqliteTable("logs", { id: integer().primaryKey(), by: text().notNull() });
const relations = defineRelations({ people, notes, logs }, (to) => ({
  people: { notes: to.many.notes(), logs: to.many.logs({ from: to.people.handle, to: to.logs.by }) },
  notes: { author: to.one.people({ from: to.notes.by, to: to.people.handle }) },
}));

const { User, Note } = defineModels(drizzle.mock({ relations }), { User: people, Note: notes });

export const note = await Note.include("author").find(1);
expectType<TypeEqual<typeof note.author, { handle: string } | null>>(true);
expectType<string[]>(await User.where({ notes: { some: Note.where({ author: { handle: "a" } }) } }).ids());
// @ts-expect-error -- a relation to many takes some, every or none
User.where({ notes: { id: 1 } });
// @ts-expect-error -- its table is not a model
User.include("logs");
