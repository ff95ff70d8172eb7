import { UsageError } from "./errors.js";
import { shared, VERSION } from "./shared.js";

/** A base class for one kind of Lictor's objects, and the only way to what each was made with. */
export interface Holding<Contents> {
  readonly Holder: new (contents: Contents) => object;
  /** `undefined` for any other value. */
  readonly read: (value: unknown) => Contents | undefined;
}

/**
 * Every copy of this version reads the others' objects. One that has all these `methods` and cannot be read is refused:
 * taken for an ordinary object, it would count as granted and obey no rule.
 */
export function holding<Contents>(kind: string, methods: readonly string[]): Holding<Contents> {
  const refuseLookalike = (value: object): undefined => {
    for (const name of methods)
      if (!(name in value) || typeof Reflect.get(value, name) !== "function") return;
    throw new UsageError(
      `This ${kind} was made by a copy of Lictor of another version than ${VERSION}, or is wrapped in a proxy. ` +
        "Install one version (npm ls lictor), and pass the object itself.",
    );
  };
  return shared(kind, () => {
    class Holder {
      readonly #contents: Contents;

      constructor(contents: Contents) {
        this.#contents = contents;
      }

      static read(value: unknown): Contents | undefined {
        if (typeof value !== "object" || !value) return undefined;
        return #contents in value ? value.#contents : refuseLookalike(value);
      }
    }
    const { read } = Holder;
    // Subclasses would inherit it, and `scope.constructor.read` must not be a way in.
    Reflect.deleteProperty(Holder, "read");
    return { Holder, read };
  });
}
