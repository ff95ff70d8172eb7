import type { ColumnType } from "../adapters/columns/description.js";
import { printable } from "../base/errors.js";
import type { Row } from "../base/objects.js";

/** Runs one statement that has no parameters. */
export type Query = (statement: string) => Promise<Row[]>;

/** A type as Lictor declares it, and as the usual driver loads it, in TypeScript. */
export interface Typing {
  readonly declared: ColumnType;
  readonly loaded: string;
}

export interface FoundColumn extends Typing {
  readonly name: string;
  readonly nullable: boolean;
  /** Whether the database gives it a value when an insert does not, or whatever an insert says. */
  readonly filled: "never" | "byDefault" | "always";
  /** Whether its collation takes different texts for equal, and no query can turn that off. */
  readonly inexact?: boolean;
}

export interface ForeignKey {
  readonly columns: readonly string[];
  /** Only outside the default schema. */
  readonly targetSchema?: string | undefined;
  readonly target: string;
  readonly targetColumns: readonly string[];
}

/** A table or view, under the names that the database has. */
export interface FoundTable {
  /** Only outside the default schema. */
  readonly schema?: string | undefined;
  readonly name: string;
  readonly isView: boolean;
  /** Whether it ignores transactions, as MyISAM does. */
  readonly cannotUndo?: boolean;
  readonly columns: readonly FoundColumn[];
  /** Each list of columns that no two rows share, the primary key first. */
  readonly uniques: readonly (readonly string[])[];
  readonly foreignKeys: readonly ForeignKey[];
}

export function typing(declared: ColumnType, loaded: string): Typing {
  return { declared, loaded };
}

export function enumTyping(values: readonly string[]): Typing {
  if (values.length === 0) return typing({ type: "custom" }, "string");
  return typing({ type: "enum", values }, values.map(literal).join(" | "));
}

/** Text as source code, in which nothing is invisible or can command a terminal. */
export function literal(text: string): string {
  return printable(JSON.stringify(text));
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Map<unknown, Item[]> {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
