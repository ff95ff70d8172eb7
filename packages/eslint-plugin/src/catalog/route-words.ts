/** The words by which routes and routers are known where their definitions cannot be read. */

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const VERBS = words("all del delete get head options patch post put");
/** The methods that may declare a route. */
export const ROUTING = new Set([...VERBS, "on", "openapi", "route", "use"]);
/** The methods that may add middleware or mount a router. */
export const REGISTERING = words("addHook all param register route use");
export const MOUNTING = words("use route register");
/** Methods that give back the router they were called on, or a view of it. */
export const CHAINING = new Set([
  ...VERBS,
  ...words(`addHook basePath decorate disable enable middleware notFound on onError openapi param prefix register
    route routes set use withTypeProvider`),
]);
/** What a Koa router gives to `use`. */
export const ROUTER_VIEWS = words("routes allowedMethods");
/** Fastify's hooks that run before the handler, in their order. */
export const HOOKS = ["onRequest", "preParsing", "preValidation", "preHandler"];
/** The exports that handle a method, in frameworks that route by files. */
export const METHOD_EXPORTS = words("DELETE GET HEAD OPTIONS PATCH POST PUT");

export const ROUTER_NAME =
  /^(?:app|application|server|srv|fastify|r|routes?)$|(?:[Rr]outer|Routes?|App|Server)$/;
/** What has `get` and `post` but is no router. */
export const CLIENT_NAME = /^(?:cache|redis|store|client|http|axios|\$)$/;
/** What is called on a request that is sent, and never on a route. */
export const CLIENT_METHOD = /^(?:then|catch|expect|send|set|end)$/;
export const DATA_NAME = /(?:config|options|opts|params|data|body|payload|headers)$/i;
export const PATH_NAME = /path|prefix|url|base/i;
export const MAKES_TEXT =
  /^(?:get|require|join|resolve|format|concat|replace|String|to[A-Z])|[eE]nv|[cC]onfig/;
export const HANDLER_NAME = /handler|^(?:fn|action|callback|cb)$/i;
export const FALLBACK_NAME = /not_?found|not_?allowed|404|405/i;
export const FALLBACK_TEXT = /\b40[45]\b|not[ _]?(?:found|allowed)/i;
export const REFUSAL_TEXT = /\b40[13]\b|unauthori[sz]ed|forbidden/i;
/** What compilers wrap a `require` in. */
export const INTEROP = /^(?:__import|_interop)/;

export const REQUEST_NAME = /^_*(?:req|request|rq|q)?$/i;
export const RESPONSE_NAME = /^_*(?:res|resp|response|reply|rep)$/i;
export const CONTEXT_USE = /\b(?:c|ctx)\.(?:req|request|json|text|html|redirect|body)\b/;
export const RESPONDING =
  /^(?:json|send|render|redirect|end|sendStatus|sendFile|download|text|html|view|body)$/;

/** The methods between a base procedure and its resolver. */
export const BUILDING =
  words(`$context $meta $route concat errors input inputValidator meta middleware output route
  use validator`);
export const TRPC_KINDS = words("query mutation subscription");
/** The functions that take an object of procedures and give a router. */
export const MAKES_PROCEDURE_ROUTER = /router|^lazy$|^then$/i;

/** h3's functions that make a handler or middleware of a function. */
export const H3_DEFINERS =
  /^(?:(?:define)?(?:[cC]ached)?[eE]ventHandler|define(?:Cached|Validated)?Handler|defineMiddleware|defineRequestMiddleware)$/;

export const NEST_METHODS = /^(?:All|Delete|Get|Head|Options|Patch|Post|Put|Search|Sse)$/;
export const GRAPHQL_KINDS = /^(?:Query|Mutation|Subscription)$/;

/** What the declaration of a route looks like in most routers. */
export const DECLARES_ROUTE = /\.(?:all|delete|get|patch|post|put)\s*\(\s*["'`]\/\w/;

/** Text of which every file that declares or exports handlers has some. */
export const SIGNS_OF_HANDLERS = new RegExp(
  [
    String.raw`\.\s*(?:all|del|delete|get|head|options|patch|post|put|on|openapi|route|controller|query|mutation|subscription|handler)\s*[(<?]`,
    String.raw`\]\s*\(|@[\w.]+\(|use server|\b(?:Root)?(?:Query|Mutation|Subscription)`,
    String.raw`(?:\b|_)(?:res|resp|response|reply|rep)\s*[,:)]|Re(?:sponse|ply)\b|\b(?:c|ctx)\.`,
    String.raw`\b(?:loader|action|getServerSideProps)\b|FileRoute|[eE]ventHandler|defineHandler`,
    String.raw`\.use\s*\(\s*["']/`,
  ].join("|"),
);
/** The paths of files that are routes by their place. */
export const PLACES_OF_HANDLERS =
  /(?:route|page|layout|server|remote)\.\w+$|pages[\\/]api|server[\\/]api[\\/]|\broutes[\\/]/;
