import type { Project } from "../project/project.js";
import { EVERYDAY_METHODS } from "../syntax/everyday.js";
import { declarationOf } from "../syntax/bindings.js";
import { lastName, memberName, nextLink, rootOf, unwrap, unwrapAwait, withAwait } from "../syntax/nodes.js";
import { type Origin, trace, traceFrom } from "../resolve/trace.js";
import { drizzle } from "./drizzle.js";
import { BUILDING, knex } from "./knex.js";
import { kysely } from "./kysely.js";
import { lictor } from "./lictor.js";
import { mongoose } from "./mongoose.js";
import type { Use } from "./orm.js";
import { prisma } from "./prisma.js";
import { sequelize } from "./sequelize.js";
import { typeorm } from "./typeorm.js";
import { isConfiguredClient, isInRegistry, isUnseenClient, isUnseenModel } from "./unseen.js";

const ORMS = [drizzle, prisma, kysely, knex, typeorm, sequelize, mongoose, lictor];
const METHODS = new Set(ORMS.flatMap((orm) => [...orm.methods]));
/** Calls that manage a connection and touch no data. */
const HOUSEKEEPING =
  /^\$?(?:connect|disconnect|close|end|on|use|extends|sync|authenticate|commit|rollback|release)$/;

const BUILT_IN = new Set([
  "Array",
  "Buffer",
  "Date",
  "JSON",
  "Math",
  "Number",
  "Object",
  "Promise",
  "Response",
  "String",
]);

function useAt(node: Use["node"]): Use {
  const callee = unwrap(node.type === "CallExpression" ? node.callee : node.tag);
  const chain: string[] = [];
  for (let link = nextLink(node); link && chain.length < 2; link = nextLink(link.call))
    chain.push(link.method);
  const isMethod = callee.type === "MemberExpression";
  return {
    node,
    callee,
    method: isMethod ? (memberName(callee) ?? "") : "",
    receiver: isMethod ? unwrapAwait(callee.object) : callee,
    arguments: node.type === "CallExpression" ? node.arguments : [],
    chain,
  };
}

/** The commonest calls of all, which need no second look. */
function isPlainlyNoQuery(node: Use["node"]): boolean {
  const callee = node.type === "CallExpression" ? node.callee : undefined;
  if (callee?.type !== "MemberExpression" || callee.property.type !== "Identifier") return false;
  return EVERYDAY_METHODS.has(callee.property.name) && !METHODS.has(callee.property.name);
}

/** Rules out most calls before any name is followed, and so before any other file is read. */
function mayQuery({ method, receiver, callee, chain, arguments: [first] }: Use): boolean {
  if (METHODS.has(method)) return true;
  if (receiver.type === "Identifier" && BUILT_IN.has(receiver.name) && !declarationOf(receiver)) return false;
  // Knex is called with a table.
  if (first && (BUILDING.test(chain[0] ?? "") || /knex|db|trx|tx/i.test(lastName(callee)))) return true;
  // Statics and named scopes can have any name.
  const declaration = declarationOf(receiver);
  return (
    method !== "" &&
    (/^[A-Z]|[mM]odel$/.test(lastName(receiver)) ||
      (declaration?.kind === "import" && /model/i.test(declaration.source)))
  );
}

function ormAt(origins: readonly Origin[]): string | undefined {
  return ORMS.find(({ packages, starts }) =>
    origins.some(({ source, path }) => packages.test(source) && starts.test(path)),
  )?.name;
}

/** A call on the builder or the result of a query that was started, and reported, elsewhere. */
function continuesQuery({ source, path }: Origin): boolean {
  const called = Array.from(path.matchAll(/\.([\w$]+)\(/g), ([, method = ""]) => method);
  return ORMS.some(
    ({ packages, methods }) => packages.test(source) && called.some((method) => methods.has(method)),
  );
}

/** `await User.byEmail(email)`: a static of the application's, which is taken to query if it is waited for. */
function isOwnStatic(project: Project, { node, method, receiver }: Use): boolean {
  if (METHODS.has(method) || HOUSEKEEPING.test(method) || !/^[A-Z]/.test(lastName(receiver))) return false;
  const isWaitedFor = withAwait(node).type === "AwaitExpression" || nextLink(node)?.method === "then";
  if (!isWaitedFor || receiver.type === "CallExpression") return false;
  const { origins } = traceFrom(project, { node: receiver, path: ["findOne"] });
  return /^(?:Sequelize|TypeORM)$/.test(ormAt(origins) ?? "") || isInRegistry(project, receiver);
}

function byType(project: Project, { receiver, method, callee }: Use): string | undefined {
  if (!project.types) return undefined;
  const onReceiver = project.types
    .originsOf(receiver)
    .map(({ source, path }) => ({ source, path: `${path}.${method}` }));
  return ormAt([...onReceiver, ...project.types.originsOf(callee).filter(({ source }) => source === "knex")]);
}

/** The name of the ORM that a call starts a query on. */
export function ormOf(project: Project, node: Use["node"]): string | undefined {
  if (project.settings.clients.size === 0 && isPlainlyNoQuery(node)) return undefined;
  const use = useAt(node);
  const configured =
    isConfiguredClient(project, use) && !HOUSEKEEPING.test(use.method) ? "database" : undefined;
  if (!mayQuery(use)) return configured;
  const { origins, values } = trace(project, use.callee);
  const known = ormAt(origins) ?? configured;
  if (known) return known;
  if (isOwnStatic(project, use)) return "model";
  if (values.length > 0) return undefined;
  const typed = byType(project, use);
  if (typed) return typed;
  if (rootOf(use.callee).type === "Super" || origins.some(continuesQuery)) return undefined;
  // Drizzle and Knex share some shapes.
  const candidates = /knex/i.test(lastName(use.receiver)) ? [knex, ...ORMS] : ORMS;
  const guessed = candidates.find((orm) => {
    const shape = orm.shape?.(use);
    return shape && isUnseenClient(project, use, shape);
  });
  return guessed?.name ?? (isUnseenModel(project, use) ? "model" : undefined);
}

export function isDataAccess(project: Project, node: Use["node"]): boolean {
  return ormOf(project, node) !== undefined;
}
