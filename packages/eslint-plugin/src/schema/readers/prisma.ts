import type { Tables } from "../tables.js";

const names = (list: string | undefined): string[] => list?.match(/\w+(?=\s*(?:\(.*?\))?\s*(?:,|$))/g) ?? [];
const SCALAR = /^(?:String|Boolean|Int|BigInt|Float|Decimal|DateTime|Json|Bytes|Unsupported)$/;

export function readPrisma(text: string, tables: Tables): void {
  const code = text.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, (part) =>
    part.startsWith('"') ? part.replace(/[{}]/g, "") : "",
  );
  for (const [, name = "", body = ""] of code.matchAll(/^[ \t]*(?:model|view)\s+(\w+)\s*\{([^}]*)\}/gm)) {
    const table = tables.define(name, /@@map\(\s*(?:name:\s*)?"(.*?)"/.exec(body)?.[1]);
    for (const [, field = "", type = "", mark, rest = ""] of body.matchAll(
      /^[ \t]*(\w+)[ \t]+(\w+)(\?|\[\])?((?:[^\n(]|\((?:[^()]|\([^()]*\))*\))*)/gm,
    )) {
      const columns = names(/\bfields:\s*\[(.*?)\]/.exec(rest)?.[1]);
      // Of a compound foreign key, the column that is named after the relation says the most.
      const column = columns.find((item) => item.startsWith(field)) ?? columns[0];
      // An enum has no table, so a relation to it leads nowhere.
      if (!SCALAR.test(type))
        table.relate({
          name: field,
          target: type,
          column,
          kind: column ? "holds" : mark === "[]" ? "many" : "one",
        });
      if (column) continue;
      const [isKey, isUnique] = [/@id\b/.test(rest), /@unique\b/.test(rest)];
      table.column({
        name: field,
        stored: /@map\(\s*(?:name:\s*)?"(.*?)"/.exec(rest)?.[1],
        isKey,
        isUnique,
        isOptional: mark === "?",
      });
    }
    for (const key of names(/@@id\([^[]*\[(.*?)\]/.exec(body)?.[1])) table.column({ name: key, isKey: true });
  }
}
