import type { Column } from "../../filter/table.js";

/**
 * What a column holds, and so which values it takes and whether memory can compare them.
 *
 * @example
 * const state: ColumnType = { type: "enum", values: ["draft", "live"] };
 */
export type ColumnType =
  | { readonly type: "text" | "char"; readonly length?: number }
  | { readonly type: "enum"; readonly values: readonly string[] }
  | {
      readonly type: "integer" | "bigint";
      /** 64 unless given. */
      readonly bits?: number;
      readonly unsigned?: boolean;
      /** Stored in a form that the database cannot order. */
      readonly unordered?: boolean;
      /** MySQL's `YEAR`, which would read 24 as 2024. */
      readonly year?: boolean;
    }
  | { readonly type: "decimal"; readonly as?: "string" | "number" | "bigint" }
  /** A `Date`. `digits` is how many decimals of a second the database keeps: 6 unless given. */
  | { readonly type: "timestamp"; readonly digits?: number }
  | { readonly type: "array"; readonly of: ColumnType }
  /** Only the database compares it. `accept` replaces the default gate, which lets single values through. */
  | {
      readonly type: "custom";
      readonly accept?: (value: unknown) => unknown;
      /** MySQL's `BIT`, which loads as bytes and compares as a number. */
      readonly bit?: boolean;
    }
  | { readonly type: "uuid" | "boolean" | "double" | "float" | "json" | "bytes" }
  /** `date` is a `Date` at midnight UTC. */
  | { readonly type: "date" | "dateString" | "timeString" | "timestampString" };

/**
 * One column, as an adapter describes it.
 *
 * @example
 * const title: ColumnDescription = { type: "text", required: true };
 */
export type ColumnDescription = ColumnType & {
  readonly nullable?: boolean;
  /** Its name in the database, if that differs. Constraint errors use it. */
  readonly storedAs?: string;
  /** An insert must give a value. */
  readonly required?: boolean;
  /** Turns a form that only this ORM's inserts take into the ordinary value. */
  readonly unwrap?: (value: unknown) => unknown;
  /** What the database is sent for an instance of the application's own class. Rows are told apart by it. */
  readonly encode?: (value: object) => unknown;
  /** For JSON: how the ORM loads a stored value, if not always as itself. */
  readonly loads?: (stored: unknown) => unknown;
  /** For JSON: why no filter or assignable value may look inside it. */
  readonly refusesPath?: string;
  /** The database computes it, so no write may. */
  readonly generated?: boolean;
  /** The ORM gives it a new value in every update. */
  readonly setOnUpdate?: boolean;
};

/** The part of a column that follows from its type. */
export type Behaviour = Pick<
  Column,
  "expects" | "operators" | "accept" | "canonical" | "primitive" | "compare"
>;

export interface DescribedColumn extends Column {
  readonly description: ColumnDescription;
}
