import { count } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { integer, pgTable, pgView, text } from "drizzle-orm/pg-core";
import { defineModels } from "lictor/drizzle";
import { expectType, type TypeEqual } from "ts-expect";

const notes = pgTable("notes", { id: integer().primaryKey(), by: text().notNull() });
const recent = pgView("recent", { id: integer().notNull(), by: text() }).existing();
const tallies = pgView("tallies").as((query) =>
  query.select({ by: notes.by, total: count().as("total") }).from(notes),
);

const { Recent, Tally } = defineModels(drizzle.mock(), {
  Recent: recent,
  Tally: { table: tallies, key: "by", relations: { recent: { many: "Recent", to: "by" } } },
});

export const tally = await Tally.where({ total: { gt: 1 }, recent: { some: { id: 1 } } }).find("ann");
expectType<TypeEqual<typeof tally, { by: string; total: number }>>(true);
expectType<number[]>(await Recent.ids());
// @ts-expect-error -- the view has no such column
Recent.where({ total: 1 });
// @ts-expect-error -- it has no id, so it needs a key
defineModels(drizzle.mock(), { Tally: tallies });
