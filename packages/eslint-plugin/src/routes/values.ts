import type { Project } from "../project/project.js";
import type { Reference } from "../resolve/reference.js";
import { step } from "../resolve/step.js";
import { constantString, itemsOf, valueOf } from "../resolve/trace.js";
import { type Call, type Node, keyName, stringValue, unwrap, unwrapAwait } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";

/** An option of a route, looking through constants and spreads. */
export function option(
  project: Project,
  options: Node | undefined,
  name: string,
  depth = 0,
): Node | undefined {
  const object = valueOf(project, options);
  if (object?.type !== "ObjectExpression" || depth > 4) return undefined;
  for (const item of object.properties.toReversed()) {
    const value =
      item.type === "SpreadElement"
        ? option(project, item.argument, name, depth + 1)
        : keyName(item) === name && item.value;
    if (value) return value;
  }
  return undefined;
}

/** A path for people to read. One that is computed at run time is shown as its source. */
export function pathOf(project: Project, node: Node | undefined): string {
  if (!node) return "";
  const written = stringValue(node);
  if (written !== undefined) return written;
  const shown = (part: Node): string => constantString(project, part) ?? `{${sourceOf(part)}}`;
  const spelt = (item: Node): string => {
    if (item.type === "BinaryExpression" && item.operator === "+")
      return spelt(item.left) + spelt(item.right);
    if (item.type !== "TemplateLiteral") return shown(item);
    const holes = item.expressions.map(shown);
    return item.quasis.map(({ value }, index) => value.raw + (holes[index] ?? "")).join("");
  };
  return itemsOf(project, node).map(spelt).join(",");
}

/** `config.get("prefix", options)` is shortened to `prefix`. */
function sourceOf(node: Node): string {
  const key = node.type === "CallExpression" ? stringValue(node.arguments[0]) : undefined;
  return (key ?? fileOf(node).textOf(node)).replace(/\s+/g, " ").slice(0, 60);
}

/** The paths in a list that `pathOf` gave. */
export function splitPaths(paths: string): string[] {
  return paths.split(/,(?![^{]*\})/);
}

export function methodsOf(project: Project, node: Node | undefined): string {
  return pathOf(project, node).toUpperCase() || "ALL";
}

/** Whether the first argument of `use` is a path rather than middleware. */
export function isPath(project: Project, node: Node | undefined): boolean {
  const [first] = itemsOf(project, node);
  const type = first?.type === "BinaryExpression" ? "Literal" : valueOf(project, first)?.type;
  return type === "Literal" || type === "TemplateLiteral";
}

/** Middleware with the arrays written in place flattened. Names are left to be followed when it matters. */
export function stackOf(nodes: readonly (Node | null | undefined)[]): Node[] {
  return nodes.flatMap((node) => {
    const item = node && unwrap(node.type === "SpreadElement" ? node.argument : node);
    return item?.type === "ArrayExpression" ? stackOf(item.elements) : (item ?? []);
  });
}

/** The call whose result an expression is, under any name. */
export function callBehind(project: Project, node: Node | undefined): Call | undefined {
  let reference: Reference | undefined = node && { node, path: [] };
  for (let steps = 0; reference && steps < 12; steps++) {
    const value =
      "node" in reference && reference.path.length === 0 ? unwrapAwait(reference.node) : undefined;
    if (value?.type === "CallExpression" && !isRequire(value)) return value;
    const values: Reference[] = step(project, reference).values;
    reference = values.length === 1 ? values[0] : undefined;
  }
  return undefined;
}

export function isRequire({ callee }: Call): boolean {
  return callee.type === "Identifier" && callee.name === "require";
}
