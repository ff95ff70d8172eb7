import { describe, expect, test } from "vitest";
import { chainsOf, manifest, routesOf } from "./chains.js";

const EXPRESS = 'import express, { Router } from "express";';

describe("Express", () => {
  const owls = `${EXPRESS} export const owls = Router(); owls.use(inner); owls.get("/:id", own, show);`;

  test("a chain runs from the outermost mount inward, through a barrel, and leaves out what comes too late", () => {
    const files = {
      "owls.js": owls,
      "all.js": 'export * from "./owls.js";',
      "app.js": `${EXPRESS} import { owls } from "./all.js";
        const app = express(), api = Router();
        app.use(first); app.use("/other", elsewhere); if (isLive) app.use(sometimes);
        api.use("/owls", beside, owls); app.use("/v1", api); app.use(late);
        function forgotten() { app.use(never); }`,
    };
    expect(chainsOf(files)).toEqual(["GET /v1/owls/:id < first < beside < inner < own"]);
    const links = routesOf(files)[0].chains()[0].links;
    expect(links.map(({ base }) => base)).toEqual(["", "/v1/owls", "/v1/owls", "/v1/owls", "/v1/owls"]);
  });

  test("a function in another file that sets the application up adds its middleware where it is called", () => {
    const files = {
      "secure.js": "module.exports = (app) => { app.use(always); if (isLive) app.use(sometimes); };",
      "app.js": `const app = require("express")();
        app.get("/before", show); require("./secure")(app); app.get("/after", show);`,
    };
    expect(chainsOf(files)).toEqual(["GET /before", "GET /after < always"]);
  });

  test("a folder whose files are all loaded by a computed name", () => {
    const files = {
      "added/bats.js": 'module.exports = (app) => { app.get("/bats", show); };',
      "app.js": `const app = require("express")(); app.use(first);
        for (const name of list()) app.use("/api", gate, require("./mounted/" + name));
        for (const name of list()) require(path.join(__dirname, "added", name))(app);`,
      "mounted/owls.js": 'module.exports = require("express").Router().get("/owls", show);',
      "other/owls.js": 'module.exports = require("express").Router().get("/owls", show);',
    };
    expect(chainsOf({ ...manifest(), ...files })).toEqual([
      "GET /bats < first",
      "GET /api/owls < first < gate",
      "GET /owls",
    ]);
  });

  test("`param` runs for the paths that have its parameter", () => {
    const app = `${EXPRESS} const app = express(); app.get("/:id", show); app.get("/:idea", show); app.param("id", load);`;
    expect(chainsOf({ "app.js": app })).toEqual(["GET /:id < load", "GET /:idea"]);
  });

  test("a router that is exported has a chain for a second mount, though its own file guards the first", () => {
    const files = {
      "owls.js": `${owls} express().use("/a", gate(), owls);`,
      "side.js": `${EXPRESS} import { owls } from "./owls.js"; express().use("/b", owls);`,
    };
    expect(chainsOf(files)).toEqual(["GET /a/:id < gate() < inner < own", "GET /b/:id < inner < own"]);
    expect(
      routesOf(files)[0]
        .nearChains()
        .map(({ links }) => links.length),
    ).toEqual([4, 3]);
  });

  test("a router is followed into the workspace package that mounts it", () => {
    const files = {
      "package.json": '{ "workspaces": ["*"] }',
      "birds/package.json": '{ "name": "birds", "main": "dist/index.js" }',
      "birds/src/index.ts": owls,
      "server/package.json": '{ "dependencies": { "birds": "*" } }',
      "server/app.ts": `${EXPRESS} import { owls } from "birds"; express().use("/owls", gate, owls);`,
    };
    expect(chainsOf(files)).toEqual(["GET /owls/:id < gate < inner < own"]);
  });
});

test("Koa: prefixes, named routes, nested routers and koa-mount", () => {
  const files = {
    "owls.ts": `import Router from "@koa/router";
      export const owls = new Router({ prefix: "/owls" });
      owls.get("/early", show); owls.use(inner); owls.get("named", "/", own, show); owls.post("rpc.feed", show);`,
    "app.ts": `import Koa from "koa"; import mount from "koa-mount"; import Router from "@koa/router";
      import { owls } from "./owls";
      const api = new Koa(), top = new Router(); top.prefix("/v1");
      top.use(owls.routes(), owls.allowedMethods());
      api.use(first).use(top.routes()).use(late);
      new Koa().use(mount("/api", api));`,
  };
  expect(chainsOf(files)).toEqual([
    "GET /api/v1/owls/early < first",
    "GET /api/v1/owls < first < inner < own",
    "POST /api/v1/owls/rpc.feed < first < inner",
  ]);
  expect(routesOf(files)[0].chains()[0].links[0].base).toBe("/api");
});

test("h3: a router on an application, and a handler's own hooks", () => {
  const app = `import { createApp, createRouter, defineEventHandler } from "h3";
    const app = createApp(), router = createRouter();
    app.use(defineEventHandler(function first(event) {}));
    app.use("/ping", defineEventHandler(() => "pong"));
    router.get("/owls", defineEventHandler({ onRequest: [own], handler: show }));
    app.use(router);`;
  expect(chainsOf({ "app.ts": app })).toEqual(["ALL /ping < first", "GET /owls < first < own"]);
});

describe("Fastify", () => {
  const hook = (name: string, kind = "onRequest") => `async (app) => { app.addHook("${kind}", ${name}); }`;
  const plugin = 'export default async (app) => { app.get("/", { onRequest: own }, show); };';
  const loader = (options: string) => ({
    ...manifest("fastify"),
    "app.js": `import autoload from "@fastify/autoload";
      export default async (fastify) => {
        fastify.register(autoload, { dir: join(import.meta.dirname, "plugins") });
        fastify.register(autoload, { dir: join(import.meta.dirname, "routes"), ${options} });
      };`,
    "plugins/shared.js": `import fp from "fastify-plugin"; export default fp(${hook("shared", "preHandler")});`,
    "plugins/apart.js": `export default ${hook("apart")};`,
    "routes/api/autohooks.js": `export default ${hook("folder")};`,
    "routes/api/owls/index.js": plugin,
    "routes/home.js": plugin,
  });

  test.each([
    ["autoHooks: true, cascadeHooks: true", "GET /api/owls < folder < own < shared", "GET / < own < shared"],
    ["autoHooks: true", "GET /api/owls < own < shared", "GET / < own < shared"],
    [
      'autoHooks: false, cascadeHooks: true, options: { prefix: "/v1" }',
      "GET /v1/api/owls < own < shared",
      "GET /v1 < own < shared",
    ],
  ])("autoload with %s", (options, ...expected) => {
    expect(chainsOf(loader(options)).map((text) => text.replaceAll(" < autoload", ""))).toEqual(expected);
  });
});

describe("Nest", () => {
  const controller = (name: string) => `import { Controller, Get, Post } from "@nestjs/common";
    @Controller("${name}") export class ${name}Controller { @Get() list() {} @Post(":id") feed() {} }`;
  const main = (
    module: string,
    setUp = "",
  ) => `import { NestFactory } from "@nestjs/core"; import "${module}";
    const app = await NestFactory.create(Root); ${setUp}`;
  const provider = (guard: string) => `const providers = [{ provide: APP_GUARD, useClass: ${guard} }];`;

  test("global guards, less those that may not be added or are never loaded", () => {
    const files = {
      "owls.ts": controller("owls"),
      "root.ts": provider("Provided"),
      "unused.ts": provider("Unused"),
      "main.ts": main(
        "./root",
        'app.setGlobalPrefix("api"); app.useGlobalGuards(app.get(Added)); if (isLive) app.useGlobalGuards(new Sometimes());',
      ),
    };
    expect(chainsOf(files)).toEqual([
      "GET /api/owls < Provided < Added",
      "POST /api/owls/:id < Provided < Added",
    ]);
  });

  test("one application's guard is not another's", () => {
    const files = {
      "a/main.ts": main("./root"),
      "a/root.ts": `import "./owls"; ${provider("Gate")}`,
      "a/owls.ts": controller("owls"),
      "b/main.ts": main("./bats"),
      "b/bats.ts": controller("bats"),
    };
    expect(chainsOf(files).filter((text) => text.startsWith("GET"))).toEqual([
      "GET /owls < Gate",
      "GET /bats",
    ]);
  });

  test.each([
    ['.forRoutes("owls")', [true, true]],
    ['.forRoutes("bats")', [false, false]],
    [".forRoutes(owlsController)", [true, true]],
    ['.forRoutes({ path: "owls", method: RequestMethod.ALL })', [true, false]],
    ['.forRoutes({ path: "*", method: RequestMethod.POST })', [false, true]],
    ['.exclude({ path: "owls", method: RequestMethod.GET }).forRoutes("*")', [false, true]],
    ['.exclude("owls/:id").forRoutes("*")', [true, false]],
    // A request for `/owls/` reaches the list.
    ['.exclude("owls/(.*)").forRoutes("*")', [false, false]],
    ['.exclude(...unknown).forRoutes("*")', [false, false]],
  ])("module middleware for %s", (routes, expected) => {
    const root = `import { owlsController } from "./owls"; class Root { configure(consumer) { consumer.apply(Gate)${routes}; } }`;
    const files = { "owls.ts": controller("owls"), "root.ts": root, "main.ts": main("./root") };
    expect(chainsOf(files).map((text) => text.endsWith("< Gate"))).toEqual(expected);
  });

  test("a route decorator of the application's own", () => {
    const code = `import { Controller, Get, applyDecorators } from "@nestjs/common";
      const Read = (path) => applyDecorators(Get(path));
      @Controller("owls") class Owls { @Read("all") list() {} }`;
    expect(chainsOf({ "owls.ts": code })).toEqual(["GET /owls/all"]);
  });
});

test("a procedure is named by its path from the root router, across files", () => {
  const files = {
    "feed.ts": "export const feed = signedProcedure.mutation(() => {});",
    "owls.ts": `import { feed } from "./feed";
      const reads = { list: openProcedure.query(() => []) };
      export default router({ ...reads, care: { feed } });`,
    "root.ts": `import owls from "./owls"; export const root = mergeRouters(router({ owls }));
      serve({ router: root });`,
    "bats.ts":
      'import { os } from "@orpc/server"; export const count = os.use(gate).handler(() => 1).callable();',
    "orpc.ts": 'import * as bats from "./bats"; export const all = { bats };',
    "start.ts": "export const wake = createServerFn().middleware([gate]).handler(() => {});",
  };
  expect(chainsOf(files)).toEqual([
    "procedure bats.count < os.use(gate)",
    "mutation owls.care.feed < signedProcedure",
    "query owls.list < openProcedure",
    "action wake < createServerFn().middleware([gate])",
  ]);
});
