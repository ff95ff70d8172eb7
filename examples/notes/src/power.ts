import { definePower, type RecordOf } from "lictor";
import { Note, type User } from "./models.js";

/** A signed-in user, or nothing for a guest. */
export type Visitor = RecordOf<typeof User> | undefined;

export const Power = definePower(
  (user: Visitor) => ({
    /** Everything live, and one's own drafts. An admin reads it all. */
    notes() {
      if (!user) return Note.where({ state: "live" });
      return user.admin ? Note : Note.where({ OR: [{ state: "live" }, { authorId: user.id }] });
    },
    creatableNotes: () => user && Note.where({ authorId: user.id }),
    updatableNotes: () => user && (user.admin ? Note : Note.where({ authorId: user.id })),
    destroyableNotes: () => (user?.admin ? Note : null),

    /** A memo is for the note's author alone. */
    noteFields() {
      const fields = Note.fields()
        .can("view")
        .cannot("view", ["memo"])
        .can(["create", "update"], ["title", "state"]);
      return user
        ? fields.can(["view", "create", "update"], ["memo"], { when: { authorId: user.id } })
        : fields;
    },

    /** Authors submit for review, and only an admin publishes. */
    assignableNoteStates: () => (user?.admin ? ["draft", "review", "live"] : ["draft", "review"]),

    dashboard: () => user?.admin,
  }),
  { checkReferences: true },
);
