import { hasOpenOption, isOpenDecorator, letsAnyoneIn } from "../checks/opt-outs.js";
import type { Project } from "../project/project.js";
import { type Node, lastName } from "../syntax/nodes.js";
import type { Chain, Route } from "./route.js";
import { isListed } from "./routers/registrations.js";
import { option } from "./values.js";

/** A route with what the checks read of it. */
export interface Handler extends Route {
  body: Node | undefined;
  gates: readonly Node[];
  optsOut?: boolean | undefined;
  inherited?: () => readonly (readonly Node[])[];
  inheritedFromAfar?: () => readonly (readonly Node[])[];
}

export function asHandler(project: Project, route: Route): Handler {
  const links = route.nearChains()[0]?.links ?? [];
  const own = links.slice(0, -1).flatMap(({ isOwn, node }) => (isOwn ? node : []));
  const shared = links.flatMap(({ isOwn, kind, node }) =>
    kind === "decorator" && !isOwn && node.parent?.parent === route.node.parent?.parent?.parent ? node : [],
  );
  const applies = (gate: Node): boolean =>
    route.framework !== "nest" ||
    !own.some(
      (item) =>
        item.type === "CallExpression" && lastName(item) === lastName(gate) && letsAnyoneIn(project, item),
    );
  const inherited = (chains: readonly Chain[]): Node[][] =>
    chains.map((item) =>
      item.links
        .filter(
          ({ isOwn, kind, node }) =>
            !isOwn &&
            applies(node) &&
            (kind !== "marker" || isListed(project, node) || lastName(node) === "skip"),
        )
        .filter(({ options }) => !hasOpenOption(project, options))
        .map(({ node }) => node),
    );
  const last = links.at(-1);
  return Object.assign(Object.create(route) as Route, {
    body: last?.imported ? undefined : last?.node,
    gates: [...own, ...(shared.some(isOpenDecorator) ? shared.filter(applies) : [])],
    optsOut:
      route.framework === "nest"
        ? [...own, ...shared].some(isOpenDecorator)
        : hasOpenOption(project, option(project, route.options, "config")),
    inherited: () => inherited(route.nearChains()),
    inheritedFromAfar: () => inherited(route.chains()),
  });
}
