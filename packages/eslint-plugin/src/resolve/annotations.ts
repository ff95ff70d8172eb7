import { type Node, keyName, stringValue } from "../syntax/nodes.js";
import { type Steps, addHints } from "./members.js";
import { CALL, type Path } from "./reference.js";

/** Generic types that leave the members of their first argument in place. */
const TRANSPARENT = /^(?:Awaited|NonNullable|Omit|Partial|Pick|Promise|Readonly|Required)$/;

function stepIntoMembers(steps: Steps, members: readonly Node[], [key, ...rest]: Path): void {
  for (const member of members) {
    if (member.type === "TSPropertySignature" && keyName(member) === key) addHints(steps, member, rest);
  }
}

/** Follows a type as if it were a value: something of type `T` is what `new T()` gives. */
export function stepFromType(steps: Steps, type: Node, path: Path): void {
  const add = (node: Node, longer: Path = path): void => void steps.hints.push({ node, path: longer });
  switch (type.type) {
    case "TSTypeReference": {
      const name = type.typeName.type === "Identifier" ? type.typeName.name : "";
      const argument = type.typeArguments?.params[0];
      if (argument && TRANSPARENT.test(name)) add(argument);
      else
        add(argument && /^(?:Return|Instance)Type$/.test(name) ? argument : type.typeName, [CALL, ...path]);
      return;
    }
    case "TSTypeQuery":
      return add(type.exprName);
    case "TSQualifiedName":
      return add(type.left, [type.right.name, ...path]);
    case "TSIndexedAccessType": {
      const key = type.indexType.type === "TSLiteralType" ? stringValue(type.indexType.literal) : undefined;
      if (key !== undefined) add(type.objectType, [key, ...path]);
      return;
    }
    case "TSUnionType":
    case "TSIntersectionType":
      return type.types.forEach((part) => add(part));
    case "TSTypeLiteral":
      return stepIntoMembers(steps, type.members, path);
    case "TSTypeAliasDeclaration":
      if (path[0] === CALL) add(type.typeAnnotation, path.slice(1));
      return;
    case "TSInterfaceDeclaration":
      if (path[0] !== CALL) return;
      stepIntoMembers(steps, type.body.body, path.slice(1));
      for (const base of type.extends ?? []) add(base.expression);
  }
}
