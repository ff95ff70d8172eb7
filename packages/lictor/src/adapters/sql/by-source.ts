import type { Table } from "../../filter/table.js";
import type { Source } from "./writer.js";

export function remembering<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as Value;
  };
}

/** The same for keys that may come and go. */
export function rememberingWeakly<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => known.get(key) ?? (known.set(key, make(key)).get(key) as Value);
}

/** Makes a fragment that holds only names once for each table and alias, rather than for each statement. */
export function bySource<Value>(
  make: (table: Table, alias: string | undefined) => Value,
): (source: Pick<Source, "table" | "alias">) => Value {
  const made = remembering((table: Table) => remembering((alias: string | undefined) => make(table, alias)));
  return ({ table, alias }) => made(table)(alias);
}
