// Makes docs/images/completion.png: what a real tsserver with the plugin offers after `power.`, drawn as an editor
// would show it. Needs a build and Chromium: node scripts/completion-picture.js
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { tsImport } from "tsx/esm/api";
import ts from "typescript";
import { screenshot } from "./screenshot.js";
import { root } from "./tools.js";

const { startTsserver } = await tsImport("../test/editor/tsserver.ts", import.meta.url);
const { createWorkspace, installPlugin } = await tsImport("../test/editor/workspace.ts", import.meta.url);

const SETUP = `import { defineModels, definePower } from "lictor";
interface User { id: number; admin: boolean }
interface Note { id: number; authorId: number; published: boolean }
const { Note } = defineModels<{ Note: Note }>({ Note: {} });
declare const user: User;
`;
const SHOWN = `const Power = definePower((user: User) => ({
  /** Own notes, and everything published. */
  notes: () => Note.where({ OR: [{ authorId: user.id }, { published: true }] }),
  /** Authors edit their own notes. */
  updatableNotes: () => Note.where({ authorId: user.id }),
}));

const power = Power(user);
power.`;
const CHOSEN = "updatableNote?";
const ROWS = 12;
const STYLES = new Map([
  [ts.SyntaxKind.MultiLineCommentTrivia, "comment"],
  [ts.SyntaxKind.StringLiteral, "string"],
]);

/** @param {string} text */
const escape = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** @param {string} code */
function highlight(code) {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, code);
  const { EndOfFileToken, FirstKeyword, LastKeyword } = ts.SyntaxKind;
  let html = "";
  for (let kind = scanner.scan(); kind !== EndOfFileToken; kind = scanner.scan()) {
    const isKeyword = kind >= FirstKeyword && kind <= LastKeyword;
    const style = isKeyword ? "keyword" : STYLES.get(kind);
    html += `<span class="${style ?? ""}">${escape(scanner.getTokenText())}</span>`;
  }
  return html;
}

/** @param {ts.SymbolDisplayPart[]} [parts] */
const textOf = (parts) => ts.displayPartsToString(parts);

/**
 * @param {ts.server.protocol.CompletionEntry[]} entries
 * @param {ts.server.protocol.CompletionEntryDetails} details
 */
function pageOf(entries, details) {
  const items = entries
    .toSorted((left, right) => (left.sortText + left.name < right.sortText + right.name ? -1 : 1))
    .slice(0, ROWS)
    .map(({ name }) => `<li class="${name === CHOSEN ? "chosen" : ""}">${escape(name)}</li>`);
  const about = escape(textOf(details.documentation)).replace(/`(.*?)`/g, "<code>$1</code>");
  return `<!doctype html><meta charset="utf-8"><style>
    body { margin: 0; padding: 24px 28px; background: #1e222a; color: #dde3ec; font: 15px/23px monospace }
    pre, code { margin: 0; font-family: inherit }
    .keyword { color: #7cb7ff } .comment { color: #8bb37f } .string { color: #e8b585 }
    .caret { border-left: 2px solid #fff }
    .popup { display: flex; align-items: flex-start; margin: 3px 0 0 6ch }
    ul, aside { margin: 0; padding: 0; background: #292f3a; border: 1px solid #465064 }
    li { list-style: none; padding: 0 36px 0 12px } .chosen { background: #1d5a9e; color: #fff }
    aside { padding: 10px 14px; margin-left: -1px; flex: 1 } aside pre { white-space: pre-wrap }
    p { margin: 10px 0 0; font-family: sans-serif; white-space: pre-line } p code { font-family: monospace }
  </style><pre>${highlight(SHOWN)}<span class="caret"></span></pre>
  <div class="popup"><ul>${items.join("")}</ul>
  <aside><pre>${highlight(textOf(details.displayParts))}</pre><p>${about}</p></aside></div>`;
}

const workspace = createWorkspace({ "power.ts": SETUP + SHOWN });
try {
  installPlugin(workspace);
  const server = startTsserver("typescript", workspace);
  const page = join(workspace.root, "completion.html");
  try {
    await server.reset();
    const place = { ...server.at("power.ts", "\npower.‸"), includeInsertTextCompletions: true };
    const { entries } = await server.request("completionInfo", place);
    const [details] = await server.request("completionEntryDetails", { ...place, entryNames: [CHOSEN] });
    if (!details) throw new Error(`tsserver did not offer ${CHOSEN}.`);
    writeFileSync(page, pageOf(entries, details));
  } finally {
    await server.close();
  }
  screenshot(
    page,
    join(root, "docs/images/completion.png"),
    "--window-size=820,545",
    "--force-device-scale-factor=2",
  );
} finally {
  workspace.remove();
}
