import { DENIAL, FAILURE, OUTCOME, REFUSAL, SIGN_IN, SUCCESS, WELCOME } from "../../catalog/names.js";
import type { Query } from "../../queries/query.js";
import type { Machine } from "../machine.js";
import type { Meeting } from "./history.js";
import { spells } from "./names.js";
import {
  type Atom,
  CALLER,
  CREDENTIAL,
  type Content,
  type Data,
  type Input,
  PRESUMED,
  STORED,
  TRUSTED,
  type Tone,
  type Value,
  atomsOf,
  data,
  only,
} from "./values.js";

/** Everything that some values hold, however deep. */
export interface Contents {
  origins: number;
  inputs: Input[];
  reads: Query[];
  meetings: Meeting[];
  whole: Data["whole"];
  hasRequest: boolean;
  hasFunction: boolean;
  /** Whether any of it is neither constant nor from the request. */
  hasUnknown: boolean;
  hasText: boolean;
}

const DEEPEST = 7;
const MOST_INPUTS = 40;

function addData(found: Contents, atom: Data): void {
  found.origins |= atom.origins;
  found.whole ??= atom.whole;
  const isUnknown = atom.origins === 0 && atom.truth !== false && atom.text === undefined;
  found.hasUnknown ||= atom.content ? atom.content === "data" : isUnknown;
  found.hasText ||= atom.content ? atom.content !== "nothing" : atom.truth !== false;
  for (const input of found.inputs.length < MOST_INPUTS ? atom.inputs : []) {
    const isKnown = found.inputs.some(
      ({ key, isIndirect }) => key === input.key && isIndirect === input.isIndirect,
    );
    if (!isKnown) found.inputs.push(input);
  }
  for (const query of atom.reads) if (!found.reads.includes(query)) found.reads.push(query);
  for (const meeting of atom.meetings ?? [])
    if (!found.meetings.includes(meeting)) found.meetings.push(meeting);
}

/** Definitions that nothing has needed yet hold nothing of the request, and stay unread. */
export function contentsOf(machine: Machine, values: readonly Value[]): Contents {
  const found: Contents = {
    origins: 0,
    inputs: [],
    reads: [],
    meetings: [],
    whole: undefined,
    hasRequest: false,
    hasFunction: false,
    hasUnknown: false,
    hasText: false,
  };
  let seen: Set<Value> | undefined;
  const visit = (value: Value, depth: number): void => {
    if (value.kind === "data") addData(found, value);
    else if (value.kind === "constant") found.hasText ||= Boolean(value.value);
    else if (value.kind === "closure" || value.kind === "native") found.hasFunction = true;
    else if (value.kind === "lazy") {
      if (value.value?.kind === "data") addData(found, value.value);
      else found.hasUnknown ||= value.value?.kind !== "constant";
    } else if (value.kind === "given") {
      if (value.part === "headers" || value.part === "cookies") found.origins |= CREDENTIAL;
      else found.hasRequest = true;
    } else if (value.kind === "union") for (const { atom } of value.choices) visit(atom, depth);
    else if (value.kind === "pending") visit(value.kept?.value ?? data(), depth);
    if (
      (value.kind !== "struct" && value.kind !== "data") ||
      !value.cells ||
      depth > DEEPEST ||
      seen?.has(value)
    )
      return;
    (seen ??= new Set()).add(value);
    for (const cell of value.cells.values()) visit(machine.read(cell), depth + 1);
    if (value.kind === "struct")
      for (const item of [machine.read(value.rest), ...(value.items ?? [])]) visit(item, depth + 1);
  };
  for (const value of values) visit(value, 0);
  return found;
}

export const holdsCaller = ({ origins }: { origins: number }): boolean =>
  (origins & (CALLER | TRUSTED | PRESUMED)) !== 0;

/** Something computed from these contents. It is no longer the caller, though the sender cannot choose it either. */
export function madeFrom({ origins, inputs, reads, meetings }: Contents, traits?: Partial<Data>): Data {
  const kept = (origins & ~(CALLER | PRESUMED)) | (holdsCaller({ origins }) ? TRUSTED : 0);
  return Object.assign(data({ origins: kept, inputs, reads, meetings }), traits);
}

export function derive(machine: Machine, values: readonly Value[], traits?: Partial<Data>): Data {
  return madeFrom(contentsOf(machine, values), traits);
}

export function contentOf(contents: Contents): Content {
  if (contents.hasUnknown || contents.origins & STORED || holdsCaller(contents)) return "data";
  return contents.hasText ? "constant" : "nothing";
}

export function strongest(tones: readonly (Tone | undefined)[]): Tone | undefined {
  return (["denial", "refusal", "redirect"] as const).find((tone) => tones.includes(tone));
}

export function toneOfName(name: string | undefined): Tone | undefined {
  return spells(name, DENIAL) ? "denial" : spells(name, REFUSAL) ? "refusal" : undefined;
}

/** A sentence or an address that sends its reader to sign in is a denial. */
function toneOfText(text: string): Tone | undefined {
  const isDirection = /[ /]/.test(text) && spells(text, SIGN_IN) && !spells(text, WELCOME);
  return isDirection ? "denial" : toneOfName(text);
}

function toneOfField(machine: Machine, key: string, value: Value, depth: number): Tone | undefined {
  const atom = value.kind === "lazy" && !spells(key, OUTCOME) ? undefined : only(value);
  if (spells(key, SUCCESS)) return atom?.kind === "constant" && atom.value === false ? "refusal" : undefined;
  const isFailure = spells(key, FAILURE) || key === "notFound";
  if (!isFailure && !spells(key, OUTCOME) && key !== "headers") return undefined;
  const atoms = atomsOf(value);
  const isSet = atoms.every((item) => item.kind !== "constant" || Boolean(item.value));
  const tones = atoms.map((item) => toneOf(machine, item, depth + 1));
  return strongest([
    tones.every(Boolean) ? strongest(tones) : undefined,
    isFailure && isSet ? "refusal" : undefined,
  ]);
}

/** Whether a value says no: a status, a message, an error, or an object with one of those. */
export function toneOf(machine: Machine, atom: Atom, depth = 0): Tone | undefined {
  if (atom.tone) return atom.tone;
  if (atom.kind === "constant")
    return typeof atom.value === "object" ? undefined : toneOfText(String(atom.value));
  if (atom.kind === "data" && atom.text !== undefined) return toneOfText(atom.text);
  if (atom.kind === "data") return atom.origins === 0 && !atom.made ? toneOfName(atom.name) : undefined;
  if (atom.kind !== "struct" || depth > 2) return undefined;
  return strongest(
    Array.from(atom.cells, ([key, cell]) => toneOfField(machine, key, machine.read(cell), depth)),
  );
}

/** The tone that some arguments give to what is made of them. */
export function toneOfAll(machine: Machine, values: readonly Value[]): Tone | undefined {
  return strongest(
    values.map((value) => {
      const tones = atomsOf(value).map((atom) => toneOf(machine, atom));
      return tones.every(Boolean) ? strongest(tones) : undefined;
    }),
  );
}
