import { someModel } from "../catalog/data-layers/index.js";
import {
  DATABASE_NAME,
  DEFINES_MODEL,
  HELD_MODEL_METHOD,
  LIBRARY_NAME,
  MODELS_MODULE,
  MODEL_PACKAGE,
  MODEL_REGISTRY,
  OWN_LAYER,
  OWN_LAYER_MEMBER,
  TABLE_CALLER,
} from "../catalog/data-layers/names.js";
import type { Project } from "../project/project.js";
import { isLocalSpecifier } from "../project/resolve-import.js";
import { declarationOf } from "../syntax/bindings.js";
import { type Node, isFunction, lastName, methodCall, stringValue, unwrapAwait } from "../syntax/nodes.js";
import { CALL } from "../resolve/reference.js";
import { type Trace, trace } from "../resolve/trace.js";
import type { Resemblance } from "./shapes.js";
import type { Use } from "./use.js";

/** A client that the application's own class or object merely imitates. */
function isOwn({ values }: Trace): boolean {
  return values.some((value) => value.type !== "ObjectExpression");
}

function isTableCall({ call, path }: Trace["calls"][number]): boolean {
  return (
    path.length === 0 && TABLE_CALLER.test(lastName(call)) && stringValue(call.arguments[0]) !== undefined
  );
}

/** Whether a call with an ORM's shape is one, although the client cannot be followed to the ORM's package. */
export function isUntracedClient(
  project: Project,
  { receiver }: Use,
  { client, strength }: Resemblance,
): boolean {
  if (OWN_LAYER_MEMBER.test(lastName(receiver)) && receiver.type !== "CallExpression" && receiver !== client)
    return false;
  const found = trace(project, client);
  // `const query = knex("cats")` holds a query that has been started, not a client.
  if (isOwn(found) || found.calls.some(isTableCall)) return false;
  if (found.names.some((name) => DATABASE_NAME.test(name)))
    return (
      strength === "distinct" || !found.constructed || found.names.some((name) => LIBRARY_NAME.test(name))
    );
  return (
    strength === "distinct" &&
    !found.constructed &&
    client.type !== "ThisExpression" &&
    !OWN_LAYER.test(found.names[0] ?? "")
  );
}

/** `app.db.models.Project`: where Sequelize and Mongoose keep their models. */
export function isInRegistry(project: Project, model: Node): boolean {
  const { names, values } = trace(project, model);
  return values.length === 0 && names.some((name) => MODEL_REGISTRY.test(name));
}

function isModelMethod(method: string): boolean {
  return someModel.methods.has(method);
}

/** `req.list.model.findById(id)`: a model that is chosen at run time. */
function isHeldModel(project: Project, { method, receiver }: Use): boolean {
  if (lastName(receiver) !== "model" || receiver.type !== "MemberExpression") return false;
  const { values, origins, ownType } = trace(project, receiver);
  const isQuery = HELD_MODEL_METHOD.test(method) && isModelMethod(method);
  return isQuery && values.length === 0 && !ownType && origins.every(({ path }) => path.includes("("));
}

/** `(Model, req, res) => Model.findOne(…)`: a handler that serves whichever model it is given. */
function isGivenModel({ method, receiver, arguments: [first] }: Use): boolean {
  const model = receiver.type === "NewExpression" && method === "save" ? receiver.callee : receiver;
  const declaration = declarationOf(model);
  const isUntyped = declaration?.kind === "parameter" && !declaration.id.typeAnnotation;
  return (
    isUntyped &&
    /^[A-Z][a-z]/.test(lastName(model)) &&
    isModelMethod(method) &&
    !isFunction(first) &&
    !OWN_LAYER.test(lastName(model))
  );
}

/** `connection.model("Cat", schema)` or `sequelize.define("Cat", columns)`, wherever the connection comes from. */
function isDefinedModel(project: Project, { method, receiver }: Use): boolean {
  if (!isModelMethod(method)) return false;
  return trace(project, receiver).calls.some(({ call, path }) => {
    const [name, schema] = call.arguments;
    const defines = DEFINES_MODEL.has(methodCall(call)?.method ?? "") && stringValue(name) !== undefined;
    // A new record is saved; anything else is asked of the model itself.
    return defines && schema !== undefined && path.join() === (method === "save" ? CALL : "");
  });
}

/** Whether a call is a query on a model whose definition cannot be followed, as in a barrel that loads a folder. */
export function isUntracedModel(project: Project, use: Use): boolean {
  const { method, receiver } = use;
  if (isHeldModel(project, use) || isGivenModel(use) || isDefinedModel(project, use)) return true;
  const isNew =
    method === "save" && trace(project, receiver).names.some((name) => /^[A-Z]\w*\(\)$/.test(name));
  if (
    !isNew &&
    (!/^[A-Z]|Model$/.test(lastName(receiver)) || unwrapAwait(receiver).type === "CallExpression")
  )
    return false;
  if (!isModelMethod(method) && !method.startsWith("find")) return false;
  const found = trace(project, receiver);
  if (
    found.values.length > 0 ||
    found.origins.some(({ source }) => !MODEL_PACKAGE.test(source)) ||
    OWN_LAYER.test(lastName(receiver))
  )
    return false;
  if (isNew && found.names.some((name) => /\(\)\.\w/.test(name))) return false;
  return found.imports.some(({ source, importer }) => {
    const file = project.load(source, importer);
    return (isLocalSpecifier(source) && MODELS_MODULE.test(source)) || file?.mentions(MODEL_PACKAGE);
  });
}

function isConfigured(project: Project, node: Node): boolean {
  const { clients } = project.settings;
  const { names, imports } = trace(project, node);
  const isNamed = (name: string): boolean => clients.has(name) || clients.has(name.replace(/^this\./, ""));
  return (
    names.some((name) => isNamed(name.replace(/\(\)$/, ""))) ||
    imports.some(({ source, path }) => path.length <= 1 && clients.has(source))
  );
}

/** Whether a call is made on something that `settings.lictor.clients` names, or on a part of it. */
export function isConfiguredClient(project: Project, { callee }: Use): boolean {
  if (project.settings.clients.size === 0) return false;
  let part: Node = callee;
  for (; part.type === "MemberExpression"; part = unwrapAwait(part.object)) {
    if (isConfigured(project, part)) return true;
  }
  // A chain that starts with a call is reported on that call.
  return part.type !== "CallExpression" && isConfigured(project, part);
}
