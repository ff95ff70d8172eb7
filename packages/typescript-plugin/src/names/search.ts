import type * as TS from "typescript";
import { ts } from "../host.js";
import { alternatives, textOf } from "../project.js";
import { callAround, calleeName, isNameNode, type NameNode, receiverOf } from "../syntax.js";
import { setOfCall, setOfPower } from "./find-set.js";
import { type Mention, mentionAt, setOfString } from "./mention.js";
import { type Definition, isSame, type PowerSet } from "./power-set.js";
import { allFields, isDerivedFrom } from "./values.js";
import { adjectiveOf, capitalize, crudNames, singular, stemOf, uncapitalize } from "./words.js";

/** A place that depends on a definition's name without spelling it. */
export interface Dependent {
  readonly node: TS.Node;
  /** Completes "...because": "it is found by the name of the model Note". */
  readonly reason: string;
}

const BY_MODEL = ["$for", "$has", "$require", "$includes", "$requireItem", "for", "has", "includes"];

function spellings({ name, set }: Definition): string[] {
  const stems = [stemOf(name), singular(set.project, name) ?? name.replace(/s$/, "")];
  return stems.flatMap((stem) => [stem, `${stem}?`, `${stem}!`]);
}

function mentionsSpelt({ project }: PowerSet, words: readonly string[]): Mention[] {
  return project
    .search(words, (node): node is NameNode => isNameNode(node) && words.includes(node.text))
    .flatMap((node) => mentionAt(project, node) ?? []);
}

/** Every place that spells a name of this definition. */
export function mentionsOf(definition: Definition): Mention[] {
  return mentionsSpelt(definition.set, spellings(definition)).filter((mention) =>
    isSame(mention.definition, definition),
  );
}

/** The `crud: "notes"` options that stand for this definition, as they do for `notes` and `updatableNotes`. */
export function crudMentionsOf(definition: Definition): Mention[] {
  const { name, set } = definition;
  const base = uncapitalize(name.slice(adjectiveOf(name)?.length));
  return mentionsSpelt(set, [base]).filter((mention) => {
    const reached =
      mention.form === "crud" && crudNames(base).includes(name) && mention.definition.set.named(name);
    return reached && isSame(reached, definition);
  });
}

/** The places that reach this definition through a model: `$for(Note)`, `include("notes")`, `through: "power"`. */
export function dependentsOf(definition: Definition): Dependent[] {
  const { name, set } = definition;
  const { project } = set;
  const { checker } = project;
  const names = [stemOf(name), singular(project, name)];
  const typeOfScope = (node: TS.Node | undefined): TS.Type | undefined =>
    node && project.marked(checker.getTypeAtLocation(node), "scope", "type");
  const found: Dependent[] = [];

  for (const call of project.search(["$", ".for", ".has", ".include"], ts.isCallExpression)) {
    const callee = calleeName(call) ?? "";
    const [first, second] = call.arguments;
    if (first && BY_MODEL.includes(callee)) {
      const model = textOf(project.member(typeOfScope(first), "name"));
      if (!model) continue;
      const adjective = second && textOf(checker.getTypeAtLocation(second));
      const one = adjective ? adjective + capitalize(model) : uncapitalize(model);
      const reached = names.includes(one) && setOfCall(project, call)?.named(name);
      if (reached && isSame(reached, definition))
        found.push({ node: first, reason: `${callee} finds it by the name of the model ${model}` });
    } else if (callee === "include" && first && ts.isStringLiteralLike(first)) {
      const type = typeOfScope(receiverOf(call));
      const owner = textOf(project.member(type, "name")) ?? "";
      const model = textOf(project.member(type, "schema", owner, "relations", first.text, "model"));
      if (model && names.includes(uncapitalize(model)))
        found.push({ node: first, reason: `include finds it by the name of the model ${model}` });
    }
  }
  for (const { key, model, throughPower } of allFields(project)) {
    const prefix = `assignable${capitalize(model)}`;
    if (
      throughPower &&
      name.startsWith(prefix) &&
      isDerivedFrom(project, key.text, name.slice(prefix.length))
    )
      found.push({ node: key, reason: `the field ${key.text} finds its values under this name` });
  }
  return found;
}

/** The places that are handed one of this definition's names in a variable. This checks most of the program. */
export function indirectUsesOf(definition: Definition): Dependent[] {
  const { name, set } = definition;
  const { project } = set;
  const { checker } = project;
  const words = spellings(definition);
  const written = project
    .search(words, ts.isStringLiteralLike)
    .filter((node) => words.includes(node.text) && !mentionAt(project, node));
  if (written.length === 0) return [];

  const isIndex = (node: TS.Node): node is TS.Node & { parent: TS.ElementAccessExpression } =>
    ts.isElementAccessExpression(node.parent) && node.parent.argumentExpression === node;
  const isPassed = (node: TS.Node): node is TS.Expression =>
    (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) &&
    !(ts.isPropertyAssignment(node.parent) && node.parent.name === node) &&
    (isIndex(node) || callAround(node) !== undefined);
  return project.search([""], isPassed).flatMap((node) => {
    const held = alternatives(checker.getTypeAtLocation(node)).map(textOf);
    if (!written.some(({ text }) => held.includes(text))) return [];
    const user = isIndex(node)
      ? setOfPower(project, checker.getTypeAtLocation(node.parent.expression))
      : setOfString(project, node);
    const reached = user?.named(name);
    return reached && isSame(reached, definition)
      ? { node, reason: `${node.getText()} holds its name as text` }
      : [];
  });
}
