import type { Row } from "../base/objects.js";
import type { Condition } from "../filter/condition.js";
import { describeCondition } from "../filter/describe.js";
import { type BaseScope, stateOf, verdictsFor } from "../scope/base-scope.js";
import { fetchedOf } from "../scope/masking/origin.js";
import type { Slot } from "./catalog.js";
import { includes } from "./checks.js";
import type { Runtime } from "./runtime.js";

/** One part of a filter, and how a record fared against it. */
export interface ExplainedClause {
  /** `authorId = 7`; or `all of` or `any of` for a clause that has parts. */
  readonly text: string;
  readonly matched: boolean;
  readonly parts: readonly ExplainedClause[];
}

/** Why a power includes an item, or does not. It quotes the rule, so it is for developers rather than for responses. */
export interface Explanation {
  readonly power: string;
  readonly granted: boolean;
  /** The clauses that settled it. */
  readonly because: readonly string[];
  /** The whole rule. */
  readonly clause: ExplainedClause;
  /** All of the above, to be read. */
  readonly text: string;
}

async function explainCondition(
  scope: BaseScope,
  condition: Condition,
  record: Row,
): Promise<ExplainedClause> {
  const verdicts = scope[verdictsFor](condition);
  await verdicts.load([record]);
  const matched = verdicts.get(record) === true;
  if (!("operands" in condition)) return { text: describeCondition(condition), matched, parts: [] };
  const parts: ExplainedClause[] = [];
  for (const operand of condition.operands) parts.push(await explainCondition(scope, operand, record));
  return { text: condition.kind === "and" ? "all of" : "any of", matched, parts };
}

function decisive({ text, matched, parts }: ExplainedClause): string[] {
  return parts.length === 0 ? [text] : parts.filter((part) => part.matched === matched).flatMap(decisive);
}

function lines({ text, matched, parts }: ExplainedClause, indent: string): string {
  return `\n${indent}${matched ? "yes" : "no "} ${text}${parts.map((part) => lines(part, `${indent}  `)).join("")}`;
}

/** `$explain`. The item is the last of `args`. */
export async function explain(runtime: Runtime, slot: Slot, args: readonly unknown[]): Promise<Explanation> {
  const given = slot.handWritten || runtime.given(slot, args.slice(0, -1)).given;
  const state = stateOf(given);
  const text = slot.handWritten
    ? "the hand-written check"
    : given
      ? "it is in the list"
      : "the power is granted";
  const clause = state
    ? await explainCondition(given as BaseScope, state.condition, fetchedOf(state.table, args.at(-1)))
    : { text, matched: includes(runtime, slot, args), parts: [] };
  const headline = `${slot.name} ${clause.matched ? "grants" : "refuses"} this ${state?.table.name ?? "item"}:`;
  return {
    power: slot.name,
    granted: clause.matched,
    because: decisive(clause),
    clause,
    text: headline + lines(clause, "  "),
  };
}
