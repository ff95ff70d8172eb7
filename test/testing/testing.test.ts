import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { definePower } from "lictor";
import { createGuard } from "lictor/express";
import { accessMatrix, matchers } from "lictor/testing";
import { describe, expect, it } from "vitest";
import { aNote, Note, type NoteRow, untyped, User } from "../core/models.js";

expect.extend(matchers);

const Power = definePower((id: number) => ({
  notes: () => Note.where({ OR: [{ authorId: id }, { published: true, title: { not: "Old" } }] }),
  updatableNotes: () => Note.where({ authorId: id, published: false }).afterUpdate({ authorId: id }),
  users: () => (id === 9 ? User : null),
  dashboard: () => id === 9,
  states: () => new Set(["draft"]),
  clientNotes: (clientId: number) => Note.where({ clientId }),
  "archivableNote?": (note: NoteRow) => note.authorId === id,
  noteFields: () =>
    Note.fields()
      .can("view")
      .cannot("view", ["clientId"])
      .can("update", ["title"], { when: { authorId: id } }),
}));

describe("matchers", () => {
  const guard = createGuard(() => Power(1));
  const controller = guard
    .with({ power: "dashboard", only: ["update", "show"] })
    .controller({ crud: "notes" }, { index() {}, show() {}, update() {} });

  it("say what a power grants and denies", () => {
    expect(Power(1)).toGrant("note", aNote());
    expect(Power(1)).toDeny("dashboard");
    expect(Power(1)).not.toGrant("clientNote", 5, aNote());
    expect(() => expect(Power(1)).toGrant("dashboard")).toThrow(
      "Expected the power to grant dashboard, and it does not.",
    );
    expect(() => expect(Power(9)).toDeny("dashboard")).toThrow("to deny dashboard");
    expect(() => expect(Power(1)).toDeny("payroll")).toThrow("no power named");
  });

  it("say what a controller or guard checks", () => {
    expect(controller).toCheckPower({ crud: "notes" });
    expect(controller).toCheckPower({ power: "dashboard", only: ["show", "update"] });
    expect(controller).toCheckPower("updatableNotes", "update");
    expect(controller).not.toCheckPower("dashboard", "index");
    expect(controller).not.toCheckPower("dashboard");
    expect(guard("dashboard")).toCheckPower("dashboard");
    expect(guard({ power: "clientNotes", context: () => 1 })).toCheckPower({
      power: "clientNotes",
      context: true,
    });
    expect(() => expect(controller).toCheckPower({ crud: "users" })).toThrow(
      'It checks [{"power":"dashboard"',
    );
    expect(() => expect(controller).not.toCheckPower("notes", "idnex")).toThrow(
      "no guarded action named idnex",
    );
    expect(() => expect(() => {}).not.toCheckPower("notes")).toThrow("expects a controller or guard");
  });

  it("say what a shared guard checks, and a controller that only inherits", () => {
    const shared = guard.with({ power: "dashboard", only: ["update"] }).with({ crud: "notes" });
    for (const subject of [shared, shared.controller({ index() {}, update() {} })]) {
      expect(subject).toCheckPower({ crud: "notes" });
      expect(subject).toCheckPower("dashboard", "update");
      expect(subject).toCheckPower("updatableNotes", "update");
      expect(subject).not.toCheckPower("dashboard", "index");
    }
    expect(guard.with("dashboard")).toCheckPower("dashboard");
    expect(guard.with("dashboard")).not.toCheckPower("notes");
  });

  it("work in Jest, from the built package", () => {
    const jest = createRequire(import.meta.url).resolve("jest/bin/jest");
    const config = {
      rootDir: import.meta.dirname,
      testMatch: ["**/jest.spec.js"],
      transform: {},
      watchman: false,
    };
    const { stderr } = spawnSync(
      process.execPath,
      ["--experimental-vm-modules", jest, "--config", JSON.stringify(config)],
      { encoding: "utf8" },
    );
    expect(stderr).toMatch(/Tests:.*1 passed.*1 total/);
  });
});

describe("accessMatrix", () => {
  it("shows each user's powers in readable form", () => {
    const matrix = accessMatrix(
      { author: Power(1), admin: Power(9) },
      { context: { "archivableNote?": [aNote()] } },
    );
    const fields = (id) => `\`view id, title, (other fields)\`<br>\`update title when authorId = ${id}\``;
    const notes = (id) => `\`authorId = ${id} or (published = true and not (title = "Old"))\``;
    const updatable = (id) =>
      `\`authorId = ${id} and published = false\`<br>\`may update\`<br>\`after update: authorId = ${id}\``;
    expect(matrix.split("\n")).toEqual([
      "| Power | `author` | `admin` |",
      "| --- | --- | --- |",
      "| `archivableNote?` | `yes` | `no` |",
      "| `clientNotes` | `(needs context)` | `(needs context)` |",
      "| `dashboard` | `no` | `yes` |",
      `| \`noteFields\` | ${fields(1)} | ${fields(9)} |`,
      `| \`notes\` | ${notes(1)} | ${notes(9)} |`,
      '| `states` | `["draft"]` | `["draft"]` |',
      `| \`updatableNotes\` | ${updatable(1)} | ${updatable(9)} |`,
      "| `users` | `no` | `everything` |",
      "",
    ]);
  });

  it("keeps a user's text inside its cell", () => {
    const power = definePower(() => ({ tags: () => ["a|b`<i>\n"] }))();
    expect(accessMatrix({ "x|y": power }).split("\n")).toEqual([
      "| Power | `x\\|y` |",
      "| --- | --- |",
      '| `tags` | `` ["a\\|b`<i>\\n"] `` |',
      "",
    ]);
  });

  it("refuses context for a power that does not exist", () => {
    expect(() => accessMatrix({ author: Power(1) }, untyped({ context: { clientNote: [1] } }))).toThrow(
      "Did you mean",
    );
  });
});
