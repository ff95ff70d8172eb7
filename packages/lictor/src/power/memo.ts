import type { FieldRules } from "../scope/authority.js";
import type { Verdicts } from "../scope/base-scope.js";
import type { Loans } from "../scope/masking/lending.js";

/** What is remembered about one definition for one list of arguments. */
export class Cell {
  status: "new" | "running" | "done" = "new";
  /** The result as written, which is what `this.notes()` gives. */
  written: unknown = undefined;
  /** The whole rows that it may hold. */
  loans: Loans | undefined = undefined;
  /** The result as the application gets it, once it has asked. */
  given: unknown = undefined;
  check: ((item: unknown) => boolean) | undefined = undefined;
  verdicts: Verdicts | undefined = undefined;
  rules: FieldRules | undefined = undefined;
  #primitives: Map<unknown, Cell> | undefined;
  /** Weak, so that a long-lived power does not keep every record it was asked about. */
  #objects: WeakMap<object, Cell> | undefined;

  /** The cell for these arguments followed by one more. */
  next(argument: unknown): Cell {
    const cells = (
      Object(argument) === argument ? (this.#objects ??= new WeakMap()) : (this.#primitives ??= new Map())
    ) as Map<unknown, Cell>;
    let cell = cells.get(argument);
    if (!cell) cells.set(argument, (cell = new Cell()));
    return cell;
  }
}
