// Memory over a million requests, each with its own power, set as the current one, and a record check.
import assert from "node:assert/strict";
import { definePower } from "lictor";
import { type Account, makeNotes, Note, type NoteRow } from "./data.js";
import { report } from "./measure.js";

const Power = definePower((user: Account) => ({
  notes: () => Note.where({ orgId: user.orgId, OR: [{ authorId: user.id }, { published: true }] }),
  similarNotes: (note: NoteRow) => Note.where({ state: note.state }),
  noteFields: () => Note.fields().can("view").cannot("view", ["secrecy"]),
}));
const notes = makeNotes(64);

async function serve(requests: number): Promise<number> {
  let granted = 0;
  for (let id = 0; id < requests; id++) {
    await Power.with(Power({ id, orgId: 1 }), async () => {
      const note = await Promise.resolve(notes[id & 63] as NoteRow);
      const power = Power.current();
      if (power["note?"](power.$mask(Note, note)) && power["similarNote?"]({ ...note }, note)) granted++;
    });
  }
  assert(granted > 0 && granted < requests);
  assert(gc, "Run with --expose-gc.");
  gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

const [before, after] = [await serve(50_000), await serve(1_000_000)];
const figures = `heap ${before.toFixed(2)} MB before, ${after.toFixed(2)} MB after`;
report("a million requests", figures, `${((after - before) * 1024).toFixed(0)} kB more`);
