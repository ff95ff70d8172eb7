// The same work at ten times the size. Linear growth is 10x; up to 15x is put down to caches and garbage collection.
import { definePower } from "lictor";
import { makeNotes, Note, type NoteRow } from "./data.js";
import { duration, measure, report, type Work } from "./measure.js";

const range = (size: number): number[] => Array.from({ length: size }, (_, index) => index);
const [note] = makeNotes(1) as [NoteRow];
const checked = (notes: () => Pick<typeof Note, never>): Work => {
  const Power = definePower(() => ({ notes: notes as () => typeof Note }));
  return () => Number(Power()["note?"](note));
};

const CASES: Record<string, (size: number) => Work> = {
  "clauses in an OR": (size) => {
    const OR = range(size).map((id) => ({ id, authorId: id }));
    return checked(() => Note.where({ OR }));
  },
  "values in a list": (size) => {
    const ids = range(size);
    return checked(() => Note.where({ id: { in: ids } }));
  },
  "powers defined": (size) => {
    const definitions = Object.fromEntries(range(size).map((index) => [`thing${index}s`, () => true]));
    return () => Number(definePower(() => definitions)().$has("thing1s"));
  },
  "rows masked": (size) => {
    const power = definePower(() => ({ noteFields: () => Note.fields().can("view", ["title"]) }))();
    const notes = makeNotes(size);
    return () => power.$mask(Note, notes).length;
  },
};

for (const [name, make] of Object.entries(CASES)) {
  const { small, large } = measure({ small: make(500), large: make(5000) });
  const ratio = large / small;
  report(`500 and 5,000 ${name}`, `${duration(small)}, ${duration(large)}`, `${ratio.toFixed(1)}x`);
}
