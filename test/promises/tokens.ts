import { describe, expect, it } from "vitest";
import { outcome, powerOf } from "../conformance/seed.js";
import { untyped } from "../core/models.js";
import { anns, tokenOf } from "./support.js";

class Search {
  readonly #muted;
  constructor(comments) {
    this.#muted = comments;
  }
  get muted() {
    return this.#muted;
  }
}

export function tokens(db): void {
  describe("that keeps back a power which a filter needs", () => {
    const named = ["notes", "comments", "destroyableNotes", "without"];
    const byBob = (power) => power.comments().where({ author: { name: "Bob" } });
    const ways = {
      "a scope under none": (power) => ({ comments: { none: byBob(power) } }),
      "a scope under NOT": (power) => ({ NOT: { comments: { some: byBob(power) } } }),
      "a scope that was narrowed again": (power) => ({
        comments: { none: byBob(power).where({ id: { gt: 0 } }) },
      }),
      "a bare scope around it": (power) => db.models.Note.where({ comments: { none: byBob(power) } }),
      "a bare scope around the denied power": (power) => ({
        comments: { none: db.models.Comment.where({ author: power.users() }) },
      }),
      "a bare scope that negates the denied power": (power) =>
        db.models.Note.where({ NOT: { author: power.users() } }),
      "a named scope": (power) => ({ comments: { none: power.comments().byBob(power) } }),
    };
    const definitions = () => {
      const { Note, Comment } = db.models;
      const extended = Comment.extend({
        byBob: (_given, power) => Comment.where({ author: power.users()?.where({ name: "Bob" }) ?? null }),
      });
      const without = (comments) =>
        Note.where({ authorId: 1, comments: { none: comments } }).permit("destroy");
      return anns({ ...db.models, Comment: extended }, { without });
    };

    it.each(Object.keys(ways))("cannot destroy more than its user through %s", async (way) => {
      const destroy = (power) => outcome(() => power.destroyableNotes().where(ways[way](power)).destroyAll());
      expect(await destroy(powerOf(definitions()))).toBe(0);
      expect(await destroy(tokenOf(definitions(), ...named))).toBe("POWERLESS");
      expect(await db.models.Note.count()).toBe(4);
    });

    it("cannot do so through a definition's context", async () => {
      const destroy = (power) => outcome(() => power.without(byBob(power)).destroyAll());
      expect(await destroy(powerOf(definitions()))).toBe(0);
      expect(await destroy(tokenOf(definitions(), ...named))).toBe("POWERLESS");
    });

    it("cannot do so by handing a definition the denied power itself", async () => {
      const { Note } = db.models;
      const unless = (filter) => Note.where({ authorId: 1, ...filter }).permit("destroy");
      let asked;
      const all = {
        ...definitions(),
        unless,
        found: ({ muted }) => unless({ comments: { none: muted } }),
        asking: () => unless({ comments: { none: asked.comments() } }),
      };
      const ways = [
        (power) => power.without(power.comments()),
        (power) => power.without(power["comments?"]() && power.comments()),
        (power) => power.unless({ AND: [{ NOT: { comments: { some: power.comments() } } }] }),
        (power) => (asked = power).asking(),
        (power) => power.found(new Search(power.comments())),
      ];
      for (const way of ways) {
        expect(await way(powerOf(all)).destroyAll()).toBe(0);
        const token = tokenOf(all, "notes", "without", "unless", "asking", "found");
        expect(await outcome(() => way(token).destroyAll())).toBe("POWERLESS");
      }
    });

    it("cannot do so where another power object or a remembered answer gets the denial", async () => {
      const all = definitions();
      const inner = powerOf({ unless: ({ muted }) => all.without(muted) });
      const outer = {
        ...all,
        unless: ({ muted }) => all.without(muted ?? null),
        calling: (muted) => all.without(muted()),
        delegating: (options) => db.models.Note.where(inner.unless(options)),
      };
      const ways = [
        (make) => {
          const power = make();
          power["without?"](null);
          return power.without(power.comments());
        },
        (make) => make().without(make().comments()),
        (make) => make().unless({ muted: make().comments() }),
        (make) => make().unless({ muted: make().comments()?.where({}) }),
        (make) => make().unless(new Search(make().comments())),
        (make) => {
          const muted = make().comments();
          return make().calling(() => muted);
        },
        (make) => {
          const power = make();
          return power.delegating({ muted: power.comments() });
        },
      ];
      const count = async (make) => {
        const outcomes: unknown[] = [];
        for (const way of ways) outcomes.push(await outcome(() => way(make).count()));
        return outcomes;
      };
      expect(await count(() => powerOf(outer))).toEqual(ways.map(() => 0));
      expect(await count(() => tokenOf(outer, "without", "unless", "calling", "delegating"))).toEqual(
        ways.map(() => "POWERLESS"),
      );
    });

    it("loads no more than its user where a definition includes through such a scope", async () => {
      const { Note, Comment } = db.models;
      const all = anns(db.models, {
        threads: (muted) => Note.include("comments", { through: Comment.where({ NOT: { author: muted } }) }),
      });
      const load = (power) => outcome(async () => (await power.threads(power.users()).find(1)).comments);
      expect(await load(powerOf(all))).toEqual([]);
      expect(await load(tokenOf(all, "threads", "comments"))).toBe("POWERLESS");
    });

    it("shows no field that a policy hides by a power which it denies", async () => {
      const { Note } = db.models;
      let asked;
      const hiding = (when) =>
        anns(db.models, {
          noteFields: () => Note.fields().can("view").cannot("view", ["secrecy"], { when: when() }),
        });
      const read = (power) => outcome(async () => (await (asked = power).notes().find(1)).secrecy);
      for (const all of [hiding(() => asked.updatableNotes()), hiding(() => ({ author: asked.users() }))]) {
        expect(await read(powerOf(all))).toBeUndefined();
        expect(await read(tokenOf(all, "notes"))).toBe("POWERLESS");
      }
    });

    it("is refused where a definition closes over a scope that the denial made smaller", async () => {
      const { Note, Comment } = db.models;
      let kept;
      const hiding = anns(db.models, {
        noteFields: () => Note.fields().can("view").cannot("view", ["secrecy"], { when: kept }),
      });
      const listing = anns(db.models, { comments: () => Comment.where({ note: kept }) });
      const keeping = (power) => {
        kept = Note.where({ author: power.users() });
        return power.notes();
      };
      const answers = async (make) => [
        await outcome(async () => (await keeping(make(hiding)).find(1)).secrecy),
        await outcome(() =>
          keeping(make(listing))
            .where({ id: 1, comments: { none: {} } })
            .count(),
        ),
      ];
      expect(await answers(powerOf)).toEqual([undefined, 0]);
      expect(await answers((all) => tokenOf(all, "notes", "comments"))).toEqual(["POWERLESS", "POWERLESS"]);
    });

    it("may assign no value that a list excludes by a power which it denies", async () => {
      let asked;
      const values = () => db.models.Note.where({ comments: { none: asked.comments() } });
      const Comment = db.models.Comment.assignable({ note: { values } });
      const all = anns(db.models, { updatableComments: () => Comment });
      const move = (power) => outcome(() => (asked = power).updatableComments().update(4, { noteId: 1 }));
      expect(await move(powerOf(all))).toBe("INVALID");
      expect(await move(tokenOf(all, "notes", "updatableComments"))).toBe("POWERLESS");
    });

    it("cannot do so through a related model's power that the denial made smaller", async () => {
      let asked;
      const all = anns(db.models, { comments: () => db.models.Comment.where({ author: asked.users() }) });
      const count = (power) =>
        outcome(() =>
          (asked = power)
            .destroyableNotes()
            .where({ comments: { none: {} } })
            .count(),
        );
      expect(await count(powerOf(all))).toBe(0);
      expect(await count(tokenOf(all, "comments", "destroyableNotes"))).toBe("POWERLESS");
    });

    it("is refused wherever a definition asks the power object for what it denies", async () => {
      const { Note } = db.models;
      let asked;
      const all = anns(db.models, {
        suspended: () => true,
        "locked?": (_note) => true,
        editor: () => !asked["suspended?"](),
        "editable?": (note) => !asked["locked?"](note),
        muted: () => asked.users() && db.models.User.where(asked.users()),
        unmuted(this: { muted(): unknown }) {
          return untyped(Note).where({ authorId: 1, NOT: { author: this.muted() } });
        },
        noteFields: () =>
          Note.fields()
            .can("view", ["title"], { when: { id: 2 } })
            .can("view", ["title"], { when: asked.updatableNotes() }),
      });
      const ways = [
        (power) => power["editor?"](),
        (power) => power["editable?"]({ id: 1 }),
        (power) => power.unmuted().exists(),
        (power) =>
          power
            .notes()
            .where({ id: 1, title: { not: "One" } })
            .exists(),
      ];
      const answers = async (power) => {
        const found: unknown[] = [];
        for (const way of ways) found.push(await outcome(() => way((asked = power))));
        return found;
      };
      expect(await answers(powerOf(all))).toEqual(ways.map(() => false));
      expect(await answers(tokenOf(all, "editor", "editable?", "unmuted", "notes"))).toEqual(
        ways.map(() => "POWERLESS"),
      );
    });

    it("may still use a definition that negates another one's denial", async () => {
      const all = {
        blocked: () => null,
        notes(this: { blocked(): null }) {
          return untyped(db.models.Note).where({ NOT: { author: this.blocked() } });
        },
        filed(this: { notes(): unknown }, _folder) {
          return this.notes();
        },
      };
      const token = tokenOf(all, "notes", "filed");
      expect([await token.filed(null).count(), await token.notes().count()]).toEqual([4, 4]);
    });

    it("answers a definition with context alike before and after it has denied something", async () => {
      const token = tokenOf(
        { users: () => db.models.User, titled: (_title) => db.models.Note.where({ NOT: { author: null } }) },
        "titled",
      );
      expect(await token.titled("a").count()).toBe(4);
      expect(token.users()).toBeNull();
      expect(await token.titled({ titles: ["b"], since: new Date(0) }).count()).toBe(4);
    });

    it("does not take a record's empty or false column for a denial", async () => {
      const { Note, Comment } = db.models;
      const near = (blocked) => (_record) => Note.where({ NOT: { author: blocked } });
      const token = tokenOf(
        { nulled: near(null), falsed: near(false), blocked: () => Note },
        "nulled",
        "falsed",
      );
      const note = { ...(await Note.find(1)), body: null, published: false };
      for (const record of [note, { ...(await Comment.find(4)), noteId: null, note }])
        expect([await token.nulled(record).count(), await token.falsed(record).count()]).toEqual([4, 4]);
      expect(await outcome(() => token.nulled({ ...note, muted: token.blocked() }).count())).toBe(
        "POWERLESS",
      );
    });

    it("cannot do so through an association", async () => {
      const User = db.models.User.association("comments");
      const destroy = (power) =>
        outcome(() =>
          power
            .destroyableNotes()
            .where({ comments: { none: power.users().comments({ id: 2 }) } })
            .destroyAll(),
        );
      const all = anns({ ...db.models, User });
      expect(await destroy(powerOf(all))).toBe(0);
      expect(await destroy(tokenOf(all, "users", "destroyableNotes"))).toBe("POWERLESS");
    });

    it("may still use such a scope where it matches less", async () => {
      const power = tokenOf(definitions(), ...named);
      for (const comments of [{ some: byBob(power) }, { some: {}, every: byBob(power) }])
        expect(await power.destroyableNotes().where({ comments }).destroyAll()).toBe(0);
    });
  });

  it("picks from a body what its user would", () => {
    const { Note } = db.models;
    const all = anns(db.models, { noteFields: () => Note.fields().can("create") });
    for (const power of [powerOf(all), tokenOf(all)])
      expect(power.$pick(Note, "create", { title: "t", authorId: 2 })).toEqual({ title: "t" });
  });

  describe("that may write and not read", () => {
    const writes = ["creatableNotes", "updatableNotes", "destroyableNotes"];

    it("gets back the key and what it sent", async () => {
      const power = tokenOf(anns(db.models), ...writes);
      expect(await power.updatableNotes().update(1, {})).toEqual({ id: 1 });
      expect(await power.updatableNotes().update(1, { title: "New" })).toEqual({ id: 1, title: "New" });
      await db.models.Comment.destroyAll();
      expect(await power.destroyableNotes().destroy(2)).toEqual({ id: 2 });
    });

    it("does so with no field policy too, and through an include", async () => {
      const { Note, User } = db.models;
      const definitions = {
        notes: () => Note,
        users: () => User,
        creatableNotes: () => Note.where({ authorId: 1 }),
      };
      const notes = tokenOf(definitions, "creatableNotes", "users").creatableNotes().include("author");
      expect(await notes.create({ id: 9, title: "New" })).toEqual({ id: 9, title: "New", author: null });
    });

    it("gets the whole row once it may read", async () => {
      const power = tokenOf(anns(db.models), "notes", ...writes);
      expect(await power.updatableNotes().update(1, {})).toMatchObject({ body: "x" });
    });

    it("reaches no further through an association of a row that it got back", async () => {
      const Comment = db.models.Comment.association("note");
      const where = ({ authorId }) => ({ authorId: { not: authorId ?? 0 } });
      const Note = db.models.Note.association("comments", { where }).association(
        "comments",
        { as: "thread" },
        { others: ({ target, owner }) => target.where(where({ ...owner })) },
      );
      const all = {
        notes: () => Note,
        updatableNotes: () => Note,
        comments: () => Comment,
        updatableComments: () => Comment,
      };
      const elsewhere = async (power) => {
        const comments = power.updatableComments();
        const note = comments.note(await comments.update(1, { body: "e" }));
        return comments.where({ NOT: { note } }).count();
      };
      const replies = async (power) => {
        const notes = power.updatableNotes();
        return notes.comments(await notes.update(1, { title: "t" })).count();
      };
      const others = async (power) => {
        const notes = power.updatableNotes();
        return notes
          .thread(await notes.update(1, { title: "t" }))
          .others()
          .count();
      };
      await Comment.update(1, { authorId: 1 });
      expect(await others(powerOf(all))).toBe(1);
      expect(await outcome(() => others(tokenOf(all, "comments", "updatableNotes")))).toBe("POWERLESS");
      expect([await elsewhere(powerOf(all)), await replies(powerOf(all))]).toEqual([2, 1]);
      expect(await outcome(() => elsewhere(tokenOf(all, "notes", "updatableComments")))).toBe("POWERLESS");
      expect(await outcome(() => replies(tokenOf(all, "comments", "updatableNotes")))).toBe("POWERLESS");
    });

    it("cannot confirm a stored value by validating it", async () => {
      const { Note } = db.models;
      const refusing = {
        "~standard": { version: 1, vendor: "test", validate: () => ({ issues: [{ message: "is wrong" }] }) },
      };
      const noteFields = () => Note.fields().can(["view", "update"]).validate("update", { title: refusing });
      const power = tokenOf(anns(db.models, { noteFields }), ...writes);
      for (const title of ["Guess", "One"]) {
        const record = power.$restrict(Note, await Note.find(1)).$assign({ title });
        expect(await record.$validate()).toEqual([{ field: "title", message: "is wrong" }]);
        expect(await outcome(() => record.$save())).toBe("INVALID");
      }
    });

    it("sees nothing through a restricted record that it saved", async () => {
      const record = tokenOf(anns(db.models), ...writes).$restrict(
        db.models.Note,
        await db.models.Note.find(1),
      );
      expect({ ...untyped(await record.$update({ title: "New" })) }).toEqual({ id: 1 });
    });
  });
}
