import type { Row } from "../../base/objects.js";
import { isDate } from "../../base/realms.js";
import type { Extension } from "../../scope/extension.js";
import { spellingsOf } from "../sql/operators.js";
import { AnyNull, DbNull } from "./nulls.js";

type Of<Kind> = Extract<Extension, { kind: Kind }>;

/** A test that may be NULL, beside what tells whether it is, as one that is true or false. */
function definite(test: Row, isUnknown: Row, negated: boolean): Row {
  return negated ? { OR: [{ NOT: test }, isUnknown] } : { AND: [test, { NOT: isUnknown }] };
}

/** Prisma loads a list that is NULL as an empty one, and so calls no list nullable. */
export function hasSomeWhere({ column, values }: Of<"hasSome">, negated: boolean): Row {
  return definite(
    { [column]: { hasSome: values.map((value) => (isDate(value) ? new Date(value) : value)) } },
    { [column]: { equals: null } },
    negated,
  );
}

export function pathWhere(
  dialect: string,
  { column, path: steps, value }: Of<"path">,
  negated: boolean,
): Row {
  const paths = dialect === "sqlite" ? spellingsOf(steps).map(({ path }) => path) : [[...steps]];
  const tests = paths.map((path) =>
    definite(
      { [column]: { path, equals: value } },
      { [column]: { path, equals: dialect === "sqlite" ? AnyNull : DbNull } },
      negated,
    ),
  );
  return negated ? { AND: tests } : { OR: tests };
}
