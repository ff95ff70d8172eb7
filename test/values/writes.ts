import { definePower, UsageError } from "lictor";
import { describe, expect, it } from "vitest";
import { failureOf, range } from "../conformance/seed.js";
import { untyped } from "../core/models.js";
import type { Database } from "../support/pairs.js";
import { blank, issuesOf, notListed } from "./support.js";

export function assignableValues(db: Database): void {
  it("says nothing about the values of a parent that is out of reach", async () => {
    const { Note, Comment, User } = db.models;
    // Only those who have commented on a note may be named; Bob has on note 2, and Cy has not.
    const Assigned = Comment.assignable({
      author: { values: (comment) => User.where({ comments: { some: { noteId: comment.noteId ?? 0 } } }) },
    });
    const comments = definePower(() => ({
      comments: () => Assigned.where({ note: Note.where({ published: true }) }).permit("create", "update"),
    }))().comments();
    const statusOf = (write) => failureOf(write).then(({ status }) => status);
    for (const authorId of [2, 3]) {
      expect(await statusOf(() => comments.create({ noteId: 2, authorId, body: "x" }))).toBe(403);
      expect(await statusOf(() => comments.update(1, { noteId: 2, authorId }))).toBe(403);
      // Nor does another fault in the data, which would be told only for a value that is allowed.
      expect(await statusOf(() => comments.create({ noteId: 2, authorId }))).toBe(403);
      expect(await statusOf(() => comments.update(1, { noteId: 2, authorId, id: 99 }))).toBe(403);
    }
    expect(await statusOf(() => comments.create({ noteId: 1, authorId: 1, body: "x" }))).toBe(422);
  });

  describe("a list", () => {
    it("binds creates and updates through every scope, even one made earlier", async () => {
      const earlier = db.models.Note.where({ authorId: 1 });
      db.models.Note.assignable({ body: { values: ["x", "z"] } });
      expect(await issuesOf(() => earlier.create({ title: "a", body: "w" }))).toEqual(notListed("body"));
      expect(await issuesOf(() => earlier.update(1, { body: "w" }))).toEqual(notListed("body"));
      expect(await issuesOf(() => earlier.updateAll({ body: "w" }))).toEqual(notListed("body"));
      expect((await earlier.orderBy("id").all()).map((note) => note.body)).toEqual(["x", "y"]);
      expect(await earlier.update(1, { body: "z" })).toMatchObject({ body: "z" });
    });

    it("keeps a stored value valid and listed until it is replaced", async () => {
      const Note = db.models.Note.assignable({ body: { values: ["x", "z"] } });
      const note = await Note.update(2, { title: "New", body: "y" });
      expect(Note.assignableBodies(note)).toEqual(["y", "x", "z"]);
      expect(Note.assignableBodies(note, { includeStored: false })).toEqual(["x", "z"]);
      expect(await issuesOf(() => Note.where({ authorId: 1 }).updateAll({ body: "y" }))).toEqual(
        notListed("body"),
      );
      expect(await Note.update(3, { title: "Blank before", body: null })).toMatchObject({ body: null });
      expect(Note.assignableBodies(await Note.update(2, { body: "z" }))).toEqual(["x", "z"]);
      expect(await issuesOf(() => Note.update(2, { body: "y" }))).toEqual(notListed("body"));
    });

    it("refuses blanks, given or left out, unless they are allowed", async () => {
      const Note = db.models.Note.assignable({
        body: { values: ["x"], allowBlank: (note) => note.title === "Empty" },
      });
      for (const body of [null, "", " ", undefined]) {
        expect(await issuesOf(() => Note.create({ title: "a", body }))).toEqual(blank("body"));
        await Note.create({ title: "Empty", body });
      }
      expect(await Note.count()).toBe(8);
    });

    it("reports with the other issues, in its own words if it has them", async () => {
      const Note = db.models.Note.assignable({
        views: { values: { from: 0, to: 5 }, message: "is too many" },
      });
      expect(await issuesOf(() => Note.create({ views: 6 }))).toEqual([
        { field: "views", message: "is too many" },
        // Kysely does not know which columns an insert needs.
        ...(db.pair.orm === "kysely" ? [] : [{ field: "title", message: "is required" }]),
      ]);
    });

    it("compares as the column does", async () => {
      const day = new Date("2024-05-01T00:00:00Z");
      const Sample = db.models.Sample.assignable({
        price: { values: ["1.5"] },
        big: { values: { from: 1, to: 3 } },
        ratio: { values: { from: 0, to: 1, step: 0.1 } },
        flag: { values: [false] },
        moment: { values: [day] },
      });
      const valid = { price: "1.50", big: 2n, ratio: 0.3, flag: false, moment: new Date(day) };
      const sample = await Sample.create(valid);
      expect([Sample.assignablePrices(sample).length, Sample.assignableBigs(sample)]).toEqual([
        1,
        [1n, 2n, 3n],
      ]);
      const invalid = { price: "1.51", big: 4n, ratio: 0.35, flag: true, moment: new Date(0) };
      expect(await issuesOf(() => Sample.create(invalid))).toEqual(Object.keys(invalid).flatMap(notListed));
    });

    it("takes a subset for a field that holds a list, and lets stored items stay", async () => {
      await db.models.Note.update(1, { tags: ["old", "a"] });
      const Note = db.models.Note.assignable({ tags: { values: ["a", "b"], multiple: true } });
      const note = await Note.update(1, { tags: ["b", "old"] });
      expect([Note.assignableTags(note), Note.humanizedTag(note)]).toEqual([
        ["old", "a", "b"],
        ["B", "Old"],
      ]);
      for (const tags of [["a", "new"], "a", [["a"]], { 0: "a" }])
        expect(await issuesOf(() => Note.update(1, { tags }))).toEqual(notListed("tags"));
      expect(await issuesOf(() => Note.update(1, { tags: [] }))).toEqual(blank("tags"));
    });

    it("never confirms a guess at a hidden value", async () => {
      await db.models.Note.update(1, { tags: ["old"] });
      const Note = db.models.Note.assignable({
        secrecy: { values: ["open"] },
        tags: { values: ["a"], multiple: true },
      });
      const power = definePower(() => ({
        notes: () => Note.permit("update"),
        noteFields: () => Note.fields().can("update"),
      }))();
      const notes = power["notes!"]();
      const guess = { secrecy: "classified", tags: ["old"] };
      const refused = [...notListed("secrecy"), ...notListed("tags")];
      expect(await issuesOf(() => notes.update(1, guess))).toEqual(refused);
      const masked = await notes.find(1);
      for (const note of [masked, power.$restrict(Note, masked, { mode: "explicit" })]) {
        expect(await notes.validateValues(guess, note)).toEqual(refused);
        expect([notes.assignableSecrecies(note), notes.assignableTags(note)]).toEqual([["open"], ["a"]]);
        expect(notes.humanizedSecrecy(note)).toBeUndefined();
      }
    });
  });

  describe("defaults", () => {
    it("fill in only what is not given, each seeing those before it", async () => {
      const Note = db.models.Note.assignable({
        body: { values: ["x", "y"], default: "y", allowBlank: true },
        secrecy: { values: ["x!", "y!"], default: (note) => (note.body ? `${note.body}!` : "x!") },
      });
      expect(await Note.create([{ title: "a" }, { title: "b", body: null }])).toMatchObject([
        { body: "y", secrecy: "y!" },
        { body: null, secrecy: "x!" },
      ]);
    });

    it("of the database are checked too, and seen by other fields' rules", async () => {
      const Note = db.models.Note.assignable({
        state: { values: ["live"] },
        body: { values: (note) => (note.views === 0 ? ["unread"] : ["read", "unread"]), allowBlank: true },
      });
      expect(await issuesOf(() => Note.create({ title: "a" }))).toEqual(notListed("state"));
      expect(await issuesOf(() => Note.create({ title: "a", state: "live", body: "read" }))).toEqual(
        notListed("body"),
      );
      expect(await Note.count()).toBe(4);
    });

    it("of the database pass when they are listed", async () => {
      const Note = db.models.Note.assignable({ state: { values: ["draft"] } });
      expect(await Note.validateValues({ title: "a" })).toEqual([]);
      expect(await Note.create({ title: "a" })).toMatchObject({ state: "draft" });
    });
  });

  describe("a belongs-to relation", () => {
    const lookups = async (work: () => unknown) =>
      (await db.queriesOf(work)).filter((text) => /^select.*from [\w."`]*users/is.test(text)).length;

    it("takes one query, only when the key changes, and blames the foreign key", async () => {
      const Note = db.models.Note.assignable({ author: { values: db.models.User.where({ orgId: 1 }) } });
      for (const authorId of [3, 99])
        expect(await issuesOf(() => Note.update(1, { authorId }))).toEqual(notListed("authorId"));
      expect(await issuesOf(() => Note.create({ title: "a", authorId: 99 }))).toEqual(notListed("authorId"));
      expect(await issuesOf(() => Note.update(1, { authorId: null }))).toEqual(blank("authorId"));
      expect(await lookups(() => Note.update(1, { title: "a", authorId: 1 }))).toBe(0);
      expect(await lookups(() => Note.update(1, { authorId: 2 }))).toBe(1);
      expect(await lookups(() => Note.create({ title: "a", authorId: 2 }))).toBe(1);
    });

    it("takes one query for many rows, each with a scope of its own", async () => {
      const { User } = db.models;
      const Note = db.models.Note.assignable({
        author: { values: (note) => User.where({ orgId: note.orgId ?? 0 }) },
      });
      const rows = range(30).map((index) => ({
        title: "a",
        authorId: (index % 3) + 1,
        orgId: index % 3 < 2 ? 1 : 2,
      }));
      expect(await lookups(() => Note.create(rows))).toBe(1);
      expect(await issuesOf(() => Note.create([...rows, { title: "a", authorId: 3, orgId: 1 }]))).toEqual(
        notListed("authorId"),
      );
      expect(await issuesOf(() => Note.where({ title: "a" }).updateAll({ authorId: 2 }))).toEqual(
        notListed("authorId"),
      );
      expect(await lookups(() => Note.where({ orgId: 1 }).updateAll({ authorId: 2 }))).toBe(1);
      expect(await Note.count()).toBe(34);
    });

    it("takes one query for scopes that are built alike and that only the database can decide", async () => {
      const { User } = db.models;
      const Note = db.models.Note.assignable({
        author: {
          values: (note) => User.where({ name: { startsWith: note.title ?? "" } }),
          default: 3,
          secondaryDefault: 2,
        },
      });
      expect(await lookups(() => Note.create(range(20).map(() => ({ title: "A", authorId: 1 }))))).toBe(1);
      const mixed = [
        { title: "A", authorId: 1 },
        { title: "B", authorId: 1 },
      ];
      expect(await issuesOf(() => Note.create(mixed))).toEqual(notListed("authorId"));
      expect(await Note.create([{ title: "B" }, { title: "C" }])).toMatchObject([
        { authorId: 2 },
        { authorId: 3 },
      ]);
    });

    it("sees the transaction that the write runs in", async () => {
      const { User } = db.models;
      const Note = db.models.Note.assignable({ author: { values: User.where({ orgId: 1 }) } });
      await db.transaction(async (tx) => {
        await User.using(tx).create({ id: 7, name: "Di", orgId: 1 });
        expect(await Note.using(tx).create({ title: "a", authorId: 7 })).toMatchObject({ authorId: 7 });
      });
    });

    it("works with a key of several columns", async () => {
      const { Membership } = db.models;
      await Membership.create([
        { userId: 1, team: "a", role: "lead" },
        { userId: 1, team: "b" },
      ]);
      const Document = db.models.Document.assignable({
        membership: { values: Membership.where({ role: "lead" }) },
      });
      const publicId = "0b7e2a58-5f0c-4c1e-9d0a-3f6d1c2b4a59";
      const document = await Document.create({ publicId, ownerId: 1, team: "a" });
      expect(await issuesOf(() => Document.update(publicId, { team: "b" }))).toEqual(notListed("ownerId"));
      expect(await Document.humanizedMemberships(document)).toEqual([
        { value: { userId: 1, team: "a" }, label: "1, a" },
      ]);
    });

    it("lists records, the stored one first, as far as the power shows them", async () => {
      const { User } = db.models;
      const Note = db.models.Note.assignable({
        author: { values: User.where({ id: { not: 2 } }).orderBy("name", "desc") },
      });
      const note = await Note.find(3);
      expect(await Note.humanizedAuthors(note)).toEqual([
        { value: 2, label: "Bob" },
        { value: 3, label: "Cy" },
        { value: 1, label: "Ann" },
      ]);
      expect(await Note.assignableAuthors(note, { includeStored: false })).toHaveLength(2);
      expect(await Note.humanizedAuthor(note)).toBe("Bob");
      const notes = definePower(() => ({
        notes: () => Note,
        users: () => User.where({ id: { not: 2 } }),
        userFields: () => User.fields().can("view", ["orgId"]),
      }))()["notes!"]();
      expect(await notes.assignableAuthors(note)).toEqual([
        { id: 3, orgId: 2 },
        { id: 1, orgId: 1 },
      ]);
      expect(await notes.humanizedAuthor(note)).toBeUndefined();
    });
  });

  describe("through the power", () => {
    const NEXT = { new: ["draft"], draft: ["live"], live: ["archived"], archived: [] };
    const transitions = () => {
      const Note = db.models.Note.assignable({
        state: { through: "power", default: "live", secondaryDefault: "draft" },
        body: { values: ["x", "y"], through: "power", allowBlank: true },
        author: { through: "power", allowBlank: true },
      });
      const Power = definePower((admin: boolean) => ({
        notes: () => Note.permit("create", "update"),
        assignableNoteStates: (note: { state?: keyof typeof NEXT }) =>
          admin ? ["live"] : NEXT[note.state ?? "new"],
        assignableNoteBodies: () => admin && ["y", "z"],
        assignableNoteAuthors: () => (admin ? db.models.User.where({ orgId: 2 }) : null),
      }));
      return { Note, Power, user: Power(false)["notes!"](), admin: Power(true)["notes!"]() };
    };

    it("follows transitions from the stored record", async () => {
      const { user } = transitions();
      expect(await issuesOf(() => user.update(1, { state: "archived" }))).toEqual(notListed("state"));
      expect(user.assignableStates(await user.update(1, { state: "live" }))).toEqual(["live", "archived"]);
      expect(await issuesOf(() => user.updateAll({ state: "archived" }))).toEqual(notListed("state"));
      expect(await user.update(1, { state: "archived" })).toMatchObject({ state: "archived" });
    });

    it("does not let a new record's value vouch for itself", async () => {
      const Note = db.models.Note.assignable({ state: { through: "power" } });
      const notes = definePower(() => ({
        creatableNotes: () => Note,
        assignableNoteStates: (note: { state?: string }) => [note.state ?? "draft"],
      }))()["creatableNotes!"]();
      expect(await issuesOf(() => notes.create({ title: "a", state: "live" }))).toEqual(notListed("state"));
    });

    it("falls back to the secondary default", async () => {
      const { user, admin } = transitions();
      expect(await user.create({ title: "a" })).toMatchObject({ state: "draft" });
      expect(await admin.create({ title: "a" })).toMatchObject({ state: "live" });
    });

    it("needs a value to be in both layers, and allows nothing when the power is denied", async () => {
      const { user, admin } = transitions();
      expect([admin.assignableBodies(), user.assignableBodies()]).toEqual([["y"], []]);
      for (const body of ["x", "z"])
        expect(await issuesOf(() => admin.update(3, { body }))).toEqual(notListed("body"));
      expect(await issuesOf(() => user.update(3, { body: "y", authorId: 3 }))).toEqual([
        ...notListed("body"),
        ...notListed("authorId"),
      ]);
      expect(await admin.update(3, { body: "y", authorId: 3 })).toMatchObject({ body: "y", authorId: 3 });
    });

    it("binds a bare model to the current power, and without one skips only that layer", async () => {
      const { Note, Power } = transitions();
      const archive = () => Note.update(1, { state: "archived" });
      expect(await issuesOf(() => Power.with(Power(false), archive))).toEqual(notListed("state"));
      await Power.with(Power(false), () => Power.without("a job", archive));
      await Note.update(2, { state: "archived", authorId: 3 });
      expect(await Note.where({ state: "archived" }).count()).toBe(2);
      expect(await issuesOf(() => Note.update(1, { body: "z" }))).toEqual(notListed("body"));
    });

    it("fails for a power that lacks the list", async () => {
      const { Note } = transitions();
      const notes = definePower(() => ({ updatableNotes: () => Note }))()["updatableNotes!"]();
      const write = notes.update(1, { state: "live" });
      await expect(write).rejects.toThrow(UsageError);
      await expect(write).rejects.toThrow('lacks "assignableNoteStates"');
    });
  });

  describe("through a function", () => {
    it("chooses the delegate by the record as it will be, and asks it about the stored one", async () => {
      const asked: unknown[] = [];
      const offering = (...bodies) => ({ assignableNoteBodies: (note) => asked.push(note.title) && bodies });
      const delegates = { calm: offering("x", "soft"), wild: offering("loud") };
      await db.models.Note.update(1, { title: "calm" });
      const Note = db.models.Note.assignable({ body: { through: (note) => delegates[note.title ?? ""] } });
      expect(await issuesOf(() => Note.update(1, { title: "wild", body: "soft" }))).toEqual(
        notListed("body"),
      );
      expect(await Note.update(1, { title: "wild", body: "loud" })).toMatchObject({ body: "loud" });
      expect(asked).toEqual(["calm", "calm"]);
      await expect(Note.update(1, { title: "other", body: "x" })).rejects.toThrow(
        /no object from its through function/,
      );
    });
  });

  describe("a key inside a JSON column", () => {
    const declare = (options = {}) =>
      untyped(db.models.Note).assignable({
        "tags.cover.format": { values: ["cd", "long_play"], ...options },
      });
    const cover = (format, more = {}) => ({ tags: { cover: { format }, ...more } });

    it("is checked when it changes, listed and labelled", async () => {
      await db.models.Note.update(1, cover("tape"));
      const Note = declare({ labels: { cd: "Compact disc" } });
      const note = await Note.update(1, cover("tape", { pages: 2 }));
      expect(Note.assignableTagsCoverFormats(note)).toEqual(["tape", "cd", "long_play"]);
      expect(Note.humanizedTagsCoverFormats().map(({ label }) => label)).toEqual([
        "Compact disc",
        "Long play",
      ]);
      expect(Note.humanizedTagsCoverFormat(note)).toBe("Tape");
      for (const format of ["dvd", ["cd"], { not: "" }, 0])
        expect(await issuesOf(() => Note.update(1, cover(format)))).toEqual(notListed("tags.cover.format"));
      for (const data of [{ tags: {} }, { tags: null }, cover("")])
        expect(await issuesOf(() => Note.update(1, data))).toEqual(blank("tags.cover.format"));
      expect(await issuesOf(() => Note.create({ title: "a" }))).toEqual(blank("tags.cover.format"));
      expect(await Note.update(1, cover("cd"))).toMatchObject(cover("cd"));
    });

    it("cannot be slipped in as text, even where it may be blank", async () => {
      const Note = declare({ allowBlank: true });
      // There the text is stored parsed, as it would load.
      const isParsed = db.pair.orm === "drizzle" && db.pair.dialect === "postgres";
      for (const [tags, message] of [
        [
          JSON.stringify(cover("dvd").tags),
          isParsed ? "is not one of the allowed values" : "must be inside an object",
        ],
        [{ cover: [{ format: "dvd" }] }, "must be inside an object"],
      ])
        expect(await issuesOf(() => Note.update(1, { tags }))).toEqual([
          { field: "tags.cover.format", message },
        ]);
    });

    it("gets its default beside the other keys, and cannot vouch for itself", async () => {
      const Note = declare({
        default: "cd",
        values: (note) => ["cd", note.tags?.cover?.format ?? "cd"],
      }).assignable({
        "tags.moods": { values: ["calm", "wild"], multiple: true, default: ["calm"] },
      });
      const given = { title: "a", tags: { cover: { colour: "red" } } };
      expect((await Note.create(given)).tags).toEqual({
        cover: { colour: "red", format: "cd" },
        moods: ["calm"],
      });
      expect(given.tags).toEqual({ cover: { colour: "red" } });
      expect((await Note.create({ title: "b" })).tags).toEqual({ cover: { format: "cd" }, moods: ["calm"] });
      expect(await issuesOf(() => Note.create({ title: "c", ...cover("dvd", { moods: ["sad"] }) }))).toEqual([
        ...notListed("tags.cover.format"),
        ...notListed("tags.moods"),
      ]);
    });

    it("never confirms a guess at a hidden one", async () => {
      await db.models.Note.update(1, cover("tape"));
      const Note = declare();
      const power = definePower(() => ({
        notes: () => Note.permit("update"),
        noteFields: () => Note.fields().can("update"),
      }))();
      const notes = untyped(power.notes());
      expect(await issuesOf(() => notes.update(1, cover("tape")))).toEqual(notListed("tags.cover.format"));
      expect(notes.assignableTagsCoverFormats(await notes.find(1))).toEqual(["cd", "long_play"]);
      expect(notes.humanizedTagsCoverFormat(await notes.find(1))).toBeUndefined();
    });

    it.each([
      ["title.format", "not a JSON column"],
      ["tags.__proto__", "not the name of a key"],
      ["tags.", "not the name of a key"],
      ["nothing.format", "not a column"],
    ])("cannot be %s", (name, problem) => {
      expect(() => untyped(db.models.Note).assignable({ [name]: { values: ["a"] } })).toThrow(problem);
    });
  });

  it("labels a bare value, as far as the power shows a related record", async () => {
    const { User } = db.models;
    const Note = untyped(db.models.Note).assignable({
      body: { values: ["hard_rock", "pop"], labels: { pop: "Pop music" } },
      tags: { values: ["a"], multiple: true },
      author: { values: User },
    });
    expect(["pop", "no_longer", null].map((value) => Note.humanizedBody(value))).toEqual([
      "Pop music",
      "No longer",
      undefined,
    ]);
    expect(Note.humanizedBody("pop", { translate: (key) => `${key}!` })).toBe(
      "assignableValues.Note.body.pop!",
    );
    expect([Note.humanizedTag("a"), Note.humanizedTag(["a", "b"])]).toEqual(["A", ["A", "B"]]);
    const notes = untyped(
      definePower(() => ({ notes: () => Note, users: () => User.where({ id: 1 }) }))().notes(),
    );
    expect([await notes.humanizedAuthor(1), await notes.humanizedAuthor(2)]).toEqual([
      (await User.find(1)).name,
      undefined,
    ]);
  });

  it("shows a new restricted record its defaults, without taking them for the user's choice", async () => {
    const Note = untyped(db.models.Note).assignable({
      state: { through: "power", default: "live", secondaryDefault: "draft" },
      body: { values: ["A", "B"], default: (note) => note.title.toUpperCase() },
      "tags.format": { values: ["cd", "lp"], default: "cd" },
    });
    const power = untyped(
      definePower(() => ({
        notes: () => Note,
        creatableNotes: () => Note.where({ state: { in: ["draft", "archived"] } }),
        assignableNoteStates: () => ["draft"],
        noteFields: () => Note.fields().can("view").can("create", ["title", "tags"]),
      }))(),
    );
    const note = power.$restrict(Note, {});
    expect([note.state, note.body, note.$creatable(), note.$changed()]).toEqual([
      "draft",
      undefined,
      true,
      false,
    ]);
    note.title = "b";
    expect(note.$attributes()).toMatchObject({ state: "draft", body: "B", tags: { format: "cd" } });
    note.tags.format = "lp";
    await note.$save();
    expect(await Note.find(note.id)).toMatchObject({ state: "draft", body: "B", tags: { format: "lp" } });
  });

  it("checks values without writing", async () => {
    const Note = db.models.Note.assignable({
      body: { values: ["x"] },
      author: { values: db.models.User.where({ orgId: 1 }), default: 1 },
    });
    const note = await Note.find(2);
    const statements = await db.queriesOf(async () => {
      expect(await Note.validateValues({ body: "x" })).toEqual([]);
      expect(await Note.validateValues({ authorId: 3 })).toEqual([
        ...blank("body"),
        ...notListed("authorId"),
      ]);
      expect(await Note.validateValues({ body: "y", authorId: 3 }, note)).toEqual(notListed("authorId"));
      expect(await Note.validateValues({ colour: 1 } as never)).toMatchObject([{ field: "colour" }]);
    });
    expect(statements.filter((text) => !/^select/i.test(text))).toEqual([]);
  });
}
