import { definePower } from "lictor";
import { defineTokenScopes } from "lictor/tokens";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { untyped } from "../core/models.js";
import type { Database } from "../support/pairs.js";
import { forgetDeclarations } from "../values/support.js";
import { outcome, powerOf, range } from "./seed.js";

/** `increment`, `upsert` and `skipDuplicates`. */
export function compoundWrites(db: Database): void {
  let User, Note, Comment, Sample, Membership;
  beforeEach(() => void ({ User, Note, Comment, Sample, Membership } = untyped(db.models)));
  afterEach(() => forgetDeclarations(db.models));

  describe("increment", () => {
    const own = (rule = {}, more = {}) =>
      powerOf({ notes: () => Note.where({ authorId: 1, ...rule }).permit("update"), ...more }).notes();

    it("counts each of many at once, as far as the scope goes", async () => {
      const outcomes = await Promise.all(
        range(12).map(() => outcome(() => own({ views: { lt: 9 } }).increment(1, { views: 1 }))),
      );
      expect(outcomes.map((each) => each.views ?? each).sort()).toEqual([
        ...range(8),
        ...Array(4).fill("POWERLESS"),
      ]);
      expect(await outcome(() => own().increment(3, { views: 1 }))).toBe("NOT_FOUND");
      expect(await own().increment("1", { views: -8 })).toMatchObject({ views: 0 });
      expect(await outcome(() => own().increment(1, { views: -1 }))).toBe("INVALID");
    });

    it("is exact in every kind of number, and takes NULL for zero", async () => {
      await Sample.create({ id: 1, price: "0.1", big: 2n ** 60n });
      await Sample.increment(1, { whole: "2" });
      await Sample.increment(1, { price: "-0.35", big: 1, ratio: 0.5 });
      const { whole, price, big, ratio } = await Sample.increment(1, { whole: 3, ratio: 0.25 });
      expect([whole, Number(price), big, ratio]).toEqual([5, -0.25, 2n ** 60n + 1n, 0.75]);
      expect(await outcome(() => Sample.increment(1, { big: 2n ** 63n - 1n }))).toBe("INVALID");
      const most = await Sample.update(1, { whole: 2 ** 31 - 1 });
      const setting = await outcome(() => Sample.update(1, { whole: 2 ** 31 }));
      await Sample.update(1, { whole: most.whole });
      expect(await outcome(() => Sample.increment(1, { whole: 1 }))).toEqual(setting);
    });

    it("takes only numbers, for columns of numbers that may change", async () => {
      for (const amounts of [
        { title: "1" },
        { views: 0.5 },
        { views: null },
        { views: "1; --" },
        { views: "--5" },
        { nope: 1 },
        { id: 1 },
        [1],
        1,
      ])
        expect(await outcome(() => own().increment(1, amounts))).toBe("INVALID");
    });

    it("obeys field rules, validators and assignable values, on the sum", async () => {
      const under = (policy) => own({}, { noteFields: () => policy(Note.fields()) });
      const refusing = [
        (fields) => fields.can("view"),
        (fields) => fields.can("update").can("view", { when: { published: false } }),
        (fields) => fields.can(["view", "update"]).fixed("update", { views: 0 }),
      ];
      for (const policy of refusing)
        expect(await outcome(() => under(policy).increment(1, { views: 1 }))).toBe("POWERLESS");
      const small = { "~standard": { validate: (value) => (value < 3 ? { value } : { issues: [] }) } };
      const validated = () =>
        under((fields) => fields.can(["view", "update"]).validate("update", { views: small })).increment(1, {
          views: 2,
        });
      expect([(await validated()).views, await outcome(validated)]).toEqual([2, "INVALID"]);
      Note.assignable({ views: { values: [0, 2, 3] } });
      const listed = () => own().increment(1, { views: 1 });
      expect([(await listed()).views, await outcome(listed)]).toEqual([3, "INVALID"]);
    });

    it("shows no total to a token that may not read", async () => {
      const Power = untyped(definePower)(() => ({ notes: () => Note, updatableNotes: () => Note }));
      const token = untyped(defineTokenScopes)(Power, { write: ["updatableNotes"] }).narrow(Power(), [
        "write",
      ]);
      expect(await token.updatableNotes().increment(1, { views: 1 })).toEqual({ id: 1 });
    });
  });

  const ofOrg = (orgId, more = {}) =>
    powerOf({ users: () => User.where({ orgId }).permit("create", "update"), ...more }).users();
  const byEmail = { on: ["email"] };

  describe("upsert", () => {
    it("creates, then updates, and never takes over a row out of scope", async () => {
      const created = await ofOrg(2).upsert({ email: "di@example.com", name: "Di" }, byEmail);
      expect(await ofOrg(2).upsert({ email: "di@example.com", admin: true }, byEmail)).toEqual({
        ...created,
        orgId: 2,
        admin: true,
      });
      await expect(
        ofOrg(2).upsert({ email: "ann@example.com", name: "taken" }, byEmail),
      ).rejects.toMatchObject({
        issues: [{ field: "email", message: "is already taken" }],
      });
      expect(await outcome(() => ofOrg(1).upsert({ email: "ann@example.com", orgId: 2 }, byEmail))).toBe(
        "POWERLESS",
      );
      expect(await User.find(1)).toMatchObject({ name: "Ann", orgId: 1 });
    });

    it("leaves one row when many race, also from transactions", async () => {
      const upsert = (scope, team) =>
        scope.where({ userId: 1 }).upsert({ team, role: "x" }, { on: ["userId", "team"] });
      await Promise.all(range(8).map(() => upsert(Membership, "a")));
      if (db.pair.server)
        await Promise.all(
          range(2).map(() => db.transaction((transaction) => upsert(Membership.using(transaction), "b"))),
        );
      expect(await Membership.count()).toBe(db.pair.server ? 2 : 1);
    });

    it("needs both writes, and each one's field rules", async () => {
      const ann = { email: "ann@example.com", name: "x" };
      for (const name of ["creatableUsers", "updatableUsers"]) {
        const scope = powerOf({ [name]: () => User })[name]();
        expect(await outcome(() => scope.upsert(ann, byEmail))).toBe("POWERLESS");
      }
      const under = (policy) => ofOrg(1, { userFields: () => policy(User.fields()) });
      const createOnly = under((fields) => fields.can(["view", "create"]));
      expect(await outcome(() => createOnly.upsert(ann, byEmail))).toBe("POWERLESS");
      expect(await createOnly.upsert({ ...ann, email: "new" }, byEmail)).toMatchObject({ name: "x" });
      expect(
        await outcome(() => under((fields) => fields.can(["create", "update"])).upsert(ann, byEmail)),
      ).toBe("POWERLESS");
      const lower = { "~standard": { validate: (value) => ({ value: value.toLowerCase() }) } };
      const folding = under((fields) =>
        fields.can(["view", "create", "update"]).validate("create", { email: lower }),
      );
      expect(await folding.upsert({ ...ann, email: "ANN@example.com" }, byEmail)).toMatchObject({
        id: 1,
        name: "x",
      });
    });

    it("stays within an association, and calls back only for a new row", async () => {
      const added: unknown[] = [];
      const comments = Note.association("comments", {
        afterAdd: ({ record }) => added.push(record.id),
      }).comments({ id: 1 });
      for (const id of [1, 9])
        expect(await comments.upsert({ id, body: "x" }, { on: ["id"] })).toMatchObject({ id, noteId: 1 });
      expect([await outcome(() => comments.upsert({ id: 3, body: "x" }, { on: ["id"] })), added]).toEqual([
        "INVALID",
        [9],
      ]);
      expect((await Comment.find(3)).body).toBe("c");
    });

    it("says what is wrong with its columns", async () => {
      for (const options of [undefined, { on: [] }, { on: ["nope"] }, { on: ["orgId"] }])
        expect(await outcome(() => ofOrg(1).upsert({ name: "x" }, options))).toBe("USAGE");
      expect(await outcome(() => ofOrg(1).upsert({ name: "x", email: null }, byEmail))).toBe("INVALID");
    });
  });

  describe("skipDuplicates", () => {
    const skip = { skipDuplicates: true };
    const people = (emails) => emails.map((email) => ({ email, name: "new" }));

    it("gives only the rows that it created, whichever checks they need", async () => {
      const scopes = [
        ofOrg(2),
        ofOrg(2).include("manager"),
        ofOrg(2, {
          userFields: () =>
            User.fields()
              .can("view")
              .can("create", { when: { NOT: { reports: { some: {} } } } }),
        }),
      ];
      for (const [index, scope] of scopes.entries()) {
        const created = await scope.create(
          people(["ann@example.com", `a${index}`, `a${index}`, `b${index}`]),
          skip,
        );
        expect(created.map((user) => user.email)).toEqual([`a${index}`, `b${index}`]);
        expect(await scope.create(people([`a${index}`]), skip)).toEqual([]);
      }
      expect(await User.find(1)).toMatchObject({ name: "Ann", orgId: 1 });
    });

    it("skips nothing else", async () => {
      const managed = powerOf({
        creatableUsers: () => User.where({ manager: { orgId: 1 } }),
      }).creatableUsers();
      expect(
        await outcome(() =>
          managed.create(
            [1, 3].map((managerId) => ({ name: "x", managerId })),
            skip,
          ),
        ),
      ).toBe("POWERLESS");
      expect(await outcome(() => Note.create([{ title: "x", views: -1 }], skip))).toBe("INVALID");
      expect(await outcome(() => User.create({ name: "x" }, skip))).toBe("USAGE");
      expect([await User.count(), await Note.count()]).toEqual([3, 4]);
    });

    it("gives each row to one of those that race", async () => {
      const emails = range(6).map((number) => `u${number}`);
      const results = await Promise.all(
        [emails, emails.toReversed(), emails].map((each) => ofOrg(2).create(people(each), skip)),
      );
      expect(
        results
          .flat()
          .map((user) => user.email)
          .sort(),
      ).toEqual(emails);
    });
  });
}
