import type { ColumnType, Generated, Insertable, JSONColumnType, Kysely } from "kysely";
import { definePower, type RecordOf } from "lictor";
import { defineModels } from "lictor/kysely";
import { expectType, type TypeEqual } from "ts-expect";

interface Tables {
  users: { id: Generated<number>; email: string; hash: string };
  notes: {
    slug: string;
    authorId: number | null;
    state: "draft" | "live";
    tags: string[];
    extra: { a: number } | null;
    at: ColumnType<Date, string | undefined, never>;
  };
}
declare const db: Kysely<Tables>;

const { User, Note } = defineModels(db, {
  User: { table: "users", columns: { id: "integer", email: "text" }, decidedByDatabase: ["email"] },
  Note: {
    table: "notes",
    key: "slug",
    columns: {
      slug: "text",
      authorId: "integer?",
      state: { type: "enum", values: ["draft", "live"] },
      tags: "text[]",
      extra: "json?",
      at: "timestamp",
    },
    relations: { author: { one: "User", from: "authorId" } },
  },
});

expectType<TypeEqual<RecordOf<typeof User>, { id: number; email: string }>>(true);
expectType<Date>((await Note.find("a")).at);
expectType<string | undefined>((await Note.include("author").find("a")).author?.email);
Note.whereRaw((builder) => builder("state", "=", "live"));
await db
  .selectFrom("notes")
  .where(Note.where({ author: { id: 1 } }).condition())
  .execute();
await db.transaction().execute((transaction) => Note.using(transaction).all());

const power = definePower(() => ({
  users: () => User.where({ email: "a" }),
  notes: () => Note.where({ state: "live" }),
}))();
power["note?"](await Note.find("a"));
// @ts-expect-error -- decided by the database
power["user?"](await User.find(1));

// @ts-expect-error -- no such table
defineModels(db, { User: { table: "people", columns: { id: "integer" } } });
// @ts-expect-error -- no such column
defineModels(db, { User: { table: "users", columns: { id: "integer", mail: "text" } } });
// @ts-expect-error -- a number is not text
defineModels(db, { User: { table: "users", columns: { id: "text" } } });
// @ts-expect-error -- it cannot be null
defineModels(db, { User: { table: "users", columns: { id: "integer", email: "text?" } } });
// @ts-expect-error -- it can be null
defineModels(db, { Note: { table: "notes", key: "slug", columns: { slug: "text", authorId: "integer" } } });
// @ts-expect-error -- it has no id, so it needs a key
defineModels(db, { Note: { table: "notes", columns: { slug: "text" } } });

// Writes take what Kysely's own do.
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
interface Trays {
  id: Generated<number>;
  grams: ColumnType<string, string | number, string | number | bigint>;
  settings: Json;
  layout: JSONColumnType<{ rows: number }>;
}
declare const kitchen: Kysely<{ trays: Trays }>;
declare const newTray: Omit<Insertable<Trays>, "layout">;
const { Tray } = defineModels(kitchen, {
  Tray: { table: "trays", columns: { id: "integer", grams: "bigint", settings: "json", layout: "json" } },
});
defineModels(kitchen, { Tray: { table: "trays", columns: { id: "integer", settings: "json?" } } });
expectType<string>((await Tray.create({ grams: 12, layout: { rows: 1 } })).grams);
await Tray.create([newTray]);
await Tray.update(1, { grams: 12n });
// @ts-expect-error -- neither Kysely nor Lictor takes it
await Tray.create({ grams: true });
// @ts-expect-error -- Lictor encodes JSON itself, and would store this as a string
await Tray.create({ layout: JSON.stringify({ rows: 1 }) });
