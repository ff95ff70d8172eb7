import { COLUMN_FACTS, MODEL_DECORATORS, RELATION_KINDS } from "../../catalog/schemas.js";
import type { Project } from "../../project/project.js";
import {
  type Node,
  type TSESTree,
  keyName,
  lastName,
  propertyValue,
  stringValue,
} from "../../syntax/nodes.js";
import type { Table, Tables } from "../tables.js";
import { flag, modelName } from "./literals.js";
import { columnFrom, foreignKeyIn } from "./options.js";

/** The arguments of each decorator, by its name. */
function decoratorsOf({ decorators = [] }: { decorators?: TSESTree.Decorator[] }): Map<string, Node[]> {
  return new Map(
    decorators.map(({ expression }) => [
      lastName(expression),
      expression.type === "CallExpression" ? expression.arguments : [],
    ]),
  );
}

function readMember(table: Table, name: string, decorators: Map<string, Node[]>): void {
  for (const [decorator, given] of decorators) {
    const [fact, declared] = [COLUMN_FACTS.get(decorator), RELATION_KINDS.get(decorator)];
    const options = given.findLast(({ type }) => type === "ObjectExpression" || type === "ArrayExpression");
    const target = modelName(given[0]);
    if (fact) {
      table.column(columnFrom(name, options));
      table.column({
        name,
        isKey: fact === "key" || undefined,
        isUnique: fact === "unique" || undefined,
        references: fact === "references" ? target : undefined,
      });
    } else if (decorator === "AllowNull") {
      table.column({ name, isOptional: given[0]?.type !== "Literal" || given[0].value === true });
    } else if (declared && target) {
      const join = decorators.get("JoinColumn");
      const kind = join ? "holds" : declared;
      const named =
        foreignKeyIn(join?.[0]) ?? (decorator === "BelongsTo" ? foreignKeyIn(given[1]) : undefined);
      table.relate(
        { name, target, kind, column: kind === "holds" ? (named ?? `${name}Id`) : undefined },
        flag(options, "nullable"),
      );
    }
  }
}

/** The classes of TypeORM, sequelize-typescript, Nest's Mongoose module and Typegoose. */
export function readDecorators(project: Project, tables: Tables): void {
  for (const node of project.file.classes) {
    if (!node.id) continue;
    const [, [options] = []] = [...decoratorsOf(node)].find(([name]) => MODEL_DECORATORS.has(name)) ?? [];
    const isModel = [...decoratorsOf(node).keys()].some((name) => MODEL_DECORATORS.has(name));
    const stored = stringValue(
      propertyValue(options, "name") ?? propertyValue(options, "tableName") ?? options,
    );
    const table = isModel ? tables.define(node.id.name, stored) : tables.mention(node.id.name);
    if (node.superClass) table.base = lastName(node.superClass);
    // Columns first, so that a relation finds the column that it is over.
    const members = node.body.body.flatMap((member) =>
      "key" in member && "decorators" in member
        ? { name: keyName(member), decorators: decoratorsOf(member) }
        : [],
    );
    const isRelation = ({ decorators }: (typeof members)[number]): number =>
      Number([...decorators.keys()].some((name) => RELATION_KINDS.has(name)));
    for (const { name, decorators } of members.sort((left, right) => isRelation(left) - isRelation(right)))
      if (name !== undefined) readMember(table, name, decorators);
  }
}
