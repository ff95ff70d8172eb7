import { UsageError } from "../../base/errors.js";
import type { Table } from "../../filter/table.js";
import type { Selection } from "../../scope/adapter.js";
import { type Extension, extensionOf, valuesIn } from "../../scope/extension.js";
import type { Predicate } from "../../scope/predicate.js";
import { writeAncestor } from "./ancestors.js";
import { writeCompare, writeIn, writeNull, writeText } from "./comparisons.js";
import { writeFirstOfEach } from "./first-of-each.js";
import { flatWriter, toFragment } from "./flat.js";
import { writeHasSome, writeInstant, writeLoadsAs, writeMatch, writePath } from "./operators.js";
import { type Write, writeExists, writeRelated, writeUnion } from "./relations.js";
import { ONE_ROW, type Setting, settingWithin, SINGLE_ROW, WHOLE_TABLE } from "./selectivity.js";
import type { Source, SqlWriter } from "./writer.js";

/** SQLite's limit. PGlite misreads a statement with more, and PostgreSQL itself allows twice as many. */
const MAX_SQL_PARAMETERS = 32_766;

/** Half of that, as a time can take two parameters. */
export const BATCH_PARAMETERS = 16_000;

export const MAX_REPEATED = 1000;

/** SQLite parses `a or b or c` as a tree that deep, and stops at 1,000. Groups of groups stay shallow. */
const GROUP = 16;

function group<Fragment>(writer: SqlWriter<Fragment>, operands: Fragment[], separator: string): Fragment {
  if (operands.length <= GROUP) return writer.sql`(${writer.join(operands, separator)})`;
  const groups = [];
  for (let start = 0; start < operands.length; start += GROUP) {
    groups.push(group(writer, operands.slice(start, start + GROUP), separator));
  }
  return group(writer, groups, separator);
}

function writeExtension<Fragment>(
  writer: SqlWriter<Fragment>,
  write: Write<Fragment>,
  source: Source,
  node: Extension,
  negated: boolean,
  setting: Setting,
): Fragment {
  switch (node.kind) {
    case "match":
      return writeMatch(writer, source, node);
    case "hasSome":
      return writeHasSome(writer, source, node);
    case "path":
      return writePath(writer, source, node);
    case "loadsAs":
      return writeLoadsAs(writer, source, node);
    case "instant":
      return writeInstant(writer, source, node);
    case "firstOfEach":
      return writeFirstOfEach(writer, write, source, node);
    case "ancestor":
      return writeAncestor(writer, write, source, node, negated, setting);
  }
}

export function translator<Fragment>(writer: SqlWriter<Fragment>): Write<Fragment> {
  const { sql } = writer;
  return function write(source, where, setting): Fragment {
    switch (where.kind) {
      case "constant":
        return where.value ? sql`1 = 1` : sql`1 = 0`;
      case "and":
      case "or": {
        const within = settingWithin(source.table, where, setting);
        const union =
          where.kind === "or" ? writeUnion(writer, write, source, where.operands, within) : undefined;
        if (union !== undefined) return union;
        const operands = where.operands.map((operand) => write(source, operand, within));
        return group(writer, operands, ` ${where.kind} `);
      }
      case "compare":
        return writeCompare(writer, source, where);
      case "in":
        return writeIn(writer, source, where);
      case "null":
        return writeNull(writer, source, where);
      case "text":
        return writeText(writer, source, where);
      case "related":
        return writeRelated(writer, write, source, where, setting);
      case "raw": {
        const { table } = source;
        const extension = extensionOf(where);
        if (!extension && source.alias) {
          // The user's SQL calls the table by its real name, so it gets the same row again under that name.
          const again = { table, nested: true };
          return writeExists(writer, [source, table.key], [again, table.key], write(again, where, setting));
        }
        const test = extension
          ? writeExtension(writer, write, source, extension, where.negated, setting)
          : sql`(${writer.raw(where.raw, source)})`;
        return where.negated ? sql`(${extension ? sql`(${test})` : test} is not true)` : test;
      }
    }
  };
}

/**
 * Translates a predicate into one SQL condition that selects exactly the rows a check in memory would accept.
 *
 * @example
 * const where = toSql(writer, table, selection.where);
 */
export function toSql<Fragment>(writer: SqlWriter<Fragment>, table: Table, where: Predicate): Fragment {
  return translate(writer, table, where, WHOLE_TABLE);
}

/** `toSql` for a SELECT of Lictor's own. */
export function toSqlFor<Fragment>(
  writer: SqlWriter<Fragment>,
  table: Table,
  { where, limit, lock }: Selection,
): Fragment {
  return translate(writer, table, where, { ...WHOLE_TABLE, readsAll: limit === undefined && !lock });
}

/** `toSql` for a test of each row that is at hand. */
export function toSqlOfRow<Fragment>(
  writer: SqlWriter<Fragment>,
  table: Table,
  where: Predicate,
  isSingle: boolean,
): Fragment {
  return translate(writer, table, where, isSingle ? SINGLE_ROW : ONE_ROW);
}

function translate<Fragment>(
  writer: SqlWriter<Fragment>,
  table: Table,
  where: Predicate,
  setting: Setting,
): Fragment {
  let parameters = 0;
  const flat = flatWriter(writer, () => {
    // mysql2 writes the values into the statement, so it has no such limit.
    if (++parameters > MAX_SQL_PARAMETERS && writer.dialect !== "mysql")
      throw tooManyValues(table, MAX_SQL_PARAMETERS);
  });
  // PostgreSQL's quicker form says a relation's filter twice.
  const isLong = writer.dialect === "postgres" && valuesIn(table, where) > MAX_REPEATED;
  return toFragment(
    writer,
    translator(isLong ? { ...flat, subquery: undefined } : flat)({ table, nested: false }, where, setting),
  );
}

export function tooManyValues(table: Table, limit: number): UsageError {
  return new UsageError(
    `A filter on ${table.name} needs more than the ${limit} parameters that one statement can hold here. Use a relation filter, or work in batches.`,
  );
}
