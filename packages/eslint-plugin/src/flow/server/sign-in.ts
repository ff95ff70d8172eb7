import { CLERK, DECIDING_CALLBACK } from "../../catalog/libraries.js";
import type { Node } from "../../syntax/nodes.js";
import { assuming, sidesOf } from "../language/conditions.js";
import { along, libraryValue } from "../language/definitions.js";
import { exactItems } from "../language/lists.js";
import { wait } from "../language/promises.js";
import { callStringMethod } from "../language/strings.js";
import type { Machine } from "../machine.js";
import {
  CALLER,
  type Making,
  UNDEFINED,
  type Value,
  atomsOf,
  constant,
  data,
  isCallable,
  native,
  only,
  stringOf,
  struct,
  unknown,
} from "../values/values.js";
import { partOf } from "./request.js";

// What sign-in libraries for Next.js do with the functions that their middleware is given.

/** Leaves the decision to next-auth's `authorized` callback, if the options have one. Says whether they did. */
export function askAuthorized(machine: Machine, { args }: Making, node: Node): boolean {
  const options = args.filter((arg) => only(arg)?.kind === "struct");
  const callback = options
    .map((arg) => only(along(machine, arg, DECIDING_CALLBACK)))
    .find((atom) => atom && isCallable(atom));
  if (!callback) return false;
  const [caller, request] = [data({ origins: CALLER, name: "auth" }), partOf(machine, "request")];
  const given = struct(Object.entries({ auth: caller, token: caller, request, req: request }));
  const { yes } = sidesOf(machine, wait(machine, machine.call(callback, [given], node)), node);
  machine.state = assuming(
    machine,
    yes.filter(({ atom }) => !atom.tone),
  );
  return true;
}

/** The callback of `clerkMiddleware` as ordinary middleware. */
export function withClerk(machine: Machine, callback: Value): Value {
  return native(([request = UNDEFINED], node) =>
    machine.call(callback, [libraryValue(CLERK, ["auth"]), request], node),
  );
}

/** Whether the route's path is one of those that a matcher was made with. */
export function matchesPath(machine: Machine, { args: [patterns = UNDEFINED] }: Making): Value {
  const path = partOf(machine, "path");
  const answers = (exactItems(machine, patterns) ?? [patterns]).flatMap((item) => {
    const text = stringOf(item);
    const isPlain = text !== undefined && /^(?:[\w/-]|\(\.\*\))*$/.test(text);
    const pattern = text === undefined ? only(item) : isPlain ? constant(new RegExp(`^${text}$`)) : undefined;
    return atomsOf((pattern && callStringMethod(pattern, "test", [path])) ?? unknown());
  });
  if (answers.some((atom) => atom.kind === "constant" && atom.value)) return constant(true);
  return answers.every(({ kind }) => kind === "constant") ? constant(false) : unknown();
}
