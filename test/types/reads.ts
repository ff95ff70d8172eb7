import { eq, sum } from "drizzle-orm";
import {
  bigint,
  boolean,
  integer,
  jsonb,
  numeric,
  pgTable,
  serial,
  text,
  timestamp,
} from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import type { Kysely } from "kysely";
import { definePower, type RecordOf } from "lictor";
import { defineModels } from "lictor/drizzle";
import { defineModels as defineKysely } from "lictor/kysely";
import { expectType, type TypeEqual } from "ts-expect";

const docs = pgTable("docs", {
  id: serial().primaryKey(),
  parentId: integer(),
  title: text().notNull(),
  views: integer().notNull(),
  bytes: bigint({ mode: "bigint" }),
  price: numeric(),
  done: boolean().notNull(),
  at: timestamp(),
  editors: integer().array(),
  meta: jsonb().$type<{ a: { b: number } }>(),
  loose: jsonb(),
});
const comments = pgTable("comments", { id: serial().primaryKey(), docId: integer(), body: text().notNull() });
const db = drizzle.mock();
const { Doc, Comment } = defineModels(db, {
  Doc: {
    table: docs,
    relations: { parent: { one: "Doc", from: "parentId" }, comments: { many: "Comment", to: "docId" } },
  },
  Comment: { table: comments, relations: { doc: { one: "Doc", from: "docId" } } },
});

// Operators
Doc.where({ title: { endsWith: "x", ignoreCase: true }, editors: { hasSome: [1] } });
Doc.where({ meta: { path: ["a", "b"], eq: 1 }, loose: { path: ["list", 0], in: ["x", true] } });
Doc.where({ parent: { someAncestor: { done: true }, everyAncestor: Doc.where({ views: 0 }), title: "x" } });
// @ts-expect-error a number has no case
Doc.where({ views: { eq: 1, ignoreCase: true } });
// @ts-expect-error the items are numbers
Doc.where({ editors: { has: "1" } });
// @ts-expect-error text is not JSON
Doc.where({ title: { path: ["a"], eq: "x" } });
// @ts-expect-error a comment's doc is not its parent
Comment.where({ doc: { someAncestor: {} } });
// @ts-expect-error there is no such column
Doc.where({ parent: { someAncestor: { done: true, nope: 1 } } });

const power = definePower((id: number) => ({
  docs: () => Doc.where({ editors: { has: id } }),
  docFields: () => Doc.fields().can("view").cannot("view", ["views"]),
  titledDocs: () => Doc.where({ title: { eq: "x", ignoreCase: true } }),
  tunedDocs: () => Doc.where({ meta: { path: ["a", "b"], eq: 1 } }),
  nestedDocs: () => Doc.where({ parent: { someAncestor: { id } } }),
  comments: () => Comment,
}))(1);
const doc = await Doc.find(1);
power["doc?"](doc);
// @ts-expect-error the database decides it
power["titledDoc?"](doc);
// @ts-expect-error the database decides it
power["tunedDoc?"](doc);
// @ts-expect-error the database decides it
power["nestedDoc?"](doc);

// select, withCount and through
const scope = power["docs!"]();
const few = scope.select("id", "title", "views");
expectType<TypeEqual<RecordOf<typeof few>, { id: number; title: string; views?: number }>>(true);
const fewer = few.where({ done: true }).select("id");
expectType<TypeEqual<RecordOf<typeof fewer>, { id: number }>>(true);
// @ts-expect-error it was left out
few.select("done");
const row = await few
  .withCount("comments")
  .include("comments", { refine: (all) => all.select("body"), through: power.comments() })
  .find(1);
expectType<TypeEqual<[typeof row.commentsCount, typeof row.comments], [number, { body: string }[]]>>(true);
// @ts-expect-error it was not selected
row.done;
// @ts-expect-error only a to-many relation is counted
scope.withCount("parent");
// @ts-expect-error that is another model's scope
scope.include("comments", { through: scope });

// Aggregates and pages
export const totals = [
  await scope.sum("bytes"),
  await scope.avg("bytes"),
  await scope.sum("price"),
  await scope.max("at"),
] as const;
expectType<TypeEqual<typeof totals, readonly [bigint | null, number | null, string | null, Date | null]>>(
  true,
);
export const groups = await scope.countBy("parentId");
expectType<TypeEqual<typeof groups, { value: number | null; count: number }[]>>(true);
// @ts-expect-error a boolean has no sum
await scope.sum("done");
export const page = await fewer.page({ size: 10, after: undefined });
expectType<TypeEqual<typeof page, { rows: { id: number }[]; next: string | null }>>(true);

// asTable
const [n, m] = [few.asTable("n"), scope.asTable("m")];
export const joined = await db
  .select({ title: n.title, views: m.views, total: sum(n.views) })
  .from(n)
  .innerJoin(m, eq(m.parentId, n.id))
  .groupBy(n.title);
expectType<TypeEqual<typeof joined, { title: string; views: number | null; total: string | null }[]>>(true);
export const whole = await db.select().from(n);
expectType<TypeEqual<typeof whole, { id: number; title: string; views: number | null }[]>>(true);

declare const kysely: Kysely<{ tags: { id: number; name: string } }>;
const { Tag } = defineKysely(kysely, { Tag: { table: "tags", columns: { id: "integer", name: "text" } } });
const tags = definePower(() => ({
  tags: () => Tag,
  tagFields: () => Tag.fields().can("view", ["id"]),
}))().tags();
export const named = await kysely.selectFrom(tags.asTable("t")).select(["t.id", "t.name"]).execute();
expectType<TypeEqual<typeof named, { id: number; name: string | null }[]>>(true);

// A named scope wins.
const Paged = Doc.extend({
  page: ({ target }, number: number) => target.limit(10).offset(10 * number),
  sum: () => "own",
  titles: ({ target }) => target.select("title"),
});
export const titles = await Paged.where({ done: true }).page(2).titles().all();
expectType<TypeEqual<typeof titles, { title: string }[]>>(true);
expectType<string>(Paged.sum());
// @ts-expect-error the built-in method is gone
Paged.page({ size: 1 });
