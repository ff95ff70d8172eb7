import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { COMPILERS, tsc } from "./compiler.js";
import { DRIZZLE_APPLICATION } from "./drizzle-application.js";
import { createWorkspace } from "./workspace.js";

/** What a user gets wrong, the code, and the words that the compiler must say. `…` stands for a type. */
const MISTAKES: [string, string, string][] = [
  [
    "a misspelt power",
    "power.ntoes();",
    "Property 'ntoes' does not exist on type '…'. Did you mean 'notes'?",
  ],
  [
    "a misspelt check",
    'power["ntoe?"](note);',
    "Property 'ntoe?' does not exist on type '…'. Did you mean 'note?'?",
  ],
  [
    "a misspelt name in a string",
    'power.$preload("ntoes", [note]);',
    `Argument of type '"ntoes"' is not assignable to parameter of type '…"notes"…'.`,
  ],
  [
    "the wrong record",
    'power["note?"](comment);',
    "is missing the following properties from type '…': authorId, clientId",
  ],
  ["a record given to the plural", 'power["notes?"](note);', "Expected 0 arguments, but got 1."],
  [
    "a missing CRUD power",
    'guard.controller({ crud: "notes" }, { index() {}, destroy() {} });',
    `Mistake<"There is no power named destroyableNotes, which the action destroy needs">`,
  ],
  ["a misspelt power in a guard", 'guard("dashbord");', `Argument of type '"dashbord"' is not assignable`],
  ["a power that may be denied", "power.updatableNotes().all();", "Object is possibly 'null'."],
  [
    "an async power",
    "definePower(() => ({ notes: async () => Note }));",
    `'Mistake<"notes is async, and a power cannot be. Load what it needs first, and pass it in">'`,
  ],
  [
    "a power that is not a function",
    "definePower(() => ({ dashboard: true }));",
    `'Mistake<"dashboard must be a function, such as () => user.admin">'`,
  ],
  [
    "a policy under the wrong name",
    "definePower(() => ({ notesFields: () => Note.fields() }));",
    `'Mistake<"notesFields is a field policy, which only applies under the name noteFields">'`,
  ],
  [
    "an unknown column",
    "Note.where({ athorId: 1 });",
    `'Mistake<"Note has no column or relation named athorId">`,
  ],
  [
    "an unknown column beside a known one",
    "Note.where({ published: true, athorId: 1 });",
    `'Mistake<"Note has no column or relation named athorId">`,
  ],
  ["an unknown operator", "Note.where({ id: { gt: 0, ltee: 9 } });", `'Mistake<"ltee is not an operator">`],
  [
    "a nullable value in a filter",
    "Note.where({ clientId: note.clientId });",
    "Type 'number | null' is not assignable to type 'number | Operators<number> | undefined'.",
  ],
  [
    "an optional value in a filter",
    "Note.where({ authorId: [1].at(0) });",
    `'Mistake<"authorId may be undefined here. Rule that out first, or deny the power">`,
  ],
  [
    "a missing $preload",
    'power["comment?"](comment);',
    `Property '[$preload]' is missing in type '…' but required in type 'Preloaded<"comments">'.`,
  ],
  [
    "a write on a read scope",
    'power["notes!"]().update(1, {});',
    `'Mistake<"This scope is read-only for update. Use a creatable, updatable or destroyable power, or .permit(`,
  ],
  [
    "an unknown column in a write",
    'power["updatableNotes!"]().update(1, { titel: "" });',
    "Did you mean to write 'title'?",
  ],
  ["an unknown column in an order", 'Note.orderBy("titel");', `parameter of type '…"title"…'`],
  [
    "two mistakes in one filter",
    'Note.where({ id: [1].at(0), title: ["a"].at(0) });',
    `Mistake<"id may be undefined here…" | "title may be undefined here`,
  ],
  [
    "an optional value in a field rule",
    'Note.fields().can("view", ["title"], { when: { authorId: [1].at(0) } });',
    `'Mistake<"authorId may be undefined here`,
  ],
  [
    "a default that is not listed",
    'Note.assignable({ title: { values: ["a"], default: "b" } });',
    `Mistake<"The default of title is not one of its values">`,
  ],
  [
    "a model without a power",
    "definePower(() => ({ notes: () => Note })).for(Comment);",
    `'Mistake<"There is no power for Comment">`,
  ],
  ["a user in place of a power", "Power.with({ id: 1 }, () => 1);", `'Mistake<"Pass a power, not a user`],
];

const HEAD = `import { definePower } from "lictor"; import { Comment, comment, guard, Note, note, Power, power } from "./app.js";`;
const workspace = createWorkspace({
  "app.ts": DRIZZLE_APPLICATION,
  "mistakes.ts": [HEAD, ...MISTAKES.map(([, code]) => code)].join("\n"),
});
afterAll(workspace.remove);

const pattern = (words: string) =>
  new RegExp(words.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("…", ".*"));

describe.each(COMPILERS)("the errors of %s", (typescript) => {
  let errors: string[];
  beforeAll(() => {
    errors = tsc(typescript, workspace.root);
  });

  it("are one to a mistake", () => {
    expect(errors.map((error) => error.split(",")[0])).toEqual(
      MISTAKES.map((_, index) => `mistakes.ts(${index + 2}`),
    );
  });

  it.each(MISTAKES)("name %s in their first two lines", (name, code, words) => {
    const line = MISTAKES.findIndex(([each]) => each === name) + 2;
    const error = errors.find((each) => each.startsWith(`mistakes.ts(${line},`)) ?? "";
    expect(error.split("\n", 2).join("\n")).toMatch(pattern(words));
    if (words.includes("Mistake")) expect(error.split("Mistake<")[0]).not.toContain("row:");
    expect(error.length).toBeLessThan(600);
  });
});
