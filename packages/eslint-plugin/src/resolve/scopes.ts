import type { Project } from "../project/project.js";
import { declarationOf } from "../syntax/bindings.js";
import { type Call, type Node } from "../syntax/nodes.js";
import { dottedName, lastName, methodCall, propertyValue, rootOf, stringValue } from "../syntax/nodes.js";
import { isLictorSource, lictorGuard, lictorPart } from "./lictor.js";
import { CALL } from "./reference.js";
import { type Trace, trace, traceFrom } from "./trace.js";
import { powerMember } from "./power-members.js";

export const SIGNS_OF_SCOPES = /\.where|[sS]cope|\bas:|\b[A-Z]\w*[a-z](?:\.\w+\(.*\))?\s*\.includes/;
const LOADED =
  /\.(?:all|ids|first|find|count|countBy|sum|min|max|avg|page|increment|upsert|asTable|exists|\$preload|assignable\w*)!?\(\)/;
const SCOPE = /^defineModels\(\)\.[\w$]+(?:\.\w+\(\))*$|\.(?:where\w*|for)\(\)$|\.scope$/;

function comesFromModel({ origins }: Trace): boolean {
  return origins.some(({ source, path }) => isLictorSource(source) && SCOPE.test(path) && !LOADED.test(path));
}

/** What the definition of a power returns, for the result of calling that power. */
function definitionOf(project: Project, { calls }: Trace): Trace | undefined {
  const { call, path = [] } = calls.find((item) => lastName(item.call) === "definePower") ?? {};
  const [factory] = call?.arguments ?? [];
  const name = path.at(-2)?.replace(/!$/, "");
  return factory && name ? traceFrom(project, { node: factory, path: [CALL, name, CALL] }) : undefined;
}

interface Giving {
  call: Call;
  name: string | undefined;
}

/** The guard call whose action or handler is given this value, and the name it has there: `({ scope }) => ...`. */
function guardGiving(project: Project, node: Node): Giving | undefined {
  const declaration = declarationOf(rootOf(node));
  if (declaration?.kind !== "parameter" || declaration.index > 0) return undefined;
  const { parent } = declaration.owner;
  const call = parent.type === "Property" ? parent.parent.parent : parent;
  if (call.type !== "CallExpression" || !lictorGuard(project, call)) return undefined;
  let start = node;
  for (let link = methodCall(start); link && /^(?:where|orderBy)/.test(link.method); link = methodCall(start))
    start = link.receiver;
  return {
    call,
    name: start.type === "Identifier" ? declaration.path.at(-1) : dottedName(start)?.split(".").at(-1),
  };
}

/** A power that a guard demands may be a list too. Its definition decides; with none in sight, `crud` means scopes. */
function isGuardsScope(project: Project, { call, name }: Giving): boolean {
  const [check] = call.arguments;
  if (name !== (stringValue(propertyValue(check, "as")) ?? "scope")) return false;
  const [crud, map] = [propertyValue(check, "crud"), propertyValue(check, "map")];
  const mapped =
    map?.type === "ObjectExpression"
      ? map.properties.map((item) => ("value" in item ? item.value : item))
      : [];
  const powers = [check, crud, propertyValue(check, "power"), ...mapped].flatMap(
    (item) => stringValue(item) ?? [],
  );
  const created = trace(project, call.callee).calls.find((item) => lastName(item.call) === "createGuard");
  const [factory] = created?.call.arguments ?? [];
  const definitions = powers.flatMap(
    (power) =>
      (factory && definitionOf(project, traceFrom(project, { node: factory, path: [CALL, power, CALL] }))) ??
      [],
  );
  return definitions.length > 0 ? definitions.every(comesFromModel) : crud !== undefined;
}

/** Lists have `includes` too, so a value must be shown to be a scope. */
function isScope(project: Project, node: Node, item: Node | undefined): boolean {
  const byType = project.types?.hasProperty(node, "orderBy");
  if (byType !== undefined) return byType && project.types?.hasProperty(node, "ids") === true;
  const found = trace(project, node);
  const giving = guardGiving(project, node);
  return (
    (giving ? isGuardsScope(project, giving) : comesFromModel(found)) || startsAtPower(project, found, item)
  );
}

function startsAtPower(project: Project, found: Trace, item: Node | undefined): boolean {
  const source = found.calls.find(({ call }) => powerMember(project, call.callee));
  if (!source) return false;
  if (source.path.length > 0) return source.path.every((step) => step === CALL || step.startsWith("where"));
  const definition = definitionOf(project, found);
  if (definition && definition.origins.length + definition.values.length > 0)
    return comesFromModel(definition);
  // With no definition in sight: `power.notes().includes(note)`, but not `power.assignableStates().includes(state)`.
  const power = lastName(source.call).toLowerCase();
  const noun = item?.type === "Identifier" ? item.name.toLowerCase().replace(/y$/, "") : undefined;
  return (
    power === "$for" ||
    (noun !== undefined &&
      !power.startsWith("assignable") &&
      (power.includes(noun) || /^(?:record|row)$/.test(noun)))
  );
}

/** Whether a call is `scope.includes(record)` or `guard.wouldAllow(...)`, whose answers are promises. */
export function isAsyncCheck(project: Project, call: Call): boolean {
  const link = methodCall(call);
  if (link?.method === "wouldAllow") return lictorPart(project, link.receiver) === "guard";
  return link?.method === "includes" && isScope(project, link.receiver, call.arguments[0]);
}
