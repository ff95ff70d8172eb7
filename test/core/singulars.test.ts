import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { definePower } from "lictor";
import pluralize from "pluralize";
import ts from "typescript";
import { expect, it } from "vitest";
import { untyped } from "./models.js";
import { NO_SINGULAR, NOUNS, PLURALS } from "./nouns.js";

const capitalize = (word: string) => word[0]!.toUpperCase() + word.slice(1);
const pluralOf = (noun: string) => PLURALS[noun] ?? pluralize.plural(noun);
const withAdjective = (word: string) => `updatable${capitalize(word)}`;

/** The singular that a list power of this name gets at run time. */
function singularAtRunTime(name: string) {
  const power = definePower(untyped(() => ({ [name]: () => [1] })))();
  const checks: string[] = [];
  for (let owner = power; owner; owner = Object.getPrototypeOf(owner)) {
    checks.push(...Object.keys(owner).filter((key) => key.endsWith("?")));
  }
  return checks.find((key) => key !== `${name}?`)?.slice(0, -1);
}

it("turns the plural that pluralize gives back into its noun", () => {
  expect(NOUNS.map((noun) => singularAtRunTime(pluralOf(noun)))).toEqual(NOUNS);
});

it("changes only the last word", () => {
  expect(NOUNS.map((noun) => singularAtRunTime(withAdjective(pluralOf(noun))))).toEqual(
    NOUNS.map(withAdjective),
  );
  expect(["peopleNotes", "sharedURLs", "archived_categories"].map(singularAtRunTime)).toEqual([
    "peopleNote",
    "sharedURL",
    "archived_category",
  ]);
});

it("finds no singular for a name that is not a plural", () => {
  expect([...NO_SINGULAR, ...NO_SINGULAR.map(withAdjective)].filter(singularAtRunTime)).toEqual([]);
});

it("derives the same names in the types as at run time, for every noun and every ending in the table", async () => {
  const { SINGULAR_RULES } = await import("../../packages/lictor/src/base/singular-rules.js");
  const endings = SINGULAR_RULES.flatMap((rule) => rule[2]).flatMap((ending) => [
    ending.toLowerCase(),
    `my${ending}`,
  ]);
  const plurals = NOUNS.map(pluralOf);
  const names = [
    ...new Set([...plurals, ...plurals.map(withAdjective), ...NOUNS, ...NO_SINGULAR, ...endings, "s"]),
  ];

  const folder = new URL("generated/", import.meta.url);
  const file = fileURLToPath(new URL("singulars.ts", folder));
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    file,
    `import type { Sieve, SievedSingular, Singular } from "../../../packages/lictor/src/base/singular-type.js";\n` +
      `type All = Sieve<${names.map((name) => `"${name}"`).join(" | ")}>;\n` +
      names
        .map(
          (name, at) =>
            `type Name${at} = Singular<"${name}">; type Sieved${at} = SievedSingular<"${name}", All>;`,
        )
        .join("\n"),
  );
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    lib: ["lib.es5.d.ts"],
  });
  const checker = program.getTypeChecker();
  const typed = program
    .getSourceFile(file)!
    .statements.filter(ts.isTypeAliasDeclaration)
    .slice(1)
    .map((alias) => checker.typeToString(checker.getTypeAtLocation(alias.name)));

  const expected = names.map((name) => JSON.stringify(singularAtRunTime(name)) ?? "never");
  expect(typed).toEqual(expected.flatMap((one) => [one, one]));
});
