/* eslint-disable @typescript-eslint/no-explicit-any -- the powers are built for each pair */
import { eq } from "drizzle-orm";
import { definePower, InvalidError, PowerlessError, UndecidableError, UsageError } from "lictor";
import { defineTokenScopes } from "lictor/tokens";
import { beforeEach, describe, expect, it } from "vitest";
import { onEveryPair } from "../support/pairs.js";
import { range, seed } from "./seed.js";

onEveryPair("queries", (db) => {
  const { orm, dialect } = db.pair;
  beforeEach(async () => {
    await seed(db);
    await db.sql("update notes set views = id * 10");
  });

  /** Ann sees notes 1 to 3, `views` and `secrecy` only on her own, and never `orgId`. */
  const definitionsOf = (more: object = {}): any => {
    const { Note, Comment, User } = db.models;
    return {
      notes: () => Note.where({ OR: [{ authorId: 1 }, { published: true }] }),
      noteFields: () =>
        Note.fields()
          .can("view")
          .cannot("view", ["views", "secrecy", "orgId"])
          .can("view", ["views", "secrecy"], { when: { authorId: 1 } }),
      comments(this: any) {
        return Comment.where({ approved: true, note: this.notes() });
      },
      users: () => User,
      ...more,
    };
  };
  const ann = (more?: object): any => definePower(() => definitionsOf(more))();
  const selectList = (statement = "") => statement.slice(0, statement.search(/ from /i));

  describe("select", () => {
    it("fetches the named columns and what masking needs, and shows only the named", async () => {
      let rows;
      const queries = await db.queriesOf(
        async () => (rows = await ann().notes().select("title", "views", "orgId").all()),
      );
      expect(rows).toEqual([{ title: "One", views: 10 }, { title: "Two", views: 20 }, { title: "Three" }]);
      expect(queries).toHaveLength(1);
      expect(selectList(queries[0])).toMatch(/author_id/);
      expect(selectList(queries[0])).not.toMatch(/body|secrecy|org_id/);
      expect(() => ann().notes().select("title").select("body")).toThrow(/left out "body"/);
      expect(() => ann().notes().select("nope")).toThrow(UsageError);
    });

    it("works beside an include and inside one, and under a rule that crosses a relation", async () => {
      const refine = (comments: any) =>
        comments.select("body").include("author", { refine: (users: any) => users.select("name") });
      expect(await ann().notes().select("title").include("comments", { refine }).find(1)).toEqual({
        title: "One",
        comments: [
          { body: "a", author: { name: "Bob" } },
          { body: "b", author: { name: "Cy" } },
        ],
      });
      const noteFields = () => db.models.Note.fields().can("view", { when: { author: { name: "Bob" } } });
      expect(await ann({ noteFields }).notes().select("title").all()).toEqual([{}, {}, { title: "Three" }]);
    });

    it("leaves a check to work or throw", async () => {
      const power = ann({
        "editableNote?": (note: any) => !note.published,
        noteFields: () => db.models.Note.fields().can("view"),
      });
      const [bare, masked] = [
        await db.models.Note.select("id").find(1),
        await power.notes().select("id").find(1),
      ];
      for (const row of [bare, masked, power.$mask(db.models.Note, bare)]) {
        expect(() => power["note?"](row)).toThrow(UndecidableError);
        expect(() => power["editableNote?"](row)).toThrow(/lacks "published"/);
      }
      expect(() => power.$restrict(db.models.Note, masked)).toThrow(/select/);
      expect(power["note?"](await power.notes().select("authorId", "published").find(3))).toBe(true);
      const comments = await power.$preload(
        "comments",
        await db.models.Comment.select("id").orderBy("id").all(),
      );
      expect(comments.map((comment: any) => power["comment?"](comment))).toEqual([true, true, false, false]);
    });
  });

  describe("aggregates", () => {
    it("leave out hidden rows and hidden values", async () => {
      const notes = ann().notes();
      const results = await Promise.all(["sum", "avg", "min", "max"].map((method) => notes[method]("views")));
      expect(results).toEqual([30, 15, 10, 20]);
      expect(await notes.countBy("secrecy")).toHaveLength(2);
      expect(await notes.countBy("secrecy")).toContainEqual({ value: "classified", count: 1 });
      expect(await notes.countBy("published")).toEqual([
        { value: false, count: 1 },
        { value: true, count: 2 },
      ]);
      expect([await notes.where({ id: 3 }).sum("views"), await notes.where({ id: 3 }).max("views")]).toEqual([
        null,
        null,
      ]);
      await expect(notes.sum("orgId")).rejects.toThrow(PowerlessError);
      await expect(notes.sum("title")).rejects.toThrow(UsageError);
      await expect(notes.limit(1).sum("views")).rejects.toThrow(/limit/);
    });

    it("keep each column's type, and tell text apart exactly", async () => {
      const { Sample } = db.models;
      const [early, late] = [new Date(1000), new Date(2000)];
      await Sample.create([
        { id: 1, whole: 1, big: 2n ** 60n, price: "0.1", label: "red", moment: late },
        { id: 2, whole: 1, big: 1n, price: "0.2", label: "RED", moment: early },
        { id: 3, whole: 2, label: "red" },
      ]);
      expect(await Sample.avg("whole")).toBeCloseTo(4 / 3, 12);
      expect([Number(await Sample.sum("price")), typeof (await Sample.sum("price"))]).toEqual([
        orm === "prisma" && dialect === "sqlite" ? expect.closeTo(0.3) : 0.3,
        orm === "prisma" ? "object" : "string",
      ]);
      if (orm !== "drizzle" || dialect !== "sqlite") expect(await Sample.sum("big")).toBe(2n ** 60n + 1n);
      expect([await Sample.min("moment"), await Sample.max("moment")]).toEqual([early, late]);
      expect((await Sample.countBy("label")).map(({ count }) => count).sort()).toEqual([1, 2]);
    });

    it("count related rows through their power", async () => {
      const scope = ann().notes().select("id").withCount("comments");
      expect(await scope.all()).toEqual(
        [2, 0, 0].map((commentsCount, index) => ({ id: index + 1, commentsCount })),
      );
      expect(await db.queriesOf(() => scope.all())).toHaveLength(2);
      expect(await db.queriesOf(() => scope.limit(5).all())).toHaveLength(orm === "prisma" ? 2 : 1);
      expect([await scope.limit(5).all(), (await scope.page({ size: 5 })).rows]).toEqual(
        Array(2).fill(await scope.all()),
      );
      const users = await ann()
        .users()
        .select("name")
        .withCount("reports")
        .withCount("notes")
        .orderBy("id")
        .limit(5)
        .all();
      expect(users.map(Object.values)).toEqual([
        ["Ann", 1, 2],
        ["Bob", 1, 1],
        ["Cy", 0, 0],
      ]);
      const refine = (comments: any) => comments.where({ body: "a" });
      expect(await scope.withCount("comments", { refine }).include("comments").first()).toMatchObject({
        commentsCount: 1,
        comments: [{ id: 1 }, { id: 2 }],
      });
      await expect(ann().users().withCount("memberships").all()).rejects.toThrow(/No power says/);
    });
  });

  it("sorts by a field once it is viewable on every row", async () => {
    const notes = ann().notes();
    for (const wide of [
      notes,
      notes.where({ authorId: { in: [1, 2] } }),
      notes.where({ OR: [{ authorId: 1 }, { id: 3 }] }),
    ])
      expect(() => wide.orderBy("views")).toThrow(PowerlessError);
    expect(await notes.where({ authorId: 1 }).orderBy("views", "desc").ids()).toEqual([2, 1]);
    expect(
      await notes
        .where({ views: { gte: 0 } })
        .orderBy("views", "desc")
        .ids(),
    ).toEqual([2, 1]);
  });

  describe("include", () => {
    const latest = (count: number) => ({
      refine: (comments: any) => comments.orderBy("id", "desc").limit(count),
    });

    it("has the database apply each parent's limit", async () => {
      const { Note, Comment } = db.models;
      await Note.create(range(60, 5).map((id) => ({ id, title: "t", published: true })));
      await Comment.create(
        range(40, 5).map((id) => ({ id, noteId: 5 + (id % 13), body: "x", approved: id !== 44 })),
      );
      const stored = await Comment.where({ approved: true }).orderBy("id", "desc").all();
      for (const parents of [8, 63]) {
        let rows: any[] = [];
        const scope = ann().notes().orderBy("id").limit(parents).include("comments", latest(2));
        const queries = await db.queriesOf(async () => (rows = await scope.all()));
        for (const { id, comments } of rows)
          expect(comments).toEqual(stored.filter(({ noteId }) => noteId === id).slice(0, 2));
        // Prisma asks once per parent, or for many parents once per parent that has more than two.
        expect(queries).toHaveLength(orm !== "prisma" ? 2 : parents === 8 ? 9 : 16);
        expect(queries.at(-1)).toMatch(/limit/i);
      }
      const second = { refine: (comments: any) => comments.orderBy("id").offset(1).limit(5) };
      const [first, other] = await ann().notes().limit(2).include("comments", second).all();
      expect([first.comments.map(({ id }: any) => id), other.comments]).toEqual([[2], []]);
    });

    it("limits by a join of several columns, exactly", async () => {
      const { Membership, Document } = db.models;
      await Membership.create([1, 2].map((userId) => ({ userId, team: "a" })));
      const owners = [
        [1, "A"],
        [1, "a"],
        [1, "a"],
        [2, "a"],
      ] as const;
      const publicId = (index: number) => `00000000-0000-4000-8000-00000000000${index}`;
      await Document.create(
        owners.map(([ownerId, team], index) => ({ publicId: publicId(index), ownerId, team })),
      );
      const rows = await Membership.orderBy("userId")
        .include("documents", { refine: (all) => all.limit(1) })
        .all();
      expect(rows.map(({ documents }) => documents.map((each) => each.publicId))).toEqual([
        [publicId(1)],
        [publicId(3)],
      ]);
    });

    it("does not repeat a parent's rule for what is reached through that parent", async () => {
      const mentions = (statement = "") => statement.match(/published\W* =/g)?.length ?? 0;
      const power = ann();
      expect((await db.queriesOf(() => power.notes().include("comments").all())).map(mentions)).toEqual([
        1, 0,
      ]);
      expect((await db.queriesOf(() => power.comments().include("note").all())).map(mentions)).toEqual([
        1, 0,
      ]);
      const Note = db.models.Note.association("comments");
      const associated = ann({
        notes: () => Note.where({ OR: [{ authorId: 1 }, { published: true }] }),
      }).notes();
      expect((await db.queriesOf(() => associated.comments({ id: 1 }).all())).map(mentions)).toEqual([1]);
      // A wider power for the parent settles nothing.
      await db.models.Comment.create({ id: 9, noteId: 4, body: "x", approved: true });
      const wider = ann({ everyNotes: () => db.models.Note });
      expect((await wider.everyNotes().include("comments").find(4)).comments).toEqual([]);
    });

    it("goes through another power of the same user, and never ignores insecure", async () => {
      const { Comment } = db.models;
      const more = {
        linkedComments: (noteId: number) => Comment.where({ noteId }),
        commentFields: () => Comment.fields().can("view", ["noteId"]),
        linkedNotes(this: any, id: number) {
          return db.models.Note.where({ id }).include("comments", { through: this.linkedComments(id) });
        },
      };
      const power = ann(more);
      const load = async (options: object) =>
        (await power.notes().include("comments", options).find(2)).comments;
      const found = [{ id: 3, noteId: 2 }];
      expect([await load({}), await load({ through: null })]).toEqual([[], []]);
      expect(await load({ through: power.linkedComments(2) })).toEqual(found);
      expect(await load({ through: Comment, insecure: "anyone may" })).toEqual(found);
      expect((await power.linkedNotes(2).first()).comments).toEqual(found);
      await expect(load({ insecure: "has the link" })).rejects.toThrow(/give through/);
      await expect(load({ through: Comment })).rejects.toThrow(/from no power/);
      await expect(load({ through: ann(more).linkedComments(2) })).rejects.toThrow(/same power object/);
      for (const through of [undefined, power.notes(), {}])
        await expect(load({ through })).rejects.toThrow(/scope of Comment/);

      const Power = definePower(() => definitionsOf(more));
      const token: any = (defineTokenScopes as any)(Power, { read: ["notes", "linkedNotes"] }).narrow(
        Power(),
        ["read"],
      );
      expect((await token.linkedNotes(2).first()).comments).toEqual([]);
      expect((await token.notes().withCount("comments").find(1)).commentsCount).toBe(0);
    });
  });

  describe("page", () => {
    async function walk(scope: any, size: number, between = async (_rows: any[]): Promise<unknown> => 0) {
      const found = { rows: [] as any[], cursors: [] as string[] };
      for (let after; found.cursors.length < 50; found.cursors.push(after)) {
        const { rows, next }: any = await scope.page({ size, after });
        found.rows.push(...rows);
        await between(rows);
        if ((after = next) === null) break;
      }
      return found;
    }

    beforeEach(async () => {
      const pick = <Value>(id: number, values: Value[]) => values[(id * 5) % values.length]!;
      await db.models.Sample.create(
        range(9).map((id) => ({
          id,
          whole: pick(id, [null, 1, 2]),
          label: pick(id, ["red", "RED", null, "é😀"]),
          flag: pick(id, [true, null, false, false]),
          state: pick(id, ["archived", "draft", "live", null] as const),
          price: pick(id, ["1.5", "10", null]),
          moment: pick(id, [
            new Date(1000),
            new Date(1000),
            new Date(1000),
            new Date(2000),
            null,
            new Date(1000),
          ]),
        })),
      );
      const unit =
        dialect === "mysql" ? "interval (id * 7 % 3) microsecond" : "id * 7 % 3 * interval '1 microsecond'";
      if (dialect !== "sqlite") await db.sql(`update samples set moment = moment + ${unit}`);
    });

    it("gives the rows of all(), through NULLs, ties and microseconds", async () => {
      const orders = [
        ["whole"],
        ["label"],
        ["state"],
        ["price"],
        ["moment"],
        ["flag", "moment"],
        ["moment", "state"],
      ];
      for (const [first, second] of orders as any[]) {
        for (const direction of ["asc", "desc"] as const) {
          const sorted = db.models.Sample.orderBy(first, direction);
          const scope = second ? sorted.orderBy(second) : sorted;
          expect((await walk(scope, 2)).rows, `${first} ${direction} ${second}`).toEqual(await scope.all());
        }
      }
    });

    it("goes on after the rows before it are deleted, and ends without an empty page", async () => {
      const { Sample } = db.models;
      const scope = Sample.orderBy("state").orderBy("moment", "desc").select("id");
      const wanted = await scope.all();
      const remove = (rows: any[]) => Sample.where({ id: { in: rows.map(({ id }) => id) } }).destroyAll();
      const { rows, cursors } = await walk(scope, 3, remove);
      expect([rows, cursors.length]).toEqual([wanted, 2]);
    });

    it("puts no hidden value in a cursor, and takes none from one", async () => {
      const { Sample } = db.models;
      const samples = () => Sample.orderBy("label").orderBy("moment");
      const scope = ann({ samples, sampleFields: () => Sample.fields().can("view", ["whole"]) }).samples();
      const { rows, cursors } = await walk(scope, 2);
      expect(rows).toEqual(await scope.all());
      expect(cursors.map((cursor) => Buffer.from(cursor, "base64url").toString()).join()).not.toMatch(
        /red|time/i,
      );
      const { next } = await samples().page({ size: 1 });
      const outcome = await scope.page({ size: 2, after: next }).catch((error: unknown) => error);
      // Where the bare cursor names the next row too, that is all that is used.
      if (!(outcome instanceof InvalidError)) expect(outcome.rows).toEqual(rows.slice(1, 3));
    });

    it("refuses a cursor that is not its own", async () => {
      const scope = db.models.Sample.orderBy("whole");
      const { next } = await scope.page({ size: 1 });
      const [signature] = JSON.parse(Buffer.from(next!, "base64url").toString());
      const forged = [[[{ not: 1 }], [1]], [["1 or 1=1"], [1]], [[1], [null]], [[1, "x"], [1]], [[1]], 0].map(
        (places) => Buffer.from(JSON.stringify([signature, places, 0])).toString("base64url"),
      );
      const other = (await scope.orderBy("id", "desc").page({ size: 1 })).next;
      for (const after of ["", "%%%", "bnVsbA", 7, {}, other, ...forged])
        await expect(scope.page({ size: 1, after: after as any }), String(after)).rejects.toThrow(
          InvalidError,
        );
      await expect(scope.page({ size: 0 })).rejects.toThrow(UsageError);
    });
  });

  it("gives a table with hidden values as NULL, for a self-join", async () => {
    const notes = ann().notes();
    if (orm === "prisma") return expect(() => notes.asTable("n")).toThrow(/Drizzle or Kysely/);
    const client: any = db.client;
    const [n, m] = [
      notes.asTable("n"),
      notes.select("id", "views", "published").orderBy("id", "desc").limit(1).asTable("m"),
    ];
    const rows = await (orm === "drizzle"
      ? client
          .select({ id: n.id, views: n.views, orgId: n.orgId, other: m.id, otherViews: m.views })
          .from(n)
          .innerJoin(m, eq(n.published, m.published))
          .orderBy(n.id)
      : client
          .selectFrom(n)
          .innerJoin(m, "n.published", "m.published")
          .select(["n.id", "n.views", "n.orgId", "m.id as other", "m.views as otherViews"])
          .orderBy("n.id")
          .execute());
    expect(rows.map((row: object) => Object.values(row).map((value) => value && Number(value)))).toEqual([
      [1, 10, null, 3, null],
      [3, null, null, 3, null],
    ]);
    expect(() => notes.asTable('n" --')).toThrow(UsageError);
  });

  it("lets a named scope keep a name that a later method has", async () => {
    const Note = db.models.Note.extend({
      page: ({ target }, number: number) =>
        target
          .orderBy("id")
          .limit(2)
          .offset(2 * (number - 1)),
      titles: ({ target }) => target.select("title"),
    });
    const notes = ann({ notes: () => Note }).notes();
    expect(await notes.page(2).titles().all()).toEqual([{ title: "Three" }, { title: "Four" }]);
    expect(() => Note.extend({ page: () => 1 })).toThrow(/already has "page"/);
    expect(() => Note.extend({ count: () => 1 })).toThrow(/already has "count"/);
  });
});
