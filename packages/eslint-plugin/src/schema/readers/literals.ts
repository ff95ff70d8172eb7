import type { Project } from "../../project/project.js";
import { valueOf } from "../../resolve/trace.js";
import { returnedValues } from "../../syntax/functions.js";
import {
  type Call,
  type Node,
  isFunction,
  keyName,
  lastName,
  methodCall,
  propertyValue,
  stringValue,
  unwrap,
  withWrappers,
} from "../../syntax/nodes.js";

/** What an expression gives: itself, or what it returns where it is a callback. */
export function given(node: Node | undefined): Node | undefined {
  const value = isFunction(node) ? returnedValues(node)[0] : node;
  return value && unwrap(value);
}

/** The properties of an object, with those that are spread into it. */
export function propertiesOf(project: Project, node: Node | undefined, depth = 0): [string, Node][] {
  const object = depth > 4 ? undefined : valueOf(project, given(node));
  if (object?.type !== "ObjectExpression") return [];
  return object.properties.flatMap((item): [string, Node][] => {
    if (item.type === "SpreadElement") return propertiesOf(project, item.argument, depth + 1);
    const key = keyName(item);
    return key === undefined ? [] : [[key, unwrap(item.value)]];
  });
}

/** The model in `"User"`, `User`, `() => User`, `models.User` and `User.name`. */
export function modelName(node: Node | undefined): string | undefined {
  const value = given(node);
  if (!value) return undefined;
  const named = value.type === "MemberExpression" && lastName(value) === "name" ? value.object : value;
  return stringValue(named) ?? (lastName(named) || undefined);
}

/** An option that is written as `true` or `false`. */
export function flag(options: Node | undefined, name: string): boolean | undefined {
  const value = propertyValue(options, name);
  return value?.type === "Literal" && typeof value.value === "boolean" ? value.value : undefined;
}

/** The calls of a chain, first to last. */
export function callsIn(node: Node): Call[] {
  const value = unwrap(node);
  if (value.type !== "CallExpression") return [];
  const link = methodCall(value);
  return [...(link ? callsIn(link.receiver) : []), value];
}

/** The name of the variable that holds a value, or the result of calls on it. */
export function holderName(node: Node): string | undefined {
  let { parent } = withWrappers(node);
  while (
    parent?.type === "MemberExpression" ||
    (parent?.type === "CallExpression" &&
      parent.callee.type === "MemberExpression" &&
      parent.callee.range[0] === node.range[0])
  )
    parent = withWrappers(parent).parent;
  if (parent?.type === "AssignmentExpression") return lastName(parent.left) || undefined;
  return parent?.type === "VariableDeclarator" && parent.id.type === "Identifier"
    ? parent.id.name
    : undefined;
}
