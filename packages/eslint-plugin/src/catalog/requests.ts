import type { Role } from "./conventions.js";

/** A part of what a framework hands to a function. */
export type Part =
  | Exclude<Role, "credentials" | "execution">
  | "headers"
  | "cookies"
  | "body"
  | "method"
  | "url"
  /** A session that every visitor has. */
  | "session"
  /** What gives a route's metadata: Nest's `Reflector`. */
  | "reflector";

const table = <Entry extends string>(rows: Partial<Record<Entry, string>>): ReadonlyMap<string, Entry> =>
  new Map(
    Object.entries(rows as Record<Entry, string>).flatMap(([entry, names]) =>
      String(names)
        .split(/\s+/)
        .map((name): [string, Entry] => [name, entry as Entry]),
    ),
  );

/** The properties of a request, a context or an event, in any framework. Others were put there by the application. */
export const REQUEST_PROPERTIES = table<Part>({
  request: "req request raw event node",
  context: "ctx context locals state var extensions",
  response: "res response reply",
  input: "params query args input searchParams search files file fields validated",
  body: "body",
  headers: "headers header",
  cookies: "cookies cookie",
  session: "signedCookies",
  method: "method",
  path: "path pathname routerPath routePath",
  url: "url originalUrl nextUrl URL href",
  metadata: "routeOptions routeConfig",
  other:
    "ip ips host hostname origin protocol secure socket connection signal log logger app server env platform id baseUrl",
});

/** Their methods. `pass` gives the same object back. */
export const REQUEST_METHODS = table({
  pass: "switchToHttp switchToWs getRequest getContext clone getClient",
  response: "getResponse",
  read: "get header getHeader",
  write: "set setHeader",
  input: "param query queries valid getArgs",
  body: "json text formData parseBody arrayBuffer blob",
  answer: "html body render redirect notFound newResponse",
  status: "status",
  throw: "throw",
  assert: "assert",
  caller: "isAuthenticated",
  anonymous: "isUnauthenticated",
});

export const RESPONSE_METHODS = table({
  status: "status code writeHead",
  end: "send json jsonp end sendStatus redirect unauthorized forbidden notFound badRequest callNotFound",
  serve: "render view sendFile download write",
});

/** Frameworks that hand over Node's own request, and their packages. */
export const NODE_FRAMEWORKS: ReadonlySet<string> = new Set(["express", "fastify", "koa", "nest"]);
export const NODE_FRAMEWORK_PACKAGES = /^(?:express|fastify|koa|@nestjs\/core)$/;

/** Middleware that gives every visitor a `session`. */
export const SESSION_PACKAGES = /session/;

/** The methods of a route that answers to all of them. A preflight request is no request for its work. */
export const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"];

/** Methods of headers, cookies, sessions and forms that read one entry. */
export const READS_ENTRY = /^(?:get|getAll|has)$/;

/** Nest's parameter decorators. Any other is the application's own. */
export const NEST_PARAMETERS = table<Part>({
  input: "Param Query Args Arg Payload MessageBody UploadedFile UploadedFiles",
  body: "Body",
  headers: "Headers",
  request: "Req Request",
  response: "Res Response",
  context: "Context Ctx",
  session: "Session",
  other: "Ip HostParam Parent Root Info Next",
});

/** One name for each input that frameworks spell in several ways, so that a guard and a handler mean the same value. */
export const INPUT_NAMES = table({
  input: "data rawInput getRawInput parsedInput clientInput",
  query: "searchParams getQuery getValidatedQuery",
  params: "param Param getRouterParam getRouterParams getValidatedRouterParams",
  body: "json form readValidatedBody",
});

/** A builder's methods that say something of a procedure, for its middleware to read. */
export const SETS_METADATA: ReadonlySet<string> = new Set(["meta", "metadata"]);
