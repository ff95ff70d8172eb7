import type { Empty, Refuse } from "../base/mistake.js";
import type { ModelType, TableOf } from "../filter/model-type.js";
import type { AddedMethods } from "../scope/scope-type.js";
import type { Write } from "../scope/state.js";
import type { ValueMethods } from "../values/methods-type.js";
import type { DeclarationMistakes, Declarations, Translate } from "../values/options-type.js";
import type { Model } from "./model-type.js";

type Declaring<Type extends ModelType, Declared> = ModelType<
  Type["name"],
  Type["schema"],
  Type["methods"] & ValueMethods<ModelType<Type["name"], Type["schema"]>, Declared>
>;

/**
 * What `assignable` returns: the model, with the methods that the declarations derive.
 *
 * @example
 * Note.assignable({ state: { values: ["draft", "live"] } }).humanizedState(note);
 */
export type WithValues<Type extends ModelType, Declared> = Model<Declaring<Type, Declared>> &
  AddedMethods<Declaring<Type, Declared>, Write, never, Empty>;

/** Declarations as they were written, or a mistake that names what is wrong with them. */
export type CheckedDeclarations<Type extends ModelType, Declared> = [Type] extends [unknown]
  ? NoInfer<Refuse<DeclarationMistakes<Type, Declared>>> & Declared
  : never;

export interface AssignableMethods<Type extends ModelType> {
  /**
   * Declares which values fields may take. From then on they bind every scope of this model. The model that is
   * returned also has the derived methods. For a database-free model, use the function `assignable`.
   *
   * @example
   * const Draft = Note.assignable({ state: { values: ["draft", "live"], default: "draft" } });
   * Draft.humanizedStates(note);
   */
  assignable<const Declared extends Declarations<Type>>(
    this: Refuse<
      TableOf<Type>["orm"] extends undefined
        ? 'This model has no database. Import { assignable } from "lictor", and write assignable(model, fields)'
        : never
    >,
    fields: CheckedDeclarations<Type, Declared>,
    options?: { readonly translate?: Translate },
  ): WithValues<Type, Declared>;
}
