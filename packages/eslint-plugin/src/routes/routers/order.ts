import { resolve } from "node:path";
import { resolveImport } from "../../project/resolve-import.js";
import { mentionsOf } from "../../syntax/bindings.js";
import { callSites, declaredName } from "../../syntax/functions.js";
import {
  type FunctionNode,
  type Node,
  contains,
  enclosingFunction,
  isFunction,
  stringValue,
} from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import { walk } from "../../syntax/walk.js";
import { exportedNames } from "../uses.js";

const MOST_CALLERS = 8;

/** The calls that lead to a node, innermost first, once for each caller of the functions around it. */
function trailsTo(node: Node, depth = 0): Node[][] {
  const fn = depth < 3 ? enclosingFunction(node) : undefined;
  const calls = fn ? callSites(fn) : [];
  // Without a known caller, a declared function is taken to run once the code around it has.
  const callers = calls.length > 0 ? calls : fn?.parent.type === "CallExpression" ? [fn] : [];
  // The first callers are the ones that a guard is most likely to come too late for.
  const outer = callers.slice(0, MOST_CALLERS).flatMap((caller) => trailsTo(caller, depth + 1));
  return outer.length > 0 ? outer.map((trail) => [node, ...trail]) : [[node]];
}

const BRANCHING = /^(?:IfStatement|ConditionalExpression|LogicalExpression|SwitchCase|CatchClause)$/;

function returnsEarlier(node: Node, body: Node): boolean {
  let found = false;
  walk(body, (part) => {
    found ||= part.type === "ReturnStatement" && part.range[1] <= node.range[0];
    return !found && !isFunction(part) && part.range[0] < node.range[0];
  });
  return found;
}

function isNeverUsed(fn: FunctionNode): boolean {
  const id = fn.parent.type === "CallExpression" ? undefined : declaredName(fn);
  const isDeclared = id !== undefined && (fn.type === "FunctionDeclaration" || id !== fn.id);
  return isDeclared && mentionsOf(id).length === 0 && exportedNames(id).length === 0;
}

/** Whether a registration may be skipped on the way to a route, which is given as its trail. */
function isConditional(trail: readonly Node[], route: readonly Node[]): boolean {
  const holdsRoute = (node: Node): boolean =>
    route.some((step) => fileOf(step) === fileOf(node) && contains(node, step));
  for (const step of trail) {
    let node = step;
    for (; node.parent && (node === step || !isFunction(node)); node = node.parent) {
      if (holdsRoute(node)) return false;
      if (BRANCHING.test(node.parent.type)) return true;
    }
    if (isFunction(node) && (returnsEarlier(step, node.body) || (!holdsRoute(node) && isNeverUsed(node))))
      return true;
  }
  return false;
}

function isEarlier(trail: readonly Node[], route: readonly Node[]): boolean {
  const [first, last] = [trail[0], route[0]];
  if (first && last && fileOf(first) !== fileOf(last)) {
    // The route's file imports the router, and so runs later, unless the router's file has loaded it by then.
    const [file, path] = [fileOf(first), resolve(fileOf(last).path)];
    const loaded = [
      ...file.program.body.flatMap((item) => (item.type === "ImportDeclaration" ? item.source : [])),
      ...file.callsOf("require").flatMap((call) => (call.range[1] < first.range[1] ? call.arguments : [])),
    ];
    return !loaded.some((source) => resolveImport(stringValue(source) ?? "", file.path) === path);
  }
  for (const step of trail) {
    const other = route.find((node) => enclosingFunction(node) === enclosingFunction(step));
    if (other) return step.range[1] < other.range[1];
  }
  return true;
}

/** Whether a registration surely runs, and unless `inAnyOrder` does so before a route is added. */
export function takesEffect(registration: Node, route: Node, inAnyOrder: boolean): boolean {
  const trails = trailsTo(registration);
  return trailsTo(route).every((way) =>
    trails.some((trail) => !isConditional(trail, way) && (inAnyOrder || isEarlier(trail, way))),
  );
}

/** Whether a node runs whenever `within` does. By default, that is whatever function it is written in. */
export function surelyRuns(node: Node, within?: Node): boolean {
  if (within && enclosingFunction(node) !== within) return false;
  return !isConditional([node], []);
}
