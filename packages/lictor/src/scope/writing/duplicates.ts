import { InvalidError, LictorError, UsageError } from "../../base/errors.js";
import { isPlainObject, type Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";

const DEADLOCKS = /^(40P01|40001|ER_LOCK_DEADLOCK|P2034)$/;
const MAX_ATTEMPTS = 8;

/** Reads the options of `create`. Anything but an object is ignored, such as the index that `map` passes. */
export function skipsDuplicates(options: unknown, many: boolean): boolean {
  if (!isPlainObject(options)) return false;
  const { skipDuplicates = false, ...others } = options;
  if (typeof skipDuplicates !== "boolean" || Object.keys(others).length > 0)
    throw new UsageError("The only option of create() is { skipDuplicates: true }.");
  if (skipDuplicates && !many)
    throw new UsageError("skipDuplicates takes a list of rows, and gives those that were created.");
  return skipDuplicates;
}

/** Whether a unique index refused a write. */
export function isDuplicate(error: unknown): boolean {
  return (
    error instanceof InvalidError && error.issues.some(({ message }) => message.endsWith("is already taken"))
  );
}

/** Writers of the same new keys can wait for each other. The database then undoes one, which can simply start again. */
export async function retryingDeadlocks<Result>(
  adapter: Adapter,
  write: () => Promise<Result>,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await write();
    } catch (error) {
      const code = error instanceof LictorError && (error.cause as { code?: string } | undefined)?.code;
      // In a transaction, the deadlock may have undone more than this write.
      const isAlone = adapter.shortcuts?.isNested() === false;
      if (!isAlone || !DEADLOCKS.test(code || "") || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}

/** Inserts the rows that no unique index refuses, and gives their keys. With `paired`, a skipped row leaves a gap. */
export async function insertNew(
  adapter: Adapter,
  table: Table,
  rows: readonly Row[],
  paired: boolean,
): Promise<(Row | undefined)[]> {
  const { shortcuts } = adapter;
  if (shortcuts && !paired) return shortcuts.insertNew(table, rows);
  const keys: (Row | undefined)[] = [];
  for (const row of rows) {
    const inserted =
      shortcuts?.insertNew(table, [row]) ??
      unlessDuplicate(adapter.transaction((inner) => inner.insert(table, [row])));
    keys.push((await inserted)[0]);
  }
  return keys;
}

export function unlessDuplicate(insert: Promise<Row[]>): Promise<Row[]> {
  return insert.catch((error: unknown) => {
    if (isDuplicate(error)) return [];
    throw error;
  });
}
