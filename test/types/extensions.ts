import {
  defineExtensions,
  defineFacade,
  definePower,
  extend,
  facadeOver,
  linkFacades,
  proxyOver,
  proxyTo,
  unwrap,
  wrapRecord,
} from "lictor";
import { expectType, type TypeEqual } from "ts-expect";
import { comment, Comment, Note, note, User } from "../docs/app.js";

type NoteRow = typeof note;

// Proxies
export class Person {
  static species = "human";
  children: Person[] = [];
  constructor(readonly last: string) {}
  ancestors(_direct = false): Person[] {
    return [];
  }
}
declare const person: Person;

const children = extend(person.children, person, {
  step: ({ target, owner }) => target.filter((child) => child.last !== owner.last),
  named: ({ target }, last: string, limit = 1) =>
    target.filter((child) => child.last === last).slice(0, limit),
  join: ({ target }) => target.length,
});
expectType<Person[]>(children.named("Lee"));
export const counted = extend(person.children, person, ({ target, owner }) => ({
  step: () => target.filter((child) => child.last !== owner.last),
  stepCount() {
    return this.step().length;
  },
}));
expectType<TypeEqual<ReturnType<typeof counted.stepCount>, number>>(true);
expectType<number>(children.join());
expectType<string[]>(children.map((child) => child.last));
expectType<Person[]>(unwrap(children));
// @ts-expect-error its own arguments are typed
children.named(1);
// @ts-expect-error a primitive
extend(1, person, {});

export const family = defineExtensions<readonly Person[], Person>()({
  namesakes: ({ target, owner }) => target.filter(({ last }) => last === owner.last),
});
expectType<Person[]>(
  extend(person.children, person, { ...family, eldest: ({ target }) => target[0] }).namesakes(),
);
// @ts-expect-error the set needs people
extend([1], person, family);
// @ts-expect-error the set needs a Person as owner
extend(person.children, 1, family);

export const Relative = proxyTo(
  proxyOver(proxyOver(Person, "children", family), "ancestors", { men: ({ target }) => target.length }),
  "friends",
  async (owner) => new Set([owner.last]),
  { first: ({ target }) => [...target][0] },
);
const relative = new Relative("Lee");
expectType<Person>(relative);
expectType<string>(Relative.species);
expectType<Person[]>(relative.children.namesakes());
expectType<number>(relative.ancestors(true).men());
expectType<string | undefined>((await relative.friends).first());
expectType<number>(proxyTo({}, "fixed", [1], { size: ({ target }) => target.length }).fixed.size());
// @ts-expect-error no such member
proxyOver(Person, "parents", {});

// Named scopes and associations, in any order with assignable values
export const Post = Note.extend({
  live: ({ target }) => target.where({ state: "live" }),
  by: ({ target }, authorId: number) => target.where({ authorId }),
  about: ({ target }, text: string) => target.where({ title: { contains: text } }),
  latest: ({ target }) => target.orderBy("id", "desc").first(),
})
  .extend(({ target }) => ({
    popular: () => target.live().where({ views: { gt: 9 } }),
    liveCount() {
      return this.popular().count();
    },
  }))
  .assignable({ state: { values: ["draft", "live"] } })
  .association(
    "comments",
    { afterAdd: ({ owner, within }) => within(Note).update(owner.id, { views: 1 }) },
    {
      byAuthor: ({ target, owner }) => target.where({ authorId: owner.authorId ?? 0 }),
      label: ({ relation }) => relation.name,
    },
  )
  .association("comments", { as: "ownComments", where: (owner) => ({ authorId: owner.id }) })
  .extend({ liveBy: ({ target }, id: number) => target.live().by(id) });

expectType<Promise<NoteRow[]>>(Post.live().where({ id: 1 }).orderBy("id").by(7).limit(1).liveBy(1).all());
expectType<Promise<number>>(Post.liveCount());
expectType<string>(Post.comments(note).byAuthor().label());
expectType<Promise<typeof comment>>(Post.ownComments(note).create({ body: "a" }));
expectType<string | undefined>((await Post.comments(note).build({ body: "a" })).body);
Post.assignableStates(note);
// @ts-expect-error its own arguments are typed
Post.by("7");
// @ts-expect-error not an extension of this association
Post.ownComments(note).byAuthor();
// @ts-expect-error no such relation
Note.association("editor");

const Reply = Comment.extend({ by: ({ target }, authorId: number) => target.where({ authorId }) });
export const Thread = Note.association(
  "comments",
  { model: Reply, where: (owner) => ({ noteId: owner.id }) },
  { mine: ({ target }) => target.by(7) },
).association("author");
expectType<Promise<number>>(Thread.comments(note).where({ id: 1 }).by(7).mine().count());
expectType<string | undefined>(
  (
    await Thread.comments({ title: "New" })
      .by(7)
      .build([{ body: "a" }])
  )[0]?.body,
);
expectType<string | undefined>((await Thread.author(note).first())?.name);
expectType<string>((await Thread.author(note).create({ name: "Ann" })).name);
expectType<string | undefined>((await Thread.author(note).build()).name);
// @ts-expect-error its arguments are typed
Thread.comments(note).by("7");
// @ts-expect-error another model
Note.association("comments", { model: User });
// @ts-expect-error not a column of Comment
Thread.comments(note).build([{ title: "a" }]);

const power = definePower(() => ({
  notes: () => Post.live(),
  foundNotes: () => Post.about("a"),
  noteFields: () => Note.fields().can("view").cannot("view", ["title"]),
  comments: () => Comment,
  commentFields: () => Comment.fields(),
}))();
const [seen, latest, reply] = [
  await power.notes().by(1).find(1),
  await power.notes().latest(),
  await power.notes().comments(note).find(1),
];
expectType<TypeEqual<typeof seen.title, string | undefined>>(true);
expectType<TypeEqual<NonNullable<typeof latest>["title"], string | undefined>>(true);
expectType<TypeEqual<typeof reply.body, string | undefined>>(true);
expectType<object>([seen, latest, reply]);
// @ts-expect-error a named scope does not bring back the bare model's writes
power.notes().by(1).destroyAll();
// @ts-expect-error the named scope needs the database
power["foundNote?"](note);

// Facades
export const { Article, Author } = linkFacades({
  Article: defineFacade(Post, {
    fields: ["id", "title"],
    relations: ["author", "comments"],
    delegate: ["find", "live"],
    methods: {
      shout: ({ target }, times: number) => target.body.repeat(times),
      publish: ({ target, model }) => model.update(target.id, { published: true }),
    },
    statics: {
      page: async ({ target }) => ({ items: await target.limit(10).all(), total: await target.count() }),
    },
  }),
  Author: defineFacade(User, { fields: ["name"], relations: ["notes"] }),
});
const article = await Article.find(1);
expectType<string>(article.shout(2));
expectType<string>((await article.publish()).title);
expectType<number | undefined>((await Article.page()).items[0]?.id);
expectType<Promise<number>>(Article.live().count());
for await (const other of (await article.author())!.notes())
  expectType<string | undefined>((await other.author())?.name);
expectType<string>(wrapRecord(Article, note).title);
const guarded = await facadeOver(Article, power.notes()).find(1);
expectType<TypeEqual<typeof guarded.title, string | undefined>>(true);
expectType<number>(guarded.id);
// @ts-expect-error not delegated
article.body;
// @ts-expect-error not delegated
(await article.publish()).body;
// @ts-expect-error not delegated
Author.find(1);
// @ts-expect-error a collection cannot be narrowed
Article.live().where({});
// @ts-expect-error Comment has no facade
(await article.comments().all())[0]?.id;
// @ts-expect-error another model's scope
facadeOver(Article, User);
// @ts-expect-error nothing would bind the facade that a definition returns
definePower(() => ({ articles: () => Article }));
