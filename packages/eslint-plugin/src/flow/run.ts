import { CONVENTIONS } from "../catalog/conventions.js";
import * as NAMES from "../catalog/names.js";
import { METHODS, SETS_METADATA } from "../catalog/requests.js";
import type { Project } from "../project/project.js";
import { lictorGuard } from "../resolve/lictor.js";
import type { Chain, Link, Route } from "../routes/route.js";
import {
  type Node,
  isFunction,
  lastName,
  methodCall,
  nextLink,
  propertyValue,
  rootOf,
} from "../syntax/nodes.js";
import { call, construct } from "./language/calls.js";
import { labelOf } from "./language/conditions.js";
import { along, definitionOf, follow, usualSelf } from "./language/definitions.js";
import { evaluate } from "./language/expressions.js";
import { member } from "./language/members.js";
import { execute } from "./language/statements.js";
import { Machine, type Semantics } from "./machine.js";
import { argumentsFor, styleOf } from "./server/arguments.js";
import { type Metadatum, decoratedArguments, decorationOf, isSameKey, keyOf } from "./server/decorators.js";
import { serve } from "./server/handlers.js";
import { letsAnyoneIn, trust, vouched } from "./server/listed.js";
import { goThrough } from "./server/middleware.js";
import { answer } from "./server/responses.js";
import { behaviourOf } from "./unread/behaviours.js";
import type { Effect } from "./values/effects.js";
import type { History } from "./values/history.js";
import { spells } from "./values/names.js";
import {
  UNDEFINED,
  type Value,
  atomsOf,
  choicesOf,
  constant,
  mapValue,
  native,
  only,
  struct,
  unionOf,
  unknown,
} from "./values/values.js";

const SEMANTICS: Semantics = { evaluate, execute, call, construct, member };

export interface RunOptions {
  /** Whether checks count that are neither listed nor Lictor's own. */
  infers: boolean;
  followsRows: boolean;
  /** Decorators and options that the route is taken not to have. */
  without?: readonly Node[];
}

/** What comes of sending a request down one chain. */
export interface Outcome {
  effects: readonly Effect[];
  /** What is known when the handler starts. Nothing if no request gets that far. */
  entry: History | undefined;
  /** The functions in which the request came to have passed a check. */
  checkedIn: ReadonlySet<Node>;
  /** The first code that was left unread before any check. */
  lost: Node | undefined;
  listedGuards: ReadonlySet<string>;
  /** The decorators and options whose metadata a guard has read. */
  markers: readonly Node[];
  /** The reason given to a `guard.skip` in the chain. */
  skipped: string | undefined;
  /** Whether the route tells the guards that it inherits to let everybody in. */
  optsOut: boolean;
  hasReadPath: boolean;
  /** Whether the handler was the first to read the method. */
  hasReadMethod: boolean;
  hasValidatedBody: boolean;
}

function valueOfLink(machine: Machine, link: Link): Value {
  // Lictor's `guard.action(check, fn)` is written like a builder's last call.
  const last = link.kind === "builder" ? nextLink(link.node)?.call : undefined;
  if (last && lictorGuard(machine.project, last)) return definitionOf(machine, last);
  const value = link.imported ? follow(machine, link.imported) : definitionOf(machine, link.node);
  return link.member && link.kind !== "guard" ? along(machine, value, link.member) : value;
}

/** The name of a link, as evidence shows it. A builder goes by what it starts from. */
function nameOf({ kind, node }: Link): string | undefined {
  if (isFunction(node)) return node.id?.name;
  let start: Node = node;
  for (let link = methodCall(start); kind === "builder" && link; link = methodCall(start))
    start = link.receiver;
  const [wrapped] =
    start.type === "CallExpression" &&
    (spells(lastName(start), NAMES.ADAPTS) || spells(lastName(start), NAMES.APPLIES_GUARDS))
      ? start.arguments
      : [];
  const named =
    wrapped &&
    !isFunction(wrapped) &&
    rootOf(wrapped).type !== "Literal" &&
    wrapped.type !== "ObjectExpression"
      ? wrapped
      : start;
  return labelOf(named.type === "CallExpression" ? named.callee : named);
}

/** The `meta` of a procedure, from the calls that built it. */
function builderMetadata(value: Value): Metadatum[] {
  const found: Metadatum[] = [];
  for (let atom = only(value); atom?.kind === "data" && atom.made; atom = atom.made.callee.of) {
    const { callee, args, node } = atom.made;
    if (SETS_METADATA.has(callee.name ?? "") && args[0])
      found.push({ key: callee.name, value: args[0], written: node });
  }
  return found;
}

class Run {
  readonly machine: Machine;
  readonly markers: Node[] = [];
  #metadata: Metadatum[] | undefined;

  constructor(
    project: Project,
    readonly route: Route,
    readonly chain: Chain,
    readonly options: RunOptions,
    methods = /^[A-Z,]+$/.test(route.method) && route.method !== "ALL" ? route.method.split(",") : METHODS,
  ) {
    const { infers, followsRows } = options;
    const metadata = (key: Value | string): Value => this.#lookUp(key);
    this.machine = new Machine(project, SEMANTICS, {
      framework: route.framework,
      methods,
      path: chain.path,
      metadata,
      infers,
      followsRows,
    });
    if (chain.id !== undefined)
      this.machine.shared.set("route", { initial: struct([["id", constant(chain.id)]]) });
  }

  get links(): readonly Link[] {
    if (!this.options.without) return this.chain.links;
    return this.chain.links.filter(
      ({ kind, node }) => kind !== "decorator" || !this.options.without?.includes(node),
    );
  }

  /** The route's own come first. */
  get metadata(): Metadatum[] {
    const { machine, route } = this;
    const { options } = route;
    const ofLink = (link: Link): Metadatum[] =>
      link.kind === "decorator"
        ? decorationOf(machine, link.node).metadata
        : link.kind === "builder"
          ? builderMetadata(valueOfLink(machine, link))
          : [];
    const ofOptions = (written: Node): Metadatum[] => {
      const value = definitionOf(machine, written);
      return [
        { key: "routeOptions", value, written },
        { key: "routeConfig", value: machine.member(value, "config"), written },
      ];
    };
    return (this.#metadata ??= [
      ...this.links.toReversed().flatMap(ofLink),
      ...(options ? ofOptions(options) : []),
    ].filter(({ written }) => !this.options.without?.includes(written)));
  }

  #lookUp(given: Value | string): Value {
    const key = typeof given === "string" ? given : keyOf(given);
    const found = this.metadata.find((item) => isSameKey(item.key, key));
    if (found) this.markers.push(found.written);
    if (key !== "routeOptions")
      return found?.value ?? (key === "routeConfig" || key === "metadata" ? struct() : UNDEFINED);
    const options = struct([["url", constant(this.chain.path)]]);
    this.machine.hasReadPath = true;
    options.rest.initial = found?.value ?? struct();
    return options;
  }

  /** Whether the route asks the guards that it inherits to let everybody in, by a convention that needs no reading. */
  get optsOut(): Link | "options" | undefined {
    const { machine, route, options } = this;
    const isOpen = ({ kind, node }: Link): boolean =>
      kind === "decorator" &&
      node.type === "CallExpression" &&
      node.arguments.length === 0 &&
      spells(lastName(node), NAMES.OPENS);
    const config =
      route.options && !options.without?.includes(route.options)
        ? machine.member(definitionOf(machine, route.options), "config")
        : undefined;
    return this.links.findLast(isOpen) ?? (config && letsAnyoneIn(machine, [config]) ? "options" : undefined);
  }

  /** `@Roles(EVERYONE)` on a method replaces the `@Roles(ADMIN)` of its class. */
  #isOverridden({ node, isOwn }: Link): boolean {
    const replaces = (other: Link): boolean =>
      other.kind === "decorator" &&
      other.isOwn &&
      other.node.type === "CallExpression" &&
      lastName(other.node) === lastName(node) &&
      letsAnyoneIn(
        this.machine,
        other.node.arguments.map((item) => definitionOf(this.machine, item)),
      );
    return !isOwn && this.links.some(replaces);
  }

  #goThrough(link: Link): void {
    const { machine } = this;
    const style = styleOf(machine, link.kind === "decorator" ? CONVENTIONS.nestGuard : link.convention);
    if (link.kind === "decorator") {
      for (const guard of this.#isOverridden(link) ? [] : decorationOf(machine, link.node).guards)
        goThrough(machine, guard, style, link.node);
    } else if (link.kind !== "marker")
      goThrough(machine, valueOfLink(machine, link), style, link.node, 0, link.kind === "builder");
    else {
      for (const atom of atomsOf(valueOfLink(machine, link))) {
        if (atom.kind === "data") machine.skipped ??= atom.skips;
        // A plugin that guards, unless it is told to add no hook.
        const isGuard =
          atom.kind === "data" &&
          behaviourOf(atom, link.node)?.does === "middleware" &&
          !propertyValue(link.options, "addHook");
        if (atom.listed) vouched(machine, atom.listed, () => trust(machine));
        else if (isGuard) goThrough(machine, atom, style, link.node);
      }
    }
  }

  #serve(link: Link): void {
    const { machine } = this;
    const { node, convention } = link;
    const self = usualSelf(machine, node);
    const handler = mapValue(valueOfLink(machine, link), (atom) =>
      self && atom.kind === "closure" ? { ...atom, self } : atom,
    );
    const next = native(() => unknown("error"));
    const args =
      convention === CONVENTIONS.nestHandler
        ? decoratedArguments(machine, node)
        : argumentsFor(machine, convention, next);
    machine.isInHandler = true;
    machine.throws = [];
    const result = serve(machine, handler, args, node);
    // Where the response is a parameter, what is returned goes nowhere.
    const isIgnored = convention === CONVENTIONS.expressHandler || this.route.framework === "koa";
    answer(machine, isIgnored ? UNDEFINED : result, node);
    // A redirect is an answer even if it is thrown.
    for (const { value, state } of machine.throws) {
      machine.state = state;
      answer(machine, unionOf(choicesOf(value).filter(({ atom }) => atom.tone === "redirect")), node);
    }
  }

  go(): Outcome {
    const { machine, links, optsOut } = this;
    const handler = links.at(-1)?.kind === "handler" ? links.at(-1) : undefined;
    const start = machine.state;
    let isOptedOut = optsOut !== undefined;
    for (const link of links) {
      if (link === handler || !machine.state) break;
      // A class that opts out as a whole still means the guards that it names itself.
      const isMeant =
        link.isOwn ||
        (typeof optsOut === "object" &&
          !optsOut.isOwn &&
          link.node.parent?.parent === optsOut.node.parent?.parent);
      if (isOptedOut && isMeant) this.#forgetInherited(start?.history);
      isOptedOut &&= !isMeant;
      [machine.base, machine.linkName, machine.isOwnLink] = [link.base ?? "", nameOf(link), link.isOwn];
      if (link.isOwn && link.kind === "middleware" && spells(machine.linkName, NAMES.PARSES))
        machine.hasValidatedBody = true;
      this.#goThrough(link);
    }
    if (isOptedOut) this.#forgetInherited(start?.history);
    [machine.base, machine.linkName] = [handler?.base ?? "", undefined];
    const entry = machine.state?.history;
    const wasMethodRead = machine.shared.has("method");
    if (handler) this.#serve(handler);
    const { effects, checkedIn, lost, listedGuards, skipped, hasReadPath, hasValidatedBody } = machine;
    return {
      effects,
      entry,
      checkedIn,
      lost,
      listedGuards,
      markers: this.markers,
      skipped,
      optsOut: optsOut !== undefined,
      hasReadMethod: !wasMethodRead && machine.shared.has("method"),
      hasReadPath,
      hasValidatedBody,
    };
  }

  /** Lictor's own guards know no convention for opting out. */
  #forgetInherited(history: History | undefined): void {
    const { machine } = this;
    const isLictors = [...machine.listedGuards].some((label) => /^guard[.(]/.test(label));
    if (machine.state && history && !isLictors) machine.state = { history, store: machine.state.store };
  }
}

/** Sends a request down a chain, with what is constant for its route. */
export function runChain(project: Project, route: Route, chain: Chain, options: RunOptions): Outcome {
  const outcome = new Run(project, route, chain, options).go();
  // A handler that turns its own method away is judged as it is written, for the methods that it does serve.
  const isClosed =
    outcome.hasReadMethod &&
    outcome.effects.every(
      (effect) => effect.type === "answer" && (effect.tone !== undefined || effect.content === "nothing"),
    );
  return isClosed && route.method !== "ALL" ? new Run(project, route, chain, options, METHODS).go() : outcome;
}
