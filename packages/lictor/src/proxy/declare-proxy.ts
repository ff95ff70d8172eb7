import { UsageError } from "../base/errors.js";
import { isThenable } from "../base/objects.js";
import { holdingGetters } from "../base/stand-ins.js";
import { extendWith, unwrap } from "./extend.js";
import type { Extended, Extending, Extensions } from "./extension-type.js";
import { readMethods } from "./read-extensions.js";

/** A class's instance, or the object itself. */
type OwnerOf<Host> = Host extends abstract new (...args: never) => infer Instance ? Instance : Host;

/** The host, with a member in front of the one that it may already have. */
export type WithProxy<Host, Member> = Host extends abstract new (...args: infer Args) => infer Instance
  ? (new (...args: Args) => Member & Instance) & Omit<Host, "prototype">
  : Member & Host;

/** What a property holds, or a method returns. */
type Source<Member> = Member extends (...args: never) => infer Result ? Result : Member;

type TargetOf<Member> = NonNullable<Awaited<Source<Member>>>;

type ExtendedValue<Value, Methods> =
  Value extends PromiseLike<infer Later>
    ? Promise<ExtendedValue<Later, Methods>>
    : Value extends null | undefined
      ? Value
      : Extended<Value, Methods>;

type ExtendedMember<Member, Methods> = Member extends (...args: infer Args) => infer Result
  ? (...args: Args) => ExtendedValue<Result, Methods>
  : ExtendedValue<Member, Methods>;

/** Extends whatever an owner's member gives, and gives the same proxy for as long as that is the same target. */
function extender(owner: object, extensions: unknown): (value: unknown) => unknown {
  const proxies = new WeakMap<object, unknown>();
  const wrap = (value: unknown): unknown => {
    if (value === null || value === undefined) return value;
    const known = proxies.get(value);
    if (known) return known;
    const proxy = isThenable(value)
      ? Promise.resolve(value).then(wrap)
      : extendWith(value, owner, extensions);
    proxies.set(value, proxy);
    return proxy;
  };
  return wrap;
}

function findDescriptor(owner: object | null, name: string): PropertyDescriptor | undefined {
  return owner
    ? (Object.getOwnPropertyDescriptor(owner, name) ??
        findDescriptor(Object.getPrototypeOf(owner) as object | null, name))
    : undefined;
}

function overMember(owner: object, name: string, wrap: (value: unknown) => unknown): PropertyDescriptor {
  const found = findDescriptor(owner, name) ?? { enumerable: true, writable: true };
  const { get, set, enumerable, writable } = found;
  let held: unknown = found.value;
  if (typeof held === "function") {
    const method = held;
    return { enumerable, writable, value: (...args: unknown[]) => wrap(Reflect.apply(method, owner, args)) };
  }
  const store = set
    ? (value: unknown): void => set.call(owner, value)
    : (value: unknown): void => void (held = value);
  const read = (): unknown => wrap(get ? get.call(owner) : held);
  if (!get) holdingGetters.add(read);
  return {
    enumerable,
    get: read,
    set: (set ?? writable) ? (value: unknown): void => store(unwrap(value)) : undefined,
  };
}

function toTarget(owner: object, target: unknown, wrap: (value: unknown) => unknown): PropertyDescriptor {
  let computed: { value: unknown } | undefined;
  return {
    get(): unknown {
      if (computed) return wrap(computed.value);
      const value: unknown = typeof target === "function" ? target(owner) : target;
      computed = { value: isThenable(value) ? Promise.resolve(value) : value };
      // A failure is not kept, so the next read tries again.
      if (computed.value instanceof Promise) computed.value.catch(() => (computed = undefined));
      return wrap(computed.value);
    },
    set: (value: unknown) => void (computed = { value: unwrap(value) }),
  };
}

type Describe = (owner: object, wrap: (value: unknown) => unknown) => PropertyDescriptor;

function declareOn(host: unknown, name: string, extensions: unknown, describe: Describe): never {
  if (Object(host) !== host) throw new UsageError("A proxy is declared on a class or an object.");
  if (typeof extensions !== "function") readMethods(extensions);
  const install = (owner: object): object =>
    Object.defineProperty(owner, name, {
      ...describe(owner, extender(owner, extensions)),
      configurable: true,
    });
  if (typeof host !== "function") return install(host as object) as never;
  // Installed on each instance, because a class field would hide anything on the prototype.
  class WithProxy extends (host as new (...args: unknown[]) => object) {
    constructor(...args: unknown[]) {
      super(...args);
      install(this);
    }
  }
  return Object.defineProperty(WithProxy, "name", { value: host.name }) as never;
}

/**
 * Extends what a property holds or a method returns. Given a class it returns a subclass; given an object it
 * redefines that member and returns the object.
 *
 * @example
 * const team = proxyOver({ scores: [3, 9] }, "scores", { best: ({ target }) => Math.max(...target) });
 * team.scores.best();
 */
export function proxyOver<
  Host extends object,
  Name extends keyof OwnerOf<Host> & string,
  Methods extends Extensions<Extending<TargetOf<OwnerOf<Host>[Name]>, OwnerOf<Host>>>,
>(
  host: Host,
  name: Name,
  extensions: Methods,
): WithProxy<Host, { [Key in Name]: ExtendedMember<OwnerOf<Host>[Name], Methods> }> {
  return declareOn(host, name, extensions, (owner, wrap) => overMember(owner, name, wrap));
}

/**
 * Adds a property that extends another target: a fixed one, or what a function of the owner returns on the first read.
 *
 * @example
 * const team = proxyTo({ size: 3 }, "seats", (owner) => new Array<string>(owner.size), { total: ({ target }) => target.length });
 * team.seats.total();
 */
export function proxyTo<
  Host extends object,
  Name extends string,
  Methods extends Extensions<Extending<NonNullable<Awaited<Target>>, OwnerOf<Host>>>,
  // The compiler checks a call once before it has typed the function. Until then, any extensions must fit.
  Target extends object | null | undefined = never,
>(
  host: Host,
  name: Name,
  target: ((owner: OwnerOf<Host>) => Target) | Target,
  extensions: Methods,
): WithProxy<Host, { [Key in Name]: ExtendedValue<Target, Methods> }> {
  return declareOn(host, name, extensions, (owner, wrap) => toTarget(owner, target, wrap));
}
