import { type Project, type Question, remembered } from "../project/project.js";
import { isLocalSpecifier } from "../project/resolve-import.js";
import { declarationOf } from "../syntax/bindings.js";
import {
  type Call,
  type FunctionNode,
  type Node,
  isFalsyLiteral,
  isFunction,
  stringValue,
} from "../syntax/nodes.js";
import { CALL, CALLBACK, type ImportReference, type Path, type Reference, pathText } from "./reference.js";
import { step } from "./step.js";

/** A value as an installed package provides it: `Router().get` from `express`. */
export interface Origin {
  source: string;
  path: string;
}

/** Everything that could be learnt about where a value comes from. */
export interface Trace {
  origins: Origin[];
  /** Every import on the way, the application's own included. */
  imports: ImportReference[];
  /** Every spelling on the way, such as `this.db` and `ctx.db`. */
  names: string[];
  /** Every call on the way, with the path from its result. */
  calls: { call: Call; path: Path }[];
  /** The functions, classes and literals of the application that it may be. */
  values: Node[];
  /** Whether it is what some constructor or factory of a package, or a global one, gave back. */
  constructed: boolean;
  /** Whether it is declared to be of a type that the application spells out itself. */
  ownType: boolean;
}

const LONGEST_PATH = 14;
const MOST_STEPS = 150;
const OWN_TYPE = /^TS(?:TypeLiteral|InterfaceDeclaration|NumberKeyword|StringKeyword|ArrayType)$/;
const VALUES = new Set<string>([
  "ArrayExpression",
  "ArrowFunctionExpression",
  "ClassDeclaration",
  "ClassExpression",
  "FunctionDeclaration",
  "FunctionExpression",
  "Literal",
  "ObjectExpression",
  "TemplateLiteral",
]);

function noteEnd(found: Trace, reference: Reference): void {
  const { path } = reference;
  const isResult = path.at(-1) === CALL && !path.includes(CALLBACK);
  if (!("node" in reference)) {
    if (isLocalSpecifier(reference.source)) return;
    found.origins.push({
      source: reference.source,
      path: pathText(path[0] === "default" ? path.slice(1) : path),
    });
    found.constructed ||= isResult;
  } else if (reference.node.type === "Identifier") {
    found.constructed ||= isResult && path.length === 1 && !declarationOf(reference.node);
  } else if (reference.node.type.startsWith("TS")) {
    found.ownType ||= OWN_TYPE.test(reference.node.type) && path.every((item) => item === CALL);
  } else if (path.length === 0 && VALUES.has(reference.node.type)) {
    if (!isFalsyLiteral(reference.node)) found.values.push(reference.node);
  }
}

function emptyTrace(): Trace {
  return {
    origins: [],
    imports: [],
    names: [],
    calls: [],
    values: [],
    constructed: false,
    ownType: false,
  };
}

export function traceFrom(project: Project, start: Reference): Trace {
  const found = emptyTrace();
  const queue = [start];
  for (let index = 0; index < MOST_STEPS; index++) {
    const reference = queue[index];
    if (!reference) break;
    if (reference.path.length > LONGEST_PATH) continue;
    if (!("node" in reference)) {
      found.imports.push(reference);
      found.names.push(pathText(reference.path));
    } else if (reference.node.type === "CallExpression")
      found.calls.push({ call: reference.node, path: reference.path });
    else if (reference.node.type === "Identifier")
      found.names.push(pathText([reference.node.name, ...reference.path]));
    else if (reference.node.type === "ThisExpression")
      found.names.push(pathText(["this", ...reference.path]));
    const { values, hints } = step(project, reference);
    if (values.length + hints.length === 0) noteEnd(found, reference);
    for (const next of values) if (queue.length < MOST_STEPS) queue.push(next);
    for (const next of hints) if (queue.length < MOST_STEPS) queue.push(next);
  }
  return found;
}

export const trace: Question<Node, Trace> = remembered(emptyTrace(), (project, node: Node) =>
  traceFrom(project, { node, path: [] }),
);

/** The application's functions that an expression may be. */
export function functionsOf(project: Project, node: Node): FunctionNode[] {
  return isFunction(node) ? [node] : [...new Set(trace(project, node).values.filter(isFunction))];
}

/** The one function, class or literal that an expression stands for. */
export function valueOf(project: Project, node: Node | undefined): Node | undefined {
  if (!node || VALUES.has(node.type)) return node;
  const { values } = trace(project, node);
  return values.length === 1 ? values[0] : undefined;
}

/** The text of a string that is put together from constants. */
export function constantString(project: Project, node: Node | undefined, depth = 0): string | undefined {
  if (!node || depth > 8) return undefined;
  const value = node.type === "BinaryExpression" ? node : valueOf(project, node);
  let parts: (string | undefined | null)[];
  if (value?.type === "BinaryExpression" && value.operator === "+") {
    parts = [value.left, value.right].map((part) => constantString(project, part, depth + 1));
  } else if (value?.type === "TemplateLiteral") {
    parts = value.quasis.flatMap((quasi, index) => [
      quasi.value.cooked,
      quasi.tail ? "" : constantString(project, value.expressions[index], depth + 1),
    ]);
  } else return stringValue(value);
  return parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
}

/** The items of an array, with nested arrays and spreads flattened. Any other expression is its only item. */
export function itemsOf(project: Project, node: Node | null | undefined, depth = 0): Node[] {
  if (!node) return [];
  if (node.type === "SpreadElement") return itemsOf(project, node.argument, depth);
  const value = node.type === "CallExpression" || depth > 4 ? undefined : valueOf(project, node);
  return value?.type === "ArrayExpression"
    ? value.elements.flatMap((item) => itemsOf(project, item, depth + 1))
    : [node];
}
