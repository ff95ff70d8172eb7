import { quote, UsageError } from "../base/errors.js";
import { isPlainObject, mapEach, type Row } from "../base/objects.js";
import {
  ALL,
  and,
  type Condition,
  equals,
  isNull,
  match,
  type Match,
  not,
  oneOf,
  or,
  ordered,
  related,
  textMatch,
} from "./condition.js";
import { isContext } from "./context.js";
import { grammarOf } from "./grammar.js";
import { checkLimits } from "./limits.js";
import { type Column, findColumn, type Relation, type Table } from "./table.js";

/** A scope used inside a filter. */
export interface Operand {
  readonly condition: Condition;
  readonly trusted: boolean;
}

/** Knows about scopes and powers, which live a layer above. */
export interface Operands {
  /** Recognises a scope of `table`, or a denied power. `negated` says that fewer rows here mean more in the end. */
  readOperand(value: unknown, table: Table, negated: boolean): Operand | undefined;
}

export interface Parsing {
  readonly operands: Operands;
  /** Counts what is read rather than what survives folding, so no input can keep the parser busy. */
  size: number;
  /** Whether the part being read stands under an odd number of negations. */
  negated: boolean;
}

/** Turns a filter into a condition, refusing anything whose meaning would have to be guessed. */
export function parseFilter(table: Table, filter: unknown, operands: Operands): Condition {
  return parseClauses(table, filter, { operands, size: 0, negated: false }, 0);
}

export function negation(parsing: Parsing, parse: () => Condition): Condition {
  parsing.negated = !parsing.negated;
  const condition = not(parse());
  parsing.negated = !parsing.negated;
  return condition;
}

export function malformed(table: Table, key: string, problem: string): never {
  throw new UsageError(`In a filter on ${table.name}, ${quote(key)} ${problem}.`);
}

/** An ORM's own operators (Sequelize's are symbols) would otherwise be skipped, which widens the filter. */
function refuseSymbols(table: Table, object: object): void {
  if (Object.getOwnPropertySymbols(object).length > 0) malformed(table, "a symbol key", "is not allowed");
}

function parseClauses(table: Table, filter: unknown, parsing: Parsing, depth: number): Condition {
  if (!isPlainObject(filter)) throw new UsageError(`A filter on ${table.name} must be a plain object.`);
  refuseSymbols(table, filter);
  const clauses: Condition[] = [];
  checkLimits(table, depth, parsing.size);
  for (const key in filter) clauses.push(parseClause(table, key, filter[key], parsing, depth + 1));
  if (clauses.length === 0) parsing.size++;
  return clauses.length === 1 ? (clauses[0] as Condition) : and(clauses);
}

function parseClause(table: Table, key: string, value: unknown, parsing: Parsing, depth: number): Condition {
  if (value === undefined) malformed(table, key, "is undefined. Leave the key out, or deny the power");
  if (key === "NOT") return negation(parsing, () => parseClauses(table, value, parsing, depth));
  if (key === "AND" || key === "OR") {
    if (!Array.isArray(value)) malformed(table, key, "must be an array of filters");
    if (value.length === 0) parsing.size++;
    const operands = mapEach(value, (operand) => parseClauses(table, operand, parsing, depth));
    return key === "AND" ? and(operands) : or(operands);
  }
  const relation = table.relations.get(key);
  if (relation) return parseRelation(table, relation, value, parsing, depth);
  const column =
    findColumn(table, key) ??
    malformed(table, key, `is not a column or relation${key[0] === "$" ? ". Logic is AND, OR and NOT" : ""}`);
  if (!isPlainObject(value)) return parseOperator(table, column, "eq", value, parsing);
  return parseEach(table, key, value, (operator, operand) =>
    isPlain(operator, value)
      ? parseOperator(table, column, operator, operand, parsing)
      : parseQualified(table, column, operator, value, parsing),
  );
}

function isPlain(operator: string, operators: Row): boolean {
  return operator !== "endsWith" && !("ignoreCase" in operators) && !("path" in operators);
}

/** An operator beside `path` or `ignoreCase`, which change its meaning; or `endsWith`. */
function parseQualified(
  table: Table,
  column: Column,
  operator: string,
  all: Row,
  parsing: Parsing,
): Condition {
  const { name } = column;
  const { ignoreCase, [operator]: value } = { ignoreCase: false, ...all } as Row;
  if ("path" in all) {
    const grammar = grammarOf(table) ?? malformed(table, name, 'has no operator "path"');
    return grammar.path(table, column, operator, all, parsing);
  }
  if (typeof ignoreCase !== "boolean") malformed(table, name, "needs true or false for ignoreCase");
  if (operator === "ignoreCase")
    return Object.keys(all).length > 1 ? ALL : malformed(table, name, "has no operator beside ignoreCase");
  if (operator === "isNull" || (!ignoreCase && operator !== "endsWith"))
    return parseOperator(table, column, operator, value, parsing);
  if (column.operators !== "text") malformed(table, name, "is not text");
  grammarOf(table)?.require(table, ignoreCase ? "ignoreCase" : operator);
  const matching = (how: Match["how"], text: unknown): Condition =>
    typeof acceptValue(table, column, text) === "string"
      ? match(column, { how, value: text as string, ignoreCase }, table.columns !== undefined)
      : malformed(table, name, "must be text");
  if (operator === "contains" || operator === "startsWith" || operator === "endsWith") {
    countValues(table, value, parsing);
    return matching(operator, value);
  }
  return parseEquality(table, name, operator, value, parsing, (text) => matching("eq", text));
}

function countValues(table: Table, value: unknown, parsing: Parsing): void {
  checkLimits(table, 0, (parsing.size += Array.isArray(value) ? value.length || 1 : 1));
}

/** `eq`, `not`, `in` and `notIn`, for another kind of equality than the column's own. */
export function parseEquality(
  table: Table,
  name: string,
  operator: string,
  value: unknown,
  parsing: Parsing,
  equalTo: (value: unknown) => Condition,
): Condition {
  const isList = operator === "in" || operator === "notIn";
  if (!isList && operator !== "eq" && operator !== "not")
    malformed(table, name, `cannot take ${quote(operator)} with ignoreCase or path`);
  if (isList && !Array.isArray(value)) malformed(table, name, `needs an array for ${operator}`);
  countValues(table, value, parsing);
  const equal = or(mapEach(isList ? (value as unknown[]) : [value], equalTo));
  return operator === "eq" || operator === "in" ? equal : not(equal);
}

export function parseEach(
  table: Table,
  key: string,
  operators: unknown,
  parse: (operator: string, operand: unknown) => Condition,
): Condition {
  const names = isPlainObject(operators) ? Object.keys(operators) : [];
  if (names.length === 0) malformed(table, key, "has no operator");
  refuseSymbols(table, operators as object);
  if (isContext(operators as object))
    malformed(
      table,
      key,
      "takes its operators from the power's context. If you trust them, spread them: { ...given }",
    );
  return and(mapEach(names, (name) => parse(name, (operators as Row)[name])));
}

/** Reads a relation's operand, or its complement, as "some related row matches". `through` replaces `related`. */
export type Some = (operand: unknown, complement?: boolean, through?: typeof related) => Condition;

function parseRelation(
  table: Table,
  relation: Relation,
  value: unknown,
  parsing: Parsing,
  depth: number,
): Condition {
  const { target } = relation;
  const some: Some = (operand, complement = false, through) => {
    if (operand === undefined) malformed(table, relation.name, "is undefined");
    parsing.size++;
    let scope: Operand | undefined;
    const read = (): Condition => {
      scope = parsing.operands.readOperand(operand, target, parsing.negated);
      return scope?.condition ?? parseClauses(target, operand, parsing, depth);
    };
    const matching = complement ? negation(parsing, read) : read();
    return (through ?? related)(relation, matching, scope?.trusted);
  };
  const ancestors = grammarOf(table)?.ancestors(table, relation, value, parsing, some);
  if (ancestors) return ancestors;
  if (!relation.many) return some(value);
  return parseEach(table, relation.name, value, (quantifier, operand) => {
    if (quantifier === "some") return some(operand);
    if (quantifier === "none" || quantifier === "every")
      return negation(parsing, () => some(operand, quantifier === "every"));
    return malformed(table, relation.name, "takes some, every or none");
  });
}

export function acceptValue(table: Table, column: Column, value: unknown): unknown {
  if (value === undefined)
    malformed(table, column.name, "is undefined. Leave the key out, or deny the power");
  if (value === null) malformed(table, column.name, "is null. To ask for NULL, write { isNull: true }");
  return column.accept(value) ?? malformed(table, column.name, `must be ${column.expects}`);
}

function parseOperator(
  table: Table,
  column: Column,
  operator: string,
  value: unknown,
  parsing: Parsing,
): Condition {
  const { name, operators } = column;
  countValues(table, value, parsing);
  if (operator === "isNull") {
    if (typeof value !== "boolean") malformed(table, name, "needs true or false for isNull");
    return value ? isNull(column) : not(isNull(column));
  }
  if (operators !== "none") {
    switch (operator) {
      case "eq":
        return equals(column, acceptValue(table, column, value));
      case "not":
        return not(equals(column, acceptValue(table, column, value)));
      case "in":
      case "notIn": {
        if (!Array.isArray(value)) malformed(table, name, `needs an array for ${operator}`);
        const listed = oneOf(
          column,
          mapEach(value, (item) => acceptValue(table, column, item)),
        );
        return operator === "in" ? listed : not(listed);
      }
      case "lt":
      case "lte":
      case "gt":
      case "gte":
        if (operators === "equality") break;
        return ordered(operator, column, acceptValue(table, column, value));
      case "contains":
      case "startsWith":
        if (operators !== "text") break;
        if (typeof acceptValue(table, column, value) !== "string") malformed(table, name, "must be text");
        // With no database there is no collation to disagree with.
        return textMatch(operator, column, value as string, table.columns !== undefined);
    }
  }
  return (
    grammarOf(table)?.membership(table, column, operator, value) ??
    malformed(
      table,
      name,
      `has no operator ${quote(operator)}${operator[0] === "$" ? ". Operators have no $: eq, not, in, gte" : ""}`,
    )
  );
}
