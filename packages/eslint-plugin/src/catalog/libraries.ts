import type { Part } from "./requests.js";

/** What a function of a library does. */
export type Behaviour =
  /** Answers with the caller, or with nothing. */
  | "caller"
  /** Answers with an object for every visitor, which has an identity only for one who is signed in. */
  | "session"
  /** Throws unless the caller is signed in. */
  | "demand"
  /** Throws unless the request was signed by another service. */
  | "signature"
  /** Throws unless its token is good, or tells a callback. It checks the caller if the token is a credential. */
  | "verify"
  /** The same, but answers with nothing instead of throwing. */
  | "try-verify"
  /** Reads a token and proves nothing. */
  | "decode"
  /** Is, or makes, middleware that refuses those who are not signed in. */
  | "middleware"
  /** Makes such middleware for a named strategy. Given a callback, it leaves refusing to that. */
  | "strategy"
  /** Makes middleware of a callback, which is given Clerk's `auth` and the request. */
  | "clerk"
  /** Makes a function that says whether a request's path is one of some. */
  | "matcher"
  /** Never returns. */
  | "throw"
  | "redirect"
  /** Sets the status of the response. */
  | "status"
  /** Lets the request go on, from Next.js middleware. */
  | "proceed"
  | { gives: Part };

export interface LibraryFunction {
  /** Absent where the shape of the call is known well enough by itself. */
  packages?: RegExp;
  /** The way from the package's export to the function, as in `NextAuth().auth`. */
  path: RegExp;
  does: Behaviour;
  /** Whether it answers with a promise, which decides nothing until it is awaited. */
  isAsync?: boolean;
}

const SESSIONS: LibraryFunction[] = [
  {
    packages: /^(?:next-auth|@auth\/)/,
    path: /^(?:(?:unstable_)?getServerSession|getSession|getToken)$/,
    does: "caller",
    isAsync: true,
  },
  { packages: /^next-auth$/, path: /^\(\)\.auth$/, does: "caller", isAsync: true },
  { packages: /^next-auth\/middleware$/, path: /^(?:withAuth)?$/, does: "middleware" },
  { packages: /^#auth$/, path: /^get(?:ServerSession|Token)$/, does: "caller", isAsync: true },
  { path: /(?:^|\.)api\.getSession$/, does: "caller", isAsync: true },
  { path: /(?:^|\.)api\.verifyApiKey$/, does: "caller", isAsync: true },
  { packages: /^@clerk\//, path: /^(?:auth\(\)|auth|getAuth\(\))\.protect$/, does: "demand" },
  { packages: /^@clerk\//, path: /^(?:auth|getAuth)$|\.authenticateRequest$/, does: "session" },
  { packages: /^@clerk\//, path: /^currentUser$/, does: "caller", isAsync: true },
  { packages: /^@clerk\//, path: /^(?:requireAuth|ClerkExpressRequireAuth)$/, does: "middleware" },
  { packages: /^@clerk\//, path: /^(?:clerkMiddleware)$/, does: "clerk" },
  { packages: /^@clerk\//, path: /^createRouteMatcher$/, does: "matcher" },
  // Supabase, whose client is often made where it cannot be followed.
  { path: /(?:^|\.)auth\.get(?:User|Claims|Session)$/, does: "session", isAsync: true },
  { path: /^serverSupabaseUser$/, does: "caller", isAsync: true },
  { packages: /^iron-session/, path: /^getIronSession$/, does: "session", isAsync: true },
  {
    packages: /^(?:react-router|@remix-run\/)/,
    path: /SessionStorage\(\)\.getSession$/,
    does: "session",
    isAsync: true,
  },
  {
    packages: /^(?:h3|#imports|vinxi\/http|@tanstack\/.*|)$/,
    path: /^(?:useSession|getUserSession)$/,
    does: "session",
    isAsync: true,
  },
  { packages: /^h3$/, path: /^getSession$/, does: "session", isAsync: true },
  { path: /^requireUserSession$/, does: "demand", isAsync: true },
  { packages: /^lucia/, path: /\.validateSession$/, does: "session", isAsync: true },
  { packages: /^@auth0\//, path: /(?:^|\.)getSession$/, does: "caller" },
  { packages: /^@auth0\//, path: /(?:^|\.)with(?:Api|Page)AuthRequired$/, does: "middleware" },
  { packages: /^@kinde-oss\//, path: /\.(?:getUser|isAuthenticated)$/, does: "caller", isAsync: true },
  { packages: /^@workos-inc\/authkit/, path: /^(?:withAuth|getUser)$/, does: "session", isAsync: true },
  { packages: /^supertokens-node/, path: /^verifySession$/, does: "middleware" },
  { path: /(?:^|\.)passport\.authenticate$/, does: "strategy" },
  {
    packages: /^(?:passport|koa-passport|@fastify\/passport)$/,
    path: /(?:^|\.)authenticate$/,
    does: "strategy",
  },
  { packages: /^@nestjs\/passport$/, path: /^AuthGuard$/, does: "strategy" },
];

const MIDDLEWARE: LibraryFunction[] = [
  {
    packages: /^hono\/(?:jwt|jwk|bearer-auth|basic-auth)$/,
    path: /^(?:jwt|jwk|bearerAuth|basicAuth)$/,
    does: "middleware",
  },
  {
    packages: /^@hono\/(?:auth-js|oidc-auth|firebase-auth)$/,
    path: /^(?:verifyAuth|oidcAuthMiddleware|verifyFirebaseAuth)$/,
    does: "middleware",
  },
  {
    packages: /^(?:express-jwt|koa-jwt|express-basic-auth|@fastify\/bearer-auth|koa-basic-auth)$/,
    path: /^(?:expressjwt)?$/,
    does: "middleware",
  },
  { packages: /^express-oauth2-jwt-bearer$/, path: /^(?:auth|requiredScopes)$/, does: "middleware" },
  { packages: /^express-openid-connect$/, path: /^(?:requiresAuth|claim\w+)$/, does: "middleware" },
  { packages: /^connect-ensure-login$/, path: /^ensure(?:LoggedIn|Authenticated)$/, does: "middleware" },
  { path: /(?:^|\.)\w*[jJ]wtVerify$(?<!^jwtVerify)/, does: "demand", isAsync: true },
];

const VERIFIERS: LibraryFunction[] = [
  { packages: /^jose/, path: /^(?:jwtVerify|jwtDecrypt|compactVerify)$/, does: "verify", isAsync: true },
  { packages: /^(?:jsonwebtoken|jwt-simple)$/, path: /^verify$/, does: "verify" },
  { packages: /^hono\/(?:utils\/)?jwt$/, path: /(?:^|\.)verify$/, does: "verify", isAsync: true },
  { packages: /^@nestjs\/jwt$/, path: /\.verify$/, does: "verify" },
  { packages: /^@nestjs\/jwt$/, path: /\.verifyAsync$/, does: "verify", isAsync: true },
  { path: /(?:^|\.)jwt\.verify$/, does: "verify" },
  { path: /\.verify(?:IdToken|SessionCookie)$/, does: "verify", isAsync: true },
  { packages: /^@clerk\//, path: /^verifyToken$/, does: "verify", isAsync: true },
  { packages: /^(?:next-auth|@auth\/core)\/jwt$/, path: /^decode$/, does: "try-verify", isAsync: true },
  { packages: /^hono\/cookie$/, path: /^getSignedCookie$/, does: "caller", isAsync: true },
  {
    packages: /^(?:jsonwebtoken|jose|jwt-decode|hono\/jwt|@nestjs\/jwt)/,
    path: /decode|^$/i,
    does: "decode",
  },
];

const SIGNATURES: LibraryFunction[] = [
  { path: /\.webhooks\.(?:constructEvent|unwrap)$/, does: "signature" },
  { path: /\.webhooks\.(?:constructEventAsync|unmarshal)$/, does: "signature", isAsync: true },
  { packages: /^(?:svix|standardwebhooks)$/, path: /\.verify$/, does: "signature" },
  { packages: /^@clerk\//, path: /^verifyWebhook$/, does: "signature", isAsync: true },
  { packages: /^@polar-sh\//, path: /^validateEvent$/, does: "signature" },
  { packages: /^@octokit\/webhooks/, path: /\.verifyAndReceive$/, does: "signature", isAsync: true },
  {
    packages: /^(?:@octokit\/webhooks|@upstash\/qstash)/,
    path: /(?:^|\.)verify$/,
    does: "caller",
    isAsync: true,
  },
  { packages: /^@upstash\/qstash/, path: /^verifySignature\w*$/, does: "middleware" },
  { packages: /^twilio$/, path: /^validateRequest\w*$/, does: "caller" },
  { packages: /^@shopify\//, path: /\.authenticate\.(?:admin|webhook)$/, does: "signature", isAsync: true },
];

const H3 = /^(?:h3|#imports|nitro\/h3|vinxi\/http|@tanstack\/.*|)$/;

const FRAMEWORKS: LibraryFunction[] = [
  {
    packages: /^next\/navigation$/,
    path: /^(?:redirect|permanentRedirect|notFound|unauthorized|forbidden)$/,
    does: "throw",
  },
  { packages: /^@sveltejs\/kit$/, path: /^(?:error|redirect)$/, does: "throw" },
  { packages: /^$/, path: /^process\.exit$/, does: "throw" },
  { packages: /^next\/server$/, path: /^NextResponse\.(?:next|rewrite)$/, does: "proceed" },
  { path: /(?:^|\.)(?:redirect|sendRedirect|redirectDocument)$/, does: "redirect" },
  { packages: H3, path: /^setResponseStatus$/, does: "status" },
  { packages: /^next\/headers$/, path: /^headers$/, does: { gives: "headers" } },
  { packages: /^next\/headers$/, path: /^cookies$/, does: { gives: "cookies" } },
  { packages: /^hono\/cookie$/, path: /^getCookie$/, does: { gives: "cookies" } },
  { packages: H3, path: /^(?:getCookie|parseCookies)$/, does: { gives: "cookies" } },
  { packages: H3, path: /^get(?:Request)?Headers?$/, does: { gives: "headers" } },
  {
    packages: H3,
    path: /^get(?:Validated)?(?:Query|RouterParams?)$|^readValidatedBody$/,
    does: { gives: "input" },
  },
  { packages: H3, path: /^read(?:Raw)?Body$|^readFormData$/, does: { gives: "body" } },
  { packages: H3, path: /^getRequestURL$/, does: { gives: "url" } },
  { packages: H3, path: /^getMethod$/, does: { gives: "method" } },
  { packages: H3, path: /^(?:getWebRequest|getRequest|toWebRequest|useEvent)$/, does: { gives: "request" } },
  { packages: /^\$app\/server$/, path: /^getRequestEvent$/, does: { gives: "request" } },
  { packages: /^hono\/context-storage$/, path: /^getContext$/, does: { gives: "context" } },
  {
    packages: /^@nestjs\/graphql$/,
    path: /^Gql(?:ExecutionContext|ArgumentsHost)\.create$/,
    does: { gives: "context" },
  },
  {
    path: /(?:^|\.)[rR]eflector(?:\(\))?\.(?:get|getAll\w*)$|^Reflect\.getMetadata$/,
    does: { gives: "reflector" },
  },
];

/** The first entry that matches decides. A global has the package "". */
export const LIBRARY_FUNCTIONS: readonly LibraryFunction[] = [
  ...SESSIONS,
  ...VERIFIERS,
  ...MIDDLEWARE,
  ...SIGNATURES,
  ...FRAMEWORKS,
];

/** Passport strategies that sign a visitor in, or let everybody through, instead of guarding a route. */
export const SIGN_IN_STRATEGIES =
  /local(?!api)|login|signup|register|password|session|anonymous|oauth|oidc|openid|saml|ldap|magic|google|github|gitlab|facebook|twitter|linkedin|apple|microsoft|azure|discord|slack|auth0/i;

/** What a library exports as a constant, by its package and name. An application is taken to be served from the root. */
export const LIBRARY_CONSTANTS: ReadonlyMap<string, string | boolean> = new Map<string, string | boolean>([
  ["$app/paths base", ""],
  ["$app/environment dev", false],
  ["$app/environment building", false],
]);

/** Packages whose `eq` builds a condition, and compares nothing. */
export const CONDITION_BUILDERS = /^(?:drizzle-orm|typeorm|kysely)/;

export const CLERK = "@clerk/nextjs/server";

/** Where next-auth's options have the function that decides for its middleware. */
export const DECIDING_CALLBACK = ["callbacks", "authorized"];
