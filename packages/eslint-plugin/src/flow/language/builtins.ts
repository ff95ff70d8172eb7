import { READS_ENTRY } from "../../catalog/requests.js";
import type { Node } from "../../syntax/nodes.js";
import type { Machine } from "../machine.js";
import { partOf } from "../server/request.js";
import { derive } from "../values/contents.js";
import {
  type Atom,
  type Data,
  NOTHING,
  type Struct,
  UNDEFINED,
  type Value,
  anyOf,
  atomsOf,
  choicesOf,
  constant,
  list,
  mapValue,
  only,
  stringOf,
  unknown,
} from "../values/values.js";
import { truthValue } from "./conditions.js";
import { elementOf, exactItems } from "./lists.js";
import { assign } from "./members.js";
import { all, executed, promised } from "./promises.js";
import { pattern, textOf } from "./strings.js";

/** Gives an object the fields of a value, as a spread does. */
export function spreadInto(machine: Machine, target: Struct, source: Value): void {
  const atoms = atomsOf(source);
  const keys = new Set(
    atoms.flatMap((atom) => (atom.kind === "given" ? [] : [...(atom.cells?.keys() ?? [])])),
  );
  for (const key of keys) {
    const earlier = target.cells.get(key)?.initial ?? UNDEFINED;
    const has = (atom: Atom): boolean => atom.kind !== "given" && atom.cells?.has(key) === true;
    target.cells.set(key, {
      initial: mapValue(source, (atom) => (has(atom) ? machine.member(atom, key) : earlier)),
    });
  }
  const rest = mapValue(source, (atom) => {
    if (atom.kind === "struct") return machine.read(atom.rest);
    return atom.kind === "constant" || (atom.kind === "data" && atom.truth === false) ? NOTHING : atom;
  });
  // The body may have any field, so it replaces those that were set before it.
  for (const [key, cell] of atomsOf(rest).some((atom) => atom.kind === "data" && atom.whole)
    ? target.cells
    : [])
    if (!keys.has(key)) cell.initial = anyOf([cell.initial, machine.member(rest, key)]);
  if (choicesOf(rest).length > 0) target.rest.initial = anyOf([target.rest.initial, rest]);
}

/** The result of a function of the language, or nothing for any other. */
export function callGlobal(
  machine: Machine,
  path: string,
  args: readonly Value[],
  node: Node,
): Value | undefined {
  const [first = UNDEFINED, second] = args;
  switch (path) {
    case "Boolean":
      return truthValue(machine, first, node);
    case "Object.freeze":
    case "Object.fromEntries":
    case "Array.from":
    case "structuredClone":
      return first;
    case "Object.assign":
      return assign(machine, args, node);
    case "Object.values":
    case "Object.keys":
      return mapValue(first, (atom) => {
        if (atom.kind !== "struct" || choicesOf(machine.read(atom.rest)).length > 0)
          return derive(machine, [atom]);
        return list(
          Array.from(atom.cells, ([key, cell]) =>
            path === "Object.keys" ? constant(key) : machine.read(cell),
          ),
        );
      });
    case "Array.isArray":
      return mapValue(first, (atom) =>
        atom.kind === "data"
          ? derive(machine, [])
          : constant(atom.kind === "struct" && atom.items !== undefined),
      );
    case "Promise.resolve":
      return promised(machine, () => first);
    case "Promise.reject":
      return promised(machine, () => machine.raise(first));
    case "Promise.all":
      return all(machine, first);
    case "Promise":
      return machine.occasion ? executed(machine, first, node) : unknown();
    case "Set": {
      const items = exactItems(machine, first);
      // One that starts empty is filled where that cannot be seen.
      return items?.length
        ? list(items)
        : args.length > 0 && only(first)?.kind === "data"
          ? first
          : list([], elementOf(machine, first));
    }
    case "RegExp":
      return pattern(first, second);
    case "URL":
    case "URLSearchParams": {
      const atom = only(first);
      const isOwn =
        atom?.kind === "given" || (atom?.kind === "constant" && machine.hasReadPath && atom.name === "url");
      if (isOwn) return path === "URL" ? partOf(machine, "url") : partOf(machine, "input", "query", node);
      return atom?.kind === "data" && atom.isInput
        ? atom
        : derive(machine, args, { text: textOf(first), truth: true });
    }
    default:
      return undefined;
  }
}

/** `searchParams.get("id")`, `session.get("userId")`: an entry that is read as a member is. */
export function callEntryMethod(
  machine: Machine,
  receiver: Data,
  method: string,
  [key]: readonly Value[],
  node: Node,
): Value | undefined {
  const name = stringOf(key);
  const holdsEntries = receiver.isInput || receiver.shape === "session";
  return holdsEntries && name !== undefined && READS_ENTRY.test(method)
    ? machine.member(receiver, name, node)
    : undefined;
}
