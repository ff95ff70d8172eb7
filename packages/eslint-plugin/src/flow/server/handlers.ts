import type { Node } from "../../syntax/nodes.js";
import { follow } from "../language/definitions.js";
import { exactItems } from "../language/lists.js";
import { wait } from "../language/promises.js";
import type { Machine } from "../machine.js";
import { knowing } from "../values/state.js";
import {
  type Atom,
  type Value,
  atomsOf,
  choicesOf,
  data,
  isCallable,
  only,
  unknown,
} from "../values/values.js";
import { goThrough } from "./middleware.js";
import type { Style } from "./next.js";

const DEEPEST = 40;

/** Runs a handler, through whatever wraps it. */
export function serve(machine: Machine, value: Value, args: readonly Value[], node: Node, depth = 0): Value {
  const { state } = machine;
  const style: Style = { argumentsFor: (next) => [...args.slice(0, 2), next], passes: "next" };
  const run = (atom: Atom): Value => {
    if (atom.kind === "module")
      return serve(
        machine,
        follow(machine, { source: atom.source, importer: atom.importer, path: [] }),
        args,
        node,
        depth + 1,
      );
    const items = exactItems(machine, atom);
    if (atom.kind !== "data" && !items) return wait(machine, machine.call(atom, args, node));
    const made = atom.kind === "data" ? atom.made : undefined;
    const parts = items ?? made?.args.flatMap((arg) => exactItems(machine, arg) ?? [arg]) ?? [];
    const isHandler = (part: Value): boolean =>
      atomsOf(part).some((item) => isCallable(item) || (item.kind === "data" && item.made !== undefined));
    const last = items ? parts.length - 1 : parts.findLastIndex((part) => atomsOf(part).some(isCallable));
    const index = last >= 0 ? last : parts.findLastIndex(isHandler);
    if (atom.kind === "data") {
      // The wrapper itself, without what it wraps.
      const bare = made
        ? {
            ...atom,
            made: { ...made, args: made.args.filter((arg) => !isHandler(arg) && !only(arg)?.listed) },
          }
        : atom;
      if (made || atom.listed || atom.of?.listed) goThrough(machine, bare, style, node);
    }
    for (const part of parts
      .slice(0, Math.max(index, 0))
      .filter((item) => items || isHandler(item) || only(item)?.listed))
      goThrough(machine, part, style, node);
    const handler = parts[index];
    if (handler) return serve(machine, handler, args, node, depth + 1);
    return data({ content: "data" });
  };
  if (!state || depth > DEEPEST) return unknown();
  return machine.branch(choicesOf(value).map(({ atom, when }) => [knowing(state, when), () => run(atom)]));
}
