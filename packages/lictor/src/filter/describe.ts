import { printable } from "../base/errors.js";
import { isDate } from "../base/realms.js";
import type { Condition } from "./condition.js";

const SYMBOLS = {
  eq: "=",
  lt: "<",
  lte: "<=",
  gt: ">",
  gte: ">=",
  contains: "contains",
  startsWith: "starts with",
  endsWith: "ends with",
};

function describeValue(value: unknown): string {
  if (isDate(value)) return value.toISOString();
  return printable(typeof value === "string" ? JSON.stringify(value) : String(value));
}

/** A condition as one line of text: `authorId = 7 or (published = true and views >= 10)`. */
export function describeCondition(condition: Condition): string {
  switch (condition.kind) {
    case "all":
      return "everything";
    case "none":
      return "nothing";
    case "and":
    case "or":
      return condition.operands
        .map((operand) =>
          "operands" in operand ? `(${describeCondition(operand)})` : describeCondition(operand),
        )
        .join(` ${condition.kind} `);
    case "not":
      return `not (${describeCondition(condition.operand)})`;
    case "related":
      return `has ${condition.relation.name} (${describeCondition(condition.operand)})`;
    case "lineage":
      return `it or an ancestor (${describeCondition(condition.operand)})`;
    case "match":
      return `${condition.column.name} ${SYMBOLS[condition.how]} ${describeValue(condition.value)}${condition.ignoreCase ? " in any case" : ""}`;
    case "hasSome":
      return `${condition.column.name} has one of [${condition.values.map(describeValue).join(", ")}]`;
    case "path":
      return `${printable([condition.column.name, ...condition.path].join("."))} = ${describeValue(condition.value)}`;
    case "raw":
      return "a raw condition";
    case "isNull":
      return `${condition.column.name} is null`;
    case "in":
      return `${condition.column.name} in [${condition.values.map(describeValue).join(", ")}]`;
    default:
      return `${condition.column.name} ${SYMBOLS[condition.kind]} ${describeValue(condition.value)}`;
  }
}
