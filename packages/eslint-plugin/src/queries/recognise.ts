import type { DataLayer } from "../catalog/data-layers/data-layer.js";
import { DATA_LAYERS, configuredClient, ownStatic, someModel } from "../catalog/data-layers/index.js";
import { KNEX_LINK, knex } from "../catalog/data-layers/knex.js";
import {
  BUILT_IN,
  CALLABLE_CLIENT,
  HOUSEKEEPING,
  INHERITED_STATICS,
  MODEL_NAME,
} from "../catalog/data-layers/names.js";
import { FRAGMENT_PACKAGES, RUNS_SQL, postgresJs, sql } from "../catalog/data-layers/sql-drivers.js";
import { type Project, type Question, remembered } from "../project/project.js";
import { type Origin, trace, traceFrom } from "../resolve/trace.js";
import { declarationOf } from "../syntax/bindings.js";
import { EVERYDAY_METHODS } from "../syntax/everyday.js";
import { type Node, isAwaited, isFunction, lastName, rootOf, withAwait } from "../syntax/nodes.js";
import type { QueryNode } from "./query.js";
import { readsOnlyScopes } from "./scope-tables.js";
import { resemblance } from "./shapes.js";
import { isGivenStatement } from "./sql-text.js";
import { isConfiguredClient, isInRegistry, isUntracedClient, isUntracedModel } from "./untraced-clients.js";
import { type Use, useAt, withoutScopes } from "./use.js";

const METHODS = new Set(DATA_LAYERS.flatMap((layer) => [...layer.methods]));

/** The commonest calls of all, which need no second look. */
function isPlainlyNoQuery(node: QueryNode): boolean {
  const callee = node.type === "CallExpression" ? node.callee : undefined;
  if (callee?.type !== "MemberExpression" || callee.property.type !== "Identifier") return false;
  return EVERYDAY_METHODS.has(callee.property.name) && !METHODS.has(callee.property.name);
}

/** Rules out most calls before any name is followed, and so before any other file is read. */
function mayQuery({ method, receiver, callee, next, arguments: [first] }: Use): boolean {
  if (METHODS.has(method)) return true;
  if (receiver.type === "Identifier" && BUILT_IN.has(receiver.name) && !declarationOf(receiver)) return false;
  // Knex is called with a table.
  if (first && (KNEX_LINK.test(next) || CALLABLE_CLIENT.test(lastName(callee)))) return true;
  // Statics and named scopes can have any name.
  const declaration = declarationOf(receiver);
  const isFromModels = declaration?.kind === "import" && /model/i.test(declaration.source);
  return method !== "" && (MODEL_NAME.test(lastName(withoutScopes(receiver))) || isFromModels);
}

function layerAt(origins: readonly Origin[]): DataLayer | undefined {
  return DATA_LAYERS.find(({ packages, starts }) =>
    origins.some(({ source, path }) => packages.test(source) && starts.test(path)),
  );
}

/** A call on the builder or the result of a query that was started, and reported, elsewhere. */
function continuesQuery({ source, path }: Origin): boolean {
  const called = Array.from(path.matchAll(/\.([\w$]+)\(/g), ([, method = ""]) => method);
  return DATA_LAYERS.some(
    ({ packages, methods }) => packages.test(source) && called.some((method) => methods.has(method)),
  );
}

/** `await User.byEmail(email)`: a static of the application's, which is taken to query if it is waited for. */
function isOwnStatic(
  project: Project,
  { node, method, receiver, next }: Use,
  values: readonly Node[],
): boolean {
  const model = withoutScopes(receiver);
  const isOwn = values.length > 0 || !METHODS.has(method);
  if (!isOwn || HOUSEKEEPING.test(method) || !MODEL_NAME.test(lastName(model))) return false;
  const isAsync = values.some((value) => isFunction(value) && value.async);
  const isWaitedFor =
    withAwait(node).type === "AwaitExpression" || next === "then" || (isAsync && isAwaited(node));
  if (!isWaitedFor || model.type === "CallExpression") return false;
  const inherits = (path: string): boolean =>
    layerAt(traceFrom(project, { node: model, path: [path] }).origins) !== undefined;
  return INHERITED_STATICS.some(inherits) || isInRegistry(project, model);
}

function byType(project: Project, { receiver, method, callee }: Use): DataLayer | undefined {
  if (!project.types) return undefined;
  const onReceiver = project.types
    .originsOf(receiver)
    .map(({ source, path }) => ({ source, path: `${path}.${method}` }));
  return layerAt([
    ...onReceiver,
    ...project.types.originsOf(callee).filter(({ source }) => knex.packages.test(source)),
  ]);
}

/** The driver that runs a statement written out in the call. */
function runnerOfStatement(project: Project, use: Use): DataLayer | undefined {
  const isTemplate = use.node.type === "TaggedTemplateExpression";
  const isRunner = RUNS_SQL.test(lastName(use.callee));
  if (!(isTemplate || isRunner) || !isGivenStatement(project, use.node)) return undefined;
  const { origins } = trace(project, use.callee);
  const isFragment = origins.some(({ source }) => FRAGMENT_PACKAGES.test(source));
  return layerAt(origins) ?? (isRunner && !isFragment ? sql : undefined);
}

function recognise(project: Project, use: Use): DataLayer | undefined {
  const configured =
    isConfiguredClient(project, use) && !HOUSEKEEPING.test(use.method) ? configuredClient : undefined;
  if (!mayQuery(use)) return runnerOfStatement(project, use) ?? configured;
  const { origins, values } = trace(project, use.callee);
  const known = layerAt(origins);
  // Called as a function, the client of postgres.js only builds a list of values.
  if (known)
    return known === postgresJs && !known.methods.has(use.method) ? runnerOfStatement(project, use) : known;
  if (isOwnStatic(project, use, values)) return configured ?? ownStatic;
  if (values.length > 0) return runnerOfStatement(project, use) ?? configured;
  const typed = byType(project, use);
  if (typed) return typed;
  if (rootOf(use.callee).type === "Super" || origins.some(continuesQuery)) return configured;
  // Drizzle and Knex share some shapes.
  const candidates = /knex/i.test(lastName(use.receiver)) ? [knex, ...DATA_LAYERS] : DATA_LAYERS;
  const guessed = candidates.find((layer) => {
    const found = resemblance(layer, use);
    return found && (configured || isUntracedClient(project, use, found));
  });
  return (
    guessed ??
    runnerOfStatement(project, use) ??
    configured ??
    (isUntracedModel(project, use) ? someModel : undefined)
  );
}

const remember: Question<QueryNode, DataLayer | undefined> = remembered(undefined, (project, node) => {
  const layer = recognise(project, useAt(node));
  return layer && readsOnlyScopes(project, layer, node) ? undefined : layer;
});

/** The library that a call starts a query on. */
export function layerOf(project: Project, node: QueryNode): DataLayer | undefined {
  return project.settings.clients.size === 0 && isPlainlyNoQuery(node) ? undefined : remember(project, node);
}
