// Writes the source of applications of any size, for measuring what their types cost.

/** The text of each file, by name. */
export type Files = Record<string, string>;

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

const ADJECTIVES = ["visible", "creatable", "updatable", "destroyable", "client"];

/** Five powers to a model. Every fourth model has an irregular plural. */
function powerAt(index: number) {
  const model = Math.floor(index / ADJECTIVES.length);
  const adjective = ADJECTIVES[index % ADJECTIVES.length];
  const [one, many] = model % 4 === 3 ? ["Entry", "Entries"] : ["Item", "Items"];
  const stem = `${adjective}Group${model}`;
  return { model, one: stem + one, many: stem + many, takesContext: adjective === "client" };
}

const modelCount = (powers: number) => Math.ceil(powers / ADJECTIVES.length);

/** A definition. No two of a model's five are alike. */
function definition(index: number): string {
  const { model, many, takesContext } = powerAt(index);
  const scope = [
    `Model${model}.where({ OR: [{ ownerId: user.id }, { published: true }] })`,
    `Model${model}.where({ ownerId: user.id })`,
    `Model${model}.where({ ownerId: user.id, state: { in: ["draft", "live"] } })`,
    `(user.admin ? Model${model} : null)`,
    `Model${model}.where({ clientId: client.id })`,
  ][index % ADJECTIVES.length];
  return `  ${many}: (${takesContext ? "client: Account" : ""}) => ${scope},`;
}

/** One use of a power. The five forms take turns, out of step with the five kinds of definition. */
function use(index: number) {
  const { model, one, many, takesContext } = powerAt(index);
  const context = takesContext ? "user" : "";
  const both = `${takesContext ? "user, " : ""}row${model}`;
  return [
    `power.${many}(${context});`,
    `power["${many}?"](${context});`,
    `power["${many}!"](${context});`,
    `power["${one}?"](${both});`,
    `power["${one}!"](${both});`,
  ][(index + model) % 5];
}

function powersAndUses(powers: number): Files {
  const models = modelCount(powers);
  return {
    "power.ts": `import { definePower } from "lictor";
import { ${lines(models, (model) => `Model${model},`)} } from "./models.js";
export interface Account { id: number; admin: boolean }
export const Power = definePower((user: Account) => ({
${lines(powers, (index) => definition(index))}
}));`,
    "use.ts": `import type * as rows from "./models.js";
import { type Account, Power } from "./power.js";
declare const user: Account;
${lines(models, (model) => `declare const row${model}: rows.Row${model};`)}
export const power = Power(user);
${lines(powers, (index) => use(index) ?? "")}
`,
  };
}

const rowTypes = (models: number) =>
  lines(
    models,
    (model) =>
      `export interface Row${model} { id: number; ownerId: number; clientId: number | null; title: string; ` +
      `state: string; published: boolean; createdAt: Date; own${model}: string }`,
  );

/** An application with database-free models, in which each power is used once. */
export function plainProject(powers: number): Files {
  const models = modelCount(powers);
  return {
    "models.ts": `import { defineModels } from "lictor";
${rowTypes(models)}
export interface Rows { ${lines(models, (model) => `Model${model}: Row${model};`)} }
export const { ${lines(models, (model) => `Model${model},`)} } = defineModels<Rows>({
${lines(models, (model) => `Model${model}: {},`)}
});`,
    ...powersAndUses(powers),
  };
}

/** The same application, where each power is a filtered scope and each use checks a record against it. */
export function filteredProject(powers: number): Files {
  const files = plainProject(powers);
  const checks = lines(powers, (index) => {
    const { model, one, takesContext } = powerAt(index);
    return `power["${one}?"](${takesContext ? "user, " : ""}row${model});`;
  });
  return {
    ...files,
    "power.ts": `${files["power.ts"]}`.replaceAll(
      /\(user.admin \? (\w+) : null\)/g,
      "$1.where({ ownerId: user.id, published: false })",
    ),
    "use.ts": `${files["use.ts"]}`.replace(/(?<=Power\(user\);\n).*/s, checks),
  };
}

/** The same members as `plainProject` has, in an interface written by hand. */
export function handWrittenProject(powers: number): Files {
  const members = lines(powers, (index) => {
    const { model, one, many, takesContext } = powerAt(index);
    const context = takesContext ? "client: Account, " : "";
    const row = `rows.Row${model}`;
    return `${many}(${context}): Scope<${row}> | null; "${many}?"(${context}): boolean; "${many}!"(${context}): Scope<${row}>;
"${one}?"(${context}item: ${row}): boolean; "${one}!"<Item extends ${row}>(${context}item: Item): Item;`;
  });
  return {
    ...powersAndUses(powers),
    "models.ts": rowTypes(modelCount(powers)),
    "power.ts": `import type * as rows from "./models.js";
export interface Account { id: number; admin: boolean }
export interface Scope<Row> { all(): Promise<Row[]> }
export interface HandWritten {
${members}
}
export declare function Power(user: Account): HandWritten;`,
  };
}

/**
 * An application on Drizzle, five powers to a model. The models form one ring, each with a parent and children.
 * `named` is whether an interface names the tables.
 */
export function drizzleProject(models: number, { named = true } = {}): Files {
  const table = (model: number) => `table${(model + models) % models}`;
  const { "power.ts": power = "", "use.ts": uses = "" } = powersAndUses(models * ADJECTIVES.length);
  return {
    "schema.ts": `import { relations } from "drizzle-orm";
import { boolean, integer, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";
${lines(
  models,
  (model) => `export const ${table(model)} = pgTable("table_${model}", {
  id: serial().primaryKey(), parentId: integer().notNull(), ownerId: integer().notNull(), clientId: integer(),
  title: text().notNull(), state: text().notNull(), published: boolean().notNull(), createdAt: timestamp().notNull(),
  own${model}: text().notNull(),
});`,
)}
${lines(
  models,
  (model) => `export const relations${model} = relations(${table(model)}, ({ one, many }) => ({
  parent: one(${table(model - 1)}, { fields: [${table(model)}.parentId], references: [${table(model - 1)}.id] }),
  children: many(${table(model + 1)}),
}));`,
)}`,
    "models.ts": `import { drizzle } from "drizzle-orm/pg-proxy";
import type { Models, SchemaOf } from "lictor";
import { defineModels } from "lictor/drizzle";
import * as schema from "./schema.js";
const db = drizzle(async () => ({ rows: [] }), { schema });
${lines(models, (model) => `export type Row${model} = typeof schema.${table(model)}.$inferSelect;`)}
const models = defineModels(db, {
${lines(models, (model) => `Model${model}: schema.${table(model)},`)}
});
${named ? "export interface Tables extends SchemaOf<typeof models> {}" : ""}
export const { ${lines(models, (model) => `Model${model},`)} }${named ? ": Models<Tables>" : ""} = models;`,
    "power.ts": power,
    "use.ts": `${uses}
import { Model0 } from "./models.js";
export const deep = await Model0
  .where({ parent: { parent: { children: { some: { parent: { children: { every: { ownerId: user.id } } } } } } } })
  .include("parent", { refine: (parent) => parent.include("children") })
  .all();
`,
  };
}
