import type { Part } from "../../catalog/requests.js";
import type { Query } from "../../queries/query.js";
import type { Binding } from "../../syntax/bindings.js";
import type { ClassNode, FunctionNode, Node } from "../../syntax/nodes.js";
import type { SourceFile } from "../../syntax/source-file.js";
import { type History, type Meeting, START, both, either } from "./history.js";

/** Where data came from. A value's origins are a set of these. */
export const INPUT = 1;
/** A header or a cookie as it was sent, which proves nothing yet. */
export const CREDENTIAL = 2;
export const SECRET = 4;
/** Set only for someone who has proved who they are. */
export const CALLER = 8;
/** Made from the whole request, or from a credential, by code that cannot be read. It may be the caller. */
export const PRESUMED = 16;
/** Made from the caller, and so not the sender's to choose. */
export const TRUSTED = 32;
/** Loaded from a database, or by a call that may be the work. */
export const STORED = 64;

/** With `CALLER`: proved by a token from the body or the query. */
export const SPARE = 128;
/** With `CALLER`: proved here, by a credential that was verified or looked up. */
export const PROVED = 256;

/** One value that the sender of a request chooses. */
export interface Input {
  /** The same wherever that value is read: `params.id`. */
  key: string;
  node: Node | undefined;
  /** Whether it is only reached through a row that it picked. */
  isIndirect?: boolean;
}

/** A refusal that is about who is asking, any other refusal, or a redirect. */
export type Tone = "denial" | "refusal" | "redirect";

export type Content = "nothing" | "constant" | "data";

/** A variable or a property. What a run has written to it is in that run's store. */
export interface Cell {
  initial: Value;
  isWritten?: boolean;
}

/** One call of a function. */
export interface Frame {
  fn: FunctionNode | undefined;
  variables: Map<Binding, Cell>;
  parent: Frame | undefined;
  self: Value | undefined;
}

/** An entry of `settings.lictor.guards`, or one of Lictor's guards, as it is used. */
export interface Listing {
  label: string;
  node: Node;
}

interface Traits {
  listed?: Listing | undefined;
  /** The listed guard that answered with it. */
  vouchedBy?: Listing | undefined;
  /** What it is called where it was found. */
  name?: string | undefined;
  tone?: Tone | undefined;
  cells?: Map<string, Cell> | undefined;
}

export interface Constant extends Traits {
  kind: "constant";
  value: string | number | boolean | bigint | RegExp | null | undefined;
}

/** The call that made a value, where that call cannot be read. */
export interface Making {
  callee: Data;
  args: readonly Value[];
  node: Node;
}

/** Anything whose exact value is not known. */
export interface Data extends Traits {
  kind: "data";
  origins: number;
  inputs: readonly Input[];
  /** The queries whose results it holds. */
  reads: readonly Query[];
  /** What is known to hold if it is there at all. */
  meetings?: readonly Meeting[] | undefined;
  /** Whether it is exactly its one input, so that its members are inputs too. */
  isInput?: boolean;
  /** Where the request's unparsed body was read, if it has all the fields of that but those in `without`. */
  whole?: { node: Node | undefined; without: readonly string[] } | undefined;
  /** For what a rest pattern left of an input, the fields that it took out. */
  omits?: readonly string[] | undefined;
  shape?: "row" | "rows" | "field" | "session" | "type" | "failure" | "answer" | "proceed" | undefined;
  /** For a condition such as `eq(notes.id, id)`, the column. */
  column?: string | undefined;
  truth?: boolean | undefined;
  /** A string of which parts are known. `HOLE` stands for the others. */
  text?: string;
  /** The package, "" for a global, and the way from its export. */
  library?: { source: string; path: string } | undefined;
  made?: Making | undefined;
  /** What it is a member of, where that cannot be read. */
  of?: Data | undefined;
  /** For a response, what it carries. */
  content?: Content;
  /** Whether it is a guard that has been told to let everybody in. */
  isOpened?: boolean;
  /** The reason given to `guard.skip`. */
  skips?: string;
}

/** The key of the cell that holds what has been copied onto a row, as by `Object.assign`. */
export const COPIED = "(copied)";

export const HOLE = "\0";

/** An object, an array or an instance that the application made. */
export interface Struct extends Traits {
  kind: "struct";
  cells: Map<string, Cell>;
  /** What has been spread into it, or stored under keys that are not known. */
  rest: Cell;
  items?: readonly Value[] | undefined;
  of?: Class | undefined;
  node?: Node | undefined;
}

export interface Closure extends Traits {
  kind: "closure";
  node: FunctionNode;
  frame: Frame | undefined;
  self?: Value | undefined;
  bound?: readonly Value[] | undefined;
}

export interface Class extends Traits {
  kind: "class";
  node: ClassNode;
  frame: Frame | undefined;
}

/** A function of the interpreter's own, such as `next`. */
export interface Native extends Traits {
  kind: "native";
  run(args: readonly Value[], node: Node): Value;
}

/** A promise. What its function found out holds only for those who wait for it. */
export interface Pending extends Traits {
  kind: "pending";
  kept: { value: Value; history: History } | undefined;
  broken: { value: Value; history: History } | undefined;
}

/** A part of what the framework hands over. */
export interface Given extends Traits {
  kind: "given";
  part: Part;
  cells: Map<string, Cell>;
}

export interface Module extends Traits {
  kind: "module";
  source: string;
  importer: SourceFile;
}

export type Atom = Constant | Data | Struct | Closure | Class | Native | Pending | Given | Module;

/** One thing that a value may be, and what is known wherever it is that. */
export interface Choice {
  atom: Atom;
  when: History;
}

export type Value =
  | Atom
  | { kind: "union"; choices: readonly Choice[] }
  /** A definition that is read only if it is used, which may spare reading its file. */
  | { kind: "lazy"; read: () => Value; value?: Value };

export const constant = (value: Constant["value"]): Constant => ({ kind: "constant", value });
export const [UNDEFINED, TRUE, FALSE] = [constant(undefined), constant(true), constant(false)];
/** What a call that does not return answers with. */
export const NOTHING: Value = { kind: "union", choices: [] };

const NONE: readonly never[] = [];
/** All data has one shape, which keeps the code that reads it fast. */
export const data = (traits: Partial<Data> = {}): Data => ({
  kind: "data",
  origins: traits.origins ?? 0,
  inputs: traits.inputs ?? NONE,
  reads: traits.reads ?? NONE,
  listed: traits.listed,
  vouchedBy: traits.vouchedBy,
  name: traits.name,
  tone: traits.tone,
  cells: traits.cells,
  meetings: traits.meetings,
  isInput: traits.isInput,
  whole: traits.whole,
  omits: traits.omits,
  shape: traits.shape,
  column: traits.column,
  truth: traits.truth,
  text: traits.text,
  library: traits.library,
  made: traits.made,
  of: traits.of,
  content: traits.content,
  isOpened: traits.isOpened,
  skips: traits.skips,
});
export const unknown = (name?: string): Data => data({ name });

/** Spreading an object and then adding to it is slow, and gives each copy a shape of its own. */
export const changed = (atom: Data, traits: Partial<Data> | undefined): Data =>
  Object.assign(data(atom), traits);

export const closure = (traits: Omit<Closure, "kind">): Closure => ({
  kind: "closure",
  node: traits.node,
  frame: traits.frame,
  self: traits.self,
  bound: traits.bound,
  listed: traits.listed,
  vouchedBy: traits.vouchedBy,
  name: traits.name,
  tone: traits.tone,
  cells: traits.cells,
});

export const changedClosure = (atom: Closure, traits: Partial<Closure>): Closure =>
  Object.assign(closure(atom), traits);

export const ERROR = data({ tone: "refusal", truth: true, content: "constant" });
export const DENIED = data({ tone: "denial", truth: true, content: "constant" });
export const lazy = (read: () => Value): Value => ({ kind: "lazy", read });
export const native = (run: Native["run"]): Native => ({ kind: "native", run });

export function input(key: string, node: Node | undefined, traits?: Partial<Data>): Data {
  const name = key.slice(key.lastIndexOf(".") + 1);
  return data({ origins: INPUT, inputs: [{ key, node }], isInput: true, name, ...traits });
}

export function struct(fields: Iterable<readonly [string, Value]> = NONE): Struct {
  const cells = new Map<string, Cell>();
  for (const [key, initial] of fields) cells.set(key, { initial });
  return {
    kind: "struct",
    cells,
    rest: { initial: NOTHING },
    items: undefined,
    of: undefined,
    node: undefined,
  };
}

export function list(items: readonly Value[], rest: Value = NOTHING): Struct {
  return { kind: "struct", cells: new Map(), rest: { initial: rest }, items, of: undefined, node: undefined };
}

export function force(value: Value): Exclude<Value, { kind: "lazy" }> {
  if (value.kind !== "lazy") return value;
  if (!value.value) {
    // A definition may lead back to itself.
    value.value = unknown();
    value.value = force(value.read());
  }
  return force(value.value);
}

export function choicesOf(value: Value): readonly Choice[] {
  const forced = force(value);
  return forced.kind === "union" ? forced.choices : [{ atom: forced, when: START }];
}

export function atomsOf(value: Value): Atom[] {
  const forced = force(value);
  return forced.kind === "union" ? forced.choices.map(({ atom }) => atom) : [forced];
}

/** The one thing that a value is. */
export function only(value: Value | undefined): Atom | undefined {
  const forced = value && force(value);
  if (forced?.kind !== "union") return forced;
  return forced.choices.length === 1 ? forced.choices[0]?.atom : undefined;
}

export function stringOf(value: Value | undefined): string | undefined {
  const atom = only(value);
  return atom?.kind === "constant" && typeof atom.value === "string" ? atom.value : undefined;
}

export const isCallable = ({ kind }: Atom): boolean => kind === "closure" || kind === "native";
export const isNullish = (atom: Atom): boolean => atom.kind === "constant" && (atom.value ?? null) === null;

const MOST_CHOICES = 16;

const isSameList = <Item>(left: readonly Item[] = NONE, right: readonly Item[] = NONE): boolean =>
  left === right || (left.length === right.length && left.every((item, index) => item === right[index]));

/** Whether nothing that the interpreter asks could tell two pieces of data apart. */
function isSameData(left: Data, right: Data): boolean {
  return (
    left.origins === right.origins &&
    left.name === right.name &&
    left.shape === right.shape &&
    left.truth === right.truth &&
    left.tone === right.tone &&
    left.text === right.text &&
    left.content === right.content &&
    left.column === right.column &&
    left.isInput === right.isInput &&
    left.whole === right.whole &&
    left.omits === right.omits &&
    left.cells === right.cells &&
    left.listed === right.listed &&
    left.vouchedBy === right.vouchedBy &&
    left.skips === right.skips &&
    left.made?.node === right.made?.node &&
    (left.origins !== 0 || left.made === right.made) &&
    left.library?.path === right.library?.path &&
    isSameList(left.inputs, right.inputs) &&
    isSameList(left.reads, right.reads) &&
    isSameList(left.meetings, right.meetings)
  );
}

function isSame(left: Atom, right: Atom): boolean {
  if (left.kind === "data" && right.kind === "data") return left === right || isSameData(left, right);
  return (
    left === right || (left.kind === "constant" && right.kind === "constant" && left.value === right.value)
  );
}

/** Keeps a union small. What is blurred keeps its inputs, and stays the caller only if all of it was. */
function blur(choices: readonly Choice[]): Choice {
  const all = choices.flatMap(({ atom }) => (atom.kind === "data" ? atom : []));
  const isCaller = all.length === choices.length && all.every(({ origins }) => origins & CALLER);
  const origins = all.reduce((sum, item) => sum | item.origins, 0);
  const atom = data({
    origins: isCaller || !(origins & CALLER) ? origins : (origins & ~CALLER) | TRUSTED,
    inputs: [...new Set(all.flatMap(({ inputs }) => inputs))],
    reads: [...new Set(all.flatMap(({ reads }) => reads))],
  });
  return { atom, when: choices.map(({ when }) => when).reduce(either) };
}

export function unionOf(given: readonly Choice[]): Value {
  let choices: Choice[] = [];
  for (const choice of given) {
    const index = choices.findIndex(({ atom }) => isSame(atom, choice.atom));
    const twin = index < 0 ? undefined : choices[index];
    if (twin) choices[index] = { atom: twin.atom, when: either(twin.when, choice.when) };
    else choices.push(choice);
  }
  if (choices.length > MOST_CHOICES) {
    const vague = choices.filter(({ atom }) => atom.kind === "data" && !atom.tone);
    if (vague.length > 1) choices = [...choices.filter((choice) => !vague.includes(choice)), blur(vague)];
    if (choices.length > 2 * MOST_CHOICES)
      choices = [...choices.slice(0, MOST_CHOICES), blur(choices.slice(MOST_CHOICES))];
  }
  const [first] = choices;
  return first && choices.length === 1 && first.when === START ? first.atom : { kind: "union", choices };
}

/** The choices of a value, where `history` holds too. */
export function given(value: Value, history: History): Choice[] {
  return addChoices([], value, history);
}

/** As `given`, into a list that is being gathered. */
export function addChoices(into: Choice[], value: Value, history: History): Choice[] {
  const forced = force(value);
  if (forced.kind !== "union") into.push({ atom: forced, when: history });
  else for (const { atom, when } of forced.choices) into.push({ atom, when: both(history, when) });
  return into;
}

export function anyOf(values: readonly Value[]): Value {
  if (values.length === 1 && values[0]) return values[0];
  const choices: Choice[] = [];
  for (const value of values) addChoices(choices, value, START);
  return unionOf(choices);
}

/** Applies a function to each thing that a value may be, and keeps what is known of each. */
export function mapValue(value: Value, change: (atom: Atom) => Value): Value {
  const forced = force(value);
  if (forced.kind !== "union") return change(forced);
  const choices: Choice[] = [];
  for (const { atom, when } of forced.choices) addChoices(choices, change(atom), when);
  return unionOf(choices);
}

/** What is known wherever the value is anything at all. */
export function knownOf(choices: readonly Choice[]): History {
  return choices.some(({ when }) => when === START) || choices.length === 0
    ? START
    : choices.map(({ when }) => when).reduce(either);
}
