import type { Row } from "../base/objects.js";
import type { Condition } from "./condition.js";
import type { Parsing, Some } from "./parse.js";
import type { Column, Relation, Table } from "./table.js";

/** The filters that only a stored model has. They hang off its table, so that a browser bundle leaves them out. */
export interface Grammar {
  /** Whether the model's adapter translates extensions. */
  readonly isTranslated: boolean;
  /** Throws unless the model's adapter can translate this operator. */
  require(table: Table, operator: string): void;
  /** `has` and `hasSome`. Nothing for any other operator. */
  membership(table: Table, column: Column, operator: string, value: unknown): Condition | undefined;
  /** One of `all`, an object of operators that has a `path`. */
  path(table: Table, column: Column, operator: string, all: Row, parsing: Parsing): Condition;
  /** Nothing unless the relation's operand speaks of ancestors. */
  ancestors(
    table: Table,
    relation: Relation,
    value: unknown,
    parsing: Parsing,
    some: Some,
  ): Condition | undefined;
}

const KEY = Symbol.for("lictor.grammar");

export function grammarOf(table: Table): Grammar | undefined {
  return (table as { [KEY]?: Grammar })[KEY];
}

export function setGrammar(table: Table, grammar: Grammar): void {
  Reflect.defineProperty(table, KEY, { value: grammar, configurable: true });
}
