// Neon's own HTTP driver, with a stand-in for its proxy that runs each request as one statement on PostgreSQL.
import { neon, neonConfig } from "@neondatabase/serverless";
import { drizzle } from "drizzle-orm/neon-http";
import { integer, pgTable, serial, text } from "drizzle-orm/pg-core";
import { definePower } from "lictor";
import { defineModels } from "lictor/drizzle";
import { Pool } from "pg";
import { expect, it, onTestFinished } from "vitest";
import { SERVERS, startEngine } from "../support/engines.js";
import { outcome, powerOf } from "./seed.js";

const teams = pgTable("teams", { id: serial().primaryKey(), ownerId: integer() });
const notes = pgTable("notes", {
  id: serial().primaryKey(),
  teamId: integer(),
  title: text(),
  views: integer(),
});

it.skipIf(!SERVERS.postgres)("writes over Neon's HTTP, in one request each", async () => {
  const engine = await startEngine("postgres");
  const pool = new Pool({ connectionString: engine.url, types: { getTypeParser: () => String } });
  onTestFinished(async () => void (await pool.end().then(engine.drop)));
  await pool.query(`create table teams (id serial primary key, "ownerId" integer);
    create table notes (id serial primary key, "teamId" integer default 2, title text unique, views integer);
    insert into teams ("ownerId") values (1), (2)`);
  let requests = 0;
  neonConfig.fetchFunction = async (_url, { body }) => {
    const { query, params } = JSON.parse(body);
    requests++;
    return pool.query({ text: query, values: params, rowMode: "array" }).then(
      ({ command, rowCount, fields, rows }) => Response.json({ command, rowCount, fields, rows }),
      (error) => Response.json({ ...error, message: error.message }, { status: 400 }),
    );
  };
  const { Note, Team } = defineModels(drizzle({ client: neon("postgres://user:word@neon.invalid/notes") }), {
    Team: teams,
    Note: { table: notes, relations: { team: { one: "Team", from: "teamId" } } },
  });
  const own = powerOf({
    notes: () => Note.where({ team: { ownerId: 1 } }).permit("create", "update", "destroy"),
    noteFields: () => Note.fields().can(["view", "create"]).can("update", ["teamId", "views"]),
  }).notes();

  const writes = [
    [() => own.create({ teamId: 1, title: "a" }), { id: 1, teamId: 1, title: "a", views: null }],
    [() => own.create({ title: "by default in another team" }), "POWERLESS"],
    [() => own.create({ teamId: 1, title: "a" }), "INVALID"],
    [() => own.increment(1, { views: 2 }), { id: 1, teamId: 1, title: "a", views: 2 }],
    [() => own.update(1, { teamId: 2 }), "POWERLESS"],
    [() => own.updateAll({ views: 0 }), 1],
    [() => own.destroy(2), "NOT_FOUND"],
  ];
  for (const [write, expected] of writes) expect(await outcome(write)).toEqual(expected);
  expect(requests).toBe(writes.length);

  expect(await own.update(1, { title: "a", views: 5 })).toMatchObject({ views: 5 });
  await expect(own.update(1, { title: "b" })).rejects.toMatchObject({ field: "title" });
  await expect(own.include("team", { insecure: "a test" }).update(1, { views: 6 })).rejects.toThrow(
    /needs a transaction/,
  );

  const checked = definePower(
    () => ({ teams: () => Team.where({ ownerId: 1 }), updatableNotes: () => Note.where({ id: 9 }) }),
    { checkReferences: true },
  )()["updatableNotes!"]();
  await Note.create({ id: 9, teamId: null, title: "b" });
  for (const [teamId, code] of [
    [1, "INVALID"],
    [2, "POWERLESS"],
  ] as const) {
    expect(await outcome(() => checked.update(9, { teamId, title: "a" }))).toBe(code);
    expect(await outcome(() => checked.updateAll({ teamId, title: "a" }))).toBe(code);
  }
  expect(await own.destroy(1)).toMatchObject({ title: "a", views: 5 });
});
