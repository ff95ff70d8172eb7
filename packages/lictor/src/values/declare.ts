import { quote, UsageError } from "../base/errors.js";
import { addMethods, isPlainObject } from "../base/objects.js";
import { ALL } from "../filter/condition.js";
import { type BaseScope, ownState, stateOf } from "../scope/base-scope.js";
import { valueRules } from "../scope/writing/value-rules.js";
import { choicesOf } from "./choices.js";
import { type Declaration, declarationOf, misdeclared } from "./declaration.js";
import { methodsOf } from "./methods.js";
import type { Translate } from "./options-type.js";
import { AssignableRules } from "./rules.js";
import { scopeOf } from "./sources.js";
import { validateValues } from "./validate-values.js";

/** Binds every scope of a model to these declarations, all or none, and returns the model with their methods. */
export function declareValues(model: unknown, fields: unknown, options: unknown = {}): BaseScope {
  const state = stateOf(model);
  if (!state || state.grant || state.condition !== ALL) {
    throw new UsageError(
      "Assignable values bind a whole model. Declare them on one, as made by defineModels.",
    );
  }
  if (!isPlainObject(fields) || !isPlainObject(options) || !hasOnlyTranslate(options)) {
    throw new UsageError("assignable() takes { field: { values } }, and optionally { translate }.");
  }
  const { table } = state;
  const translate = options.translate as Translate | undefined;
  const declarations = [...((valueRules.get(table) as AssignableRules | undefined)?.declarations ?? [])];

  class Scope extends ((model as BaseScope).constructor as typeof BaseScope) {}
  for (const [name, declared] of Object.entries(fields)) {
    const declaration = declarationOf(table, name, declared, translate);
    for (const other of declarations) {
      if (other.name === name) misdeclared(declaration, "is declared twice");
      if (other.many === declaration.many)
        misdeclared(declaration, `would have the same methods as ${quote(other.name)}`);
    }
    readFixedValues(declaration);
    const methods = methodsOf(declaration);
    const taken = Object.keys(methods).find((method) => method in Scope.prototype);
    if (taken) misdeclared(declaration, `would replace the method ${taken}`);
    addMethods(Scope, methods);
    declarations.push(declaration);
  }
  addMethods(Scope, {
    validateValues(this: BaseScope, data: unknown, record?: unknown): unknown {
      return validateValues(ownState(this), data, record);
    },
  });
  valueRules.set(table, new AssignableRules(declarations));
  return new Scope(state);
}

function hasOnlyTranslate({ translate, ...others }: Record<string, unknown>): boolean {
  return Object.keys(others).length === 0 && (translate === undefined || typeof translate === "function");
}

/** A mistake in values that depend on no record should stop the program as it starts, not at the first write. */
function readFixedValues(declaration: Declaration): void {
  const { values } = declaration.options;
  if (!values || typeof values === "function") return;
  if (declaration.relation) scopeOf(declaration, values);
  else choicesOf(declaration, values);
}
