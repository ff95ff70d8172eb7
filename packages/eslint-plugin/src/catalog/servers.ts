/** The packages that serve requests, and what their exports do. */

/** The packages whose routers each dialect reads. */
export const ROUTER_PACKAGES = {
  express: /^(?:express(?:-promise-router|-serve-static-core|-\d+)?|ultimate-express|router)$/,
  fastify: /^(?:fastify(?:-plugin|-type-provider-\w+|-zod-openapi)?|@fastify\/type-provider-[\w-]+)$/,
  hono: /^(?:hono(?:\/(?:tiny|quick|factory|hono-base))?|@hono\/zod-openapi)$/,
  koa: /^(?:koa|koa-router|@koa\/router|koa-tree-router)$/,
  h3: /^(?:h3|nitro\/h3)$/,
} as const;

export const DECORATOR_PACKAGES = /^(?:@nestjs\/(?:common|graphql)|type-graphql)(?:\/|$)/;
export const AUTOLOAD_PACKAGES = /^(?:@fastify\/|fastify-)autoload$/;
/** What React Router and Remix have only where loaders run on a server. */
export const LOADER_SERVERS =
  /^(?:@react-router\/(?:dev|node|express|serve|cloudflare|architect)|@remix-run\/(?:dev|node|express|serve|cloudflare|deno|server-runtime)|@vercel\/(?:remix|react-router)|@shopify\/(?:hydrogen|remix-oxygen))(?:\/|$)/;

/** A package, and a pattern for the way from it to a value, such as `RPCHandler().handle()`. */
export type Export = readonly [source: RegExp, path: RegExp];

/** What passes a request on to routes that are read where they are declared. */
export const ADAPTERS: readonly Export[] = [
  [
    /^(?:hono\/(?:vercel|netlify|aws-lambda|cloudflare-pages)|@hono\/node-server(?:\/vercel)?)$/,
    /^(?:handle|getRequestListener)\(\)/,
  ],
  [/^(?:hono|@hono\/zod-openapi|h3)(?:\/|$)/, /\(\)\.(?:fetch|request)(?:\(\))?$/],
  [
    /^(?:@trpc\/server\/adapters\/|@hono\/trpc-server|trpc-nuxt|trpc-sveltekit|trpc-(?:to-)?openapi)/,
    /(?:Handler|Middleware|trpcServer)\(\)/,
  ],
  [/^@orpc\/(?:server|openapi)\//, /Handler\(\)\.handle\(\)/],
  [/^(?:@react-router\/|@remix-run\/|react-router$)/, /^createRequestHandler\(\)/],
  [/^next$/, /getRequestHandler\(\)/],
  [/^graphql-yoga$/, /^createYoga\(\)/],
  [
    /^(?:@as-integrations\/|@apollo\/server\/|graphql-http\/|express-graphql$)/,
    /(?:Handler|Middleware|graphqlHTTP)\(\)/,
  ],
  [/^apollo-server-/, /\.createHandler\(\)/],
];

/** The endpoints of sign-in libraries, which everybody must be able to reach. */
export const SIGN_IN_ENDPOINTS: Readonly<Record<string, readonly Export[]>> = {
  "next-auth": [[/^next-auth(?:\/next)?$/, /^(?:NextAuth)?\(\)(?:\.handlers)?(?:\.(?:GET|POST))?(?:\(\))?$/]],
  "Auth.js": [
    [
      /^@auth\/(?:core|express|sveltekit)$/,
      /^(?:Auth\(\)|ExpressAuth\(\)|SvelteKitAuth\(\)\.sign(?:In|Out))/,
    ],
    [/^@hono\/auth-js$/, /^authHandler\(\)/],
  ],
  "better-auth": [[/^better-auth(?:\/|$)/, /^(?:betterAuth\(\)\.handler|to\w+Handler\(\))/]],
  Auth0: [[/^@auth0\/nextjs-auth0/, /\bhandleAuth\(\)/]],
  Kinde: [[/^@kinde-oss\//, /^handleAuth\(\)/]],
  WorkOS: [[/^@workos-inc\/authkit-/, /^(?:handleAuth|authLoader)\(\)/]],
  "nuxt-auth": [[/^(?:#auth)?$/, /^(?:NuxtAuthHandler|(?:define)?[oO][aA]uth\w+EventHandler)\(\)/]],
};

/** What a function may also await or return while doing no more than passing its request on. */
export const AROUND_AN_ADAPTER =
  /^(?:(?:Next)?Response|Request|URL|Headers|json|text|end|next|notFound|newResponse|status|send|cookies|toWebRequest)$|cors|header|context|ratelimit|session/i;

export interface ServerFramework {
  name: string;
  packages: RegExp;
  /** For one whose routes can be read: the `framework` that they then have. */
  readAs?: string;
  /** Whether it is often there only to serve another framework's routes. */
  hosts?: boolean;
  /** The files of an application that is laid out as expected, and so may well have no routes. */
  layout?: RegExp;
}

export const SERVER_FRAMEWORKS: readonly ServerFramework[] = [
  { name: "Express", packages: /^express$/, readAs: "express", hosts: true },
  { name: "Fastify", packages: /^fastify$/, readAs: "fastify", hosts: true },
  { name: "Hono", packages: /^(?:hono|@hono\/zod-openapi)$/, readAs: "hono", hosts: true },
  { name: "Koa", packages: /^koa$/, readAs: "koa", hosts: true },
  { name: "Koa", packages: /^(?:koa-router|@koa\/router)$/, readAs: "koa" },
  { name: "h3", packages: /^h3$/, readAs: "h3", hosts: true, layout: /nuxt\.config\.\w+$/ },
  {
    name: "Nuxt",
    packages: /^(?:nuxt|nitropack)$/,
    readAs: "h3",
    layout: /(?:nuxt|nitro|vite)\.config\.\w+$/,
  },
  { name: "NestJS", packages: /^@nestjs\/core$/, readAs: "nest" },
  { name: "Next.js", packages: /^next$/, readAs: "next", layout: /\/(?:pages\/.*|page\.\w+|layout\.\w+)$/ },
  {
    name: "React Router",
    packages: /^@react-router\/(?:dev|node|express|serve)$/,
    readAs: "react-router",
    layout: /\/root\.[jt]sx$/,
  },
  {
    name: "Remix",
    packages: /^@remix-run\/(?:dev|node|express|serve)$/,
    readAs: "react-router",
    layout: /\/root\.[jt]sx$/,
  },
  { name: "SvelteKit", packages: /^@sveltejs\/kit$/, readAs: "sveltekit", layout: /svelte\.config\.\w+$/ },
  { name: "tRPC", packages: /^@trpc\/server$/, readAs: "trpc" },
  { name: "oRPC", packages: /^@orpc\/server$/, readAs: "orpc" },
  { name: "next-safe-action", packages: /^next-safe-action$/, readAs: "next-safe-action" },
  {
    name: "TanStack Start",
    packages: /^@tanstack\/(?:react-|solid-)?start$/,
    readAs: "tanstack-start",
    layout: /__root\.\w+$/,
  },
  {
    name: "GraphQL",
    packages: /^(?:@apollo\/server|apollo-server(?:-\w+)?|graphql-yoga|mercurius|express-graphql)$/,
    readAs: "graphql",
  },
  { name: "Polka", packages: /^polka$/, hosts: true },
  { name: "tinyhttp", packages: /^@tinyhttp\/app$/, hosts: true },
  ...Object.entries({
    hapi: /^(?:@hapi\/)?hapi$/,
    restify: /^restify$/,
    Elysia: /^elysia$/,
    AdonisJS: /^@adonisjs\/core$/,
    Feathers: /^@feathersjs\/feathers$/,
    Sails: /^sails$/,
    LoopBack: /^(?:loopback|@loopback\/rest)$/,
    Strapi: /^@strapi\/strapi$/,
    Medusa: /^@medusajs\/(?:medusa|framework)$/,
    Egg: /^egg$/,
    Midway: /^@midwayjs\/core$/,
    Moleculer: /^moleculer-web$/,
    "Ts.ED": /^@tsed\/(?:common|platform-\w+)$/,
    tsoa: /^(?:tsoa|@tsoa\/runtime)$/,
    "routing-controllers": /^routing-controllers$/,
    "inversify-express-utils": /^inversify-express-utils$/,
    FoalTS: /^@foal\/core$/,
    Encore: /^encore\.dev$/,
    "itty-router": /^itty-router$/,
    Oak: /^@oak(?:server)?\/oak$/,
    "koa-route": /^koa-(?:joi-router|route)$/,
    "ts-rest": /^@ts-rest\/(?:express|fastify|next|nest|serverless)$/,
    Connect: /^@connectrpc\/connect-(?:express|fastify|next)$/,
    Pothos: /^@pothos\/core$/,
    Nexus: /^nexus$/,
    RedwoodJS: /^@redwoodjs\/(?:api|graphql-server)$/,
    Blitz: /^@blitzjs\/rpc$/,
    SolidStart: /^(?:@solidjs\/start|solid-start)$/,
    "Qwik City": /^(?:@builder\.io\/qwik-city|@qwik\.dev\/router)$/,
    Astro: /^@astrojs\/(?:node|vercel|netlify|cloudflare)$/,
    Convex: /^convex$/,
    "Cloud Functions": /^firebase-functions$/,
  }).map(([name, packages]) => ({ name, packages })),
];
