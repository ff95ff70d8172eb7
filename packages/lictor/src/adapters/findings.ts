import { remembering } from "./sql/by-source.js";

/** What a table has that can change a written row, in the bits of `HAS`; or that one statement is not safe on it. */
export type Finding = number | "unfit";

/** Tests and migrations add triggers as they go, and write little. So at first, every write looks. */
const LOOKS_BEFORE_TRUST = 200;
const TRUSTED_MILLISECONDS = 1000;

/** What one kind of write to one table has found. Looking adds a third to a small write, so it is not done for ever. */
export class Findings {
  latest: Finding | undefined;
  #looks = 0;
  #at = 0;

  note(finding: Finding | undefined): void {
    this.#looks = finding === this.latest ? this.#looks + 1 : 1;
    this.latest = finding;
    this.#at = performance.now();
  }

  /** Whether this write may go by the latest finding without looking. */
  get areTrusted(): boolean {
    return (
      this.latest !== undefined &&
      this.#looks >= LOOKS_BEFORE_TRUST &&
      performance.now() - this.#at < TRUSTED_MILLISECONDS
    );
  }
}

/** Gives the same `Findings` for the same table and kind of write. */
export function findingsByName(): (table: string, kind: string) => Findings {
  const known = remembering<string, (kind: string) => Findings>(() => remembering(() => new Findings()));
  return (table, kind) => known(table)(kind);
}
