/**
 * The key of the method with which an adapter's model restricts records. The power reaches that code only through it,
 * so a browser bundle of database-free models leaves the code out.
 */
export const restrictWith = Symbol.for("lictor.restrict");

/** The same for picking the permitted keys of a body. */
export const pickWith = Symbol.for("lictor.pick");
