import type { DataLayer } from "../catalog/data-layers/data-layer.js";
import { TAKES_MODEL } from "../catalog/data-layers/names.js";
import type { Project } from "../project/project.js";
import { constantString, trace } from "../resolve/trace.js";
import { findModel } from "../schema/index.js";
import type { Model } from "../schema/model.js";
import { declarationOf } from "../syntax/bindings.js";
import { type Node, isClass, lastName, parameterName, stringValue, unwrapAwait } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { withoutScopes } from "./use.js";

/** `"notes as n"` and `"public.notes n"` give the table and its alias. */
export function splitAlias(text: string): [table: string, alias: string | undefined] {
  const [table = "", ...rest] = text.trim().split(/\s+/);
  return [table.slice(table.lastIndexOf(".") + 1), rest.at(-1)];
}

/** `Note`, for something that is declared to be a `Repository<Note>`. */
function typeArgumentOf(node: Node): string | undefined {
  let owner: Node | undefined = node;
  while (owner && !isClass(owner)) owner = owner.parent;
  if (node.type === "ThisExpression") return firstTypeName(owner?.superTypeArguments) ?? owner?.id?.name;
  const declared =
    node.type === "MemberExpression" && node.object.type === "ThisExpression"
      ? owner?.body.body
          .flatMap((member): Node[] => (member.type === "MethodDefinition" ? member.value.params : [member]))
          .map((item) => (item.type === "TSParameterProperty" ? item.parameter : item))
          .find(
            (item) => parameterName(item.type === "PropertyDefinition" ? item.key : item) === lastName(node),
          )
      : declarationOf(node)?.id;
  const annotation =
    declared?.type === "Identifier" || declared?.type === "PropertyDefinition"
      ? declared.typeAnnotation
      : undefined;
  const type = annotation?.typeAnnotation;
  return type?.type === "TSTypeReference" ? firstTypeName(type.typeArguments) : undefined;
}

function firstTypeName(list: { params: Node[] } | null | undefined): string | undefined {
  const [first] = list?.params ?? [];
  return first?.type === "TSTypeReference" && first.typeName.type === "Identifier"
    ? first.typeName.name
    : undefined;
}

/** The names that an expression may give a model by, the surest first. */
function* namesOf(project: Project, written: Node): Generator<string | undefined> {
  const node = withoutScopes(unwrapAwait(written));
  if (node.type === "NewExpression") return yield* namesOf(project, node.callee);
  const text = stringValue(node) ?? constantString(project, node);
  if (text !== undefined) return yield splitAlias(text)[0];
  const { calls, names, values } = trace(project, node);
  for (const { call, path } of calls) {
    const [first] = call.arguments;
    if (!first || path.length > 0 || !TAKES_MODEL.test(lastName(call))) continue;
    // `InjectModel(Note.name)`
    const named = first.type === "MemberExpression" && lastName(first) === "name" ? first.object : first;
    yield constantString(project, named) ?? lastName(named);
    yield firstTypeName(call.typeArguments);
  }
  yield typeArgumentOf(node);
  for (const value of values) if (isClass(value)) yield value.id?.name;
  yield lastName(node);
  for (const name of names) yield /[\w$]+$/.exec(name)?.[0];
}

/** The model that a table, class, repository or name stands for. */
export function modelOf(project: Project, layer: DataLayer, node: Node): Model | undefined {
  for (const name of namesOf(project, node)) {
    const model = name && findModel(project, fileOf(node), layer.schemas, name);
    if (model) return model;
  }
  return undefined;
}
