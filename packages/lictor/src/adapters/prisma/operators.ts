import { quote, UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { isDate } from "../../base/realms.js";
import type { Extension } from "../../scope/extension.js";
import { spellingsOf } from "../sql/operators.js";
import { AnyNull, DbNull } from "./nulls.js";

type Of<Kind> = Extract<Extension, { kind: Kind }>;

/** Only a plain test may be NULL, and so only that one must not stand under a negation. */
type Form = "plain" | "definite" | "negated";

/** A test that may be NULL, beside what tells whether it is, in the form that is asked for. */
function inForm(test: Row, isUnknown: Row, form: Form): Row {
  if (form === "plain") return test;
  return form === "negated" ? { OR: [{ NOT: test }, isUnknown] } : { AND: [test, { NOT: isUnknown }] };
}

/** Prisma loads a list that is NULL as an empty one, and so calls no list nullable. */
export function hasSomeWhere({ column, values }: Of<"hasSome">, form: Form): Row {
  return inForm(
    { [column]: { hasSome: values.map((value) => (isDate(value) ? new Date(value) : value)) } },
    { [column]: { equals: null } },
    form,
  );
}

/** Prisma rounds a number to 16 digits, and on SQLite compares its text, which for some it spells in two ways. */
function isSentExactly(dialect: string, value: number): boolean {
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-5 && size <= Number.MAX_SAFE_INTEGER);
  return Number(value.toPrecision(16)) === value && (isPlain || dialect !== "sqlite");
}

export function pathWhere(dialect: string, { column, path: steps, value }: Of<"path">, form: Form): Row {
  if (typeof value === "number" && !isSentExactly(dialect, value))
    throw new UsageError(
      `Prisma cannot compare a path in ${quote(column)} with a number this exact, large or small.`,
    );
  const paths = dialect === "sqlite" ? spellingsOf(steps).map(({ path }) => path) : [[...steps]];
  const tests = paths.map((path) =>
    inForm(
      { [column]: { path, equals: value } },
      { [column]: { path, equals: dialect === "sqlite" ? AnyNull : DbNull } },
      form,
    ),
  );
  if (tests.length === 1) return tests[0] as Row;
  return form === "negated" ? { AND: tests } : { OR: tests };
}
