import {
  EQUALS,
  SEARCHES,
  SQL_AFTER_TABLE,
  SQL_BEFORE_TABLE,
  SQL_CLAUSES,
} from "../catalog/data-layers/conditions.js";
import type { Operation } from "../catalog/data-layers/data-layer.js";
import { type Token, isAt, isName, listAt, nameAt, tokenise } from "../schema/sql-tokens.js";

/** A place in a statement where a value is put. */
export interface Placeholder {
  /** As it is written: `$1`, `?`, `:id`, or the marker of an expression. */
  marker: string;
  /** How many `?` come before it. */
  position: number;
  role: "filter" | "data" | "other";
  column?: string | undefined;
  /** The table or alias that the column is written with, or that its subquery is from. */
  table?: string | undefined;
  isLoose?: boolean;
  isAlternative: boolean;
}

export interface Statement {
  operation: Operation;
  table: string | undefined;
  /** Tables by their aliases. */
  aliases: Map<string, string>;
  placeholders: Placeholder[];
}

/** What holds between one pair of brackets. */
interface Level {
  role: Placeholder["role"];
  table: string | undefined;
  hasOr: boolean;
  placeholders: Placeholder[];
}

function isOperator(token: Token | undefined): token is Token {
  return (
    token !== undefined && token.kind !== "name" && (EQUALS.has(token.value) || SEARCHES.has(token.value))
  );
}

/** The column that the value at an index is compared with or assigned to. */
function comparedAt(
  tokens: readonly Token[],
  index: number,
): Pick<Placeholder, "column" | "table" | "isLoose"> {
  let at = index - 1;
  // Out of a list, and out of the function or `any` around it.
  while (tokens[at]?.kind === "parameter" || isAt(tokens, at, ",") || isAt(tokens, at, "(")) at--;
  if (isAt(tokens, at + 1, "(") && isOperator(tokens[at - 1]) && tokens[at - 1]?.kind === "symbol") at--;
  const operator = tokens[at];
  if (!isOperator(operator)) {
    const after = isAt(tokens, index + 1, "=") ? nameAt(tokens, index + 2) : undefined;
    return after ? { column: after.name, table: after.qualifier } : {};
  }
  const isNegated = isAt(tokens, at - 1, "not");
  at -= isNegated ? 2 : 1;
  if (isAt(tokens, at - 1, "::")) at -= 2;
  while (isAt(tokens, at, ")")) at--;
  const column = tokens[at];
  return {
    column: isName(column) ? column.written : undefined,
    table: isAt(tokens, at - 1, ".") ? tokens[at - 2]?.written : undefined,
    isLoose: isNegated || SEARCHES.has(operator.value),
  };
}

/** The column of each token in the `values` of an insert. */
function insertedColumns(tokens: readonly Token[], afterTable: number): Map<Token, string | undefined> {
  const columns = new Map<Token, string | undefined>();
  if (!isAt(tokens, afterTable, "(")) return columns;
  const { items: names, next } = listAt(tokens, afterTable);
  if (!isAt(tokens, next, "values", "(")) return columns;
  listAt(tokens, next + 1).items.forEach((item, index) => {
    for (const token of item) columns.set(token, names[index]?.[0]?.written);
  });
  return columns;
}

function operationAt(tokens: readonly Token[], index: number): Operation | undefined {
  if (isAt(tokens, index, "into")) return "create";
  if (isAt(tokens, index - 1, "delete", "from")) return "delete";
  return isAt(tokens, index, "update") ? "update" : undefined;
}

/** Reads a statement, or a fragment that stands in a clause of one, as far as it shows what picks and what sets. */
export function readStatement(sql: string, role: Placeholder["role"] = "other"): Statement {
  const tokens = tokenise(sql);
  const statement: Statement = {
    operation: "unknown",
    table: undefined,
    aliases: new Map(),
    placeholders: [],
  };
  const outer: Level[] = [];
  let level: Level = { role, table: undefined, hasOr: false, placeholders: [] };
  let inserted = new Map<Token, string | undefined>();
  let position = 0;
  const close = (): void => {
    if (level.hasOr) for (const found of level.placeholders) found.isAlternative = found.role === "filter";
  };
  for (const [index, token] of tokens.entries()) {
    if (token.kind === "parameter") {
      const compared = inserted.has(token) ? { column: inserted.get(token) } : comparedAt(tokens, index);
      const found = { marker: token.value, position, role: level.role, isAlternative: false, ...compared };
      const placeholder = { ...found, table: compared.table ?? level.table };
      if (token.value.startsWith("?")) position++;
      for (const { placeholders } of [statement, level, ...outer]) placeholders.push(placeholder);
    } else if (isAt(tokens, index, "(")) {
      outer.push(level);
      level = { role: level.role, table: level.table, hasOr: false, placeholders: [] };
    } else if (isAt(tokens, index, ")")) {
      close();
      level = outer.pop() ?? level;
    }
    if (token.kind !== "word") continue;
    level.hasOr ||= token.value === "or";
    level.role = SQL_CLAUSES.get(token.value) ?? level.role;
    const table = SQL_BEFORE_TABLE.has(token.value) ? nameAt(tokens, index + 1) : undefined;
    if (!table || SQL_AFTER_TABLE.has(table.name.toLowerCase()) || isAt(tokens, index - 1, "key")) continue;
    const alias = tokens[isAt(tokens, table.next, "as") ? table.next + 1 : table.next];
    if (isName(alias) && !SQL_AFTER_TABLE.has(alias.value)) statement.aliases.set(alias.written, table.name);
    if (token.value !== "join") level.table = table.name;
    const writes = operationAt(tokens, index);
    const isFirstWrite = writes && (statement.operation === "unknown" || statement.operation === "read");
    // The outermost table that is read, unless it is one that `with` defines.
    const isDefined = new RegExp(String.raw`\b${table.name.replace(/\W/g, "")}"?\s+as\s*\(`, "i").test(sql);
    const isMainRead =
      !writes &&
      token.value === "from" &&
      !isDefined &&
      (statement.operation === "unknown" || (statement.operation === "read" && outer.length === 0));
    if (isFirstWrite || isMainRead)
      Object.assign(statement, { operation: writes ?? "read", table: table.name });
    if (writes === "create") inserted = insertedColumns(tokens, table.next);
  }
  close();
  return statement;
}
