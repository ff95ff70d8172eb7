import { LIBRARY_FUNCTIONS, type LibraryFunction, SIGN_IN_STRATEGIES } from "../../catalog/libraries.js";
import { type Node, entry, lastName, unwrapAwait } from "../../syntax/nodes.js";
import { exactItems } from "../language/lists.js";
import type { Machine } from "../machine.js";
import { type Data, type Making, stringOf } from "../values/values.js";

const MOST_REMEMBERED = 20_000;
const known = new Map<string, LibraryFunction | undefined>();

/** The last few names of a callee, for one whose origin cannot be seen: `supabase.auth.getUser`. */
function spelling(node: Node, depth = 0): string {
  const inner = unwrapAwait(node);
  if (inner.type === "CallExpression") return depth === 0 ? spelling(inner.callee) : `${lastName(inner)}()`;
  return inner.type === "MemberExpression" && depth < 2
    ? `${spelling(inner.object, depth + 1)}.${lastName(inner)}`
    : lastName(inner);
}

function lookUp(source: string | undefined, path: string): LibraryFunction | undefined {
  if (known.size > MOST_REMEMBERED) known.clear();
  return entry(known, `${source} ${path}`, () =>
    LIBRARY_FUNCTIONS.find(
      (item) =>
        (!item.packages || (source !== undefined && item.packages.test(source))) && item.path.test(path),
    ),
  );
}

/** What the catalog says of a function that cannot be read. */
export function behaviourOf({ library }: Data, node: Node): LibraryFunction | undefined {
  return (library && lookUp(library.source, library.path)) ?? lookUp(undefined, spelling(node));
}

/** Whether `passport.authenticate(name)` proves who is asking, where another strategy would sign them in. */
export function isGuardingStrategy(machine: Machine, { args: [first] }: Making): boolean {
  const names = first ? (exactItems(machine, first) ?? [first]) : [];
  return !names.some((name) => SIGN_IN_STRATEGIES.test(stringOf(name) ?? ""));
}
