import { STATEMENT_KEYS } from "../catalog/data-layers/conditions.js";
import { SQL_STATEMENT } from "../catalog/data-layers/sql-drivers.js";
import type { Project } from "../project/project.js";
import { constantString, valueOf } from "../resolve/trace.js";
import { assignedValues, declarationOf } from "../syntax/bindings.js";
import { type Node, propertyValue, stringValue, unwrap } from "../syntax/nodes.js";
import type { QueryNode } from "./query.js";

/** SQL as it is written, with a marker in the text for each expression that is put into it. */
export interface SqlText {
  text: string;
  holes: Node[];
}

const MOST_PIECES = 200;

/** A value that is pasted between quotes is a value all the same. */
const unquoted = (text: string): string => text.replace(/'%? (\0\d+\0) %?'/g, " $1 ");

/** `seen` holds the values of variables that are already spelt: `text = text + more` adds only `more`. */
function spell(project: Project, written: Node, holes: Node[], seen: Set<Node>): string | undefined {
  const node = unwrap(written);
  const hole = (part: Node): string => ` \0${holes.push(part) - 1}\0 `;
  const inline = (part: Node): string => constantString(project, part) ?? hole(part);
  const plain = stringValue(node);
  if (plain !== undefined || seen.size > MOST_PIECES) return plain;
  if (seen.has(node)) return "";
  seen.add(node);
  switch (node.type) {
    case "TaggedTemplateExpression":
    case "TemplateLiteral": {
      const { quasis, expressions } = node.type === "TemplateLiteral" ? node : node.quasi;
      const fill = node.type === "TemplateLiteral" ? inline : hole;
      const pieces = quasis.map(
        ({ value }, index) =>
          (value.cooked ?? value.raw) + (expressions[index] ? fill(expressions[index]) : ""),
      );
      return unquoted(pieces.join(""));
    }
    case "BinaryExpression":
      return unquoted(
        [node.left, node.right].map((side) => spell(project, side, holes, seen) ?? hole(side)).join(""),
      );
    case "ObjectExpression": {
      const text = Array.from(STATEMENT_KEYS, (key) => propertyValue(node, key)).find(Boolean);
      return text && spell(project, text, holes, seen);
    }
    case "Identifier":
    case "MemberExpression": {
      const declaration = declarationOf(node);
      if (declaration?.kind === "parameter") return undefined;
      if (declaration && seen.has(declaration.id)) return "";
      const isLocal =
        node.type === "Identifier" && declaration?.kind === "variable" && declaration.path.length === 0;
      const values = isLocal ? [declaration.node.init, ...assignedValues(node)] : [valueOf(project, node)];
      if (declaration) seen.add(declaration.id);
      const texts = values.flatMap((value) => (value && spell(project, value, holes, seen)) ?? []);
      return texts.length > 0 ? texts.join(" ") : undefined;
    }
    default:
      return undefined;
  }
}

/** The SQL in a string, a template, or a variable that holds one. */
export function sqlTextOf(project: Project, node: Node | undefined): SqlText | undefined {
  const holes: Node[] = [];
  const text = node && spell(project, node, holes, new Set());
  return text === undefined ? undefined : { text, holes };
}

function isInTemplate(node: Node): boolean {
  for (let outer = node.parent; outer && !outer.type.endsWith("Statement"); outer = outer.parent)
    if (outer.type === "TemplateLiteral") return true;
  return false;
}

/** Whether a call or tag is given a whole statement, as opposed to a fragment or a subquery of another. */
export function isGivenStatement(project: Project, node: QueryNode): boolean {
  const given = sqlTextOf(project, node.type === "CallExpression" ? node.arguments[0] : node);
  return given !== undefined && SQL_STATEMENT.test(given.text) && !isInTemplate(node);
}
