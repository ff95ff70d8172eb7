// Rules see rows whole, and the application gets their results masked. This keeps track of what is out on loan.
import type { Row } from "../../base/objects.js";
import { shared } from "../../base/shared.js";

/** The whole rows that a rule was lent, each with the one that it stands for. A row that hides nothing stands for itself. */
export type Lent = Map<object, Row>;

/** All that a rule has been lent, and so all that its result may hold. */
export type Loans = ReadonlySet<Lent>;

/** The loans of the rules that are now running, each of which pushes a place for its own. */
export const lending: (Set<Lent> | undefined)[] = /* @__PURE__ */ shared("lending", () => []);

/** The application's own objects that were given to a rule beside a loan. None is a copy of a whole row, however like one. */
export const handedIn: WeakSet<object> = /* @__PURE__ */ shared("handed in", () => new WeakSet());

/** Adds to what the innermost rule has been lent. */
export function lend(loans: Iterable<Lent> | undefined): void {
  if (!loans || lending.length === 0) return;
  for (const lent of loans) (lending[lending.length - 1] ??= new Set()).add(lent);
}

export function lentSoFar(): Loans {
  return new Set(lending.flatMap((loans) => [...(loans ?? [])]));
}
