import type { ParserServicesWithTypeInformation } from "@typescript-eslint/utils";
import type { Type } from "typescript";
import type { Node } from "../syntax/nodes.js";
import type { Origin } from "./trace.js";

/** What the compiler knows, where the linter was set up with type information. */
export interface TypeInfo {
  /** The types of packages that an expression has or extends, each as the origin `TypeName()`. */
  originsOf(node: Node): Origin[];
  /** Whether an expression's type has a property. Nothing where the type is not known. */
  hasProperty(node: Node, name: string): boolean | undefined;
}

/** `ts.TypeFlags.Any | ts.TypeFlags.Unknown`, spelt out because TypeScript need not be installed. */
const UNTYPED = 1 | 2;

function packageOf(fileName: string, typeName: string): string | undefined {
  if (/prisma/i.test(fileName) && /^PrismaClient$|Delegate$/.test(typeName)) return "@prisma/client";
  return /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(fileName)?.[1];
}

function addOrigins(type: Type, origins: Origin[], seen: Set<Type>): void {
  if (seen.has(type) || seen.size > 40) return;
  seen.add(type);
  for (const symbol of [type.aliasSymbol, type.getSymbol()]) {
    const declaration = symbol?.declarations?.[0];
    const source = symbol && declaration && packageOf(declaration.getSourceFile().fileName, symbol.name);
    // The type of a class itself, as opposed to an instance, has its construct signatures.
    const isClassItself =
      type.getConstructSignatures().length > 0 && type.getProperty("prototype") !== undefined;
    if (source)
      origins.push({
        source,
        path: `${symbol.name}${isClassItself && symbol.valueDeclaration === declaration ? "" : "()"}`,
      });
  }
  // A generic type keeps its base types on its target.
  const declared = (type as Type & { target?: Type }).target ?? type;
  const parts = type.isUnionOrIntersection() ? type.types : (declared.getBaseTypes() ?? []);
  for (const part of parts) addOrigins(part, origins, seen);
}

export function typeInfoFrom(parserServices: unknown): TypeInfo | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes } = (parserServices ??
    {}) as Partial<ParserServicesWithTypeInformation>;
  if (!program || !nodes) return undefined;
  const typeOf = (node: Node): Type | undefined => {
    const type = nodes.has(node) ? program.getTypeChecker().getTypeAtLocation(nodes.get(node)) : undefined;
    return type && !(type.flags & UNTYPED) ? type.getNonNullableType() : undefined;
  };
  return {
    originsOf(node) {
      const origins: Origin[] = [];
      const type = typeOf(node);
      if (type) addOrigins(type, origins, new Set());
      return origins;
    },
    hasProperty(node, name) {
      const type = typeOf(node);
      return type && type.getProperty(name) !== undefined;
    },
  };
}
