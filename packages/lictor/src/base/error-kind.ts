/** Makes `instanceof` on an error class hold for the errors of every other copy of Lictor in the process too. */
export function recogniseAcrossCopies(kind: { readonly prototype: Error }, name: string): void {
  const mark = Symbol.for(`lictor.${name}`);
  Object.defineProperty(kind.prototype, mark, { value: true });
  Object.defineProperty(kind, Symbol.hasInstance, {
    value(this: typeof kind, value: unknown): boolean {
      if (typeof value !== "object" || !value) return false;
      // An application's own subclass inherits this method, and has no mark of its own.
      return this === kind ? mark in value : Object.prototype.isPrototypeOf.call(this.prototype, value);
    },
  });
}
