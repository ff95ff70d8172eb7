import { setTimeout as pause } from "node:timers/promises";
import { defineFacade, definePower, extend, facadeOver, linkFacades, proxyOver, wrapRecord } from "lictor";
import { describe, expect, it } from "vitest";
import { failureOf, outcome, powerOf } from "../conformance/seed.js";
import { untyped } from "../core/models.js";
import { anns, tokenOf } from "./support.js";

const refuse = () => {
  throw new RangeError("no");
};

export function recordsAndCallbacks(db): void {
  describe.each([
    ["hides", ["id", "title", "secrecy"], 3],
    ["does not list", ["id", "title"], 1],
  ])("a facade's record that %s a column", (_how, fields, id) => {
    async function setUp() {
      const { Comment } = db.models;
      const Card = untyped(defineFacade)(db.models.Note, { fields: ["title", "secrecy"] });
      const Note = db.models.Note.association("author").association("comments", {
        beforeAdd: ({ owner }) => owner.secrecy && refuse(),
      });
      const power = powerOf(
        anns(
          { ...db.models, Note },
          {
            creatableComments: () => Comment,
            "openNote?": (note) => !note.secrecy,
            "plainNote?": (note) => !note.isSecret(),
            "changeNote?": (changes, note) => !{ ...note, ...changes }.secrecy,
            "updatableNote?": (note) => !note.secrecy,
            view: (note) => ({ ...note.withUrl(), editable: false }),
            editable(note) {
              return this["changeNote?"]({}, note);
            },
            plain: (note) => !note.isSecret(),
            "selfNote?": (note) => !note.self().secrecy,
            viaSelf: (note) => !note.self().secrecy,
            viaThis: (note) => note.byThis(),
            same: (note) => note,
            card: (note) => untyped(wrapRecord)(Card, note),
            summary: (note) => ({ ...note, loud: note.shout() }),
          },
        ),
      );
      const methods = {
        shout: ({ target }) => target.title.toUpperCase(),
        withUrl: ({ target }) => ({ ...target, url: "/" }),
        self: ({ target }) => target,
        byThis() {
          return this.secrecy;
        },
        isSecret: ({ target }) => Boolean(target.secrecy),
      };
      const Article = untyped(defineFacade)(Note, { fields, methods, delegate: ["find"] });
      return { power, record: await untyped(facadeOver)(Article, power.notes()).find(id) };
    }

    it("is whole to a check, a factory and a callback", async () => {
      const { power, record } = await setUp();
      const Reader = untyped(definePower)((note) => ({ open: () => !note.secrecy }));
      expect([power["openNote?"](record), Reader(record)["open?"]()]).toEqual([false, false]);
      await expect(power.notes().comments(record).create({ body: "x" })).rejects.toThrow(RangeError);
    });

    it.runIf(fields.includes("secrecy"))("also in a factory's copy", async () => {
      const { record } = await setUp();
      const Reader = untyped(definePower)(({ id: _id, ...rest }) => ({
        open: () => !rest.secrecy,
        rest: () => rest,
      }));
      expect([Reader(record)["open?"](), Reader(record).rest()]).toEqual([false, { title: "Three" }]);
    });

    it("and so are its methods", async () => {
      const { power, record } = await setUp();
      expect(power["plainNote?"](record)).toBe(false);
      expect([power["selfNote?"](record), power.viaSelf(record)]).toEqual([false, false]);
      expect({ ...power.view(record) }).toEqual({ ...record.withUrl(), editable: false });
    });

    it("is whole to a check that a definition, an association's method or $mask hands it to", async () => {
      const { power, record } = await setUp();
      const { Note } = db.models;
      const Asking = Note.association("comments", {}, { isOpen: ({ owner }) => power["openNote?"](owner) });
      const answers = [
        power.editable(record),
        Asking.comments(record).isOpen(),
        power["openNote?"](power.$mask(Note, record)),
      ];
      expect(answers).toEqual([false, false, false]);
    });

    it("lets no method take a hidden column for absent in a definition", async () => {
      const { power, record } = await setUp();
      expect(await outcome(() => power.plain(record))).toBe(id === 3 ? "UNDECIDABLE" : false);
      expect(await outcome(() => power.viaThis(record))).toBe(id === 3 ? "UNDECIDABLE" : "classified");
      expect(() => power["comment?"](record)).toThrow("got one of Note");
    });

    it("is whole in a check's copy, and once it is restricted", async () => {
      const { power, record } = await setUp();
      const restricted = power.$restrict(db.models.Note, record);
      expect([power["changeNote?"]({}, record), restricted.$updatable()]).toEqual([false, false]);
      expect({ ...restricted }).toEqual({ ...record });
    });

    it("shows no more for that, and keeps its methods and associations", async () => {
      const { power, record } = await setUp();
      const shown = { id, title: record.title };
      expect({ ...power.summary(record) }).toEqual({ ...shown, loud: record.title.toUpperCase() });
      expect({ ...power.$mask(db.models.Note, record) }).toEqual(shown);
      for (const given of [record, await power.notes().find(3)])
        expect({ ...power.card(given) }).toEqual({ title: given.title });
      expect(() => power.same(record)).toThrow("returns a facade");
      expect(await power.notes().author(record).ids()).toEqual([id === 1 ? 1 : 2]);
    });
  });

  it("a named scope holds a system facade's record to the power", async () => {
    const methods = { rename: ({ target, model }) => model.update(target.id, { title: "x" }) };
    const Article = untyped(defineFacade)(db.models.Note, {
      fields: ["secrecy"],
      methods,
      delegate: ["find"],
    });
    const Note = db.models.Note.extend({ article: () => Article.find(3) });
    const record = await powerOf(anns({ ...db.models, Note }))
      .notes()
      .article();
    expect([{ ...record }, await outcome(() => record.rename())]).toEqual([{}, "POWERLESS"]);
  });

  it("an association's filter reads the columns that a facade does not list", async () => {
    const Note = db.models.Note.association("comments", {
      where: (owner) => ({ id: { not: owner.authorId ?? 0 } }),
    });
    const record = await untyped(defineFacade)(Note, { fields: ["id"], delegate: ["find"] }).find(1);
    expect(await Note.comments(record).ids()).toEqual([2]);
  });

  it("the rows that came with a facade's record are whole to a rule", async () => {
    const power = powerOf(anns(db.models, { "anonymousNote?": (note) => !note.author.email }));
    const Article = untyped(defineFacade)(db.models.Note, { fields: ["id"], delegate: ["find"] });
    const record = await untyped(facadeOver)(
      Article,
      power.notes().include("author").include("comments"),
    ).find(1);
    expect(power["anonymousNote?"](record)).toBe(false);
    const restricted = power.$restrict(db.models.Note, record);
    expect([{ ...restricted }, (await restricted.$related("comments")).length]).toEqual([{ id: 1 }, 2]);
  });

  it("a record that a method gives is lent through this, a generator and a factory's own memory", async () => {
    const methods = {
      owner: ({ target }) => target.author,
      *owners({ target }) {
        yield target.author;
      },
      contact() {
        return this.owner().email ?? "private";
      },
      byline() {
        return this.owner();
      },
      isAnonymous() {
        return !this.owner().email;
      },
    };
    const { Article } = untyped(linkFacades)({
      Article: untyped(defineFacade)(db.models.Note, { methods, delegate: ["find"] }),
      Person: untyped(defineFacade)(db.models.User, { fields: ["name", "email"] }),
    });
    const checks = {
      contact: (note) => note.contact(),
      byline: (note) => note.byline(),
      "first?": (note) => note.isAnonymous(),
      "second?": (note) => ![...note.owners()][0].email,
    };
    const power = powerOf(anns(db.models, checks));
    const record = await untyped(facadeOver)(Article, power.notes().include("author")).find(1);
    expect([power["first?"](record), power["second?"](record)]).toEqual([false, false]);
    expect(await outcome(() => power.contact(record))).toBe("UNDECIDABLE");
    expect(power.byline(record).admin).toBeUndefined();
    const lazy = untyped(definePower)((note) => {
      let owner;
      return { known: () => Boolean((owner ??= note.owner()).email), owner: () => (owner ??= note.owner()) };
    })(record);
    expect([lazy.known(), { ...lazy.owner() }]).toEqual([true, { name: "Ann" }]);
  });

  it("a token's write result has no relation to go by where it lacks the key", async () => {
    const where = (owner) => ({ authorId: { not: owner.author?.id ?? 0 } });
    const Note = db.models.Note.association("comments", { where }).association(
      "comments",
      { as: "plain" },
      { none: () => 0 },
    );
    const token = tokenOf(anns({ ...db.models, Note }), "updatableNotes", "comments", "users");
    const row = await token.updatableNotes().include("author").update(1, { title: "x" });
    expect(await outcome(() => token.updatableNotes().comments(row).ids())).toBe("POWERLESS");
    expect(
      await token
        .updatableNotes()
        .plain(untyped(extend)(row, undefined, {}))
        .count(),
    ).toBe(2);
  });

  it("an association of a facade's record builds with its unlisted key, and is no wider under a token", async () => {
    const where = (owner) => ({ authorId: { not: owner.authorId ?? 0 } });
    const Note = db.models.Note.association("comments").association("comments", { as: "guests", where });
    const Article = untyped(defineFacade)(Note, {
      fields: ["title"],
      delegate: ["find", "update"],
      methods: { copy: ({ target }) => ({ ...target }) },
    });
    expect(await Note.comments(await Article.find(1)).build({ body: "x" })).toMatchObject({ noteId: 1 });
    const definitions = anns({ ...db.models, Note }, { destroyableComments: () => db.models.Comment });
    const token = tokenOf(definitions, "updatableNotes", "comments", "destroyableComments");
    const record = await untyped(facadeOver)(Article, token.updatableNotes()).update(1, { title: "x" });
    const row = await token.updatableNotes().update(1, { title: "x" });
    for (const owner of [
      record,
      record.copy(),
      untyped(wrapRecord)(Article, row),
      untyped(extend)(record, undefined, {}),
    ])
      expect(await outcome(() => token.updatableNotes().guests(owner).destroyAll())).toBe("POWERLESS");
  });

  it("a callback runs once where the power is the same association of a facade's record", async () => {
    let calls = 0;
    const Note = db.models.Note.association("comments", { afterAdd: () => calls++ });
    const record = await untyped(defineFacade)(Note, {
      fields: ["id"],
      relations: ["author"],
      delegate: ["find"],
    }).find(1);
    const power = powerOf({
      notes: () => Note,
      comments: () => db.models.Comment,
      creatableComments: () => Note.comments(record),
    });
    await power.notes().comments(record).create({ body: "x" });
    expect(calls).toBe(1);
  });

  it("the rows behind a class's proxyOver are whole to a rule", async () => {
    const power = powerOf(
      anns(db.models, { "openShelf?": ({ notes }) => !notes.some((note) => note.secrecy) }),
    );
    const notes = [await power.notes().find(3)];
    const Shelf = untyped(proxyOver)(
      class {
        notes = notes;
      },
      "notes",
      { size: ({ target }) => target.length },
    );
    expect(power["openShelf?"](new Shelf())).toBe(false);
  });

  describe("a callback's target", () => {
    const atMostTwo = { beforeAdd: async ({ target }) => (await target.count()) >= 2 && refuse() };

    it("has none of the caller's filters", async () => {
      const counts: number[] = [];
      const afterRemove = async ({ target }) => counts.push(await target.count());
      const Note = db.models.Note.association("comments", { ...atMostTwo, afterRemove });
      const power = powerOf({
        notes: () => Note,
        comments: () => db.models.Comment.permit("create", "destroy"),
      });
      const comments = power.notes().comments({ id: 1 });
      await expect(comments.where({ body: "x" }).create({})).rejects.toThrow(RangeError);
      await comments.where({ body: "a" }).destroyAll();
      expect(counts).toEqual([1]);
    });

    it("nor where the power is the association", async () => {
      const Note = db.models.Note.association("comments", atMostTwo);
      const power = powerOf({ creatableComments: () => Note.comments({ id: 1 }) });
      await expect(power.creatableComments().where({ body: "x" }).create({})).rejects.toThrow(RangeError);
    });
  });

  it("an association's write keeps a named scope that is the read power's own rule", async () => {
    const approved = db.models.Comment.where({ approved: true });
    const Comment = db.models.Comment.extend({ approved: () => approved });
    const User = db.models.User.association("comments", { model: Comment });
    const power = powerOf({
      users: () => User,
      comments: () => approved,
      destroyableComments: () => Comment,
    });
    const bobs = power.users().comments({ id: 2 }).approved();
    expect([await bobs.count(), await bobs.destroyAll()]).toEqual([1, 1]);
  });

  it("a callback's restricted owner does not wait for a preload that waits for the write", async () => {
    let preloaded;
    let started;
    const isUnderWay = new Promise((resolve) => (started = resolve));
    const afterAdd = async ({ owner }) => {
      started();
      await pause(20);
      await owner.$increment("views");
    };
    const Note = db.models.Note.association("comments", { afterAdd });
    const power = powerOf({
      notes: () => Note.where({ author: { orgId: 1 } }).permit("update"),
      comments: () => db.models.Comment.permit("create"),
    });
    await db.transaction(async (transaction) => {
      const notes = power.notes().using(transaction);
      const [first, second] = power.$restrict(Note.using(transaction), await notes.orderBy("id").all());
      preloaded = isUnderWay.then(() => second.$preload());
      await notes.comments(first).create({ body: "x" });
      await preloaded;
    });
    expect((await db.models.Note.find(1)).views).toBe(1);
  });

  describe("a new restricted record", () => {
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
        notes: () => Note,
        creatableNotes: () => Note.where({ orgId: 42 }),
        "creatableNote?": (note) => note.orgId === 42,
        noteFields: () =>
          Note.fields()
            .can(["view", "create"], ["title"])
            .can("view", ["orgId"], { when: { published: true } }),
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

    it("and a create, answer alike for any filter on a hidden value that is dictated", async () => {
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

    it("and a create, take a filter on a dictated value that shows on every new row", async () => {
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
        const power = powerOf({
          notes: () => Note,
          creatableNotes: () => Note.where({ orgId: 42 }),
          noteFields: () =>
            Note.fields()
              .can(["view", "create"], ["title", "state"])
              .can("view", ["orgId"], { when: { state: shown } }),
        });
        const drafts = [41, 42].map((orgId) =>
          power.$restrict(Note, {}).$assign({ title: "x", state, orgId }),
        );
        expect(drafts.map((draft) => draft.$creatable())).toEqual(answers);
        const checks = await Promise.all(
          drafts.map((draft) => outcome(() => power["creatableNote?"](draft))),
        );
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
  });
}
