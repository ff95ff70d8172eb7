import type { Issue } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import type { Table } from "../filter/table.js";
import { guardUnfetched } from "../scope/masking/origin.js";

/** Marks a record that came from `select`. Unlike the row's origin, it passes to every spread copy. */
export const PARTIAL = /* @__PURE__ */ Symbol("partial");

/** For an error from one of the application's functions, the column that its record lacked. */
const lacked = new WeakMap<object, string>();

/**
 * Calls a function with a copy of the record, since a power remembers its answers by the identity of their arguments.
 * If it fails, a second call finds out whether it wanted a column that is absent.
 */
export function callWith(table: Table, record: Row, call: (record: Row) => unknown): unknown {
  const copy = { ...record };
  if (PARTIAL in copy) {
    Reflect.deleteProperty(copy, PARTIAL);
    guardUnfetched(table, copy);
    return call(copy);
  }
  try {
    return call(copy);
  } catch (error) {
    const watched = new Proxy(
      { ...record },
      {
        get(row, name: string): unknown {
          if (row[name] === undefined && table.columns?.has(name) && error instanceof Error)
            lacked.set(error, name);
          return row[name];
        },
      },
    );
    try {
      call(watched);
    } catch {
      // The first error is the one to tell.
    }
    throw error;
  }
}

/** A new record that leaves out what its rule needs is the sender's mistake. Any other error is thrown again. */
export function issueOfLack(error: unknown): Issue {
  const field = lacked.get(error as object);
  if (field === undefined) throw error;
  return { field, message: "is required" };
}
