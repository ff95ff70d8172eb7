import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, it } from "vitest";
import * as lictor from "lictor";
import { VERSION } from "../../packages/lictor/src/base/shared.js";
import { outcome, seed } from "../conformance/seed.js";
import { untyped } from "../core/models.js";
import { openDatabase } from "../support/pairs.js";
import { EMBEDDED } from "../tokens/tables.js";
import { anns } from "./support.js";

const source = fileURLToPath(new URL("../../packages/lictor/", import.meta.url));
const scratch = fileURLToPath(new URL("../.scratch/", import.meta.url));
mkdirSync(scratch, { recursive: true });
const folder = mkdtempSync(join(scratch, "copies-"));

/** Loads the source again, as a bundler does for each of its outputs. */
async function loadCopy(version: string) {
  const copy = join(folder, version);
  cpSync(join(source, "src"), copy, { recursive: true, filter: (path) => !path.endsWith(".test.ts") });
  const file = join(copy, "base/shared.ts");
  writeFileSync(file, readFileSync(file, "utf8").replace(VERSION, version));
  return { ...(await import(join(copy, "index.ts"))), ...(await import(join(copy, "tokens/scopes.ts"))) };
}

const [twin, stranger, db] = [await loadCopy(VERSION), await loadCopy("9.9.9"), await openDatabase(EMBEDDED)];
await seed(db);
afterAll(() => db.close().finally(() => rmSync(folder, { recursive: true })));
const { Note } = db.models;

it("tells copies apart by the package's own version", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync(join(source, "package.json"), "utf8")).version);
  expect(twin.definePower).not.toBe(lictor.definePower);
});

describe("a second copy of one version", () => {
  const Power = twin.definePower(() => anns(db.models, { "open?": (note) => !note.secrecy }));

  it("applies field and write rules to the first one's models", async () => {
    const power = Power();
    const note = await power.notes().find(3);
    expect(note).not.toHaveProperty("secrecy");
    expect([power["note?"](note), power["open?"](note)]).toEqual([true, false]);
    expect(await outcome(() => power.notes().update(1, { title: "x" }))).toBe("POWERLESS");
    expect(await power.notes().orderBy("title").ids()).toEqual([1, 3, 2]);
    expect(power.$restrict(Note, note).$fields("update")).toEqual([]);
  });

  it("narrows the first one's powers by a token, and wraps its scopes", async () => {
    const First = untyped(lictor.definePower)(() => anns(db.models));
    const power = twin.defineTokenScopes(First, { read: ["notes"] }).narrow(First(), ["read"]);
    expect([power["notes?"](), power["updatableNotes?"]()]).toEqual([true, false]);
    const Article = untyped(lictor.defineFacade)(Note, { fields: ["id", "secrecy"], delegate: ["find"] });
    expect(await twin.facadeOver(Article, power.notes()).find(3)).toEqual({ id: 3 });
  });

  it("shares the current power, and knows a power's context", async () => {
    const Assigned = untyped(Note).assignable({ title: { through: "power" } });
    const Titles = twin.definePower(() => ({
      assignableNoteTitles: () => ["Allowed"],
      titled: (title) => Note.where({ title }),
    }));
    await Titles.with(Titles(), async () => {
      expect(await outcome(() => Assigned.update(1, { title: "Other" }))).toBe("INVALID");
    });
    expect(() => Titles().titled({ not: "" })).toThrow("from the power's context");
  });
});

it("throws errors that any copy recognises, each as its own kind", () => {
  class Own extends lictor.NotFoundError {}
  for (const other of [twin, stranger]) {
    const error = new other.NotFoundError("Note");
    const kinds = [lictor.LictorError, lictor.NotFoundError, lictor.PowerlessError, Own];
    expect(kinds.map((kind) => error instanceof kind)).toEqual([true, true, false, false]);
    expect([new Own("Note") instanceof other.NotFoundError, new Own("Note") instanceof Own]).toEqual([
      true,
      true,
    ]);
  }
});

describe("a copy of another version", () => {
  it.each([
    ["a scope", () => Note.where({ id: 1 })],
    ["a scope in an object", () => ({ notes: Note })],
    ["a field policy", () => Note.fields()],
  ])("refuses %s, naming the cause", (_, given) => {
    const power = stranger.definePower(() => ({ given }))();
    expect(() => power["given?"]()).toThrow("another version");
  });

  it("refuses a power", () => {
    const Power = stranger.definePower(() => ({}));
    expect(() => Power.with(lictor.definePower(() => ({}))(), () => 0)).toThrow("another version");
  });
});

it("refuses a scope behind a proxy", () => {
  const power = lictor.definePower(() => ({ notes: () => new Proxy(Note, {}) }))();
  expect(() => power["notes?"]()).toThrow("wrapped in a proxy");
});
