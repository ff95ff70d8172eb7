import { type Project, type Question, remembered } from "../project/project.js";
import { declarationOf } from "../syntax/bindings.js";
import { isErrorFirst, returnedValues } from "../syntax/functions.js";
import { type Call, type FunctionNode, type Node, type TSESTree } from "../syntax/nodes.js";
import { dottedName, isClass, isFunction, lastName, rootOf, unwrap } from "../syntax/nodes.js";
import { childrenOf } from "../syntax/walk.js";
import { functionsOf, trace } from "../resolve/trace.js";
import { checkOf, stopsOnRefusal } from "./checks.js";
import { verdictOf } from "./verdicts.js";

/** A state is a set of these: what may be true of the paths that reach a point. None reach a state of 0. */
export const PASSED = 1;
export const UNCHECKED = 2;
export const DENIED = 4;
/** Not passed, and a response has been sent. */
export const ANSWERED = 8;
/** An error may have skipped the check, and was caught. */
export const RECOVERED = 16;

/** A call or query on a path that may not have passed a check. */
export interface Event {
  node: Call | TSESTree.TaggedTemplateExpression;
  state: number;
}

export interface Exit {
  value: Node | undefined;
  state: number;
}

export interface Flow {
  fn: FunctionNode;
  /** The first check that some path passed. */
  label: string | undefined;
  /** The calls and conditions that decided something. */
  decisions: Node[];
  events: Event[];
  /** The calls that only paths which passed a check reach. */
  guarded: Node[];
  exits: Exit[];
}

const RESPONDING = /^(?:send|json|end|sendStatus|redirect|unauthorized|forbidden)$/;
const TERMINATING = /^(?:redirect|permanentRedirect|notFound|unauthorized|forbidden)$/;
const ASSERTING = /^(?:assert(?:\.ok)?|invariant|ctx\.assert|\w+\.assert)$/;
const DEEPEST = 200;

/** Whether a call never returns: Next.js's `redirect()`, or a function that always throws. */
export function isTerminator(project: Project, call: Call): boolean {
  const name = dottedName(call.callee) ?? "";
  if (name === "ctx.throw" || name === "process.exit") return true;
  if (call.callee.type !== "Identifier") return false;
  if (
    !TERMINATING.test(name) &&
    !(
      call.parent.type === "ExpressionStatement" &&
      /throw|fail|abort|deny|refuse|reject|error|exit/i.test(name)
    )
  )
    return false;
  const [fn] = functionsOf(project, call.callee);
  if (!fn)
    return (
      TERMINATING.test(name) &&
      trace(project, call.callee).origins.every(({ source }) => source.startsWith("next"))
    );
  return (
    fn.body.type === "BlockStatement" &&
    fn.body.body.at(-1)?.type === "ThrowStatement" &&
    returnedValues(fn).length === 0
  );
}

interface Jump {
  label?: string;
  state: number;
}

/** Follows every path through one function, carrying whether it has passed a check. */
class Paths {
  readonly flow: Flow;
  #exits: Exit[];
  #jumps: Jump[] = [];
  /** The states in which the current `try` block may throw. */
  #thrown = 0;
  #muted = false;
  #depth = 0;

  constructor(
    private readonly project: Project,
    fn: FunctionNode,
  ) {
    this.flow = { fn, label: undefined, decisions: [], events: [], guarded: [], exits: [] };
    this.#exits = this.flow.exits;
    this.#body(fn, UNCHECKED);
  }

  #body(fn: FunctionNode, state: number): void {
    if (fn.body.type !== "BlockStatement") return this.#leave(fn.body, state);
    this.#leave(undefined, this.#run(fn.body, state));
  }

  #leave(value: Node | undefined, state: number): void {
    const inner = value && unwrap(value);
    if (inner?.type === "ConditionalExpression" && this.#depth < DEEPEST) {
      const [whenTrue, whenFalse] = this.#split(inner.test, state);
      this.#depth++;
      this.#leave(inner.consequent, whenTrue);
      this.#leave(inner.alternate, whenFalse);
      this.#depth--;
      return;
    }
    if (value) state = this.#run(value, state);
    if (state) this.#exits.push({ value, state });
  }

  #decide(node: Node, label: string): void {
    this.flow.label ??= label;
    this.flow.decisions.push(node);
  }

  /** The states after a condition turned out true, and false. */
  #split(wrapped: Node, state: number): [number, number] {
    const test = unwrap(wrapped);
    if (!state || state === PASSED || this.#depth > DEEPEST) {
      state = this.#run(test, state);
      return [state, state];
    }
    this.#depth++;
    const states = this.#splitOpen(test, state);
    this.#depth--;
    return states;
  }

  #splitOpen(test: Node, state: number): [number, number] {
    if (test.type === "UnaryExpression" && test.operator === "!") {
      const [whenTrue, whenFalse] = this.#split(test.argument, state);
      return [whenFalse, whenTrue];
    }
    if (test.type === "LogicalExpression" && test.operator !== "??") {
      const [leftTrue, leftFalse] = this.#split(test.left, state);
      const [rightTrue, rightFalse] = this.#split(test.right, test.operator === "&&" ? leftTrue : leftFalse);
      return test.operator === "&&"
        ? [rightTrue, leftFalse | rightFalse]
        : [leftTrue | rightTrue, rightFalse];
    }
    state = this.#run(test, state);
    const verdict = state && state !== PASSED ? verdictOf(this.project, test) : undefined;
    if (!verdict) return [state, state];
    this.#decide(test, verdict.label);
    const refused = (state & (PASSED | ANSWERED)) | (state & ~(PASSED | ANSWERED) ? DENIED : 0);
    return verdict.grants && !returnsItself(test) ? [PASSED, refused] : [refused, PASSED];
  }

  /** The state after a statement or expression has run to its end. */
  #run(node: Node | null | undefined, state: number): number {
    if (!node || !state || node.type === "Identifier" || node.type === "Literal") return state;
    if (this.#depth > DEEPEST) return state;
    this.#depth++;
    state = this.#statement(node, state) ?? this.#expression(node, state);
    this.#depth--;
    return state;
  }

  #all(nodes: readonly Node[], state: number): number {
    for (const node of nodes) state = this.#run(node, state);
    return state;
  }

  #statement(node: Node, state: number): number | undefined {
    switch (node.type) {
      case "BlockStatement":
        return this.#all(node.body, state);
      case "ReturnStatement":
        this.#leave(node.argument ?? undefined, state);
        return 0;
      case "ThrowStatement":
        this.#thrown |= this.#run(node.argument, state);
        return 0;
      case "IfStatement":
      case "ConditionalExpression": {
        const [whenTrue, whenFalse] = this.#split(node.test, state);
        return this.#run(node.consequent, whenTrue) | this.#run(node.alternate, whenFalse);
      }
      case "BreakStatement":
      case "ContinueStatement":
        this.#jumps.push({ label: node.label?.name, state });
        return 0;
      case "LabeledStatement":
        return this.#landing(node.label.name, () => this.#run(node.body, state));
      case "DoWhileStatement":
        return this.#run(
          node.test,
          this.#landing(undefined, () => this.#run(node.body, state)),
        );
      case "WhileStatement":
      case "ForStatement": {
        const start = node.type === "ForStatement" ? this.#run(node.init, state) : state;
        const [entered, skipped] = node.test ? this.#split(node.test, start) : [start, 0];
        return skipped | this.#landing(undefined, () => this.#run(node.body, entered));
      }
      case "ForInStatement":
      case "ForOfStatement": {
        const start = this.#run(node.right, state);
        return start | this.#landing(undefined, () => this.#run(node.body, start));
      }
      case "SwitchStatement":
        return this.#switch(node, this.#run(node.discriminant, state));
      case "TryStatement":
        return this.#try(node, state);
      default:
        return undefined;
    }
  }

  /** Joins the end of a loop, `switch` or labelled block with the jumps that land there. */
  #landing(label: string | undefined, run: () => number): number {
    const outer = this.#jumps;
    this.#jumps = [];
    let state = run();
    for (const jump of this.#jumps) {
      if (jump.label === label) state |= jump.state;
      else outer.push(jump);
    }
    this.#jumps = outer;
    return state;
  }

  #switch(node: TSESTree.SwitchStatement, start: number): number {
    const unmatched = node.cases.some((item) => !item.test) ? 0 : start;
    return (
      unmatched |
      this.#landing(undefined, () =>
        node.cases.reduce((fallen, item) => this.#all(item.consequent, fallen | start), 0),
      )
    );
  }

  #try(node: TSESTree.TryStatement, start: number): number {
    const [outer, muted] = [this.#thrown, this.#muted];
    this.#thrown = 0;
    let state = this.#run(node.block, start);
    const thrown = this.#thrown || start;
    // Where the block holds work as well as the check, `catch` and `finally` are there to clean up after the work.
    const isCleanup = (thrown & PASSED) !== 0 && thrown !== PASSED;
    this.#muted ||= isCleanup;
    this.#thrown = outer | (node.handler ? 0 : thrown);
    // Where it holds only the check, an error is that check's refusal.
    const caught = isCleanup ? RECOVERED : state === PASSED && thrown !== PASSED ? DENIED : thrown;
    if (node.handler) state |= this.#run(node.handler.body, caught);
    if (node.finalizer) state = state ? this.#run(node.finalizer, state) : 0;
    this.#muted = muted;
    return state;
  }

  #expression(node: Node, state: number): number {
    if (isFunction(node) || isClass(node)) return state;
    if (node.type === "LogicalExpression") {
      const [whenTrue, whenFalse] = this.#split(node.left, state);
      return node.operator === "&&"
        ? whenFalse | this.#run(node.right, whenTrue)
        : whenTrue | this.#run(node.right, whenFalse);
    }
    if (node.type === "CallExpression") return this.#call(node, state);
    state = this.#all(childrenOf(node), state);
    if (node.type === "TaggedTemplateExpression") this.#record(node, state);
    if (node.type === "NewExpression") this.#callbacks(node.arguments, state);
    return state;
  }

  #record(node: Event["node"], state: number): void {
    this.#thrown |= state;
    if (state === PASSED) this.flow.guarded.push(node);
    else if (state && !this.#muted) this.flow.events.push({ node, state });
  }

  #call(call: Call, state: number): number {
    state = this.#run(call.callee, state);
    const [first] = call.arguments;
    if (
      first &&
      /^(?:assert|invariant|ok)$/.test(lastName(call)) &&
      ASSERTING.test(dottedName(call.callee) ?? "")
    ) {
      const [holds, fails] = this.#split(first, state);
      this.#thrown |= fails;
      return holds;
    }
    state = this.#all(call.arguments, state);
    this.#record(call, state);
    if (!state) return state;
    if (state === PASSED)
      return TERMINATING.test(lastName(call)) && isTerminator(this.project, call) ? 0 : state;
    const check = checkOf(this.project, call);
    // `(error, user) => {}` is called whatever the outcome, and has to test it.
    const reportsBack = [
      ...call.arguments,
      ...(call.callee.type === "CallExpression" ? call.callee.arguments : []),
    ].some(isErrorFirst);
    if (check && !reportsBack && stopsOnRefusal(check, call)) {
      this.#decide(call, check.label);
      return PASSED;
    }
    if (isTerminator(this.project, call)) return 0;
    // A guard that is given a callback runs it only when it grants.
    if (check && !reportsBack && call.arguments.some(isFunction)) this.#decide(call, check.label);
    else this.#callbacks(call.arguments, state);
    const responds =
      call.callee.type === "MemberExpression" && RESPONDING.test(lastName(call)) && isResponse(call);
    return responds ? (state & PASSED) | ANSWERED : state;
  }

  /** A callback may run any number of times, so what it checks holds only inside it. */
  #callbacks(values: readonly Node[], state: number): void {
    const [exits, jumps] = [this.#exits, this.#jumps];
    for (const value of values) {
      if (!isFunction(value)) continue;
      [this.#exits, this.#jumps] = [[], []];
      this.#body(value, state);
    }
    [this.#exits, this.#jumps] = [exits, jumps];
  }
}

/** `res.json(...)` answers, and `req.json()` does not. */
function isResponse(call: Call): boolean {
  const declaration = declarationOf(rootOf(call));
  return (
    declaration?.kind === "parameter" && (declaration.index > 0 || /^(?:res|reply)/.test(declaration.id.name))
  );
}

/** `if (denied) return denied`: a result that is handed straight back is the refusal. */
function returnsItself(test: Node): boolean {
  const statement = test.parent;
  if (test.type !== "Identifier" || statement?.type !== "IfStatement" || statement.test !== test)
    return false;
  if (/user|session|account|token/i.test(test.name)) return false;
  const [first] =
    statement.consequent.type === "BlockStatement" ? statement.consequent.body : [statement.consequent];
  return (
    first?.type === "ReturnStatement" &&
    first.argument?.type === "Identifier" &&
    first.argument.name === test.name
  );
}

export const flowOf: Question<FunctionNode, Flow | undefined> = remembered(
  undefined,
  (project, fn) => new Paths(project, fn).flow,
);
