import { definePower, extend } from "lictor";
import { describe, expect, it } from "vitest";
import { outcome, powerOf } from "../conformance/seed.js";
import { untyped } from "../core/models.js";
import { anns, expectNoTraceOf } from "./support.js";

const BLANK = { title: "", body: "", state: "", views: 9, published: false, authorId: 0 };

export function maskedRows(db): void {
  /** Bob's note, whose `secrecy` Ann may not view. */
  const load = (power) => power.notes().find(3);

  it.each([
    [{ state: "live" }, (scope, secrecy) => scope.where({ OR: [{ state: "draft" }, { secrecy }] })],
    [{ title: { startsWith: "Public" } }, (scope, secrecy) => scope.afterUpdate({ secrecy })],
  ])("answer no filter in an update that is not valid, where they show when %j", async (when, narrow) => {
    const models = db.modelsOn(db.client);
    const Note = models.Note.assignable({ state: { values: ["draft"] } });
    const power = powerOf({
      notes: () => Note,
      updatableNotes: () => Note.where({ author: { orgId: 1 } }),
      noteFields: () => Note.fields().can(["view", "update"], ["state"]).can("view", ["secrecy"], { when }),
    });
    for (const guess of ["classified", "other"])
      expect(await outcome(() => narrow(power.updatableNotes(), guess).update(1, { state: "live" }))).toBe(
        "INVALID",
      );
  });

  it("stay masked under a second, laxer power", async () => {
    const { Note, Comment } = db.models;
    const lax = powerOf({ notes: () => Note, comments: () => Comment });
    const power = powerOf(anns(db.models));
    await Comment.update(4, { noteId: 3 });
    const record = lax.$restrict(Note, await load(power));
    const nested = lax.$restrict(Comment, await power.comments().include("note").find(4));
    expect([record.title, nested.note.title]).toEqual(["Three", "Three"]);
    expectNoTraceOf("classified", [record, record.$attributes(), nested, lax.$mask(Note, record)]);
    expect((await record.$reload()).secrecy).toBe("classified");
  });

  describe("are whole to a hand-written check", () => {
    class Draft {
      constructor(readonly note) {}
    }
    const circle = (note) => {
      const holder: Record<string, unknown> = { note };
      return Object.assign(holder, { self: holder });
    };
    const wrappings = {
      "in an object": [(note) => ({ a: { note } }), (given) => given.a.note],
      "in a list": [(note) => [[note]], (given) => given[0][0]],
      "in a Map and a Set": [(note) => new Map([[1, new Set([note])]]), (given) => [...given.get(1)][0]],
      "in an instance": [(note) => new Draft(note), (given) => given instanceof Draft && given.note],
      "in a circle": [circle, (given) => given.self.self.note],
      "behind an extension": [(note) => extend(note, null, {}), (given) => given],
      "to an extension's methods": [
        (note) => extend(new Set([note]), null, { only: ({ target }) => [...target][0] }),
        (given) => given.only(),
      ],
      "as an extension's owner": [
        (note) => extend([], note, { parent: ({ owner }) => owner }),
        (given) => given.parent(),
      ],
      "in an extended circle": [
        (note) => {
          const holder: Record<string, unknown> = { note };
          return (holder.self = extend(holder, null, {}));
        },
        (given) => given.self.self.note,
      ],
      "far down": [(note) => [[[[[[[[note]]]]]]]], (given) => given.flat(9)[0]],
    };

    it.each(Object.keys(wrappings))("%s", async (name) => {
      const [wrap, unwrap] = wrappings[name];
      const power = powerOf(anns(db.models, { "open?": (given) => !unwrap(given).secrecy }));
      const note = await load(power);
      expect(power["open?"](wrap(note))).toBe(false);
      expect(power["open?"](wrap(power.$restrict(db.models.Note, note)))).toBe(false);
      expect(power["open?"](wrap(await power.notes().find(2)))).toBe(true);
      expect(note).not.toHaveProperty("secrecy");
    });

    it("when included", async () => {
      await db.models.Comment.update(4, { noteId: 3 });
      const power = powerOf(anns(db.models, { "open?": (comment) => !comment.note.secrecy }));
      expect(power["open?"](await power.comments().include("note").find(4))).toBe(false);
    });
  });

  it("are whole to a power's factory, and masked in what it gives back", async () => {
    const ann = await powerOf(anns(db.models)).users().find(1);
    const power = untyped(definePower)((user) => ({ signUp: () => !user.email, me: () => ({ user }) }))(ann);
    expect(power["signUp?"]()).toBe(false);
    expect(power.me().user).toBe(ann);
  });

  it("are masked again in a definition's result", async () => {
    const results = {
      itself: (note) => note,
      nested: (note) => ({ notes: new Set([note]) }),
      copied: (note) => [{ ...note, pinned: true }],
    };
    const power = powerOf(anns(db.models, { ...results, "open?": (note) => !note.secrecy }));
    const note = await load(power);
    expect(power.itself(note)).toBe(note);
    expect(power.copied(note)).toEqual([{ ...note, pinned: true }]);
    expect(power["open?"](power.copied(note)[0])).toBe(false);
    for (const given of [note, power.$restrict(db.models.Note, note)])
      expectNoTraceOf(
        "classified",
        Object.keys(results).map((name) => power[name](given)),
      );
  });

  it("are masked again in a copy that leaves out or replaces one hidden field", async () => {
    const power = powerOf(
      anns(db.models, {
        moved: (note) => ({ ...note, orgId: 7 }),
        unfiled: ({ orgId: _orgId, id: _id, ...rest }) => rest,
        copies: (notes) => notes.map((note) => ({ ...note })),
        extended: (note) => note,
      }),
    );
    const [own, others] = [await power.notes().find(1), await load(power)];
    expectNoTraceOf("classified", [power.moved(others), power.unfiled(others)]);
    expect(power.copies([own, others])).toEqual([own, others]);
    const extended = power.extended(extend(others, null, { heading: ({ target }) => target.title }));
    expect([extended.heading(), extended.secrecy]).toEqual(["Three", undefined]);
  });

  it("do not confirm a guess that a definition's copy puts in place of the only hidden field", async () => {
    const noteFields = () => db.models.Note.fields().can("view").cannot("view", ["secrecy"]);
    const power = powerOf(
      anns(db.models, { noteFields, guessed: (note, secrecy) => ({ ...note, secrecy }) }),
    );
    const note = await load(power);
    expect([power.guessed(note, "classified"), power.guessed(note, "wrong")]).toEqual([note, note]);
  });

  it("are whole to a restricted record's checks from behind an extension", async () => {
    const power = powerOf(anns(db.models, { "note?": (note) => !note.secrecy }));
    const record = power.$restrict(db.models.Note, extend(await load(power), null, {}));
    expect({ ...record }).toEqual({ id: 3 });
  });

  it("count as the row itself from behind an extension, and stay masked", async () => {
    const { Note } = db.models;
    const { secrecy, authorId } = await Note.find(3);
    const power = powerOf(
      anns(db.models, {
        secretNotes: () => Note.where({ secrecy }),
        signedNotes: () => Note.where({ secrecy: { not: secrecy }, author: { id: authorId, name: "Bob" } }),
      }),
    );
    const note = extend(await load(power), null, {});
    expect(power["secretNote?"](note)).toBe(true);
    await power.$preload("signedNotes", [note]);
    expect(power["signedNote?"](note)).toBe(false);
    expect(power.$mask(Note, note)).toEqual(await load(power));

    const shadowed = extend(await load(power), null, { secrecy: () => "Ask Bob" });
    const lax = powerOf({ notes: () => Note });
    expectNoTraceOf("classified", [lax.$mask(Note, note), lax.$mask(Note, shadowed)]);
    const user = extend(await power.users().find(1), null, {});
    expect(() => power["note?"](user)).toThrow("got one of User");
  });

  it("never let an assignable list take a column that is out of sight for a blank one", async () => {
    const Note = db.models.Note.assignable({
      title: { values: ({ secrecy }) => (secrecy ? ["Closed"] : ["Open"]) },
    });
    const notes = powerOf(anns({ ...db.models, Note })).notes();
    const list = (note) => notes.assignableTitles(note, { includeStored: false });
    expect(list(extend(await notes.find(3), null, {}))).toEqual(["Closed"]);
    expect(list(await notes.select("id", "secrecy").find(2))).toEqual(["Open"]);
    for (const columns of [["id", "title"], ["title"]]) {
      const partial = await Note.select(...columns).find(3);
      expect(() => list(partial)).toThrow('lacks "secrecy"');
      expect(await Note.validateValues({ title: "Open" }, partial).catch(() => ["refused"])).not.toEqual([]);
    }
  });

  it.each([
    ["under any name", (policy) => ({ noteColumns: policy })],
    ["that is no function", (policy) => ({ noteRules: policy() })],
  ])("do not depend on a misnamed policy being asked for: %s", async (_, misname) => {
    const { noteFields, ...others } = anns(db.models);
    await expect(
      powerOf({ ...others, ...misname(noteFields) })
        .notes()
        .all(),
    ).rejects.toThrow("under the name noteFields");
  });

  it("look for one only once where definitions use another user's power", async () => {
    const { Note } = db.models;
    let runs = 0;
    const denied = () => ++runs > 1000 || !Power().notes().where({ published: true });
    const Power = untyped(definePower)(() => ({ notes: () => Note, first: denied, second: denied }));
    expect(await Power().notes().where({ id: 1 }).count()).toBe(1);
    expect(runs).toBe(2);
  });

  it("find a misnamed policy that only some users have", async () => {
    const { Note } = db.models;
    const Power = untyped(definePower)((admin) => ({
      notes: () => Note,
      hidden: () => !admin && Note.fields(),
    }));
    expect(await Power(true).notes().count()).toBe(4);
    await Power(true).notes().all();
    await expect(Power(false).notes().all()).rejects.toThrow("under the name noteFields");
  });

  it("a definition's copy hides the fields of every row that went into it", async () => {
    const plain = powerOf(anns(db.models));
    const [note, user] = [await plain.notes().find(3), await plain.users().find(1)];
    const power = untyped(definePower)((viewer) => ({
      inside: (row) => ({ ...row, viewer }),
      flat: (row) => ({ ...viewer, ...row }),
      counted: (row) => Object.assign([row], { total: 1, viewer }),
      listed: () => [viewer],
      "listsViewer?"(this: { listed(): unknown[] }) {
        return this.listed().includes(viewer);
      },
    }))(user);
    expect([power.inside(note), power.flat(note)]).toEqual([
      { ...note, viewer: user },
      { ...user, ...note },
    ]);
    expect({ ...power.counted(note) }).toEqual({ 0: note, total: 1, viewer: user });
    expect([power["listsViewer?"](), power.listed()]).toEqual([true, [user]]);
  });

  it("a row that hides nothing is not taken for a copy of one that does", async () => {
    const noteFields = () => db.models.Note.fields().can("view", ["body"]);
    const more = { noteFields, shown: (row) => row, card: (row, _beside) => ({ ...row }) };
    const power = powerOf(anns(db.models, more));
    await db.models.Comment.update(2, { authorId: 1 });
    const comment = await power.comments().include("note").find(2);
    expect([power.shown(comment), power.card(comment, 0)]).toEqual([comment, comment]);
    const alone = await power.comments().find(2);
    expect(power.card(alone, comment.note)).toEqual(alone);
  });

  it("a row is whole for a rule, though an instance holds the way to it too", async () => {
    const power = powerOf(
      anns(db.models, { "secret?": (_session, { state }) => Boolean(state.note.secrecy) }),
    );
    const state = { note: await power.notes().find(3) };
    const session = new (class {
      state = state;
    })();
    expect(power["secret?"](session, { state })).toBe(true);
  });

  it("a hidden value changes no result that was not made of its row", async () => {
    const form = { id: 0, title: "", body: "", state: "", published: false, views: 0, secrecy: "classified" };
    const power = powerOf(
      anns(db.models, {
        form: () => ({ ...form }),
        "fits?"(this: { form(): unknown }, _note) {
          return Boolean(this.form());
        },
        previews: (notes, secrecy) => notes.map((note) => ({ ...note, secrecy })),
      }),
    );
    const notes = await power
      .notes()
      .where({ id: { in: [2, 3] } })
      .orderBy("id")
      .all();
    expect([power["fits?"](notes[1]), power.form()]).toEqual([true, form]);
    for (const guess of ["classified", "wrong"])
      expect(power.previews(notes, guess).map(({ secrecy }) => secrecy)).toEqual([guess, undefined]);
  });

  it("an included row is whole for a rule below an instance, whatever its parent hides", async () => {
    await db.models.Comment.update(4, { noteId: 3 });
    const power = powerOf(anns(db.models, { "secret?": ({ comment }) => Boolean(comment.note.secrecy) }));
    const context = Object.assign(new (class {})(), {
      comment: await power.comments().include("note").find(4),
    });
    expect(power["secret?"](context)).toBe(true);
  });

  it("a result hides its rows wherever they are in it, and a rule that asks a power sees them whole", async () => {
    const plain = powerOf(anns(db.models));
    const [bobs, own] = [await plain.notes().find(3), await plain.notes().find(2)];
    const Power = untyped(definePower)((note) => ({
      note: () => note,
      copy: () => ({ ...note }),
      lazy: () => ({
        get notes() {
          return [note];
        },
      }),
      each: () => [note].values(),
      pinnedNotes: () => [note],
      reset: (row) => ({ ...row, ...BLANK, id: 9, orgId: 0 }),
      blank: () => ({ ...BLANK, secrecy: "classified" }),
      duplicate: ({ id: _id, ...rest }) => ({ ...rest, ...BLANK }),
      nested: (other) => Power(other),
      rekeyed: (other) => ({ ...note, id: other.id }),
      beside: (body) => ({ note, body }),
    }));
    const power = Power(bobs);
    expect(powerOf({ "secret?": () => Boolean(power.note().secrecy) })["secret?"]()).toBe(true);
    expect([power.lazy().notes[0], Power(own).nested(bobs).note()]).toEqual([bobs, bobs]);
    expect(() => power.each()).toThrow("returns an iterator");
    expect(powerOf({ "pinned?": () => power["pinnedNote?"](power.note()) })["pinned?"]()).toBe(true);
    expect(power.duplicate(bobs)).not.toHaveProperty("secrecy");
    expect(power.rekeyed(own)).toEqual({ ...bobs, id: 2 });
    expect(power.reset(bobs)).not.toHaveProperty("secrecy");
    expect(power.blank()).toHaveProperty("secrecy", "classified");
    const body = { ...bobs, id: 9, secrecy: "classified" };
    expect(power.beside(body).body).toBe(body);
    bobs.secrecy = "assigned";
    expect(power.copy()).not.toHaveProperty("secrecy");
  });
}
