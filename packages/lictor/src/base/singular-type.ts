import type { SINGULAR_RULES } from "./singular-rules.js";

type Rules = typeof SINGULAR_RULES;

type Rule = readonly [drop: string, add: string, endings: readonly string[]];

/** The last two rules, for "ies" and "es", take most irregular names. Those need not walk the rest of the table. */
type Table = Rules extends readonly [...infer Rare extends Rule[], infer Ies, infer Es]
  ? { rare: Rare; common: [Ies, Es] }
  : never;

// The patterns sit in interfaces because the compiler would copy a bare union of 200 of them for every name.

/** Matches any name that some rule takes, so that a regular plural need not walk the table. */
interface Irregular {
  name: `${string}${Rules[number][2][number]}`;
}

interface RarelyIrregular {
  name: `${string}${Table["rare"][number][2][number]}`;
}

/** Matches any name that a rule takes, other than the one for "ies", and a name that is only an ending. */
interface Unusual {
  name: `${string}${(Table["rare"][number] | Table["common"][1])[2][number] | "S" | "Ies"}`;
}

/** A conditional, so that the compiler waits for the name before it compares the box. */
type Boxed<Name> = Name extends unknown ? { name: Name } : never;

/**
 * The singular of a power's name, or `never` if it has none. `singular` does the same to a string.
 *
 *     "updatableNotes"  no rule takes it             "updatableNote"
 *     "categories"      ["ies", "y", ["ies"]]        "category"
 *     "status"          ["", "", ["us"]]             never
 */
export type Singular<Name extends string> = Name extends unknown
  ? Boxed<Capitalize<Name>> extends Irregular
    ? ByFirstRule<Name, Boxed<Capitalize<Name>> extends RarelyIrregular ? Rules : Table["common"]>
    : Replaced<Name, "s", "">
  : never;

/**
 * Tells the unusual among many names, without holding each against every pattern, which would be a fifth of
 * the editor's wait. A union drops any name that a pattern in it matches, so only the others become keys of their own.
 */
export type Sieve<Names extends string> = { [Each in Capitalize<Names> | Unusual["name"]]: Each };

/** `Singular`, for one of the names that went through a sieve. */
export type SievedSingular<Name extends string, Sieved extends Record<string, unknown>> =
  Sieved[Capitalize<Name>] extends Capitalize<Name>
    ? Name extends `${string}ies`
      ? Replaced<Name, "ies", "y">
      : Name extends `${infer Stem}s`
        ? Stem
        : never
    : Singular<Name>;

type ByFirstRule<Name extends string, Remaining> = Remaining extends readonly [
  infer First extends Rule,
  ...infer Rest,
]
  ? Capitalize<Name> extends `${string}${First[2][number]}`
    ? First[0] extends ""
      ? never
      : Replaced<Name, First[0], First[1]>
    : ByFirstRule<Name, Rest>
  : never;

type Replaced<
  Name extends string,
  Drop extends string,
  Add extends string,
> = Name extends `${infer Stem}${Drop}` ? (Stem extends "" ? never : `${Stem}${Add}`) : never;
