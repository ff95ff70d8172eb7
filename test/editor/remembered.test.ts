import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { createWorkspace } from "./workspace.js";

const POWER = `import { definePower } from "lictor";
export const Power = definePower(() => ({ notes: () => [1] }));
export const Other = definePower(() => ({ tags: () => [1] }));
export declare function route<Given>(make: () => Given, actions: Record<string, (given: { power: Given }) => void>): void;`;
const IMPORT = 'import { Other, Power, route } from "./power.js";\n';

const workspace = createWorkspace({ "power.ts": POWER, "edit.ts": "" });
afterAll(workspace.remove);
const edited = new Map<string, string>();
const write = (name: string, text: string) => edited.set(join(workspace.root, name), text);
const textOf = (path: string) => edited.get(path) ?? ts.sys.readFile(path) ?? "";

// In this process, so that the test can see whether the ordinary service was asked.
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: [],
  }),
  getScriptFileNames: () => ["power.ts", "edit.ts"].map((name) => join(workspace.root, name)),
  getScriptVersion: (path) => edited.get(path) ?? "",
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(textOf(path)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});
const ordinary = vi.spyOn(service, "getCompletionsAtPosition");
const init = createRequire(import.meta.url)("../../packages/typescript-plugin");
const logger = { info: (line: string) => expect.fail(line) };
let plugin: ts.LanguageService;
beforeEach(() => {
  write("power.ts", POWER);
  plugin = init({ typescript: ts }).create({
    languageService: service,
    project: { projectService: { logger } },
  });
});

/** Completes at `‸`, holds the answer against the ordinary service's, and says whether it came from memory. */
function isRemembered(marked: string, file = "edit.ts"): boolean {
  const text = (file === "edit.ts" ? IMPORT : "") + marked;
  write(file, text.replace("‸", ""));
  const request = [
    join(workspace.root, file),
    text.indexOf("‸"),
    { includeCompletionsWithInsertText: true },
  ] as const;
  const edits = (list?: ts.CompletionInfo) =>
    list?.entries.map(({ name, insertText, replacementSpan }) => [name, insertText, replacementSpan]);
  ordinary.mockClear();
  const offered = edits(plugin.getCompletionsAtPosition(...request));
  const remembered = ordinary.mock.calls.length === 0;
  expect(offered).toEqual(edits(service.getCompletionsAtPosition(...request)));
  expect(offered?.length).toBeGreaterThan(5);
  return remembered;
}

it("remembers a power's members while a handler is edited", () => {
  const handler = (code: string) =>
    `route(Power, { index({ power }) { ${code} }, show() { ${code.length}; } });`;
  expect(isRemembered(handler("power.‸"))).toBe(false);
  expect(isRemembered(handler("const page = 1; if (power.‸) return;"))).toBe(true);
  expect(isRemembered("const power = Power(); power.‸")).toBe(false);
  expect(isRemembered("const page = 1; const power = Power();\npower.‸\npage;")).toBe(true);
});

it("asks again when the name stands for another power", () => {
  for (const code of [
    "const make = Power; const power = make(); power.‸",
    "const make = Other; const power = make(); power.‸",
    "route(Power, { index: ({ power }) => power.‸ });",
    "route(Other, { index: ({ power }) => power.‸ });",
  ])
    expect(isRemembered(code)).toBe(false);
});

it("asks again when the definitions change", () => {
  const code = "const power = Power(); power.‸";
  isRemembered(code);
  write("power.ts", POWER.replace("notes", "memos"));
  expect(isRemembered(code)).toBe(false);
  for (const name of ["drafts", "sketches"])
    expect(isRemembered(`${POWER.replace("notes", name)}\n${code}`, "power.ts")).toBe(false);
});

it("asks again when the definitions import the edited file", () => {
  write("power.ts", `import { more } from "./edit.js";\n${POWER.replace("notes", "...more, notes")}`);
  for (const name of ["drafts", "sketches"])
    expect(isRemembered(`export const more = { ${name}: () => [1] }; const power = Power(); power.‸`)).toBe(
      false,
    );
});
