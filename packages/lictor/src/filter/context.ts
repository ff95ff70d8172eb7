import { isPlainObject } from "../base/objects.js";
import { shared } from "../base/shared.js";
import type { Table } from "./table.js";

/** The arguments of each definition that is now running. They often come straight from a request. */
export const contexts: (readonly unknown[])[] = /* @__PURE__ */ shared("contexts", () => []);

/** Whether an object is such an argument or one of its properties, and so may be `{ not: "" }` in place of a token. */
export function isContext(value: object): boolean {
  for (const args of contexts) {
    for (const given of args)
      if (given === value || (typeof given === "object" && Object.values(given ?? {}).includes(value)))
        return true;
  }
  return false;
}

/** The column names of a model, and of each that its relations lead to. */
function shapesFrom(table: Table): string[][] {
  // A Set's loop also reaches what is added during it.
  const tables = new Set([table]);
  for (const { relations } of tables) for (const { target } of relations.values()) tables.add(target);
  return [...tables].flatMap(({ columns }) => (columns ? [[...columns.keys()]] : []));
}

/**
 * Whether a denial in a filter on `table` may be a token's. Definitions see each other whatever it says, so one has to
 * be handed in to them, and as something other than a record's column.
 */
export function mayBeWithheld(table: Table, denial: null | false): boolean {
  const isDenial = (value: unknown): boolean => value === null || value === denial;
  let shapes: string[][] | undefined;
  // Each value with whether it is inside an instance. That may hold its ORM's whole client, so no second one is opened.
  const found = new Map<unknown, boolean>([[contexts.at(-1) ?? null, false]]);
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
