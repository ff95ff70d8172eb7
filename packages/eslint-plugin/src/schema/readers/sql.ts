import { SQL_CONSTRAINTS } from "../../catalog/schemas.js";
import { type Token, isAt, isName, listAt, nameAt, tokenise } from "../sql-tokens.js";
import { type Table, type Tables, folded } from "../tables.js";

function indexOf(tokens: readonly Token[], ...words: string[]): number {
  return tokens.findIndex((_, index) => isAt(tokens, index, ...words));
}

/** The index after whichever of these words stand there. */
function after(tokens: readonly Token[], index: number, ...optional: string[]): number {
  while (optional.some((word) => isAt(tokens, index, word))) index++;
  return index;
}

/** A column or a constraint. */
function readItem(table: Table, item: readonly Token[]): void {
  const [first] = item;
  if (!isName(first)) return;
  const has = (...words: string[]): boolean => indexOf(item, ...words) >= 0;
  const references = has("references") ? nameAt(item, indexOf(item, "references") + 1)?.name : undefined;
  const isKey = has("primary", "key") || undefined;
  // `key` is a common name for a column, too.
  const isConstraint =
    first.kind === "word" &&
    SQL_CONSTRAINTS.has(first.value) &&
    (first.value !== "key" ||
      (isName(listAt(item, 2).items[0]?.[0]) && isAt(item, 2, "(") && !/^\d/.test(item[3]?.value ?? "")));
  if (!isConstraint) {
    table.column({
      name: first.written,
      references,
      isKey,
      isUnique: has("unique"),
      isOptional: !isKey && !has("not", "null"),
    });
    return;
  }
  const names = listAt(item, indexOf(item, "(")).items.flatMap(([name]) => name?.written ?? []);
  const isUnique = (has("unique") && names.length === 1) || undefined;
  if (isKey || references || isUnique)
    for (const name of references ? names.slice(-1) : names)
      table.column({ name, references, isKey, isUnique });
}

function alter(tables: Tables, name: string, action: readonly Token[], mayRemove: boolean): void {
  const table = tables.mention(name);
  const at = after(action, 1, "column", "if", "not", "exists");
  const column = table.columns.get(folded(action[at]?.written ?? ""));
  if (isAt(action, 0, "add")) readItem(table, action.slice(at));
  else if (column && isAt(action, 0, "alter") && isAt(action, at + 2, "not", "null"))
    column.isOptional = isAt(action, at + 1, "drop");
  if (!mayRemove) return;
  const renamed = isAt(action, 0, "rename") ? nameAt(action, indexOf(action, "to") + 1)?.name : undefined;
  if (renamed && isAt(action, 1, "to")) return tables.rename(name, renamed);
  if (column && (renamed || isAt(action, 0, "drop"))) table.columns.delete(folded(column.name));
  if (column && renamed) table.column({ ...column, name: renamed });
}

/** Applies the `create table` and `alter table` statements in a text. In code, those that remove may be a migration's way back. */
export function readSql(text: string, tables: Tables, mayRemove = true): void {
  const tokens = tokenise(text.replace(/^--\s*(?:migrate:|\+goose |\+migrate )?down\b[^]*/im, ""));
  for (let index = 1; index < tokens.length; index++) {
    if (!isAt(tokens, index, "table")) continue;
    const found = nameAt(tokens, after(tokens, index + 1, "if", "not", "exists", "only"));
    if (!found) continue;
    if (isAt(tokens, index - 1, "alter")) {
      let end = found.next;
      while (end < tokens.length && !isAt(tokens, end, ";")) end++;
      for (const action of listAt(tokens.slice(found.next - 1, end), 0).items)
        alter(tables, found.name, action, mayRemove);
    } else if (isAt(tokens, found.next, "(")) {
      const table = tables.define(found.name);
      for (const item of listAt(tokens, found.next).items) readItem(table, item);
    }
  }
}
