// A request for a statement, split into its values and a text that holds all the rest.
import type { Row } from "../../base/objects.js";
import { type Extension, extensionOf, marked } from "../../scope/extension.js";
import type { Predicate } from "../../scope/predicate.js";
import { incrementBy, isIncrement } from "../../scope/writing/shortcuts.js";
import { rememberingWeakly } from "./by-source.js";

/** Stands for one of a request's values while its statement is written. */
export class Slot {
  constructor(readonly fill: (values: readonly unknown[]) => unknown) {}

  [Symbol.toPrimitive](): never {
    throw new TypeError("A value cannot be part of a statement's text.");
  }
}

/** `encode(value)`, which for a slot waits until it is filled. */
export function encodedLater(value: unknown, encode: (value: unknown) => unknown): unknown {
  return value instanceof Slot ? new Slot((values) => encode(value.fill(values))) : encode(value);
}

/** The kinds of predicate whose SQL is the same for any values. That of a text match or a JSON path is not. */
const REUSABLE = new Set<Predicate["kind"] | Extension["kind"]>([
  "constant",
  "and",
  "or",
  "compare",
  "in",
  "null",
  "related",
  "raw",
  "ancestor",
  "firstOfEach",
  "instant",
]);

/** Larger statements seldom come twice, and take the database far longer than it takes to write them. */
const MAX_VALUES = 200;
const MAX_TEXT = 6000;

/** What JSON cannot hold is a pair that begins with one of these. Every other number is a value, so none is mistaken. */
const SLOT = 0;
const INCREMENT = 1;
const OBJECT = 2;
const EXTENSION = 3;

/** Tells tables, relations and an ORM's settings apart. No number is used twice. */
export function numbering(): (object: object) => number {
  let count = 0;
  return rememberingWeakly(() => ++count);
}

export class Shape {
  readonly values: unknown[] = [];
  /** Nothing if the statement has to be written anew each time. */
  readonly text: string | undefined;
  readonly #objects: object[] = [];
  readonly #numberOf: (object: object) => number;
  #isReusable = true;

  /** Requests have the same text only in the same `context`. */
  constructor(context: readonly object[], request: object, numberOf: (object: object) => number) {
    this.#numberOf = numberOf;
    const outline = this.#outline(request as Row);
    const text = this.#isReusable ? JSON.stringify({ in: context.map(numberOf).join(), outline }) : undefined;
    this.text = text !== undefined && text.length <= MAX_TEXT ? text : undefined;
  }

  /** The request with slots for values. It is read from the text, so it holds nothing in which two of one text differ. */
  blank(): unknown {
    const { outline } = JSON.parse(this.text as string, (_name, part: unknown) => {
      if (!Array.isArray(part) || typeof part[0] !== "number") return part;
      const [tag, content] = part as [number, unknown];
      if (tag === SLOT) return slotAt(content as number);
      if (tag === INCREMENT) return incrementBy(content);
      if (tag === EXTENSION) return marked(content as Extension);
      return this.#objects.find((object) => this.#numberOf(object) === content);
    }) as Row;
    return outline;
  }

  #outline(node: Row): Row {
    const outline: Row = {};
    if (node.kind !== undefined && !REUSABLE.has(node.kind as Predicate["kind"])) this.#isReusable = false;
    for (const name in node) {
      const part = node[name];
      if (part !== undefined && this.#isReusable) outline[name] = this.#member(node, name, part);
    }
    return outline;
  }

  #member(node: Row, name: string, part: unknown): unknown {
    switch (name) {
      case "value":
        return node.kind === "constant" ? part : this.#slot(part);
      case "values":
        return this.#list(part as unknown[], (value) => this.#slot(value));
      case "rows":
      case "parents":
        return this.#list(part as Row[], (row) => this.#row(row));
      case "relation":
      case "count":
        this.#objects.push(part as object);
        return [OBJECT, this.#numberOf(part as object)];
      case "raw": {
        const extension = extensionOf(node as Predicate);
        // The application's own SQL.
        if (!extension) this.#isReusable = false;
        return extension && [EXTENSION, this.#outline(extension as unknown as Row)];
      }
      default:
        return this.#plain(part);
    }
  }

  #plain(part: unknown): unknown {
    if (typeof part === "number") return this.#slot(part);
    if (typeof part !== "object" || part === null) return part;
    return Array.isArray(part) ? this.#list(part, (item) => this.#plain(item)) : this.#outline(part as Row);
  }

  #list<Item>(items: readonly Item[], outline: (item: Item) => unknown): unknown {
    if (items.length > MAX_VALUES) this.#isReusable = false;
    return this.#isReusable && items.map(outline);
  }

  #row(row: Row): Row {
    const outline: Row = {};
    for (const name of Object.keys(row)) {
      const value = row[name];
      outline[name] = isIncrement(value) ? [INCREMENT, this.#slot(value.by)] : this.#slot(value);
    }
    return outline;
  }

  #slot(value: unknown): unknown {
    // An ORM leaves out a column whose value is undefined.
    if (value === undefined || this.values.length >= MAX_VALUES) this.#isReusable = false;
    return [SLOT, this.values.push(value) - 1];
  }
}

/** Outside the class, so that a statement which keeps the slot does not keep the first request's values with it. */
function slotAt(index: number): Slot {
  return new Slot((values) => values[index]);
}
