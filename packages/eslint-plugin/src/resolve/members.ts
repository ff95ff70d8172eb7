import {
  type ClassNode,
  type Node,
  type TSESTree,
  contains,
  isClass,
  isFalsyLiteral,
  keyName,
  parameterName,
} from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { CALL, type Path, type Reference } from "./reference.js";

export interface Steps {
  /** What the value is, one step closer to its source. Several when that depends on a condition. */
  values: Reference[];
  /** What its type annotations and injection decorators say that it is. */
  hints: Reference[];
}

interface Annotated {
  typeAnnotation?: TSESTree.TSTypeAnnotation | undefined;
  decorators?: TSESTree.Decorator[] | undefined;
}

export function addHints(steps: Steps, declared: Node, path: Path): void {
  const { typeAnnotation, decorators = [] } = declared as Annotated;
  if (typeAnnotation?.type === "TSTypeAnnotation")
    steps.hints.push({ node: typeAnnotation.typeAnnotation, path });
  for (const { expression } of decorators) steps.hints.push({ node: expression, path });
}

export function stepIntoObject(steps: Steps, object: TSESTree.ObjectExpression, path: Path): void {
  const [key, ...rest] = path;
  if (key === undefined) return;
  const property = object.properties.findLast((item) => item.type === "Property" && keyName(item) === key);
  if (property?.type === "Property") {
    steps.values.push({ node: property.value, path: property.kind === "get" ? [CALL, ...rest] : rest });
    return;
  }
  for (const item of object.properties) {
    if (item.type === "SpreadElement") steps.values.push({ node: item.argument, path });
  }
}

function addConstructorProperty(
  steps: Steps,
  method: TSESTree.MethodDefinition,
  key: string,
  rest: Path,
): void {
  for (const item of method.value.params) {
    if (item.type !== "TSParameterProperty" || parameterName(item.parameter) !== key) continue;
    const { parameter } = item;
    if (parameter.type === "AssignmentPattern") steps.values.push({ node: parameter.right, path: rest });
    addHints(steps, parameter.type === "AssignmentPattern" ? parameter.left : parameter, rest);
    addHints(steps, item, rest);
  }
}

export function stepIntoClass(steps: Steps, owner: ClassNode, path: Path): void {
  const isStatic = path[0] !== CALL;
  const [key, ...rest] = isStatic ? path : path.slice(1);
  for (const member of key === undefined ? [] : owner.body.body) {
    if (member.type === "MethodDefinition" && member.kind === "constructor") {
      if (!isStatic) addConstructorProperty(steps, member, key ?? "", rest);
    } else if ("key" in member && member.static === isStatic && keyName(member) === key) {
      const isGetter = member.type === "MethodDefinition" && member.kind === "get";
      if (member.value?.type === "TSEmptyBodyFunctionExpression") continue;
      if (member.value) steps.values.push({ node: member.value, path: isGetter ? [CALL, ...rest] : rest });
      if (member.type !== "MethodDefinition") addHints(steps, member, rest);
    }
  }
  if (key !== undefined && steps.values.length === 0) {
    for (const assignment of fileOf(owner).assignments.get(`this.${key}`) ?? []) {
      if (contains(owner, assignment) && !isFalsyLiteral(assignment.right))
        steps.values.push({ node: assignment.right, path: rest });
    }
  }
  if (owner.superClass && path.length > 0 && steps.values.length + steps.hints.length === 0) {
    steps.values.push({ node: owner.superClass, path });
  }
}

export function stepFromThis(steps: Steps, self: Node, path: Path): void {
  for (let node = self.parent; node; node = node.parent) {
    const owner = node.parent?.parent;
    if (node.parent?.type === "ClassBody" && isClass(owner)) {
      steps.values.push({ node: owner, path: "static" in node && node.static ? path : [CALL, ...path] });
      return;
    }
    if (node.type === "FunctionDeclaration") return;
    if (node.type === "FunctionExpression" && node.parent.type !== "MethodDefinition") {
      if (owner?.type === "ObjectExpression") steps.values.push({ node: owner, path });
      return;
    }
  }
}
