// The same tables in each dialect, with the names and types that a generator is likeliest to get wrong.

/** Written with double quotes, and KEY for an integer key that fills itself. */
const COMMON = `
  create table people (id KEY, email varchar(80) not null unique, "first name" text, "a.b" text, "OR" text,
    "it's" text, manager_id integer, foreign key (manager_id) references people (id));
  create table profiles (person_id integer primary key, bio text, foreign key (person_id) references people (id));
  create table "order-items" (id KEY, buyer_id integer not null, seller varchar(80), address_line_1 text,
    price integer not null default 2, doubled integer generated always as (price * 2) stored,
    foreign key (buyer_id) references people (id), foreign key (seller) references people (email));
  create table seats (hall varchar(10) not null, place integer not null, primary key (place, hall));
  create table tickets (code varchar(10) not null unique, hall varchar(10), place integer,
    foreign key (place, hall) references seats (place, hall));
  create table logs (line text);
  create table kysely_migration (name varchar(80) primary key);
  create view managers as select id, email from people where manager_id is null`;

export const SCHEMAS = {
  postgres: `${COMMON.replaceAll("KEY", "serial primary key")};
    create schema "Shop"; create type mood as enum ('calm', 'a "b", c\\'); create domain tiny as smallint;
    create collation loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
    create table "Shop".people (id bigint generated always as identity primary key, mood mood, moods mood[], size tiny,
      grid integer[][], rates numeric[], notes jsonb[], meta jsonb not null, seen timestamptz(0), code char(3),
      host inet, wait interval, nick text collate loose, ref uuid, person_id integer references public.people);
    create table events (id integer, day date, primary key (id, day)) partition by range (day);
    create table events_2030 partition of events for values from ('2030-01-01') to ('2031-01-01');
    create table tags (name text not null, live boolean); create unique index on tags (name) where live;
    create type tone as enum ('low', 'high'); create domain pitch as tone; create domain score as integer;
    create domain flag as boolean;
    create table sounds (id integer primary key, pitch pitch, scores score[], flags flag[], made_by integer references people);
    create table players (id integer primary key, band_id integer);
    create table bands (id integer primary key, leader_id integer unique references players);
    alter table players add foreign key (band_id) references bands`,
  mysql: `${COMMON.replaceAll("KEY", "integer auto_increment primary key").replaceAll('"', "`")};
    create table samples (id bigint unsigned auto_increment primary key, mood enum('calm', 'it''s, \\\\ ok'),
      meta json not null, seen datetime, rate decimal(6, 2), live boolean, raw varbinary(4), mask bit(8));
    create table olds (id integer primary key) engine = MyISAM; create table visits (day date primary key);
    create table old (id integer primary key)`,
  sqlite: `${COMMON.replaceAll("KEY", "integer primary key")};
    create table samples (name text primary key, anything, live boolean, seen datetime default current_timestamp,
      rate numeric, raw blob, person_id references PEOPLE);
    create virtual table search using fts5 (body)`,
};

/** A row that each dialect's own table must take, and give back the same. */
export const SAMPLES = {
  postgres: {
    model: "ShopPerson",
    row: {
      mood: "calm",
      moods: ["calm", 'a "b", c\\'],
      size: 3,
      grid: [[1], [2]],
      notes: [{ a: 1 }],
      meta: { b: [null] },
      seen: new Date("2030-01-02T03:04:05Z"),
      code: "abc",
      host: "10.0.0.1",
      nick: "Ann",
    },
  },
  mysql: {
    model: "Sample",
    row: {
      mood: "it's, \\ ok",
      meta: { b: [null] },
      seen: new Date("2030-01-02T03:04:05Z"),
      rate: "1.50",
      live: 1,
    },
  },
  sqlite: { model: "Sample", row: { name: "a", anything: "b", live: 1, rate: 1.5 } },
};
