// Two of Kysely's own plugins change JSON as it loads, which would get a value past a rule that saw it as stored.
import { type CamelCasePlugin, type KyselyPlugin, ParseJSONResultsPlugin } from "kysely";
import { isPlainObject } from "../../base/objects.js";
import type { ColumnDescription } from "../columns/description.js";
import { MAX_JSON_DEPTH } from "../columns/structured.js";
import type { Dialect } from "../dialect.js";

const RENAMED =
  "cannot be looked into while CamelCasePlugin renames the keys inside it. Give the plugin maintainNestedObjectKeys: true";

// A database that was made with `require` has plugins from another copy of Kysely, so `instanceof` is not enough.

function renamesKeys(plugin: KyselyPlugin): boolean {
  const isCamelCase = "mapRow" in plugin && "snakeCase" in plugin;
  return isCamelCase && !(plugin as Partial<CamelCasePlugin>).opt?.maintainNestedObjectKeys;
}

function parsesJson(plugin: KyselyPlugin): boolean {
  return plugin instanceof ParseJSONResultsPlugin || plugin.constructor.name === "ParseJSONResultsPlugin";
}

function parsed(text: string, shape: RegExp): unknown {
  try {
    return shape.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** The value with each string of this shape parsed. It stops at a depth that no column accepts. */
function parsedInside(given: unknown, shape: RegExp, depth = 0): unknown {
  if (depth > MAX_JSON_DEPTH) return given;
  const value = typeof given === "string" ? parsed(given, shape) : given;
  const inner = (part: unknown): unknown => parsedInside(part, shape, depth + 1);
  if (Array.isArray(value)) return value.map(inner);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
}

/** The strings that the plugin tries to parse. Nothing if the application decides, which it can from Kysely 0.29. */
function shapeParsedBy(plugin: KyselyPlugin): RegExp | undefined {
  const { options } = plugin as { readonly options?: Readonly<Record<string, unknown>> };
  if (!options) return /^[[{]/;
  return options.shouldParse ? undefined : /^[[{].*[\]}]$/s;
}

/** What these plugins add to the description of a JSON column. */
export function jsonUnder(
  plugins: readonly KyselyPlugin[],
  dialect: Dialect,
): Pick<ColumnDescription, "loads" | "refusesPath"> {
  const parsing = plugins.findIndex(parsesJson);
  const parser = plugins[parsing];
  const shape = parser && shapeParsedBy(parser);
  // Only PostgreSQL's drivers hand the first plugin anything but text.
  const isParsed = dialect === "postgres";
  const seeingObjects = isParsed ? plugins : parser ? plugins.slice(parsing) : [];
  const loads = (value: unknown): unknown =>
    shape && (isParsed || typeof value !== "string") ? parsedInside(value, shape) : value;
  return {
    ...(seeingObjects.some(renamesKeys) && { refusesPath: RENAMED }),
    ...(shape && { loads }),
  };
}
