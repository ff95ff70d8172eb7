import { type Project, type Question, remembered } from "../project/project.js";
import { declarationOf } from "../syntax/bindings.js";
import { EVERYDAY_METHODS } from "../syntax/everyday.js";
import { returnedValues } from "../syntax/functions.js";
import { type Call, type FunctionNode, type Node } from "../syntax/nodes.js";
import {
  isAwaited,
  isDiscarded,
  isFalsyLiteral,
  lastName,
  methodCall,
  nextLink,
  unwrap,
} from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { someNode } from "../syntax/walk.js";
import { functionsOf } from "../resolve/trace.js";
import { PASSED, flowOf, isTerminator } from "./flow.js";
import { endsSomeGuard, namedGuard } from "./named-guards.js";
import { SIGNS_OF_POWERS, powerMember } from "./power-checks.js";
import { isAsyncCheck } from "./scopes.js";
import { verdictOf } from "./verdicts.js";
import { firstUncheckedWork } from "./work.js";

/** A call that decides whether the request may go on. */
export interface Check {
  label: string;
  /** It throws on refusal; or its result is truthy when it grants; or its result is the refusal. */
  style: "throws" | "grants" | "refuses";
  /** Whether its answer is a promise, which decides nothing until it is awaited. */
  isAsync: boolean;
}

const THROWING_NAME =
  /^(?:require|assert|ensure|must|demand|enforce|protect|authori[sz]e|authenticate|guard|deny|throw|only|restrict|with)|Or(?:Throw|Fail|Redirect|Die|40\d)|Required$/i;
const ASKING_NAME =
  /^(?:is|has|can|may|get|current|find|try|maybe|allow|use|load|read|fetch)(?![a-z])|^(?:auth|session|user)$/;

/** Whether a returned value may be a way of saying no. */
function isRefusal(value: Node): boolean {
  const isBoolean = /^(?:Binary|Logical|Unary)Expression$/.test(unwrap(value).type);
  return isBoolean || isFalsyLiteral(value) || /\b40[13]\b/.test(fileOf(value).textOf(value));
}

function stops(project: Project, node: Node): boolean {
  if (node.type !== "CallExpression") return node.type === "ThrowStatement";
  return (
    /^(?:require[A-Z]|assert|ensure|invariant|verify$)|OrThrow$/.test(lastName(node)) ||
    isTerminator(project, node)
  );
}

/** A name in the settings does not say whether the function throws or answers. Its body does, or else its use. */
function namedCheck(project: Project, call: Call, label: string): Check {
  const [fn] = functionsOf(project, call.callee);
  const name = lastName(call);
  const isAsync = fn?.async ?? false;
  // `await useAuth(req, res)` runs middleware, whose promise only resolves if it goes on.
  const isMiddleware = name.startsWith("use") && call.arguments.length > 1 && isAwaited(call);
  let throws = THROWING_NAME.test(name) || ((isMiddleware || !ASKING_NAME.test(name)) && isDiscarded(call));
  if (fn) {
    const answers = returnedValues(fn).some(isRefusal);
    if (someNode(fn.body, (node) => stops(project, node))) throws ||= !answers;
    else if (answers || (returnedValues(fn).length > 0 && !THROWING_NAME.test(name))) throws = false;
  }
  return { label, style: throws ? "throws" : "grants", isAsync };
}

const CHECKING_WORD =
  /auth|user|session|admin|access|perm|role|owner|member|allow|guard|check|verif|^(?:can|may)/i;

/** Keeps the search for checks from reading the whole application: a helper needs some sign of being one. */
function mayCheck({ settings: { guards, guardEndings } }: Project, name: string, text: string): boolean {
  if (guards.size > 0 && (THROWING_NAME.test(name) || CHECKING_WORD.test(name))) return true;
  return SIGNS_OF_POWERS.test(text) || guardEndings.some((ending) => text.includes(ending));
}

const QUERY_METHODS = /^(?:findMany|findFirst|findUnique|select|from|where)$/;

/** Whether a call is of a method of the language, a response or a query, and so need not be followed. */
function isEveryday(project: Project, call: Call): boolean {
  const method = methodCall(call)?.method;
  return (
    method !== undefined &&
    (EVERYDAY_METHODS.has(method) || QUERY_METHODS.test(method)) &&
    !endsSomeGuard(project, method)
  );
}

/** Whether a function is imported from a file whose text alone shows that it is no check. */
function isPlainImport(project: Project, callee: Node): boolean {
  const declaration = declarationOf(callee);
  if (declaration?.kind !== "import" || project.settings.guards.has(declaration.id.name)) return false;
  const text = project.peek(declaration.source, fileOf(callee));
  return (
    text !== undefined &&
    !mayCheck(project, declaration.id.name, text) &&
    !/export\s*[*{]|require\(/.test(text)
  );
}

/** A function of the application is a check when what it does depends on one. */
const helperCheck = remembered(undefined, (project: Project, fn: FunctionNode): Check | undefined => {
  const flow = flowOf(project, fn);
  if (!flow) return undefined;
  const open = flow.exits.filter(({ state }) => state !== PASSED);
  const passed = flow.exits.filter(({ state }) => state === PASSED);
  const verdicts = open.map(({ value }) => value && verdictOf(project, value, true));
  const label = flow.label ?? verdicts.find(Boolean)?.label;
  if (label === undefined || firstUncheckedWork(project, flow, false)) return undefined;
  const isAsync = fn.async || verdicts.some((verdict) => verdict?.isAsync);
  const isNothing = ({ value }: { value: Node | undefined }): boolean => !value || isFalsyLiteral(value);
  if (open.length === 0) return { label, style: "throws", isAsync };
  if (open.every((exit, index) => isNothing(exit) || verdicts[index]?.grants)) {
    return passed.length > 0 && passed.every(isNothing) ? undefined : { label, style: "grants", isAsync };
  }
  if (passed.length === 0 || open.some(({ state, value }) => state & PASSED || !value)) return undefined;
  if (passed.every(isNothing)) return open.some(isNothing) ? undefined : { label, style: "refuses", isAsync };
  // `{ error }` on refusal and `{ user }` otherwise: the caller's test tells them apart.
  const isResult = ({ value }: { value: Node | undefined }): boolean =>
    value !== undefined &&
    (isFalsyLiteral(value) ||
      /error|false|null|^(?:fail|deny|refuse|reject)|unauth|forbid|\b40[13]\b/i.test(
        fileOf(value).textOf(value),
      ));
  return open.every(isResult) ? { label, style: "grants", isAsync } : undefined;
});

/** The check that a call makes, if it makes one. */
export const checkOf: Question<Call, Check | undefined> = remembered(undefined, (project, call) => {
  const member = powerMember(project, call.callee);
  if (member) {
    // A denied power is `null`, so going on through its scope throws.
    const throws = member === "demand" || (member === "value" && nextLink(call)?.member.optional === false);
    return { label: fileOf(call).textOf(call.callee), style: throws ? "throws" : "grants", isAsync: false };
  }
  if (isAsyncCheck(project, call)) return { label: "includes", style: "grants", isAsync: true };
  if (isEveryday(project, call) || isPlainImport(project, call.callee)) return undefined;
  const label = namedGuard(project, call.callee);
  if (label !== undefined) return namedCheck(project, call, label);
  const checks = functionsOf(project, call.callee).map((fn) =>
    fileOf(fn) === project.file || mayCheck(project, lastName(call), fileOf(fn).text)
      ? helperCheck(project, fn)
      : undefined,
  );
  return checks.every(Boolean) ? checks[0] : undefined;
});

/** Whether a call stops the code after it from running unless it grants. */
export function stopsOnRefusal(check: Check, call: Call): boolean {
  const caught = nextLink(call);
  const [recovery] = caught?.method === "catch" ? caught.call.arguments : [];
  const swallows =
    recovery !== undefined &&
    caught !== undefined &&
    !someNode(recovery, (node) => node.type === "ThrowStatement");
  return check.style === "throws" && !swallows && (!check.isAsync || isAwaited(call));
}
