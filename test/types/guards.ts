import { initTRPC } from "@trpc/server";
import express from "express";
import Fastify from "fastify";
import { GraphQLObjectType, GraphQLString } from "graphql";
import { type Context, Hono } from "hono";
import { hc } from "hono/client";
import { definePower } from "lictor";
import { createGuard } from "lictor/express";
import { createGuard as createFastifyGuard } from "lictor/fastify";
import { createGuard as createFetchGuard, type FormState } from "lictor/fetch";
import { createGuard as createGraphqlGuard } from "lictor/graphql";
import { createGuard as createHonoGuard } from "lictor/hono";
import { createGuard as createNestGuard } from "lictor/nest";
import { createGuard as createTrpcGuard } from "lictor/trpc";
import { expectType } from "ts-expect";
import { type Account, Note, note, Power, user } from "../docs/app.js";

type NoteRow = typeof note;

export const guard = createGuard(async () => Power(user));
const app = express();
guard.enforce(app);
app.use(guard.errors);

app.get("/stats/:year", guard("dashboard"), (req, res) => {
  expectType<string>(req.params.year);
  res.json(guard.power(req)["note?"](note));
});
app.get("/health", guard.skip("public"), (_req, res) => res.end());
// @ts-expect-error misspelt
guard("dashbord");
// @ts-expect-error it needs context
guard("clientNotes");
// @ts-expect-error a reason is needed
guard.skip();
// @ts-expect-error crud is for controllers
guard({ crud: "notes" });

export const notes = guard.controller(
  { crud: "notes", map: { stats: "dashboard" }, skip: { ping: "public" } },
  {
    index: async ({ scope, req, power }) => {
      expectType<NoteRow[]>(await scope.all());
      expectType<boolean>(power["users?"]());
      expectType<boolean>(await guard.wouldAllow(req, notes, "update", note));
      // @ts-expect-error no such action
      await guard.wouldAllow(req, notes, "updat");
      // @ts-expect-error read-only
      await scope.update(1, {});
    },
    update: ({ scope, req }) => scope.update(req.params.id, req.body),
    destroy: ({ scope, req }) => scope.destroy(req.params.id),
    stats: ({ scope }) => expectType<true>(scope),
    // @ts-expect-error a skipped action has no scope
    ping: ({ scope }) => scope,
  },
);
app.use("/notes", notes);

// @ts-expect-error there is no updatableUsers
guard.controller({ crud: "users" }, { update: () => 1 });
// @ts-expect-error nothing is mapped to publish
guard.controller({ crud: "notes" }, { publish: () => 1 });
// @ts-expect-error nothing guards show
guard.controller({ power: "notes", only: ["index"] }, { index: () => 1, show: () => 1 });
// @ts-expect-error misspelt
guard.controller({ power: "notes", map: { index: "ntoes" } }, { index: () => 1 });
// @ts-expect-error the wrong context
guard.controller({ power: "clientNotes", context: () => "text" }, { index: () => 1 });

// Nested resources: the child's loader has the parent's scope.
guard.with({ power: "users", as: "users" }).controller(
  { power: "clientNotes", context: ({ users, req }) => users.find(req.params.id) },
  {
    index: async ({ scope, users, context }) => {
      expectType<NoteRow[]>(await scope.all());
      expectType<string>(context.email);
      expectType<number>(await users.count());
    },
  },
);

guard.with({ power: "users", as: "users", only: ["show"] }).controller(
  { power: "notes" },
  {
    show: ({ users }) => users.count(),
    // @ts-expect-error that guard is only for show
    index: ({ users }) => users,
  },
);

// A controller whose checks are all inherited.
export const shared = guard.with({ crud: "notes" });
shared.controller({}, { update: ({ scope, req }) => scope.update(req.params.id, req.body) });
shared.controller({ index: async ({ scope }) => expectType<NoteRow[]>(await scope.all()) });
// @ts-expect-error read-only
shared.controller({ index: ({ scope }) => scope.destroy(1) });
// @ts-expect-error nothing is mapped to publish
shared.controller({}, { publish: () => 1 });
// @ts-expect-error nothing is mapped to publish
shared.controller({ publish: () => 1 });
// @ts-expect-error there is nothing to inherit
guard.controller({}, { index: () => 1 });
// @ts-expect-error there is nothing to inherit
guard.controller({ index: () => 1 });

const few = createGuard(() => definePower(() => ({ notes: () => Note }))());
few.controller({ crud: "notes" }, { index: ({ scope }) => scope.all() });

// Fastify
export const fastifyGuard = createFastifyGuard(() => Power(user));
const fastify = Fastify();
fastifyGuard.enforce(fastify);
fastify.setErrorHandler(fastifyGuard.errors);
fastify.get<{ Params: { year: string } }>(
  "/stats/:year",
  { preHandler: fastifyGuard("dashboard") },
  (request) => {
    expectType<string>(request.params.year);
    return fastifyGuard.power(request)["notes?"]();
  },
);
fastify.addHook("preHandler", fastifyGuard.skip("public"));
void fastify.register(
  fastifyGuard.controller({ crud: "notes" }, { show: ({ scope, request }) => scope.find(request.params.id) }),
);

// Hono
type Env = { Variables: { user: Account } };
export const honoGuard = createHonoGuard((c: Context<Env>) => Power(c.get("user")));
const hono = new Hono<Env>();
honoGuard.enforce(hono);
hono.get("/stats/:year", honoGuard("dashboard"), (c) => {
  expectType<string>(c.req.param("year"));
  return c.json(honoGuard.power(c)["notes?"]());
});
hono.route(
  "/notes",
  honoGuard.controller(
    { crud: "notes" },
    { show: async ({ scope, c }) => c.json(await scope.find(c.req.param("id"))) },
  ),
);

export const rpc = new Hono().route(
  "/notes",
  honoGuard.controller(
    { crud: "notes", power: "notes" },
    {
      index: async ({ scope, c }) => c.json({ ids: await scope.ids() }),
      update: async ({ scope, c }) => c.json(await scope.update(c.req.param("id"), await c.req.json())),
      publish: ({ c }) => c.json({ published: true }),
      "GET /search/:word": ({ c }) => c.json({ hits: 1 }),
    },
  ),
);
const client = hc<typeof rpc>("/").notes;
expectType<number[]>((await (await client.$get()).json()).ids);
expectType<string>((await (await client[":id"].$patch({ param: { id: "1" }, json: {} })).json()).title);
expectType<boolean>((await (await client[":id"].publish.$post({ param: { id: "1" } })).json()).published);
expectType<number>((await (await client.search[":word"].$get({ param: { word: "a" } })).json()).hits);
// @ts-expect-error it is a list of numbers
expectType<string[]>((await (await client.$get()).json()).ids);
// @ts-expect-error the id is missing
client[":id"].$put({ param: {} });
// @ts-expect-error there is no destroy
client[":id"].$delete({ param: { id: "1" } });
export const inherited = honoGuard
  .with("notes")
  .controller({ index: async ({ scope, c }) => c.json(await scope.ids()) });
expectType<number[]>(await (await hc<typeof inherited>("/").index.$get()).json());
// @ts-expect-error an action gives a response
honoGuard.controller("notes", { index: () => 1 });

// Fetch
export const fetchGuard = createFetchGuard(() => Power(user));
export const GET = fetchGuard("notes", async ({ scope, params }) =>
  Response.json(await scope.find(params.id)),
);
export const rename = fetchGuard.action("updatableNotes", ({ scope }, id: number, title: string) =>
  scope.update(id, { title }),
);
expectType<(id: number, title: string) => Promise<NoteRow>>(rename);
// @ts-expect-error read-only
fetchGuard.action("notes", ({ scope }) => scope.destroy(1));

export const retitle = fetchGuard.form("updatableNotes", ({ scope }, _previous: unknown, form: FormData) =>
  scope.update(1, { title: String(form.get("title")) }),
);
expectType<(previous: unknown, form: FormData) => Promise<FormState<NoteRow>>>(retitle);
expectType<boolean>((await fetchGuard.loadPower())["dashboard?"]());
export const Page = fetchGuard.page(
  "notes",
  async ({ scope, params }) => (await scope.find(params.id)).title,
);
expectType<(props: unknown) => Promise<string>>(Page);
fetchGuard.page("notes", ({ params }, _props: { params: Promise<{ path: string[] }> }) =>
  expectType<string[]>(params.path),
);
fetchGuard("notes", ({ params }, _route: { params: Promise<{ path: string[] }> }) =>
  Response.json(params.path.join()),
);
// @ts-expect-error misspelt
fetchGuard.page("ntoes", () => null);

// tRPC
const t = initTRPC.context<{ user: Account; other: number }>().create();
export const trpcGuard = createTrpcGuard((ctx: { user: Account }) => Power(ctx.user));
const checks = trpcGuard.controller({ crud: "notes" }, ["index", "destroy"]);
trpcGuard.enforce(
  t.router({
    list: t.procedure.use(trpcGuard("notes")).query(async ({ ctx }) => {
      expectType<number>(ctx.other);
      expectType<NoteRow[]>(await ctx.scope.all());
    }),
    remove: t.procedure
      .input(Number)
      .use(checks.destroy)
      .mutation(({ ctx, input }) => ctx.scope.destroy(input)),
    // @ts-expect-error read-only
    wrong: t.procedure.use(checks.index).mutation(({ ctx }) => ctx.scope.destroy(1)),
    ping: t.procedure.use(trpcGuard.skip("public")).query(({ ctx }) => ctx.user.id),
  }),
);

t.procedure
  .use(trpcGuard.with({ crud: "notes" }).controller(["destroy"]).destroy)
  .mutation(({ ctx }) => ctx.scope.destroy(1));

// GraphQL
export const graphqlGuard = createGraphqlGuard((ctx: { user: Account }) => Power(ctx.user));
new GraphQLObjectType({
  name: "Query",
  fields: {
    note: {
      type: GraphQLString,
      resolve: graphqlGuard("notes", ({ scope }, args: { id: string }) => scope.find(args.id)),
    },
    ping: { type: GraphQLString, resolve: graphqlGuard.skip("public", () => "pong") },
  },
});

// NestJS
export const nestGuard = createNestGuard((req: { user: Account }) => Power(req.user));
expectType<MethodDecorator>(nestGuard("dashboard"));
expectType<ClassDecorator>(nestGuard.with("notes").controller());
expectType<ClassDecorator>(nestGuard.controller({ crud: "notes" }));
// @ts-expect-error misspelt
nestGuard("dashbord");
