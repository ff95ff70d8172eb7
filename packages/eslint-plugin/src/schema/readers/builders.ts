import { COLUMN_FACTS, DRIZZLE_TABLE, NO_NEW_COLUMN, RELATION_KINDS } from "../../catalog/schemas.js";
import type { Project } from "../../project/project.js";
import { constantString, itemsOf } from "../../resolve/trace.js";
import {
  type Call,
  type Node,
  isFunction,
  lastName,
  nextLink,
  propertyValue,
  stringValue,
} from "../../syntax/nodes.js";
import { walk } from "../../syntax/walk.js";
import type { Column, Table, Tables } from "../tables.js";
import { callsIn, given, holderName, modelName, propertiesOf } from "./literals.js";
import { readSql } from "./sql.js";

/** The table in `() => users.id`, `"users.id"` and `"users"`. */
function referencedTable(project: Project, call: Call): string | undefined {
  const target = given(call.arguments[0]);
  const parts = constantString(project, target)?.split(".");
  if (parts) return parts.at(lastName(call) === "references" ? -2 : -1);
  return target?.type === "MemberExpression" ? lastName(target.object) : undefined;
}

/** What the calls on a column's builder say: `.notNull().references(() => users.id)`. */
function built(project: Project, name: string, calls: readonly Call[]): Column {
  const column: Column = { name };
  for (const call of calls) {
    const fact = COLUMN_FACTS.get(lastName(call));
    if (fact === "references") column.references = referencedTable(project, call) ?? column.references;
    if (fact === "key") column.isKey = true;
    if (fact === "unique") column.isUnique = true;
    if (fact === "key" || fact === "required" || fact === "optional") column.isOptional = fact === "optional";
  }
  return column;
}

function readDrizzleConstraints(project: Project, table: Table, extra: Node): void {
  walk(extra, (node) => {
    if (node.type !== "CallExpression") return true;
    const [options] = node.arguments;
    const [target] = itemsOf(project, propertyValue(options, "foreignColumns"));
    const references = target?.type === "MemberExpression" ? lastName(target.object) : undefined;
    const columns = itemsOf(project, propertyValue(options, "columns")).map(lastName);
    for (const name of references ? columns.slice(0, 1) : columns)
      table.column({ name, references, isKey: lastName(node) === "primaryKey" || undefined });
    return true;
  });
}

export function readDrizzle(project: Project, tables: Tables): void {
  for (const call of project.file.calls) {
    const [first, second, extra] = call.arguments;
    if (lastName(call) === "relations") {
      for (const [name, value] of propertiesOf(project, second)) {
        const kind = RELATION_KINDS.get(lastName(value));
        const [other, options] = value.type === "CallExpression" ? value.arguments : [];
        const [owner, target] = [modelName(first), modelName(other)];
        const column = itemsOf(project, propertyValue(options, "fields")).map(lastName)[0];
        // `fields` may name this table's own key, for a relation that the other side holds.
        const held = column === "id" ? undefined : column;
        if (kind && owner && target)
          tables.mention(owner).relate({ name, target, column: held, kind: held ? "holds" : kind });
      }
    }
    const stored = DRIZZLE_TABLE.test(lastName(call)) ? stringValue(first) : undefined;
    const columns = stored === undefined ? [] : propertiesOf(project, second);
    if (stored === undefined || columns.length === 0) continue;
    const table = tables.define(holderName(call) ?? stored, stored);
    for (const [name, value] of columns) {
      const calls = callsIn(value);
      table.column({
        isOptional: true,
        stored: stringValue(calls[0]?.arguments[0]),
        ...built(project, name, calls),
      });
    }
    if (extra) readDrizzleConstraints(project, table, extra);
  }
}

/** `table.integer("user_id").references("id").inTable("users")`, for each statement of Knex's callback. */
function readKnexColumns(project: Project, table: Table, body: Node): void {
  walk(body, (node) => {
    if (node.type !== "CallExpression") return true;
    const calls = callsIn(node);
    const [first = node] = calls;
    const name =
      stringValue(first.arguments[0]) ??
      (COLUMN_FACTS.get(lastName(first)) === "key" && !first.arguments[0] ? "id" : undefined);
    if (name !== undefined && !NO_NEW_COLUMN.test(lastName(first))) table.column(built(project, name, calls));
    return false;
  });
}

/** `.addColumn("user_id", "uuid", (column) => column.references("users.id"))`, for each link of Kysely's chain. */
function readKyselyColumns(project: Project, table: Table, start: Call): void {
  for (let link = nextLink(start); link; link = nextLink(link.call)) {
    const [first, second, third] = link.call.arguments;
    const name = stringValue(link.method === "addColumn" ? first : itemsOf(project, second)[0]);
    const options = given(third);
    if (name === undefined) continue;
    if (link.method === "addColumn")
      table.column({ isOptional: true, ...built(project, name, options ? callsIn(options) : []) });
    if (link.method === "addForeignKeyConstraint") table.column({ name, references: stringValue(third) });
  }
}

/** Migrations in code: the builders of Knex and Kysely, and SQL in strings. */
export function readMigration(project: Project, tables: Tables): void {
  const { file } = project;
  walk(file.program, (node) => {
    const text =
      node.type === "TemplateLiteral"
        ? node.quasis.map(({ value }) => value.cooked).join(" ")
        : stringValue(node);
    if (text !== undefined && /\btable\b/i.test(text)) readSql(text, tables, false);
    return true;
  });
  for (const call of file.calls) {
    const [first, second] = call.arguments;
    const verb = /^(create|alter|)[tT]able(?:IfNotExists)?$/.exec(lastName(call))?.[1];
    const name = verb === undefined ? undefined : constantString(project, first);
    if (name === undefined) continue;
    const table = verb === "create" ? tables.define(name) : tables.mention(name);
    if (isFunction(second)) readKnexColumns(project, table, second.body);
    else readKyselyColumns(project, table, call);
  }
}
