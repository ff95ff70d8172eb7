import * as NAMES from "../../catalog/names.js";
import type { Part, Query } from "../../queries/query.js";
import type { Model } from "../../schema/model.js";
import { declarationOf } from "../../syntax/bindings.js";
import { isErrorFirst } from "../../syntax/functions.js";
import { type Node, unwrap, unwrapAwait } from "../../syntax/nodes.js";
import { someNode } from "../../syntax/walk.js";
import { along } from "../language/definitions.js";
import { wait } from "../language/promises.js";
import type { Machine } from "../machine.js";
import { type Contents, contentsOf, holdsCaller } from "../values/contents.js";
import type { Access, Use } from "../values/effects.js";
import type { Meeting } from "../values/history.js";
import { spells } from "../values/names.js";
import {
  CALLER,
  COPIED,
  CREDENTIAL,
  type Data,
  PRESUMED,
  PROVED,
  SPARE,
  STORED,
  TRUSTED,
  UNDEFINED,
  type Value,
  atomsOf,
  data,
  input,
  isNullish,
  only,
  unknown,
} from "../values/values.js";

const DEEPEST = 6;

/** A value in a filter or in stored data, with the column that it is under. */
interface Entry {
  value: Data;
  column: string | undefined;
  model: Model | undefined;
  isLoose: boolean;
}

function entriesOf(machine: Machine, value: Value, at: Omit<Entry, "value">, into: Entry[], depth = 0): void {
  for (const atom of value.kind === "lazy" || depth > DEEPEST ? [] : atomsOf(value)) {
    if (atom.kind === "data") into.push({ ...at, value: atom });
    if (atom.kind !== "struct" && atom.kind !== "data") continue;
    for (const [key, cell] of atom.cells ?? []) {
      const related = at.column === undefined ? undefined : at.model?.related(at.column);
      const isOperator =
        spells(key, NAMES.OPERATOR) ||
        (at.model?.related(key) === undefined &&
          (related ?? at.model)?.column(key) === undefined &&
          !spells(key, NAMES.ID));
      const inner = isOperator ? at : { ...at, column: key, model: related ?? at.model };
      entriesOf(
        machine,
        machine.read(cell),
        { ...inner, isLoose: at.isLoose || spells(key, NAMES.LOOSE_OPERATOR) },
        into,
        depth + 1,
      );
    }
    if (atom.kind === "struct")
      for (const item of [machine.read(atom.rest), ...(atom.items ?? [])])
        entriesOf(machine, item, at, into, depth + 1);
  }
}

/** The fields that a parsed input is known to have, where it is stored as a whole and they are not replaced. */
function spreadFields(
  machine: Machine,
  stored: readonly Entry[],
  replaced: readonly (string | undefined)[],
): Entry[] {
  return stored.flatMap((entry) => {
    const {
      isInput,
      inputs: [own],
      whole,
      omits = [],
      cells,
    } = entry.value;
    if (!isInput || !own || whole || entry.column !== undefined) return [];
    const names = [...machine.knownInputs].flatMap((key) =>
      key.startsWith(`${own.key}.`) ? key.slice(own.key.length + 1) : [],
    );
    const kept = names.filter(
      (name) => !omits.includes(name) && !replaced.includes(name) && !cells?.has(name),
    );
    return kept.map((column) => ({ ...entry, column, value: input(`${own.key}.${column}`, undefined) }));
  });
}

function usesOf(entries: readonly Entry[]): Use[] {
  return entries.flatMap(({ value, column, model }) =>
    // What a row of the caller's own leads to is not the sender's choice.
    holdsCaller(value) && value.origins & STORED
      ? []
      : value.inputs.map((input) => ({ input, column: column ?? value.column, model })),
  );
}

function picksRow({ column, model, isLoose, value }: Entry): boolean {
  const name = column ?? value.column;
  if (isLoose || value.inputs.length === 0) return false;
  if (name === undefined)
    return value.inputs.some(({ key, isIndirect }) => !isIndirect && spells(key, NAMES.ID));
  return (
    spells(name, NAMES.ID) ||
    model?.references(name) !== undefined ||
    model?.key.includes(model.column(name) ?? name) === true
  );
}

/** Whether the filter names the row's owner with something that the sender did not choose. */
function namesOwner({ column, model, value }: Entry): boolean {
  const name = column ?? value.column;
  if (value.inputs.length > 0 || value.truth === false || value.library) return false;
  return (
    name === undefined ||
    model?.references(name) !== undefined ||
    (spells(name, NAMES.ID) && model?.column(name) !== model?.key[0])
  );
}

/** The arguments of every call of a query's chain, in the order in which they are evaluated. */
function argumentsOf(end: Node): Node[] {
  const found: Node[] = [];
  for (let link = unwrapAwait(end); ;) {
    if (link.type === "MemberExpression") link = unwrapAwait(link.object);
    else if (link.type === "TaggedTemplateExpression") return [...link.quasi.expressions, ...found];
    else if (link.type !== "CallExpression") return found;
    else {
      found.unshift(...link.arguments);
      link = unwrapAwait(link.callee);
    }
  }
}

/** `session?.user.id`, or a variable that starts as that. */
function isOptional(node: Node): boolean {
  const declaration = declarationOf(unwrap(node));
  const written = (declaration?.kind === "variable" && declaration.node.init) || node;
  return someNode(written, (part) => part.type === "MemberExpression" && part.optional);
}

function originsOfResult(machine: Machine, filter: Contents, values: readonly [Part, Value][]): number {
  if (filter.origins & CREDENTIAL) return CALLER | PROVED;
  const callers = values.filter(([, value]) =>
    atomsOf(value).some((atom) => atom.kind === "data" && (atom.origins & CALLER) !== 0),
  );
  // A filter on a caller who is missing is left out, or finds the rows that have no owner, so a row found proves nothing.
  const mayBeMissing = ([{ node }, value]: [Part, Value]): boolean =>
    isOptional(node) ||
    atomsOf(value).some((atom) => isNullish(atom) || (atom.kind === "data" && atom.truth === false));
  if (callers.length > 0 && (!callers.every(mayBeMissing) || machine.hasPassedAny()))
    return CALLER | (filter.origins & SPARE);
  if (filter.inputs.some(({ key, isIndirect }) => !isIndirect && spells(key, NAMES.TOKEN)))
    return CALLER | SPARE;
  // The caller's own row, whose absence may yet be met with a denial.
  if (callers.length > 0 && filter.inputs.length === 0) return PRESUMED;
  return holdsCaller(filter) ? TRUSTED : 0;
}

/** The unparsed body, if a query stores all of it, without the columns that are set after it. */
function wholeBodyIn(
  machine: Machine,
  query: Query,
  valueOf: (part: Part) => Value,
  row: Value | undefined,
): Access["whole"] {
  const bodies: Data[] = [];
  let fixed: string[] = [];
  const visit = (value: Value, depth: number): void => {
    for (const atom of value.kind === "lazy" || depth > DEEPEST ? [] : atomsOf(value)) {
      if (atom.kind === "data" && (atom.whole || (atom.isInput && atom.inputs[0]?.key === "body"))) {
        bodies.push(atom);
        fixed = [];
      }
      if (atom.kind !== "data" && atom.kind !== "struct") continue;
      if (atom.kind === "struct")
        for (const item of [machine.read(atom.rest), ...(atom.items ?? [])]) visit(item, depth + 1);
      const copied = atom.cells?.get(COPIED);
      if (copied) visit(machine.read(copied), depth + 1);
      for (const [key, cell] of atom.cells ?? [])
        if (!contentsOf(machine, [machine.read(cell)]).inputs.some((item) => item.key === `body.${key}`))
          fixed.push(key);
    }
  };
  if (row) visit(row, 0);
  for (const part of query.data) {
    if (part.column === undefined) visit(valueOf(part), 0);
    else fixed.push(part.column);
  }
  // A body that is parsed on some ways and not on others is taken to be parsed.
  const whole = bodies.every((body) => body.whole) ? bodies[0]?.whole : undefined;
  return whole && { node: whole.node, without: [...whole.without, ...fixed] };
}

function accessOf(
  machine: Machine,
  query: Query,
  valueOf: (part: Part) => Value,
  row: Value | undefined,
  others: Contents,
): Access {
  const { model } = query;
  const collect = (parts: readonly Part[]): Entry[] => {
    const entries: Entry[] = [];
    for (const part of parts)
      entriesOf(
        machine,
        valueOf(part),
        { column: part.column, model: part.model ?? model, isLoose: part.isLoose === true },
        entries,
      );
    return entries;
  };
  const [filter, stored] = [collect(query.filter), collect(query.data)];
  const saved = row
    ? atomsOf(row).flatMap((atom): Entry[] =>
        atom.kind === "data" && atom.origins & STORED
          ? [{ value: atom, column: model?.key[0] ?? "id", model, isLoose: false }]
          : [],
      )
    : [];
  if (row) entriesOf(machine, row, { column: undefined, model, isLoose: false }, stored);
  const contents = contentsOf(machine, query.filter.map(valueOf));
  const picks = usesOf([...filter.filter(picksRow), ...saved]);
  const isProof = filter.some(
    ({ column, model: of, value }) =>
      value.inputs.length > 0 &&
      column !== undefined &&
      (of?.secretColumns.includes(of.column(column) ?? column) ||
        (spells(column, NAMES.UNGUESSABLE) && !spells(column, NAMES.ID))),
  );
  const hasCaller =
    holdsCaller(contents) ||
    (contents.origins & CREDENTIAL) !== 0 ||
    isProof ||
    filter.some(namesOwner) ||
    (query.operation === "read" && query.includeFilter.length === 0 && holdsCaller(others));
  const fields = spreadFields(
    machine,
    stored,
    [...stored, ...query.data].map(({ column }) => column),
  );
  const references = [...stored, ...fields].flatMap((item) => {
    const target =
      item.column === undefined || !item.value.isInput
        ? undefined
        : (item.model?.references(item.column) ??
          (item.model !== model && item.model?.key.includes(item.column) ? item.model : undefined));
    // `connect: { id, ownerId }` finds only a row of the caller's.
    const isScoped = stored.some(
      (other) =>
        holdsCaller(other.value) &&
        (other.model === model ? other.column === item.column : other.model === item.model),
    );
    return target && !isScoped ? usesOf([{ ...item, model: target }]) : [];
  });
  const written = contentsOf(machine, [
    ...query.data.filter(({ column }) => column === undefined).map(valueOf),
    ...(row ? [row] : []),
  ]);
  return {
    query,
    picks,
    references,
    meeting: { keys: [...new Set(picks.map(({ input }) => input.key))], hasCaller },
    storesCaller: holdsCaller(written) || stored.some(({ value }) => holdsCaller(value)),
    whole: wholeBodyIn(machine, query, valueOf, row),
  };
}

/** Records a query, and answers with its result. */
export function runQuery(machine: Machine, query: Query): Value {
  const outer = machine.seen;
  const seen = (machine.seen = new Map<Node, Value>());
  const args = argumentsOf(query.end).map((node) => machine.evaluate(node));
  machine.seen = outer;
  const valueAt = (node: Node): Value =>
    seen.get(node) ?? seen.set(node, machine.evaluate(node)).get(node) ?? UNDEFINED;
  const valueOf = ({ node, path }: Part): Value => along(machine, valueAt(node), path);
  const isWrite = query.operation !== "read" && query.operation !== "unknown";
  const given = contentsOf(machine, args);
  // The schema is read only for a query that has something of the request in it.
  const isOfInterest =
    given.inputs.length > 0 ||
    holdsCaller(given) ||
    (given.origins & CREDENTIAL) !== 0 ||
    given.hasFunction ||
    query.row !== undefined ||
    query.node !== query.end;
  const required = isOfInterest ? query.filter.filter(({ isAlternative }) => !isAlternative) : [];
  const values = required.map((part): [Part, Value] => [part, valueOf(part)]);
  const filter = contentsOf(machine, isOfInterest ? query.filter.map(valueOf) : []);
  const row = query.row && wait(machine, valueAt(query.row));
  const access =
    isOfInterest && machine.occasion?.followsRows ? accessOf(machine, query, valueOf, row, given) : undefined;
  if (!machine.state) return UNDEFINED;
  const origins =
    STORED |
    originsOfResult(machine, query.operation === "unknown" ? given : filter, values) |
    (row && holdsCaller(contentsOf(machine, [row])) ? TRUSTED : 0);
  const isLookup = (origins & CALLER) !== 0 && (filter.origins & CREDENTIAL) !== 0;
  machine.work(query.node, {
    isWrite,
    isHarmless: !isWrite || isLookup || (row !== undefined && (origins & TRUSTED) !== 0),
    isLookup: isLookup && !isWrite,
    query,
    access,
  });
  const meetings: Meeting[] = access?.meeting.keys.length ? [access.meeting] : [];
  const included =
    access && query.includeFilter.length > 0
      ? contentsOf(machine, query.includeFilter.map(valueOf))
      : undefined;
  const keys = [...(access?.meeting.keys ?? []), ...(included?.inputs.map(({ key }) => key) ?? [])];
  if (included && keys.length > 0)
    meetings.push({ keys, hasCaller: holdsCaller(included) || holdsCaller(filter) });
  const result = data({
    origins: origins | (access?.meeting.hasCaller ? TRUSTED : 0),
    inputs: (access?.picks ?? []).map(({ input }) => ({ ...input, isIndirect: true })),
    reads: [query],
    meetings,
    shape: query.result === "rows" ? "rows" : query.result === "row" ? "row" : undefined,
    truth: query.operation === "create" ? true : undefined,
  });
  if (query.throwsIfNone) {
    if (origins & CALLER)
      machine.demand({
        ...machine.test(query.node, "a lookup of the caller", true),
        isSpare: (origins & SPARE) !== 0,
      });
    for (const meeting of meetings) machine.learn({ type: "met", meeting });
  }
  // A callback in Node's style is given the result.
  const callback = only(args.at(-1));
  if (callback?.kind === "closure" && isErrorFirst(callback.node))
    machine.call(callback, [unknown("error"), result], query.end);
  return result;
}
