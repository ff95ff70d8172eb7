import { writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { manifest } from "../manifest.js";
import { statOf } from "../project/disk.js";
import { atOneMoment } from "../project/lately.js";
import { type Settings, SettingsError, readSettings } from "../settings.js";
import { audit, conclude } from "./audit.js";
import { BaselineError, readBaseline, writeBaseline } from "./baseline.js";
import { html } from "./formats/html.js";
import { sarif } from "./formats/sarif.js";
import { table } from "./formats/table.js";
import { findLintConfig } from "./lint-config.js";
import type { Report } from "./report.js";
import { count, printable, summaryLine, warningsOf } from "./wording.js";

const HELP = `Usage: lictor-audit [dir] [options]

Lists what deserves a look: rows that are not tied to the caller, open routes, missing guards and direct data access.

What counts
  --guard <name>          One of the application's guards, such as auth.required
  --infer-guards          Count checks that are recognised by what they do, even beside listed guards
  --no-infer-guards       Count only listed guards and Lictor's own
  --client <name>         A name or module that is an ORM client
  --guarded-files <glob>  Files whose routes are guarded from elsewhere
  --ignore <glob>         Files to leave out
  --no-direct-access      Leave direct data access out
  --no-config             Do not read settings.lictor from the lint config

What fails
  --strict                Untied rows, mass assignments and missing guards fail too
  --baseline <file>       Show only the findings that this file does not accept
  --update-baseline       Write today's findings to that file
  --allow-unread <name>   A framework whose routes are known not to be read

Output
  --format <format>       table (the default), json, sarif or html
  --all                   Fold nothing in the table
  --output <file>         Write the report to a file
  --help, --version

Options that take a name or a glob can be repeated.
Exit status: 0 clean, 1 findings, 2 misuse or no routes found.
`;

const list = { type: "string", multiple: true } as const;
const flag = { type: "boolean" } as const;
const OPTIONS = {
  guard: list,
  client: list,
  "guarded-files": list,
  ignore: list,
  "allow-unread": list,
  "no-config": flag,
  "infer-guards": flag,
  "no-infer-guards": flag,
  "no-direct-access": flag,
  strict: flag,
  baseline: { type: "string" },
  "update-baseline": flag,
  all: flag,
  format: { type: "string", short: "f", default: "table" },
  output: { type: "string", short: "o" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

type Values = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

const FORMATS = new Map<string, (report: Report, directory: string, values: Values) => string>([
  [
    "table",
    (report, _directory, { all = false, output }) =>
      table(report, {
        showsAll: all,
        useColour: output === undefined && process.stdout.isTTY && process.stdout.hasColors(),
      }),
  ],
  ["json", (report) => `${JSON.stringify(report, null, 2)}\n`],
  [
    "sarif",
    (report, directory, { strict = false }) =>
      sarif(report, relative(process.cwd(), directory).replaceAll("\\", "/"), strict),
  ],
  ["html", html],
]);

const EXIT_CODES = { clean: 0, findings: 1, "no-routes": 2 };

class Misuse extends Error {}

const note = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

/** Silent on a short run. Then a terminal gets a counter, and a log a line now and then. */
function progress(): { update(done: number, total: number): void; end(): void } {
  const { stderr } = process;
  let due = Date.now() + (stderr.isTTY ? 500 : 5000);
  return {
    update(done, total) {
      if (Date.now() < due) return;
      due = Date.now() + (stderr.isTTY ? 100 : 5000);
      stderr.write(`${stderr.isTTY ? "\r" : ""}Read ${done} of ${total} files${stderr.isTTY ? "" : "\n"}`);
    },
    end: () => void (stderr.isTTY && stderr.write("\r\u001b[K")),
  };
}

/** The settings of the lint config, with those of the command line added. */
function settingsFor(directory: string, values: Values): { root: string; settings: Settings } {
  if (values["infer-guards"] && values["no-infer-guards"])
    throw new Misuse("Give --infer-guards or --no-infer-guards, not both.");
  const config = values["no-config"] ? undefined : findLintConfig(directory);
  if (config) note(`Using settings.lictor from ${relative(process.cwd(), config.path)}`);
  const root = config ? dirname(config.path) : directory;
  // Globs on the command line are relative to the audited directory.
  const fromRoot = (glob: string): string =>
    root === directory ? glob : `${relative(root, directory)}/${glob.replace(/^\.\//, "")}`;
  const settings = readSettings({
    ...config?.settings,
    inferGuards: values["infer-guards"] ?? (values["no-infer-guards"] ? false : config?.settings.inferGuards),
    guards: [
      ...(values.guard ?? []).flatMap((names) => names.split(/\s*,\s*/)),
      ...(config?.settings.guards ?? []),
    ],
    clients: [...(values.client ?? []), ...(config?.settings.clients ?? [])],
    guardedFiles: [
      ...(values["guarded-files"] ?? []).map(fromRoot),
      ...(config?.settings.guardedFiles ?? []),
    ],
  });
  return { root, settings };
}

function run(args: string[]): number {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `${manifest.version}\n`);
    return 0;
  }
  const format = FORMATS.get(values.format);
  if (!format)
    throw new Misuse(
      `--format is "${values.format}", but must be one of: ${[...FORMATS.keys()].join(", ")}.`,
    );
  if (positionals.length > 1) throw new Misuse(`Give one directory, not ${positionals.length}.`);
  const directory = resolve(positionals[0] ?? ".");
  if (!statOf(directory)?.isDirectory()) throw new Misuse(`${directory} is not a directory.`);
  if (values.ignore?.some((glob) => !/^[^!\s]/.test(glob)))
    throw new Misuse('--ignore takes a glob, such as "scripts/**".');

  const { baseline: baselinePath, "update-baseline": updates } = values;
  if (updates && baselinePath === undefined) throw new Misuse("--update-baseline needs --baseline <file>.");
  const baseline = baselinePath === undefined ? [] : readBaseline(baselinePath);
  if (!baseline && !updates)
    throw new Misuse(`There is no baseline in ${baselinePath}. Write one with --update-baseline.`);
  const { root, settings } = settingsFor(directory, values);

  const { update, end } = progress();
  const inventory = atOneMoment(() =>
    audit({
      directory,
      root,
      settings,
      excluded: values.ignore ?? [],
      listsDirectAccess: !values["no-direct-access"],
      allowedUnread: values["allow-unread"] ?? [],
      onProgress: update,
    }),
  );
  end();
  // A run in the wrong directory must not empty the baseline.
  const isUpdated = updates && baselinePath !== undefined && inventory.routes.length > 0;
  if (isUpdated) {
    writeBaseline(baselinePath, inventory.findings);
    note(`${baselinePath} now accepts ${count(inventory.findings.length, "finding")}.`);
  }
  const report = conclude(
    inventory,
    isUpdated ? inventory.findings : (baseline ?? []),
    values.strict === true,
  );
  const stale = isUpdated ? 0 : (baseline?.length ?? 0) - report.summary.baselined;
  if (stale > 0)
    note(
      `${count(stale, "entry", "entries")} of the baseline matched nothing. --update-baseline drops those.`,
    );

  const text = format(report, directory, values);
  if (values.output === undefined) process.stdout.write(text);
  else writeFileSync(values.output, text);
  if (values.output !== undefined || values.format !== "table") {
    for (const { file, reason } of report.unreadFiles) note(`${file} could not be read: ${reason}`);
    for (const warning of warningsOf(report)) note(warning);
    if (report.result !== "no-routes") note(summaryLine(report));
  }
  return EXIT_CODES[report.result];
}

/** Runs the command and gives its exit status. */
export function main(args: string[]): number {
  try {
    return run(args);
  } catch (error) {
    // Errors with a code come from the parsing of arguments, or from the file system.
    const isExpected =
      error instanceof Misuse ||
      error instanceof SettingsError ||
      error instanceof BaselineError ||
      (error instanceof Error && "code" in error);
    if (isExpected) note(`lictor-audit: ${error.message} See lictor-audit --help.`);
    else console.error(error);
    return 2;
  }
}
