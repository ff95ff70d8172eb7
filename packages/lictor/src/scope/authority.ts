import type { Row } from "../base/objects.js";
import type { Condition } from "../filter/condition.js";
import type { Table } from "../filter/table.js";
import type { ScopeState, Write } from "./state.js";

/** What can be done to a field. */
export type FieldAction = "view" | "create" | "update";

/** The part of Standard Schema (https://standardschema.dev) that Lictor calls. */
export interface StandardSchema {
  readonly "~standard": {
    readonly validate: (value: unknown) => ValidationResult | Promise<ValidationResult>;
  };
}

export interface ValidationResult {
  readonly value?: unknown;
  readonly issues?: readonly { readonly message: string }[] | undefined;
}

/** A field policy, reduced to the questions that reads and writes ask of it. */
export interface FieldRules {
  /** On which rows the action is allowed. Columns under the same lines of a policy share one object. */
  when(action: FieldAction, column: string): Condition;
  /** A model whose power was denied, perhaps by a token, where that makes the policy allow more. */
  readonly widenedBy?: Table | undefined;
  /** The columns that the policy lists by name. */
  named(): readonly string[];
  fixed(action: FieldAction): Row;
  validators(action: FieldAction): readonly (readonly [column: string, schema: StandardSchema])[];
}

/** One user's power, as the layers below it see it. */
export interface Authority {
  /** `undefined` when the power has no policy for the model, which leaves every field open. */
  fieldRules(table: Table): FieldRules | undefined;
  /** The model's own power (`notes`, or `updatableNotes` for "update"): `null` if denied, `undefined` if there is none. */
  scopeFor(table: Table, write?: Write): ScopeState | null | undefined;
  /** Whether that power exists, and a token keeps it back. */
  withholds(table: Table, write?: Write): boolean;
  /** Present on a power that a token has narrowed. */
  readonly allows?: unknown;
  /** Whether a written foreign key must lead to a row in the read power that `definedFor` gives. */
  readonly checksReferences?: boolean;
  /** `scopeFor` as the definition has it, whatever a token keeps back. It is for rules to read, never to hand out. */
  definedFor(table: Table, write?: Write): ScopeState | null | undefined;
  defines(power: string): boolean;
  takesContext(power: string): boolean;
  /** What the application would get from calling the named power. One that takes no context is given none. */
  value(power: string, context: readonly unknown[]): unknown;
  /** What the named hand-written check says about a record. */
  passes(check: string, record: Row): boolean;
  /** Adds to the decision log. */
  report(power: string, granted: boolean, table?: Table, record?: Row): void;
}
