// What an association's callbacks, filter and methods each get to see of its owner.
import { PowerlessError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { standIns } from "../base/stand-ins.js";
import type { Table } from "../filter/table.js";
import { wholeView } from "../restrict/whole-view.js";
import { made, rowBehind } from "../scope/facade-marks.js";
import { lend, lending, lentSoFar } from "../scope/masking/lending.js";
import { maskAgain } from "../scope/masking/mask-again.js";
import { concealedIn, isPartial, isStripped } from "../scope/masking/origin.js";
import { cutRelations, READERS, withUnlisted } from "../scope/masking/stand-in.js";
import { unmask } from "../scope/masking/unmask.js";

/** A callback may refuse a write, so it sees its owner as a rule does. One that keeps nothing back is not copied. */
export function wholeOwner(owner: unknown): unknown {
  const views: object[] = [];
  const swap = (value: object): object | undefined => {
    const view = wholeView(value);
    if (view) views.push(view);
    return view;
  };
  const unmasked = unmask([owner], { swap, keepsNothing: true });
  const keepsBack = ([whole, row]: [object, Row]): boolean =>
    isPartial(row) ||
    concealedIn(row).length > 0 ||
    Object.getOwnPropertyNames(whole).some((name) => !(name in row));
  return unmasked && (views.length > 0 || [...unmasked.lent].some(keepsBack)) ? unmasked.args[0] : owner;
}

/** The columns that a token kept back, and the relations that were loaded without them. */
function withheldFrom(table: Table, owner: Row): readonly string[] {
  // What a rule has been lent keeps nothing back.
  if (!isStripped(owner) || (made.get(owner)?.record?.reader ?? 0) > READERS.association) return [];
  const row = rowBehind(owner);
  const columns = [...(table.columns?.keys() ?? [])].filter((name) => !(name in row));
  return [...columns, ...cutRelations(table, row)];
}

/** A filter would read a column that a token kept back as absent, and could match more than it does for the user. */
export function strictOwner(table: Table, given: Row): Row {
  const extension = standIns.get(given);
  if (extension) {
    // Its methods read the object inside.
    const [target, ownOwner] = extension.parts;
    const inner = strictOwner(table, target as Row);
    return inner === target ? given : (extension.remake(inner, ownOwner) as Row);
  }
  const concealed: readonly unknown[] = withheldFrom(table, given);
  const owner = withUnlisted(given, concealed.length > 0);
  if (concealed.length === 0) return owner;
  const refuse = (): never => {
    throw new PowerlessError(`This association needs the power to read ${table.name}.`);
  };
  return new Proxy(owner, {
    get: (_owner, name): unknown => (concealed.includes(name) ? refuse() : Reflect.get(owner, name)),
    has: (_owner, name) => (concealed.includes(name) ? refuse() : name in owner),
    ownKeys: refuse,
  });
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The methods for an owner. One that a rule was lent whole is whole only while a rule calls them, and else masked again. */
export function methodsFor(table: Table, owner: Row, bind: (owner: Row) => Row): Row {
  const loans = lentSoFar();
  const masked = maskAgain(owner, loans) as Row;
  const outside = bind(strictOwner(table, masked));
  if (masked === owner) return outside;
  const inside = bind(owner);
  const either = (name: string): Method =>
    function (...args) {
      if (lending.length === 0) return (outside[name] as Method).apply(this, args);
      lend(loans);
      return (inside[name] as Method).apply(this, args);
    };
  return Object.fromEntries(Object.keys(outside).map((name) => [name, either(name)]));
}
