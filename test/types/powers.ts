import { alias, combinePowers, defineModels, definePower, type FilterOf, type RecordOf } from "lictor";
import { expectType, type TypeEqual } from "ts-expect";

interface NoteRow {
  id: number;
  authorId: number;
  clientId: number | null;
  title: string;
  published: boolean;
  secrecy: string;
}
interface UserRow {
  id: number;
  email: string;
}
interface Account {
  id: number;
  admin: boolean;
  orgId?: number;
}
interface Client {
  id: number;
  plan: string;
}

const { Note, User, Tag } = defineModels<{ Note: NoteRow; User: UserRow; Tag: { id: number } }>({
  Note: {},
  User: {},
  Tag: {},
});

declare const account: Account;
declare const note: NoteRow;
declare const user: UserRow;
declare const client: Client;

export const Power = definePower((me: Account) => ({
  notes: () => Note.where({ OR: [{ authorId: me.id }, { published: true }] }),
  updatableNotes() {
    return this.notes().where({ authorId: me.id });
  },
  ...alias(["creatableNotes", "destroyableNotes"], () => Note.where({ authorId: me.id })),
  ownNotes: () => (me.admin ? Note : Note.where({ authorId: me.id })).permit("update"),
  users: () => (me.admin ? User : null),
  dashboard: () => me.admin,
  reports: () => me.admin,
  theme: () => (me.admin ? { dark: true } : undefined),
  clientNotes: (owner: Client) => Note.where({ clientId: owner.id }),
  assignableNoteStates: () => (me.admin ? ["draft", "live"] : ["draft"]),
  categories: () => new Set([1, 2]),
  limits: () => new Map([["a", 1]]),
  staff: () => ["ann"],
  "archivableNote?": (item: NoteRow) => item.authorId === me.id,
  posts: () => [1],
  "post?": (slug: string) => slug === "hello",
}));
const power = Power(account);

// Every form, with its exact type.
expectType<TypeEqual<ReturnType<(typeof power)["notes?"]>, boolean>>(true);
expectType<TypeEqual<ReturnType<typeof power.dashboard>, boolean>>(true);
expectType<TypeEqual<ReturnType<(typeof power)["dashboard!"]>, true>>(true);
expectType<TypeEqual<ReturnType<(typeof power)["theme!"]>, { dark: boolean }>>(true);
expectType<TypeEqual<RecordOf<ReturnType<typeof power.notes>>, NoteRow>>(true);
expectType<Promise<UserRow[]>>(power["users!"]().all());
expectType<boolean>(power["note?"](note));
expectType<number>(power["note!"]({ ...note, extra: 1 }).extra);
expectType<boolean>(power["clientNote?"](client, note));
expectType<boolean>(power["assignableNoteState?"]("anything"));
expectType<boolean>(power["category?"](3));
expectType<NoteRow>(power["archivableNote!"](note));
expectType<string>(power["post!"]("hello"));

// @ts-expect-error a denied power is null
power.users().all();
// @ts-expect-error misspelt
power["ntoe?"](note);
// @ts-expect-error wrong record
power["note?"](user);
// @ts-expect-error no record
power["note?"](undefined);
// @ts-expect-error the plural takes no record
power["notes?"](note);
// @ts-expect-error missing context
power["clientNote?"](note);
// @ts-expect-error missing context
power.clientNotes();
// @ts-expect-error a boolean has no items
power["report?"](note);
// @ts-expect-error nor has a Map
power["limit?"]("a");
// @ts-expect-error the hand-written check replaces the derived one
power["post?"](1);
// @ts-expect-error the factory's argument
Power();

// Who may write.
void power["updatableNotes!"]().update(1, { title: "a" });
void power["creatableNotes!"]().create({ title: "a" });
void power["destroyableNotes!"]().where({ published: false }).destroyAll();
void power["ownNotes!"]().where({ published: false }).update("1", { title: "a" });
void Note.destroy(1);
// @ts-expect-error read-only
power["notes!"]().update(1, { title: "a" });
// @ts-expect-error one write only
power["updatableNotes!"]().destroy(1);
// @ts-expect-error permitted to update only
power["ownNotes!"]().create({});
// @ts-expect-error unknown column
power["updatableNotes!"]().update(1, { titel: "a" });

// Filters.
Note.where({ title: { contains: "a" }, clientId: { isNull: true }, NOT: { id: { in: [1, 2] } } });
Note.where(account.admin ? {} : { authorId: account.id });
// @ts-expect-error unknown column beside a known one
Note.where({ published: true, athorId: 1 });
// @ts-expect-error unknown column, nested
Note.where({ OR: [{ published: true, athorId: 1 }] });
// @ts-expect-error may be undefined
Note.where({ authorId: account.orgId });
// @ts-expect-error may be undefined
Note.where({ authorId: { not: account.orgId } });
// @ts-expect-error may be null
Note.where({ clientId: note.clientId });
// @ts-expect-error not text
Note.where({ authorId: { contains: "1" } });

// Dynamic helpers.
expectType<boolean>(power.$has("clientNotes", client));
expectType<boolean>(power.$has(Note));
expectType<boolean>(power.$has(Note, "updatable"));
expectType<boolean>(power.$includes("notes", note));
expectType<boolean>(power.$includes("staff", "ann"));
expectType<boolean>(power.$includes("posts", "hello"));
expectType<boolean>(power.$includes("archivableNote", note));
expectType<boolean>(power.$includes(Note, note));
expectType<boolean>(power.$includes(Note, "client", client, note));
expectType<boolean>(power.$includes(Note, "archivable", note));
expectType<NoteRow>(power.$requireItem("clientNotes", client, note));
expectType<NoteRow>(power.$requireItem(Note, "updatable", note));
expectType<Promise<UserRow[]>>(power.$require(User).all());
expectType<Promise<NoteRow>>(power.$for(Note, "updatable").update(1, {}));
expectType<Promise<NoteRow[]>>(Power.for(Note, "client", client).all());
expectType<number>(Power.with(power, () => 1));
// @ts-expect-error misspelt
power.$has("ntoes");
// @ts-expect-error missing context
power.$has("clientNotes");
// @ts-expect-error no power for this model
power.$for(Tag);
// @ts-expect-error no such adjective
power.$for(User, "updatable");
// @ts-expect-error wrong record
power.$includes(Note, user);
// @ts-expect-error no items
power.$includes("dashboard", note);
expectType<boolean>(Power.has("clientNotes", client));
expectType<boolean>(Power.includes(Note, "updatable", note));
// @ts-expect-error misspelt
Power.has("ntoes");
// @ts-expect-error wrong record
Power.includes("notes", user);
// @ts-expect-error may be denied
Power.for(User).all();

// Definitions.
// @ts-expect-error async
definePower(() => ({ notes: async () => Note }));
// @ts-expect-error async
definePower(() => ({ "note?": async (item: NoteRow) => item.published }));
// @ts-expect-error async factory
definePower(async () => ({ notes: () => Note }));
// @ts-expect-error not a function
definePower(() => ({ dashboard: true }));
// @ts-expect-error reserved
definePower(() => ({ $has: () => true }));
definePower(() => ({
  notes: () => Note,
  drafts() {
    // @ts-expect-error misspelt
    return this.ntoes();
  },
}));

// Split over files.
const notePowers = (me: Account) => ({ notes: () => Note.where({ authorId: me.id }) });
const draftPowers = (_me: Account, strict: boolean) => ({
  drafts(this: ReturnType<typeof notePowers>) {
    return this.notes().where({ published: !strict });
  },
});
const Combined = definePower(combinePowers(notePowers, draftPowers));
expectType<boolean>(Combined(account, true)["draft?"](note));
// @ts-expect-error every part's arguments are needed
Combined(account);
// @ts-expect-error defined twice
combinePowers(notePowers, draftPowers, notePowers);

// Field policies.
const Fielded = definePower((me: Account) => ({
  notes: () => Note,
  noteFields: () =>
    Note.fields()
      .can("view")
      .cannot("view", ["secrecy", "title"])
      .can(["view", "update"], ["title"])
      .can("view", ["secrecy"], { when: { authorId: me.id } }),
  users: () => User,
  userFields: () => (me.admin ? User.fields().can("view") : null),
}));
declare const masked: RecordOf<ReturnType<ReturnType<typeof Fielded>["notes"]>>;
declare const maskedUser: RecordOf<ReturnType<ReturnType<typeof Fielded>["users"]>>;
expectType<TypeEqual<typeof masked.secrecy, string | undefined>>(true);
expectType<TypeEqual<typeof masked.title, string>>(true);
expectType<TypeEqual<typeof maskedUser.email, string | undefined>>(true);
expectType<TypeEqual<typeof maskedUser.id, number>>(true);
expectType<boolean>(Fielded(account)["note?"](masked));
expectType<string | undefined>(Fielded(account).$mask(Note, note).secrecy);
// @ts-expect-error a policy under another name would never apply
definePower(() => ({ notesFields: () => Note.fields() }));
// @ts-expect-error unknown field
Note.fields().cannot("view", ["secret"]);
// @ts-expect-error may be undefined
Note.fields().can("view", ["title"], { when: { authorId: account.orgId } });
expectType<boolean>(Fielded(account)["user?"](maskedUser));

declare const member: { isAdmin(): boolean };
// @ts-expect-error A method that is not called would always grant.
definePower(() => ({ billing: () => member.isAdmin }));
// @ts-expect-error No rule would bind a scope inside an object.
definePower(() => ({ board: () => ({ recent: Note }) }));
// @ts-expect-error Nor one inside a list.
definePower(() => ({ boards: () => [Note] }));
definePower(() => ({ limits: () => ({ pages: 3, since: new Date() }), kinds: () => new Set(["a"]) }));

export const ownFilter: FilterOf<typeof Note> = { authorId: 1 };
Note.where(ownFilter);
// @ts-expect-error There is no such column.
export const wrongFilter: FilterOf<typeof Note> = { author_id: 1 };
// @ts-expect-error A scope of another model.
Note.where(User);

// A denied power's result is a condition that nothing matches.
Note.fields().can("view", ["title"], { when: account.admin && { authorId: account.id } });
// @ts-expect-error may be undefined
Note.where({ OR: account.admin ? [{ id: 1 }] : undefined });
// @ts-expect-error may be undefined, two lists down
Note.where({ AND: [{ OR: [{ id: 1 }, { authorId: account.orgId }] }] });
// @ts-expect-error may be undefined
Note.where({ NOT: { id: { in: [1], eq: account.orgId } } });
// @ts-expect-error A sound definition does not hide an async one.
definePower(() => ({ notes: () => Note, drafts: () => (account.admin ? Note : Promise.resolve(null)) }));
// @ts-expect-error A check must return a boolean, even where a power could return this.
definePower(() => ({ notes: () => Note, "draft?": () => Note }));

// Names that only the run time knows.
definePower((): Record<string, () => boolean> => ({}));
