import { type Attachment, attachment } from "../../base/attached.js";
import { quote, UncheckedPowerError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { shared } from "../../base/shared.js";

/** What each `createGuard` gave one call, by its decorations, in the order in which they ran. */
export type Given = ReadonlyMap<object, Row>;

/** For the parameter decorator. */
export const givenTo: Attachment<object, Given> = shared("nest given", attachment<object, Given>);

export function withGiven(given: Given | undefined, guard: object, more: Row): Given {
  return new Map(given).set(guard, more);
}

/** The value under this name from `guard`, or from another only if that gave none. */
export function givenAs(name: string, guard: object, given: Given | undefined): unknown {
  const found = [...(given?.values() ?? []), given?.get(guard)].findLast(
    (row) => row && Object.hasOwn(row, name),
  );
  if (found) return found[name];
  throw new UncheckedPowerError(`No guard of this method gives ${quote(name)}.`);
}
