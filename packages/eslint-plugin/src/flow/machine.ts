import type { Project } from "../project/project.js";
import { type FunctionNode, type Node, contains, entry, lastName } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import type { Answer, Effect, Work } from "./values/effects.js";
import {
  type History,
  type Question,
  START,
  type Test,
  isCheck,
  lastFailures,
  lastly,
  now,
  runningCheck,
  surely,
} from "./values/history.js";
import { type Exit, type State, joinExits, knowing, read, write } from "./values/state.js";
import {
  type Cell,
  DENIED,
  ERROR,
  type Frame,
  type Listing,
  NOTHING,
  type Tone,
  type Value,
} from "./values/values.js";

/** The parts of the interpreter call each other through this, so that their files need not import each other. */
export interface Semantics {
  evaluate(machine: Machine, node: Node): Value;
  execute(machine: Machine, node: Node): void;
  call(machine: Machine, callee: Value, args: readonly Value[], node: Node): Value;
  construct(machine: Machine, callee: Value, args: readonly Value[], node: Node): Value;
  member(machine: Machine, object: Value, key: string, node?: Node): Value;
}

/** What is constant for one way to one route. */
export interface Occasion {
  framework: string;
  methods: readonly string[];
  path: string;
  /** What the route says of itself under a key, for a guard that asks. */
  metadata(key: Value | string): Value;
  /** Whether checks count that are neither listed nor Lictor's own. */
  infers: boolean;
  /** Whether to follow the request's values beyond the check. */
  followsRows: boolean;
}

/** A listed guard that is running. */
export interface Vouching extends Listing {
  /** Whether something that is constant for the route has chosen a branch in it, which may be an exception. */
  isSteered: boolean;
}

export interface Jump {
  label: string | undefined;
  state: State;
}

/** How many nodes one route may evaluate, and one definition. Past that, no more functions are entered. */
const BUDGET = { route: 20_000, definition: 4000 };

/** One run of the interpreter: of a request through its chain, or, with no occasion, of a definition. */
export class Machine {
  /** Nothing where the code cannot be reached. */
  state: State | undefined = { history: START, store: undefined };
  frame: Frame | undefined;
  /** How many nodes it has evaluated. */
  steps = 0;
  readonly #born = now();
  nesting = 0;
  readonly stack: Node[] = [];
  readonly running: FunctionNode[] = [];
  returns: (Exit & { node: Node })[] = [];
  throws: Exit[] = [];
  jumps: Jump[] = [];
  /** Whether an error would be caught, so that it matters where one may arise. */
  isTrying = false;
  /** Above zero, writes are bookkeeping and not the work. */
  aside = 0;
  isInHandler = false;
  /** How many functions were running when the last one that is given the request was entered. */
  depthOfHandler = 0;
  vouching: Vouching | undefined;
  /** The start of the path that the running link does not see. */
  base = "";
  /** Whether the running link is written on the route itself. */
  isOwnLink = false;
  /** What the running middleware is called, which is also what its checks are shown as. */
  linkName: string | undefined;
  /** The value of each node, while a query's arguments are evaluated. */
  seen: Map<Node, Value> | undefined;

  readonly effects: Effect[] = [];
  readonly listedGuards = new Set<string>();
  /** The functions in which the request came to have passed a check. */
  readonly checkedIn: Set<Node> = new Set();
  /** What the links of the chain leave on the request and the context. */
  readonly shared = new Map<string, Cell>();
  /** The keys of the values that the request is known to carry: a schema declares them, or the code reads them. */
  readonly knownInputs = new Set<string>();
  hasReadPath = false;
  /** How much the handler has done without a check. The more it has, the less a check is to be expected in a helper. */
  uncheckedWork = 0;
  hasValidatedBody = false;
  /** The reason given to a `guard.skip` in the chain. */
  skipped: string | undefined;
  /** The first code that was left unread, for its depth or for the budget, before any check was passed. */
  lost: Node | undefined;
  #hasPassed: Question | undefined;
  readonly #hasFailed = new Map<Test, Question>();

  constructor(
    readonly project: Project,
    readonly semantics: Semantics,
    readonly occasion?: Occasion,
  ) {}

  /** Branches cost as nodes do, since one node may have to be tried with many values. */
  get spent(): number {
    return this.steps + (now() - this.#born) / 2;
  }

  get isSpent(): boolean {
    return this.spent > (this.occasion ? BUDGET.route : BUDGET.definition);
  }

  evaluate(node: Node): Value {
    return this.semantics.evaluate(this, node);
  }

  execute(node: Node): void {
    this.semantics.execute(this, node);
  }

  call(callee: Value, args: readonly Value[], node: Node): Value {
    return this.semantics.call(this, callee, args, node);
  }

  member(object: Value, key: string, node?: Node): Value {
    return this.semantics.member(this, object, key, node);
  }

  read(cell: Cell): Value {
    return read(this.state?.store, cell);
  }

  write(cell: Cell, value: Value): void {
    if (this.state) this.state = { history: this.state.history, store: write(this.state.store, cell, value) };
  }

  learn(history: History): void {
    if (this.state && history !== START) this.state = knowing(this.state, history);
  }

  counts(test: Test): boolean {
    return isCheck(test) && (test.isListed || this.occasion?.infers === true);
  }

  /** Whether every way has passed a check that counts. */
  hasPassed(history = this.state?.history): boolean {
    this.#hasPassed ??= runningCheck((test) => this.counts(test));
    return history !== undefined && this.#hasPassed(history);
  }

  /** Whether every way has passed a check of any kind, whether or not that counts by itself. */
  hasPassedAny(history = this.state?.history): boolean {
    return history !== undefined && surely(["passed"], ({ test }) => isCheck(test))(history);
  }

  test(node: Node, label: string, isSure: boolean, listing: Listing | undefined = this.vouching): Test {
    const site = this.stack.findLast(
      (call) =>
        call.type === "CallExpression" &&
        fileOf(call) === this.project.file &&
        !(fileOf(node) === this.project.file && contains(call, node)),
    );
    const shown = listing?.label ?? this.linkName ?? ((site && lastName(site)) || label);
    return { node, label: shown, isListed: listing !== undefined, isSure, since: now() };
  }

  /** Goes on only for those who pass a test that throws. */
  demand(test: Test): void {
    test.refusal = test.node;
    if (this.state) this.throws.push({ value: DENIED, state: knowing(this.state, { type: "failed", test }) });
    this.learn({ type: "passed", test });
  }

  /** Notes a refusal as what comes of the tests that have just failed. */
  refuse(node: Node, tone: Tone, history = this.state?.history): void {
    if (!history || !this.occasion || (tone !== "denial" && this.hasPassed(history))) return;
    for (const [index, test] of lastFailures(history, tone === "denial" ? Infinity : 1).entries()) {
      if (index === 0 || tone === "denial") test.refusal ??= node;
      if (tone !== "denial" || isCheck(test) || test.isIncidental) continue;
      // A test whose two outcomes have met again has decided nothing.
      const hasFailed = entry(this.#hasFailed, test, () =>
        lastly(
          (fact) => ("test" in fact && fact.test === test ? fact.type === "failed" : undefined),
          undefined,
          test.since,
        ),
      );
      if (!hasFailed(history)) continue;
      [test.isDenied, test.refusal] = [true, node];
      this.#hasPassed = undefined;
    }
  }

  /** Notes that code which cannot be read may throw here. */
  mayThrow(): void {
    if (this.isTrying && this.state && this.throws.at(-1)?.state.history !== this.state.history)
      this.throws.push({ value: ERROR, state: this.state });
  }

  raise(value: Value): Value {
    if (this.state) this.throws.push({ value, state: this.state });
    this.state = undefined;
    return NOTHING;
  }

  answer({ node, history, tone, content, reads }: Omit<Answer, "type" | "stack" | "isInHandler">): void {
    const { state, occasion, stack, isInHandler } = this;
    if (state && occasion)
      this.effects.push({
        type: "answer",
        node,
        history,
        tone,
        content,
        reads,
        stack: [...stack],
        isInHandler,
      });
  }

  /** Records work. Looking the caller up is part of the check, and leaves no mark on the ways that follow. */
  work(node: Node, traits: Pick<Work, "isWrite" | "isHarmless" | "isLookup" | "query" | "access">): void {
    if (!this.state) return;
    const isHarmless = traits.isHarmless || this.aside > 0 || !this.isInHandler;
    const [{ history }, hasPassed] = [this.state, this.hasPassed()];
    if (this.isInHandler && !hasPassed && this.aside === 0) this.uncheckedWork += isHarmless ? 1 : Infinity;
    this.mayThrow();
    const leavesMark = this.isInHandler && !traits.isLookup && !hasPassed && this.aside === 0;
    if (!this.occasion) return;
    const { isWrite, isLookup, query, access } = traits;
    const [stack, { isInHandler }] = [[...this.stack], this];
    this.effects.push({
      type: "work",
      node,
      history,
      isWrite,
      isHarmless,
      isLookup,
      query,
      access,
      stack,
      isInHandler,
    });
    if (leavesMark) this.learn({ type: "worked", node });
  }

  /** Runs each alternative from its own state, and goes on from where they meet. */
  branch(alternatives: readonly (readonly [State | undefined, () => Value])[]): Value {
    const exits: Exit[] = [];
    for (const [state, run] of alternatives) {
      if (!state) continue;
      this.state = state;
      const value = run();
      if (this.state) exits.push({ value, state: this.state });
    }
    return this.resume(joinExits(exits));
  }

  resume(exit: Exit | undefined): Value {
    this.state = exit?.state;
    return exit?.value ?? NOTHING;
  }

  /** Runs code, and gives back what it throws instead of passing that on. */
  catching<Result>(run: () => Result, isTrying = this.isTrying): [Result, Exit | undefined] {
    const outer = [this.throws, this.isTrying] as const;
    [this.throws, this.isTrying] = [[], isTrying];
    const result = run();
    const thrown = joinExits(this.throws);
    [this.throws, this.isTrying] = outer;
    return [result, thrown];
  }

  /** Notes that code is left unread. */
  giveUp(node: Node): void {
    if (!this.hasPassed()) this.lost ??= node;
  }
}
