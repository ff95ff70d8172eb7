import { words } from "./data-layers/data-layer.js";

/** The ways in which an application describes its models. */
export type SchemaKind =
  "prisma" | "drizzle" | "typeorm" | "sequelize" | "mongoose" | "mongodb" | "kysely" | "sql";

/** Text that a source file holds if it describes models of a kind. */
export const SIGNS_OF_SCHEMA: Record<SchemaKind, RegExp | undefined> = {
  prisma: undefined,
  drizzle: /(?:[a-z]Table|\.table|withRLS)\(\s*["'`]|\brelations\(/,
  typeorm: /@(?:Entity|\w*Column|ManyToOne)\(|EntitySchema/,
  sequelize:
    /\.(?:define|belongsTo|hasMany|hasOne|belongsToMany)\b[<(]|\.init\(\s*\{|@(?:Table|Column|Attribute)\b/,
  mongoose: /Schema\b[^\n;]*\(\s*\{|Schema(?:<[^(]*>)?\(|@Prop\(|@prop\(/,
  mongodb: /\.collection</,
  kysely: /Kysely<|from ["']kysely["']/,
  sql: /\.(?:create|alter)Table\(|\.schema\s*\.table\(|\b(?:create|alter) table\b/i,
};
export const SCHEMA_EXTENSION: Partial<Record<SchemaKind, string>> = { prisma: ".prisma", sql: ".sql" };
/** Paths that are tried before the rest of a package is read. */
export const LIKELY_SCHEMA_PATH = /schema|model|entit|table|migrat|database|types|\bdb\b|drizzle|kysely/i;
export const HOLDS_NO_SCHEMA = /^(?:\..*|node_modules|dist|coverage|__\w+__|tests?|e2e|fixtures)$/;
export const UNDOES_MIGRATION = /(?<![a-z])(?:down|rollback|undo)(?:\.sql$|[/\\])/i;

/** What a decorator, or a call on a column's builder, says of the column. */
export type ColumnFact = "column" | "key" | "unique" | "required" | "optional" | "references";
export type RelationKind = "holds" | "one" | "many" | "manyToMany";

function table<Value>(rows: Record<string, Value>): ReadonlyMap<string, Value> {
  return new Map(
    Object.entries(rows).flatMap(([list, value]) =>
      Array.from(words(list), (word) => [word, value] as const),
    ),
  );
}

export const COLUMN_FACTS: ReadonlyMap<string, ColumnFact> = table<ColumnFact>({
  "Column Attribute Prop prop": "column",
  "PrimaryColumn PrimaryGeneratedColumn ObjectIdColumn PrimaryKey primaryKey primary increments bigIncrements":
    "key",
  "Unique unique": "unique",
  "NotNull notNull notNullable": "required",
  nullable: "optional",
  "ForeignKey references inTable": "references",
});
export const RELATION_KINDS: ReadonlyMap<string, RelationKind> = table<RelationKind>({
  "ManyToOne BelongsTo belongsTo many-to-one": "holds",
  "OneToOne HasOne hasOne one one-to-one": "one",
  "OneToMany HasMany hasMany many one-to-many": "many",
  "ManyToMany BelongsToMany belongsToMany many-to-many": "manyToMany",
});
/** The decorators that make a class a model. */
export const MODEL_DECORATORS = words("Entity ViewEntity ChildEntity Table Schema modelOptions");
export const DRIZZLE_TABLE = /[a-z]Table$|^table$|^withRLS$/;
/** What the type that lists Kysely's tables is called. */
export const DATABASE_TYPE = /(?:DB|Db|Database|DatabaseSchema|Tables)$/;
/** Calls on a table builder of Knex that name a column without adding one. */
export const NO_NEW_COLUMN = /^(?:drop|rename|index|timestamps|comment|engine|charset|collate|check|set)/;
/** Words that start an item of `create table` which is no column. */
export const SQL_CONSTRAINTS = words(
  "constraint primary foreign unique check index key exclude like fulltext",
);

// The patterns below match names in the singular, in lower case, without underscores.

export const USER_MODEL = /^(?:auth|app)?user$/;
/** What the user's model may be called where none is called `user`. */
export const OTHER_USER_MODEL = /^(?:account|profile|person|member|customer|author|owner)$/;
export const TENANT_MODEL = /^(?:tenant|team|organi[sz]ation|org|workspace|company|space|household)$/;
export const MEMBERSHIP_MODEL = /member|seat$|staff|collaborator|participant|^users?(?:on|to|in)?.|.user$/;
/** Models that a user may point to without belonging to them. */
export const NO_TENANT_MODEL =
  /(?:role|status|plan|tier|country|city|language|locale|currency|timezone|file|image|photo|avatar|media|address|permission|category|tag|type|theme|level|badge)$/;
/** Columns that hold the caller or the tenant, even where no table of theirs is in the schema. */
export const OWNER_COLUMN =
  /^(?:(?:clerk|auth)?user|owner|author|creator|createdby(?:user)?|tenant|team|organi[sz]ation|org|workspace|company)_?id$|^createdby$/;
export const USER_COLUMN = /^(?:.*user|owner|author|creator|createdby)(?:id)?$/;
/** Columns that record who acted on a row, or who is to, and not whose it is. */
export const ACTOR_COLUMN =
  /^(?:last)?(?:updated|modified|edited|deleted|approved|reviewed|resolved|archived|closed|revoked|banned)by|^(?:assignee|assignedto|reviewer|approver)/;
export const CREATOR_COLUMN = /^(?:creator|\w+edby)/;
export const ROLE_COLUMN =
  /^(?:(?:user|global|system)?roles?(?:id)?|permissions?|privileges?|accesslevel|(?:is)?(?:super|site|system)?admin|is(?:superuser|staff|owner|moderator))$/;
export const PASSWORD_COLUMN = /^(?:hashed|encrypted)?password(?:hash|digest)?$/;
export const SECRET_COLUMN =
  /(?:token|secret|nonce|hash|apikey|(?<!zip|post|postal|country|currency|language|status)code)$|^(?:hashed)?key$|^(?:share|invite)(?:id|key|slug)$/;
/** An OAuth client, which has the second column, is meant to be looked up by the first. */
export const OAUTH_CLIENT_COLUMNS = [/^clientid$/, /^(?:hashed)?(?:client)?secret/] as const;
export const IDENTIFYING_COLUMN = /(?:[a-z_]Ids?|_ids?|ID|^_?id|[uU]uid|[sS]lug)$/;
