import { isPlainObject } from "../base/objects.js";
import type { Table } from "./table.js";

/** The column names of a model, and of each that its relations lead to. */
function shapesFrom(table: Table): string[][] {
  // A Set's loop also reaches what is added during it.
  const tables = new Set([table]);
  for (const { relations } of tables) for (const { target } of relations.values()) tables.add(target);
  return [...tables].flatMap(({ columns }) => (columns ? [[...columns.keys()]] : []));
}

/** Whether a context holds this denial as something other than a column of a record that `table` is or leads to. */
export function holdsDenial(context: readonly unknown[], table: Table, denial: null | false): boolean {
  const isDenial = (value: unknown): boolean => value === null || value === denial;
  let shapes: string[][] | undefined;
  // Each value with whether it is inside an instance. That may hold its ORM's whole client, so no second one is opened.
  const found = new Map<unknown, boolean>([[context, false]]);
  for (const [value, isInInstance] of found) {
    if (isDenial(value)) return true;
    if (typeof value !== "object" || !value || ArrayBuffer.isView(value)) continue;
    if (value instanceof Map || value instanceof Set || Array.isArray(value)) {
      for (const member of value.values()) found.set(member, isInInstance);
      continue;
    }
    const isInstance = !isPlainObject(value);
    if (isInstance && isInInstance) continue;
    const columns = (shapes ??= shapesFrom(table))
      .filter((names) => names.every((name) => name in value))
      .flat();
    for (const [name, member] of Object.entries(value))
      if (!columns.includes(name)) found.set(member, isInInstance || isInstance);
  }
  return false;
}
