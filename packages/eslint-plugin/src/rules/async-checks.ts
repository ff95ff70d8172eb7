import {
  AWAITS_CALLBACKS,
  CALLER_NAME,
  CHECK_NAME,
  TAKES_LIST_FIRST,
  TESTS_ITEMS,
} from "../catalog/predicates.js";
import { powerMember } from "../resolve/power-members.js";
import { isAsyncCheck } from "../resolve/scopes.js";
import type { Project } from "../project/project.js";
import { functionsOf, trace } from "../resolve/trace.js";
import { declarationOf } from "../syntax/bindings.js";
import {
  type Call,
  type FunctionNode,
  type Node,
  contains,
  dottedName,
  isFunction,
  lastName,
  methodCall,
  rootOf,
  unwrap,
} from "../syntax/nodes.js";
import { walk } from "../syntax/walk.js";

const CALLS_LIST_TEST = new RegExp(String.raw`\b(?:${[...TESTS_ITEMS].join("|")})\(`);

/** Whether a file could test the promise of a check, going by its text alone. */
export function mayTestPromise(text: string): boolean {
  return CHECK_NAME.test(text) || (text.includes("async") && CALLS_LIST_TEST.test(text));
}

export function soundsLikeCheck(node: Node): boolean {
  return CHECK_NAME.test(lastName(node));
}

/** Whether every function of the application that a call may run is `async`. */
export function givesPromise(project: Project, call: Call): boolean {
  const functions = functionsOf(project, call.callee);
  return functions.length > 0 && functions.every(({ async }) => async);
}

/** The first thing in a callback that asks about the caller: a check that it calls, or a use of the caller. */
function checkIn(project: Project, callback: FunctionNode): Node | undefined {
  const [checks, callers]: [Node[], Node[]] = [[], []];
  walk(callback.body, (node) => {
    if (node.type === "CallExpression") {
      const isListed = project.settings.guards.has(dottedName(node.callee) ?? "");
      if (
        isListed ||
        soundsLikeCheck(node) ||
        powerMember(project, node.callee) ||
        isAsyncCheck(project, node)
      )
        checks.push(unwrap(node.callee));
    }
    const path = dottedName(node)?.split(".");
    const root = rootOf(node);
    if (!path || (node.parent?.type === "Property" && node.parent.value !== node)) return true;
    // In `users.filter(async (user) => …)` the user is an item, and not the caller.
    const id = declarationOf(root)?.id;
    const isItem = id !== undefined && contains(callback, id);
    if (!isItem && path.some((name) => CALLER_NAME.test(name))) callers.push(node);
    return false;
  });
  return checks.at(-1) ?? callers.at(-1);
}

/** The `async` callbacks around a check that are given to `filter` and its like, for which every item passes. */
export function asyncPredicates(project: Project): { node: Node; method: string; check: Node }[] {
  return project.file.calls.flatMap((call) => {
    const method = lastName(call);
    const callback = TESTS_ITEMS.has(method)
      ? call.arguments
          .slice(0, 2)
          .find(
            (item, index) => isFunction(item) || (index === call.arguments.length - 1 && dottedName(item)),
          )
      : undefined;
    if (!callback) return [];
    const isNamed = !isFunction(callback) && soundsLikeCheck(callback);
    // Any other name is followed only as far as this file, since most are no callbacks at all.
    if (
      !isFunction(callback) &&
      !isNamed &&
      !/^(?:variable|definition)$/.test(declarationOf(callback)?.kind ?? "")
    )
      return [];
    const [fn, ...others] = functionsOf(project, callback);
    if (!fn?.async || others.some(({ async }) => !async)) return [];
    const { origins, values } = trace(project, call.callee);
    const isFrom = (packages: RegExp): boolean => origins.some(({ source }) => packages.test(source));
    const isListTest =
      callback === call.arguments[0]
        ? methodCall(call) && !isFrom(AWAITS_CALLBACKS)
        : isFrom(TAKES_LIST_FIRST);
    const check = isListTest && !values.some(isFunction) && (isNamed ? callback : checkIn(project, fn));
    return check ? { node: callback, method, check } : [];
  });
}
