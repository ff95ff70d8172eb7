import { type Outcome, type RunOptions, runChain } from "../flow/run.js";
import { type Test, isCheck, possibly } from "../flow/values/history.js";
import { filesWith } from "../project/importers.js";
import type { Project } from "../project/project.js";
import { listedAs } from "../resolve/listed.js";
import type { Chain, Route } from "../routes/route.js";
import { isReason } from "../syntax/comments.js";
import { type Node, entry, methodCall, unwrap } from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { type Judgement, judge } from "./checks.js";
import { PUBLIC_MARK, markOnRoute } from "./comments.js";
import { Findings } from "./findings.js";
import type { Evidence, Standing, Verdict } from "./verdict.js";

/** A team that lists its guards, or defines powers, has said what a check is. */
function infersGuards(project: Project): boolean {
  const { settings, file } = project;
  if (settings.inferGuards !== undefined || settings.guards.size > 0) return settings.inferGuards ?? false;
  if (file.mentions(/\bdefinePower\s*[(<]/)) return false;
  return filesWith(project, "definesPower", file.path).length === 0;
}

/** How many of the ways to one route are followed into its queries. */
const MOST_WAYS = 4;

interface Way {
  chain: Chain;
  outcome: Outcome;
  judgement: Judgement;
}

const isListedCheck = (test: Test): boolean => test.isListed && isCheck(test);
const evidenceOf = ({ label, node, refusal }: Test): Evidence => ({ label, test: node, refusal });
const shorten = (node: Node): string => fileOf(node).textOf(node).replace(/\s+/g, " ").slice(0, 60);

/** A listed guard on some ways, and a key or a token instead of it on the others. A sign-in that all ways share is not that. */
function withOtherCredentials(outcome: Outcome): Judgement | undefined {
  if (outcome.listedGuards.size === 0) return undefined;
  const { tests } = judge(
    outcome,
    (test) => isCheck(test) && (test.isListed || test.isOfCredential === true),
  );
  const listed = tests?.filter(({ isListed }) => isListed) ?? [];
  return listed.length > 0 && !judge(outcome, (test) => isCheck(test) && !test.isListed).tests
    ? { tests: listed }
    : undefined;
}

/** Judges the routes of one file. */
export class Verdicts {
  readonly #ways = new Map<Route, readonly Way[]>();
  readonly #standings = new Map<Route, Standing>();
  readonly #verdicts = new Map<Route, Verdict>();
  #hasSearched = false;
  #infers: boolean | undefined;

  constructor(
    private readonly project: Project,
    /** The glob of `guardedFiles` that the file matches. */
    private readonly guardedBy: string | undefined,
  ) {}

  /** Finding out may take a search of the package, so it is put off until a verdict depends on it. */
  get #countsInferred(): boolean {
    return (this.#infers ??= infersGuards(this.project));
  }

  #run(route: Route, chain: Chain, options: Partial<RunOptions> = {}): Way {
    const { settings } = this.project;
    const infers = options.infers ?? settings.inferGuards ?? settings.guards.size === 0;
    const outcome = runChain(this.project, route, chain, { infers, followsRows: false, ...options });
    const listed = judge(outcome, isListedCheck);
    if (listed.tests) return { chain, outcome, judgement: listed };
    if (!infers) return { chain, outcome, judgement: withOtherCredentials(outcome) ?? listed };
    const inferred = judge(outcome, isCheck);
    if (inferred.tests && options.infers === undefined && !this.#countsInferred)
      return this.#run(route, chain, { ...options, infers: false });
    return { chain, outcome, judgement: inferred };
  }

  /** The route's own file often shows enough, which spares the search for its mounts. */
  #waysOf(route: Route): readonly Way[] {
    return entry(this.#ways, route, () => {
      if (this.#hasSearched) return route.chains().map((chain) => this.#run(route, chain));
      const near = route.nearChains().map((chain) => this.#run(route, chain));
      if (near.every(({ judgement, outcome }) => judgement.tests && !outcome.hasReadPath)) return near;
      this.#hasSearched = true;
      const isSame = (way: Way, { links, path }: Chain): boolean =>
        (path === way.chain.path || !way.outcome.hasReadPath) &&
        links.length === way.chain.links.length &&
        links.every(({ node }, index) => node === way.chain.links[index]?.node);
      return route
        .chains()
        .map((chain) => ({ ...(near.find((way) => isSame(way, chain)) ?? this.#run(route, chain)), chain }));
    });
  }

  /** The entry of `publicMarkers` that a link is, or is built on. */
  #listedMarker({ links }: Chain): string | undefined {
    const { project } = this;
    const find = (given: Node): string | undefined => {
      const node = unwrap(given);
      if (node.type !== "CallExpression") return listedAs(project, project.settings.publicMarkers, node);
      const receiver = methodCall(node)?.receiver;
      return find(node.callee) ?? (receiver && find(receiver));
    };
    return links.map(({ node }) => find(node)).find(Boolean);
  }

  /** Why a way with no check is open on purpose. A marker is the application's own if the route is guarded without it. */
  #reasonToBeOpen(route: Route, { chain, outcome }: Way): string | undefined {
    const declared = outcome.skipped ?? route.publicBy ?? this.#listedMarker(chain);
    if (declared !== undefined) return declared;
    const marker = [...new Set(outcome.markers)].find(
      (node) => this.#run(route, chain, { without: [node] }).judgement.tests,
    );
    return (
      marker &&
      (marker.parent?.type === "Decorator"
        ? `@${shorten(marker)}`
        : shorten(methodCall(marker)?.call.arguments[0] ?? marker))
    );
  }

  #judge(route: Route): Standing {
    const comment = markOnRoute(PUBLIC_MARK, route);
    const isMarked = comment !== undefined && isReason(comment);
    const ways = isMarked ? route.nearChains().map((chain) => this.#run(route, chain)) : this.#waysOf(route);
    const open = ways.filter(({ judgement }) => !judgement.tests);
    const [test] = ways[0]?.judgement.tests ?? [];
    const skipped = ways.find(({ outcome }) => outcome.skipped !== undefined && !outcome.listedGuards.size)
      ?.outcome.skipped;
    const isOnlyInBody =
      isMarked &&
      ways.some(
        ({ outcome, judgement }) => judgement.tests && !judge({ ...outcome, effects: [] }, isCheck).tests,
      );
    if (open.length === 0 && test && skipped === undefined && !isOnlyInBody)
      return { status: "guarded", label: test.label, evidence: evidenceOf(test), isInferred: !test.isListed };
    if (isMarked) return { status: "public", label: comment };
    const reasons = open.map((way) => this.#reasonToBeOpen(route, way));
    const reason = skipped ?? reasons[0];
    if (reason !== undefined && reasons.every((item) => item !== undefined))
      return { status: "public", label: reason };
    const way = open[reasons.indexOf(undefined)];
    if (this.guardedBy !== undefined && !way?.outcome.optsOut)
      return {
        status: "guarded",
        label: `guardedFiles: ${this.guardedBy}`,
        evidence: undefined,
        isInferred: false,
      };
    const uncounted = (): Evidence | undefined => {
      const found =
        way && this.#hasUncounted(way)
          ? this.#run(route, way.chain, { infers: true }).judgement.tests?.[0]
          : undefined;
      return found && evidenceOf(found);
    };
    let evidence: [Evidence | undefined] | undefined;
    return {
      status: "unchecked",
      gap: way?.judgement.gap,
      lacksReason: comment !== undefined,
      chain: open.length < ways.length ? way?.chain : undefined,
      get uncounted() {
        return (evidence ??= [uncounted()])[0];
      },
    };
  }

  standingOf(route: Route): Standing {
    return entry(this.#standings, route, () => this.#judge(route));
  }

  /** Whether a page loads anything, itself or through what it calls. */
  reachesData(route: Route): boolean {
    const [chain] = route.nearChains();
    const outcome =
      chain &&
      runChain(
        this.project,
        route,
        { ...chain, links: chain.links.slice(-1) },
        { infers: false, followsRows: false },
      );
    return (
      outcome?.effects.some(
        (effect) => effect.type === "work" && effect.query !== undefined && !effect.isLookup,
      ) === true
    );
  }

  /** Whether a way that is open might not be, if inferred checks counted. */
  #hasUncounted({ judgement, outcome }: Way): boolean {
    const hasCheck = possibly(["passed"], ({ test }) => isCheck(test));
    return (
      !judgement.tests && outcome.effects.some(({ history }) => hasCheck(history)) && !this.#countsInferred
    );
  }

  #read(route: Route): Verdict {
    // One run tells the standing and the rows, unless the standing was asked for first.
    const all = route
      .chains()
      .map((chain, index) => this.#run(route, chain, { followsRows: index < MOST_WAYS }));
    if (!this.#ways.has(route)) this.#ways.set(route, all);
    const standing = this.standingOf(route);
    const ways = all
      .slice(0, MOST_WAYS)
      .map((way) =>
        this.#hasUncounted(way) ? this.#run(route, way.chain, { infers: true, followsRows: true }) : way,
      );
    const findings = ways.map(({ outcome }) => new Findings(this.project, route, outcome));
    // An open route has a finding of its own, and no caller to tie a row to.
    const hasCaller = (index: number): boolean =>
      standing.status === "guarded" ||
      (standing.status === "unchecked" && ways[index]?.judgement.tests !== undefined);
    const distinct = <Item extends { node: Node; value: string }>(items: Item[]): Item[] =>
      items.filter(
        (item, index) =>
          items.findIndex(({ node, value }) => node === item.node && value === item.value) === index,
      );
    const [first] = ways;
    const tests = (first && judge(first.outcome, isCheck, true).tests) ?? [];
    return {
      standing,
      guards: standing.status === "guarded" ? [...new Set(tests.map(({ label }) => label))] : [],
      listedGuards: [...new Set(ways.flatMap(({ outcome }) => [...outcome.listedGuards]))].filter((name) =>
        this.project.settings.guards.has(name),
      ),
      rows: distinct(findings.flatMap((item, index) => (hasCaller(index) ? item.rows : []))),
      assignments: distinct(findings.flatMap((item) => item.assignments)),
      reaches: findings[0]?.reaches ?? [],
      writes: ways.some(({ outcome }) =>
        outcome.effects.some((effect) => effect.type === "work" && effect.isWrite && effect.isInHandler),
      ),
    };
  }

  verdictOf(route: Route): Verdict {
    return entry(this.#verdicts, route, () => this.#read(route));
  }
}
