import { boolean, integer, pgTable, serial, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { definePower } from "lictor";
import { defineModels } from "lictor/drizzle";
import { afterAll, beforeEach } from "vitest";
import { openPglite } from "../support/pglite.js";

const clients = pgTable("clients", { id: serial().primaryKey(), ownerId: integer().notNull() });
const notes = pgTable("notes", {
  id: serial().primaryKey(),
  authorId: integer().notNull(),
  clientId: integer(),
  title: text().notNull(),
  published: boolean().notNull().default(false),
});

const client = await openPglite();
const models = defineModels(drizzle({ client }), { Note: notes, Client: clients });
export const { Note } = models;

await client.exec(`
  create table clients (id serial primary key, "ownerId" integer not null);
  create table notes (id serial primary key, "authorId" integer not null, "clientId" integer, title text not null,
    published boolean not null default false);
`);
beforeEach(() =>
  client.exec(`
    truncate clients, notes restart identity;
    insert into clients ("ownerId") values (1), (2);
    insert into notes ("authorId", "clientId", title, published)
      values (1, 1, 'mine', false), (2, 1, 'public', true), (2, 2, 'TOP-SECRET', false);
  `),
);
afterAll(() => client.close());

/** User 0 is a guest, and user 9 an admin. */
export const Power = definePower((id: number) => ({
  notes: () => Note.where({ OR: [{ authorId: id }, { published: true }] }),
  creatableNotes: () => id > 0 && Note.where({ authorId: id }),
  updatableNotes: () => id > 0 && Note.where({ authorId: id }),
  destroyableNotes: () => id === 9 && Note,
  searchedNotes: () => Note.where({ title: { contains: "i" } }),
  clients: () => models.Client.where({ ownerId: id }),
  clientNotes: (owner: { id: number }) => Note.where({ clientId: owner.id }),
  dashboard: () => id === 9,
  name: () => `user ${id}`,
}));

/** Who the running code works as. Inside `Power.without`, it throws. */
export function currentName() {
  try {
    Power.has("name");
  } catch {
    return "nobody";
  }
  return Power.current().name();
}

/** For an application with a second factory. */
export const Staff = definePower((id: number) => ({ desk: () => true, name: () => `staff ${id}` }));

/** Like a shared pool: the second job's caller runs both. */
export function pool() {
  const waiting: (() => void)[] = [];
  return (job) =>
    new Promise((resolve) => {
      if (waiting.push(() => resolve(job())) === 2) for (const run of waiting.splice(0)) run();
    });
}

export const bothNames = () => `${currentName()}, ${Staff.current().name()}`;
