import { isThenable, type Row } from "../base/objects.js";
import { recordOf } from "../scope/masking/origin.js";
import { presentLive } from "../scope/masking/present.js";
import { unmask } from "../scope/masking/unmask.js";
import { liveRecords } from "./family.js";
import { surely } from "./judge.js";

/**
 * A restricted record that reads as its whole row is stored, for a callback. Its methods and assignments are the record's
 * own, so they still go through the power. Gives nothing for any other value.
 */
export function wholeView(record: object): object | undefined {
  const live = liveRecords.get(record);
  if (!live) return undefined;
  const { table, columns, judge } = live;
  // A callback may refuse a write, so like a rule it does not go by what the handler has assigned and not saved.
  const unsaved = new Set<unknown>(Object.keys(live.changes()));
  const whole = (): Row => unmask([record])?.args[0] as Row;
  const names = (): string[] => [
    ...new Set([...columns, ...table.relations.keys(), ...Object.keys(live.row)]),
  ];
  const isField = (name: string | symbol): name is string => names().includes(name as string);
  const read = (name: string): unknown =>
    columns.includes(name) && !unsaved.has(name) && surely(() => name in record)
      ? (record as Row)[name]
      : whole()[name];
  const has = (name: string | symbol): name is string => isField(name) && read(name) !== undefined;
  const asView = (result: unknown): unknown =>
    isThenable(result) ? result.then(asView) : liveRecords.get(result as object) === live ? view : result;

  const view: object = new Proxy(Object.create(Object.getPrototypeOf(record) as object) as object, {
    get(_ground, name): unknown {
      if (isField(name)) return read(name);
      const member: unknown = Reflect.get(record, name);
      if (typeof member !== "function" || !String(name).startsWith("$")) return member;
      return (...args: unknown[]) => asView(member.apply(record, args));
    },
    set(_ground, name, value): boolean {
      Reflect.set(record, name, value);
      unsaved.delete(name);
      return true;
    },
    has: (ground, name) => has(name) || name in ground,
    ownKeys: () => names().filter(has),
    getOwnPropertyDescriptor: (_ground, name) =>
      has(name) ? { value: read(name), writable: true, enumerable: true, configurable: true } : undefined,
  });
  presentLive(view, table, judge.authority, () => recordOf(table, record));
  liveRecords.set(view, live);
  return view;
}
