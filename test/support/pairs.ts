/**
 * Runs a suite on every pair of adapter and database, with the same models on each (see fixture.ts).
 *
 *     onEveryPair("counters", (db) => {
 *       it("start at zero", async () => {
 *         const { Note } = db.models; // Read it inside a test or hook. The tables are empty before each test.
 *         await Note.create({ id: 1, title: "a" });
 *         await db.sql("update notes set views = 3"); // In SQL the names are in snake case.
 *         expect(await db.queriesOf(() => Note.find(1))).toHaveLength(1);
 *       });
 *     });
 *
 * The embedded databases always run. LICTOR_TEST_POSTGRES_URL and LICTOR_TEST_MYSQL_URL, which
 * `scripts/databases.sh start` prints, add the servers. LICTOR_TEST_PAIRS is a regular expression that picks pairs by
 * name, such as `kysely` or `drizzle-(pglite|mariadb)`. LICTOR_TEST_WRITES=locked sends every write the long way.
 */
import { afterAll, beforeAll, beforeEach, describe, it } from "vitest";
import { createStatements } from "./ddl.js";
import { SERVERS, startEngine } from "./engines.js";
import { type Pair, type Session, TABLES } from "./fixture.js";

export interface Database extends Session {
  readonly pair: Pair;
  /** The statements that `work` ran, without those that only begin or end a transaction. */
  queriesOf(work: () => unknown): Promise<string[]>;
  /** Deletes every row. */
  reset(): Promise<void>;
}

const ENGINES = [
  {
    engine: "pglite",
    dialect: "postgres",
    server: false,
    orms: ["drizzle", "kysely", "prisma"],
    available: true,
  },
  {
    engine: "libsql",
    dialect: "sqlite",
    server: false,
    orms: ["drizzle", "kysely", "prisma"],
    available: true,
  },
  // Its prebuilt binary needs Node 22.
  {
    engine: "better-sqlite3",
    dialect: "sqlite",
    server: false,
    orms: ["drizzle"],
    available: parseInt(process.versions.node) >= 22,
  },
  {
    engine: "postgres",
    dialect: "postgres",
    server: true,
    orms: ["drizzle", "kysely", "prisma"],
    available: SERVERS.postgres,
  },
  {
    engine: "mariadb",
    dialect: "mysql",
    server: true,
    orms: ["drizzle", "kysely"],
    available: SERVERS.mariadb,
  },
] as const;

const EVERY_PAIR = ENGINES.flatMap(({ orms, available, ...engine }) =>
  orms.map((orm) => ({ ...engine, orm, name: `${orm}-${engine.engine}`, available })),
);
const wanted = new RegExp(process.env.LICTOR_TEST_PAIRS ?? "");
if (!EVERY_PAIR.some(({ name }) => wanted.test(name))) throw new Error("LICTOR_TEST_PAIRS matches no pair.");

export const PAIRS: readonly Pair[] = EVERY_PAIR.filter(
  ({ name, available }) => available && wanted.test(name),
);

const ORMS = {
  drizzle: () => import("./drizzle.js"),
  kysely: () => import("./kysely.js"),
  prisma: () => import("./prisma.js"),
};

/** Opens a fresh database with the fixture's tables. A worker may have only one open on PGlite at a time. */
export async function openDatabase(pair: Pair): Promise<Database> {
  let recorded: string[] | undefined;
  const engine = await startEngine(pair.engine);
  const session = await (await ORMS[pair.orm]()).open(pair, engine, (statement) => recorded?.push(statement));
  if (pair.dialect === "sqlite") await session.sql("pragma synchronous = off");
  for (const statement of createStatements(pair)) await session.sql(statement);
  return {
    ...session,
    pair,
    async queriesOf(work) {
      const statements: string[] = (recorded = []);
      await work();
      recorded = undefined;
      return statements.filter((text) => !/^(--|begin|commit|rollback|savepoint|release)/i.test(text));
    },
    async reset() {
      for (const [, { table }] of TABLES.toReversed()) await session.sql(`delete from ${table}`);
    },
    async close() {
      await session.close();
      await engine.drop();
    },
  };
}

/** Declares `suite` once per pair that `only` lets through. `db.pair` can be read at once, and the rest in tests. */
export function onEveryPair(
  title: string,
  suite: (db: Database) => void,
  only = (_pair: Pair) => true,
): void {
  const pairs = PAIRS.filter(only);
  if (pairs.length === 0) it.skip(`${title} has no pair to run on`, () => {});
  for (const pair of pairs) {
    describe(`${title} on ${pair.name}`, () => {
      const db = { pair } as Database;
      beforeAll(async () => void Object.assign(db, await openDatabase(pair)));
      beforeEach(() => db.reset());
      afterAll(() => db.close?.());
      suite(db);
    });
  }
}
