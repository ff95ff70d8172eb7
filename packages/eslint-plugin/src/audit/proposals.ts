import { flowOf } from "../checks/flow.js";
import type { Handler } from "../routes/route.js";
import type { Project } from "../project/project.js";
import { declarationOf } from "../syntax/bindings.js";
import {
  type Node,
  dottedName,
  entry,
  isClass,
  isFunction,
  lastName,
  methodCall,
  unwrap,
} from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { functionsOf, itemsOf, trace, valueOf } from "../resolve/trace.js";
import type { Proposal } from "./report.js";

const SOUNDS_LIKE_GUARD =
  /auth(?!or(?!i))|guard|protect|private|admin|role|permi|session|jwt|signedin|loggedin|login|require|ensure|restrict|access|secure|owner|polic|(?:current|with|get)user$|verify(?:user|token)/i;
const SOUNDS_OPEN =
  /optional|maybe|public|guest|anonym|throttl|limit|cors|csrf|helmet|json$|parser|urlencoded|static|valid(?!.*(?:user|token|session|jwt|auth))|upload|multer|cache|logg(?!edin)|compress|^Api[A-Z]|initialize$|^(?:passport\.)?session$|async|catch|flash|morgan|^express\.|^fs\.|error|^(?:get|list)Login|audit|unprotected|stream|\.(?:app|router)$/i;
const FRAMEWORK = /^(?:@nestjs\/(?:common|graphql|swagger)|express|hono\/(?:cors|logger|validator))$/;
const REFUSES = /\b40[13]\b|unauthori[sz]ed|forbidden/i;

/** The names by which a middleware expression could be listed in `guards`. */
function namesIn(project: Project, wrapped: Node, depth = 0): Node[] {
  const node = unwrap(wrapped);
  if (depth > 12) return [];
  if (node.type === "NewExpression") return [node.callee];
  if (node.type !== "CallExpression") return dottedName(node) === undefined ? [] : [node];
  const link = methodCall(node);
  const inside = (nodes: readonly Node[]): Node[] =>
    nodes.flatMap((item) => itemsOf(project, item)).flatMap((item) => namesIn(project, item, depth + 1));
  if (link && /^(?:use|input|output|meta|metadata|schema|inputSchema|action)$/.test(link.method)) {
    return inside([link.receiver, ...(link.method === "use" ? node.arguments : [])]);
  }
  return /^(?:UseGuards|UseMiddleware)$/.test(lastName(node))
    ? inside(node.arguments)
    : namesIn(project, node.callee, depth + 1);
}

function wrappersOf(project: Project, body: Node | undefined): Node[] {
  const wrappers: Node[] = [];
  for (let node = body; node && wrappers.length < 6;) {
    const declaration = declarationOf(node);
    const call = unwrap((declaration?.kind === "variable" && declaration.node.init) || node);
    if (call.type !== "CallExpression" || lastName(call) === "bind") break;
    wrappers.push(...namesIn(project, call));
    node = call.arguments.find((item) => item.type === "CallExpression");
  }
  return wrappers;
}

/** The first few things that a function calls, where their names suggest a check. */
function earlyCalls(project: Project, node: Node | undefined): Node[] {
  const [fn] = node
    ? functionsOf(project, node.type === "CallExpression" ? (node.arguments.find(isFunction) ?? node) : node)
    : [];
  const calls = (fn && flowOf(project, fn)?.events.slice(0, 4)) || [];
  const callees = calls.flatMap(({ node: call }) => (call.type === "CallExpression" ? call.callee : []));
  return callees.filter(
    (callee) =>
      dottedName(callee) !== undefined &&
      SOUNDS_LIKE_GUARD.test(lastName(callee)) &&
      lastName(callee).length < 32 &&
      !/^(?:create|update|delete|login|sign)/.test(lastName(callee)),
  );
}

/** Counts what unchecked routes have in common, to propose it for `guards`. */
export class Proposals {
  readonly #found = new Map<string, Proposal>();

  add(project: Project, handler: Handler): void {
    const gates = [...handler.gates, ...(handler.inherited?.().flat() ?? [])].flatMap((gate) =>
      itemsOf(project, gate),
    );
    const candidates = [
      ...gates.flatMap((gate) => (isFunction(gate) ? earlyCalls(project, gate) : namesIn(project, gate))),
      ...wrappersOf(project, handler.body),
      ...earlyCalls(project, handler.body),
    ];
    for (const [name = "", node] of new Map(candidates.map((item) => [dottedName(item), item]))) {
      if (name === "require" || SOUNDS_OPEN.test(name) || project.settings.guards.has(name)) continue;
      const { origins } = trace(project, node);
      if (origins.some(({ source, path }) => FRAMEWORK.test(source) && !path.includes("("))) continue;
      const value = valueOf(project, node);
      // Middleware from a package is a guard only if it says so.
      if (
        origins.length > 0 &&
        !value &&
        !SOUNDS_LIKE_GUARD.test(name) &&
        origins.every(({ path }) => !path.includes("("))
      )
        continue;
      const refuses = (isFunction(value) || isClass(value)) && REFUSES.test(fileOf(value).textOf(value));
      const proposal = entry(this.#found, name, () => ({ name, routes: 0, likely: false }));
      proposal.routes++;
      proposal.likely ||= refuses || SOUNDS_LIKE_GUARD.test(name);
    }
  }

  list(): Proposal[] {
    return [...this.#found.values()]
      .filter(({ routes, likely }) => routes >= (likely ? 2 : 3))
      .sort((left, right) => Number(right.likely) - Number(left.likely) || right.routes - left.routes)
      .slice(0, 15);
  }
}
