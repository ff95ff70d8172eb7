// The guards' types against Hono 5 and GraphQL 17.
import { GraphQLObjectType, GraphQLString } from "graphql";
import { type Context, Hono } from "hono";
import { definePower } from "lictor";
import { createGuard as createGraphqlGuard } from "lictor/graphql";
import { createGuard as createHonoGuard } from "lictor/hono";
import { expectType } from "ts-expect";

const Power = definePower((admin: boolean) => ({ states: () => (admin ? ["live"] : null) }));
type Env = { Variables: { admin: boolean } };

const hono = createHonoGuard((c: Context<Env>) => Power(c.get("admin")));
const app = new Hono<Env>();
hono.enforce(app);
app.onError((error, c) => hono.errors(error, c) ?? c.text("failed", 500));
app.get("/:id", hono("states"), (c) => c.json([c.req.param("id"), hono.power(c)["states?"]()]));
app.route("/", hono.controller("states", { index: ({ scope, c }) => c.json(scope) }));
// @ts-expect-error -- there is no such power
hono("sates");

const graphql = createGraphqlGuard((ctx: { admin: boolean }) => Power(ctx.admin));
const resolve = graphql("states", ({ scope }) => expectType<string[]>(scope));
export const Query = new GraphQLObjectType({
  name: "Query",
  fields: { state: { type: GraphQLString, resolve } },
});
