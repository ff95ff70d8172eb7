// Masking 1,000 rows of ten fields: one is always hidden, and one is shown only to the author.
import assert from "node:assert/strict";
import { createMongoAbility, subject } from "@casl/ability";
import { permittedFieldsOf } from "@casl/ability/extra";
import { definePower } from "lictor";
import { type Account, account, makeNotes, Note, type NoteRow } from "./data.js";
import { measure, reportSpeedup } from "./measure.js";

const OPEN = ["id", "orgId", "authorId", "state", "published", "archived", "title", "body"] as const;

const power = definePower((user: Account) => ({
  noteFields: () =>
    Note.fields()
      .can("view", OPEN)
      .can("view", ["secrecy"], { when: { authorId: user.id } }),
}))(account);

const ability = createMongoAbility([
  { action: "read", subject: "Note", fields: [...OPEN] },
  { action: "read", subject: "Note", fields: ["secrecy"], conditions: { authorId: account.id } },
]);
const options = { fieldsFrom: (rule: { fields?: string[] }): string[] => rule.fields ?? [] };

const notes = makeNotes(1000);
const subjects = makeNotes(1000).map((note) => subject("Note", note));

const withLictor = (): object[] => power.$mask(Note, notes);
const withCasl = (): object[] =>
  subjects.map((note) => {
    const picked: Record<string, unknown> = {};
    for (const field of permittedFieldsOf(ability, "read", note, options))
      picked[field] = note[field as keyof NoteRow];
    return picked;
  });

assert.deepEqual(withLictor(), withCasl());
reportSpeedup(
  "mask 1,000 rows",
  measure({ lictor: () => withLictor().length, casl: () => withCasl().length }),
);
