import { RELATION_KINDS } from "../../catalog/schemas.js";
import type { Project } from "../../project/project.js";
import { valueOf } from "../../resolve/trace.js";
import { declarationOf } from "../../syntax/bindings.js";
import {
  type Call,
  type Node,
  isClass,
  lastName,
  methodCall,
  propertyValue,
  stringValue,
  unwrap,
} from "../../syntax/nodes.js";
import { walk } from "../../syntax/walk.js";
import type { Column, Table, Tables } from "../tables.js";
import { flag, holderName, modelName, propertiesOf } from "./literals.js";

/** A column from its options, in the words of Sequelize, Mongoose or TypeORM. */
export function columnFrom(name: string, written: Node | undefined): Column {
  const listed = (node: Node | undefined): Node | undefined =>
    node?.type === "ArrayExpression" ? (node.elements[0] ?? undefined) : node;
  const options = listed(written);
  const references = propertyValue(options, "references");
  const target =
    propertyValue(options, "ref") ??
    propertyValue(listed(propertyValue(options, "type")), "ref") ??
    propertyValue(references, "model") ??
    propertyValue(references, "table");
  return {
    name,
    stored: stringValue(propertyValue(options, "field") ?? propertyValue(options, "name")),
    isKey: flag(options, "primaryKey") ?? flag(options, "primary"),
    isUnique: flag(options, "unique"),
    // Few say that a column is required, so only one that is said not to be counts as optional.
    isOptional:
      flag(options, "nullable") ??
      flag(options, "allowNull") ??
      (flag(options, "required") === false || undefined),
    references: modelName(propertyValue(target, "tableName") ?? target),
  };
}

function addColumns(project: Project, table: Table, columns: Node | undefined): void {
  for (const [name, options] of propertiesOf(project, columns)) table.column(columnFrom(name, options));
}

function ownClass(node: Node): string | undefined {
  let owner: Node | undefined = node;
  while (owner && !isClass(owner)) owner = owner.parent;
  return owner?.id?.name;
}

function subjectOf(receiver: Node): string | undefined {
  return receiver.type === "ThisExpression" || receiver.type === "Super"
    ? ownClass(receiver)
    : modelName(receiver);
}

function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** The column in `"userId"`, `{ foreignKey: "userId" }` and `{ foreignKey: { name: "userId" } }`. */
export function foreignKeyIn(options: Node | undefined): string | undefined {
  const key = propertyValue(options, "foreignKey") ?? options;
  return stringValue(propertyValue(key, "name") ?? key);
}

function readAssociation(tables: Tables, call: Call, subject: string, method: string): void {
  const [other, options] = call.arguments;
  const [kind, target] = [RELATION_KINDS.get(method), modelName(other)];
  if (!kind || !target || !/^(?:has|belongs)/.test(method)) return;
  const name = stringValue(propertyValue(options, "as")) ?? lowerFirst(target);
  const column = foreignKeyIn(options) ?? `${kind === "holds" ? name : lowerFirst(subject)}Id`;
  tables.mention(subject).relate({ name, target, kind, column: kind === "holds" ? column : undefined });
  if (kind === "one" || kind === "many") tables.mention(target).column({ name: column, references: subject });
}

export function readSequelize(project: Project, tables: Tables): void {
  for (const call of project.file.calls) {
    const link = methodCall(call);
    const subject = link && subjectOf(unwrap(link.receiver));
    if (!link || !subject) continue;
    const [first, second, third] = call.arguments;
    const option = (options: Node | undefined, name: string): string | undefined =>
      stringValue(propertyValue(options, name));
    const defined = link.method === "define" ? stringValue(first) : undefined;
    if (defined !== undefined)
      addColumns(project, tables.define(defined, holderName(call), option(third, "tableName")), second);
    else if (link.method === "init" && second && propertiesOf(project, first).length > 0)
      addColumns(
        project,
        tables.define(subject, option(second, "modelName"), option(second, "tableName")),
        first,
      );
    else readAssociation(tables, call, subject, link.method);
  }
}

function constructions(project: Project, name: string): { node: Node; options: Node | undefined }[] {
  const found: { node: Node; options: Node | undefined }[] = [];
  walk(project.file.program, (node) => {
    if ((node.type === "NewExpression" || node.type === "CallExpression") && lastName(node) === name)
      found.push({ node, options: node.arguments[0] });
    return true;
  });
  return found;
}

export function readMongoose(project: Project, tables: Tables): void {
  const registered = new Map<Node, string | undefined>();
  for (const call of project.file.calls) {
    const [name, schema] = lastName(call) === "model" ? call.arguments : [];
    const declaration = schema && declarationOf(schema);
    const value = (declaration?.kind === "variable" && declaration.node.init) || schema;
    if (value) registered.set(unwrap(value), stringValue(name));
    if (schema?.type === "ObjectExpression")
      addColumns(project, tables.define(modelName(name) ?? ""), schema);
  }
  for (const { node, options } of constructions(project, "Schema")) {
    const holder = holderName(node);
    // A schema that is just called `schema` may be registered elsewhere, under the name of its file.
    const name =
      registered.get(node) ??
      (holder && (holder.replace(/_?schema$/i, "") || /([^/.]+)[^/]*$/.exec(project.file.path)?.[1]));
    if (!name || !options) continue;
    const table = tables.define(name);
    table.column({ name: "_id", isKey: true });
    addColumns(project, table, options);
  }
}

/** TypeORM's `new EntitySchema({ name, columns, relations })`. */
export function readEntitySchemas(project: Project, tables: Tables): void {
  for (const { node, options: written } of constructions(project, "EntitySchema")) {
    const options = valueOf(project, written);
    const name = stringValue(propertyValue(options, "name"));
    if (name === undefined) continue;
    const table = tables.define(name, holderName(node), stringValue(propertyValue(options, "tableName")));
    addColumns(project, table, propertyValue(options, "columns"));
    for (const [field, relation] of propertiesOf(project, propertyValue(options, "relations"))) {
      const kind = RELATION_KINDS.get(stringValue(propertyValue(relation, "type")) ?? "");
      const target = modelName(propertyValue(relation, "target"));
      const column =
        kind === "holds" ? (foreignKeyIn(propertyValue(relation, "joinColumn")) ?? `${field}Id`) : undefined;
      if (kind && target) table.relate({ name: field, target, kind, column }, flag(relation, "nullable"));
    }
  }
}
