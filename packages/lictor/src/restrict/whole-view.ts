import type { Row } from "../base/objects.js";
import { recordOf } from "../scope/masking/origin.js";
import { presentLive } from "../scope/masking/present.js";
import { unmask } from "../scope/masking/unmask.js";
import { liveRecords } from "./family.js";
import { surely } from "./judge.js";

/**
 * A restricted record whose hidden fields and loaded relations read as they are stored, for a callback. Its methods and
 * assignments are the record's own, so they still go through the power. Gives nothing for any other value.
 */
export function wholeView(record: object): object | undefined {
  const live = liveRecords.get(record);
  if (!live) return undefined;
  const { table, columns, judge } = live;
  const whole = (): Row => unmask([record])?.args[0] as Row;
  const isField = (name: string | symbol): name is string =>
    typeof name === "string" && (columns.includes(name) || table.relations.has(name));
  const read = (name: string): unknown =>
    columns.includes(name) && surely(() => name in record) ? (record as Row)[name] : whole()[name];
  const has = (name: string | symbol): name is string => isField(name) && read(name) !== undefined;

  const view = new Proxy(Object.create(Object.getPrototypeOf(record) as object) as object, {
    get(_ground, name): unknown {
      if (isField(name)) return read(name);
      const member: unknown = Reflect.get(record, name);
      return typeof member === "function" && String(name).startsWith("$") ? member.bind(record) : member;
    },
    set: (_ground, name, value) => Reflect.set(record, name, value),
    has: (ground, name) => has(name) || name in ground,
    ownKeys: () => [...columns, ...table.relations.keys()].filter(has),
    getOwnPropertyDescriptor: (_ground, name) =>
      has(name) ? { value: read(name), writable: true, enumerable: true, configurable: true } : undefined,
  });
  presentLive(view, table, judge.authority, () => recordOf(table, record));
  liveRecords.set(view, live);
  return view;
}
