import { words } from "./data-layer.js";

/** What a database client is called. */
export const DATABASE_NAME =
  /(?:^|\.)[_#$]?(?:db|database|prisma|knex|kysely|drizzle|sequelize|orm|tx|trx|models|dataSource|queryRunner|(?:prisma|db|drizzle|knex)[A-Z]\w*|\w+(?:Db|DB|Prisma|Knex|DataSource))(?:\(\))?$/;
/** Names that nothing but a client has, even one that a factory made. */
export const LIBRARY_NAME = /prisma|knex/i;
export const CALLABLE_CLIENT = /knex|db|trx|tx/i;
export const TABLE_CALLER = /^(?:knex|trx|db)$/;
/** What an application calls its own layer over the database. */
export const OWN_LAYER = /(?:repo|repositor(?:y|ies)|services?|dao|stores?|api|sdk)(?:\(\))?$/i;
export const OWN_LAYER_MEMBER = /(?:Repo|Repository|Service)$/;
export const KEY_NAME = /(?:id|key)$/i;

export const MODEL_NAME = /^[A-Z]|[mM]odel$/;
export const MODEL_PACKAGE = /mongoose|sequelize/;
export const MODELS_MODULE = /(?:^|[/.@#~-])(?:models?|entit(?:y|ies))(?:[/.]|$)/i;
export const MODEL_REGISTRY =
  /(?:^|\.)(?:(?:db|connection)\.models\.[A-Z]|(?:sequelize|mongoose)\.models\.)\w*$/;
/** Statics that only a model of Sequelize, or an active record of TypeORM, inherits. */
export const INHERITED_STATICS = ["findCreateFind", "findAndCountBy"];
export const DEFINES_MODEL = words("model define");
export const HELD_MODEL_METHOD = /^(?:find|count|(?:update|delete)(?:One|Many)$)/;
/** Calls whose first argument names the model that their result stands for. */
export const TAKES_MODEL =
  /^(?:get\w*Repository|Inject(?:Repository|Model)|model|define|collection|getCollection|alias(?:edTable)?|\w*[tT]able)$/;
/** Calls that give the same model back. */
export const SAME_MODEL = words("scope unscoped schema withScope");
/** Calls that make a row which is not stored yet. */
export const BUILDS_ROW = words("build create");
/** What is added to a model's name to name its repository, table or class. */
export const MODEL_SUFFIX =
  /(?<=.)_?(?:Repository|Repo|Model|Table|Collection|Entity|Schema(?:Class)?|Delegate)$/i;

/** Calls that manage a connection and touch no data. */
export const HOUSEKEEPING =
  /^\$?(?:connect|disconnect|close|end|on|use|extends|sync|authenticate|commit|rollback|release|initialize|synchronize|\w+Migrations?)$/;
export const BUILT_IN = words("Array Buffer Date JSON Math Number Object Promise React Response String");
/** Code in the arguments of these is where the rules are written, so it has to use the models. */
export const DEFINING = words("definePower defineFacade defineModels createGuard");
/** A value that a client is narrowed to, by an extension or by row-level security. */
export const NARROWING_VALUE = /user|tenant|\borg|team|workspace|session|viewer|actor|account/i;
/** The option that lists the only columns which a write may set. */
export const WRITABLE_LIST = "fields";
/** Links after which a chain goes on with the result, not with the query. */
export const ENDS_CHAIN = words("then catch finally");
