import { DATABASE_TYPE } from "../../catalog/schemas.js";
import type { Project } from "../../project/project.js";
import { CALL, type Reference } from "../../resolve/reference.js";
import { step } from "../../resolve/step.js";
import { constantString } from "../../resolve/trace.js";
import { type Node, type TSESTree, keyName, lastName } from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import type { Table, Tables } from "../tables.js";

type Member = TSESTree.TSPropertySignature | TSESTree.PropertyDefinition;

const MOST_STEPS = 60;

/** The properties of a type, with those that it extends, in whichever files they are. */
function membersOf(project: Project, start: Reference): Member[] {
  const members: Node[] = [];
  const queue = [start];
  for (const reference of queue) {
    const node = "node" in reference ? reference.node : undefined;
    if (node?.type === "TSTypeLiteral") members.push(...node.members);
    if (node?.type === "TSInterfaceDeclaration" || node?.type === "ClassDeclaration")
      members.push(...node.body.body);
    const { values, hints } = step(project, reference);
    if (queue.length < MOST_STEPS) queue.push(...values, ...hints);
  }
  return members.filter(
    (member) => member.type === "TSPropertySignature" || member.type === "PropertyDefinition",
  );
}

function addColumns(table: Table, members: readonly Member[]): void {
  for (const member of members) {
    const name = keyName(member);
    const type = member.typeAnnotation ? fileOf(member).textOf(member.typeAnnotation) : "";
    // `User["_id"]` says what it points to.
    const references = /^:\s*(\w+)\[["']_?id["']\]/.exec(type)?.[1];
    if (name !== undefined)
      table.column({ name, references, isOptional: member.optional || /\bnull\b/.test(type) });
  }
}

function typeName(type: Node): string | undefined {
  return type.type === "TSTypeReference" && type.typeName.type === "Identifier"
    ? type.typeName.name
    : undefined;
}

/** The interface that gives Kysely a type for each table. */
export function readKyselyTypes(project: Project, tables: Tables): void {
  const { file } = project;
  const given = Array.from(file.text.matchAll(/Kysely<(\w+)>/g), ([, name]) => name);
  for (const statement of file.program.body) {
    const node =
      statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration"
        ? statement.declaration
        : statement;
    const declared =
      node?.type === "TSInterfaceDeclaration" || node?.type === "TSTypeAliasDeclaration" ? [node.id] : [];
    const imported = node?.type === "ImportDeclaration" ? node.specifiers.map(({ local }) => local) : [];
    for (const id of [...declared, ...imported]) {
      if (!given.includes(id.name) && !(declared.includes(id) && DATABASE_TYPE.test(id.name))) continue;
      for (const member of membersOf(project, { node: id, path: [CALL] })) {
        const [name, type] = [keyName(member)?.split(".").at(-1), member.typeAnnotation?.typeAnnotation];
        if (name && type && !tables.mention(name).isDefined)
          addColumns(tables.define(name, typeName(type)), membersOf(project, { node: type, path: [] }));
      }
    }
  }
}

/** `db.collection<Note>("notes")` */
export function readCollectionTypes(project: Project, tables: Tables): void {
  for (const call of project.file.calls) {
    const type = lastName(call) === "collection" ? call.typeArguments?.params[0] : undefined;
    const name = type && constantString(project, call.arguments[0]);
    if (!type || name === undefined) continue;
    const table = tables.define(name, typeName(type));
    table.column({ name: "_id", isKey: true });
    addColumns(table, membersOf(project, { node: type, path: [] }));
  }
}
