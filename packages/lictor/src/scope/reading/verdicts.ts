import { UndecidableError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { clausesOf, columnsRead, type Condition } from "../../filter/condition.js";
import { isInstance, isSameValue, type Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { type Authority } from "../authority.js";
import type { Verdicts } from "../base-scope.js";
import { now, writtenSince } from "../writing/journal.js";
import { acceptColumns, columnOf, fingerprinter } from "../keys.js";
import { matchesByKey } from "./lookup.js";

function hasRaw(condition: Condition): boolean {
  return clausesOf(condition).some(
    (clause) => clause.kind === "raw" || (clause.kind === "related" && hasRaw(clause.operand)),
  );
}

function tablesCrossed(condition: Condition): Table[] {
  return clausesOf(condition).flatMap((clause) =>
    clause.kind === "related" ? [clause.relation.target, ...tablesCrossed(clause.operand)] : [],
  );
}

/** Verdicts that the database gives, each good only for a record that still looks as it did when it was asked about. */
export function storedVerdicts(
  table: Table,
  authority: Authority | undefined,
  adapter: Adapter,
  condition: Condition,
): Verdicts {
  const named = new Set([...table.key, ...columnsRead(condition)]);
  const readsAnything = clausesOf(condition).some((clause) => clause.kind === "raw");
  const columns = [...(readsAnything ? (table.columns?.keys() ?? named) : named)];
  // An instance of the application's own class may not be comparable, and must not deny every record.
  const counts = (name: string, value: unknown): boolean =>
    named.has(name) || columnOf(table, name).canonical !== undefined || !isInstance(value);
  const spell = fingerprinter(table, columns);
  const looksOf = readsAnything
    ? (record: Row): string =>
        spell(
          pick(
            record,
            columns.filter((name) => counts(name, record[name])),
          ),
        )
    : spell;
  const keyOf = fingerprinter(table, table.key);
  const reads = { crossed: [...new Set(tablesCrossed(condition))], anyOther: hasRaw(condition) };
  const known = new Map<string, { readonly verdict: boolean; readonly key: string; readonly at: number }>();

  // The database spoke of the stored row. Its yes does not carry over to a record that was edited where the rule looks.
  const agrees = (record: Row, stored: Row): boolean =>
    columns.every((name) => {
      const column = columnOf(table, name);
      const value = record[name];
      if (value === undefined || !counts(name, value)) return true;
      return (
        isSameValue(column, value, stored[name]) ||
        isSameValue(column, value && column.accept(value), stored[name])
      );
    });

  return {
    async load(records) {
      const asked = records.map((record) => {
        const key = acceptColumns(table, table.key, record);
        if (key) return { key, record: { ...pick(record, columns), ...key }, looks: looksOf(record) };
        throw new UndecidableError(
          `Only the database can decide this ${table.name}, and it has no valid ${table.key.join(" and ")} to ask by.`,
        );
      });
      const keys = asked.map(({ key }) => key);
      // Before the query, so that a write that ends while it runs counts as later.
      const at = now();
      const matchesOf = await matchesByKey(adapter, table, keys, condition, columns);
      for (const { record, looks } of asked) {
        const verdict = matchesOf(record).some((stored) => agrees(record, stored));
        known.set(looks, { verdict, key: keyOf(record), at });
      }
    },
    get(record) {
      const entry = known.get(looksOf(record));
      return entry && !writtenSince(entry.at, authority, table, entry.key, record, reads)
        ? entry.verdict
        : undefined;
    },
  };
}

/** Reads by name, since an ORM's entity may keep its columns behind getters that a spread would miss. */
function pick(record: Row, names: readonly string[]): Row {
  return Object.fromEntries(names.map((name) => [name, record[name]]));
}
