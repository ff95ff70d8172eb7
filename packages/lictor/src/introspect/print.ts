import type { ColumnType } from "../adapters/columns/description.js";
import { type FoundColumn, literal } from "./catalog.js";
import type { Plan, PlannedModel, PlannedRelation, PlannedTable } from "./plan.js";

const property = (name: string): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name));

/** Plain data on one line. */
function source(value: unknown): string {
  if (typeof value === "string") return literal(value);
  if (Array.isArray(value)) return `[${value.map(source).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{ ${members.map(([name, member]) => `${name}: ${source(member)}`).join(", ")} }`;
}

function block(open: string, lines: readonly string[], close: string): string[] {
  return [open, ...lines.map((line) => `  ${line}`), close];
}

function shorthand(type: ColumnType): string | undefined {
  if (type.type === "integer" && type.bits === 16) return "smallint";
  if (type.type !== "array") return Object.keys(type).length === 1 ? type.type : undefined;
  const item = ["array", "custom", "decimal", "json"].includes(type.of.type) ? undefined : shorthand(type.of);
  return item && `${item}[]`;
}

function declaration({ declared, nullable, filled }: FoundColumn): string {
  const short = filled === "always" ? undefined : shorthand(declared);
  if (short) return literal(nullable ? `${short}?` : short);
  return source({
    ...declared,
    nullable: nullable || undefined,
    generated: filled === "always" || undefined,
  });
}

function columnType({ loaded, nullable, filled }: FoundColumn): string {
  const type = nullable && loaded !== "unknown" ? `${loaded} | null` : loaded;
  return { never: type, byDefault: `Generated<${type}>`, always: `GeneratedAlways<${type}>` }[filled];
}

function tableType({ name, columns }: PlannedTable): string[] {
  const members = [...columns.values()].map((column) => `${property(column.name)}: ${columnType(column)};`);
  return block(`${property(name)}: {`, members, "};");
}

const oneOrMore = (names: readonly string[]): unknown => (names.length === 1 ? names[0] : names);

/** The side that is a model's key goes without saying. */
function relationOptions(model: PlannedModel, { many, target, from, to }: PlannedRelation): string {
  const toKey = source(to) === source(target.key);
  const fromKey = !toKey && source(from) === source(model.key);
  return source({
    [many ? "many" : "one"]: target.name,
    from: fromKey ? undefined : oneOrMore(from),
    to: toKey ? undefined : oneOrMore(to),
  });
}

function modelOptions(model: PlannedModel): string[] {
  const { name, table, key } = model;
  const columns = [...table.columns.values()];
  const inexact = columns.filter((column) => column.inexact).map((column) => column.name);
  const relations = [...model.relations].map(
    ([relation, options]) => `${property(relation)}: ${relationOptions(model, options)},`,
  );
  const lines = [
    `table: ${literal(table.name)},`,
    ...(key.join() === "id" ? [] : [`key: ${source(oneOrMore(key))},`]),
    ...(table.found.isView || table.found.cannotUndo ? ["readOnly: true,"] : []),
    ...(inexact.length > 0 ? [`decidedByDatabase: ${source(inexact)},`] : []),
    ...block(
      "columns: {",
      columns.map((column) => `${property(column.name)}: ${declaration(column)},`),
      "},",
    ),
    ...(relations.length > 0 ? block("relations: {", relations, "},") : []),
  ];
  return block(`${property(name)}: {`, lines, "},");
}

/** The module that `lictor introspect` writes. */
export function print({ tables, models, notes }: Plan): string {
  const fillings = new Set(
    tables.flatMap(({ columns }) => [...columns.values()].map(({ filled }) => filled)),
  );
  const imports = [
    fillings.has("byDefault") && "Generated",
    fillings.has("always") && "GeneratedAlways",
  ].filter(Boolean);
  return [
    "// Written by `lictor introspect`. Use it as `defineModels(db, tables)`, with `defineModels` from lictor/kysely.",
    ...notes.map((note) => `// ${note}`),
    ...(imports.length > 0 ? [`import type { ${imports.join(", ")} } from "kysely";`] : []),
    "",
    ...block("export interface Database {", tables.flatMap(tableType), "}"),
    "",
    ...block("export const tables = {", models.flatMap(modelOptions), "} as const;"),
    "",
  ].join("\n");
}
