import { type Context, Script, createContext } from "node:vm";
import { STRING_METHODS } from "../../catalog/language.js";
import { entry } from "../../syntax/nodes.js";
import type { Machine } from "../machine.js";
import { contentsOf, madeFrom } from "../values/contents.js";
import {
  type Atom,
  type Constant,
  FALSE,
  HOLE,
  type Value,
  constant,
  data,
  list,
  mapValue,
  only,
  stringOf,
  unknown,
} from "../values/values.js";

const LONGEST = 400;
const MOST_MILLISECONDS = 200;
const MOST_REMEMBERED = 5000;

export function textOf(value: Value): string {
  const atom = only(value);
  if (atom?.kind === "constant") return String(atom.value);
  return (atom?.kind === "data" && atom.text) || HOLE;
}

/** Strings put together, with holes where a part is not known. */
export function concatenate(machine: Machine, parts: readonly Value[]): Value {
  const text = parts.map(textOf).join("").slice(0, LONGEST);
  if (!text.includes(HOLE) && text.length < LONGEST) return constant(text);
  const contents = contentsOf(machine, parts);
  const named = parts.map(only).find((atom) => atom?.kind === "data");
  return madeFrom(contents, {
    text,
    name: named?.name,
    truth: text.replaceAll(HOLE, "") === "" ? undefined : true,
  });
}

/** `new RegExp(text)`. With holes, it can still tell what surely does not match. */
export function pattern(source: Value, flags: Value | undefined): Value {
  const text = textOf(source);
  try {
    const value = new RegExp(text.replaceAll(HOLE, ".*"), flags && stringOf(flags));
    return text.includes(HOLE)
      ? data({ truth: true, cells: new Map([["(widest)", { initial: constant(value) }]]) })
      : constant(value);
  } catch {
    return unknown();
  }
}

/** Making a context costs far more than a match does, and so does setting a clock. */
let trial: { script: Script; context: Context } | undefined;
const tried = new Map<string, boolean>();

/** A pattern with a repeated group can take exponential time, so it runs against a clock. */
function matches(expression: RegExp, text: string): boolean | undefined {
  const fresh = new RegExp(expression.source, expression.flags);
  if (!/\)[*+{]/.test(fresh.source) && fresh.source.split(/[*+]/).length < 6) return fresh.test(text);
  const { script, context } = (trial ??= {
    script: new Script("fresh.test(text)"),
    context: createContext(),
  });
  const run = (): boolean =>
    script.runInContext(Object.assign(context, { fresh, text }), { timeout: MOST_MILLISECONDS }) === true;
  if (tried.size > MOST_REMEMBERED) tried.clear();
  try {
    // A pattern is written on one line.
    return entry(tried, `${String(fresh)}\n${text}`, run);
  } catch {
    return undefined;
  }
}

function testPattern(expression: Atom, subject: Value): Value | undefined {
  const widest = expression.kind === "data" ? only(expression.cells?.get("(widest)")?.initial) : undefined;
  const known = widest ?? expression;
  if (known.kind !== "constant" || !(known.value instanceof RegExp)) return undefined;
  const { value } = known;
  return mapValue(subject, (atom) => {
    const result = atom.kind === "constant" ? matches(value, String(atom.value)) : undefined;
    return result === undefined || (result && widest) ? unknown() : constant(result);
  });
}

function runOnConstants(text: string, method: string, args: readonly Constant[]): Value {
  const values = args.map(({ value }) => value);
  if (values.some((value) => value instanceof RegExp)) return unknown();
  // The method is one of `STRING_METHODS`, which take anything and give a primitive or a list of strings.
  const result = (text[method as "split"] as (...given: unknown[]) => Constant["value"] | string[]).apply(
    text,
    values,
  );
  return Array.isArray(result) ? list(result.map(constant)) : constant(result);
}

/** The result of a method of strings or patterns that constants decide, or nothing. */
export function callStringMethod(receiver: Atom, method: string, args: readonly Value[]): Value | undefined {
  const [first] = args;
  if (first && (method === "test" || method === "exec")) return testPattern(receiver, first);
  const known = args.map(only).filter((atom) => atom?.kind === "constant");
  if (receiver.kind === "constant" && typeof receiver.value === "string") {
    const expression = method === "match" ? only(first) : undefined;
    if (expression)
      return mapValue(testPattern(expression, receiver) ?? unknown(), (atom) =>
        atom.kind === "constant" && atom.value ? data({ truth: true }) : atom,
      );
    return STRING_METHODS.has(method) && known.length === args.length
      ? runOnConstants(receiver.value, method, known)
      : undefined;
  }
  const wanted = stringOf(first);
  if (
    receiver.kind !== "data" ||
    receiver.text === undefined ||
    method !== "startsWith" ||
    wanted === undefined
  )
    return undefined;
  const [start = ""] = receiver.text.split(HOLE);
  return start.startsWith(wanted) ? constant(true) : wanted.startsWith(start) ? unknown() : FALSE;
}
