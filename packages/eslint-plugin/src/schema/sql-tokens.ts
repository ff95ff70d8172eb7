export interface Token {
  kind: "word" | "name" | "text" | "parameter" | "symbol";
  /** A word is in lower case, and a quoted name is without its quotes. */
  value: string;
  /** A word as it is written. */
  written: string;
}

const TOKEN =
  /--.*|\/\*[^]*?(?:\*\/|$)|(?<text>'(?:[^']|'')*'|\$(?<tag>[a-z_]*)\$[^]*?\$\k<tag>\$)|(?<name>"[^"]*"|`[^`]*`)|::|(?<parameter>\$\d+|\?\??|\0\d+\0|[:@$](?:\.\.\.)?[a-z_]\w*|\{\{[^}]*\}\})|(?<word>[\p{L}\d_]+)|[<>=!~]+|\S/giu;

/** Splits SQL of any dialect, whole or in fragments. `\0` and a number and `\0` stands for a value put into a template. */
export function tokenise(sql: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: written, groups = {} } of sql.matchAll(TOKEN)) {
    if (written.startsWith("--") || written.startsWith("/*")) continue;
    const inner = written.slice(1, -1);
    if (groups.word) tokens.push({ kind: "word", value: written.toLowerCase(), written });
    else if (groups.name) tokens.push({ kind: "name", value: inner, written: inner });
    else
      tokens.push({
        kind: groups.text ? "text" : groups.parameter ? "parameter" : "symbol",
        value: written,
        written,
      });
  }
  return tokens;
}

export function isName(token: Token | undefined): token is Token {
  return token?.kind === "word" || token?.kind === "name";
}

/** Whether the tokens at an index are these keywords or symbols. */
export function isAt(tokens: readonly Token[], index: number, ...expected: string[]): boolean {
  return expected.every((value, offset) => {
    const token = tokens[index + offset];
    return token?.value === value && token.kind !== "name";
  });
}

/** A dotted name such as `public.notes`: its last part, the part before that, and the index after it. */
export function nameAt(
  tokens: readonly Token[],
  index: number,
): { name: string; qualifier: string | undefined; next: number } | undefined {
  let qualifier: string | undefined;
  for (; isName(tokens[index + 2]) && isAt(tokens, index + 1, "."); index += 2)
    qualifier = tokens[index]?.written;
  const token = tokens[index];
  return isName(token) ? { name: token.written, qualifier, next: index + 1 } : undefined;
}

/** The items between a bracket at `open` and its partner, and the index after that. */
export function listAt(tokens: readonly Token[], open: number): { items: Token[][]; next: number } {
  const items: Token[][] = [[]];
  let [depth, index] = [0, open + 1];
  for (let token = tokens[index]; token; token = tokens[++index]) {
    const symbol = token.kind === "symbol" ? token.value : "";
    if (symbol === ")" && depth-- === 0) break;
    if (symbol === "(") depth++;
    if (symbol === "," && depth === 0) items.push([]);
    else items.at(-1)?.push(token);
  }
  return { items, next: index + 1 };
}
