import { type Row, uncapitalize } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import { noTransactions } from "../../scope/writing/shortcuts.js";
import { D1_PARAMETERS } from "../cloudflare.js";
import type { Driver } from "../driver.js";
import { withSavepoint } from "../savepoint.js";
import { BATCH_PARAMETERS } from "../sql/to-sql.js";
import { aggregate } from "./aggregate.js";
import type { Lookup } from "./ancestors.js";
import { type Client, type Delegate, isClient } from "./client.js";
import { currentOf, isTransaction } from "./internals.js";
import { correctAll, hasInexactMatches, type Load } from "./corrections.js";
import { createMatchTrial } from "./match-trial.js";
import { isCitext } from "./describe.js";
import { readLocked } from "./lock.js";
import { toCombined, toSpreadable } from "./own-query.js";
import { pinning } from "./pin.js";
import {
  alone,
  begin,
  delegateOf,
  executeUnextended,
  holdingCommit,
  intercept,
  isExtended,
} from "./requests.js";
import type { Block, Schema } from "./schema.js";
import { hasAncestors, isSettled, settleAncestors, settleTimes } from "./settle.js";
import { fromSingleRows } from "./single-row.js";
import { type Corrections, type Provider, toWhere } from "./where.js";
import { createWrites } from "./writes.js";

function selecting(columns: readonly string[]): Row {
  return { select: Object.fromEntries(columns.map((name) => [name, true])) };
}

/** Leaves out what a client extension computes, since no field rule knows which columns went into it. */
function onlyColumns(table: Table, rows: Row[]): Row[] {
  const present = Reflect.ownKeys(rows[0] ?? {});
  const names = present.filter((name): name is string => table.columns?.has(name as string) === true);
  if (names.length === present.length) return rows;
  return rows.map((found) => {
    const row: Row = {};
    for (const name of names) row[name] = found[name];
    return row;
  });
}

/** Parameters in one of Prisma's queries, less two for paging, and in one batch of keys. */
const SIZES = {
  postgres: { limit: 32_764, maxParameters: BATCH_PARAMETERS },
  sqlite: { limit: 997, maxParameters: 900 },
  d1: { limit: 96, maxParameters: D1_PARAMETERS },
};

export function createDriver(
  dialect: "postgres" | "sqlite",
  schema: Schema,
  blockOf: (table: Table) => Block,
  isD1: boolean,
): Driver<Client> {
  const { limit, maxParameters } = SIZES[isD1 ? "d1" : dialect];
  const provider: Provider = {
    dialect,
    limit,
    isD1,
    isCitext: (table, column) => isCitext(blockOf(table), column),
  };
  const delegate = (client: Client, table: Table): Delegate =>
    delegateOf(client, uncapitalize(blockOf(table).name));

  const tryMatches = createMatchTrial(provider);

  async function withWhere<Result>(
    client: Client,
    table: Table,
    given: Predicate,
    run: (model: Delegate, where: Row) => PromiseLike<Result>,
    isSelect = false,
  ): Promise<Result> {
    const isSqlite = dialect === "sqlite";
    const send = (where: Predicate, corrections?: Corrections): PromiseLike<Result> => {
      // An extension may rewrite one half of a comparison.
      const sent = isSelect && !isSqlite && !isExtended(client) ? fromSingleRows(table, where) : where;
      return run(delegate(client, table), toWhere(provider, table, sent, corrections));
    };
    if (isSettled(given)) return send(given);
    const climbs = hasAncestors(table, given);
    // Corrections hold only for as long as no row changes.
    if (isSqlite && !isTransaction(client) && (climbs || hasInexactMatches(table, given))) {
      return client.$transaction((transaction) => withWhere(transaction, table, given, run));
    }
    const lookup: Lookup = {
      maxParameters,
      isStill: isSqlite,
      mayMissRows: isExtended(client),
      distinct: (owner, part, columns, take) =>
        withWhere(client, owner, part, (model, filter) =>
          owner.key.every((name) => columns.includes(name))
            ? model.findMany({ where: filter, ...selecting(columns), take })
            : model.groupBy({
                where: filter,
                by: columns,
                orderBy: columns.map((name) => ({ [name]: "asc" })),
                take,
              }),
        ),
    };
    const where = await settleTimes(
      lookup,
      table,
      climbs ? await settleAncestors(lookup, table, given) : given,
    );
    const load: Load = (owner, among, like, columns) =>
      withWhere(client, owner, among, (model, filter) =>
        model.findMany({ where: { AND: [filter, like] }, ...selecting(columns) }),
      );
    const corrections = isSqlite ? await correctAll(table, where, load, lookup.mayMissRows) : undefined;
    if (!isSqlite) await tryMatches(table, where, (owner) => delegate(client, owner));
    return send(where, corrections);
  }

  return {
    maxParameters,
    dialect,
    extendedFilters: true,
    settlesClauses: true,
    isConnection: isClient,
    // Waiting here has no deadline, whereas Prisma gives up on a transaction that cannot start within two seconds.
    singleConnection: (client) => currentOf(client) ?? (dialect === "sqlite" ? client : undefined),
    condition: (table, where) => toSpreadable(provider, table, where),
    conditionWith: (table, where, own) => toCombined(provider, table, where, own),
    select(client, table, { where, columns, orderBy, limit, offset, lock }) {
      const args = {
        ...(columns && selecting(columns)),
        ...(orderBy?.length && {
          orderBy: orderBy.map(({ column, direction }) => ({ [column]: direction })),
        }),
        ...(limit !== undefined && { take: limit }),
        ...(offset && { skip: offset }),
      };
      const read = async (): Promise<Row[]> =>
        onlyColumns(
          table,
          await withWhere(
            client,
            table,
            where,
            (model, filter) => model.findMany({ where: filter, ...args }),
            true,
          ),
        );
      return lock && dialect === "postgres"
        ? readLocked(client, schema, blockOf(table), table, read)
        : read();
    },
    count: (client, table, where) =>
      withWhere(client, table, where, (model, filter) => model.count({ where: filter })),
    aggregate: (client, table, asked) =>
      withWhere(client, table, asked.where, (model, filter) => aggregate(model, filter, asked)),
    ...createWrites({ dialect, blockOf, delegate, withWhere, onlyColumns, transactionNow: pinning(schema) }),
    intercept,
    async transaction(client, work) {
      // Some releases would run the statements one by one, and a write that Lictor then refused would stay.
      if (isD1) throw noTransactions();
      if (!isTransaction(client)) return begin(client, work);
      const send = (statement: string): Promise<unknown> => executeUnextended(client, statement);
      return alone(client, () => holdingCommit(client, () => withSavepoint(send, () => work(client))));
    },
  };
}
