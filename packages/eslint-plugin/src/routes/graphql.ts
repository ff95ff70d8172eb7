import type { Project } from "../project/project.js";
import { returnedValues } from "../syntax/functions.js";
import {
  type Node,
  type TSESTree,
  isFunction,
  keyName,
  lastName,
  propertyValue,
  stringValue,
  withWrappers,
} from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { valueOf } from "../resolve/trace.js";
import type { Handler, Recogniser } from "./route.js";

const ROOT_TYPE = /^(?:Root)?(Query|Mutation|Subscription)(?:Type|Root)?$/;

function fieldsOf(project: Project, kind: string, node: Node | undefined, depth = 0): Handler[] {
  const known = valueOf(project, node);
  const object = isFunction(known) ? valueOf(project, returnedValues(known)[0]) : known;
  if (object?.type !== "ObjectExpression" || depth > 4) return [];
  return object.properties.flatMap((field): Handler[] => {
    if (field.type === "SpreadElement") {
      return fieldsOf(project, kind, field.argument, depth + 1).map((item) =>
        reportedHere(project, item, field),
      );
    }
    const value = valueOf(project, field.value);
    const isConfig = value?.type === "ObjectExpression";
    // A subscription starts in `subscribe`: a check in `resolve` comes too late.
    const body = isConfig
      ? (propertyValue(value, "subscribe") ?? propertyValue(value, "resolve"))
      : field.value;
    if (!body || (value && !isConfig && !isFunction(value))) return [];
    const name = `${kind.toLowerCase()} ${keyName(field) ?? "(computed)"}`;
    return [{ framework: "graphql", name, node: field.key, anchor: field, body, gates: [] }];
  });
}

/** A resolver from another file is reported where this file puts it in the map. */
function reportedHere(project: Project, handler: Handler, place: Node): Handler {
  return fileOf(handler.node) === project.file ? handler : { ...handler, node: place, anchor: place };
}

function handlersIn(project: Project, object: TSESTree.ObjectExpression): Handler[] {
  const holder = withWrappers(object).parent;
  if (holder?.type === "NewExpression" && lastName(holder) === "GraphQLObjectType") {
    const kind = ROOT_TYPE.exec(stringValue(propertyValue(object, "name")) ?? "")?.[1];
    const fields = propertyValue(object, "fields");
    return kind && fields
      ? fieldsOf(project, kind, fields).map((item) => reportedHere(project, item, fields))
      : [];
  }
  if (holder?.type === "VariableDeclarator" && holder.id.typeAnnotation) {
    const type = project.file.textOf(holder.id.typeAnnotation);
    const kind =
      /^:\s*(?:(Query|Mutation|Subscription)Resolvers(?:<.*>)?|Resolvers\[.(Query|Mutation|Subscription).\])$/.exec(
        type,
      );
    if (kind) return fieldsOf(project, kind[1] ?? kind[2] ?? "", object);
  }
  // Apollo Client keys its cache policies by type name too, and a shield its rules.
  if (holder?.type === "Property" && keyName(holder) === "typePolicies") return [];
  if (holder?.type === "CallExpression" && lastName(holder) === "shield") return [];
  return object.properties.flatMap((item) => {
    const kind =
      item.type === "Property" && /^(?:Query|Mutation|Subscription)$/.exec(keyName(item) ?? "")?.[0];
    if (!kind || isFunction(valueOf(project, item.value))) return [];
    return fieldsOf(project, kind, item.value).map((handler) => reportedHere(project, handler, item));
  });
}

/** The root fields of resolver maps and of `GraphQLObjectType`s. */
export const graphql: Recogniser = (project) => {
  const { file } = project;
  if (!["Query", "Mutation", "Subscription"].some((name) => file.mentions(name))) return [];
  const handlers = file.objects.flatMap((object) => handlersIn(project, object));
  return [
    ...new Map(handlers.map((handler) => [`${handler.node.range[0]} ${handler.name}`, handler])).values(),
  ];
};
