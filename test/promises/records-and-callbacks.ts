import { setTimeout as pause } from "node:timers/promises";
import { defineFacade, definePower, extend, facadeOver, linkFacades, proxyOver, wrapRecord } from "lictor";
import { describe, expect, it } from "vitest";
import { outcome, powerOf } from "../conformance/seed.js";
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
}
