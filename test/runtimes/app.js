// One small application, which each runtime serves over each of its databases.
import { Hono } from "hono";
import { definePower } from "lictor";
import { createGuard } from "lictor/hono";

export const AUTHORS = 250;

const each = (row) => Array.from({ length: AUTHORS }, (_, index) => `(${row(index + 1)})`).join();

/** Each author has one note, and only the last is a draft. */
export function statements(key, json) {
  return [
    `create table users (id ${key}, email text not null unique)`,
    `create table notes (id ${key}, author integer not null references users (id),
      slug text not null unique, state text not null default 'draft', views integer not null default 0, meta ${json})`,
    `insert into users (email) values ${each((id) => `'u${id}'`)}`,
    `insert into notes (author, slug, state) values ${each((id) => `${id}, 'n${id}', '${id < AUTHORS ? "live" : "draft"}'`)}`,
  ];
}

const relations = { writer: { one: "User", from: "author" } };

export function drizzleTables({ table, integer, text, key, json }) {
  const notes = {
    id: key(),
    author: integer().notNull(),
    slug: text().notNull(),
    state: text().notNull().default("draft"),
    views: integer().notNull().default(0),
    meta: json(),
  };
  return {
    User: table("users", { id: key(), email: text().notNull() }),
    Note: { table: table("notes", notes), relations },
    Ghost: table("ghosts", { id: key() }),
  };
}

export const KYSELY_TABLES = {
  User: { table: "users", columns: { id: "integer", email: "text" } },
  Note: {
    table: "notes",
    columns: {
      id: "integer",
      author: "integer",
      slug: "text",
      state: "text",
      views: "integer",
      meta: "json?",
    },
    relations,
  },
  Ghost: { table: "ghosts", columns: { id: "integer" } },
};

export function createApp({ User, Note, Ghost }) {
  const Power = definePower((id) => ({
    users: () => User,
    notes: () => Note.where({ OR: [{ author: id }, { state: "live" }] }),
    creatableNotes: () => Note.where({ author: id }),
    updatableNotes: () => Note.where({ author: id }),
    destroyableNotes: () => Note.where({ author: id }),
    ownNotes: () => Note.where({ writer: { id } }).permit("create", "update", "destroy"),
    creatableLiveNotes: () => Note.where({ state: { not: "draft" } }),
  }));
  const guard = createGuard((c) => Power(Number(c.req.header("x-user"))));
  const app = new Hono();
  app.onError((error, c) => c.json({ ...error, message: error.message }, error.status ?? 500));

  app.get("/current", guard("notes"), async (c) => {
    await new Promise((resolve) => setTimeout(resolve));
    return c.json(await Power.current().$require("notes").count());
  });
  app.get("/observed/:id", guard({ power: "notes", observe: true }), async (c) =>
    c.json(await Note.find(c.req.param("id"))),
  );
  app.post("/search", guard("notes"), async (c) =>
    c.json(
      await Power.current()
        .$require("notes")
        .where(await c.req.json())
        .count(),
    ),
  );
  app.post("/live", guard("notes"), async (c) =>
    c.json(
      await Power.current()
        .$require("creatableLiveNotes")
        .create(await c.req.json()),
    ),
  );
  app.post("/write/:method", guard("notes"), async (c) => {
    const { where, args } = await c.req.json();
    const scope = guard
      .power(c)
      .$require("ownNotes")
      .where(where ?? {});
    return c.json(await scope[c.req.param("method")](...args));
  });
  app.get("/ghosts", guard("notes"), async (c) => c.json(await Ghost.all()));
  const notes = guard.controller(
    { crud: "notes" },
    {
      index: async ({ scope, c }) => c.json(await scope.orderBy("id").include("writer").all()),
      show: async ({ scope, c }) => c.json(await scope.find(c.req.param("id"))),
      create: async ({ scope, c }) => c.json(await scope.create(await c.req.json())),
      update: async ({ scope, c }) => c.json(await scope.update(c.req.param("id"), await c.req.json())),
      destroy: async ({ scope, c }) => c.json(await scope.destroy(c.req.param("id"))),
    },
  );
  return app.route("/notes", notes);
}
