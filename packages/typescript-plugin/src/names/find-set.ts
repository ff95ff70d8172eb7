import type * as TS from "typescript";
import { ts } from "../host.js";
import type { Project } from "../project.js";
import { receiverOf } from "../syntax.js";
import { PowerSet } from "./power-set.js";

/** A guard's type holds a power's, which holds the definitions. Nothing of Lictor's holds them deeper than this. */
const MAX_DEPTH = 3;

function typeArguments({ checker }: Project, type: TS.Type): readonly TS.Type[] {
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as TS.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return [
    ...(type.aliasTypeArguments ?? []),
    ...(isReference ? checker.getTypeArguments(type as TS.TypeReference) : []),
    ...(type.isUnionOrIntersection() ? type.types : []),
  ];
}

/** Definitions travel as `Defined<Brief<Written>>`. Those from a declaration file have no written form to go back to. */
function asWritten(type: TS.Type): TS.Type {
  const inside = (outer: TS.Type | undefined, alias: string): TS.Type | undefined =>
    outer?.aliasSymbol?.name === alias ? outer.aliasTypeArguments?.[0] : undefined;
  return inside(inside(type, "Defined"), "Brief") ?? type;
}

/** The definitions behind a power object. */
export function setOfPower(project: Project, type: TS.Type): PowerSet | undefined {
  const definitions = project.marked(project.checker.getApparentType(type), "power", "definitions");
  return definitions && PowerSet.of(project, asWritten(definitions));
}

/** A factory hands out its power by `current`, and a guard by `power`. */
function setOfFactory(project: Project, type: TS.Type): PowerSet | undefined {
  const source = project.member(type, "current") ?? project.member(type, "power");
  const power = source?.getCallSignatures()[0]?.getReturnType();
  return power && setOfPower(project, power);
}

/** The definitions of every `definePower` in the program. */
export function allSets(project: Project): PowerSet[] {
  return project.remember(allSets, () =>
    project
      .callsOf("definePower")
      .flatMap((call) => setOfFactory(project, project.checker.getTypeAtLocation(call)) ?? []),
  );
}

/** The definitions that a type was made from: those of a power, a factory, a guard or a snapshot. */
export function setBehind(project: Project, type: TS.Type, depth = 0): PowerSet | undefined {
  const found =
    setOfPower(project, type) ??
    setOfFactory(project, type) ??
    allSets(project).find((set) => set.type === asWritten(type));
  if (found || depth === MAX_DEPTH) return found;
  for (const inner of typeArguments(project, type)) {
    const set = setBehind(project, inner, depth + 1);
    if (set) return set;
  }
  return undefined;
}

/** The definitions that a call of Lictor's is about. */
export function setOfCall(project: Project, call: TS.CallExpression): PowerSet | undefined {
  if (!project.isLictorCall(call)) return undefined;
  for (const node of [receiverOf(call), call.expression, ...call.arguments, call]) {
    const set = node && setBehind(project, project.checker.getTypeAtLocation(node));
    if (set) return set;
  }
  return undefined;
}
