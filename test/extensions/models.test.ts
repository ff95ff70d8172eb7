import { inspect } from "node:util";
import {
  defineFacade,
  definePower,
  facadeOver,
  linkFacades,
  NotFoundError,
  PowerlessError,
  wrapRecord,
} from "lictor";
import { beforeEach, describe, expect, it } from "vitest";
import { untyped } from "../core/models.js";
import { onEveryPair } from "../support/pairs.js";

onEveryPair("extensions", (db) => {
  let Note, Comment, User;
  const [mine, theirs] = [{ id: 1 }, { id: 2 }];
  const ids = (scope) => scope.orderBy("id").ids();
  const powerOver = (Post, more = {}) =>
    untyped(
      definePower(
        untyped(() => ({
          notes: () => Post.where({ authorId: 1 }),
          noteFields: () => Note.fields().can("view").cannot("view", ["secrecy"]),
          comments: () => Comment.where({ OR: [{ approved: true }, { authorId: 1 }] }),
          creatableComments: () => Comment.where({ authorId: 1 }),
          destroyableComments: () => Comment.where({ authorId: 1 }),
          users: () => User.where({ id: 1 }),
          ...more,
        })),
      )(),
    );

  beforeEach(async () => {
    ({ Note, Comment, User } = db.models);
    await User.create([
      { id: 1, name: "Ann" },
      { id: 2, name: "Bo" },
    ]);
    await Note.create([
      { id: 1, authorId: 1, title: "a", published: true, secrecy: "HUSH" },
      { id: 2, authorId: 2, title: "b", published: true },
      { id: 3, authorId: 1, title: "c", published: false },
    ]);
    await Comment.create([
      { id: 101, noteId: 1, authorId: 1, body: "own", approved: false },
      { id: 102, noteId: 1, authorId: 2, body: "open", approved: true },
      { id: 103, noteId: 1, authorId: 2, body: "held", approved: false },
      { id: 104, noteId: 2, authorId: 2, body: "far", approved: true },
    ]);
  });

  describe("named scopes", () => {
    const define = () =>
      Note.extend({
        out: ({ target }) => target.where({ published: true }),
        by: ({ target }, authorId) => target.where({ authorId }),
        newest: ({ target }, count) => target.orderBy("id", "desc").limit(count),
        titles: async ({ target }) => (await target.all()).map(({ title }) => title),
        everything: () => Note.permit("destroy"),
        later: async () => Note,
        hushed: () => Note.where({ secrecy: "HUSH" }),
        bySecrecy: () => Note.orderBy("secrecy"),
        people: () => User,
      });

    it("chain into one query, run at the end", async () => {
      let scope;
      expect(
        await db.queriesOf(
          () =>
            (scope = define()
              .out()
              .where({ id: { gt: 0 } })
              .by(1)),
        ),
      ).toEqual([]);
      expect(await db.queriesOf(async () => expect(await scope.count()).toBe(1))).toHaveLength(1);
      expect(await define().newest(2).titles()).toEqual(["c", "b"]);
      expect(Note.out).toBeUndefined();
    });

    it("are on a power's scope, and cannot widen it or reach hidden fields", async () => {
      const notes = powerOver(define()).notes();
      expect([
        await ids(notes.out()),
        await ids(notes.by(2)),
        await ids(notes.everything()),
        await ids(await notes.later()),
      ]).toEqual([[1], [], [1, 3], [1, 3]]);
      expect(await notes.everything().find(1)).not.toHaveProperty("secrecy");
      await expect(notes.everything().destroyAll()).rejects.toThrow(PowerlessError);
      expect(() => notes.hushed()).toThrow("hidden field");
      expect(() => notes.bySecrecy()).toThrow("hidden field");
      expect(() => notes.people()).toThrow("outside the power");
    });

    it("keep the rules of a power's scope that they return", async () => {
      const mine = Note.extend({ mine: () => powerOver(Note).notes() })
        .where({ published: true })
        .mine();
      expect(await mine.all()).toEqual([expect.not.objectContaining({ secrecy: "HUSH" })]);
      await expect(mine.updateAll({ title: "x" })).rejects.toThrow(PowerlessError);
    });

    it("cannot replace a method", () => {
      expect(() => Note.extend({ where: () => Note })).toThrow('already has "where"');
    });
  });

  describe("associations", () => {
    it("find, count, page, build and create", async () => {
      const comments = Note.association("comments").comments(mine);
      expect([await comments.count(), await comments.orderBy("id").offset(1).limit(1).ids()]).toEqual([
        3,
        [102],
      ]);
      await expect(comments.find(104)).rejects.toThrow(NotFoundError);
      expect(await comments.build({ body: "draft" })).toEqual({ noteId: 1, body: "draft" });
      expect(
        await comments.create([
          { id: 105, body: "x" },
          { id: 106, body: "y" },
        ]),
      ).toMatchObject([{ noteId: 1 }, { noteId: 1 }]);
      await expect(comments.create({ id: 107, body: "z", noteId: 2 })).rejects.toThrow(PowerlessError);
      expect(await Comment.count()).toBe(6);
    });

    it("keep the named scopes of the model that they are given", async () => {
      const Reply = Comment.extend({ approved: ({ target }) => target.where({ approved: true }) });
      const Thread = Note.association(
        "comments",
        { model: Reply },
        { shown: ({ target }) => target.approved() },
      );
      const expected = await ids(Comment.where({ noteId: 1, approved: true }));
      expect(expected).not.toEqual(await ids(Thread.comments(mine)));
      expect(await ids(Thread.comments(mine).shown())).toEqual(expected);
      const comments = powerOver(Thread).notes().comments(mine).approved();
      expect(await comments.create({ id: 110, body: "x" })).toMatchObject({
        noteId: 1,
        authorId: 1,
        approved: true,
      });
      expect(await powerOver(Thread).notes().comments(theirs).approved().count()).toBe(0);
      for (const model of [User, Reply.approved(), {}])
        expect(() => Note.association("comments", { model })).toThrow("needs the model Comment itself");
    });

    it("build a list, invalid records included", async () => {
      const comments = powerOver(Note.association("comments")).notes().comments(mine);
      expect(await comments.build([{}, { body: "b" }])).toEqual([
        { noteId: 1, authorId: 1 },
        { noteId: 1, authorId: 1, body: "b" },
      ]);
      expect(await comments.build([])).toEqual([]);
    });

    it("only build for an owner that is not saved", async () => {
      const Thread = Note.association("comments", { where: { approved: false } });
      const before = await Comment.count();
      for (const unsaved of [{ title: "New" }, { id: null }]) {
        expect(await Thread.comments(unsaved).build({ body: "a" })).toEqual({ body: "a", approved: false });
        const comments = powerOver(Thread).notes().comments(unsaved);
        expect(await comments.where({ body: "a" }).build()).toEqual({
          body: "a",
          approved: false,
          authorId: 1,
        });
        for (const use of [
          () => comments.all(),
          () => comments.create({ id: 110, body: "a" }),
          () => comments.destroyAll(),
          () => Thread.comments(unsaved).updateAll({ body: "a" }),
          () => Note.where({ comments: { none: Thread.comments(unsaved) } }).count(),
          async () => Thread.comments(unsaved).includes(await Comment.where({ approved: false }).first()),
        ])
          await expect(async () => use()).rejects.toThrow('lacks "id"');
      }
      expect(await Comment.count()).toBe(before);
    });

    it("read, build and create the row that an owner belongs to", async () => {
      const seen: unknown[] = [];
      const Post = Note.association("author", {
        where: { admin: false },
        afterAdd: async ({ target }) => seen.push(await target.ids()),
      });
      const orphan = await Note.create({ id: 9, title: "Orphan" });
      expect(await Post.author(mine).first()).toMatchObject({ name: "Ann" });
      expect(await Post.author(orphan).first()).toBeUndefined();
      for (const owner of [mine, orphan, {}, { authorId: 1 }])
        expect(await Post.author(owner).build({ name: "Cy" })).toEqual({ name: "Cy", admin: false });
      expect(await Post.author(orphan).create({ id: 3, name: "Cy" })).toMatchObject({ id: 3 });
      expect([await Post.author(orphan).ids(), seen]).toEqual([[3], [[3]]]);
      await expect(Post.author({ authorId: 1 }).create({ name: "Di" })).rejects.toThrow('lacks "id"');
      await expect(Post.author(mine).create([{ name: "Di" }])).rejects.toThrow("takes one record");
      await expect(Post.author({ id: 99 }).create({ id: 4, name: "Di" })).rejects.toThrow(NotFoundError);
      expect(await ids(User)).toEqual([1, 2, 3]);
    });

    it("need the power to update the owner as well, to create what it belongs to", async () => {
      const Post = Note.association("author");
      const create = (owner, more) =>
        powerOver(Post, {
          noteFields: () => Note.fields().can(["view", "update"]),
          creatableUsers: () => User,
          ...more,
        })
          .notes()
          .author(owner)
          .create({ id: 3, name: "Cy" });
      const updatableNotes = () => Note;
      for (const more of [
        {},
        { updatableNotes: () => null },
        { updatableNotes, creatableUsers: () => null },
        { updatableNotes: () => Note.where({ authorId: 1 }) },
        { updatableNotes, noteFields: () => Note.fields().can("view") },
      ])
        await expect(create(mine, more)).rejects.toThrow(PowerlessError);
      await expect(create(theirs, { updatableNotes })).rejects.toThrow(NotFoundError);
      expect(
        await powerOver(Post, { users: () => User })
          .notes()
          .author({ id: 2, authorId: 1 })
          .all(),
      ).toEqual([]);
      expect(await ids(User)).toEqual([1, 2]);
      await create(mine, { updatableNotes });
      expect((await Note.find(1)).authorId).toBe(3);
    });

    it("take conditions on the owner, and extensions", async () => {
      const Post = Note.association(
        "comments",
        { as: "replies", where: (owner) => ({ authorId: { not: owner.authorId } }) },
        {
          open: ({ target }) => target.where({ approved: true }),
          about: ({ owner, relation }) => [owner.id, relation],
        },
      );
      const replies = Post.replies({ id: 1, authorId: 1 });
      expect([await ids(replies), await ids(replies.open())]).toEqual([[102, 103], [102]]);
      expect(replies.open().about()).toEqual([
        1,
        { name: "comments", model: "Comment", columns: ["id"], targetColumns: ["noteId"] },
      ]);
    });

    it("run callbacks in the write's transaction, which one that throws undoes", async () => {
      const heard: string[] = [];
      const callback =
        (name) =>
        async ({ owner, record, target, within }) => {
          heard.push(`${name} ${record.body} ${await target.count()}`);
          await within(Note).update(owner.id, { views: heard.length });
          if (name.startsWith("after") && ["bad", "held"].includes(record.body)) throw new Error("vetoed");
        };
      const names = ["beforeAdd", "afterAdd", "beforeRemove", "afterRemove"];
      const comments = Note.association(
        "comments",
        Object.fromEntries(names.map((name) => [name, callback(name)])),
      ).comments(mine);
      await comments.create({ id: 105, body: "new" });
      await comments.destroy(105);
      expect(heard).toEqual(["beforeAdd new 3", "afterAdd new 4", "beforeRemove new 4", "afterRemove new 3"]);
      await expect(
        comments.create([
          { id: 106, body: "fine" },
          { id: 107, body: "bad" },
        ]),
      ).rejects.toThrow("vetoed");
      await expect(comments.destroyAll()).rejects.toThrow("vetoed");
      expect([await ids(comments), (await Note.find(1)).views]).toEqual([[101, 102, 103], 4]);
    });

    it("obey the power that they are reached through", async () => {
      const Post = Note.association("comments");
      const notes = powerOver(Post).notes();
      expect([
        await ids(notes.comments(mine)),
        await ids(notes.comments({ ...theirs, authorId: 1 })),
      ]).toEqual([[101, 102], []]);
      expect(await notes.comments(mine).create({ id: 105, body: "x" })).toMatchObject({
        noteId: 1,
        authorId: 1,
        approved: false,
      });
      await expect(notes.comments(theirs).create({ id: 106, body: "x" })).rejects.toThrow(PowerlessError);
      await expect(notes.comments(mine).update(101, { body: "x" })).rejects.toThrow(PowerlessError);
      await expect(notes.comments(mine).destroy(102)).rejects.toThrow(NotFoundError);
      expect(await notes.comments(mine).destroyAll()).toBe(2);
      expect(await ids(Comment)).toEqual([102, 103, 104]);
    });

    it("keep the write rule of a power that returns one", async () => {
      const Post = Note.association("comments");
      const power = powerOver(Post, {
        replies: () => Post.comments(mine),
        destroyableReplies: () => Post.comments(mine),
      });
      await expect(power.replies().destroy(101)).rejects.toThrow('"replies" cannot destroy');
      expect(await power.destroyableReplies().destroyAll()).toBe(3);
    });

    it("stay tied to their owner when the related power is denied or missing", async () => {
      const Post = Note.association("comments");
      const blind = powerOver(Post, { comments: () => null, destroyableComments: () => Comment })
        .notes()
        .comments(mine);
      expect([await blind.count(), await blind.destroyAll(), await Comment.count()]).toEqual([0, 0, 4]);
      await expect(
        powerOver(Post, { creatableComments: () => null })
          .notes()
          .comments(mine)
          .create({ body: "x" }),
      ).rejects.toThrow(PowerlessError);
      expect(() =>
        untyped(definePower(() => ({ notes: () => Post }))())
          .notes()
          .comments(mine),
      ).toThrow("No power says which Comment");
    });
  });

  describe("facades", () => {
    const define = () =>
      untyped(
        linkFacades({
          Article: defineFacade(
            Note,
            untyped({
              fields: ["id", "title", "secrecy"],
              relations: ["author", "comments"],
              delegate: ["find"],
              methods: { rename: ({ target, model }, title) => model.update(target.id, { title }) },
              statics: {
                out: ({ target }) => target.where({ published: true }),
                page: async ({ target }) => ({
                  items: await target.include("author").limit(1).all(),
                  byId: new Map([[1, await target.find(1)]]),
                }),
              },
            }),
          ),
          Author: defineFacade(
            User,
            untyped({ fields: ["name"], relations: ["notes"], methods: { everyone: ({ model }) => model } }),
          ),
        }),
      );

    it("have only what they list", async () => {
      expect(Reflect.ownKeys(defineFacade(Note))).toEqual([]);
      const { Article } = define();
      const article = await Article.find(3);
      expect(Reflect.ownKeys(Article)).toEqual(["find", "out", "page"]);
      expect(Reflect.ownKeys(article)).toEqual(["id", "title", "secrecy", "author", "comments", "rename"]);
      expect(JSON.stringify(article)).toBe('{"id":3,"title":"c","secrecy":null}');
      expect(inspect(article, { showHidden: true, depth: 5 })).not.toContain("published");
      expect(() => defineFacade(Note, untyped({ fields: ["titel"] }))).toThrow('"titel" is not a column');
    });

    it("wrap records, lists, promises, relations and collections", async () => {
      const { Article } = define();
      const first = { id: 1, title: "a", secrecy: "HUSH" };
      expect(await Article.page()).toEqual({ items: [first], byId: new Map([[1, first]]) });
      expect(await (await Article.find(3)).rename("d")).toEqual({ id: 3, title: "d", secrecy: null });
      const notes = (await (await Article.find(1)).author()).notes();
      const authors: string[] = [];
      for await (const note of notes) authors.push((await note.author()).name);
      expect([authors, await notes.count(), notes.where]).toEqual([["Ann", "Ann"], 2, undefined]);
      expect(wrapRecord(Article, { ...(await Note.find(1)) })).toEqual(first);
      expect((await Article.find(1)).comments).toThrow("Comment has no facade");
    });

    it("let no whole row out in a copy, a generator or a class instance", async () => {
      class Page {
        constructor(readonly rows) {}
      }
      const statics = {
        copy: async ({ target }) => ({ ...(await target.find(1)) }),
        page: async ({ target }) => new Page(await target.all()),
        async *each({ target }) {
          yield await target.find(1);
        },
      };
      const Article = untyped(defineFacade(Note, untyped({ fields: ["id"], statics })));
      expect([await Article.copy(), (await Article.each().next()).value]).toEqual([{ id: 1 }, { id: 1 }]);
      await expect(Article.page()).rejects.toThrow("inside a class instance");
      expect(() => defineFacade(Note.where({ published: true }))).toThrow("a whole model");
    });

    it("obey a power when put over its scope", async () => {
      const Article = untyped(facadeOver(define().Article, powerOver(Note).notes()));
      const article = await Article.find(1);
      expect([article, wrapRecord(Article, await Note.find(1))]).toEqual([
        { id: 1, title: "a" },
        { id: 1, title: "a" },
      ]);
      expect([await Article.out().count(), await (await article.author()).everyone().count()]).toEqual([
        1, 1,
      ]);
      await expect(Article.find(2)).rejects.toThrow(NotFoundError);
      await expect(article.rename("x")).rejects.toThrow(PowerlessError);
      expect(() => facadeOver(define().Article, untyped(null))).toThrow("Is the power denied?");
    });
  });
});
