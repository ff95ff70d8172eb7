import { setTimeout as sleep } from "node:timers/promises";
import { onDecision, UnauthenticatedError } from "lictor";
import { beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { Note, Power } from "./world.js";

const CRUD = {
  index: ({ scope }) => scope.orderBy("id").ids(),
  show: ({ scope }, { id }) => scope.find(id),
  create: ({ scope }, { data }) => scope.create(data),
  update: ({ scope }, { id, data }) => scope.update(id, data),
  destroy: ({ scope }, { id }) => scope.destroy(id),
};

/** What every binding must do. `start` serves one controller, as in bindings.ts. */
export function behavesLikeAGuard(start) {
  const serve = (spec = {}) =>
    start({ factory: (id) => Power(id), check: { crud: "notes" }, actions: CRUD, ...spec });
  const statuses = async (...calls) => (await Promise.all(calls)).map(({ status }) => status);
  const titles = async () => (await Note.orderBy("id").all()).map(({ title }) => title);
  const UNTOUCHED = ["mine", "public", "TOP-SECRET"];

  beforeEach(() => {
    const quiet = vi.spyOn(console, "error").mockImplementation(() => {});
    return () => quiet.mockRestore();
  });

  it("gives each crud action its own scope", async () => {
    const call = await serve();
    expect([(await call(0, "index")).body, (await call(1, "index")).body]).toEqual([[2], [1, 2]]);
    expect((await call(1, "create", { data: { title: "new" } })).body).toMatchObject({ id: 4, authorId: 1 });
    expect((await call(1, "update", { id: 1, data: { title: "edited" } })).status).toBe(200);
    expect((await call(9, "destroy", { id: 3 })).status).toBe(200);
    expect(await titles()).toEqual(["edited", "public", "new"]);
  });

  it("answers 403, 404 and 422, writes nothing and shows no row data", async () => {
    const call = await serve();
    const refusals = [
      await call(0, "create", { data: { title: "spam" } }),
      await call(1, "destroy", { id: 1 }),
      await call(1, "update", { id: 1, data: { authorId: 2 } }),
      await call(1, "show", { id: 3 }),
      await call(1, "show", { id: 99 }),
      await call(1, "show", { id: "abc" }),
      await call(1, "update", { id: 2, data: { title: "taken" } }),
      await call(1, "update", { id: 1, data: { title: { set: "x" } } }),
    ];
    expect(refusals.map(({ status }) => status)).toEqual([403, 403, 403, 404, 404, 404, 404, 422]);
    expect(refusals[3].text).toBe(refusals[4].text);
    expect(refusals[7].text).toContain("must be text");
    expect(refusals.map(({ text }) => text).join()).not.toMatch(/SECRET|\.ts:\d/);
    expect(await titles()).toEqual(UNTOUCHED);
  });

  it.each([
    ["at once", (id) => id > 0],
    ["later", (id) => sleep(1, id > 0)],
  ])("answers 401 where the application says %s that nobody is signed in", async (_, signedIn) => {
    const show = ({ power }) => power["dashboard!"]();
    const call = await serve({ signedIn, actions: { ...CRUD, show } });
    expect(await statuses(call(0, "destroy"), call(1, "destroy"), call(0, "index"))).toEqual([401, 403, 200]);
    expect(await statuses(call(0, "show"), call(1, "show"))).toEqual([401, 403]);
  });

  it("fails the request when signedIn does", async () => {
    const call = await serve({ signedIn: () => Promise.reject(new Error("no session store")) });
    expect((await call(0, "destroy")).status).toBe(500);
  });

  it("sends the headers of a factory's 401", async () => {
    const call = await serve({
      factory() {
        throw new UnauthenticatedError("No token.", { "WWW-Authenticate": "Bearer" });
      },
    });
    const { status, headers } = await call(1, "index");
    expect([status, headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
  });

  it("keeps the message of a 500 from the client", async () => {
    const call = await serve({ actions: { index: ({ scope }) => scope.where({ internalName: 1 }) } });
    const { status, text } = await call(1, "index");
    expect(status).toBe(500);
    expect(text).not.toContain("internalName");
  });

  it.each([
    ["returns nothing", () => undefined, 403],
    ["resolves to null", async () => null, 403],
    ["returns something else", () => ({ "notes!": () => Note }), 500],
    ["throws", () => JSON.parse("{"), 500],
    ["rejects with nothing", () => Promise.reject(undefined), 500],
    ["rejects with 'route'", () => Promise.reject("route"), 500],
  ])("denies when the factory %s", async (_, factory, expected) => {
    const index = vi.fn();
    const call = await serve({ factory, actions: { index } });
    expect((await call(1, "index")).status).toBe(expected);
    expect(index).not.toHaveBeenCalled();
  });

  it("prefers map to crud, and crud to the default power", async () => {
    const call = await serve({
      check: { crud: "notes", power: "name", map: { show: "dashboard" } },
      actions: { index: CRUD.index, show: () => [], whoami: ({ scope }) => [scope] },
    });
    expect(await statuses(call(1, "show"), call(9, "show"))).toEqual([403, 200]);
    expect([(await call(1, "index")).body, (await call(1, "whoami")).body]).toEqual([[1, 2], ["user 1"]]);
  });

  it("lets two guards each keep their own actions", async () => {
    const call = await serve({
      with: [{ power: "dashboard", as: "dashboard", only: ["show"] }],
      check: { power: "creatableNotes", except: ["show"] },
      actions: { index: () => [], show: () => [] },
    });
    expect(await statuses(call(0, "index"), call(1, "index"), call(1, "show"), call(9, "show"))).toEqual([
      403, 200, 403, 200,
    ]);
  });

  it.each([
    [{ crud: "notes" }, 'No power is mapped to the action "publish"'],
    [{ power: "notes", only: ["index"] }, 'No guard applies to the action "publish"'],
    [{ power: "notes", map: { pubilsh: "dashboard" } }, '"pubilsh", which is not one of the actions'],
    [{ power: "notes", map: { publish: undefined } }, "take the names of powers"],
    [{ power: "notes", observe: "true" }, "observe takes true or false"],
    [{ power: "notes", exept: ["index"] }, 'no option "exept"'],
    [{ power: "notes", skip: { publish: " " } }, "needs a reason"],
  ])("refuses to start with %j", async (check, message) => {
    await expect(serve({ check, actions: { index: () => [], publish: () => [] } })).rejects.toThrow(message);
  });

  it("lets a shared guard name an absent action, but not misspell a present one", async () => {
    const sharing = (action) => serve({ with: [{ power: "dashboard", as: "dashboard", only: [action] }] });
    await expect(sharing("destory")).rejects.toThrow('"destory", which is not one of the actions');
    expect((await (await sharing("publish"))(1, "index")).status).toBe(200);
  });

  it("guards a controller whose checks are all inherited", async () => {
    const call = await serve({ with: [{ crud: "notes", map: { archive: "dashboard" } }], check: {} });
    expect((await call(1, "index")).body).toEqual([1, 2]);
    expect(await statuses(call(1, "destroy"), call(9, "destroy", { id: 3 }))).toEqual([403, 200]);
    await expect(serve({ check: {} })).rejects.toThrow("A guard needs power, crud or map");
    await expect(
      serve({ with: [{ crud: "notes" }], check: {}, actions: { publish: () => [] } }),
    ).rejects.toThrow('No power is mapped to the action "publish"');
  });

  it("builds no power for a skipped action", async () => {
    const factory = vi.fn(() => null);
    const call = await serve({
      factory,
      check: { crud: "notes", skip: { ping: "public" } },
      actions: { ping: () => ["pong"] },
    });
    expect((await call(0, "ping")).body).toEqual(["pong"]);
    expect(factory).not.toHaveBeenCalled();
  });

  it("loads a child's context through its parent's scope", async () => {
    const call = await serve({
      with: [{ power: "clients", as: "clients" }],
      check: {
        power: "clientNotes",
        context: ({ clients }, { id }) => clients.where({ id: Number(id) }).first(),
      },
      scopes: ["context"],
      actions: { show: async ({ scope, context }) => [context.id, await scope.orderBy("id").ids()] },
    });
    expect((await call(1, "show", { id: 1 })).body).toEqual([1, [1, 2]]);
    expect(await statuses(call(1, "show", { id: 2 }), call(1, "show", { id: 99 }))).toEqual([404, 404]);
  });

  it("never runs a route with no guard", async () => {
    const bare = vi.fn(() => Note.destroyAll());
    const outcome = await serve({ bare }).then(
      async (call) => (await call(9, "bare")).body.code,
      (error) => error.message.includes("bare") && error.code,
    );
    expect(outcome).toBe("UNCHECKED_POWER");
    expect(bare).not.toHaveBeenCalled();
  });

  it("builds the power once, and keeps it current through 1,000 interleaved requests with bodies", async () => {
    let built = 0;
    const call = await serve({
      async factory(id) {
        await sleep(++built % 3);
        return Power(id);
      },
      with: [{ power: "name", as: "name" }],
      actions: {
        async create({ power }, { data, request }, { root }) {
          await sleep(data.wait);
          return [Power.current().name(), Power.current() === power, root.power(request) === power];
        },
      },
    });
    const users = Array.from({ length: 1000 }, (_, index) => index + 1);
    const answers: unknown[] = [];
    // A hundred at a time, to stay under the default limit on open files.
    const queue = users.values();
    const worker = async () => {
      for (const id of queue) answers[id - 1] = (await call(id, "create", { data: { wait: id % 5 } })).body;
    };
    await Promise.all(Array.from({ length: 100 }, worker));
    expect(answers).toEqual(users.map((id) => [`user ${id}`, true, true]));
    expect(built).toBe(1000);
  });

  it("lets the power be carried into a job", async () => {
    const jobs: (() => unknown)[] = [];
    const index = ({ power }) => [
      jobs.push(() => Power.with(power, () => Power.for(Note).orderBy("id").ids())),
    ];
    const call = await serve({ actions: { index } });
    await call(0, "index");
    await call(1, "index");
    expect(await Promise.all(jobs.map((job) => job()))).toEqual([[2], [1, 2]]);
  });

  it("says whether another action would be allowed, without running it", async () => {
    const never = vi.fn();
    const call = await serve({
      check: { crud: "notes", map: { search: "searchedNotes" } },
      actions: {
        async index(_, { request }, { root, controller }) {
          const [mine, theirs, secret] = await Note.orderBy("id").all();
          const questions = [
            ["destroy"],
            ["update"],
            ["update", mine],
            ["update", theirs],
            ["search", mine],
            ["search", secret],
          ];
          return Promise.all(questions.map((question) => root.wouldAllow(request, controller, ...question)));
        },
        update: never,
        destroy: never,
        search: never,
      },
    });
    expect((await call(1, "index")).body).toEqual([false, true, true, false, true, false]);
    expect(never).not.toHaveBeenCalled();
  });

  it("observes what a bare model loads or is about to change", async () => {
    const call = await serve({
      check: { power: "notes", observe: true },
      actions: {
        show: (_, { id }) => Note.find(id),
        destroy: (_, { id }) => Note.destroy(id),
        index: () => Power.without("a total over everyone", async () => [(await Note.all()).length]),
      },
    });
    expect(await statuses(call(1, "show", { id: 1 }), call(1, "show", { id: 3 }))).toEqual([200, 403]);
    expect((await call(1, "destroy", { id: 3 })).status).toBe(403);
    expect((await call(1, "index")).body).toEqual([3]);
  });

  it("logs decisions, per request and for the process", async () => {
    const [own, all]: unknown[][] = [[], []];
    onTestFinished(onDecision(({ power }) => all.push(power)));
    const call = await serve({
      onDecision: ({ power, outcome, model, key }, user) => own.push([user, power, outcome, model, key]),
    });
    await call(1, "show", { id: 3 });
    await call(2, "destroy");
    Power(1)["dashboard?"]();
    expect(own).toEqual([
      [1, "notes", "granted", "Note", undefined],
      [1, "notes", "denied", "Note", 3],
      [2, "destroyableNotes", "denied", undefined, undefined],
    ]);
    expect(all).toEqual(["notes", "notes", "destroyableNotes", "dashboard"]);
  });
}
