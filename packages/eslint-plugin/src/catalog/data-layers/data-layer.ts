import type { SchemaKind } from "../schemas.js";

export type Operation = "read" | "create" | "update" | "delete" | "transaction" | "unknown";

/** A place among a call's arguments: `"0"` is the first, and `"1.where"` is the `where` of the second. */
export type Slot = `${number}` | `${number}.${string}`;

/** What one call of a query says about it. The calls of a chain add up. */
export interface Meaning {
  operation?: Operation;
  /** Names the model. */
  table?: Slot;
  /** Names a model that is joined. The arguments after it are conditions. */
  joins?: Slot;
  /** Holds a condition: an object keyed by columns, or calls of operators. */
  filter?: Slot;
  /** Holds a primary key. */
  key?: Slot;
  /** Holds options with conditions on the related rows that are loaded too. */
  includes?: Slot;
  /** Holds a row that was loaded earlier. */
  row?: Slot;
  data?: readonly Slot[];
  /** The arguments are a column and a value, a condition, or SQL text and its parameters. */
  compares?: "equal" | "loose";
  /** Whether the conditions before it are no longer required. */
  widens?: true;
  /** The arguments are a column and its new value, or an object of them. */
  assigns?: true;
  /** The arguments are a statement and its parameters. */
  sql?: true;
  /** Every argument is a parameter of the statement. */
  binds?: true;
  result?: "row" | "rows" | "count";
  throwsIfNone?: true;
}

/** A way of calling that tells the library where the client cannot be followed to its package. */
export interface Shape {
  /** Unset, it is the client itself that is called. */
  methods?: ReadonlySet<string>;
  /** Matches the receiver as it is spelt, such as `this.db.collection()`. */
  receiver?: RegExp;
  /** Matches the next method of the chain, or the empty text where there is none. */
  next?: RegExp;
  argument?: "any" | "text" | "notText" | "table" | "template";
  /** How many members or calls lie between the client and the method. */
  depth?: number;
  /** `"distinct"`: hardly anything else is called this way. `"plausible"`: only on something named like a database. */
  strength: "distinct" | "plausible";
}

export interface DataLayer {
  name: string;
  packages: RegExp;
  /** The methods that start a query. */
  methods: ReadonlySet<string>;
  /** Matches the path from the package's export to such a method, such as `drizzle().select`. */
  starts: RegExp;
  shapes: readonly Shape[];
  /** Where its models are described, best first. */
  schemas: readonly SchemaKind[];
  /** Whether the receiver stands for the model, as in `prisma.note` and `Note`. */
  receiverIsModel?: ReadonlySet<string> | true;
  /** Whether the model may come before a method's own arguments: `manager.find(Note, options)`. */
  modelMayLead?: true;
  /** Whether a query can be kept in a variable and built further. */
  builds?: true;
  calls: ReadonlyMap<string, Meaning>;
  /** The methods of a loaded row. */
  rowCalls?: ReadonlyMap<string, Meaning>;
}

export function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** A table whose keys are lists of methods. */
export function meanings(table: Record<string, Meaning>): ReadonlyMap<string, Meaning> {
  return new Map(
    Object.entries(table).flatMap(([list, meaning]) =>
      Array.from(words(list), (name) => [name, meaning] as const),
    ),
  );
}

/** A set of names as a part of a regular expression. */
export function anyOf(names: Iterable<string>): string {
  return `(?:${[...names].join("|").replaceAll("$", "\\$")})`;
}

/** A regular expression from readable parts: `()` and `(callback)` stand for themselves, and it must match in full. */
export function pathPattern(...alternatives: string[]): RegExp {
  const source = alternatives.join("|").replaceAll("()", "\\(\\)").replaceAll("(callback)", "\\(callback\\)");
  return new RegExp(`^(?:${source})$`);
}
