import type { Dialect, Models, RelationOptions } from "lictor/adapter";

/** How each kind of column loads. The files beside this one spell the kinds for each ORM and database. */
interface Kinds {
  /** An auto-increment key. */
  id: number;
  integer: number;
  /** An integer that defaults to 0 and has a check against going below it. */
  counter: number;
  bigint: bigint;
  /** A string, except on Prisma, which loads its own Decimal. */
  decimal: string;
  double: number;
  float: number;
  /** Defaults to false, unless it may be null. */
  boolean: boolean;
  /** At most 80 characters, except on SQLite. */
  text: string;
  unique: string;
  char: string;
  /** Text that the database compares without regard to case. */
  caseless: string;
  /** Defaults to "draft", unless it may be null. */
  state: State;
  uuid: string;
  /** As fine as the database can keep it. Nothing sets it by itself. */
  timestamp: Date;
  seconds: Date;
  date: Date;
  json: unknown;
}

export type Kind = keyof Kinds;
export const STATES = ["draft", "live", "archived"] as const;
export type State = (typeof STATES)[number];

export interface FixtureTable {
  readonly table: string;
  readonly key?: readonly string[];
  /** A `?` marks a column that may be null. In SQL the names are in snake case. */
  readonly columns: Readonly<Record<string, Kind | `${Kind}?`>>;
  readonly decidedByDatabase?: readonly string[];
  /** Relations come in pairs: the `one` side has `from`, and the `many` side the same columns as `to`. */
  readonly relations?: Readonly<Record<string, RelationOptions>>;
  /** Foreign key constraints. Other relations may dangle. */
  readonly references?: Readonly<Record<string, string>>;
}

const FIXTURE = {
  User: {
    table: "users",
    columns: {
      id: "id",
      name: "text",
      email: "unique?",
      admin: "boolean",
      orgId: "integer?",
      managerId: "integer?",
    },
    relations: {
      notes: { many: "Note", to: ["authorId"] },
      comments: { many: "Comment", to: ["authorId"] },
      manager: { one: "User", from: ["managerId"] },
      reports: { many: "User", to: ["managerId"] },
      memberships: { many: "Membership", to: ["userId"] },
    },
  },
  Note: {
    table: "notes",
    columns: {
      id: "id",
      authorId: "integer?",
      orgId: "integer?",
      title: "text",
      body: "text?",
      state: "state",
      published: "boolean",
      secrecy: "text?",
      views: "counter",
      tags: "json?",
      updatedAt: "timestamp?",
    },
    relations: { author: { one: "User", from: ["authorId"] }, comments: { many: "Comment", to: ["noteId"] } },
    references: { authorId: "users" },
  },
  Comment: {
    table: "comments",
    columns: { id: "id", noteId: "integer?", authorId: "integer?", body: "text", approved: "boolean" },
    relations: { note: { one: "Note", from: ["noteId"] }, author: { one: "User", from: ["authorId"] } },
    references: { noteId: "notes", authorId: "users" },
  },
  Membership: {
    table: "memberships",
    key: ["userId", "team"],
    columns: { userId: "integer", team: "text", role: "text?" },
    relations: {
      user: { one: "User", from: ["userId"] },
      documents: { many: "Document", to: ["ownerId", "team"] },
    },
  },
  Document: {
    table: "documents",
    key: ["publicId"],
    columns: { publicId: "uuid", ownerId: "integer?", team: "text?", title: "text?" },
    relations: { membership: { one: "Membership", from: ["ownerId", "team"] } },
  },
  Reading: {
    table: "readings",
    key: ["sensor", "takenAt"],
    columns: { sensor: "bigint", takenAt: "timestamp", level: "integer?" },
  },
  Tag: {
    table: "tags",
    key: ["slug"],
    // Both ignore case in the database, but only one says so.
    columns: { slug: "text", weight: "integer?", declared: "caseless?", undeclared: "caseless?" },
    decidedByDatabase: ["declared"],
    relations: { samples: { many: "Sample", to: ["tagSlug"] } },
  },
  Sample: {
    table: "samples",
    columns: {
      id: "id",
      parentId: "integer?",
      tagSlug: "text?",
      whole: "integer?",
      big: "bigint?",
      price: "decimal?",
      ratio: "double?",
      rough: "float?",
      flag: "boolean?",
      label: "text?",
      code: "char?",
      state: "state?",
      token: "uuid?",
      moment: "timestamp?",
      tick: "seconds?",
      dueOn: "date?",
      extra: "json?",
    },
    relations: {
      parent: { one: "Sample", from: ["parentId"] },
      children: { many: "Sample", to: ["parentId"] },
      tag: { one: "Tag", from: ["tagSlug"] },
    },
  },
} as const satisfies Record<string, FixtureTable>;

type Fixture = typeof FIXTURE;
export type ModelName = keyof Fixture;

type Value<Declared> = Declared extends `${infer Name extends Kind}?`
  ? Kinds[Name] | null
  : Kinds[Declared & Kind];
type Items<Table, Option> = Table[Option & keyof Table] extends readonly (infer Item)[] ? Item : never;

export type FixtureRow<Name extends ModelName> = {
  -readonly [Column in keyof Fixture[Name]["columns"]]: Value<Fixture[Name]["columns"][Column]>;
};

export type FixtureSchema = {
  [Name in ModelName]: {
    row: FixtureRow<Name>;
    key: "key" extends keyof Fixture[Name] ? Items<Fixture[Name], "key"> : "id";
    relations: Fixture[Name] extends { relations: infer Relations }
      ? {
          [Key in keyof Relations]: {
            model: Relations[Key][("one" | "many") & keyof Relations[Key]];
            many: "many" extends keyof Relations[Key] ? true : false;
          };
        }
      : Record<never, never>;
    decidedByDatabase: Name extends "Tag" ? "declared" : never;
    orm: { raw: unknown; condition: unknown; transaction: unknown };
  };
};

export type FixtureModels = Models<FixtureSchema>;

export const TABLES = Object.entries(FIXTURE) as [ModelName, FixtureTable][];

export function tableOf(model: string): FixtureTable {
  return FIXTURE[model as ModelName];
}

export function snake(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

export function columnsOf({ columns }: FixtureTable) {
  return Object.entries(columns).map(([name, declared]) => ({
    name,
    kind: declared.replace("?", "") as Kind,
    nullable: declared.endsWith("?"),
  }));
}

export const DEFAULTS: Partial<Record<Kind, unknown>> = { counter: 0, boolean: false, state: "draft" };

/** The relations of a table with both ends spelt out, and a name that each shares with the one pointing back. */
export function relationsOf(model: string) {
  const { relations = {}, key = ["id"] } = tableOf(model);
  return Object.entries(relations).map(([name, { one, many, ...ends }]) => {
    const target = (one ?? many)!;
    const from = (ends.from ?? key) as string[];
    const to = (ends.to ?? tableOf(target).key ?? ["id"]) as string[];
    return {
      name,
      target,
      many: !one,
      from,
      to,
      pairName: (one ? [model, ...from] : [target, ...to]).join("_"),
    };
  });
}

export type Orm = "drizzle" | "kysely" | "prisma";

export interface Pair {
  /** Such as "kysely-mariadb". */
  readonly name: string;
  readonly orm: Orm;
  readonly engine: "pglite" | "libsql" | "better-sqlite3" | "postgres" | "mariadb";
  readonly dialect: Dialect;
  /** Whether it is a real server, reached through a pool of connections. */
  readonly server: boolean;
}

/** An ORM on an empty database. */
export interface Session {
  readonly models: FixtureModels;
  /** Another set of the same models, on a transaction. */
  modelsOn(transaction: unknown): FixtureModels;
  /** The ORM's own client. */
  readonly client: unknown;
  /** Runs one plain statement, inside `transaction` if one is given. Only a SELECT returns rows. */
  sql(statement: string, transaction?: unknown): Promise<Record<string, unknown>[]>;
  /** Runs `work` in a transaction of the ORM, to be handed to `using`. */
  transaction<Result>(work: (transaction: unknown) => Promise<Result>): Promise<Result>;
  /** `a = 1 or b = 2` in the ORM's own terms, for `whereRaw`. */
  rawAnyOf(model: ModelName, equalities: Record<string, string | number>): unknown;
  /** The ids of the rows that match a `condition()`, by a query of the ORM's own. */
  idsWhere(model: ModelName, condition: unknown): Promise<number[]>;
  close(): Promise<void>;
}
