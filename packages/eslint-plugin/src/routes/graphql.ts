import { CONVENTIONS } from "../catalog/conventions.js";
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
import { chain, defineRoute, ownLink } from "./links.js";
import type { Recogniser } from "./route.js";

interface Field {
  method: string;
  name: string;
  node: Node;
  anchor: Node;
  body: Node;
}

const ROOT_TYPE = /^(?:Root)?(Query|Mutation|Subscription)(?:Type|Root)?$/;

function fieldsOf(project: Project, kind: string, node: Node | undefined, depth = 0): Field[] {
  const known = valueOf(project, node);
  const object = isFunction(known) ? valueOf(project, returnedValues(known)[0]) : known;
  if (object?.type !== "ObjectExpression" || depth > 4) return [];
  return object.properties.flatMap((field): Field[] => {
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
    return [
      {
        method: kind.toLowerCase(),
        name: keyName(field) ?? "(computed)",
        node: field.key,
        anchor: field,
        body,
      },
    ];
  });
}

/** A resolver from another file is reported where this file puts it in the map. */
function reportedHere(project: Project, field: Field, place: Node): Field {
  return fileOf(field.node) === project.file ? field : { ...field, node: place, anchor: place };
}

function fieldsIn(project: Project, object: TSESTree.ObjectExpression): Field[] {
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
    return fieldsOf(project, kind, item.value).map((field) => reportedHere(project, field, item));
  });
}

/** The root fields of resolver maps and of `GraphQLObjectType`s. */
export const graphql: Recogniser = (project) => {
  const { file } = project;
  if (!["Query", "Mutation", "Subscription"].some((name) => file.mentions(name))) return [];
  const fields = file.objects.flatMap((object) => fieldsIn(project, object));
  const distinct = new Map(
    fields.map((field) => [`${field.node.range[0]} ${field.method} ${field.name}`, field]),
  );
  return [...distinct.values()].map(({ name, body, ...place }) =>
    defineRoute({
      framework: "graphql",
      ...place,
      nearChains: () => [chain(name, () => [ownLink("handler", body, CONVENTIONS.resolver)])],
    }),
  );
};
