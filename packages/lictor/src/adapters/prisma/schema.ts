/** Attributes by name, such as "id" or "db.VarChar", each with the text between its parentheses. */
type Attributes = ReadonlyMap<string, string>;

export interface Field {
  readonly name: string;
  readonly storedAs: string;
  readonly type: string;
  readonly list: boolean;
  readonly optional: boolean;
  readonly attributes: Attributes;
  /** From `@relation`. The name is empty when it has none, and so are the lists on the side without the columns. */
  readonly relation: { readonly name: string; readonly from: string[]; readonly to: string[] };
}

/** A model, view or enum. An enum's values are its fields. */
export interface Block {
  readonly name: string;
  readonly storedAs: string;
  /** From `@@schema`. */
  readonly namespace: string | undefined;
  readonly isView: boolean;
  readonly fields: readonly Field[];
  /** Its primary key, or else the first unique one in which nothing may be null. */
  readonly key: readonly string[];
  /** What the client calls that key, if it has several columns. */
  readonly keyName: string;
}

export interface Schema {
  readonly provider: string | undefined;
  readonly models: ReadonlyMap<string, Block>;
  readonly enums: ReadonlyMap<string, Block>;
}

/** Gives the first quoted text in a piece of masked source. */
type Unmask = (masked: string | undefined) => string | undefined;

/** Drops comments and swaps each quoted text for its number, after which every bracket and @ is syntax. */
function mask(source: string): [masked: string, unmask: Unmask] {
  const texts: string[] = [];
  const masked = source.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, (found) =>
    found.startsWith('"') ? `"${texts.push(found.slice(1, -1).replace(/\\(["\\])/g, "$1")) - 1}"` : "",
  );
  return [masked, (piece) => texts[Number(/"(\d+)"/.exec(piece ?? "")?.[1])]];
}

/** Empties the objects among attributes' arguments, as in a partial index's `where`, so that a brace can only end a block. */
function withoutObjects(masked: string): string {
  let depth = 0;
  return masked.replace(/[{}]|[^{}]+/g, (piece) => {
    if (piece === "{") depth++;
    const kept = depth > 1 ? "" : piece;
    if (piece === "}") depth--;
    return kept;
  });
}

/** One line per field or block attribute, even if its parentheses span several. */
function linesOf(body: string): string[] {
  let depth = 0;
  const joined = body.replace(/[()\n]/g, (mark) => {
    depth += mark === "(" ? 1 : mark === ")" ? -1 : 0;
    return mark === "\n" && depth > 0 ? " " : mark;
  });
  return joined.split("\n").map((line) => line.trim());
}

function attributesIn(line: string): [string, string][] {
  return [...line.matchAll(/@([\w.]+)(?:\s*\(([^@]*)\))?/g)].map(([, name = "", inside = ""]) => [
    name,
    inside,
  ]);
}

/** The names in the first list, or in the one after a label: `[a, b(sort: Desc)]` gives a and b. */
function namesIn(inside: string | undefined, label = ""): string[] {
  const list = new RegExp(`${label && `\\b${label}\\s*:\\s*`}\\[([^\\]]*)\\]`).exec(inside ?? "")?.[1] ?? "";
  return list.replace(/\([^)]*\)/g, "").match(/[^\s,]+/g) ?? [];
}

function parseField(line: string, unmask: Unmask): Field {
  const [, name = "", type = "", suffix] = /^([^\s@]+)\s*([^\s@?[]*)\s*(\?|\[\])?/.exec(line) ?? [];
  const attributes = new Map(attributesIn(line));
  const relation = attributes.get("relation");
  return {
    name,
    storedAs: unmask(attributes.get("map")) ?? name,
    type,
    list: suffix === "[]",
    optional: suffix === "?",
    attributes,
    relation: {
      name: unmask(/(?:^|,|\bname\s*:)\s*"\d+"/.exec(relation ?? "")?.[0]) ?? "",
      from: namesIn(relation, "fields"),
      to: namesIn(relation, "references"),
    },
  };
}

/** Whether there is an index with these arguments, and it is not a partial one. */
function isWhole(inside: string | undefined): boolean {
  return inside !== undefined && !/\bwhere\s*:/.test(inside);
}

function parseBlock(kind: string, name: string, body: string, unmask: Unmask): Block {
  const lines = linesOf(body).filter((line) => line !== "");
  const own = lines.filter((line) => line.startsWith("@@")).flatMap(attributesIn);
  const fields = lines
    .filter((line) => !line.startsWith("@@"))
    .map((line) => parseField(line, unmask))
    .filter((field) => !field.attributes.has("ignore") && !field.type.startsWith("Unsupported("));
  const keysBy = (attribute: string): string[][] => [
    ...fields.filter((field) => isWhole(field.attributes.get(attribute))).map((field) => [field.name]),
    ...own
      .filter(([found, inside]) => found === attribute && isWhole(inside))
      .map(([, inside]) => namesIn(inside)),
  ];
  const isFilled = (column: string): boolean =>
    fields.some((field) => field.name === column && !field.optional);
  const key = [...keysBy("id"), ...keysBy("unique")].find((columns) => columns.every(isFilled)) ?? [];
  const settings = new Map(own);
  const declared = own.find(
    ([found, inside]) =>
      /^(id|unique)$/.test(found) && isWhole(inside) && namesIn(inside).join() === key.join(),
  );
  return {
    name,
    storedAs: unmask(settings.get("map")) ?? name,
    namespace: unmask(settings.get("schema")),
    isView: kind === "view",
    fields,
    key,
    keyName: unmask(/\bname\s*:\s*"\d+"/.exec(declared?.[1] ?? "")?.[0]) ?? key.join("_"),
  };
}

/** Reads what Lictor needs from a schema that Prisma has already found valid. */
export function parseSchema(source: string): Schema {
  const [masked, unmask] = mask(source);
  const models = new Map<string, Block>();
  const enums = new Map<string, Block>();
  let provider: string | undefined;
  for (const [, kind, name = "", body = ""] of withoutObjects(masked).matchAll(
    /(\w+)\s+([^\s{]+)\s*\{([^}]*)\}/g,
  )) {
    if (kind === "datasource") provider = unmask(/\bprovider\s*=.*/.exec(body)?.[0]);
    if (kind === "model" || kind === "view") models.set(name, parseBlock(kind, name, body, unmask));
    if (kind === "enum") enums.set(name, parseBlock(kind, name, body, unmask));
  }
  return { provider, models, enums };
}
