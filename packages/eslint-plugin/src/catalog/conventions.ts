/** What a framework hands to a function. */
export type Role =
  /** The request. Earlier links of the chain may have left things on it, as in `req.user`. */
  | "request"
  | "response"
  /** What the links of a chain share: Hono's `c`, Koa's and tRPC's `ctx`, h3's `event`, SvelteKit's `locals`. */
  | "context"
  /** Nest's `ExecutionContext`, which leads to the request and to the route's metadata. */
  | "execution"
  /** Runs the rest of the chain. */
  | "next"
  /** Chosen by whoever sends the request: parameters, a query, a body, a procedure's input. */
  | "input"
  /** Cookies or headers. */
  | "credentials"
  /** The route's address, or its tRPC path. */
  | "path"
  /** What the route says of itself, as tRPC's `meta` does. */
  | "metadata"
  | "other";

/** One argument: a role, or an object whose properties have roles. */
export type Argument = Role | { readonly [property: string]: Role };

/** What a link must do for the request to reach the link after it. */
export type Passing =
  /** Call `next`. An argument that is an error refuses, while `{ ctx }` or `{ context }` adds to the context. */
  | "next"
  /** Finish without throwing or replying, whatever it returns. One that takes `done` must call it, with no error. */
  | "finish"
  /** Finish without throwing or replying, and return nothing. */
  | "nothing"
  /** Return something truthy. */
  | "truthy"
  /** Return nothing, `NextResponse.next()` or a rewrite. Any other response ends the request. */
  | "proceed"
  /** It is the end of the chain. */
  | "last";

/** How a framework calls a function. */
export interface Convention {
  readonly parameters: readonly Argument[];
  /** The role of every argument after those. */
  readonly rest?: Role;
  readonly passes: Passing;
  /** Whether the properties of the object that it returns are added to the context. */
  readonly returnsContext?: boolean;
}

const EXPRESS = ["request", "response", "next"] as const;
const CONTEXT = ["context", "next"] as const;
const TRPC = {
  ctx: "context",
  input: "input",
  rawInput: "input",
  getRawInput: "input",
  path: "path",
  meta: "metadata",
  next: "next",
} as const;
const ORPC = { context: "context", input: "input", path: "path", next: "next" } as const;
const SAFE_ACTION = {
  ctx: "context",
  parsedInput: "input",
  clientInput: "input",
  bindArgsParsedInputs: "input",
  bindArgsClientInputs: "input",
  metadata: "metadata",
  next: "next",
} as const;
const START = {
  context: "context",
  data: "input",
  params: "input",
  request: "request",
  next: "next",
} as const;
const LOADER = { request: "request", params: "input", context: "context" } as const;
const PAGE = { params: "input", searchParams: "input" } as const;
const PAGE_PROPS = { req: "request", res: "response", params: "input", query: "input" } as const;

/** SvelteKit's `RequestEvent`. */
const KIT_EVENT = {
  request: "request",
  params: "input",
  url: "request",
  locals: "context",
  cookies: "credentials",
} as const;

export const CONVENTIONS = {
  express: { parameters: EXPRESS, passes: "next" },
  /** A callback of `router.param`. */
  expressParameter: { parameters: [...EXPRESS, "input"], passes: "next" },
  expressHandler: { parameters: EXPRESS, passes: "last" },
  fastifyHook: { parameters: EXPRESS, passes: "finish" },
  fastifyHandler: { parameters: ["request", "response"], passes: "last" },
  /** Hono and Koa. */
  context: { parameters: CONTEXT, passes: "next" },
  contextHandler: { parameters: CONTEXT, passes: "last" },
  koaParameter: { parameters: ["input", ...CONTEXT], passes: "next" },
  /** Its parameters say by their decorators what they are given. */
  nestHandler: { parameters: [], rest: "other", passes: "last" },
  nestGuard: { parameters: ["execution"], passes: "truthy" },
  /** It goes on by calling `next.handle()`. */
  nestInterceptor: { parameters: ["execution", { handle: "next" }], passes: "next" },
  /** The callback of `createParamDecorator`. */
  nestParameter: { parameters: ["other", "execution"], passes: "finish" },
  nextMiddleware: { parameters: ["request"], passes: "proceed" },
  nextRoute: { parameters: ["request", { params: "input" }], passes: "last" },
  nextPage: { parameters: [PAGE], passes: "last" },
  nextPageProps: { parameters: [PAGE_PROPS], passes: "last" },
  /** A server action, or a remote function: whoever calls it chooses every argument. */
  action: { parameters: [], rest: "input", passes: "last" },
  trpcMiddleware: { parameters: [TRPC], passes: "next" },
  trpcHandler: { parameters: [TRPC], passes: "last" },
  orpcMiddleware: { parameters: [ORPC, "input"], passes: "next" },
  orpcHandler: { parameters: [ORPC], passes: "last" },
  safeActionMiddleware: { parameters: [SAFE_ACTION], passes: "next" },
  safeActionHandler: { parameters: [SAFE_ACTION], passes: "last" },
  startMiddleware: { parameters: [START], passes: "next" },
  startHandler: { parameters: [START], passes: "last" },
  resolver: { parameters: ["other", "input", "context"], passes: "last" },
  loaderMiddleware: { parameters: [LOADER, "next"], passes: "finish" },
  loader: { parameters: [LOADER], passes: "last" },
  /** `event` has the properties that `kitHandler` lists. */
  kitHandle: { parameters: [{ event: "request", resolve: "next" }], passes: "next" },
  kitHandler: { parameters: [KIT_EVENT], passes: "last" },
  h3Middleware: { parameters: CONTEXT, passes: "nothing" },
  h3Handler: { parameters: ["context"], passes: "last" },
  /** For a link that is only there to be known by its name. */
  none: { parameters: [], passes: "finish" },
} as const satisfies Record<string, Convention>;
