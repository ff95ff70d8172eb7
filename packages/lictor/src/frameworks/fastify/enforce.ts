import type { FastifyInstance, FastifyPluginAsync, FastifyRequest, RouteOptions } from "fastify";
import { type Attachment, attachment } from "../../base/attached.js";
import { UsageError } from "../../base/errors.js";
import { shared, sharedWeakMap } from "../../base/shared.js";
import { refuseUnguarded, unguarded } from "../../guard/errors.js";
import type { Enter } from "../../guard/gate.js";
import { isGuard } from "../../guard/inspect.js";
import { refuseOvertaking } from "../../guard/overtaking.js";
import { resume } from "../../guard/place.js";
import { withVisit } from "../../power/current.js";
import { turnOf } from "./turn.js";

/** The requests that have passed a guard, and how to run as their power. */
export const passed: Attachment<FastifyRequest, Enter> = shared(
  "fastify passed",
  attachment<FastifyRequest, Enter>,
);

function privateKey(owner: object, name: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find(({ description }) => description === name);
}

let routeKey: symbol | undefined;
const sealed = shared("fastify sealed", () => new WeakSet<object>());

/**
 * Makes the handler of this request's route enter the request's power again, since a later hook may resume it from
 * another request's callback. Fastify keeps the route under a private symbol. If that has moved, it takes `enforce`.
 */
export function seal(request: FastifyRequest): void {
  routeKey ??= privateKey(request, "fastify.context");
  const route =
    routeKey && (request as unknown as Record<symbol, Pick<RouteOptions, "handler"> | undefined>)[routeKey];
  if (!route || sealed.has(route)) return;
  sealed.add(route);
  const { handler } = route;
  route.handler = function (each, reply): unknown {
    refuseOvertaking(turnOf(each));
    const enter = passed.get(each);
    return enter
      ? resume(each, () => enter(() => handler.call(this, each, reply)))
      : handler.call(this, each, reply);
  };
}

const HOOKS = ["onRequest", "preParsing", "preValidation", "preHandler"] as const;

function nameOf({ method, url }: RouteOptions): string {
  return `${String(method)} ${url}`;
}

/** Fastify keeps a plugin's hooks under a private symbol. If that has moved, only the check per request remains. */
function mayHaveGuardHook(plugin: object): boolean {
  const key = privateKey(plugin, "fastify.hooks");
  const hooks = key && (plugin as Record<symbol, Record<string, unknown[] | undefined>>)[key];
  return !hooks || HOOKS.some((name) => hooks[name]?.some(isGuard));
}

/** By an application's server, which all its plugins share: how many skipped plugins are loading. */
const skipping = sharedWeakMap<object, number>("fastify skipping");

/** Fastify loads one plugin at a time, so each route that is added meanwhile is this one's. */
export function skipped(plugin: FastifyPluginAsync): FastifyPluginAsync {
  const load: FastifyPluginAsync = async (app, options) => {
    const before = skipping.get(app.server) ?? 0;
    skipping.set(app.server, before + 1);
    try {
      await app.register(plugin, options);
    } finally {
      skipping.set(app.server, before);
    }
  };
  // With no context of its own, so that the plugin's hooks and prefix apply just as they would without it.
  return Object.assign(load, { [Symbol.for("skip-override")]: true });
}

/** The route by which @fastify/cors receives preflights. A browser sends those with no credentials, and they hold no data. */
function isPreflight(route: RouteOptions & { routePath: string }, plugin: FastifyInstance): boolean {
  return route.method === "OPTIONS" && route.routePath === "*" && plugin.pluginName.endsWith("@fastify/cors");
}

export function enforce(app: FastifyInstance): void {
  if (app.printRoutes().trim() !== "(empty tree)")
    throw new UsageError("Call guard.enforce(app) before adding routes.");
  const bare: [RouteOptions, FastifyInstance][] = [];

  app.addHook("onRoute", function (route) {
    const { handler } = route;
    if (isGuard(handler) || isPreflight(route, this)) return;
    const isSkipped = Boolean(skipping.get(this.server));
    if (!isSkipped && !HOOKS.flatMap((name): unknown => route[name]).some(isGuard)) bare.push([route, this]);
    route.handler = function (...args): unknown {
      const run = (): unknown => handler.apply(this, args);
      // @fastify/websocket calls the handler with its socket first.
      const [request, reply] = ("routeOptions" in args[0] ? args : args.slice(1)) as typeof args;
      if (isSkipped) return withVisit({ request, args: { request, reply } }, run);
      refuseOvertaking(turnOf(request));
      const enter = passed.get(request);
      if (!enter) throw unguarded([nameOf(route)]);
      // Entered again, because a body parser between the guard and here may have lost the current power.
      return resume(request, () => enter(run));
    };
  });

  app.addHook("onReady", async () => {
    const names = bare.filter(([, plugin]) => !mayHaveGuardHook(plugin)).map(([route]) => nameOf(route));
    refuseUnguarded(names, 'For the routes of a plugin, register guard.skip("reason", plugin).');
  });
}
