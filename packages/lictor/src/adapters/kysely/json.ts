// Two of Kysely's own plugins change JSON as it loads, which would get a value past a rule that saw it as stored.
import { CamelCasePlugin, type KyselyPlugin, ParseJSONResultsPlugin } from "kysely";
import { isPlainObject } from "../../base/objects.js";
import type { ColumnDescription } from "../columns/description.js";
import type { Dialect } from "../dialect.js";

const RENAMED =
  "cannot be looked into while CamelCasePlugin renames the keys inside it. Give the plugin maintainNestedObjectKeys: true";

function renamesKeys(plugin: KyselyPlugin): boolean {
  return plugin instanceof CamelCasePlugin && !plugin.opt.maintainNestedObjectKeys;
}

/** The value with each string that holds an object or a list parsed, at any depth. */
function parsedInside(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(parsedInside);
  if (isPlainObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, parsedInside(part)]));
  if (typeof value !== "string" || !/^[[{]/.test(value)) return value;
  try {
    return parsedInside(JSON.parse(value));
  } catch {
    return value;
  }
}

/** What these plugins add to the description of a JSON column. */
export function jsonUnder(
  plugins: readonly KyselyPlugin[],
  dialect: Dialect,
): Pick<ColumnDescription, "loads" | "refusesPath"> {
  const parsing = plugins.findIndex((plugin) => plugin instanceof ParseJSONResultsPlugin);
  const parser = plugins[parsing] as { readonly opt?: { readonly shouldParse?: unknown } } | undefined;
  // Only PostgreSQL's drivers hand the first plugin anything but text.
  const isParsed = dialect === "postgres";
  const seeingObjects = isParsed ? plugins : parser ? plugins.slice(parsing) : [];
  const loads = (value: unknown): unknown =>
    isParsed || typeof value !== "string" ? parsedInside(value) : value;
  return {
    ...(seeingObjects.some(renamesKeys) && { refusesPath: RENAMED }),
    ...(parser && !parser.opt?.shouldParse && { loads }),
  };
}
