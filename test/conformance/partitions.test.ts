import { drizzle } from "drizzle-orm/node-postgres";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { defineModels } from "lictor/drizzle";
import { Pool } from "pg";
import { expect, it, onTestFinished } from "vitest";
import { SERVERS, startEngine } from "../support/engines.js";
import { outcome } from "./seed.js";

const notes = pgTable("notes", { id: integer().primaryKey(), owner: integer(), title: text() });

it.skipIf(!SERVERS.postgres).each([
  ["before", "new.owner := 2"],
  ["after", "update notes set owner = 2, title = 'moved' where id = new.id"],
])("checks what a trigger on one partition does %s the write", async (when, change) => {
  const engine = await startEngine("postgres");
  const pool = new Pool({ connectionString: engine.url });
  onTestFinished(async () => void (await pool.end().then(engine.drop)));
  await pool.query(`create table notes (id integer primary key, owner integer, title text) partition by range (id);
    create table first_notes partition of notes for values from (0) to (100);
    create function move() returns trigger language plpgsql
      as $$ begin if new.title = 'go' then ${change}; end if; return new; end $$;
    create trigger move ${when} insert or update on first_notes for each row execute function move()`);
  const { Note } = defineModels(drizzle({ client: pool }), { Note: notes });
  const own = Note.where({ owner: 1 });
  await own.create({ id: 1, title: "a" });
  await own.update(1, { title: "b" });

  expect(await outcome(() => own.update(1, { title: "go" }))).toBe("POWERLESS");
  expect(await outcome(() => own.create({ id: 2, title: "go" }))).toBe("POWERLESS");
  expect(await Note.all()).toEqual([{ id: 1, owner: 1, title: "b" }]);
});
