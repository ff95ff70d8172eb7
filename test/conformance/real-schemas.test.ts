/* eslint-disable @typescript-eslint/no-explicit-any -- some of these are inputs that the compiler would refuse */
// What schemas hold that were not written with Lictor in mind.
import { createClient } from "@libsql/client";
import * as orm from "drizzle-orm";
import { drizzle as onLibsql } from "drizzle-orm/libsql";
import * as mysql from "drizzle-orm/mysql-core";
import * as pg from "drizzle-orm/pg-core";
import * as sqlite from "drizzle-orm/sqlite-core";
import { definePower, InvalidError, UsageError } from "lictor";
import { defineModels } from "lictor/drizzle";
import { describe, expect, it } from "vitest";
import { onEveryPair } from "../support/pairs.js";
import { seed } from "./seed.js";

describe.skipIf("defineRelations" in orm)("a Drizzle relation that Lictor cannot follow", () => {
  const pilots = sqlite.sqliteTable("pilots", { id: sqlite.integer().primaryKey() });
  const flights = sqlite.sqliteTable("flights", {
    id: sqlite.integer().primaryKey(),
    captainId: sqlite.integer(),
    mate: sqlite.integer(),
  });

  async function open(ofFlights: (to: any) => object) {
    const client = createClient({ url: ":memory:" });
    await client.executeMultiple(`create table pilots (id integer primary key); insert into pilots values (1), (2);
      create table flights (id integer primary key, captainId, mate); insert into flights values (7, 1, 2)`);
    const schema = {
      pilots,
      flights,
      ofPilots: orm.relations(pilots, ({ many }) => ({ flights: many(flights) })),
      ofFlights: orm.relations(flights, ({ one }): any =>
        ofFlights((column: any, relationName?: string) =>
          one(pilots, { fields: [column], references: [pilots.id], relationName }),
        ),
      ),
    };
    return onLibsql({ client, schema }) as any;
  }
  const twoWays = (to: any) => ({ captain: to(flights.captainId), mate: to(flights.mate) });

  it("is an error only where it is used, and the error says why", async () => {
    const { Pilot, Flight } = defineModels(await open(twoWays), { Pilot: pilots, Flight: flights }) as any;
    expect(await Flight.where({ captain: { id: 1 } }).ids()).toEqual([7]);
    const why = /Pilot.flights cannot be used: no single relation points back/;
    expect(() => Pilot.where({ flights: { none: {} } })).toThrow(why);
    expect(() => Pilot.include("flights")).toThrow(why);
  });

  it("can be declared again, under another name, or left out", async () => {
    const db = await open(twoWays);
    const { Pilot, Flight } = defineModels(db, {
      Pilot: { table: pilots, relations: { flights: { many: "Flight", to: "mate" } } },
      Flight: { table: flights, relations: { second: { one: "Pilot", from: "mate" }, captain: undefined } },
    }) as any;
    expect(await Pilot.where({ flights: { some: {} } }).ids()).toEqual([2]);
    expect(await Flight.where({ mate: 2, second: { id: 2 } }).ids()).toEqual([7]);
    expect(() => Flight.where({ captain: { id: 1 } })).toThrow(/not a column or relation/);
  });

  it("includes one whose columns belong to another table", async () => {
    const elsewhere = sqlite.sqliteTable("crews", { leader: sqlite.integer() });
    const db = await open((to) => ({ captain: to(elsewhere.leader) }));
    const { Flight } = defineModels(db, { Pilot: pilots, Flight: flights }) as any;
    expect(() => Flight.where({ captain: { id: 1 } })).toThrow(/do not pair up/);
  });

  it("does not include one with a single way back that has a name", async () => {
    const db = await open((to) => ({ captain: to(flights.captainId, "commands") }));
    const { Pilot } = defineModels(db, { Pilot: pilots, Flight: flights }) as any;
    expect(await Pilot.where({ flights: { some: {} } }).ids()).toEqual([1]);
  });
});

const CORES = {
  postgres: { table: pg.pgTable, view: pg.pgView, integer: pg.integer },
  sqlite: { table: sqlite.sqliteTable, view: sqlite.sqliteView, integer: sqlite.integer },
  mysql: { table: mysql.mysqlTable, view: mysql.mysqlView, integer: mysql.int },
} as any;

onEveryPair(
  "Drizzle",
  (db) => {
    const { table, view, integer } = CORES[db.pair.dialect];
    const users = table("users", { id: integer().primaryKey() });
    const notes = table("notes", { id: integer().primaryKey(), authorId: integer("author_id") });

    it("makes a read-only model of a view", async () => {
      await db.sql("insert into users (id, name, email) values (1, 'a', 'a'), (2, 'b', 'b')");
      await db.sql("insert into notes (id, title, author_id) values (1, 'a', 1), (2, 'b', 1), (3, 'c', 2)");
      await db.sql(
        "create view tallies as select author_id, count(*) as total from notes group by author_id",
      );
      const tallies = view("tallies").as((query: any) =>
        query.select({ by: notes.authorId, notes: orm.count().as("total") }).from(notes),
      );
      const { User, Tally } = defineModels(
        db.client as any,
        {
          User: { table: users, relations: { tally: { one: "Tally", to: "by" } } },
          Tally: { table: tallies, key: "by" },
        } as never,
      ) as any;

      expect(await Tally.where({ notes: { gt: 1 } }).all()).toEqual([{ by: 1, notes: 2 }]);
      expect(await Tally.whereRaw(orm.eq(tallies.by, 2)).ids()).toEqual([2]);
      expect(
        await User.where({ tally: { notes: 1 } })
          .include("tally")
          .all(),
      ).toEqual([{ id: 2, tally: { by: 2, notes: 1 } }]);
      const power = definePower(() => ({ tallies: () => Tally.where({ by: 1 }) }))() as any;
      expect([power["tally?"]({ by: 1 }), power["tally?"]({ by: 2 })]).toEqual([true, false]);
      for (const write of [Tally.create({ by: 3 }), Tally.update(1, { by: 3 }), Tally.destroyAll()]) {
        await expect(write).rejects.toThrow(/Tally is a view/);
      }
    });

    it("takes no column of a view to be filled", async () => {
      await db.sql("insert into notes (id, title) values (1, 'a')");
      await db.sql("create view owners as select id, author_id from notes");
      const owners = view("owners", { id: integer(), authorId: integer("author_id").notNull() }).existing();
      const { Owner } = defineModels(db.client as any, { Owner: owners } as never) as any;
      expect(await Owner.where({ NOT: { authorId: 1 } }).ids()).toEqual([1]);
      await expect(Owner.destroy(1)).rejects.toThrow(UsageError);
    });

    it.runIf(db.pair.dialect === "postgres")("writes vectors and bits", async () => {
      // Text stands in for pgvector's types, which are sent and loaded as text.
      await db.sql(
        "create table chunks (id serial primary key, whole text, half text, sparse text, bits bit(3))",
      );
      const chunks = pg.pgTable("chunks", {
        id: pg.serial().primaryKey(),
        whole: pg.vector({ dimensions: 16_000 }),
        half: pg.halfvec({ dimensions: 2 }),
        sparse: pg.sparsevec({ dimensions: 5 }),
        bits: pg.bit({ dimensions: 3 }),
      });
      const { Chunk } = defineModels(db.client as any, { Chunk: chunks });
      const data = { whole: Array(16_000).fill(0.5), half: [1, -2], sparse: "{1:1}/5", bits: "101" };
      expect(await Chunk.create(data)).toEqual({ id: 1, ...data });
      await expect(Chunk.update(1, { bits: "1012" })).rejects.toThrow(InvalidError);
    });
  },
  ({ orm, engine }) => orm === "drizzle" && engine !== "pglite",
);

onEveryPair(
  "JSON",
  (db) => {
    it("is stored as JSON, and not as a string that holds it", async () => {
      await seed(db);
      await db.models.Note.update(1, { tags: { list: ["a"] } });
      expect(await db.sql("select tags::jsonb #>> '{list,0}' as tag from notes where id = 1")).toEqual([
        { tag: "a" },
      ]);
    });
  },
  ({ engine }) => engine === "postgres",
);
