import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Analysis } from "../../packages/eslint-plugin/src/analysis.js";
import { parse } from "../../packages/eslint-plugin/src/project/parse.js";
import { Project } from "../../packages/eslint-plugin/src/project/project.js";
import { readSettings } from "../../packages/eslint-plugin/src/settings.js";
import { fileOf } from "../../packages/eslint-plugin/src/syntax/source-file.js";
import { project } from "./support.js";

type Files = Record<string, string>;

const DB = 'import { PrismaClient } from "@prisma/client"; const db = new PrismaClient();';
const EXPRESS = `${DB} import express from "express"; const app = express();`;
const WORK = "res.json(await db.loom.findMany());";
const LIST = `async (req, res) => { ${WORK} }`;

/** The routes of the first file. */
function analyse(files: Files, settings: object = {}) {
  const root = project({ "package.json": "{}", ...files });
  const path = join(root, Object.keys(files)[0]!);
  const file = parse(path, readFileSync(path, "utf8"));
  return new Analysis(new Project(file, readSettings(settings), undefined, root), root);
}

function standings(files: Files, settings?: object) {
  const analysis = analyse(files, settings);
  return analysis.handlers.map((route) => analysis.standingOf(route).status).join(" ");
}

const inHandler = (code: string, top = "") => ({
  "app.ts": `${EXPRESS} ${top}\napp.post("/looms", async (req, res) => { ${code}\n${WORK} });`,
});
const asMiddleware = (code: string, top = "") => ({
  "app.ts": `${EXPRESS} ${top}\napp.post("/looms", ${code}, ${LIST});`,
});
const inRoute = (code: string, top = "") => ({
  "app/api/looms/route.ts": `${DB} ${top}\nexport async function POST(request) { ${code}\nreturn Response.json(await db.loom.findMany()); }`,
});
const NO = "return res.sendStatus(401);";
const DENY = "return new Response(null, { status: 401 });";
const JWT = 'import jwt from "jsonwebtoken";';
const PASSPORT = 'import passport from "passport";';
const CLERK = 'import { auth } from "@clerk/nextjs/server";';
const NEXT_AUTH = 'import { getServerSession } from "next-auth";';
const INTAKE = `import { identify } from "@mill/people";
  async function receive(request, options) {
    const form = await request.json();
    let who, snag;
    if (!options?.open) {
      who = await identify(request);
      if (!who) snag = () => new Response(null, { status: 401 });
    }
    return { form, who, snag };
  }`;

describe("a query on a caller who may be missing", () => {
  const WHO = `${NEXT_AUTH} async function who() { const session = await getServerSession(); return session ? session.user.id : null; }`;
  const NOT_FOUND = "if (!row) return new Response(null, { status: 404 });";
  const loom = (owner: string) =>
    `const { id } = await request.json(); const row = await db.loom.findFirst({ where: { id, ownerId: ${owner} } });`;
  const SESSION = "const session = await getServerSession();";
  test.each([
    [`${loom("await who()")} ${NOT_FOUND}`, "unchecked"],
    [`${loom("await who()")} if (!row) ${DENY}`, "unchecked"],
    [`${SESSION} ${loom("session?.user.id")} ${NOT_FOUND}`, "unchecked"],
    [`${SESSION} const me = session?.user.id; ${loom("me")} ${NOT_FOUND}`, "unchecked"],
    ["await db.user.findFirstOrThrow({ where: { id: await who() } });", "unchecked"],
    [`const me = await who(); if (!me) ${DENY} ${loom("me")} ${NOT_FOUND}`, "guarded"],
    [`${SESSION} ${loom("session.user.id")} ${NOT_FOUND}`, "guarded"],
    [`if (!(await db.user.findUnique({ where: { id: await who() } }))) ${DENY}`, "guarded"],
  ])("%s is %s", (code, expected) => expect(standings(inRoute(code, WHO))).toBe(expected));
});

describe("with no settings", () => {
  test.each<[string, Files]>([
    ["a test of the request's user", inHandler(`if (!req.user) ${NO}`)],
    ["a property of any name, met with a 401", inHandler(`if (!req.weaver) ${NO}`)],
    ["a field of express-session", inHandler(`if (!req.session.userId) return res.redirect("/");`)],
    ["passport's question", inHandler(`if (!req.isAuthenticated()) ${NO}`)],
    ["a secret in a header", inHandler(`if (req.get("x-job-key") !== process.env.JOB_SECRET) ${NO}`)],
    [
      "a bearer secret",
      inRoute(`if (request.headers.get("authorization") !== \`Bearer \${process.env.CRON_SECRET}\`) ${DENY}`),
    ],
    [
      "a list of keys",
      inHandler(`if (!process.env.API_KEYS.split(",").includes(req.headers["x-api-key"])) ${NO}`),
    ],
    [
      "a signature that is computed",
      inHandler(
        `const sum = createHmac("sha256", process.env.HOOK_SECRET).update(req.body).digest();
        if (!timingSafeEqual(sum, Buffer.from(req.headers["x-signature"]))) return res.sendStatus(400);`,
        'import { createHmac, timingSafeEqual } from "node:crypto";',
      ),
    ],
    [
      "a library's signature",
      inHandler(
        `try { stripe.webhooks.constructEvent(req.body, a, b); } catch { return res.sendStatus(400); }`,
      ),
    ],
    [
      "a verified token",
      inHandler(`try { jwt.verify(req.headers.authorization.slice(7), key); } catch { ${NO} }`, JWT),
    ],
    [
      "a token verified with a callback",
      asMiddleware(
        `(req, res, next) => jwt.verify(req.cookies.token, key, (err, user) => { if (err) ${NO} next(); })`,
        JWT,
      ),
    ],
    [
      "jose",
      inRoute(
        `await jwtVerify(request.cookies.get("session")?.value, key);`,
        'import { jwtVerify } from "jose";',
      ),
    ],
    ["next-auth", inRoute(`if (!(await getServerSession())) ${DENY}`, NEXT_AUTH)],
    ["Clerk", inRoute(`const { userId } = await auth(); if (!userId) ${DENY}`, CLERK)],
    ["Clerk's protect", inRoute("await auth.protect();", CLERK)],
    ["better-auth", inRoute(`const found = await people.api.getSession({ headers }); if (!found) ${DENY}`)],
    [
      "Supabase's user",
      inRoute(`const { data: { user } } = await supabase.auth.getUser(); if (!user) ${DENY}`),
    ],
    ["Supabase's error", inRoute(`const { error } = await supabase.auth.getUser(); if (error) ${DENY}`)],
    ["a passport strategy", asMiddleware('passport.authenticate("jwt")', PASSPORT)],
    ["express-jwt", asMiddleware("expressjwt({ secret })", 'import { expressjwt } from "express-jwt";')],
    [
      "a session on one branch and a key on the other",
      inHandler(`if (req.headers.authorization) {
        if (!(await db.key.findUnique({ where: { value: req.headers.authorization } }))) ${NO}
      } else if (!req.user) ${NO}`),
    ],
    [
      "a refusal in a field",
      inRoute("const { snag } = await receive(request); if (snag) return snag();", INTAKE),
    ],
    [
      "a refusal as a string",
      inHandler(
        `const who = read(req); if (typeof who === "string") ${NO}`,
        'const read = (req) => req.user ?? "Who are you?";',
      ),
    ],
    [
      "a refusal as a response",
      inRoute(
        "const who = await read(); if (who instanceof Response) return who;",
        `${NEXT_AUTH} async function read() { const found = await getServerSession(); if (!found) ${DENY} return found.user; }`,
      ),
    ],
    [
      "middleware in an adapter",
      asMiddleware(
        "adapt(member)",
        `const adapt = (fn) => (...all) => Promise.resolve(fn(...all)).catch(all[2]);
        function member(req, res, next) { if (!req.user) ${NO} next(); }`,
      ),
    ],
    [
      "middleware that passes an error on",
      asMiddleware('(req, res, next) => next(req.user ? undefined : new Error("No"))'),
    ],
    [
      "a loader, and then a test of what it left",
      asMiddleware(
        `(req, res, next) => { try { req.who = jwt.verify(req.cookies.jwt, key); } catch {} next(); },
        (req, res, next) => (req.who ? next() : res.redirect("/"))`,
        JWT,
      ),
    ],
  ])("%s is a check", (_, files) => expect(standings(files)).toBe("guarded"));

  test.each<[string, Files]>([
    ["a header that is merely there", inHandler(`if (!req.headers.authorization) ${NO}`)],
    ["the scheme of a header", inHandler(`if (!req.headers.authorization?.startsWith("Bearer ")) ${NO}`)],
    ["a cookie that is merely there", inRoute(`if (!request.cookies.get("session")) ${DENY}`)],
    [
      "a decoded token",
      inHandler(`const user = jwt.decode(req.headers.authorization); if (!user) ${NO}`, JWT),
    ],
    [
      "a user that the sender names",
      inHandler(`req.user = { id: req.headers["x-user"] }; if (!req.user.id) ${NO}`),
    ],
    [
      "a user that the body picks",
      inHandler(`const user = await db.user.findUnique({ where: { id: req.body.id } }); if (!user) ${NO}`),
    ],
    [
      "a verifier whose error is swallowed",
      inHandler("try { jwt.verify(req.cookies.token, key); } catch {}", JWT),
    ],
    [
      "a verifier's callback that goes on",
      asMiddleware("(req, res, next) => jwt.verify(req.cookies.token, key, (err) => next())", JWT),
    ],
    ["a token in the body", inHandler(`try { jwt.verify(req.body.token, key); } catch { ${NO} }`, JWT)],
    [
      "a password",
      inHandler(
        `const user = await db.user.findFirst({ where: { email: req.body.email } }); if (!(await compare(req.body.password, user.password))) ${NO}`,
      ),
    ],
    ["the session that every visitor has", inHandler(`if (!req.session) ${NO}`)],
    ["passport's question, never asked", inHandler(`if (!req.isAuthenticated) ${NO}`)],
    ["a session that is not awaited", inRoute(`if (!getServerSession()) ${DENY}`, NEXT_AUTH)],
    ["Clerk's object", inRoute(`if (!(await auth())) ${DENY}`, CLERK)],
    ["Supabase's data", inRoute(`const { data } = await supabase.auth.getUser(); if (!data) ${DENY}`)],
    ["a ban", inHandler("if (req.user?.banned) return res.sendStatus(403);")],
    ["a role that is ruled out", inHandler('if (req.user?.role === "trainee") return res.sendStatus(403);')],
    [
      "a test of the origin",
      inHandler("if (req.headers.origin !== process.env.ORIGIN) return res.sendStatus(403);"),
    ],
    [
      "a token against forgery",
      inHandler('if (req.headers["x-csrf-token"] !== req.session.csrf) return res.sendStatus(403);'),
    ],
    ["a rate limit", inHandler("if (!(await limiter.check(req))) return res.sendStatus(403);")],
    ["a captcha", inHandler("if (!(await verifyCaptcha(req))) return res.sendStatus(403);")],
    ["a property met with another refusal", inHandler("if (!req.shop) return res.sendStatus(404);")],
    [
      "a secret that may be unset",
      inHandler(`if (process.env.KEY && req.headers.key !== process.env.KEY) ${NO}`),
    ],
    ["a check behind a switch", inHandler(`if (process.env.STRICT && !req.user) ${NO}`)],
    ["a check that a header skips", inHandler(`if (!req.headers["x-internal"] && !req.user) ${NO}`)],
    ["a refusal that does not leave", inHandler("if (!req.user) res.sendStatus(401);")],
    [
      "middleware that refuses and goes on",
      asMiddleware("(req, res, next) => { if (!req.user) res.sendStatus(401); next(); }"),
    ],
    [
      "middleware that fails open",
      asMiddleware(
        `async (req, res, next) => { try { if (!(await getSession(req))) ${NO} } catch {} next(); }`,
      ),
    ],
    [
      "middleware named like a guard that refuses nobody",
      asMiddleware("requireAuth", "const requireAuth = (req, res, next) => next();"),
    ],
    ["a session store", asMiddleware("session({ secret })", 'import session from "express-session";')],
    ["a feature switch", asMiddleware("(req, res, next) => (process.env.ON ? next() : res.sendStatus(403))")],
    ["a strategy that signs people in", asMiddleware('passport.authenticate("local")', PASSPORT)],
    [
      "express-jwt that needs no token",
      asMiddleware("expressjwt({ credentialsRequired: false })", 'import { expressjwt } from "express-jwt";'),
    ],
    [
      "a helper that is told to skip",
      inRoute("const { snag } = await receive(request, { open: true }); if (snag) return snag();", INTAKE),
    ],
    [
      "another field of a helper's result",
      inRoute(`const { form } = await receive(request); if (!form.id) ${DENY}`, INTAKE),
    ],
    [
      "a refusal that is dropped",
      inRoute(
        "await refuse();",
        `${NEXT_AUTH} async function refuse() { if (!(await getServerSession())) ${DENY} }`,
      ),
    ],
    ["a check after a write", inHandler(`await db.loom.deleteMany(); if (!req.user) ${NO}`)],
    [
      "a guest for whoever is not signed in",
      inHandler(`const user = req.user ?? { id: "guest" }; if (!user) ${NO}`),
    ],
  ])("%s is none", (_, files) => expect(standings(files)).toBe("unchecked"));
});

describe.each([
  ["inferred", {}],
  ["listed", { guards: ["member", "receive", "Gate"] }],
])("a guard that is %s", (_, settings) => {
  const MEMBER = `function member(req, res, next) { if (!req.user) ${NO} next(); }`;

  test.each([
    'req.path.startsWith("/hooks/")',
    '["/up", "/hooks/mail"].includes(req.path)',
    'new Set(["/hooks/mail"]).has(req.originalUrl.split("?")[0])',
    "[/^\\/up$/, /^\\/hooks/].some((open) => open.test(req.url))",
    'req.method === "GET"',
  ])("is read for the exception %s", (test) => {
    const code = `${EXPRESS} function member(req, res, next) { if (${test}) return next(); if (!req.user) ${NO} next(); }
      app.use(member); app.post("/looms/:id", ${LIST}); app.get("/hooks/mail", ${LIST});`;
    expect(standings({ "app.ts": code }, settings)).toBe("guarded unchecked");
  });

  test("counts only where a wrapper runs it", () => {
    const code = `${EXPRESS} ${MEMBER}
      const butIcons = (step) => (req, res, next) => (req.path.endsWith("/icon") ? next() : step(req, res, next));
      app.use(butIcons((req, res, next) => next())); app.use("/api", butIcons(member));
      app.get("/api/looms", ${LIST}); app.get("/api/looms/icon", ${LIST}); app.get("/version", ${LIST});`;
    expect(standings({ "app.ts": code }, settings)).toBe("guarded unchecked unchecked");
  });

  test.each([
    ["const { snag } = await receive(request); if (snag) return snag();", "guarded"],
    ["const { snag } = await receive(request, { open: true }); if (snag) return snag();", "unchecked"],
    ["const { form } = await receive(request); if (!form.id) return Response.error();", "unchecked"],
    ["await receive(request);", "unchecked"],
  ])("is read for its result: %s", (code, expected) => {
    expect(standings(inRoute(code, INTAKE), settings)).toBe(expected);
  });

  test.each([
    [
      "switch (req.method) { case 'PUT': await put(req, res); break; default: res.status(405).end(); }",
      "guarded",
    ],
    [
      "const run = { PUT: put, POST: put }[req.method]; return run ? run(req, res) : res.status(405).end();",
      "guarded",
    ],
    [
      "const run = { PUT: put, GET: get }[req.method]; return run ? run(req, res) : res.status(405).end();",
      "unchecked",
    ],
  ])("must be in every branch of %s", (code, expected) => {
    const page = `${DB} ${INTAKE} const get = ${LIST};
      async function put(req, res) { const { snag } = await receive(req); if (snag) return snag(); ${WORK} }
      export default async function looms(req, res) { ${code} }`;
    expect(standings({ "pages/api/looms.ts": page }, settings)).toBe(expected);
  });

  test.each([
    ['export const Open = () => SetMetadata("open", true); const KEY = "open";', "guarded public unchecked"],
    [
      "const KEY = Symbol(); export const Open = () => applyDecorators(SetMetadata(KEY, true));",
      "guarded public unchecked",
    ],
    ["export const Open = Reflector.createDecorator(); const KEY = Open;", "guarded public unchecked"],
    [
      'export const Open = () => SetMetadata("other", true); const KEY = "open";',
      "guarded guarded unchecked",
    ],
  ])("makes public the routes whose marker it honours: %s", (marker, expected) => {
    const files = {
      "looms.ts": `import { Controller, Get, UseGuards } from "@nestjs/common"; import { Gate, Open } from "./gate";
        @UseGuards(Gate) @Controller("looms") class Looms { @Get() all() {} @Open() @Get("new") latest() {} }
        @Controller("yarn") class Yarn { @Open() @Get() all() {} }`,
      "gate.ts": `import { SetMetadata, UnauthorizedException, applyDecorators } from "@nestjs/common";
        import { Reflector } from "@nestjs/core"; ${marker}
        export class Gate {
          constructor(private facts: Reflector) {}
          canActivate(context) {
            if (this.facts.getAllAndOverride(KEY, [context.getHandler()])) return true;
            if (!context.switchToHttp().getRequest().weaver) throw new UnauthorizedException();
            return true;
          }
        }`,
    };
    expect(standings(files, settings)).toBe(expected);
  });
});

describe("in other frameworks", () => {
  const TRPC = `import { TRPCError, initTRPC } from "@trpc/server"; const t = initTRPC.create();`;

  test.each<[string, Files, string]>([
    [
      "base procedures, through a factory and a marker in their meta",
      {
        "app.ts": `${TRPC} const signedIn = t.middleware(({ ctx, meta, next }) => {
            if (!meta?.open && !ctx.session?.user) throw new TRPCError({ code: "UNAUTHORIZED" });
            return next({ ctx: { user: ctx.session.user } });
          });
          const about = (area) => t.procedure.use(signedIn).input(area);
          t.router({ a: about("a").query(() => 1), b: about("b").meta({ open: true }).query(() => 1), c: t.procedure.query(() => 1) });`,
      },
      "guarded public unchecked",
    ],
    [
      "next-safe-action",
      {
        "actions.ts": `"use server"; import { createSafeActionClient } from "next-safe-action"; import { auth } from "@mill/people";
          const plain = createSafeActionClient();
          const mill = plain.use(async ({ next }) => { if (!(await auth())) throw new Error("No"); return next(); });
          export const a = mill.action(async () => 1); export const b = plain.action(async () => 1);`,
      },
      "guarded unchecked",
    ],
    [
      "Hono",
      {
        "app.ts": `import { Hono } from "hono"; import { bearerAuth } from "hono/bearer-auth"; import { createMiddleware } from "hono/factory";
          const member = createMiddleware(async (c, next) => { if (!c.get("user")) return c.text("No", 401); await next(); });
          const timed = async (c, next) => { c.set("start", Date.now()); await next(); };
          new Hono().get("/a", member, (c) => c.json(1)).get("/b", bearerAuth({ token }), (c) => c.json(1)).get("/c", timed, (c) => c.json(1));`,
      },
      "guarded guarded unchecked",
    ],
    [
      "Koa",
      {
        "app.ts": `import Router from "@koa/router"; const router = new Router();
          router.get("/a", (ctx, next) => { ctx.assert(ctx.state.user, 401); return next(); }, (ctx) => { ctx.body = all; });
          router.get("/b", (ctx) => { if (!ctx.state.user) { ctx.status = 401; ctx.body = { why }; return; } ctx.body = all; });
          router.get("/c", (ctx) => { if (!ctx.state.user) log(); ctx.body = all; });`,
      },
      "guarded guarded unchecked",
    ],
    [
      "Fastify's hooks and config",
      {
        "app.ts": `import Fastify from "fastify"; const app = Fastify();
          app.addHook("onRequest", async (request, reply) => {
            if (request.routeOptions.config?.guests) return;
            if (!request.session.user) reply.code(401).send();
          });
          app.get("/a", async () => 1); app.get("/b", { config: { guests: true } }, async () => 1);`,
      },
      "guarded public",
    ],
    [
      "SvelteKit's handle",
      {
        "src/routes/mill/+server.ts": "export const GET = () => new Response(all); export const POST = GET;",
        "src/hooks.server.ts": `import { redirect } from "@sveltejs/kit";
          export const handle = ({ event, resolve }) => {
            if (event.request.method === "GET" && event.url.pathname.startsWith("/mill") && !event.locals.user) redirect(303, "/");
            return resolve(event);
          };`,
      },
      "guarded unchecked",
    ],
    [
      "a Nest guard that answers with a boolean, or that takes a strategy's refusal back",
      {
        "app.ts": `import { Controller, Get, UseGuards } from "@nestjs/common"; import { AuthGuard } from "@nestjs/passport";
          class Staff { canActivate(context) { return context.switchToHttp().getRequest().user?.role === "staff"; } }
          class Token extends AuthGuard("jwt") { canActivate(context) { return super.canActivate(context); } }
          class Maybe extends AuthGuard("jwt") { handleRequest(error, user) { return user; } }
          @Controller() class Looms { @UseGuards(Staff) @Get() a() {} @UseGuards(Token) @Get() b() {} @UseGuards(Maybe) @Get() c() {} }`,
      },
      "guarded guarded unchecked",
    ],
    [
      "Next.js middleware that tests a token, on the paths that it does not let by",
      {
        "app/api/looms/route.ts": "export const GET = () => Response.json(all); export const POST = GET;",
        "middleware.ts": `import { NextResponse } from "next/server"; import { getToken } from "next-auth/jwt";
          export async function middleware(request) {
            if (request.method === "POST" || request.nextUrl.pathname.startsWith("/login")) return NextResponse.next();
            if (!(await getToken({ req: request }))) return NextResponse.redirect(new URL("/", request.url));
            return NextResponse.next();
          }`,
      },
      "guarded unchecked",
    ],
    ...(
      [
        ['export { default } from "next-auth/middleware";', "guarded"],
        [
          'import { withAuth } from "next-auth/middleware"; export default withAuth({ callbacks: { authorized: () => true } });',
          "unchecked",
        ],
        [
          'import { withAuth } from "next-auth/middleware"; export default withAuth({ callbacks: { authorized: ({ token }) => !!token } });',
          "guarded",
        ],
        ['import NextAuth from "next-auth"; export const middleware = NextAuth({}).auth;', "unchecked"],
        [
          'import NextAuth from "next-auth"; export default NextAuth({}).auth((req) => { if (!req.auth) return Response.redirect("/"); });',
          "guarded",
        ],
        [
          'import { clerkMiddleware } from "@clerk/nextjs/server"; export default clerkMiddleware();',
          "unchecked",
        ],
        ...[
          ['"/api(.*)"', "guarded"],
          ['"/admin(.*)"', "unchecked"],
        ].map(([paths, expected]) => [
          `import { clerkMiddleware, createRouteMatcher } from "@clerk/nextjs/server"; const isClosed = createRouteMatcher([${paths}]);
          export default clerkMiddleware(async (auth, req) => { if (isClosed(req)) await auth.protect(); });`,
          expected,
        ]),
        [
          'export const middleware = (request) => (request.cookies.has("session") ? undefined : Response.redirect("/login"));',
          "unchecked",
        ],
      ] as [string, string][]
    ).map(([code, expected]): [string, Files, string] => [
      code,
      { "app/api/looms/route.ts": "export const GET = () => Response.json(all);", "middleware.ts": code },
      expected,
    ]),
    [
      "Fastify's callback hooks, its JWT plugin and its bearer plugin",
      {
        "app.ts": `import Fastify from "fastify"; import bearer from "@fastify/bearer-auth"; const app = Fastify();
          app.get("/a", { onRequest: (request, reply, done) => (request.user ? done() : reply.code(401).send()) }, async () => 1);
          app.get("/b", { onRequest: async (request) => { await request.jwtVerify(); } }, async () => 1);
          app.get("/c", { onRequest: async (request) => { try { await request.jwtVerify(); } catch {} } }, async () => 1);
          app.register(async (inner) => { inner.register(bearer, { keys }); inner.get("/d", async () => 1); });`,
      },
      "guarded guarded unchecked guarded",
    ],
    [
      "a Fastify decorator, which is read in spite of its name",
      {
        "app.ts": `import Fastify from "fastify"; const app = Fastify();
          app.decorate("letIn", async (request, reply) => { try { await request.jwtVerify(); } catch (error) { reply.send(error); } });
          app.decorate("authenticate", async (request) => { request.log.info("hello"); });
          app.get("/a", { onRequest: [app.letIn] }, async () => 1); app.get("/b", { onRequest: [app.authenticate] }, async () => 1);`,
      },
      "guarded unchecked",
    ],
    [
      "h3",
      {
        "server/api/looms.get.ts": `export default defineEventHandler(async (event) => {
          if (!event.context.user) throw createError({ statusCode: 401 }); return all; });`,
        "package.json": '{ "dependencies": { "nuxt": "3" } }',
      },
      "guarded",
    ],
    [
      "a page that turns away those who are signed in",
      {
        "app/join/route.ts": `${NEXT_AUTH} import { redirect } from "next/navigation";
          export async function GET() { if (await getServerSession()) redirect("/"); return Response.json({}); }`,
      },
      "unchecked",
    ],
  ])("%s", (_, files, expected) => expect(standings(files)).toBe(expected));

  test("publicMarkers names a base procedure, but not what is derived from it", () => {
    const code = `${TRPC} const anyone = t.procedure; const derived = anyone.use(({ next }) => next());
      t.router({ a: anyone.input(schema).query(() => 1), b: derived.query(() => 1) });`;
    expect(standings({ "app.ts": code }, { publicMarkers: ["anyone"] })).toBe("public unchecked");
  });
});

describe("whose checks count", () => {
  const files = inHandler(`if (!req.user) ${NO}`);
  const withPower = {
    ...files,
    "power.ts": 'import { definePower } from "lictor"; definePower(() => ({}));',
  };

  test.each<[Files, object, string]>([
    [files, { guards: ["requireStaff"] }, "unchecked"],
    [files, { guards: ["requireStaff"], inferGuards: true }, "guarded"],
    [files, { inferGuards: false }, "unchecked"],
    [withPower, {}, "unchecked"],
    [withPower, { inferGuards: true }, "guarded"],
  ])("case %#", (given, settings, expected) => expect(standings(given, settings)).toBe(expected));

  test.each([
    [
      "if (req.headers.authorization) { if (!(await findKey(req))) return res.sendStatus(401); } else await requireStaff(req);",
      "guarded",
    ],
    [
      "if (!(await findKey(req))) return res.sendStatus(401); if (req.query.all) await requireStaff(req);",
      "unchecked",
    ],
    [
      "if (req.query.all) await requireStaff(req); else if (!req.user) return res.sendStatus(401);",
      "unchecked",
    ],
  ])("only a credential may stand in for a listed guard: %s", (code, expected) => {
    const top =
      "const findKey = (req) => db.key.findUnique({ where: { value: req.headers.authorization } });";
    expect(standings(inHandler(code, top), { guards: ["requireStaff"] })).toBe(expected);
  });

  test("a check that does not count is still named", () => {
    const analysis = analyse(files, { inferGuards: false });
    expect(analysis.standingOf(analysis.handlers[0]!)).toMatchObject({ uncounted: { label: "req.user" } });
  });
});

test("a verdict has the lines of its test and of its refusal, and the listed guards that it met", () => {
  const files = {
    "app.ts": `${EXPRESS} import { member } from "./member"; app.get("/", member, ${LIST});`,
    "member.ts":
      "export function member(req, res, next) {\nif (req.user)\nreturn next();\nres.sendStatus(401);\n}",
  };
  const analysis = analyse(files, { guards: ["member", "unused"] });
  const { standing, listedGuards } = analysis.verdictOf(analysis.handlers[0]!);
  const evidence = standing.status === "guarded" ? standing.evidence : undefined;
  const lines = [evidence!.test, evidence!.refusal!].map((node) => fileOf(node).lineOf(node));
  expect({ lines, listedGuards }).toEqual({ lines: [2, 4], listedGuards: ["member"] });
});

test("a check beyond the depth that is read is never taken on trust", () => {
  const helpers = Array.from(
    { length: 30 },
    (_, index) => `function requireUser${index}(req) { requireUser${index + 1}(req); }`,
  );
  expect(
    standings(inHandler("requireUser0(req);", `${helpers.join("\n")} function requireUser30() {}`)),
  ).toBe("unchecked");
});

test("an exception whose pattern would take for ever ends in doubt", () => {
  const code = `${EXPRESS} app.use((req, res, next) => (/^(\\/?a+)+$/.test(req.path) || req.user ? next() : res.sendStatus(401)));
    app.get("/${"a".repeat(60)}!", ${LIST});`;
  expect(standings({ "app.ts": code })).toBe("unchecked");
});

test("a handler with thousands of steps before its check is judged", () => {
  const steps = Array.from({ length: 6000 }, (_, index) => `await notes.find${index}();`);
  expect(standings(inHandler(`${steps.join("\n")} if (!req.user) ${NO}`))).toBe("guarded");
});
