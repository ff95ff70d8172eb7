import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { generatePrisma } from "../support/prisma-generate.js";
import { tsc } from "./compiler.js";
import { createWorkspace, type Files } from "./workspace.js";

const TABLES = 60;

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");
const tables = (line: (table: number, next: number, previous: number) => string) =>
  times(TABLES, (table) => line(table, (table + 1) % TABLES, (table + TABLES - 1) % TABLES));
const fields = (line: (name: string) => string) => times(12, (index) => line(`field${index}`));

// The tables form one ring, so that every model can reach every other.
const ORMS: Record<string, () => string> = {
  Kysely: () => `import type { Generated, Kysely } from "kysely";
import { defineModels } from "lictor/kysely";
export interface Tables {
${tables((t) => `box${t}: { id: Generated<number>; ownerId: number; parentId: number; ${fields((name) => `${name}: string | null;`)} };`)}
}
declare const db: Kysely<Tables>;
export const models = defineModels(db, {
${tables(
  (t, next, previous) => `Box${t}: {
  table: "box${t}",
  columns: { id: "integer", ownerId: "integer", parentId: "integer", ${fields((name) => `${name}: "text?",`)} },
  relations: { parent: { one: "Box${previous}", from: "parentId" }, children: { many: "Box${next}", to: "parentId" } },
},`,
)}
});`,
  Drizzle: () => `import { integer, pgTable, serial, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pg-proxy";
import { defineModels } from "lictor/drizzle";
${tables((t) => `const box${t} = pgTable("box${t}", { id: serial().primaryKey(), ownerId: integer().notNull(), parentId: integer().notNull(), ${fields((name) => `${name}: text(),`)} });`)}
export const models = defineModels(drizzle(async () => ({ rows: [] })), {
${tables((t, next, previous) => `Box${t}: { table: box${t}, relations: { parent: { one: "Box${previous}", from: "parentId" }, children: { many: "Box${next}", to: "parentId" } } },`)}
});`,
  Prisma() {
    const model = (t: number, next: number, previous: number) => `model Box${t} {
  id Int @id
  ownerId Int
  parentId Int
  parent Box${previous} @relation(fields: [parentId], references: [id])
  children Box${next}[]
${fields((name) => `  ${name} String?`)}
}`;
    generatePrisma("ring", `datasource db {\n provider = "postgresql"\n}\n${tables(model)}`);
    return `import { defineModels } from "lictor/prisma";
import type { PrismaClient } from "../../../support/generated/ring/client/client.js";
declare const prisma: PrismaClient;
export const models = defineModels(prisma, { ${tables((t) => `Box${t}: {},`)} });`;
  },
};

const POWER = `import { definePower } from "lictor";
import { createGuard } from "lictor/fetch";
import { models } from "./models.js";
${tables((t) => `const Box${t} = models.Box${t}.extend({ own: ({ target }, ownerId: number) => target.where({ ownerId }) }).association("children");`)}
export const Power = definePower((id: number) => ({
  dashboard: () => id === 1,
  heldParcels: (ownerId: number) => models.Box0.where({ parent: { ownerId } }),
  box0Fields: () => Box0.fields().can("view").cannot("view", ["ownerId"]),
${tables((t) => `kind${t}Parcels: () => Box${t}.own(id), updatableKind${t}Parcels: () => (id ? Box${t} : null),`)}
}));
export const guard = createGuard(() => Power(1));`;

/** What another package may and may not do with the built power. */
const USE = `import type { RecordOf } from "lictor";
import { models } from "./models.js";
import { guard, Power } from "./power.js";
declare const first: RecordOf<typeof models.Box0>;
export const power = Power(1);
export const shared = guard.with("kind1Parcels");
power["kind0Parcel?"](first) satisfies boolean;
(await power.kind1Parcels().own(2).include("parent").find(1)).parent?.field0 satisfies string | null | undefined;
await power.kind0Parcels().children(first).build({ field3: "a" });
await power["updatableKind7Parcels!"]().update(1, { field0: "a" });
// @ts-expect-error hidden by the policy
(await power.kind0Parcels().find(1)).ownerId satisfies number;
// @ts-expect-error read-only
await power.kind7Parcels().update(1, {});
// @ts-expect-error may be denied
await power.updatableKind7Parcels().all();
// @ts-expect-error not preloaded
power["heldParcel?"](1, first);
// @ts-expect-error this power's model has no named scopes
power.heldParcels(1).own(1);
// @ts-expect-error no such column
power.kind0Parcels().where({ parent: { field12: "a" } });`;

/** Compiles files as a package that others build on, and returns its declarations. */
function build(typescript: string, files: Files): Files {
  const { root, remove } = createWorkspace(files);
  onTestFinished(remove);
  expect(tsc(typescript, root, "--noEmit", "false", "--declaration", "--emitDeclarationOnly")).toEqual([]);
  const names = Object.keys(files).map((name) => name.replace(/(\.d)?\.ts$/, ".d.ts"));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(root, name), "utf8")]));
}

/** How often a declaration spells out a table's row, for each table. */
const rowsPerTable = (declaration = "") => (declaration.split("field11").length - 1) / TABLES;

describe.each([
  ["Kysely", "typescript"],
  ["Drizzle", "typescript-7"],
  ["Prisma", "typescript-7"],
])("a power over 60 related tables of %s, on %s", (orm, typescript) => {
  it("is declared with each table a few times, and keeps its types in another package", () => {
    const built = build(typescript, { "models.ts": ORMS[orm]!(), "power.ts": POWER });
    expect(rowsPerTable(built["power.d.ts"])).toBeLessThanOrEqual(2 * 5);
    const used = build("typescript-7", { ...built, "use.ts": USE });
    expect(rowsPerTable(used["use.d.ts"])).toBeLessThanOrEqual(2 * 5);
  });
});

it("declares the schema once when each model comes from a built package with its own copy", () => {
  const names = tables((t) => `Box${t},`);
  const models = `${ORMS.Kysely!().replace("export const models", "const models")}\nexport const { ${names} } = models;`;
  const power = `import { definePower } from "lictor";
import { ${names} } from "./models.js";
export const Power = definePower((id: number) => ({ ${tables((t) => `kind${t}Parcels: () => Box${t}.where({ id }),`)} }));`;
  const built = build("typescript-7", {
    ...build("typescript-7", { "models.ts": models }),
    "power.ts": power,
  });
  expect(rowsPerTable(built["power.d.ts"])).toBe(1);
});
