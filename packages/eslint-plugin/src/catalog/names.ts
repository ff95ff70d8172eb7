// What names usually mean. Each pattern is tested on the words of a name, in lower case with a space between them:
// `requireAPIKey`, `require_api_key` and `REQUIRE-API-KEY` are all "require api key".

const words = (source: TemplateStringsArray, ...parts: string[]): RegExp =>
  new RegExp(String.raw(source, ...parts).replace(/\s*\n\s*/g, ""));

const PERSON = "user|viewer|account|actor|principal|identity|caller|member|admin|staff|customer|me";
const SIGNED_IN = "auth|authed|authenticated|authentication|authori[sz]ed|(?:logged|signed) in|login|sign in";
const RIGHT = "roles?|permissions?|scopes?|access|owner|ownership|membership|abilit(?:y|ies)|polic(?:y|ies)";

/** A property of the request or the context that holds whoever is signed in. */
export const CALLER = words`^(?:(?:current|active|session|is|${SIGNED_IN}) )*
  (?:${PERSON}|${SIGNED_IN}|session|claims|uid|jwt payload|token payload)(?: (?:id|info|data|user|session))?$`;

/** A field of a session that is set only for someone who has signed in. */
export const IDENTITY = words`\b(?:${PERSON}|${SIGNED_IN}|${RIGHT}|userid|username|uid|sub|email|passport|claims|org id)\b
  |^(?:session(?: id)?|has)$`;

/** A function that answers with whoever is signed in, or with nothing. */
export const GETS_CALLER = words`^(?:auth|(?:(?:get|use|load|fetch|resolve) )?
  (?:(?:current|server|request|${SIGNED_IN}) )+(?:${PERSON}|session|auth)(?: id)?|get (?:auth|session(?: user)?))$`;

/** A function that may answer with the caller, and so is worth reading even when it is given nothing. */
export const ABOUT_CALLER = words`\b(?:${PERSON}|${SIGNED_IN}|${RIGHT}|session|current|context|tenant|team|org|organization|workspace)\b`;

/** A function or middleware that refuses everybody but those who are signed in. */
export const GUARD = words`^(?:(?:require|requires|ensure|assert|must be|must|need|needs|only|with) (?:\w+ )?
  (?:${PERSON}|${SIGNED_IN}|${RIGHT}|api key)(?: id)?|require (?:\w+ )?(?:session|jwt|token)|authenticate(?: \w+)?|authori[sz]e|protect
  |(?:${SIGNED_IN}|admin) (?:required|only))(?: middleware| or \w+)?$`;

/** The same, where it is used as middleware, as a Nest guard or as a base procedure. */
export const GUARD_LINK = words`^(?:(?:is|verify|check|has) (?:${PERSON}|${SIGNED_IN}|${RIGHT}|jwt|token|api key|session|bearer auth)
  |(?:\w+ )?(?:auth|jwt|admin|api key) guard|(?:protected|private|${SIGNED_IN}|admin) (?:procedure|action client)
  |(?:jwt|bearer|basic|api key) auth|authenticated)$`;

/** Words that take back what the rest of a name promises. */
export const LENIENT = words`\b(?:optional|optionally|maybe|try|loose|soft|anonymous|guest|public|no|not|un\w+ed|local)\b`;

/** A function that proves a token or a signature. */
export const VERIFIES = words`\b(?:verify|validate|unseal|unsign|decrypt|introspect|authenticate)\b|^(?:is valid|check) `;

/** A function that only takes a credential out of something, or apart, and proves nothing. */
export const EXTRACTS = words`\b(?:decode|parse|extract|split|hash|sha ?\d*|digest|encode|cookies?|headers?|bearer)\b|\btoken(?: from \w+)?$`;

/** A header, a cookie or a property that carries a credential. */
export const CREDENTIAL = words`\b(?:authorization|auth|cookie|token|jwt|bearer|session|sessionid|sid|secret|key|apikey|signature|sig
  |hmac|password|pass|credentials?|ticket|access)\b`;

/** Checks that are about the request, not about who sends it. */
export const NOT_ABOUT_CALLER = words`\b(?:csrf|xsrf|captcha|recaptcha|hcaptcha|turnstile|honeypot|origin|referr?er|cors|limit|limiter|limited
  |ratelimit|throttle|bot|isbot|ip|ips|geo|country|host|hostname|flags?|features?|idempotency|locale|agent|maintenance|licen[sc]e|state|nonce|challenge
  |config|settings|env|secure|protocol|xhr)\b`;

/** A setting or a variable of the environment that callers do not know. */
export const SECRET = words`\b(?:secrets?|tokens?|keys?|apikey|password|pass|hmac)\b`;

/** Calls whose result is as secret as their arguments. */
export const KEEPS_SECRETS = words`\b(?:hmac|hash|sha ?\d*|digest|update|sign|signature|encode|from|btoa|import key|string|set|uint8 array)\b`;

/** A function that compares its first two arguments. */
export const COMPARES = words`\b(?:equals?|eq|compare|tsscmp)\b`;

/** A function whose answer is a yes or a no. */
export const PREDICATE = words`^(?:is|has|can|may|should|allows?|check|includes|contains|owns|boolean)\b`;
export const NEGATIVE_PREDICATE = words`^(?:cannot|is (?:err|error|nil|null|undefined|empty|response|fail\w*|left|none|anonymous|guest))\b`;

/** A function that throws where it might have answered no. */
export const THROWS = words`^(?:require|assert|ensure|must|demand|enforce|protect|authori[sz]e|authenticate|guard|deny|throw|only|restrict|with)\b
  |\bor (?:throw|fail|redirect|die|40\d)\b|\brequired$`;
export const ASKS = words`^(?:is|has|can|may|get|current|find|try|maybe|allow|use|load|read|fetch)\b|^(?:auth|session|user)$`;

/** A function that throws unless its first argument is truthy. */
export const ASSERTS = words`^(?:assert|invariant|invariant response|ok)$`;

/** A field or a variable that is set when a check has failed. */
export const FAILURE = words`^(?:denied|denial|failure|failed|forbidden|unauthori[sz]ed|redirect|problem|is anonymous|is guest|expired)$
  |\b(?:err|errors?|response)$`;

/** A refusal that is about who is asking. */
export const DENIAL = words`\b(?:40[13]|unauth\w*|forbidden|not (?:${SIGNED_IN}|permitted)|(?:access|permission) denied
  |(?:authentication|authori[sz]ation|auth) (?:error|required|failed|exception)|no permission
  |invalid (?:\w+ )?(?:token|signature|key|secret|session|credentials))\b`;

/** Any refusal. */
export const REFUSAL = words`\b(?:[45]\d\d|err|errors?|exception|fail\w*|invalid|bad request|not (?:found|allowed)|denied|deny|refuse\w*|reject\w*
  |issues|too many|conflict|unprocessable|missing|problem)\b`;

/** The fields of an answer that say how it went. */
export const OUTCOME = words`^(?:status|status code|code|message|msg|reason|type|why|detail|redirect|destination|location)$`;
export const SUCCESS = words`^(?:ok|success|valid|allowed|authori[sz]ed|authenticated)$`;

export const WRITES = words`^(?:create|insert|update|upsert|delete|del|destroy|remove|save|put|send|publish|archive|cancel|execute|drop|purge
  |upload|write|charge|refund|transfer|approve|reset|revoke|grant|unlink|rm)\b`;
export const DESTROYS = words`^(?:delete|destroy|remove|revoke|purge|drop)\b`;
export const READS = words`^(?:get|find|list|load|fetch|read|query|search|select|count|all|first|exists|lookup)\b`;
export const DATA_LAYER = words`\b(?:service|repo|repository|store|model|dao|db)\b`;

/** What a handler does to get ready, to learn who is asking, or to keep a record. None of it is the work. */
export const PREPARES = words`\b(?:parse\w*|valid\w*|connect|limit\w*|ratelimit\w*|throttle|translat\w*|locale|session|auth|authenticate|token
  |cookies?|headers?|current|body|params|cors|csrf|captcha|transaction|log|logger|audit|track|hash|hmac|url|span|metrics?|cache|sleep)\b
  |\b(?:client|context|config|instance|db|database|env|payload|i18n|flags?|ip|error|response|schema)$`;

/** What is given values only to record or to show them. */
export const RECORDS = words`\b(?:log|logger|console|debug|info|warn|error|exception|trace|track|capture|audit|analytics|metrics?|emit|span|(?:add|set) tags?
  |stringify|format|notify|revalidate|json|redirect|render|identify|limit|ratelimit)\b`;

/** A function that runs its callback once, and answers with what that does. */
export const RUNS_CALLBACK = words`\b(?:transaction|transactional|tx|run|span|trace|lock|retry|context|scope|time|timing|measure)\b`;

/** A function that only adapts the middleware that it is given. */
export const ADAPTS = words`\b(?:async|catch|wrap\w*|trap|safe|handler|middleware|mixin|fp|promisify|callbackify|server|define\w*)\b`;
/** A function that runs the middleware that it is given only sometimes. */
export const EXEMPTS = words`\b(?:unless|except|exclud\w+|skip|when|if|iff|only|conditional\w*|any|some|either|or|for|match\w*|on)\b`;
/** A function that runs all the middleware that it is given. */
export const SEQUENCES = words`^(?:use guards|apply decorators|use middleware|use before|use interceptors|every|compose|chain|combine\b.*|pipe|series|sequence)$`;
/** A builder's methods that add middleware. */
export const ADDS_MIDDLEWARE = words`^(?:use|use validated|concat|unstable concat|pipe|unstable pipe|middleware|server)$`;

/** An argument that tells a guard to let everybody in. */
export const ANYONE = words`\b(?:everyone|everybody|anyone|anonymous|public|optional)$`;
/** An option or a decorator that does so when it is true, and one that does so when it is false. */
export const OPENS = words`^(?:(?:is )?public|(?:allow )?(?:anonymous|guests?|unauth\w+)|optional|(?:skip|no|disable) auth\w*|unprotected|passthrough)$`;
export const CLOSES = words`^(?:auth|required|credentials required|requires? auth\w*|auth required)$`;

/** A right that is not limited to one tenant's rows. */
export const ADMINISTRATOR = words`(?<!(?:org|organi[sz]ation|team|workspace|group|project|tenant|space|company|account) )\b(?:admin|administrator|superadmin|superuser|super user|staff|root|operator|sysadmin)\b`;

/** A value or a column that picks out a row. */
export const ID = words`\b(?:id|ids|uuid|uuids|pk)$`;
/** A value that is its own proof. */
export const UNGUESSABLE = words`\b(?:token|secret|code|key|hash|nonce|invite|invitation|share)\b`;

/** A function that checks a value against a schema, and drops what the schema does not name. */
export const PARSES = words`\b(?:parse|valid\w*|saniti[sz]e\w*|pick|omit|cast|celebrate|schema|matched data|plain to \w+)\b`;
/** A function whose result has all the fields of its arguments. */
export const COPIES = words`^(?:merge|assign|extend|defaults|build|clone|clone deep|preload|set)$`;

/** Names of parameters that stand for each other in an entry of `guards`. */
export const SAME_PARAMETER = ["req", "request", "app", "fastify", "server", "instance", "ctx", "c", "this"];

/** A function that makes a response of its first argument. */
export const RESPONDS = words`^(?:json|(?:next )?response|data|typedjson)$`;
/** An object or a function that only keeps records, and need not be read. */
export const RECORDER = words`^(?:log|logger|console|debug|sentry|tracer|metrics|posthog|analytics)$`;

/** Keys of a filter that name no column, and those of them that only search or exclude. */
export const OPERATOR = words`^(?:and|or|in|eq|equals|is|some|every|where|data|connect|set)$`;
export const LOOSE_OPERATOR = words`^(?:not|not in|ne|nin|none|is not|gte?|lte?|contains|like|ilike|regex|starts with|search|cursor)$`;

/** A function that takes the request, and answers with something that its sender chose. */
export const REQUEST_READER = words`\b(?:body|query|params|input|form|form data|json|url|buffer)\b`;

/** A function whose writes are no part of what the request asks for. */
export const BOOKKEEPING = words`\b(?:limit\w*|ratelimit\w*|throttle|session|auth|authenticate|captcha|log|audit|track|metrics?|cache|touch)\b`;

/** A decorator that applies the guards or the middleware that it is given. */
export const APPLIES_GUARDS = words`^(?:use guards|use middleware|use before)$`;

/** A value of the request that is a token. */
export const TOKEN = words`\b(?:token|jwt|api key|apikey)$`;

/** Where those who are not signed in are sent, or what they are told to do. */
export const SIGN_IN = words`\b(?:log ?in|sign ?in|logged in|signed in|auth|sso)\b`;
export const WELCOME = words`\b(?:success\w*|welcome|sent|already|callback)\b(?! url)`;

/** A function of a policy, which knows the caller without being given them. */
export const POLICY = words`^(?:can|cannot|authori[sz]e|throw unless can|enforce|(?:check|has|assert|ensure|require|verify) (?:\w+ )?(?:${RIGHT}))\b`;

/** A function that only shapes or reports what it is given. */
export const PRESENTS = words`^(?:present|seriali[sz]e|format|render|to|track|log|emit|notify|capture|escape|slugify|translate)\b|\bto (?:json|dto|string)$`;

export const REDIRECTS = words`\bredirect\b`;
/** A schema's method that answers with the checked value, and one that answers with a verdict and the value. */
export const PARSES_VALUE = words`^(?:parse(?: async)?|validate (?:async|sync))$`;
export const PARSES_SAFELY = words`^(?:safe parse(?: async)?|validate)$`;
export const DATABASE = words`^(?:db|database)$|\bclient$`;

/** A value of the request that pages, sorts or filters a list, and picks no row. */
export const PAGING = words`^(?:page|page size|per page|limit|offset|take|skip|size|sort|sort by|order|order by|direction|search|q|locale|timezone|unit
  |(?:start|end) (?:at|date))$`;

/** A property of the context that is the same for every request. */
export const SHARED_SERVICE = words`^(?:db|database|prisma|drizzle|knex|sql|em|orm|tx|trx|redis|cache|models|services?|repos|repositories|t|i18n)$`;

/** A value by which a row is known in public. */
export const PUBLIC_NAME = words`\b(?:slug|username|handle)$`;
