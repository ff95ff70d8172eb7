import { bigint, boolean, integer, numeric, pgTable, serial, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { definePower, type RecordOf } from "lictor";
import { defineModels } from "lictor/drizzle";
import { expectType, type TypeEqual } from "ts-expect";

const pages = pgTable("pages", {
  id: serial().primaryKey(),
  slug: text().notNull(),
  state: text({ enum: ["draft", "live"] }),
  views: integer(),
  bytes: bigint({ mode: "bigint" }),
  price: numeric(),
  open: boolean(),
});
const { Page } = defineModels(drizzle.mock(), { Page: pages });
const power = definePower(
  () => ({
    pages: () => Page.permit("create", "update"),
    creatablePages: () => Page,
    updatablePages: () => Page,
  }),
  { checkReferences: true },
)();

export const counted = await power.updatablePages().increment("1", { views: 1, bytes: 2n, price: "-0.5" });
expectType<TypeEqual<typeof counted, RecordOf<typeof Page>>>(true);
// @ts-expect-error -- not a number
await Page.increment(1, { open: 1 });
// @ts-expect-error -- not a number
await Page.increment(1, { slug: 1 });
// @ts-expect-error -- not a number
await Page.increment(1, { state: "1" });
// @ts-expect-error -- needs the power to update
await power.creatablePages().increment(1, { views: 1 });

export const upserted = await power.pages().upsert({ slug: "a" }, { on: ["slug"] });
expectType<TypeEqual<typeof upserted, RecordOf<typeof Page>>>(true);
// @ts-expect-error -- no such column
await Page.upsert({ slug: "a" }, { on: ["slag"] });
// @ts-expect-error -- needs both writes
await power.creatablePages().upsert({ slug: "a" }, { on: ["slug"] });
// @ts-expect-error -- needs both writes
await power.updatablePages().upsert({ slug: "a" }, { on: ["slug"] });

export const created = await power.creatablePages().create([{ slug: "a" }], { skipDuplicates: true });
expectType<TypeEqual<typeof created, RecordOf<typeof Page>[]>>(true);
// @ts-expect-error -- one row might be skipped, and there would be nothing to give
await Page.create({ slug: "a" }, { skipDuplicates: true });
// @ts-expect-error -- misspelt
definePower(() => ({}), { checkReference: true });
