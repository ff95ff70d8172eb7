import { posix } from "node:path";
import picomatch from "picomatch";
import { entry } from "./syntax/nodes.js";

/** The options under `settings.lictor`, checked. */
export interface Settings {
  guards: ReadonlySet<string>;
  /** The last name of each guard's path. */
  guardEndings: readonly string[];
  clients: ReadonlySet<string>;
  guardedFiles: readonly string[];
  /** Whether checks that are found by reading the code count. Unset, they do unless the team has said what a check is. */
  inferGuards: boolean | undefined;
  /** Decorators, base procedures and middleware that mark a route as open on purpose. */
  publicMarkers: ReadonlySet<string>;
  /** The models that rows belong to. Empty, they are told from the schema. */
  ownerModels: ReadonlySet<string>;
  /** Models whose rows every signed-in caller may reach. */
  sharedModels: ReadonlySet<string>;
  /** Guards behind which a route may reach every row. */
  adminGuards: ReadonlySet<string>;
}

export class SettingsError extends Error {}

interface ListItem {
  shape: RegExp;
  expected: string;
}

const DOTTED_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.#?[\p{ID_Start}$_][\p{ID_Continue}$]*)*$/u;
const codeName = (example: string): ListItem => ({
  shape: DOTTED_NAME,
  expected: `a name or dotted path, with no arguments, such as "${example}"`,
});
const modelName = (example: string): ListItem => ({
  shape: /^\S(?:.*\S)?$/,
  expected: `the name of a model or table, such as "${example}"`,
});
const LISTS = {
  guards: codeName("auth.required"),
  clients: { shape: /^\S+$/, expected: 'a name such as "db", or a module such as "@/lib/db"' },
  guardedFiles: { shape: /^[^!\s]/, expected: 'a glob such as "src/admin/**", not starting with "!"' },
  publicMarkers: codeName("publicProcedure"),
  ownerModels: modelName("Workspace"),
  sharedModels: modelName("Tag"),
  adminGuards: codeName("requireAdmin"),
};
const KEYS = [...Object.keys(LISTS), "inferGuards"];

function listAt(given: Record<string, unknown>, key: keyof typeof LISTS): string[] {
  const value = given[key] === undefined ? [] : given[key];
  const { shape, expected } = LISTS[key];
  if (!Array.isArray(value))
    throw new SettingsError(`settings.lictor.${key} must be an array, each item ${expected}.`);
  return Array.from(value, (item: unknown, index) => {
    if (typeof item === "string" && shape.test(item)) return item;
    const shown = typeof item === "string" ? JSON.stringify(item) : `of type ${typeof item}`;
    throw new SettingsError(`settings.lictor.${key}[${index}] is ${shown}, but must be ${expected}.`);
  });
}

const checked = new WeakMap<object, Settings>();
const NONE = {};

/** Checks `settings.lictor`. Throws `SettingsError`, naming the key at fault. */
export function readSettings(given: unknown = NONE): Settings {
  const keys = KEYS.join(", ");
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new SettingsError(`settings.lictor must be an object with any of these keys: ${keys}.`);
  }
  return entry(checked, given, () => {
    const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
    if (unknown !== undefined)
      throw new SettingsError(`settings.lictor.${unknown} is not a setting. Use: ${keys}.`);
    const values: Record<string, unknown> = { ...given };
    const guards = listAt(values, "guards");
    const { inferGuards } = values;
    if (inferGuards !== undefined && typeof inferGuards !== "boolean")
      throw new SettingsError("settings.lictor.inferGuards must be true or false.");
    return {
      guards: new Set(guards),
      guardEndings: guards.map((guard) => guard.slice(guard.lastIndexOf(".") + 1)),
      clients: new Set(listAt(values, "clients")),
      guardedFiles: listAt(values, "guardedFiles"),
      inferGuards,
      publicMarkers: new Set(listAt(values, "publicMarkers")),
      ownerModels: new Set(listAt(values, "ownerModels")),
      sharedModels: new Set(listAt(values, "sharedModels")),
      adminGuards: new Set(listAt(values, "adminGuards")),
    };
  });
}

const matchers = new Map<string, (path: string) => boolean>();

function matcher(glob: string): (path: string) => boolean {
  const pattern = glob.replaceAll("\\", "/").replace(/^\.\//, "").replace(/\/$/, "");
  // Next.js folders such as `(admin)` and `[id]` are meant literally.
  const literal = pattern.replace(/(?<=^|\/)(?:\([^/|]*\)|\[[^/]*\])(?=\/|$)/g, (folder) =>
    folder.replace(/[()[\]]/g, "\\$&"),
  );
  return picomatch([literal, `${literal}/**`], { dot: true, windows: false });
}

/** The first glob that matches a file. Globs are relative to `root`, and a folder stands for all it holds. */
export function matchingGlob(globs: readonly string[], path: string, root: string): string | undefined {
  if (globs.length === 0) return undefined;
  const [file = "", base = ""] = [path, root].map((item) =>
    item.replaceAll("\\", "/").replace(/^[a-z]:/, (drive) => drive.toUpperCase()),
  );
  const prefix = base.replace(/\/?$/, "/");
  const relative = file.startsWith(prefix) ? file.slice(prefix.length) : posix.normalize(file);
  return globs.find((glob) => {
    const matches = entry(matchers, glob, () => matcher(glob));
    return matches(relative) || (/^(?:\/|\w:)/.test(glob) && matches(file));
  });
}

/** Whether a text could be listed in `guards`. */
export function isGuardName(text: string): boolean {
  return DOTTED_NAME.test(text);
}
