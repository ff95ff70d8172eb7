import { expect, it } from "vitest";
import { failureOf, outcome, powerOf } from "../conformance/seed.js";
import { anns } from "./support.js";

/** New notes go into organization 42, which shows only `when`. The user sets and sees `fields`. */
function hidingOrg(Note, fields, when) {
  return {
    notes: () => Note,
    creatableNotes: () => Note.where({ orgId: 42 }),
    noteFields: () => Note.fields().can(["view", "create"], fields).can("view", ["orgId"], { when }),
  };
}

export function newRecords(db): void {
  it.each([true, false])(
    "answers alike for a guess at a hidden value that is dictated as %s",
    async (approved) => {
      const { Comment } = db.models;
      const power = powerOf({
        comments: () => Comment,
        creatableComments: () => Comment.where({ authorId: 1, approved }),
        commentFields: () => Comment.fields().can("view", ["body", "authorId"]).can("create", ["body"]),
      });
      const draft = (data) => power.$restrict(Comment, {}).$assign({ body: "x", ...data });
      expect([draft({ authorId: 1 }).$creatable(), draft({ approved: true }).$creatable()]).toEqual([
        true,
        false,
      ]);
      expect(await outcome(() => draft({ approved: true }).$save())).toBe("POWERLESS");
    },
  );

  it("lets no value that the user may not set unlock a guess", async () => {
    const { Note } = db.models;
    const power = powerOf({
      ...hidingOrg(Note, ["title"], { published: true }),
      "creatableNote?": (note) => note.orgId === 42,
    });
    const answers = async (orgId) => {
      const record = power.$restrict(Note, {}).$assign({ title: "x", published: true, orgId });
      return [
        await outcome(() => power["creatableNote?"](record)),
        (await failureOf(() => record.$save())).message,
      ];
    };
    expect(await answers(41)).toEqual(await answers(42));
  });

  it("nor a value whose rule only the database can decide, in a draft or in the write", async () => {
    const { Note } = db.models;
    const power = powerOf({
      notes: () => Note,
      creatableNotes: () => Note.where({ orgId: 42, authorId: 1 }),
      noteFields: () =>
        Note.fields()
          .can(["view", "create"], ["title", "state"])
          .can("create", ["published"], { when: { author: { admin: true } } })
          .can("create", ["body"], { when: { state: "live" } })
          .can("view", ["orgId"], { when: { published: true } }),
    });
    for (const orgId of [41, 42]) {
      const data = { title: "x", published: true, orgId };
      expect((await failureOf(() => power.creatableNotes().create(data))).field).toBe("published");
      expect(await outcome(() => power.$restrict(Note, {}).$assign(data).$creatable())).toBe("UNDECIDABLE");
    }
    const draft = power.$restrict(Note, {}).$assign({ title: "x", state: "draft", body: "x" });
    expect((await failureOf(() => draft.$validate())).field).toBe("body");
  });

  it("keeps what an association filled in, also where the user cannot see it yet", async () => {
    const { Comment } = db.models;
    const power = powerOf({
      notes: () => db.models.Note.association("comments"),
      comments: () => Comment,
      creatableComments: () => Comment.where({ authorId: 1 }),
      commentFields: () =>
        Comment.fields()
          .can("view", { when: { authorId: 1 } })
          .can("create", ["body", "noteId"]),
    });
    const record = power.$restrict(Comment, await power.notes().comments({ id: 1 }).build());
    await record.$assign({ body: "new" }).$save();
    expect(await Comment.where({ body: "new" }).all()).toMatchObject([{ noteId: 1, authorId: 1 }]);
  });

  it("gives a hand-written check a value that only the write can decide", async () => {
    const { Note } = db.models;
    const power = powerOf({
      notes: () => Note.permit("create"),
      "creatableNote?": (note) => note.body.length < 9,
      noteFields: () =>
        Note.fields()
          .can("view")
          .can("create", ["title"])
          .can("create", ["body"], { when: { published: false } }),
    });
    await power.$restrict(Note, { title: "x", body: "short" }).$save();
    expect(await Note.where({ body: "short" }).count()).toBe(1);
  });

  it("a create answers alike for any filter on a hidden value that is dictated", async () => {
    const { Note } = db.models;
    const power = powerOf({
      creatableNotes: () => Note.where({ orgId: 42 }),
      noteFields: () =>
        Note.fields()
          .can(["view", "create"], ["title", "authorId"])
          .can("create", ["published"], { when: { state: "live" } })
          .can("view", ["orgId"], { when: { published: true } }),
    });
    for (const more of [{}, { published: true }, { authorId: 999 }]) {
      const messages = new Set();
      for (const orgId of [41, 42, { gt: 41 }, { gt: 42 }]) {
        const create = () =>
          power
            .creatableNotes()
            .where({ orgId })
            .create({ title: "x", ...more });
        messages.add((await failureOf(create)).message);
      }
      expect(messages.size).toBe(1);
    }
  });

  it("a create takes a filter on a dictated value that shows on every new row", async () => {
    const { Note } = db.models;
    const power = powerOf({
      creatableNotes: () => Note.where({ orgId: 42 }),
      noteFields: () =>
        Note.fields()
          .can("create", ["title"])
          .can("view", { when: { OR: [{ orgId: 42 }, { published: true }] } }),
    });
    expect((await power.creatableNotes().where({ orgId: 42 }).create({ title: "x" })).orgId).toBe(42);
  });

  it("a create takes a filter that only a view rule leads to a dictated value", async () => {
    const { Note } = db.models;
    const power = powerOf({
      notes: () => Note.where({ orgId: 42 }),
      creatableNotes: () => Note.where({ orgId: 42 }),
      noteFields: () =>
        Note.fields()
          .can(["view", "create"], ["title"])
          .can("view", ["state"], { when: { orgId: 42 } }),
    });
    for (const filter of [{ state: { not: "archived" } }, power.notes()])
      expect((await power.creatableNotes().where(filter).create({ title: "x" })).title).toBe("x");
  });

  it("gets no value from a view rule through an association's filter", async () => {
    const { Comment } = db.models;
    const power = powerOf({
      notes: () => db.models.Note.association("comments"),
      comments: () => Comment,
      creatableComments: () => Comment,
      commentFields: () =>
        Comment.fields()
          .can("create")
          .can("view", ["noteId"])
          .can("view", ["body"], { when: { approved: true } }),
    });
    const filtered = power.notes().comments({ id: 1 }).where({ body: "x" });
    expect(await outcome(() => filtered.create({}))).toBe("POWERLESS");
  });

  it("a create takes a filter without asking the read power", async () => {
    const { Note } = db.models;
    const power = powerOf({
      notes: (orgId) => Note.where({ orgId }),
      creatableNotes: (orgId) => Note.where({ orgId }),
      noteFields: () => Note.fields().can("view").can("create", ["title", "state"]),
    });
    expect((await power.creatableNotes(1).where({ state: "draft" }).create({ title: "x" })).orgId).toBe(1);
  });

  it.each([
    ["orgId", [41, 42]],
    ["state", ["draft", "live"]],
  ])("a create uses up as many ids for a wrong guess at %s as for a right one", async (field, guesses) => {
    const { Note } = db.models;
    const power = powerOf({
      creatableNotes: () => Note.where({ [field]: guesses[1] }),
      noteFields: () =>
        Note.fields()
          .can(["view", "create"], ["title"])
          .can("view", [field], { when: { published: true } }),
    });
    const gaps = [];
    for (const guess of guesses) {
      const { id } = await Note.create({ title: "before" });
      expect(await outcome(() => power.creatableNotes().create({ title: "x", [field]: guess }))).toBe(
        "POWERLESS",
      );
      gaps.push((await Note.create({ title: "after" })).id - id);
    }
    expect(gaps[0]).toBe(gaps[1]);
  });

  it("a create answers no filter on a hidden dictated value through a named scope", async () => {
    const Note = db.models.Note.extend({ search: ({ target }, filter) => target.where(filter) });
    const power = powerOf({
      creatableNotes: () => Note.where({ orgId: 42 }),
      noteFields: () => Note.fields().can("view", ["orgId"], { when: { published: true } }),
    });
    for (const gt of [41, 42])
      expect(await outcome(() => power.creatableNotes().search({ orgId: { gt } }).create({}))).toBe(
        "POWERLESS",
      );
  });

  it("keeps a constant default beside a value that only the database can judge", () => {
    const models = db.modelsOn(db.client);
    const Note = models.Note.assignable({
      state: { values: ["draft"], default: "draft" },
      author: { values: () => models.User.where({ orgId: 1 }) },
    });
    const power = powerOf(hidingOrg(Note, ["title", "authorId"], { state: "draft" }));
    expect(power.$restrict(Note, { title: "x", authorId: 1, orgId: 42 }).$creatable()).toBe(true);
  });

  it("answers no guess that follows from a value which is not assignable", () => {
    const Note = db.modelsOn(db.client).Note.assignable({
      state: { values: ["draft"] },
      published: { values: [true, false], default: (note) => note.state === "archived" },
    });
    const power = powerOf(hidingOrg(Note, ["title", "state"], { published: true }));
    for (const orgId of [41, 42])
      expect(power.$restrict(Note, {}).$assign({ title: "x", state: "archived", orgId }).$creatable()).toBe(
        false,
      );
  });

  it("is not built for one owner and saved under another", async () => {
    const { Comment } = db.models;
    const power = powerOf({
      notes: () => db.models.Note.association("comments"),
      comments: () => Comment,
      creatableComments: () => Comment.where({ noteId: 1, authorId: 1 }),
      commentFields: () =>
        Comment.fields()
          .can("view", { when: { body: "shown" } })
          .can("create", ["body"]),
    });
    const of = (id) => power.notes().comments({ id });
    expect(await outcome(() => of(2).build({ body: "x" }))).toBe("POWERLESS");
    expect((await of(1).create({ body: "shown" })).noteId).toBe(1);
  });

  it.each([
    ["live", "live", [false, true]],
    ["draft", "live", [false, false]],
    ["archived", "archived", [false, false]],
  ])(
    "answers a guess that shows on a %s note, for a %s one, as the write does",
    async (shown, state, answers) => {
      const Note = db
        .modelsOn(db.client)
        .Note.assignable({ state: { values: ["draft", "live"], default: "draft" } });
      const power = powerOf(hidingOrg(Note, ["title", "state"], { state: shown }));
      const drafts = [41, 42].map((orgId) => power.$restrict(Note, {}).$assign({ title: "x", state, orgId }));
      expect(drafts.map((draft) => draft.$creatable())).toEqual(answers);
      const checks = await Promise.all(drafts.map((draft) => outcome(() => power["creatableNote?"](draft))));
      expect(checks.map((answer) => answer === true)).toEqual(answers);
      for (const [at, draft] of drafts.entries())
        expect(
          await draft.$save().then(
            () => true,
            () => false,
          ),
        ).toBe(answers[at]);
    },
  );

  it("shows no field for a value that the user may not set", () => {
    const { Note } = db.models;
    const power = powerOf({
      notes: () => Note.permit("create"),
      noteFields: () =>
        Note.fields()
          .can(["view", "create"], ["title"])
          .can("view", ["secrecy"], { when: { state: "live" } }),
    });
    const record = power.$restrict(Note, { title: "x", secrecy: "classified" }).$assign({ state: "live" });
    expect([{ ...record }, record.$creatable()]).toEqual([{ title: "x" }, false]);
  });

  it("is checked with the values that it shows, whoever may set them", () => {
    const { Note } = db.models;
    const power = powerOf(anns(db.models, { "quietNote?": (note) => !note.published }));
    const record = power.$restrict(Note, { title: "x" }).$assign({ authorId: 2, published: true });
    expect([power["creatableNote?"](record), power["quietNote?"](record)]).toEqual([false, false]);
  });
}
