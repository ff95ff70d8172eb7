export interface Account {
  id: number;
  teamId: number;
}

/** One request of each kind. Any power is built inside it. */
export type Reads = Record<string, (account: Account) => PromiseLike<unknown>>;

export const ACCOUNTS: Account[] = [1, 2, 3, 4, 5].map((id) => ({ id, teamId: id }));

/** The docs that have 10,000 remarks each. They are in the first account's team. */
export const BUSY = Array.from({ length: 20 }, (_, index) => 1 + 100 * index);

/** The last row of the page before, for the page in the middle of a team's docs. */
export const MIDDLE = 50_000;

// 100 teams of 1,000 docs, 2,000 users, and 1,000 folder trees five deep.
export const SEED = `
  create table folders (id integer primary key, "parentId" integer, "sharedWith" integer);
  create table docs (
    id integer primary key, "teamId" integer not null, "ownerId" integer not null, title text not null,
    body text not null, state text not null, views integer not null, tags text[] not null, meta jsonb not null,
    "createdAt" timestamptz(3) not null
  );
  create table remarks (id integer primary key, "docId" integer not null, body text not null);
  create table shares (id integer primary key, "docId" integer not null, "userId" integer not null);
  insert into folders
    select id, case when id > 1000 then id - 1000 end, case when id <= 1000 then id % 200 end from generate_series(1, 5000) id;
  insert into docs
    select id, id % 100, id % 2000, 'Doc ' || md5(id::text), repeat(md5(id::text), 8), 'state ' || id / 100 % 4, id % 977,
      array['tag ' || id / 100 % 50], jsonb_build_object('size', jsonb_build_object('pages', id / 100 % 50)),
      timestamptz '2020-01-01Z' + id * interval '1 minute'
    from generate_series(1, 100000) id;
  insert into remarks select id, 1 + 100 * (id % 20), 'Remark ' || id from generate_series(1, 200000) id;
  insert into remarks select 200000 + id, 90001 + id % 10000, 'Remark ' || id from generate_series(1, 50000) id;
  insert into shares select id, 1 + id * 7 % 100000, id % 1999 from generate_series(1, 40000) id;
  create index on folders ("parentId");
  create index on folders ("sharedWith");
  create index on docs ("teamId", "createdAt", id);
  create index on docs ("ownerId");
  create index on remarks ("docId", id);
  create index on shares ("userId");
  create index on shares ("docId");
`;
