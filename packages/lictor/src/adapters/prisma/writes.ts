import type { Row } from "../../base/objects.js";
import { isDate } from "../../base/realms.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import { type CheckedWrite, isIncrement } from "../../scope/writing/shortcuts.js";
import { columnOf } from "../columns/column.js";
import type { Driver } from "../driver.js";
import { findingsByName } from "../findings.js";
import { isAlways, mindsStaleRows, type Prepared, Refusal } from "../shortcuts.js";
import { hasSurprises } from "../sql/catalog.js";
import type { Client, Delegate } from "./client.js";
import { isTransaction } from "./internals.js";
import { nameOf } from "./lock.js";
import { DbNull } from "./nulls.js";
import { isExtended, isInHook } from "./requests.js";
import type { Block } from "./schema.js";

type Writes = Pick<Driver<Client>, "insert" | "update" | "delete" | "shortcuts">;

/** What writes share with reads. */
export interface Queries {
  readonly dialect: "postgres" | "sqlite";
  blockOf(table: Table): Block;
  delegate(client: Client, table: Table): Delegate;
  withWhere<Result>(
    client: Client,
    table: Table,
    where: Predicate,
    run: (model: Delegate, where: Row) => PromiseLike<Result>,
  ): Promise<Result>;
  onlyColumns(table: Table, rows: Row[]): Row[];
  readonly transactionNow: (client: Client) => Client | undefined;
}

function toData(table: Table, row: Row): Row {
  const data: Row = {};
  for (const [name, value] of Object.entries(row)) {
    if (isIncrement(value)) data[name] = { increment: value.by };
    else data[name] = value === null && columnOf(table, name).description.type === "json" ? DbNull : value;
  }
  return data;
}

/** Prisma leaves NULL as it is under an increment. Such a row does not match, and is then added to in memory. */
function withNumbers(table: Table, filter: Row, data: Row): Row {
  const nullable = Object.keys(data).filter(
    (name) => isIncrement(data[name]) && columnOf(table, name).nullable,
  );
  return nullable.length === 0
    ? filter
    : { AND: [filter, ...nullable.map((name) => ({ [name]: { not: null } }))] };
}

/** A key as `update` and `delete` take it. Nothing if Prisma does not know it to be unique, or it holds a time. */
function uniqueWhere({ key: names, keyName, fields }: Block, key: Row | undefined): Row | undefined {
  const given = Object.keys(key ?? {});
  if (!key || Object.values(key).some((value) => isDate(value))) return undefined;
  const isUnique = fields.some(
    ({ name, attributes }) => given.join() === name && (attributes.has("id") || attributes.has("unique")),
  );
  if (isUnique) return key;
  return given.length > 1 && given.length === names.length && names.every((name) => name in key)
    ? { [keyName]: key }
    : undefined;
}

/** The row of a call on one row, or none if its `where` matched none. */
function ifFound(call: PromiseLike<Row>): PromiseLike<Row[]> {
  return call.then(
    (row) => [row],
    (error: unknown) => {
      if ((error as Row | undefined)?.code === "P2025") return [];
      throw error;
    },
  );
}

export function createWrites(queries: Queries): Writes {
  const { dialect, blockOf, delegate, withWhere, onlyColumns, transactionNow } = queries;
  const onlyKey = (table: Table): Row => ({
    select: Object.fromEntries(table.key.map((name) => [name, true])),
  });

  // A write to one row goes through Prisma's call for one row, which is the one that an extension has a hook on.

  async function insert(client: Client, table: Table, rows: readonly Row[], more: Row): Promise<Row[]> {
    const model = delegate(client, table);
    const data = rows.map((row) => toData(table, row));
    const isOne = data.length === 1 && !more.skipDuplicates;
    return onlyColumns(
      table,
      isOne
        ? [await model.create({ data: data[0], ...more })]
        : await model.createManyAndReturn({ data, ...more }),
    );
  }

  const updateOne = (
    client: Client,
    table: Table,
    where: Predicate,
    data: Row,
    unique: Row,
    more?: Row,
  ): Promise<Row[]> =>
    withWhere(client, table, where, (model, filter) =>
      ifFound(
        model.update({
          where: { ...unique, AND: withNumbers(table, filter, data) },
          data: toData(table, data),
          ...more,
        }),
      ),
    );

  const deleteOne = (
    client: Client,
    table: Table,
    where: Predicate,
    unique: Row,
    more?: Row,
  ): Promise<Row[]> =>
    withWhere(client, table, where, (model, filter) =>
      ifFound(model.delete({ where: { ...unique, AND: filter }, ...more })),
    );

  /** A hook on `update` may keep only the key of its `where`, and one on reads may hide the row. So a read comes first. */
  const passesHooks = async (client: Client, table: Table, where: Predicate): Promise<boolean> =>
    !isExtended(client) ||
    withWhere(
      client,
      table,
      where,
      async (model, filter) => (await model.findMany({ where: filter, ...onlyKey(table) })).length > 0,
    );

  const basics: Pick<Writes, "update" | "delete"> = {
    async update(client, table, where, data, key) {
      const unique = uniqueWhere(blockOf(table), key);
      if (unique && !(await passesHooks(client, table, where))) return 0;
      if (unique) return (await updateOne(client, table, where, data, unique, onlyKey(table))).length;
      const many = (model: Delegate, filter: Row): PromiseLike<{ count: number }> =>
        model.updateMany({ where: withNumbers(table, filter, data), data: toData(table, data) });
      return (await withWhere(client, table, where, many)).count;
    },
    async delete(client, table, where, key) {
      const unique = uniqueWhere(blockOf(table), key);
      if (unique) return (await deleteOne(client, table, where, unique, onlyKey(table))).length;
      return (await withWhere(client, table, where, (model, filter) => model.deleteMany({ where: filter })))
        .count;
    },
  };

  const findingsFor = findingsByName();

  /** The one call that does a write, if Prisma has one. */
  function callFor(table: Table, write: CheckedWrite): Prepared<Client>["run"] | undefined {
    const { action, rows, where, key, skipDuplicates } = write;
    const data = rows[0] as Row;
    if (action === "insert") {
      if (skipDuplicates && dialect === "sqlite") return undefined;
      return (on) => insert(on, table, rows, skipDuplicates ? { skipDuplicates } : {});
    }
    if (!key)
      return (on) =>
        action === "delete" ? basics.delete(on, table, where) : basics.update(on, table, where, data);
    const unique = uniqueWhere(blockOf(table), key);
    return (
      unique &&
      ((on) =>
        action === "delete" ? deleteOne(on, table, where, unique) : updateOne(on, table, where, data, unique))
    );
  }

  /** Prisma cannot test the row that it writes. But data that keeps a row in scope does so, unless something else changes it. */
  function prepare(client: Client, table: Table, write: CheckedWrite): Prepared<Client> | undefined {
    const { action, end, exposed } = write;
    // An extension can change the data, and can throw once the statement is done.
    const run = isExtended(client) || !isAlways(exposed) ? undefined : callFor(table, write);
    if (!run) return undefined;
    if (action === "delete" || (isAlways(end) && !mindsStaleRows(dialect, write))) return { run };
    const findings = findingsFor(table.name, action);
    if (findings.latest === "unfit") return undefined;
    if (findings.areTrusted) return { run };
    return {
      async run(on) {
        const name = dialect === "postgres" ? nameOf(on, blockOf(table)) : blockOf(table).storedAs;
        const lookup = hasSurprises(dialect, action, name, {
          triggers: "any",
          generated: true,
          isPartitioned: true,
        });
        const found = await on.$queryRawUnsafe(`select 1 as one where ${lookup}`);
        findings.note(found.length === 0 ? 0 : "unfit");
        if (found.length > 0) throw new Refusal("declined");
        return run(on);
      },
    };
  }

  return {
    ...basics,
    insert: (client, table, rows) => insert(client, table, rows, onlyKey(table)),
    shortcuts: {
      prepare,
      transactionNow,
      isBorrowed: (client) => !isTransaction(client) && isInHook(client),
      hasHooks: (client) => !isTransaction(client) && isExtended(client),
      insertNew:
        dialect === "sqlite"
          ? undefined
          : (client, table, rows) => insert(client, table, rows, { ...onlyKey(table), skipDuplicates: true }),
    },
  };
}
