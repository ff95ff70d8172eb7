import { AsyncResource } from "node:async_hooks";
import { createGuard } from "lictor/express";
import { expect, it, vi } from "vitest";
import { listen, send } from "./http.js";
import { bothNames, currentName, Note, pool, Power, Staff } from "./world.js";

/** What is particular to Express's routing, for each of its major versions. */
export function guardsExpressRoutes(express) {
  const setUp = async () => {
    const guard = createGuard((req) => Power(Number(req.get("x-user"))));
    const app = express();
    guard.enforce(app);
    const origin = await listen(app);
    const work = vi.fn((_req, res) => void res.end("done"));
    const status = async (path, method = "GET", user = "1") =>
      (await send(origin + path, method, user)).status;
    return { guard, app, work, status, origin };
  };

  it("lets no request overtake a guard that is deciding", async () => {
    const guard = createGuard(async () => Power(1));
    const work = vi.fn(() => undefined);
    const twice = (_req, _res, next) => (next(), next());
    const [enforced, plain] = [express(), express()];
    guard.enforce(enforced);
    enforced.use(twice, guard("notes")).use("/admin", guard("dashboard")).get("/admin/stats", work);
    plain.get("/route", twice, guard("dashboard"), work);
    plain.use("/admin", twice, guard("dashboard"), guard.controller("notes", { index: work }));
    plain.use("/skipped", twice, guard("dashboard")).get("/skipped", guard.skip("checked above"), work);
    const open = guard.controller({ power: "notes", skip: { index: "checked above" } }, { index: work });
    plain.use("/action", twice, guard("dashboard")).use("/action", open);
    plain.use("/files", twice, guard("dashboard"), work);
    for (const [app, path] of [
      [plain, "/skipped"],
      [plain, "/action"],
      [plain, "/files"],
      [enforced, "/admin/stats"],
      [plain, "/route"],
      [plain, "/admin"],
    ]) {
      app.use((error, _req, res, _next) => res.headersSent || res.status(error.status).end());
      expect([403, 500]).toContain((await send((await listen(app)) + path)).status);
    }
    expect(work).not.toHaveBeenCalled();
  });

  it("lets a timeout lead to a skipped route while a guard is deciding", async () => {
    const guard = createGuard(() => new Promise(() => undefined));
    const app = express();
    guard.enforce(app);
    app.use((_req, _res, next) => (setImmediate(next, new Error("slow")), next()));
    app.get("/", guard("notes"), () => undefined);
    app.use((_error, req, _res, next) => ((req.url = "/busy"), next()));
    app.get("/busy", guard.skip("public"), (_req, res) => res.status(503).end());
    expect((await send(await listen(app))).status).toBe(503);
  });

  it("lets no request overtake a guard behind a skip that an error handler led to", async () => {
    const guard = createGuard(async () => Power(1));
    const [app, work] = [express(), vi.fn((_req, res) => void res.end())];
    guard.enforce(app);
    app.use((_req, _res, next) => next(new Error("early")), guard("notes"));
    app.use((_error, _req, _res, next) => next());
    const admin = express.Router().use((_req, _res, next) => (next(), next()));
    app.use("/api", guard.skip("public"));
    app.use("/api", admin.use(guard("dashboard")).get("/stats", work));
    app.use((error, _req, res, _next) => res.headersSent || res.status(error.status).end());
    expect([403, 500]).toContain((await send(`${await listen(app)}/api/stats`)).status);
    expect(work).not.toHaveBeenCalled();
  });

  it("keeps the guard for HEAD and for any spelling of the path", async () => {
    const { guard, app, work, status } = await setUp();
    app.use("/admin", express.Router().get("/stats/:year", guard("dashboard"), work));
    expect(await status("/admin/stats/1", "HEAD")).toBe(403);
    for (const path of [
      "/admin/stats/1/",
      "/ADMIN/Stats/%31",
      "/admin//stats/1",
      "/%61dmin/stats/1",
      "//admin/stats/1",
    ]) {
      expect([403, 404]).toContain(await status(path));
    }
    expect(work).not.toHaveBeenCalled();
    expect([await status("/admin/stats/1", "GET", "9"), await status("/admin/stats/1", "HEAD", "9")]).toEqual(
      [200, 200],
    );
  });

  it.each([
    ["a route added late", ({ app, work }) => app.get("/x", work)],
    ["a nested router", ({ app, work }) => app.use(express.Router().use(express.Router().get("/x", work)))],
    ["a mounted application", ({ app, work }) => app.use(express().get("/x", work))],
    [
      "an application inside a router",
      ({ app, work }) => app.use(express.Router().use(express().get("/x", work))),
    ],
    [
      "a skip in another router",
      ({ app, work, guard }) => app.use(express.Router().use(guard.skip("public"))).get("/x", work),
    ],
    [
      "a guard in another router",
      ({ app, work, guard }) =>
        app.use(express.Router().use(guard("notes"))).use(express.Router().get("/x", work)),
    ],
    [
      "an error handler that resumes behind the guard",
      ({ app, work, guard }) =>
        app.get(
          "/x",
          (_req, _res, next) => next(new Error("bad body")),
          guard("dashboard"),
          (_error, _req, _res, next) => next(),
          work,
        ),
    ],
    [
      "a skip that was added with a router",
      ({ app, work, guard }) => app.use(guard.skip("public"), express.Router()).get("/x", work),
    ],
    [
      "a skip that was added with middleware, on the application",
      ({ app, work, guard }) => app.use("/", [guard.skip("public"), express.json()]).get("/x", work),
    ],
    [
      "a skip that was added with a router, in a router",
      ({ app, work, guard }) =>
        app.use(express.Router().use(guard.skip("public"), express.Router()).get("/x", work)),
    ],
    [
      "a skip that was added with a router, under an empty path",
      ({ app, work, guard }) => app.use("", guard.skip("public"), express.Router()).get("/x", work),
    ],
    [
      "a skipped router that dispatches again",
      ({ app, work, guard }) => {
        const link = (req, res) => app.handle(Object.assign(req, { url: "/y" }), res);
        app.use(express.Router().use(guard.skip("links")).get("/x", link)).get("/y", work);
      },
    ],
    [
      "a skipped function that leaves by req.next",
      ({ app, work, guard }) => app.use(guard.skip("assets"), (req) => req.next()).get("/x", work),
    ],
    [
      "a skipped function that dispatches again",
      ({ app, work, guard }) => {
        const link = (req, res) => app.handle(Object.assign(req, { url: "/y" }), res);
        app.use(guard.skip("links"), express.Router().get("/x", link)).get("/y", work);
      },
    ],
    [
      "a skip for the other methods",
      ({ app, work, guard }) => app.route("/x").get(work).all(guard.skip("405"), work),
    ],
    ["app.all", ({ app, work }) => app.all("/x", work)],
    [
      "a guard on another method",
      ({ app, work, guard }) => app.route("/x").post(guard("notes"), work).get(work),
    ],
    ["a guard after the handler", ({ app, work, guard }) => app.get("/x", work, guard("notes"))],
    ["a guard for another path", ({ app, work, guard }) => app.use("/y", guard("notes")).get("/x", work)],
    [
      "a guarded route that passes the request on",
      ({ app, work, guard }) =>
        app.get("/x", guard("notes"), (_req, _res, next) => next("route")).get("/x", work),
    ],
  ])("never runs the handler, given %s", async (_, addRoutes) => {
    const parts = await setUp();
    expect(await parts.status("/x")).toBe(404);
    addRoutes(parts);
    expect([await parts.status("/x"), await parts.status("/x", "HEAD")]).toEqual([500, 500]);
    expect(parts.work).not.toHaveBeenCalled();
  });

  it("accepts skip, middleware before the guard, and a guard on the router", async () => {
    const { guard, app, work, status } = await setUp();
    app.get("/health", guard.skip("public"), work);
    app.post("/notes", express.json(), [guard("creatableNotes")], work);
    app.use("/admin", express.Router().use(guard("dashboard")).get("/stats", work));
    app.use("/inner", guard("notes"), express.Router().use(express().get("/deep", work)));
    expect(await status("/inner/deep")).toBe(200);
    expect([await status("/health"), await status("/notes", "POST")]).toEqual([200, 200]);
    expect([await status("/admin/stats"), await status("/admin/stats", "GET", "9")]).toEqual([403, 200]);
  });

  it("lets a skip cover what it was added with, or the rest of its router if it stands alone", async () => {
    const { guard, app, work, status } = await setUp();
    app.use(guard.skip("public"), express.json(), express.Router().get("/login", work));
    app.use("/open", express.Router().use(guard.skip("public")).use(express.json()).get("/a", work));
    app.route("/n").get(guard("notes"), work).all(guard.skip("405"), work);
    const statuses = [status("/login"), status("/open/a"), status("/n"), status("/n", "PUT")];
    expect(await Promise.all(statuses)).toEqual([200, 200, 200, 200]);
    app.get("/forgotten", work);
    expect(() => app.listen(0, "127.0.0.1")).toThrow("No guard on GET /forgotten.");
  });

  it("lets a skip with middleware cover the rest of its router, or of its path", async () => {
    const { guard, app, work, status } = await setUp();
    app.use("/a", express.Router().use(guard.skip("sign-in"), express.json()).get("/x", work));
    app.use("/b", express().use(guard.skip("sign-in"), express.json()).get("/x", work));
    app.use("/c", guard.skip("public"), express.json(), express.Router()).get(["/c/x", "/d/x"], work);
    const statuses = ["a", "b", "c", "d"].map((path) => status(`/${path}/x`));
    expect(await Promise.all(statuses)).toEqual([200, 200, 200, 500]);
  });

  it("lets an error handler lead a refused request to what the guard does not protect", async () => {
    const { guard, app, work, status } = await setUp();
    const pages = express.Router().get(/.*/, guard.skip("public"), work);
    const morePages = express.Router().use(guard.skip("public")).get(/.*/, work);
    app.get("/admin/early", guard("notes"), work);
    app.get("/fallback", guard("dashboard"), (_req, res) => res.sendStatus(500));
    app.use("/admin", guard("dashboard"));
    app.use((_error, req, res, next) => {
      const { to, by } = req.query;
      if (to) req.url = to;
      ({ app, pages, morePages })[by]?.(req, res, next);
      if (!by) next();
    });
    app.get("/admin/login", guard.skip("public"), work);
    app.get(["/home", "/fallback", "/admin/other"], guard("notes"), work);
    const ways = ["to=/admin/login", "to=/home", "to=/admin/early&by=app", "by=pages", "by=morePages"];
    for (const way of ways) expect([way, await status(`/admin/a?${way}`)]).toEqual([way, 200]);
    expect([await status("/fallback"), await status("/admin/a?to=/Admin/other")]).toEqual([200, 500]);
  });

  it.each([
    ["app.all", (app, check) => app.all(/^\/admin/, check)],
    [
      "all, with middleware",
      (app, check) => app.use(express.Router().all(/^\/admin/, check, express.json())),
    ],
    ["a router of its own", (app, check) => app.use("/admin", express.Router().use(check))],
  ])("runs no route behind a refusal in %s", async (_, add) => {
    const { guard, app, work, status } = await setUp();
    add(app, guard("dashboard"));
    app.use((_error, _req, _res, next) => next());
    app.use("/admin", express.Router().get("/a", guard("notes"), work));
    expect([await status("/admin/a"), await status("/admin/a", "GET", "9")]).toEqual([500, 200]);
    await status("/admin//a");
    expect(work.mock.calls.map(([req]) => req.get("x-user"))).toEqual(["9"]);
  });

  it("runs no route behind a guard added with use, once an error handler resumes past it", async () => {
    const { guard, app, work, status } = await setUp();
    app.use((req, _res, next) => next(req.query.fail && new Error("bad body")));
    app.use("/admin", guard("dashboard"));
    app.use((_error, _req, _res, next) => next());
    app.get(["/admin/a", "/other"], guard("notes"), work);
    app.use("/admin/c", guard.controller("notes", { index: ({ req, res }) => work(req, res) }));
    for (const path of ["/admin/a", "/admin/c", "/admin/a?fail=1", "/admin/c?fail=1"])
      expect(await status(path)).toBe(500);
    expect(work).not.toHaveBeenCalled();
    const allowed = [status("/admin/a", "GET", "9"), status("/admin/c", "GET", "9"), status("/other?fail=1")];
    expect(await Promise.all(allowed)).toEqual([200, 200, 200]);
  });

  it("leaves a skipped route what its request has made current", async () => {
    const { guard, app, origin } = await setUp();
    const who = (_req, res) => res.end(currentName());
    const byHand = (_req, _res, next) => Power.with(Power(2), next);
    const without = (_req, _res, next) => Power.without("a webhook", next);
    app.get("/none", guard.skip("public"), who);
    app.get("/before", byHand, guard.skip("public"), who);
    app.get("/after", guard.skip("public"), byHand, who);
    app.get("/guarded", guard("notes"), guard.skip("public"), who);
    app.get("/all", without, guard.skip("signed"), async (_req, res) =>
      res.json(await Power.for(Note).count()),
    );
    const answers = await Promise.all(
      ["none", "before", "after", "guarded", "all"].map((path) => send(`${origin}/${path}`, "GET", "1")),
    );
    expect(answers.map(({ text }) => text)).toEqual(["nobody", "user 2", "user 2", "user 1", "3"]);
  });

  it("keeps another factory's power that is set behind middleware which loses the context", async () => {
    const { guard, app, origin } = await setUp();
    const outside = new AsyncResource("outside");
    const asStaff = (_req, _res, next) => outside.runInAsyncScope(() => Staff.with(Staff(1), next));
    app.get("/a", guard("notes"), asStaff, (_req, res) => res.end(bothNames()));
    expect((await send(`${origin}/a`, "GET", "2")).text).toBe("user 2, staff 1");
  });

  it("restores each factory's power over that of a job which calls next", async () => {
    const { guard, app, origin } = await setUp();
    const staff = createGuard((req) => Staff(Number(req.get("x-user"))));
    const outside = new AsyncResource("outside");
    const job = (_req, _res, next) => outside.runInAsyncScope(() => Power.without("a nightly job", next));
    app.get("/a", guard("notes"), staff("desk"), job, (_req, res) => res.end(bothNames()));
    expect((await send(`${origin}/a`, "GET", "2")).text).toBe("user 2, staff 2");
  });

  it("knows a guard that tracing has wrapped in its layer", async () => {
    const guard = createGuard((req) => Power(Number(req.get("x-user"))));
    const wrap = (layer) => {
      const { handle } = layer;
      layer.handle = Object.assign((req, res, next) => handle(req, res, next), handle);
    };
    const app = express();
    // As an instrumentation does that was loaded first.
    const router = app._router ?? (app.lazyrouter?.(), app._router) ?? app.router;
    router.stack.push = (layer) => (
      layer.handle.length < 4 && wrap(layer),
      [].push.call(router.stack, layer)
    );
    guard.enforce(app);
    app.get("/own", guard("notes"), (_req, res) => res.end("own"));
    router.stack.at(-1).route.stack.forEach(wrap);
    app.use("/admin", guard("dashboard"));
    app.use((_error, _req, _res, next) => next());
    app.get("/admin/a", guard("notes"), (_req, res) => res.end("admin"));
    app.get("/admin/b", (_req, res) => res.end("admin"));
    const origin = await listen(app);
    const statuses = [];
    for (const [path, user] of [
      ["/own", "1"],
      ["/admin/a", "1"],
      ["/admin/a", "9"],
      ["/admin/b", "9"],
    ])
      statuses.push((await send(origin + path, "GET", user)).status);
    expect(statuses).toEqual([200, 500, 200, 200]);
  });

  it("enforces an application, and not the one that it is mounted in", async () => {
    const guard = createGuard(() => Power(1));
    const [old, first, second] = [express(), express(), express()];
    const answer = (_req, res) => res.end("done");
    for (const app of [first, second]) guard.enforce(app);
    first.use(guard("notes")).get("/first", answer);
    second.get("/bare", answer).get("/second", guard("notes"), answer);
    old.use("/api", first).use(guard.skip("sign-in"), express.Router());
    old.use("/api", second).get("/api/old", answer);
    const origin = await listen(old);
    const statuses = [];
    for (const path of ["first", "second", "old", "bare"])
      statuses.push((await send(`${origin}/api/${path}`)).status);
    expect(statuses).toEqual([200, 200, 200, 500]);
  });

  it("restores the power of each factory", async () => {
    const { guard, app, origin } = await setUp();
    const staff = createGuard((req) => Staff(Number(req.get("x-user"))));
    const queue = pool();
    const wait = (_req, _res, next) => void queue(next);
    app.get("/a", staff("desk"), guard("notes"), wait, (_req, res) => res.end(bothNames()));
    app.use(
      "/b",
      staff("desk"),
      wait,
      guard.controller("notes", { index: ({ res }) => res.end(bothNames()) }),
    );
    for (const path of ["/a", "/b"]) {
      const answers = await Promise.all(["1", "2"].map((user) => send(origin + path, "GET", user)));
      expect(answers.map(({ text }) => text)).toEqual(["user 1, staff 1", "user 2, staff 2"]);
    }
  });

  it("asks a controller's own guard in wouldAllow, and lends loaders the request before any guard has run", async () => {
    const { guard, app, origin } = await setUp();
    const admins = createGuard(() => Power(9));
    const context = ({ req }) => ({ id: Number(req.get("x-user")) });
    const [stats, notes] = ["dashboard", { power: "clientNotes", context }].map((check) =>
      guard.controller(check, { index() {} }),
    );
    app.use(async (req, res) =>
      res.json([await admins.wouldAllow(req, stats, "index"), await guard.wouldAllow(req, notes, "index")]),
    );
    expect((await send(`${origin}/`, "GET", "1")).body).toEqual([false, true]);
  });

  it("lets no question to one guard settle the power of another", async () => {
    const { guard, app, status } = await setUp();
    const api = createGuard((req) => Power(req.actingAs ?? 9));
    const stats = api.controller("dashboard", { index: ({ res }) => res.end() });
    app.use(async (req, _res, next) => (await guard.wouldAllow(req, stats, "index"), next()));
    app.use("/api", (req, _res, next) => ((req.actingAs = 1), next()), stats);
    expect(await status("/api")).toBe(403);
  });

  it("names the unguarded routes when the application starts", () => {
    const guard = createGuard(() => Power(1));
    const app = express();
    guard.enforce(app);
    app.get("/health", guard.skip("public"), () => {});
    app.use(
      "/notes",
      express.Router().delete("/:id", () => {}),
    );
    expect(() => app.listen(0, "127.0.0.1")).toThrow('No guard on DELETE /:id. Add guard("name")');
    expect(() => guard.enforce(express.Router())).toThrow("not a router");
  });

  it("restores each request's own power after middleware that resumes in another's context", async () => {
    const { guard, app, origin } = await setUp();
    const waiting: (() => void)[] = [];
    // Like an upload parser with a shared pool: the third request wakes them all.
    const upload = (_req, _res, next) => waiting.push(next) === 3 && waiting.forEach((resume) => resume());
    app.post("/files", guard("notes"), upload, (_req, res) => res.end(Power.current().name()));
    const answers = await Promise.all(["1", "2", "3"].map((user) => send(`${origin}/files`, "POST", user)));
    expect(answers.map(({ text }) => text)).toEqual(["user 1", "user 2", "user 3"]);
  });

  it("routes a controller's standard, named and spelt-out actions", async () => {
    const { guard, app, origin } = await setUp();
    const names = ["show", "new", "edit", "update", "publish", "GET /search"];
    const actions = Object.fromEntries(
      names.map((name) => [name, ({ req, res }) => res.end(`${name} ${req.params.clientId}`)]),
    );
    app.use("/clients/:clientId/notes", guard.controller({ power: "notes" }, actions));
    const requests = [["/1"], ["/new"], ["/1/edit"], ["/1", "PUT"], ["/1/publish", "POST"], ["/search"]];
    const answers = await Promise.all(
      requests.map(([path, method]) => send(`${origin}/clients/5/notes${path}`, method, "1")),
    );
    expect(answers.map(({ text }) => text)).toEqual(names.map((name) => `${name} 5`));
  });

  it("leaves the answer to the application's own error handler", async () => {
    const { guard, app, work, status } = await setUp();
    app.get("/stats", guard("dashboard"), work);
    app.use((error, _req, res, _next) => res.status(error.code === "POWERLESS" ? 418 : 500).end());
    expect(await status("/stats")).toBe(418);
  });

  it("builds the power on a skipped route only when asked", async () => {
    const guard = createGuard(async () => Power(4));
    const app = express().get("/", guard.skip("public"), async (req, res) => {
      const early = await Promise.resolve()
        .then(() => guard.power(req))
        .catch((error) => error.code);
      res.json([early, (await guard.loadPower(req)) === guard.power(req)]);
    });
    expect((await send(await listen(app))).body).toEqual(["UNCHECKED_POWER", true]);
  });
}
