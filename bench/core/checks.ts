// Repeated record checks against a filter of five clauses.
import assert from "node:assert/strict";
import { createMongoAbility, subject } from "@casl/ability";
import { definePower } from "lictor";
import { type Account, account, makeNotes, Note, type NoteRow } from "./data.js";
import { duration, measure, reportSpeedup } from "./measure.js";

const power = definePower((user: Account) => ({
  notes: () =>
    Note.where({
      orgId: user.orgId,
      archived: false,
      state: { in: ["live", "review"] },
      views: { gte: 10 },
      authorId: { not: user.id },
    }),
}))(account);

const ability = createMongoAbility([
  {
    action: "read",
    subject: "Note",
    conditions: {
      orgId: account.orgId,
      archived: false,
      state: { $in: ["live", "review"] },
      views: { $gte: 10 },
      authorId: { $ne: account.id },
    },
  },
]);

const notes = makeNotes(1024);
const subjects = makeNotes(1024).map((note) => subject("Note", note));

const lictor = (round: number): number => Number(power["note?"](notes[round & 1023] as NoteRow));
const casl = (round: number): number => Number(ability.can("read", subjects[round & 1023] as NoteRow));
const byHand = (round: number): number => {
  const { orgId, archived, state, views, authorId } = notes[round & 1023] as NoteRow;
  const open = state === "live" || state === "review";
  return Number(orgId === account.orgId && !archived && open && views >= 10 && authorId !== account.id);
};

const answers = notes.map((_, round) => lictor(round));
for (const other of [casl, byHand])
  assert.deepEqual(
    answers,
    notes.map((_, round) => other(round)),
  );
assert(answers.includes(0) && answers.includes(1));

const times = measure({ lictor, casl, byHand });
reportSpeedup("check a record, five clauses", times, `, by hand ${duration(times.byHand)}`);
