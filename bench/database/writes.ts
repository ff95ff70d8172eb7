// Writes on Drizzle and PostgreSQL, beside the one statement that a person would write.
import assert from "node:assert/strict";
import { and, eq, exists, type SQL, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { integer, pgTable, serial, text } from "drizzle-orm/pg-core";
import { definePower } from "lictor";
import { defineModels } from "lictor/drizzle";
import { Pool } from "pg";
import { duration } from "../core/measure.ts";
import { SETTINGS } from "./data.ts";
import { race, timed } from "./race.ts";

const ROWS = 100_000;

const projects = pgTable("projects", { id: serial().primaryKey(), teamId: integer().notNull() });
const notes = pgTable("notes", {
  id: serial().primaryKey(),
  projectId: integer().notNull(),
  authorId: integer().notNull(),
  title: text().notNull(),
  body: text().notNull().default(""),
  views: integer().notNull().default(0),
});

const pool = new Pool({ connectionString: process.argv[2], options: SETTINGS, max: 1, idleTimeoutMillis: 0 });
await pool.query(`
  create table projects (id serial primary key, "teamId" integer not null);
  create table notes (id serial primary key, "projectId" integer not null references projects, "authorId" integer not null,
    title text not null, body text not null default '', views integer not null default 0);
  insert into projects ("teamId") select 1 from generate_series(1, 200);
  insert into notes ("projectId", "authorId", title) select 1 + id % 200, 1, 'Note ' || id from generate_series(1, ${ROWS}) id`);
await pool.query("vacuum analyze");

let statements = 0;
const db = drizzle({ client: pool, logger: { logQuery: () => void statements++ } });
const { Note } = defineModels(db, {
  Project: projects,
  Note: { table: notes, relations: { project: { one: "Project", from: "projectId" } } },
});
const Power = definePower((account: { id: number; teamId: number }) => ({
  ownNotes: () => Note.where({ authorId: account.id }).permit("create", "update", "destroy"),
  teamNotes: () => Note.where({ project: { teamId: account.teamId } }).permit("create", "update", "destroy"),
}));
const account = { id: 1, teamId: 1 };
const fresh = { projectId: 1, authorId: 1, title: "New" };

const inTeam = (projectId: typeof notes.projectId | number): SQL =>
  exists(
    db
      .select({ one: sql`1` })
      .from(projects)
      .where(and(eq(projects.id, projectId), eq(projects.teamId, account.teamId))),
  );

const RULES = {
  "its own column": {
    scope: () => Power(account)["ownNotes!"](),
    where: () => eq(notes.authorId, account.id),
    insert: () => db.insert(notes).values(fresh).returning(),
  },
  "a relation": {
    scope: () => Power(account)["teamNotes!"](),
    where: () => inTeam(notes.projectId),
    insert: () =>
      db
        .insert(notes)
        .select(
          sql`select nextval('notes_id_seq'), ${fresh.projectId}, ${fresh.authorId}, ${fresh.title}, '', 0 where ${inTeam(fresh.projectId)}`,
        )
        .returning(),
  },
};

const NAMES = ["Lictor", "by hand"] as const;

function report(work: string, counts: readonly unknown[], ours = NaN, theirs = NaN, early = NaN): void {
  console.log(
    `| ${work} | ${counts.join(" and ")} | ${duration(ours)} | ${duration(theirs)} | ${(ours / theirs).toFixed(2)}x | ${early ? `${early.toFixed(2)}x` : ""} |`,
  );
}

async function statementsOf(work: () => PromiseLike<unknown>): Promise<[answer: unknown, count: number]> {
  statements = 0;
  return [await work(), statements];
}

console.log(
  "| Work | Statements | Lictor | By hand | Ratio | First 200 |\n| --- | --- | --- | --- | --- | --- |",
);
for (const [rule, { scope, where, insert }] of Object.entries(RULES)) {
  let id = 0;
  const one = (): SQL | undefined => and(eq(notes.id, id), where());
  const contenders = {
    Lictor: {
      create: async () => ({ id } = await scope().create(fresh)),
      update: () => scope().update(id, { title: "Changed" }),
      destroy: () => scope().destroy(id),
    },
    "by hand": {
      create: async () => ({ id } = (await insert())[0] ?? { id: 0 }),
      update: async () => (await db.update(notes).set({ title: "Changed" }).where(one()).returning())[0],
      destroy: async () => (await db.delete(notes).where(one()).returning())[0],
    },
  };
  const [ours, theirs] = [[], []] as [[unknown, number][], [unknown, number][]];
  for (const write of Object.values(contenders.Lictor)) ours.push(await statementsOf(write));
  for (const write of Object.values(contenders["by hand"])) theirs.push(await statementsOf(write));
  const answers = (all: [unknown, number][]): object[] => all.map(([row]) => ({ ...(row as object), id: 0 }));
  assert.deepEqual(answers(ours), answers(theirs));

  const time = async (name: (typeof NAMES)[number]): Promise<number[]> => {
    const times = [];
    for (const write of Object.values(contenders[name])) times.push(await timed(write));
    return times;
  };
  // Each of the first 200 writes looks for the table's triggers.
  const early = (await race(NAMES, { rounds: 190 }, time)).medians;
  await race(NAMES, { seconds: 5, rounds: 500 }, time);
  const { medians } = await race(NAMES, { seconds: 8 }, time);
  Object.keys(contenders.Lictor).forEach((write, at) =>
    report(
      `\`${write}\`, rule on ${rule}`,
      [ours[at]?.[1], theirs[at]?.[1]],
      medians.Lictor[at],
      medians["by hand"][at],
      (early.Lictor[at] ?? NaN) / (early["by hand"][at] ?? NaN),
    ),
  );

  const bulk = {
    Lictor: (views: number) => scope().updateAll({ views }),
    "by hand": async (views: number) => (await db.update(notes).set({ views }).where(where())).rowCount,
  };
  const before = process.memoryUsage().heapUsed;
  const [count, sent] = await statementsOf(() => bulk.Lictor(1));
  const allocated = process.memoryUsage().heapUsed - before;
  assert.deepEqual([count, await bulk["by hand"](2)], [ROWS, ROWS]);
  assert.ok(allocated < 2e6, "A bulk write should load no rows.");
  const all = await race(NAMES, { seconds: 15 }, async (name, round) => {
    await pool.query("vacuum notes");
    return [await timed(() => bulk[name](round))];
  });
  report(
    `\`updateAll\` of 100,000 rows, rule on ${rule}`,
    [sent, 1],
    all.medians.Lictor[0],
    all.medians["by hand"][0],
  );
}
await pool.end();
