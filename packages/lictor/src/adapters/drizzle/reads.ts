import { asc, type Column, count, desc, max, min, type SQL, sql, type SQLWrapper } from "drizzle-orm";
import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import { extraName, type Selection } from "../../scope/adapter.js";
import type { Predicate } from "../../scope/predicate.js";
import { columnOf } from "../columns/column.js";
import type { Driver } from "../driver.js";
import { grouping, totalAs, writeDerived, writeExtra, writeTotal } from "../sql/expressions.js";
import { withPage } from "../sql/first-of-each.js";
import { Slot } from "../sql/shape.js";
import { toSqlFor } from "../sql/to-sql.js";
import type { SqlWriter } from "../sql/writer.js";
import type { Database, Fields } from "./database.js";
import { selecting, type Statements, uncached } from "./statements.js";
import { nativeColumn, type SourceOf } from "./writer.js";

type Reads = Required<Pick<Driver<Database>, "select" | "count" | "aggregate" | "asTable">>;

function loadedType(table: Table, name: string): string {
  const { description } = columnOf(table, name);
  return description.type === "decimal" ? (description.as ?? "string") : description.type;
}

/** Drizzle 0.x applies its `casing` option only as it writes a statement. */
function storedName(db: Database, column: Column): string {
  return db.dialect?.casing?.getColumnCasing(column) ?? column.name;
}

export function createReads(writer: SqlWriter<SQLWrapper>, sourceOf: SourceOf, reusing: Statements): Reads {
  const filter = (table: Table, where: Predicate, limit?: number, lock?: boolean): SQL | undefined =>
    where.kind === "constant" && where.value
      ? undefined
      : toSqlFor(writer, table, { where, limit, lock }).getSQL();
  const fields = (table: Table, names: Iterable<string>): Fields =>
    Object.fromEntries(Array.from(names, (name) => [name, nativeColumn(sourceOf(table), name)]));

  const counted = (table: Table, rows: unknown): unknown =>
    rows instanceof Slot ? writer.value(rows, table) : rows;

  const rowsOf = reusing((db, table, { where, columns, orderBy, limit, offset, lock, extras }: Selection) => {
    const source = sourceOf(table);
    let selected = columns && fields(table, columns);
    for (const [index, extra] of extras?.entries() ?? []) {
      selected ??= fields(table, table.columns?.keys() ?? []);
      selected[extraName(index)] = sql`${writeExtra(writer, table, extra)}`.as(extraName(index));
    }
    let query = selecting(db, source, selected).where(filter(table, where, limit, lock));
    if (orderBy?.length) {
      const order = orderBy.map(({ column, direction }) =>
        (direction === "asc" ? asc : desc)(nativeColumn(source, column)),
      );
      query = query.orderBy(...order);
    }
    if (limit !== undefined) query = query.limit(counted(table, limit));
    if (offset !== undefined) query = query.offset(counted(table, offset));
    if (lock && writer.dialect !== "sqlite") query = query.for("update");
    return { action: "select", source, fields: selected, query };
  });

  const countOf = reusing((db, table, { where }: { where: Predicate }) => {
    const [source, total] = [sourceOf(table), { total: count() }];
    const query = selecting(db, source, total).where(filter(table, where));
    return { action: "select", source, fields: total, query };
  });

  return {
    select: async (db, table, selection) => (await rowsOf(db, table, withPage(selection)).query) as Row[],
    async count(db, table, where) {
      const [row] = (await countOf(db, table, { where }).query) as Row[];
      return Number(row?.total);
    },
    async aggregate(db, table, { where, by, total, sorted }) {
      if (total?.of === "min" || total?.of === "max") {
        const value = (total.of === "min" ? min : max)(nativeColumn(sourceOf(table), total.column));
        const [row] = await uncached(db.select({ value }).from(sourceOf(table)).where(filter(table, where)));
        return [{ group: {}, count: 0, total: row?.value }];
      }
      // Named, since some drivers give a row as an object, in which `count(*)` could meet a column of that name.
      const measure = (total ? writeTotal(writer, table, total) : sql`count(*)`)
        .getSQL()
        .as("lictor_measure");
      let query = db
        .select({ ...fields(table, by), lictorMeasure: measure })
        .from(sourceOf(table))
        .where(filter(table, where));
      const groups = grouping(writer, table, by).map((group) => sql`${group}`);
      if (groups.length > 0) query = query.groupBy(...groups);
      if (sorted) query = query.orderBy(...groups.map(sorted === "asc" ? asc : desc));
      return (await uncached(query)).map(({ lictorMeasure, ...group }: Row) =>
        total
          ? { group, count: 0, total: totalAs(loadedType(table, total.column), total, lictorMeasure) }
          : { group, count: Number(lictorMeasure) },
      );
    },
    asTable(db, table, derived) {
      const source = sourceOf(table);
      const { values, where, page } = writeDerived(writer, table, derived);
      const named = values.map(
        ([name, value]) => sql`${value} as ${sql.identifier(storedName(db, nativeColumn(source, name)))}`,
      );
      // Drizzle leaves the table's name off a subquery's computed fields, which breaks a self-join. So its fields are
      // made from a query of the plain columns, and only its SQL is the one that masks them.
      const query = db
        .select(
          fields(
            table,
            values.map(([name]) => name),
          ),
        )
        .from(source);
      const getSQL = (): SQL => sql`select ${sql.join(named, sql`, `)} from ${source} where ${where}${page}`;
      const masked = Object.assign(query, { getSQL }).as(derived.name);
      if (!masked._.sql.queryChunks.includes(where))
        throw new UsageError("asTable() does not work with this version of Drizzle.");
      return masked;
    },
  };
}
