import * as NAMES from "../../catalog/names.js";
import type { Node } from "../../syntax/nodes.js";
import type { Machine } from "../machine.js";
import { letsAnyoneIn } from "../server/listed.js";
import { type Contents, toneOfName } from "../values/contents.js";
import { spells } from "../values/names.js";
import { type Data, SECRET, type Value, atomsOf, data, stringOf } from "../values/values.js";

/** A call whose function cannot be read, or is not worth reading. */
export interface Unread {
  callee: Data;
  args: readonly Value[];
  node: Node;
  name: string;
  /** What the arguments hold, and what they hold together with the receiver. */
  given: Contents;
  all: Contents;
}

export function madeBy({ callee, args, node }: Pick<Unread, "callee" | "args" | "node">): Partial<Data> {
  const { library } = callee;
  return {
    made: { callee, args, node },
    library: library && { source: library.source, path: `${library.path}()` },
  };
}

/** The result of a call in a definition, or of a factory: it is known by how it was made. */
export function made(machine: Machine, callee: Data, args: readonly Value[], node: Node): Data {
  const isOpened = callee.listed !== undefined && letsAnyoneIn(machine, args);
  const key = spells(callee.name, NAMES.READS) ? stringOf(args[0]) : undefined;
  const keeps = callee.origins & SECRET || spells(callee.name, NAMES.KEEPS_SECRETS);
  const isSecret =
    spells(key, NAMES.SECRET) ||
    (keeps &&
      [callee, ...args.flatMap(atomsOf)].some((atom) => atom.kind === "data" && atom.origins & SECRET));
  const { made, library } = madeBy({ callee, args, node });
  return data({
    made,
    library,
    origins: isSecret ? SECRET : 0,
    listed: isOpened ? undefined : callee.listed,
    isOpened,
    tone: toneOfName(callee.name),
  });
}

/** Notes that the caller and some values of the request have met in a call that may tie them. */
export function tie(machine: Machine, { all }: Unread): void {
  if (all.inputs.length > 0)
    machine.learn({ type: "met", meeting: { keys: all.inputs.map(({ key }) => key), hasCaller: true } });
}
