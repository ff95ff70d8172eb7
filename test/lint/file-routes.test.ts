import { describe, expect, test } from "vitest";
import { findFiles } from "../../packages/eslint-plugin/src/project/find-files.js";
import type { Framework } from "../../packages/eslint-plugin/src/routes/route.js";
import { unreadFrameworks } from "../../packages/eslint-plugin/src/routes/unread.js";
import { chainsOf, manifest, routesOf } from "./chains.js";
import { project } from "./support.js";

const GET = "export function GET() {}";

describe("Next.js", () => {
  test.each([
    [undefined, "api/owls/[id]", true],
    ['"/api/:path*"', "api/owls/[id]", true],
    ['["/x", { source: "/(api|rpc)(.*)" }]', "api/owls/[...rest]", true],
    ['"/api/owls"', "api/owls/[id]", false],
    ['"/api/owls/:id(\\\\d+)"', "api/owls/[id]", false],
    ['"/api/owls/:rest+"', "api/owls/[[...rest]]", false],
    ['"/((?!api|_next).*)"', "api/owls", false],
    ['"/((?!.*\\\\..*).*)"', "api/owls", true],
    ['"/((?!.*\\\\..*).*)"', "api/owls/[id]", false],
    ['"/((?!.*\\\\.png$).*)"', "api/files/[...path]", false],
    ['[{ source: "/:all*", missing: [{ type: "header", key: "purpose" }] }]', "api/owls", false],
    ["computed()", "api/owls", false],
    ['"/("', "api/owls", false],
  ])("the matcher %s covers %s: %s", (matcher, folder, covers) => {
    const config = matcher ? `export const config = { matcher: ${matcher} };` : "";
    const files = {
      ...manifest("next"),
      "src/proxy.ts": `export function proxy() {} ${config}`,
      [`src/app/${folder}/route.ts`]: GET,
    };
    expect(chainsOf(files)).toEqual([`GET /${folder}${covers ? " < proxy" : ""}`]);
  });

  test("middleware counts beside the app folder only, and never for an action", () => {
    const files = {
      ...manifest("next"),
      "middleware.ts": 'export { default } from "next-auth/middleware";',
      "app/app/(staff)/page.tsx": "export default function Page() {}",
      "app/client/page.tsx": '"use client"; export default function Page() {}',
      "app/feed.ts":
        '"use server"; export const feed = staff.schema(s).action(run); export async function nap() {}',
      "pages/old.tsx": "export const getServerSideProps = () => {}; export default function Old() {}",
      "src/app/api/route.ts": GET,
    };
    expect(chainsOf(files)).toEqual([
      "page /app < next-auth/middleware",
      "action feed < staff.schema(s)",
      "action nap",
      "page /old < next-auth/middleware",
      "GET /api",
    ]);
  });

  test("an action of Lictor's guard is not taken for next-safe-action's", () => {
    const code =
      '"use server"; import { guard } from "./guard"; export const feed = guard.action("owls", run);';
    expect(routesOf({ "feed.ts": code }).map(({ framework }) => framework)).toEqual(["next"]);
  });

  const TRPC = 'import { fetchRequestHandler as serve } from "@trpc/server/adapters/fetch";';

  test.each([
    ['import { handle } from "hono/vercel"; export const GET = handle(app);', []],
    ['import { handle } from "hono/vercel"; export const GET = logged(handle(app));', []],
    [
      `${TRPC} export async function GET(req) { const ctx = await createContext(req); return serve({ req }); }`,
      [],
    ],
    [
      `${TRPC} export async function GET(req) { await db.owl.deleteMany(); return serve({ req }); }`,
      [undefined],
    ],
    ['import { handle } from "./own"; export const GET = handle(app);', [undefined]],
    ['import NextAuth from "next-auth"; export const { GET } = NextAuth({}).handlers;', ["next-auth"]],
    ['import NextAuth from "next-auth"; export const GET = NextAuth({}).auth(() => {});', [undefined]],
    [
      'import { toNextJsHandler } from "better-auth/next-js"; export const { GET } = toNextJsHandler(a);',
      ["better-auth"],
    ],
  ])("adapters are no routes, and sign-in endpoints are public: %s", (code, expected) => {
    expect(routesOf({ "app/api/route.ts": code }).map(({ publicBy }) => publicBy)).toEqual(expected);
  });
});

test("SvelteKit: endpoints, loads and actions behind `handle`, and remote functions", () => {
  const files = {
    ...manifest("@sveltejs/kit"),
    "src/hooks.server.ts":
      'import { sequence } from "@sveltejs/kit/hooks"; export const handle = sequence(a, b);',
    "src/lib/owls.remote.ts":
      'import { command } from "$app/server"; export const feed = command(schema, run);',
    "src/routes/(staff)/owls/+page.server.ts":
      "export const load = () => {}; export const actions = { nap() {} };",
    "src/routes/(staff)/owls/+page.ts": "export const load = () => {};",
    "src/routes/routes/[id]/+server.ts": `${GET} export const fallback = run; export const prerender = false;`,
  };
  expect(chainsOf(files)).toEqual([
    "action feed",
    "load /owls < a < b",
    "action /owls?/nap < a < b",
    "GET /routes/[id] < a < b",
    "ALL /routes/[id] < a < b",
  ]);
  expect(routesOf(files)[1].chains()[0].id).toBe("/(staff)/owls");
});

test("Nuxt: methods from file names, behind the server's middleware", () => {
  const files = {
    ...manifest("nuxt"),
    "server/api/owls/[id].delete.ts":
      "export default defineEventHandler({ onRequest: [own], handler() {} });",
    "server/middleware/2.gate.ts": "export default defineEventHandler(function gate() {});",
    "server/middleware/1.session.ts": "export default defineEventHandler(function session() {});",
    "server/routes/feed/index.ts": "export default staffOnly(() => {});",
  };
  expect(chainsOf(files)).toEqual([
    "DELETE /api/owls/[id] < session < gate < own",
    "ALL /feed < session < gate",
  ]);
  expect(chainsOf({ ...manifest("express"), "server/routes/feed.ts": "export default make();" })).toEqual([]);
});

describe("React Router", () => {
  const [LOADER, GATE] = ["export const loader = () => {};", "export const middleware = [gate];"];
  const app = { ...manifest("@react-router/dev"), "app/root.tsx": "export const middleware = [top];" };

  test("by the names of files", () => {
    const files = {
      ...app,
      "app/routes/_staff.tsx": GATE,
      "app/routes/_staff.owls.$id/route.tsx": LOADER,
      "app/routes/_staff_.feed[.]xml.ts": 'export { action } from "../feed";',
    };
    expect(chainsOf(files)).toEqual(["loader /owls/:id < top < gate", "action /feed.xml < top"]);
  });

  test("by routes.ts", () => {
    const files = {
      ...app,
      "app/routes.ts": `export default [index("home.tsx"), layout("staff.tsx", [...prefix("owls", [route(":id", "owl.tsx")])])];`,
      "app/home.tsx": LOADER,
      "app/owl.tsx": LOADER,
      "app/staff.tsx": GATE,
    };
    expect(chainsOf(files)).toEqual(["loader / < top", "loader /owls/:id < top < gate"]);
  });

  test("a loader that runs in the browser is no route", () => {
    expect(chainsOf({ ...manifest("react-router"), "src/routes/owls.tsx": LOADER })).toEqual([]);
  });
});

test("TanStack Start: server routes, behind the application's middleware", () => {
  const files = {
    ...manifest("@tanstack/react-start"),
    "src/routes/owl.ts": `export const Route = createFileRoute("/_staff/owls/$id")({
      server: { middleware: [gate], handlers: ({ createHandlers }) => createHandlers({ GET() {}, PUT: { middleware: [own], handler() {} } }) } });`,
    "src/start.ts":
      "export const start = createStart(() => ({ requestMiddleware: [top], functionMiddleware: [calls] }));",
  };
  expect(chainsOf(files)).toEqual(["GET /owls/:id < top < gate", "PUT /owls/:id < top < gate < own"]);
});

test.each<[string, Record<string, string>, Framework[], string[]]>([
  ["a dependency that cannot be read", manifest("@hapi/hapi", "express"), ["express"], ["hapi"]],
  ["an import of one", { "b.ts": 'import { Elysia } from "elysia";' }, ["next"], ["Elysia"]],
  ["one that can, with no routes", manifest("@trpc/server", "express"), ["express"], ["tRPC"]],
  ["a server that only hosts another", manifest("express", "@nestjs/core"), ["nest"], []],
  [
    "one with routes of its own",
    { "b.ts": 'import polka from "polka"; polka().get("/a", f);' },
    ["trpc"],
    ["Polka"],
  ],
  ["a site with pages alone", { ...manifest("next"), "app/page.tsx": "" }, [], []],
  ["a client", { "b.ts": 'import { hc } from "hono/client";' }, [], []],
])("frameworks that were not read: %s", (_, files, read, expected) => {
  const listed = findFiles(project({ "a.ts": "", ...files }), []).files;
  const unread = unreadFrameworks(
    listed,
    read.map((framework) => ({ framework })),
  );
  expect(unread.map(({ framework }) => framework)).toEqual(expected);
});
