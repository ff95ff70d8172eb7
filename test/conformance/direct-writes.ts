import { definePower } from "lictor";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { untyped } from "../core/models.js";
import type { Database } from "../support/pairs.js";
import { forgetDeclarations } from "../values/support.js";
import { outcome, powerOf, range } from "./seed.js";

/** A write whose rules need no stored row sends as few statements as its ORM and database allow. */
export function directWrites(db: Database): void {
  const { orm, dialect } = db.pair;
  const canReturn = orm !== "prisma" && dialect !== "mysql";
  let User, Note, Comment;
  beforeEach(() => void ({ User, Note, Comment } = untyped(db.models)));
  afterEach(() => forgetDeclarations(db.models));

  const notesUnder = (rule, more = {}) =>
    powerOf({ notes: () => Note.where(rule).permit("create", "update", "destroy"), ...more }).notes();
  const policy = () => ({
    noteFields: () =>
      Note.fields()
        .can("view")
        .cannot("view", ["secrecy"], { when: { published: true } })
        .can(["create", "update"], ["id", "authorId", "title", "views", "state"])
        .can("update", ["body"], { when: { published: false } }),
  });

  it.each([
    ["its own columns", { authorId: 1 }],
    ["a relation", { author: { orgId: 1 } }],
    ["a relation that leads back", { author: { notes: { some: { published: true } } } }],
  ])("under a rule on %s, with a field policy and a list of values", async (kind, rule) => {
    Note.assignable({ state: { values: ["draft", "live"], default: "draft" } });
    const notes = notesUnder(rule, policy());
    const writes = {
      create: () => notes.create({ id: 9, title: "new", authorId: 1 }),
      update: () => notes.update(2, { id: 2, title: "x", body: "z", state: "live" }),
      increment: () => notes.increment(2, { views: 1 }),
      updateAll: () => notes.updateAll({ title: "y" }),
      destroy: () => notes.destroy(9),
      destroyAll: () => notes.where({ id: 9 }).destroyAll(),
    };
    const counts = {};
    for (const [name, write] of Object.entries(writes)) counts[name] = (await db.queriesOf(write)).length;
    const each = canReturn ? 1 : 2;
    const asksFirst = kind.endsWith("back") && !(canReturn && dialect === "postgres");
    expect(counts).toEqual({
      create: asksFirst ? 3 : each,
      update: each,
      increment: each,
      updateAll: each,
      destroy: dialect === "mysql" ? 2 : 1,
      destroyAll: 1,
    });
  });

  it.runIf(canReturn)("with its references checked", async () => {
    const definitions = {
      notes: () => Note.where({ published: true }),
      comments: () => Comment.permit("create", "update"),
    };
    const comments = untyped(definePower)(() => definitions, { checkReferences: true })().comments();
    const both = async () => [
      await comments.create({ noteId: 1, body: "x" }),
      await comments.update(1, { noteId: 3 }),
    ];
    expect(await db.queriesOf(both)).toHaveLength(2);
  });

  it("a bulk write brings back no rows", async () => {
    await Note.create(range(50, 10).map((id) => ({ id, title: "t", authorId: 1 })));
    const notes = notesUnder({ author: { orgId: 1 } });
    const statements = await db.queriesOf(async () => {
      expect([await notes.updateAll({ views: 1 }), await notes.where({ title: "t" }).destroyAll()]).toEqual([
        53, 50,
      ]);
    });
    const givesRows = (statement) =>
      !/count\(\*\)|^select 1 as one where/i.test(statement) && /^select|returning/i.test(statement);
    expect(statements.filter(givesRows)).toEqual([]);
  });

  it("a rule that needs the stored row loads only what it reads", async () => {
    const notes = notesUnder({ authorId: 1 }, policy());
    const [locking] = await db.queriesOf(() => notes.update(2, { title: "x", published: false }));
    expect(locking!.split(/ from /i)[0]).toMatch(/^select.*published/i);
    expect(locking).not.toMatch(/tags|secrecy/);
  });

  it("tests each row of many by itself", async () => {
    const notes = notesUnder({ OR: [{ author: { orgId: 1 } }, { published: true }] });
    for (const authors of [
      [1, 3],
      [3, 1],
    ])
      expect(await outcome(() => notes.create(authors.map((authorId) => ({ title: "x", authorId }))))).toBe(
        "POWERLESS",
      );
    await Note.update(4, { published: true });
    expect(await outcome(() => notes.updateAll({ published: false }))).toBe("POWERLESS");
    expect(await Note.where({ published: true }).count()).toBe(3);
  });

  it("a bulk write ends the verdicts on the rows that it may have reached", async () => {
    const power = powerOf({ notes: () => Note.where({ author: { orgId: 1 } }) });
    const [one, , three] = await power.$preload("notes", await Note.orderBy("id").all());
    await Note.where({ orgId: 1 }).updateAll({ authorId: 3 });
    expect([await outcome(() => power["note?"](one)), power["note?"](three)]).toEqual(["UNDECIDABLE", true]);
  });

  it.runIf(dialect === "postgres" && canReturn)(
    "a busy table's triggers are looked up once a second",
    async () => {
      const { Sample } = untyped(db.models);
      await Sample.create({ id: 1, whole: 1 });
      const write = () => Sample.where({ whole: 1 }).update(1, { label: "x" });
      vi.useFakeTimers({ toFake: ["performance"] });
      onTestFinished(() => void vi.useRealTimers());
      const looks = (
        await db.queriesOf(async () => {
          for (let count = 0; count < 210; count++) await write();
        })
      ).filter((text) => text.includes("pg_trigger"));
      expect(looks.length).toBeLessThanOrEqual(200);
      // One that changes the row before it is returned needs no lookup.
      await db.sql(
        "create function sooner() returns trigger language plpgsql as $$ begin if new.label = 'y' then new.whole := 2; end if; return new; end $$",
      );
      await db.sql("create trigger sooner before update on samples for each row execute function sooner()");
      onTestFinished(async () => void (await db.sql("drop function sooner cascade")));
      const scope = Sample.where({ whole: 1 });
      expect(await outcome(() => scope.update(1, { label: "y" }))).toBe("POWERLESS");
      // Finding it takes no transaction, which some drivers lack.
      vi.advanceTimersByTime(1000);
      const statements = await db.queriesOf(write);
      expect(statements.map((text) => text.split(" ")[0])).toEqual(["update", "update"]);
      await db.sql(
        "create function later() returns trigger language plpgsql as $$ begin update samples set whole = 2; return new; end $$",
      );
      await db.sql(
        "create trigger later after update of label on samples for each row execute function later()",
      );
      onTestFinished(async () => void (await db.sql("drop function later cascade")));
      vi.advanceTimersByTime(1000);
      expect([await outcome(write), (await Sample.find(1)).whole]).toEqual(["POWERLESS", 1]);
    },
  );

  it.runIf(canReturn)(
    "a trigger that writes elsewhere and drops the row is undone with the write",
    async () => {
      const { Tag } = untyped(db.models);
      await Tag.create({ slug: "a", weight: 1 });
      const events = ["insert", "update", "delete"];
      const elsewhere = "update notes set views = 9";
      if (dialect === "postgres")
        await db.sql(
          `create function divert() returns trigger language plpgsql as $$ begin ${elsewhere}; return(null); end $$`,
        );
      const body =
        dialect === "postgres"
          ? "execute function divert()"
          : `begin ${elsewhere}; select raise(ignore); end`;
      for (const event of events)
        await db.sql(`create trigger divert_${event} before ${event} on tags for each row ${body}`);
      onTestFinished(async () => {
        for (const event of events)
          await db.sql(`drop trigger divert_${event}${dialect === "postgres" ? " on tags" : ""}`);
      });
      for (const tags of [Tag, Tag.where({ weight: 1 })]) {
        const writes = [
          () => tags.create({ slug: "b" }),
          () => tags.update("a", { declared: "x" }),
          () => tags.destroy("a"),
        ];
        for (const write of writes)
          await expect(write()).rejects.toMatchObject({ status: expect.toBeOneOf([403, 404]) });
      }
      expect(await Note.where({ views: 9 }).count()).toBe(0);
    },
  );

  // On a table that no count above is about, as an adapter remembers which have triggers.
  describe.each(dialect === "postgres" ? ["before", "after"] : [dialect === "mysql" ? "before" : "after"])(
    "a trigger, added later, that moves the row %s it is written",
    (when) => {
      const events = ["insert", "update"];
      const change =
        when === "before"
          ? dialect === "mysql"
            ? "set new.org_id = 2"
            : "new.org_id := 2"
          : "update users set org_id = 2, name = 'moved' where id = new.id";
      const body =
        dialect === "sqlite"
          ? `when new.name = 'go' begin ${change}; end`
          : `if new.name = 'go' then ${change}; end if`;

      it("refuses the write", async () => {
        const scopes = [{ orgId: 1 }, { OR: [{ orgId: 1 }, { notes: { some: { title: "none" } } }] }].map(
          (rule) => powerOf({ users: () => User.where(rule).permit("create", "update") }).users(),
        );
        const writes = (users, name) => [
          () => users.update(1, { name }),
          () => users.updateAll({ name }),
          () => users.create({ name, orgId: 1 }),
        ];
        for (const write of scopes.flatMap((users) => writes(users, "stay"))) await write();
        if (dialect === "postgres")
          await db.sql(
            `create or replace function move() returns trigger language plpgsql as $$ begin ${body}; return new; end $$`,
          );
        for (const event of events)
          await db.sql(
            `create trigger on_${event} ${when} ${event} on users for each row ${dialect === "postgres" ? "execute function move()" : body}`,
          );
        try {
          const before = await User.orderBy("id").all();
          for (const users of [...scopes.toReversed(), ...scopes])
            for (const write of writes(users, "go")) expect(await outcome(write)).toBe("POWERLESS");
          expect(await User.orderBy("id").all()).toEqual(before);
          expect(await scopes[1].update(1, { name: "fine" })).toMatchObject({ name: "fine", orgId: 1 });
        } finally {
          for (const event of events)
            await db.sql(`drop trigger on_${event}${dialect === "postgres" ? " on users" : ""}`);
        }
      });
    },
  );
}
