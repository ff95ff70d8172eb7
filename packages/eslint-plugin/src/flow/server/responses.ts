import { RESPONSE_METHODS } from "../../catalog/requests.js";
import type { Node } from "../../syntax/nodes.js";
import type { Machine } from "../machine.js";
import { contentOf, contentsOf, derive, strongest, toneOf, toneOfAll } from "../values/contents.js";
import { both } from "../values/history.js";
import {
  type Atom,
  STORED,
  type Tone,
  UNDEFINED,
  type Value,
  choicesOf,
  constant,
  data,
  mapValue,
  only,
} from "../values/values.js";

/** What sending a response gives back. Returning it answers nothing more. */
export const SENT = data({ shape: "answer", truth: true, content: "nothing" });

/** Records what a request is answered with. */
export function answer(machine: Machine, value: Value, node: Node, given?: Tone): void {
  const { state } = machine;
  for (const { atom, when } of state ? choicesOf(value) : []) {
    if (!state || (atom.kind === "data" && atom.shape === "answer")) continue;
    const contents = contentsOf(machine, [atom]);
    const own = toneOf(machine, atom);
    // Rows that come with a word of error are still rows.
    const tone = given ?? (contents.origins & STORED && own === "refusal" && !atom.tone ? undefined : own);
    const history = both(state.history, when);
    if (tone) machine.refuse(node, strongest([tone, own]) ?? tone, history);
    machine.answer({
      node,
      history,
      tone,
      content: contentOf(contents),
      reads: contents.reads,
    });
  }
}

/** `res.status(401)`, `ctx.status = 401`. A status that is not known is taken to be that of an error. */
export function setStatus(machine: Machine, status: Value, node: Node): Tone | undefined {
  const atom = only(status);
  const isSuccess = atom?.kind === "constant" || (atom?.kind === "data" && atom.library !== undefined);
  const tone = toneOfAll(machine, [status]) ?? (isSuccess ? undefined : "refusal");
  if (tone) answer(machine, UNDEFINED, node, tone);
  if (tone) machine.learn({ type: "answered" });
  return tone;
}

export function redirectTone(machine: Machine, args: readonly Value[]): Tone {
  return toneOfAll(machine, args) === "denial" ? "denial" : "redirect";
}

/** A response that is yet to be returned, such as `Response.json(body, { status })`. */
export function response(machine: Machine, [body = UNDEFINED, ...rest]: readonly Value[], node: Node): Value {
  const status = toneOfAll(machine, rest);
  return mapValue(body, (atom) => {
    const contents = contentsOf(machine, [atom]);
    const own = toneOf(machine, atom);
    const tone = status ? strongest([status, own]) : contents.origins & STORED ? undefined : own;
    if (tone) machine.refuse(node, tone);
    const made = { callee: data(), args: [], node };
    return derive(machine, [atom], { tone, truth: true, content: contentOf(contents), made });
  });
}

/** A call of a method of the response, or nothing if it sends nothing. */
export function callResponseMethod(
  machine: Machine,
  self: Atom,
  method: string,
  args: readonly Value[],
  node: Node,
): Value | undefined {
  const does = RESPONSE_METHODS.get(method);
  const [first = UNDEFINED] = args;
  if (!does) return undefined;
  if (does === "status") return { ...self, tone: setStatus(machine, first, node) };
  const named = method === "redirect" ? redirectTone(machine, args) : toneOfAll(machine, [constant(method)]);
  const page = (): Value => derive(machine, args, { content: "data" });
  answer(machine, does === "serve" ? page() : first, node, self.tone ?? named);
  machine.learn({ type: "answered" });
  return SENT;
}
