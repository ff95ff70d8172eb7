import "reflect-metadata";
import cors from "@fastify/cors";
import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import * as nest from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { initTRPC } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import express from "express";
import Fastify from "fastify";
import {
  buildSchema,
  execute,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLString,
  parse,
  subscribe,
} from "graphql";
import { Hono } from "hono";
import { defineFacade, facadeOver } from "lictor";
import { createGuard as expressGuard } from "lictor/express";
import { createGuard as fastifyGuard } from "lictor/fastify";
import { createGuard as fetchGuard } from "lictor/fetch";
import { createGuard as graphqlGuard } from "lictor/graphql";
import { createGuard as honoGuard } from "lictor/hono";
import { createGuard as nestGuard } from "lictor/nest";
import { createGuard as trpcGuard } from "lictor/trpc";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { untyped } from "../core/models.js";
import { guardsExpressRoutes } from "./express-routes.js";
import { listen, listenFetch, send } from "./http.js";
import { bothNames, currentName, Note, pool, Power, Staff } from "./world.js";

const fromHeaders = (request) => Power(Number(request.headers["x-user"]));
const statusAt =
  (origin) =>
  async (path, method = "GET", user = "1") =>
    (await send(origin + path, method, user)).status;

async function* ticks() {
  for (let tick = 0; tick < 2; tick++) yield await Promise.resolve().then(currentName);
}

describe("express 5", () => guardsExpressRoutes(express));

describe("an async signedIn, when a handler behind a guard refuses", () => {
  const signedIn = async (user) => user !== "0";
  const refuse = () => Power.current()["dashboard!"]();
  const servers = {
    express() {
      const guard = expressGuard(fromHeaders, { signedIn: (req) => signedIn(req.headers["x-user"]) });
      return listen(express().get("/", guard("notes"), refuse).use(guard.errors));
    },
    fastify() {
      const guard = fastifyGuard(fromHeaders, { signedIn: (req) => signedIn(req.headers["x-user"]) });
      const app = Fastify({ forceCloseConnections: true }).setErrorHandler(guard.errors);
      onTestFinished(() => app.close());
      return app.get("/", { preHandler: guard("notes") }, refuse).listen({ port: 0, host: "127.0.0.1" });
    },
    hono() {
      const guard = honoGuard((c) => Power(Number(c.req.header("x-user"))), {
        signedIn: (c) => signedIn(c.req.header("x-user")),
      });
      const app = new Hono().onError((error, c) => guard.errors(error, c) ?? c.text("mine", 418));
      return listenFetch(app.get("/", guard("notes"), refuse).fetch);
    },
  };

  it.each(Object.entries(servers))("is waited for on %s", async (_, serve) => {
    const status = statusAt(await serve());
    expect([await status("/", "GET", "0"), await status("/", "GET", "1")]).toEqual([401, 403]);
  });
});

describe("fastify", () => {
  it("runs no handler behind a refusal that is still being answered", async () => {
    const guard = fastifyGuard(() => Power(1));
    const app = Fastify();
    const action = vi.fn(() => "secret");
    app.setErrorHandler(async (error, _request, reply) => {
      await new Promise((resolve) => setImmediate(resolve));
      return reply.code(untyped(error).status).send();
    });
    app.addHook("onRequest", guard("notes"));
    app.addHook("preHandler", (_request, _reply, done) => (done(), done()));
    app.get("/", { preHandler: guard("dashboard") }, action);
    expect([403, 500]).toContain((await app.inject("/")).statusCode);
    expect(action).not.toHaveBeenCalled();
  });

  it("lets no second done through, whenever it comes, also to a not-found handler", async () => {
    const guard = fastifyGuard(async () => Power(1));
    const app = Fastify();
    const action = vi.fn(() => "secret");
    app.addHook("preHandler", (request, _reply, done) => {
      done();
      let later = Promise.resolve();
      for (let ticks = Number(request.headers["x-ticks"]); ticks > 0; ticks--) later = later.then();
      void later.then(() => done());
    });
    app.get("/", { preHandler: guard("dashboard") }, action);
    app.setNotFoundHandler(untyped({ preHandler: guard("dashboard") }), action);
    for (let ticks = 0; ticks < 12; ticks++)
      for (const url of ["/", "/none"]) await app.inject({ url, headers: { "x-ticks": ticks } });
    expect(action).not.toHaveBeenCalled();
  });

  it("logs an error that comes while Fastify is answering another", async () => {
    const guard = fastifyGuard(async () => Power(9));
    const lines = [];
    const app = Fastify({ logger: { level: "error", stream: { write: (line) => lines.push(line) } } });
    app.addHook("onError", () => new Promise((resolve) => setImmediate(resolve)));
    app.addHook("preHandler", (_request, _reply, done) => (done(), done()));
    app.get("/", { preHandler: guard("dashboard") }, () => "secret");
    expect((await app.inject("/")).statusCode).toBe(500);
    expect(lines.join()).toContain("FST_ERR_SEND_INSIDE_ONERR");
  });

  it("lets a hook of the application throw a guard's refusal", async () => {
    const admin = untyped(fastifyGuard(() => Power(1))("dashboard"));
    const rethrow = (error) => {
      if (error) throw error;
    };
    const preHandler = async (request, reply) => admin(request, reply, rethrow);
    const app = Fastify().get("/", { preHandler }, () => "secret");
    expect((await app.inject("/")).statusCode).toBe(403);
  });

  it("answers a refusal that such a hook throws once it has returned", async () => {
    const admin = untyped(fastifyGuard(async () => Power(1))("dashboard"));
    const rethrow = (error) => {
      if (error) throw error;
    };
    const action = vi.fn(() => "secret");
    const slow = () => new Promise((resolve) => setImmediate(resolve));
    const preHandler = [async (request, reply) => admin(request, reply, rethrow), slow];
    const app = Fastify().get("/", { preHandler }, action);
    expect((await app.inject("/")).statusCode).toBe(403);
    await slow();
    expect(action).not.toHaveBeenCalled();
  });

  it("takes a guard as a preParsing hook", async () => {
    const guard = fastifyGuard(async (request) => Power(Number(request.headers["x-user"])));
    const app = Fastify().post("/", { preParsing: untyped(guard("dashboard")) }, (request) => request.body);
    const post = (user) =>
      app.inject({ method: "POST", url: "/", body: { a: 1 }, headers: { "x-user": user } });
    expect([(await post(1)).statusCode, (await post(9)).json()]).toEqual([403, { a: 1 }]);
  });

  it("lets a hook try another guard after a refusal", async () => {
    const guard = fastifyGuard(async () => Power(1));
    const [first, second] = [untyped(guard("dashboard")), untyped(guard("notes"))];
    const either = (request, reply, done) =>
      first(request, reply, (error) => (error ? setImmediate(second, request, reply, done) : done()));
    const app = Fastify().get("/", { preHandler: either }, () => "notes");
    expect((await app.inject("/")).body).toBe("notes");
  });

  it("lets an error handler answer a refusal as not found", async () => {
    const guard = fastifyGuard(() => Power(1));
    const app = Fastify();
    app.setErrorHandler((_error, _request, reply) => reply.callNotFound());
    app.addHook("preHandler", guard("notes"));
    app.setNotFoundHandler((_request, reply) => reply.code(404).send("gone"));
    app.get("/", { preHandler: guard("dashboard") }, () => "secret");
    expect(await app.inject("/")).toMatchObject({ statusCode: 404, body: "gone" });
  });

  it.each([false, true])(
    "lets no request overtake a guard that is deciding (enforce: %s)",
    async (enforces) => {
      const guard = fastifyGuard(async () => Power(1));
      const app = Fastify();
      if (enforces) guard.enforce(app);
      const action = vi.fn(() => "secret");
      app.addHook("preHandler", (_request, _reply, done) => (done(), done()));
      app.get("/one", { preHandler: guard("dashboard") }, action);
      app.get("/two", { preHandler: [guard("notes"), guard("dashboard")] }, action);
      app.register(async (area) => {
        area.addHook("preHandler", guard("dashboard"));
        await area.register(guard.controller("notes", { index: action }));
      });
      for (const url of ["/one", "/two", "/"]) expect((await app.inject(url)).statusCode).toBe(500);
      expect(action).not.toHaveBeenCalled();
    },
  );

  const lenient = { ignoreTrailingSlash: true, ignoreDuplicateSlashes: true };
  const start = async (addRoutes) => {
    const guard = fastifyGuard(fromHeaders);
    const app = Fastify({
      forceCloseConnections: true,
      // Early releases of Fastify 5 take these at the top.
      ...(Number(Fastify().version.split(".")[1]) < 5 ? lenient : { routerOptions: lenient }),
    });
    onTestFinished(() => app.close());
    guard.enforce(app);
    addRoutes(app, guard);
    return app.listen({ port: 0, host: "127.0.0.1" });
  };

  it("guards through a route's hook or a plugin's, for HEAD and odd paths too", async () => {
    const origin = await start((app, guard) => {
      app.get("/stats", { preHandler: guard("dashboard") }, async () => "stats");
      app.get("/health", { onRequest: [guard.skip("public")] }, async () => "up");
      app.register(async (plugin) => {
        plugin.addHook("onRequest", guard("notes"));
        plugin.post("/me", async () => currentName());
      });
    });
    const status = statusAt(origin);
    expect([await status("/stats", "HEAD"), await status("//stats/"), await status("/%73tats")]).toEqual([
      403, 403, 403,
    ]);
    expect([await status("/stats", "GET", "9"), await status("/health")]).toEqual([200, 200]);
    expect((await send(`${origin}/me`, "POST", "3", { text: "x".repeat(200_000) })).text).toBe("user 3");
  });

  it("guards a handler that a plugin calls with a socket first, as @fastify/websocket does", async () => {
    const origin = await start((app, guard) => {
      app.addHook("onRoute", (route) => {
        const { handler } = route;
        route.handler = (request) => handler({ send: (text) => text }, request);
      });
      app.get("/socket", { preHandler: guard("dashboard") }, (socket) => socket.send(currentName()));
    });
    expect((await send(`${origin}/socket`, "GET", "9")).text).toBe("user 9");
    expect(await statusAt(origin)("/socket")).toBe(403);
  });

  it("restores the request's own power after a hook that resumes in another's, without enforce too", async () => {
    const guard = fastifyGuard(fromHeaders);
    const foreign = (_request, _reply, done) => Power.with(Power(9), done);
    const app = Fastify().get("/", { preHandler: [guard("notes"), foreign] }, currentName);
    for (const user of ["1", "2"])
      expect((await app.inject({ url: "/", headers: { "x-user": user } })).body).toBe(`user ${user}`);
  });

  it("restores the power of each factory", async () => {
    const staff = fastifyGuard((request) => Staff(Number(request.headers["x-user"])));
    const queue = pool();
    const preHandler = [
      staff("desk"),
      fastifyGuard(fromHeaders)("notes"),
      (_request, _reply, done) => void queue(done),
    ];
    const app = Fastify().get("/", { preHandler }, bothNames);
    const answers = await Promise.all(
      ["1", "2"].map((user) => app.inject({ url: "/", headers: { "x-user": user } })),
    );
    expect(answers.map(({ body }) => body)).toEqual(["user 1, staff 1", "user 2, staff 2"]);
  });

  it("does not let one plugin's guard cover its sibling", async () => {
    const starting = start((app, guard) => {
      app.register(async (plugin) => plugin.addHook("preHandler", guard("notes")));
      app.register(async (plugin) => plugin.delete("/:id", async () => "gone"), { prefix: "/notes" });
    });
    await expect(starting).rejects.toThrow("No guard on DELETE /notes/:id");
  });

  it("starts beside @fastify/cors, which answers preflights and marks guarded responses", async () => {
    const origin = await start((app, guard) => {
      app.register(cors);
      app.get("/stats", { preHandler: guard("dashboard") }, async () => "stats");
    });
    const headers = { origin: "http://127.0.0.1", "access-control-request-method": "GET" };
    expect((await fetch(`${origin}/stats`, { method: "OPTIONS", headers })).status).toBe(204);
    const refused = await send(`${origin}/stats`, "GET", "1");
    expect([refused.status, refused.headers.get("access-control-allow-origin")]).toEqual([403, "*"]);
  });

  it("exempts the routes of a skipped plugin, and no others", async () => {
    const withDocs = (app, guard) => {
      app.register(swagger);
      app.register(guard.skip("the API's manual is public", swaggerUi), { routePrefix: "/docs" });
      app.register(
        guard.skip("public", async (plugin) => plugin.get("/up", async () => "up")),
        { prefix: "/status" },
      );
    };
    const status = statusAt(await start(withDocs));
    const paths = ["/docs", "/docs/json", "/docs/static/index.css", "/status/up"];
    expect(await Promise.all(paths.map((path) => status(path)))).toEqual([200, 200, 200, 200]);

    const starting = start((app, guard) => {
      app.register(cors);
      withDocs(app, guard);
      app.post("/early", async () => "");
      app.register(async (plugin) =>
        plugin.post("/docs/late", async () => "").options("/own/*", async () => ""),
      );
    });
    await expect(starting).rejects.toThrow("No guard on POST /early, POST /docs/late, OPTIONS /own/*.");
  });

  it("refuses to enforce after routes it could not see", () => {
    expect(() => fastifyGuard(fromHeaders).enforce(Fastify().get("/", async () => ""))).toThrow(
      "before adding routes",
    );
  });
});

describe("hono", () => {
  const setUp = () => {
    const guard = honoGuard((c) => Power(Number(c.req.header("x-user"))));
    const app = new Hono();
    guard.enforce(app);
    return { guard, app, work: vi.fn((c) => c.text("done")) };
  };

  it("answers its own errors inside an application's onError, and no others", async () => {
    const { guard, app, work } = setUp();
    app.onError((error, c) => guard.errors(error, c) ?? c.text("mine", 418));
    app.get("/stats", guard("dashboard"), work);
    app.get("/broken", guard("notes"), () => Promise.reject(new Error("broken")));
    const status = statusAt(await listenFetch(app.fetch));
    expect([await status("/stats"), await status("/broken")]).toEqual([403, 418]);
  });

  it("guards through middleware, and answers a later handler's refusal", async () => {
    const { guard, app, work } = setUp();
    const quiet = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => quiet.mockRestore());
    app.use(async (_c, next) => next());
    app.get("/stats", guard("dashboard"), work);
    app.get("/health", guard.skip("public"), work);
    app.get("/notes/:id", guard("notes"), async (c) =>
      c.json(await guard.power(c)["notes!"]().find(c.req.param("id"))),
    );
    app.route(
      "/my",
      new Hono()
        .use(guard("notes"))
        .post("/name", async (c) => c.text((await c.req.json()) && currentName())),
    );
    const origin = await listenFetch(app.fetch);
    const status = statusAt(origin);
    // Early releases of Hono 4 do not decode a path, and so find no route for it.
    const decodes = (await status("/%68ealth")) === 200;
    expect([
      await status("/stats", "HEAD"),
      await status("/%73tats"),
      await status("/stats", "GET", "9"),
    ]).toEqual([403, decodes ? 403 : 404, 200]);
    expect([await status("/health"), await status("/notes/1"), await status("/notes/3")]).toEqual([
      200, 200, 404,
    ]);
    expect((await send(`${origin}/my/name`, "POST", "3", {})).text).toBe("user 3");
  });

  it.each([
    [
      "a sub-application with its own onError",
      ({ app, work }) =>
        app.route(
          "/",
          new Hono().get("/x", work).onError((_, c) => c.text("", 500)),
        ),
    ],
    [
      "a skip in another sub-application",
      ({ app, work, guard }) => app.route("/", new Hono().use(guard.skip("public"))).get("/x", work),
    ],
    ["a base path", ({ app, work }) => app.basePath("/x").get("/", work)],
    ["app.all", ({ app, work }) => app.all("/x", work)],
    ["a handler that takes next", ({ app, work }) => app.get("/x", (c, _next) => work(c))],
    ["a guard after the handler", ({ app, work, guard }) => app.get("/x", work, guard("notes"))],
    [
      "a guard on another method",
      ({ app, work, guard }) => app.post("/x", guard("notes"), work).get("/x", work),
    ],
    [
      "an overlapping guarded route",
      ({ app, work, guard }) => app.get("/:id", guard("notes"), (_c, next) => next()).get("/x", work),
    ],
  ])("never runs the handler, given %s", async (_, addRoutes) => {
    const quiet = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => quiet.mockRestore());
    const parts = setUp();
    addRoutes(parts);
    expect(await statusAt(await listenFetch(parts.app.fetch))("/x")).toBe(500);
    expect(parts.work).not.toHaveBeenCalled();
  });

  it.each([false, true])("enforces a sub-application under a root whose enforce is %s", async (enforced) => {
    const { guard, app, work } = setUp();
    app.onError((error, c) => c.text("", error.status));
    app
      .get("/forgotten", work)
      .get("/stats", guard("dashboard"), work)
      .get("/up", guard.skip("public"), work);
    const root = new Hono();
    if (enforced) guard.enforce(root);
    root.route("/api", app).use("/covered/*", guard("notes")).route("/covered", app);
    const status = statusAt(await listenFetch(root.fetch));
    const paths = ["/api/forgotten", "/api/stats", "/api/up", "/covered/forgotten"];
    expect(await Promise.all(paths.map((path) => status(path)))).toEqual([500, 403, 200, 200]);
    expect(await status("/api/stats", "GET", "9")).toBe(200);
  });

  it("answers a refusal without the encoding of the answer that it replaces", async () => {
    const guard = honoGuard(() => Power(1));
    const encode = async (c, next) => (await next(), c.header("content-encoding", "gzip"));
    const app = new Hono().onError((_error, c) => c.text("failed", 500));
    app.get("/", guard("notes"), encode, (c) => guard.power(c)["notes!"]().find(3));
    const { status, headers } = await app.request("/");
    expect([status, headers.get("content-encoding")]).toEqual([404, null]);
  });

  it("restores each request's power behind a pool, one from Power.with included", async () => {
    const guard = honoGuard((c) => Power(Number(c.req.header("x-user"))));
    const [app, queue] = [new Hono(), pool()];
    guard.enforce(app);
    const actAs = (c, next) =>
      c.req.query("as") ? Power.with(Power(Number(c.req.query("as"))), next) : next();
    app.get(
      "/",
      guard("notes"),
      actAs,
      (_c, next) => queue(next),
      (c) => c.text(currentName()),
    );
    for (const root of [app, new Hono().route("/", app)]) {
      const ask = async (path, user) => (await root.request(path, { headers: { "x-user": user } })).text();
      expect(await Promise.all([ask("/", "1"), ask("/?as=3", "9")])).toEqual(["user 1", "user 3"]);
      expect(await Promise.all([ask("/?as=3", "9"), ask("/", "1")])).toEqual(["user 3", "user 1"]);
    }
  });

  it("refuses to enforce after routes it could not see", () => {
    expect(() => setUp().guard.enforce(new Hono().get("/", (c) => c.text("")))).toThrow(
      "before adding routes",
    );
  });
});

describe("fetch", () => {
  it("keeps the power and the observer in a skipped function that a guarded one calls", async () => {
    const guard = fetchGuard(() => Power(1));
    const inner = guard.skip("public", async () => [
      currentName(),
      await Note.find(3).catch(({ code }) => code),
    ]);
    expect(await guard.action({ power: "notes", observe: true }, () => inner())()).toEqual([
      "user 1",
      "POWERLESS",
    ]);
  });

  it("guards a server action, which has no request, anew on each call", async () => {
    let user = 1;
    const guard = fetchGuard(async () => Power(user));
    const rename = guard.action("updatableNotes", ({ scope }, id: number, title: string) =>
      scope.update(id, { title }),
    );
    expect(await rename(1, "Renamed")).toMatchObject({ title: "Renamed" });
    user = 0;
    await expect(rename(1, "Again")).rejects.toMatchObject({ status: 403 });
    expect(await guard.skip("public", (text: string) => text.length)("four")).toBe(4);
  });

  it("gives a form its result, its issues or its refusal, and throws any other error", async () => {
    let user = 1;
    const guard = fetchGuard(() => Power(user), { signedIn: async () => user > 0 });
    const save = guard.form("updatableNotes", ({ scope }, id, data) => scope.update(id, data()));
    expect(await save(1, () => ({ title: "Renamed" }))).toMatchObject({
      ok: true,
      data: { title: "Renamed" },
    });
    expect(await save(1, () => ({ title: null }))).toMatchObject({
      ok: false,
      status: 422,
      issues: [{ field: "title", message: "is required" }],
    });
    expect(await save(3, () => ({}))).toEqual({
      ok: false,
      status: 404,
      code: "NOT_FOUND",
      message: "Note not found.",
      issues: [],
    });
    await expect(save(1, () => Power.current().nmae())).rejects.toMatchObject({ code: "USAGE" });
    user = 0;
    expect(await save(1, () => ({}))).toMatchObject({ ok: false, status: 401 });
  });

  it("tells onRefusal of a page's or an action's refusal, which stands if that returns", async () => {
    const onRefusal = vi.fn(({ status }) => {
      if (status === 404) throw new Error("redirected");
    });
    const guard = fetchGuard(() => Power(1), { onRefusal });
    const work = vi.fn();
    for (const wrap of [guard.page, guard.action]) {
      await expect(wrap("dashboard", work)({})).rejects.toMatchObject({ status: 403 });
      await expect(wrap("notes", ({ scope }) => scope.find(3))({})).rejects.toThrow("redirected");
    }
    expect([onRefusal.mock.calls.length, work.mock.calls.length]).toEqual([4, 0]);
  });

  it("lets onError replace the answer", async () => {
    const guard = fetchGuard(() => Power(1), { onError: ({ code }) => new Response(code, { status: 418 }) });
    const GET = guard("dashboard", () => new Response("stats"));
    expect(await send(await listenFetch((request) => GET(request)))).toMatchObject({
      status: 418,
      text: "POWERLESS",
    });
  });
});

describe("nest", () => {
  it("runs a base class's checks, then the class's, then the method's; skip lifts them", async () => {
    const guard = nestGuard(fromHeaders);
    class Base {}
    class Reports extends Base {
      index() {
        return currentName();
      }
      totals() {
        return "totals";
      }
      health() {
        return "up";
      }
    }
    const decorate = (name, ...decorators) =>
      Reflect.decorate(
        [nest.Get(name), ...decorators],
        Reports.prototype,
        name,
        Object.getOwnPropertyDescriptor(Reports.prototype, name),
      );
    Reflect.decorate([guard.controller("creatableNotes")], Base);
    decorate("index");
    decorate("totals", guard("dashboard"));
    decorate("health", guard.skip("public"));
    Reflect.decorate([nest.Controller(), guard.controller({ crud: "notes" })], Reports);
    class App {}
    nest.Module({ imports: [guard.enforce()], controllers: [Reports] })(App);
    const app = await (await NestFactory.create(App, { logger: false, abortOnError: false })).init();
    const origin = await listen(app.getHttpAdapter().getInstance());
    const status = statusAt(origin);

    expect([await status("/index", "GET", "0"), await status("/index/", "HEAD", "0")]).toEqual([403, 403]);
    expect((await send(`${origin}/index`, "GET", "2")).text).toBe("user 2");
    expect([
      await status("/totals"),
      await status("/totals", "GET", "9"),
      await status("/health", "GET", "0"),
    ]).toEqual([403, 200, 200]);
  });
});

describe("trpc", () => {
  it("builds a new power for each call, even from a reused or copied context", async () => {
    const guard = trpcGuard((ctx: { user: number }) => Power(ctx.user));
    const t = initTRPC.context<{ user: number }>().create();
    const admin = t.procedure.use(guard("dashboard"));
    const router = t.router({
      stats: admin.query(() => "stats"),
      asGuest: admin.query(({ ctx }) => router.createCaller({ ...ctx, user: 0 }).stats()),
    });
    const context = { user: 9 };
    const caller = router.createCaller(context);
    expect(await caller.stats()).toBe("stats");
    await expect(caller.asGuest()).rejects.toMatchObject({ code: "FORBIDDEN" });
    context.user = 1;
    await expect(caller.stats()).rejects.toMatchObject({ code: "FORBIDDEN" });
  });

  it("gives a guard its own ctx, whatever another was asked before", async () => {
    const t = initTRPC.context<{ user: number }>().create();
    const [web, api] = [0, 1].map(() => trpcGuard((ctx: { user: number }) => Power(ctx.user)));
    const actions = api.controller("name", ["show"]);
    const who = t.procedure
      .use(web("notes"))
      .use(async ({ ctx, next }) => (await web.wouldAllow(ctx, actions, "show"), next({ ctx: { user: 1 } })))
      .use(async ({ ctx, next }) => (await api.loadPower(ctx), next()))
      .use(actions.show)
      .query(({ ctx }) => ctx.scope);
    expect(await t.router({ who }).createCaller({ user: 9 }).who()).toBe("user 1");
  });

  it("runs a generator with the power that its procedure had", async () => {
    const guard = trpcGuard(() => Power(2));
    const t = initTRPC.create();
    const actingAs = t.procedure.use(guard("notes")).use(({ next }) => Power.with(Power(1), next));
    const who = actingAs.subscription(async function* () {
      yield await Promise.resolve(currentName());
    });
    const names = await guard.enforce(t.router({ who })).createCaller({}).who();
    expect((await names[Symbol.asyncIterator]().next()).value).toBe("user 1");
  });

  it("restores each call's power behind a pool, and keeps it in a skipped call within", async () => {
    const guard = trpcGuard((ctx: { user: number }) => Power(ctx.user));
    const [t, queue] = [initTRPC.context<{ user: number }>().create(), pool()];
    const queued = t.procedure.use(guard("notes")).use(({ next }) => queue(next));
    const router = guard.enforce(
      t.router({
        who: t.procedure.use(guard.skip("public")).query(currentName),
        outer: queued.query(({ ctx }) => router.createCaller(ctx).who()),
      }),
    );
    expect(await Promise.all([1, 2].map((user) => router.createCaller({ user }).outer()))).toEqual([
      "user 1",
      "user 2",
    ]);
  });

  it("guards a subscription, and keeps its power current between events", async () => {
    const factory = vi.fn(fromHeaders);
    const guard = trpcGuard(factory);
    const t = initTRPC.context<{ headers: object }>().create({ isDev: false });
    const router = guard.enforce(
      t.router({ ticks: t.procedure.use(guard("notes")).use(guard("dashboard")).subscription(ticks) }),
    );
    const origin = await listen(
      createHTTPHandler({ router, createContext: ({ req }) => ({ headers: req.headers }) }),
    );
    expect((await send(`${origin}/ticks`, "GET", "9")).text.match(/user 9/g)).toHaveLength(2);
    expect(factory).toHaveBeenCalledTimes(1);
    expect((await send(`${origin}/ticks`, "GET", "1")).text).toMatch(/^(?!.*user 1).*FORBIDDEN/s);
  });
});

describe("graphql", () => {
  const guard = graphqlGuard((ctx: { user: number }) => Power(ctx.user));
  const schemaWith = ({
    secret = guard("dashboard", () => "42"),
    events = guard("dashboard", ticks),
    event = guard("dashboard", ({ parent }) => parent),
  }) => {
    const profile = new GraphQLObjectType({
      name: "Profile",
      fields: { name: { type: GraphQLString }, secret: { type: GraphQLString, resolve: secret } },
    });
    return new GraphQLSchema({
      query: new GraphQLObjectType({
        name: "Query",
        fields: { me: { type: profile, resolve: guard("name", ({ scope }) => ({ name: scope })) } },
      }),
      subscription: new GraphQLObjectType({
        name: "Subscription",
        fields: { tick: { type: GraphQLString, subscribe: events, resolve: event } },
      }),
    });
  };
  const schema = guard.enforce(schemaWith({}));

  /** Over HTTP, a subscription's events come back as one list. */
  const ask = async (user, source, run = source.startsWith("subscription") ? subscribe : execute) => {
    const origin = await listenFetch(async (request) => {
      const result = await run({
        schema,
        document: parse(await request.json()),
        contextValue: { user: Number(request.headers.get("x-user")) },
      });
      const results: unknown[] = [];
      for await (const each of Symbol.asyncIterator in result ? result : [result]) results.push(each);
      return Response.json(results);
    });
    return (await send(origin, "POST", String(user), source)).body;
  };

  async function query(source, resolvers) {
    const built = buildSchema(`
      type Client { id: Int, notes: [Int], all: [Int] }
      type Page { count: Int }
      type Query { clients: [Client], page: Page }`);
    for (const [path, resolve] of Object.entries(resolvers)) {
      const [type, field] = path.split(".");
      built.getType(type).getFields()[field].resolve = resolve;
    }
    return execute({ schema: built, document: parse(source), contextValue: { user: 1 } });
  }
  const idsOf = async (scope) => (await scope.orderBy("id").all()).map(({ id }) => id);

  it("starts an iterable as the request's power", async () => {
    const events = guard("dashboard", () => ({
      [Symbol.asyncIterator]() {
        const name = currentName();
        return (async function* () {
          yield name;
        })();
      },
    }));
    const results = await subscribe({
      schema: schemaWith({ events }),
      document: parse("subscription { tick }"),
      contextValue: { user: 9 },
    });
    expect((await results.next()).value.data.tick).toBe("user 9");
  });

  it("keeps the members of a result that could also be iterated", async () => {
    const Article = defineFacade(Note, { statics: { list: ({ target }) => target } });
    const page = guard("notes", ({ scope }) => facadeOver(Article, scope).list());
    expect(await query("{ page { count } }", { "Query.page": page })).toEqual({
      data: { page: { count: 2 } },
    });
  });

  it("observes the guarded resolvers that follow one, however many of them observe the same", async () => {
    const clients = () => [{ id: 1 }, { id: 2 }];
    const many = await query("{ clients { notes } }", {
      "Query.clients": () => Array.from({ length: 20_000 }, (_, id) => ({ id })),
      "Client.notes": guard({ power: "notes", observe: true }, ({ parent, scope }) =>
        parent.id === 19_999 ? idsOf(scope) : [],
      ),
    });
    expect([many.errors, many.data.clients.at(-1).notes]).toEqual([undefined, [1, 2]]);
    const under = await query("{ clients { all } }", {
      "Query.clients": guard({ power: "notes", observe: true }, clients),
      "Client.all": guard("name", () => idsOf(Note)),
    });
    expect(under.errors.map(({ extensions }) => extensions.code)).toEqual(["POWERLESS", "POWERLESS"]);
  });

  it("guards a nested field behind an alias and a fragment", async () => {
    const source = "{ me { name ...more } } fragment more on Profile { other: secret }";
    expect(await ask(1, source)).toMatchObject([
      { data: { me: { name: "user 1", other: null } }, errors: [{ extensions: { code: "POWERLESS" } }] },
    ]);
    expect(await ask(9, source)).toEqual([{ data: { me: { name: "user 9", other: "42" } } }]);
  });

  it("guards a subscription, also when it is sent as a plain request", async () => {
    expect(await ask(9, "subscription { tick }")).toEqual([
      { data: { tick: "user 9" } },
      { data: { tick: "user 9" } },
    ]);
    for (const run of [subscribe, execute]) {
      expect(await ask(1, "subscription { tick }", run)).toMatchObject([
        { errors: [{ extensions: { status: 403 } }] },
      ]);
    }
  });

  it("guards a subscription with no resolve, and checks once for all its events", async () => {
    const context = vi.fn(() => ({ id: 1 }));
    const events = guard.with("dashboard")({ power: "clientNotes", context }, async function* () {
      yield* [{ tick: "a" }, { tick: "b" }];
    });
    const plain = schemaWith({ events });
    plain.getSubscriptionType().getFields().tick.resolve = undefined;
    const request = {
      schema: guard.enforce(guard.enforce(plain)),
      document: parse("subscription { tick }"),
      rootValue: { tick: () => "secret" },
    };
    expect(await execute({ ...request, contextValue: { user: 1 } })).toMatchObject({
      data: { tick: null },
      errors: [{ extensions: { status: 403 } }],
    });
    const heard: unknown[] = [];
    for await (const { data } of await subscribe({ ...request, contextValue: { user: 9 } }))
      heard.push(data.tick);
    expect([heard, context.mock.calls.length]).toEqual([["a", "b"], 1]);
  });

  it("lends wouldAllow the arguments of its own resolver, and not a sibling's", async () => {
    const edit = guard(
      { power: "clientNotes", context: ({ args }) => (args.id === 1 ? args : null) },
      () => true,
    );
    const asking = buildSchema("type Query { can(id: Int): Boolean, open(id: Int): Boolean }");
    const { can, open } = asking.getQueryType().getFields();
    const allowed = (ctx) => Promise.resolve().then(() => guard.wouldAllow(ctx, edit));
    can.resolve = guard("notes", ({ ctx }) => allowed(ctx));
    open.resolve = guard.skip("public", (_parent, _args, ctx) => allowed(ctx));
    const document = parse("{ a: can(id: 2) b: open(id: 2) c: can(id: 1) }");
    expect(await execute({ schema: asking, document, contextValue: { user: 1 } })).toEqual({
      data: { a: false, b: false, c: true },
    });
  });

  it.each([
    [() => schemaWith({ secret: () => "42" }), "Profile.secret"],
    [() => schemaWith({ events: ticks }), "Subscription.tick"],
    [() => schemaWith({ event: () => "data" }), "Subscription.tick"],
    [() => buildSchema("type Query { fromRootValue: String }"), "Query.fromRootValue"],
  ])("refuses unguarded schema %#", (make, field) => {
    expect(() => guard.enforce(make())).toThrow(`No guard on ${field}.`);
  });
});
