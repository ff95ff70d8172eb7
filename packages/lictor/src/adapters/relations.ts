import { UsageError } from "../base/errors.js";
import type { Relation } from "../filter/table.js";

/** A table's relations by name. Asking for one that the ORM has, but that Lictor cannot follow, throws the reason. */
export class Relations extends Map<string, Relation> {
  readonly #model: string;
  readonly #unusable: ReadonlyMap<string, string>;

  constructor(model: string, unusable: Readonly<Record<string, string>>) {
    super();
    this.#model = model;
    this.#unusable = new Map(Object.entries(unusable));
  }

  override get(name: string): Relation | undefined {
    const reason = this.#unusable.get(name);
    if (reason === undefined) return super.get(name);
    throw new UsageError(
      `The relation ${this.#model}.${name} cannot be used: ${reason}. To use it, declare its columns under \`relations\` in defineModels.`,
    );
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }
}
