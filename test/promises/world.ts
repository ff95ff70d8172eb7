// The application that generated programs run in, and pairs of databases that its user must not be able to tell apart.
import fc from "fast-check";
import { definePower } from "lictor";
import { defineTokenScopes } from "lictor/tokens";
import { range } from "../conformance/seed.js";
import { untyped } from "../core/models.js";
import { COLUMNS } from "../fields/noninterference.js";
import { hiddenIn, VIEWS } from "../fields/views.js";
import { forgetDeclarations } from "../values/support.js";

export const MODELS = ["User", "Note", "Comment"];
export const READ_POWERS = { User: "users", Note: "notes", Comment: "comments" };
const WRITE_POWERS = ["creatable", "updatable", "destroyable"].flatMap((verb) => [
  `${verb}Notes`,
  `${verb}Comments`,
]);
export const POWERS = [...Object.values(READ_POWERS), ...WRITE_POWERS];

/** No program may set these, since they decide what is hidden. */
export const FIXED = ["admin", "approved", "published"];

/** Rows from these ids on are out of the user's reach, and one twin may lack them. */
const STRAYS = { User: 5, Note: 7, Comment: 7 };

/** Declares the models afresh, as the declarations of values would refuse the rows of a world. */
function application({ models: bare, client }) {
  const named = (model) =>
    bare[model].extend({
      among: ({ target }, filter) => target.where(filter),
      // The slips that a careless author makes.
      fromModel: (_given, filter) => bare[model].where(filter),
      wrapped: (_given, filter) => ({ scopes: [bare[model].where(filter)] }),
    });
  const User = named("User").association("notes").association("comments").association("reports");
  const Note = named("Note")
    .association("comments", {
      afterAdd({ record }) {
        if (record.body === "ab")
          throw Object.assign(new Error("Refused by a callback."), { code: "CALLBACK" });
      },
    })
    .assignable({ author: { values: bare.User }, secrecy: { values: ["a", "b"], allowBlank: true } });
  const Comment = named("Comment");
  const comments = () => Comment.where({ id: { notIn: range(3, STRAYS.Comment) } });

  const Power = untyped(definePower)(() => ({
    users: () => User.where({ id: { lte: 3 } }),
    notes: () => Note.where({ OR: [{ authorId: 1 }, { published: true }] }),
    comments,
    creatableNotes: () => Note.where({ authorId: 1 }),
    updatableNotes: () => Note.where({ OR: [{ authorId: 1 }, { published: true }] }),
    destroyableNotes: () => null,
    creatableComments: comments,
    updatableComments: comments,
    destroyableComments: comments,
    quoted: (row) => ({ row, copy: { ...row } }),
    userFields: () => VIEWS.User(User),
    noteFields: () =>
      VIEWS.Note(Note)
        .can("create", ["id", "title", "body", "secrecy"])
        .can("update", ["title", "secrecy"])
        .can("update", ["body"], { when: { authorId: 1 } }),
    commentFields: () =>
      VIEWS.Comment(Comment).can(["create", "update"], ["id", "noteId", "authorId", "body"]),
  }));
  return {
    models: { User, Note, Comment },
    client,
    /** Another part of the application, which hides nothing. */
    lax: untyped(definePower)(() => ({ users: () => User, notes: () => Note, comments: () => Comment }))(),
    powerFor: (token) =>
      token
        ? untyped(defineTokenScopes)(Power, { only: [...token, "quoted"] }).narrow(Power(), ["only"])
        : Power(),
  };
}

/** Here users from the fourth on are out of reach too. */
function unseenIn(world, model: string, row): string[] {
  return [...hiddenIn(world, model, row), ...(model === "User" && row.id > 3 ? ["name"] : [])];
}

const byModel = (make) => Object.fromEntries(MODELS.map((model) => [model, make(model)]));

const worlds = fc.record(
  byModel((model) => {
    const outOfReach = model === "Note" && { authorId: fc.constant(3), published: fc.constant(false) };
    const row = (id) =>
      fc.record({ id: fc.constant(id), ...COLUMNS[model], ...(id >= STRAYS[model] && outOfReach) });
    return fc.tuple(...range(STRAYS[model] + 1).map(row));
  }),
);

/** Two worlds that differ in every hidden value, and in which rows out of reach there are. */
export function twins(seed: number) {
  const [world, donor] = fc.sample(worlds, { seed, numRuns: 2, unbiased: true }) as Record<string, never[]>[];
  const twin = byModel((model) =>
    world![model]!.slice(0, -1).map((row, index) => {
      const other = donor![model]![index]!;
      if (index + 1 >= STRAYS[model]) return other;
      return {
        ...(row as object),
        ...Object.fromEntries(unseenIn(world, model, row).map((name) => [name, other[name]])),
      };
    }),
  );
  return [world, twin];
}

export async function install(db, world) {
  forgetDeclarations(db.models);
  await db.reset();
  for (const model of MODELS) await db.models[model].create(world[model]);
  return application(db);
}
