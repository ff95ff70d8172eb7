import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type ParseError as JsonError, parse as parseJson } from "jsonc-parser";
import { statOf } from "../project/disk.js";
import { decode, parse } from "../project/parse.js";
import { Project } from "../project/project.js";
import { SettingsError, readSettings } from "../settings.js";
import { declarationOf } from "../syntax/bindings.js";
import { type Node, keyName, propertyValue } from "../syntax/nodes.js";
import { constantString, itemsOf, valueOf } from "../resolve/trace.js";

const NAMES = [
  ...["js", "mjs", "cjs", "ts", "mts", "cts"].map((end) => `eslint.config.${end}`),
  ".oxlintrc.json",
];

/** The value of `settings.lictor` in an ESLint config, read without running it: audited code is not trusted. */
function fromScript(path: string, text: string): unknown {
  const project = new Project(parse(path, text), readSettings());
  const computed = (key: string): never => {
    throw new SettingsError(
      `${key} is computed, and the audit does not run code. Write it out, or pass --no-config and the options.`,
    );
  };
  const strings = (key: string, node: Node): string[] =>
    valueOf(project, node)?.type === "ArrayExpression"
      ? itemsOf(project, node).map(
          (item) => constantString(project, item) ?? computed(`settings.lictor.${key}`),
        )
      : computed(`settings.lictor.${key}`);
  const flagIn = (node: Node): unknown => {
    const declaration = declarationOf(node);
    const init = declaration?.kind === "variable" ? declaration.node.init : undefined;
    return init?.type === "Literal" ? init.value : undefined;
  };
  const found = new Map<string, string[] | boolean>();
  for (const config of project.file.objects) {
    const given = propertyValue(valueOf(project, propertyValue(config, "settings")), "lictor");
    if (!given) continue;
    const object = valueOf(project, given);
    for (const item of object?.type === "ObjectExpression"
      ? object.properties
      : computed("settings.lictor")) {
      const key = (item.type === "Property" && keyName(item)) || computed("settings.lictor");
      if (item.type !== "Property") continue;
      const [known, value] = [
        found.get(key),
        item.value.type === "Literal" ? item.value.value : flagIn(item.value),
      ];
      if (typeof value === "boolean") found.set(key, value);
      else found.set(key, [...(Array.isArray(known) ? known : []), ...strings(key, item.value)]);
    }
  }
  return found.size > 0 ? Object.fromEntries(found) : undefined;
}

function fromJson(text: string): unknown {
  const errors: JsonError[] = [];
  const config = parseJson(text, errors, { allowTrailingComma: true }) as {
    settings?: { lictor?: unknown };
  } | null;
  if (errors.length > 0) throw new SettingsError("it is not valid JSON.");
  return config?.settings?.lictor;
}

export interface LintConfig {
  path: string;
  settings: { guards?: string[]; clients?: string[]; guardedFiles?: string[]; inferGuards?: boolean };
}

/** The lint settings in force for a directory, if it has any, so that the audit and the rules agree. */
export function findLintConfig(start: string): LintConfig | undefined {
  for (let directory = start; ; directory = dirname(directory)) {
    const paths = NAMES.map((name) => join(directory, name)).filter((path) => statOf(path)?.isFile());
    for (const path of paths) {
      try {
        const text = decode(readFileSync(path));
        const settings = !text.includes("lictor")
          ? undefined
          : path.endsWith(".json")
            ? fromJson(text)
            : fromScript(path, text);
        if (settings === undefined) continue;
        readSettings(settings);
        // Checked just above.
        return { path, settings: settings as LintConfig["settings"] };
      } catch (error) {
        throw new SettingsError(`${path}: ${(error as Error).message}`);
      }
    }
    if (paths.length > 0 || statOf(join(directory, ".git")) || dirname(directory) === directory)
      return undefined;
  }
}
