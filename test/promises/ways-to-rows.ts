import { defineFacade, definePower, extend, facadeOver, linkFacades, wrapRecord } from "lictor";
import { describe, expect, it } from "vitest";
import { idsOf, outcome, powerOf } from "../conformance/seed.js";
import { untyped } from "../core/models.js";
import { anns, expectNoTraceOf, tokenOf } from "./support.js";

const facadeOf = untyped(defineFacade);
const over = untyped(facadeOver);

export function waysToRows(db): void {
  describe("an association", () => {
    const anonymous = () => {
      const { Comment } = db.models;
      const User = db.models.User.association("comments");
      return powerOf({
        users: () => User,
        comments: () => Comment,
        creatableComments: () => Comment,
        updatableComments: () => Comment,
        destroyableComments: () => Comment,
        commentFields: () =>
          Comment.fields()
            .can(["view", "create", "update"])
            .cannot("view", ["authorId"], { when: { approved: false } }),
      });
    };

    it("writes to no row whose foreign key is hidden", async () => {
      const bobs = anonymous().users().comments({ id: 2 });
      expect(await idsOf(bobs)).toEqual([1]);
      expect(await outcome(() => bobs.update(3, {}))).toBe("NOT_FOUND");
      expect(await outcome(() => bobs.destroy(3))).toBe("NOT_FOUND");
      expect([await bobs.updateAll({ body: "z" }), await bobs.destroyAll()]).toEqual([1, 1]);
    });

    it("is no way around a hidden field when a bare model makes it", async () => {
      const User = db.models.User.association("comments");
      const Note = db.models.Note.association("author");
      const Comment = db.models.Comment.extend({
        byEmail: (_given, email) => User.where({ email }).comments({ id: 1 }),
      });
      const power = powerOf(anns({ User, Note, Comment }));
      for (const email of ["ann@example.com", "guess"]) {
        const guess = User.where({ email }).comments({ id: 1 });
        expect(await outcome(() => power.comments().where(guess).ids())).toBe("POWERLESS");
        expect(await outcome(() => power.comments().byEmail(email).ids())).toBe("POWERLESS");
      }
      const bobs = Note.where({ secrecy: "classified" }).author({ id: 3, authorId: 2 });
      expect([await idsOf(bobs), await idsOf(power.users().where(bobs))]).toEqual([[2], []]);
      expect(await idsOf(power.comments().where(User.where({ name: "Ann" }).comments({ id: 1 })))).toEqual([
        4,
      ]);
    });

    it("follows the stored key of a record from select(), whatever was fetched to mask it", async () => {
      const Note = db.models.Note.association("author");
      const notes = powerOf(anns({ ...db.models, Note })).notes();
      for (const column of ["title", "secrecy"])
        expect(await idsOf(notes.author(await notes.select("id", column).find(1)))).toEqual([1]);
      const blind = powerOf({ notes: () => Note, noteFields: () => Note.fields().can("view", ["title"]) });
      expect(await idsOf(notes.author(await blind.notes().select("id", "authorId").find(1)))).toEqual([]);
    });

    it("is matched by an include whose refine starts again from the power", async () => {
      const power = anonymous();
      const refine = () => power.comments().select("id");
      const bob = power.users().include("comments", { refine }).withCount("comments", { refine });
      expect(await bob.find(2)).toMatchObject({ comments: [{ id: 1 }], commentsCount: 1 });
      const through = power.comments().where({ body: "b" });
      expect((await power.users().include("comments", { through, refine }).find(2)).comments).toEqual([]);
    });

    it("may write a row that will hide its foreign key", async () => {
      const bobs = anonymous().users().comments({ id: 2 });
      expect(await bobs.update(1, { approved: false })).not.toHaveProperty("authorId");
      await bobs.create({ id: 9, body: "z" });
      expect(await db.models.Comment.find(9)).toMatchObject({ authorId: 2, approved: false });
    });

    it("keeps its callbacks behind a facade, a power and a named scope", async () => {
      const { User } = db.models;
      const refuse = () => Promise.reject(new Error("refused"));
      const Boss = User.association("reports", { beforeRemove: refuse }).extend({
        team: ({ target }) => target.reports({ id: 2 }),
      });
      const Person = facadeOf(User, { delegate: ["destroy", "destroyAll"] });
      const power = powerOf({ destroyableUsers: () => Boss.reports({ id: 2 }) });
      for (const scope of [over(Person, Boss.reports({ id: 2 })), power.destroyableUsers(), Boss.team()]) {
        await expect(scope.destroy(3)).rejects.toThrow("refused");
        await expect(scope.destroyAll()).rejects.toThrow("refused");
      }
    });

    it("is refused by a callback of the power that it writes through", async () => {
      const refuse = () => Promise.reject(new Error("refused"));
      const User = db.models.User.association("comments", { beforeAdd: refuse, beforeRemove: refuse });
      const Note = db.models.Note.association("comments");
      const bobs = () => User.comments({ id: 2 });
      const before = await db.models.Comment.all();
      for (const more of [
        { creatableComments: bobs, destroyableComments: bobs },
        { comments: () => bobs().permit("create", "destroy") },
      ]) {
        const comments = powerOf(anns({ ...db.models, Note }, more))
          .notes()
          .comments({ id: 1 });
        await expect(comments.create({ id: 9, body: "z" })).rejects.toThrow("refused");
        await expect(comments.destroy(1)).rejects.toThrow("refused");
        await expect(comments.destroyAll()).rejects.toThrow("refused");
      }
      expect(await db.models.Comment.all()).toEqual(before);
    });

    it("runs each callback once, with its own owner and target", async () => {
      const seen: unknown[] = [];
      const afterAdd = async ({ owner, target }) => seen.push([owner.id, await idsOf(target)]);
      const User = db.models.User.association("comments", { afterAdd });
      const Note = db.models.Note.association("comments", { afterAdd });
      const power = powerOf(
        anns({ ...db.models, User, Note }, { creatableComments: () => User.comments({ id: 2 }) }),
      );
      await power.notes().comments({ id: 1 }).create({ id: 8, body: "z" });
      expect(seen.splice(0)).toEqual([
        [2, [1, 3, 8]],
        [1, [1, 2, 8]],
      ]);
      await power.users().comments({ id: 2 }).create({ id: 9, noteId: 1, body: "z" });
      expect(seen).toEqual([[2, [1, 3, 8, 9]]]);
    });

    it("runs each callback once where a named scope brings it into the power", async () => {
      const seen: string[] = [];
      const noting = (name) => ({ afterAdd: () => seen.push(name) });
      const Note = db.models.Note.association("comments", noting("note"));
      const Reply = db.models.Comment.extend({ on: (_given, note) => Note.comments(note) });
      const User = db.models.User.association("comments", { model: Reply, ...noting("user") });
      const Comment = Reply.extend({ by: (_given, user) => User.comments(user) });
      const create = async (id, creatableComments) => {
        const power = powerOf(anns({ ...db.models, User }, { creatableComments }));
        await power.users().comments({ id: 2 }).create({ id, noteId: 1, body: "z" });
        return seen.splice(0);
      };
      expect([
        await create(8, () => Comment.by({ id: 2 })),
        await create(9, () => User.comments({ id: 2 }).on({ id: 1 })),
      ]).toEqual([["user"], ["note", "user"]]);
    });

    it("cannot move a row from the owner that its write power ties it to", async () => {
      const User = db.models.User.association("comments");
      const Note = db.models.Note.association("comments");
      const bobs = () => User.comments({ id: 2 }).where({ approved: true }).afterUpdate({});
      for (const [name, definition] of [
        ["updatableComments", bobs],
        ["comments", () => bobs().permit("update")],
      ] as const) {
        const power = powerOf(anns({ ...db.models, Note }, { [name]: definition }));
        for (const comments of [power[name](), power.notes().comments({ id: 1 })]) {
          expect(await outcome(() => comments.update(1, { authorId: 3 }))).toBe("POWERLESS");
          expect(await comments.update(1, { approved: false })).toMatchObject({ approved: false });
          await db.models.Comment.update(1, { approved: true });
        }
      }
    });

    it("shows a callback the hidden fields of its owner", async () => {
      const closed = ({ owner }) => {
        if (owner.admin) throw new Error("refused");
      };
      await db.models.User.update(2, { admin: true });
      const bob = await db.models.User.find(2);
      const User = db.models.User.association("comments", { beforeAdd: closed, beforeRemove: closed });
      const power = powerOf(
        anns(
          { ...db.models, User },
          {
            userFields: () => User.fields().can("view", ["name"]),
            creatableComments: () => User.comments(bob),
            destroyableComments: () => User.comments(bob),
          },
        ),
      );
      const data = { id: 9, noteId: 1, body: "z" };
      await expect(power.creatableComments().create(data)).rejects.toThrow("refused");
      const masked = await power.users().find(2);
      await expect(power.users().comments(masked).create(data)).rejects.toThrow("refused");
      await expect(power.users().comments(masked).destroy(1)).rejects.toThrow("refused");
      expect(masked).not.toHaveProperty("admin");
      const partial = await User.select("id").find(2);
      await expect(User.comments(partial).create(data)).rejects.toThrow('lacks "admin"');
    });

    it("that a definition made shows its methods the whole owner only while a rule calls them", async () => {
      const Note = db.models.Note.association("comments", {}, { note: ({ owner }) => owner });
      const masked = await powerOf(anns(db.models)).notes().find(3);
      const Power = untyped(definePower)((given) => ({
        thread: (note) => Note.comments(note),
        own: () => Note.comments({ ...given }),
        header: (thread) => thread.note(),
        card: (note) => Note.comments(note).note(),
        "guarded?"(this: { header(thread): { secrecy } }, thread) {
          return this.header(thread).secrecy === "classified";
        },
        banner(this: { header(thread): unknown }, thread) {
          return thread.note() && this.header(thread);
        },
        "classified?"(this: { card(note): { secrecy } }, note) {
          return this.card(note).secrecy === "classified";
        },
        secret: () => Note.comments(given).note().secrecy === "classified",
      }));
      const power = Power(masked);
      expect([power["classified?"](masked), power.card(masked)]).toEqual([true, masked]);
      const thread = power.thread(masked);
      expect([power.banner(thread), power.header(thread), power["guarded?"](thread)]).toEqual([
        masked,
        masked,
        true,
      ]);
      expect([power.thread(masked).note(), power.own().note(), power.secret()]).toEqual([
        masked,
        masked,
        true,
      ]);
    });

    it("that a definition made points its owner only by the owner's update power", async () => {
      const Note = db.models.Note.association("author");
      const create = (updatable) =>
        powerOf({ creatableAuthors: () => Note.author({ id: 4 }), updatableNotes: () => updatable })
          .creatableAuthors()
          .create({ id: 9, name: "Di" });
      expect(await outcome(() => create(null))).toBe("POWERLESS");
      const unreadable = {
        notes: () => Note.where({ id: 1 }),
        updatableNotes: () => Note,
        creatableAuthors: () => Note.author({ id: 4 }),
      };
      for (const power of [powerOf(unreadable), tokenOf(unreadable, "updatableNotes", "creatableAuthors")])
        expect(await outcome(() => power.creatableAuthors().create({ id: 9, name: "Di" }))).toBe("NOT_FOUND");
      const User = db.models.User.association("notes");
      const tied = powerOf({
        notes: () => User.notes({ id: 1 }).permit("update").afterUpdate({}),
        creatableAuthors: () => Note.author({ id: 1 }),
      });
      expect(await outcome(() => tied.creatableAuthors().create({ id: 9, name: "Di" }))).toBe("POWERLESS");
      await create(Note);
      expect((await Note.find(4)).authorId).toBe(9);
    });

    it("shows a callback what its owner was loaded with, though the policy hides no column", async () => {
      const seen: unknown[] = [];
      const Note = db.models.Note.association("comments", {
        beforeAdd: ({ owner }) => seen.push(owner.author),
      });
      const power = powerOf({ notes: () => Note, comments: () => db.models.Comment.permit("create") });
      const note = power.$mask(Note, { ...(await Note.find(1)), author: { name: "Ann" } });
      await power.notes().comments(note).create({ id: 9, body: "z" });
      expect(seen).toEqual([{ name: "Ann" }]);
    });

    it("tells no callback of an owner that is out of reach", async () => {
      const seen: unknown[] = [];
      const beforeAdd = ({ owner }) => seen.push(owner.id);
      const Note = db.models.Note.association("comments", { beforeAdd }).association("author", { beforeAdd });
      const { User, Comment } = db.models;
      const notes = powerOf({
        notes: () => Note.where({ authorId: 1 }).permit("update"),
        users: () => User.permit("create"),
        comments: () => Comment.permit("create"),
      }).notes();
      const add = async (id) => [
        await outcome(() => notes.comments({ id }).create({ id: 9, body: "z" })),
        await outcome(() => notes.author({ id }).create({ id: 9, name: "Di" })),
      ];
      expect([await add(3), seen]).toEqual([["POWERLESS", "NOT_FOUND"], []]);
      await notes.comments({ id: 2 }).create({ id: 9, body: "z" });
      expect(seen).toEqual([2]);
    });

    it("lets a callback read a restricted owner whole, and write through it", async () => {
      const seen: unknown[] = [];
      const User = db.models.User.association("comments", {
        async afterAdd({ owner, record }) {
          owner.name = `Ann ${record.id}`;
          seen.push([owner.admin, owner.name, { ...owner }.admin]);
          await owner.$save();
          await expect(owner.$toggle("admin")).rejects.toMatchObject({ code: "POWERLESS" });
        },
      });
      const { admin } = await User.find(1);
      const power = powerOf({
        users: () => User,
        updatableUsers: () => User,
        userFields: () => User.fields().can(["view", "update"], ["name"]),
        comments: () => db.models.Comment,
        creatableComments: () => db.models.Comment,
      });
      const ann = power.$restrict(User, await User.find(1));
      for (const [id, owner] of [
        [8, ann],
        [9, extend(ann, null, {})],
      ]) {
        await power.users().comments(owner).create({ id, noteId: 1, body: "z" });
        expect(seen.splice(0)).toEqual([[admin, `Ann ${id}`, admin]]);
        expect([ann.name, ann.admin, (await User.find(1)).name]).toEqual([
          `Ann ${id}`,
          undefined,
          `Ann ${id}`,
        ]);
      }
    });

    it("shows a callback its restricted owner as stored, with what was loaded beside it", async () => {
      const seen: unknown[] = [];
      const Note = db.models.Note.association("comments", {
        async beforeAdd({ owner }) {
          seen.push(owner.title, owner.commentsCount, (await owner.$reload()).secrecy);
        },
      });
      const power = powerOf(
        anns(
          { ...db.models, Note },
          {
            noteFields: () => Note.fields().can(["view", "update"], ["title"]),
            creatableComments: () => db.models.Comment,
          },
        ),
      );
      const loaded = await Note.withCount("comments").find(1);
      const note = power.$restrict(Note, loaded).$assign({ title: "Unsaved" });
      await power.notes().comments(note).create({ id: 9, authorId: 1, body: "z" });
      expect(seen).toEqual(["One", loaded.commentsCount, loaded.secrecy]);
      expect(seen).not.toContain(undefined);
    });

    it("runs a callback whose restricted owner only the database can judge", async () => {
      const seen: unknown[] = [];
      const Note = db.models.Note.association("comments", {
        afterAdd: ({ owner }) => seen.push(owner.title),
      });
      const power = powerOf({
        notes: () => Note.where({ comments: { some: {} } }),
        comments: () => db.models.Comment,
        creatableComments: () => db.models.Comment,
      });
      const note = await power.$restrict(Note, await Note.find(1)).$preload();
      await power.notes().comments(note).create({ id: 9, authorId: 1, body: "z" });
      expect(seen).toEqual(["One"]);
    });

    it("keeps a power's callback whose owner came with a relation that the handler's lacks", async () => {
      const Note = db.models.Note.association("comments", {
        beforeAdd({ owner }) {
          if (owner.author?.id === 1) throw new Error("refused");
        },
      });
      const loaded = await Note.include("author").find(1);
      const power = powerOf({
        notes: () => Note,
        comments: () => db.models.Comment,
        creatableComments: () => Note.comments(loaded),
      });
      const comments = power.notes().comments(await Note.find(1));
      await expect(comments.create({ id: 9, authorId: 1, body: "z" })).rejects.toThrow("refused");
    });

    it("keeps a power's callback where the handler's restricted owner reads differently", async () => {
      const Note = db.models.Note.association("comments", {
        beforeAdd({ owner }) {
          if (owner.isFull || owner.title === "One") throw new Error("refused");
        },
      });
      const create = (owner, changes) => {
        const power = powerOf({
          notes: () => Note,
          updatableNotes: () => Note,
          comments: () => db.models.Comment,
          creatableComments: () => Note.comments(owner),
        });
        const comments = power.notes().comments(power.$restrict(Note, owner).$assign(changes));
        return comments.create({ id: 9, authorId: 1, body: "z" });
      };
      await expect.soft(create(await Note.find(1), { title: "Unsaved" })).rejects.toThrow("refused");
      await db.models.Comment.where({ id: 9 }).destroyAll();
      await expect(create({ ...(await Note.find(2)), isFull: true }, {})).rejects.toThrow("refused");
    });

    it("runs a callback once whose two owners differ only by a mask on an included row", async () => {
      const seen: unknown[] = [];
      const { User, Comment } = db.models;
      const Note = db.models.Note.association("comments", {
        afterAdd: ({ owner }) => seen.push(owner.author.name),
      });
      const loaded = await Note.include("author").find(1);
      const power = powerOf({
        notes: () => Note,
        users: () => User,
        userFields: () => User.fields(),
        comments: () => Comment,
        creatableComments: () => Note.comments(loaded),
      });
      const comments = power.notes().comments(await power.notes().include("author").find(1));
      await comments.create({ id: 9, authorId: 1, body: "z" });
      expect(seen).toEqual([loaded.author.name]);
    });

    it("compares two owners whose relations lead back to them", async () => {
      const seen: unknown[] = [];
      const Note = db.models.Note.association("comments", { afterAdd: ({ owner }) => seen.push(owner.id) });
      const load = async () => {
        const note = await Note.include("author").find(1);
        note.author.notes = [note];
        return note;
      };
      const loaded = await load();
      const power = powerOf({
        notes: () => Note,
        comments: () => db.models.Comment,
        creatableComments: () => Note.comments(loaded),
      });
      const comments = power.notes().comments(await load());
      await comments.create({ id: 9, authorId: 1, body: "z" });
      expect(seen).toEqual([1]);
    });

    it("gives a callback the fuller owner, where a power and a handler name the same one", async () => {
      const seen: unknown[] = [];
      const User = db.models.User.association("comments", { beforeAdd: ({ owner }) => seen.push(owner) });
      const [bob, key] = [await db.models.User.find(2), { id: 2 }];
      const create = async (id, ofPower, ofHandler) => {
        const creatableComments = () => User.comments(ofPower);
        const power = powerOf(anns({ ...db.models, User }, { creatableComments }));
        await power.users().comments(ofHandler).create({ id, noteId: 1, body: "z" });
        return seen.splice(0);
      };
      expect(await create(7, bob, key)).toEqual([bob]);
      expect(await create(8, key, bob)).toEqual([bob]);
      const [named, ranked] = [
        { ...key, name: bob.name },
        { ...key, admin: bob.admin },
      ];
      expect(await create(9, named, ranked)).toEqual([named, ranked]);
      const [banned, claimed] = [true, false].map((flag) => ({ ...bob, banned: flag }));
      expect(await create(10, banned, bob)).toEqual([banned]);
      expect(await create(11, banned, claimed)).toEqual([banned, claimed]);
    });

    it("points an owner at a new row where the owner's read power is an association", async () => {
      const Comment = db.models.Comment.association("author");
      const Note = db.models.Note.association("comments", { model: Comment });
      const create = (updatableComments) =>
        powerOf({
          users: () => db.models.User,
          creatableUsers: () => db.models.User,
          comments: () => Note.comments({ id: 1 }),
          updatableComments,
        })
          .comments()
          .author({ id: 1 })
          .create({ id: 9, name: "Zed" });
      expect(await outcome(() => create(() => null))).toBe("POWERLESS");
      await create(() => Comment);
      expect(await Comment.find(1)).toMatchObject({ authorId: 9 });
    });

    it("keeps the related model's write power behind a facade", async () => {
      const { Comment } = db.models;
      const Note = db.models.Note.association("comments");
      const more = {
        comments: () => Comment.permit("update"),
        updatableComments: () => Comment.where({ id: 2 }),
      };
      const comments = powerOf(anns({ ...db.models, Note }, more))
        .notes()
        .comments({ id: 1 });
      const Remark = over(facadeOf(Comment, { fields: ["body"], delegate: ["update"] }), comments);
      expect(await outcome(() => Remark.update(1, { body: "z" }))).toBe("NOT_FOUND");
      expect(await Remark.update(2, { body: "z" })).toEqual({ body: "z" });
    });

    it("shows its callbacks the fields that the user cannot see", async () => {
      const seen: unknown[] = [];
      const User = db.models.User.association("notes", {
        beforeRemove: ({ record }) => seen.push(record.orgId),
      });
      await db.models.Comment.destroyAll();
      const removed = await powerOf(anns({ ...db.models, User }))
        .users()
        .notes({ id: 1 })
        .destroy(1);
      expect([seen, removed.orgId]).toEqual([[1], undefined]);
    });

    it("builds a row that hides what the power filled in, except from a check", async () => {
      const { Note } = db.models;
      const User = db.models.User.association("notes");
      const more = {
        creatableNotes: () => Note.where({ authorId: 1, orgId: 77 }),
        "ours?": (note) => note.orgId === 77,
      };
      const power = powerOf(anns({ ...db.models, User }, more));
      const built = await power.users().notes({ id: 1 }).build({ title: "New" });
      expect([built, power["ours?"](built)]).toEqual([{ authorId: 1, title: "New" }, true]);
    });
  });

  describe("a facade over a power", () => {
    it("cannot be a definition's result, where nothing would bind it", () => {
      const Article = facadeOf(db.models.Note, {
        delegate: ["all"],
        statics: { each: ({ target }) => target },
      });
      for (const result of [
        Article,
        { Article },
        Article.each(),
        over(Article, db.models.Note.where({ id: 1 })),
      ])
        expect(() => powerOf({ articles: () => result }).articles()).toThrow("facade");
    });

    it("holds what a member gets from another facade to the power", async () => {
      const Article = facadeOf(db.models.Note, {
        fields: ["id", "secrecy"],
        delegate: ["find"],
        methods: { retitle: ({ target, model }) => model.update(target.id, { title: "x" }) },
        statics: { others: ({ target }) => target.where({ id: { gt: 2 } }) },
      });
      const Person = facadeOf(db.models.User, {
        statics: { others: () => Article.others(), third: () => Article.find(3), articles: () => Article },
      });
      const people = over(Person, powerOf(anns(db.models)).users());
      const third = await people.third();
      expect([await people.others().all(), await people.articles().others().all(), third]).toEqual([
        [{ id: 3 }],
        [{ id: 3 }],
        { id: 3 },
      ]);
      expect(await outcome(() => third.retitle())).toBe("POWERLESS");
      const record = await Article.find(3);
      class Page {
        constructor(readonly items) {}
      }
      const Paged = facadeOf(db.models.User, { statics: { page: () => new Page([record]) } });
      expect(() => over(Paged, powerOf(anns(db.models)).users()).page()).toThrow("inside a class instance");
      const Note = db.models.Note.extend({ articles: () => Article.others() });
      expect(
        await powerOf(anns({ ...db.models, Note }))
          .notes()
          .articles()
          .all(),
      ).toEqual([{ id: 3 }]);
      expect(() => powerOf({ card: () => record }).card()).toThrow("facade");
    });

    it("keeps the field policy of a stricter power that a member goes by", async () => {
      const guest = powerOf(anns(db.models)).notes().where({ id: 3 });
      const Article = facadeOf(db.models.Note, {
        fields: ["id", "secrecy"],
        delegate: ["where"],
        statics: { previews: () => [guest, over(Article, guest).where({})] },
      });
      for (const preview of over(Article, powerOf({ notes: () => db.models.Note }).notes()).previews())
        expect(await preview.all()).toEqual([{ id: 3 }]);
    });

    it("finds rows in a class instance's Map or Set", async () => {
      class Index {
        constructor(readonly rows) {}
      }
      const Article = facadeOf(db.models.Note, { statics: { index: (_given, rows) => new Index(rows) } });
      const note = await db.models.Note.find(3);
      for (const rows of [new Map([[3, note]]), new Set([note])])
        expect(() => Article.index(rows)).toThrow("inside a class instance");
    });

    it("knows a method's copy of a row that came with a count", async () => {
      const Article = facadeOf(db.models.Note, {
        fields: ["title"],
        methods: { copy: ({ target }) => ({ ...target }) },
        statics: { counted: ({ target }) => target.withCount("comments").find(1) },
      });
      const article = await over(Article, powerOf(anns(db.models)).notes()).counted();
      expect(article.copy()).toEqual({ title: "One" });
    });

    it("treats a copy of a masked row as a row", async () => {
      const Article = facadeOf(db.models.Note, {
        fields: ["id", "title"],
        delegate: ["find"],
        methods: { preview: ({ target }, title) => ({ ...target, title }) },
        statics: {
          copies: async ({ target }) => (await target.orderBy("id").all()).map((row) => ({ ...row })),
        },
      });
      const visible = over(Article, powerOf(anns(db.models)).notes());
      expect((await visible.find(3)).preview("x")).toEqual({ id: 3, title: "x" });
      expect((await visible.copies()).map(Object.keys)).toEqual(Array(3).fill(["id", "title"]));
    });

    it("holds a bare scope or row that a member returns to the power", async () => {
      const { Note, User } = db.models;
      const { Article } = untyped(linkFacades)({
        Article: facadeOf(Note, {
          fields: ["id", "secrecy"],
          statics: {
            others: () => ({ notes: Note.where({ authorId: { not: 1 } }), people: User.where({ id: 1 }) }),
            third: () => Note.find(3),
          },
        }),
        Person: facadeOf(User, { fields: ["name", "email"] }),
      });
      const visible = over(Article, powerOf(anns(db.models)).notes());
      const { notes, people } = visible.others();
      expect([await notes.all(), await people.all(), await visible.third()]).toEqual([
        [{ id: 3 }],
        [{ name: "Ann" }],
        { id: 3 },
      ]);
    });

    it("follows no foreign key that the record hides", async () => {
      const { User } = db.models;
      const Person = facadeOf(User, { fields: ["name"], relations: ["manager"] });
      const bob = await powerOf(anns(db.models)).users().find(2);
      expect(await untyped(wrapRecord)(Person, bob).manager()).toBe(null);
    });
  });

  it("a named scope cannot hand out a bare scope inside an object", async () => {
    const bare = db.models;
    const Note = bare.Note.extend({
      tabs: () => ({ drafts: [bare.Note.where({ published: false })] }),
      people: () => ({ all: bare.User }),
      lazy: () => ({
        get drafts() {
          return bare.Note.where({ published: false });
        },
      }),
      later: () => ({ drafts: Promise.resolve(bare.Note.where({ published: false })) }),
      *each() {
        yield bare.Note.where({ published: false });
      },
    });
    const notes = powerOf(anns({ ...bare, Note })).notes();
    for (const drafts of [
      notes.tabs().drafts[0],
      notes.lazy().drafts,
      await notes.later().drafts,
      notes.each().next().value,
    ])
      expect(await idsOf(drafts)).toEqual([2]);
    expect(() => notes.people()).toThrow("outside the power");
  });

  it("a named scope only narrows inside an object too, in a definition or beside another power", async () => {
    const Note = db.models.Note.extend({ boxed: (_given, scope) => ({ scope }) });
    const power = powerOf({
      notes: () => Note,
      ownNotes: () => Note.where({ authorId: 1 }).boxed(Note).scope,
    });
    expect(await idsOf(power.ownNotes())).toEqual([1, 2]);
    const held = powerOf({
      updatableNotes: () => Note.afterUpdate({ published: false }).boxed(Note.permit("destroy")).scope,
    }).updatableNotes();
    expect(await outcome(() => held.update(4, { published: true }))).toBe("POWERLESS");
    expect(await outcome(() => held.destroy(4))).toBe("POWERLESS");
    expect(await power.ownNotes().limit(1).boxed(power.ownNotes()).scope.all()).toHaveLength(1);
    const widened = (asked) =>
      asked.notes().where(Note.where({ NOT: { author: asked.users() } }).boxed(Note).scope);
    expect(await outcome(() => widened(tokenOf(anns(db.models), "notes")))).toBe("POWERLESS");
    const narrowed = power.ownNotes().where({ id: 1 });
    expect(power.ownNotes().boxed(narrowed).scope).toBe(narrowed);
    expect(await idsOf(power.ownNotes().boxed(power.notes()).scope)).toEqual([1, 2]);
  });

  it("no bare scope gets out on a row", async () => {
    const bare = db.models.Note;
    const Note = bare.extend({
      linked: async ({ target }) => Object.assign(await target.find(3), { others: bare }),
    });
    const more = {
      card: (note) => ({ ...note, links: { others: bare } }),
      "secret?": (note) => !!note.secrecy,
    };
    const power = powerOf(anns({ ...db.models, Note }, more));
    const note = await power.notes().linked();
    expect([await idsOf(note.others), power["secret?"](note)]).toEqual([[1, 2, 3], true]);
    const masked = await power.notes().find(3);
    expect(() => power.card(masked)).toThrow("holds a scope");
  });

  it("a named scope of a whole model returns its promises as they are", () => {
    const result = { rows: Promise.resolve([]) };
    expect(db.models.Note.extend({ report: () => result }).report()).toBe(result);
  });

  it("a definition's copy of a record has only the related rows that the record shows", async () => {
    const { Note, User } = db.models;
    const loaded = { ...(await Note.find(1)), author: { ...(await User.find(1)) } };
    const power = powerOf(anns(db.models, { card: (note) => ({ ...note, editable: true }) }));
    expect(power.card(power.$mask(Note, loaded))).not.toHaveProperty("author");
    expect({ ...power.card(power.$restrict(Note, loaded)).author }).toEqual({
      id: 1,
      name: "Ann",
      admin: false,
    });
  });

  it("a definition's copy of a record keeps an included row that looks like it", async () => {
    const noteFields = () => db.models.Note.fields().can("view", ["authorId"]);
    const power = powerOf(anns(db.models, { noteFields, card: (note) => ({ ...note }) }));
    const note = await power.notes().include("comments").find(1);
    expect(power.card(note)).toEqual(note);
  });

  describe("a restricted record", () => {
    const editor = (more = {}) => powerOf({ notes: () => db.models.Note.permit("update"), ...more });

    it("is judged by its columns where an entity keeps them behind getters", async () => {
      const row = await db.models.Note.find(1);
      const entity = Object.create(row);
      const power = editor({ "note?": ({ secrecy }) => secrecy !== "classified" });
      expect({ ...power.$restrict(db.models.Note, entity) }).toEqual({ id: 1 });
      class Entity {
        readonly id = 1;
        get author() {
          throw new Error("not loaded");
        }
        get isLocked() {
          return true;
        }
      }
      const masking = editor({
        noteFields: () => db.models.Note.fields(),
        "open?": ({ secrecy, isLocked }) => secrecy !== "classified" && !isLocked,
      });
      const mask = (given) => masking.$mask(db.models.Note, given);
      for (const given of [entity, new Entity()])
        expect([mask(given), mask(mask(given))].map((each) => masking["open?"](each))).toEqual([
          false,
          false,
        ]);
    });

    it("writes in the transaction that it is restricted with again", async () => {
      const { Note } = db.models;
      const power = editor();
      const note = power.$restrict(Note, await Note.find(1)).$assign({ title: "New" });
      const undone = db.transaction(async (tx) => {
        await power.$restrict(Note.using(tx), note).$save();
        throw new Error((await Note.using(tx).find(1)).title);
      });
      await expect(undone).rejects.toThrow("New");
      expect([(await Note.find(1)).title, note.title]).toEqual(["One", "New"]);
    });

    it("keeps a change that is made during or after another write", async () => {
      const { Note } = db.models;
      const note = editor().$restrict(Note, await Note.update(1, { tags: ["a"] }));
      const { tags } = note;
      for (const tag of ["b", "c"]) {
        await note.$increment("views");
        tags.push(tag);
        await note.$save();
      }
      const other = editor().$restrict(Note, await Note.find(2));
      const list: string[] = (other.tags = []);
      for (const tag of ["a", "b"]) {
        list.push(tag);
        await other.$save();
      }
      expect((await Note.find(2)).tags).toEqual(["a", "b"]);
      const saving = note.$assign({ title: "Other" }).$save();
      note.title = "One";
      await (await saving).$save();
      expect(await Note.find(1)).toMatchObject({ tags: ["a", "b", "c"], title: "One" });
    });
  });

  describe("assignable lists and labels", () => {
    const assigned = (options = {}) =>
      db.models.Note.assignable({ author: { values: db.models.User, ...options } });

    it("do not let one new row pass on the answer for another", async () => {
      const { User, Note, Comment } = db.models;
      await Note.update(1, { tags: { open: true } });
      const sources = [
        (body) => Note.where({ tags: { path: [body], eq: true } }),
        (body) => Note.where({ title: { eq: "ONE", ignoreCase: body === "open" }, id: { gt: 0 } }),
        (body) =>
          Note.where({ title: { [body === "open" ? "startsWith" : "endsWith"]: "on", ignoreCase: true } }),
        (body) =>
          Note.where({ author: User.where({ name: { endsWith: "N", ignoreCase: body === "open" } }) }),
      ];
      let source;
      const Checked = Comment.assignable({ note: { values: ({ body }) => source(body) } });
      const row = (body, id) => ({ id, noteId: 1, body, approved: false });
      for (source of sources) {
        const both = await outcome(() =>
          Checked.create(["open", "closed"].map((body, at) => row(body, 8 + at))),
        );
        expect(both).toBe("INVALID");
        await Checked.destroy((await Checked.create(row("open", 8))).id);
      }
    });

    it("hold only rows of the related model's power", async () => {
      const Note = assigned();
      const names = (users) =>
        powerOf({ notes: () => Note, users })
          .notes()
          .humanizedAuthors({ id: 3, authorId: 2 });
      expect(await names(() => db.models.User.where({ id: 1 }))).toEqual([{ value: 1, label: "Ann" }]);
      expect(await names(() => null)).toEqual([]);
    });

    it("are refused where the related model has no power", async () => {
      const Note = assigned();
      for (const power of [powerOf({ notes: () => Note }), tokenOf({ notes: () => Note }, "notes")]) {
        await expect(power.notes().assignableAuthors()).rejects.toThrow("No power says which User");
        await expect(power.notes().humanizedAuthor({ id: 3, authorId: 2 })).rejects.toThrow("No power says");
      }
    });

    it("go by the power's own list where that is all there is", async () => {
      const Note = assigned({ through: "power" });
      const notes = powerOf({
        notes: () => Note,
        assignableNoteAuthors: () => db.models.User.where({ id: 1 }),
      }).notes();
      const bobs = { id: 3, authorId: 2 };
      expect(await notes.humanizedAuthors(bobs)).toEqual([{ value: 1, label: "Ann" }]);
      expect(await notes.humanizedAuthor(bobs)).toBe(undefined);
    });

    it("repeat no hidden value of a row that was loaded without the power", async () => {
      const Note = db.models.Note.assignable({ secrecy: { values: ["open"], allowBlank: true } });
      const notes = powerOf(anns({ ...db.models, Note })).notes();
      const [own, others] = [await Note.find(1), await Note.find(3)];
      expect(notes.humanizedSecrecy(own)).toBe("Classified");
      expectNoTraceOf("lassified", [notes.humanizedSecrecy(others), notes.humanizedSecrecies(others)]);
    });
  });
}
