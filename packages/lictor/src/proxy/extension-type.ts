/** What every extension gets first. */
export interface Extending<Target, Owner> {
  readonly target: Target;
  readonly owner: Owner;
}

/** Methods that take `Given` first. */
export type MethodsTaking<Given> = Record<string, (given: Given, ...args: never[]) => void>;

/**
 * Such methods, or a function of `Given` that returns ordinary ones. Only in the second form can the compiler infer a
 * method that calls a sibling: typing `given` makes it settle each result before it knows the others.
 */
export type Extensions<Given> = MethodsTaking<Given> | ((given: Given) => unknown);

/** Extensions as their callers see them: without the first parameter. */
export type Bound<Methods> = Methods extends (given: never) => infer Made ? Made : WithoutGiven<Methods>;

/**
 * It has to stand apart. Inside `Bound` it would keep `Made` as an open parameter, so the compiler would never know a
 * model with these methods for itself, and would compare the two member by member for every power.
 */
type WithoutGiven<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (given: never, ...args: infer Args) => infer Result
    ? (...args: Args) => Result
    : never;
};

/** A target with extensions. Where both have a name, the extension answers. */
export type Extended<Target, Methods> = Bound<Methods> & Target;
