import { UsageError } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import { sharedWeakMap } from "../base/shared.js";
import { NONE } from "../filter/condition.js";
import type { Relation, Table } from "../filter/table.js";
import { rowBehind } from "../scope/facade-marks.js";
import { behindExtensions, filledIn, isAssigned, isPartial, recordOf } from "../scope/masking/origin.js";
import { keptBackBy } from "../scope/masking/stand-in.js";
import type { Judge } from "./judge.js";
import { LiveRecord } from "./live-record.js";

/** The record behind each proxy. */
export const liveRecords = /* @__PURE__ */ sharedWeakMap<object, LiveRecord>("liveRecords");

/** Records that were restricted together, and their relations. One `$preload` asks about them all. */
export class Family {
  /** By the object that was given, so that rows that refer to each other in a circle still do. */
  readonly #members = new Map<unknown, LiveRecord>();
  /** By the place that it was called from. */
  readonly #loading = new WeakMap<object, Promise<unknown>>();

  constructor(readonly judge: Judge) {}

  adopt(table: Table, record: unknown, isNew?: boolean): LiveRecord {
    const given = behindExtensions(record);
    const row = recordOf(table, rowBehind(given));
    if (isPartial(rowBehind(given) as Row))
      throw new UsageError(
        `This ${table.name} came from select(), and its rules may need any column. Load it whole.`,
      );
    const known = this.#members.get(given) ?? liveRecords.get(given as object);
    if (known && known.judge.authority !== this.judge.authority) {
      throw new UsageError(
        `This ${table.name} is already restricted by another power. Load it again for this one.`,
      );
    }
    if (known && known.table !== table)
      throw new UsageError(`Expected a record of ${table.name}, and got one of ${known.table.name}.`);
    // A record writes on the connection that it was restricted with, so another transaction needs another record.
    const kept = known?.judge.adapter === this.judge.adapter ? known : known?.copyInto(this);
    const live = kept ?? this.#enliven(table, given as Row, row, isNew);
    this.#members.set(given, live);
    return live;
  }

  /** What a masked row or a facade's record keeps back stays hidden. A new record leaves it for the power to fill in again. */
  #enliven(table: Table, given: Row, whole: Row, asNew: boolean | undefined): LiveRecord {
    const isNew = asNew ?? table.key.some((name) => (whole[name] ?? null) === null);
    const concealed = keptBackBy(given);
    if (!isNew) return new LiveRecord(this, table, whole, false, concealed);
    const filled = filledIn(given);
    if (!filled) return new LiveRecord(this, table, concealed.length > 0 ? { ...given } : whole, true);
    // What its association filled in, nothing would fill in again.
    const isLeft = (name: string): boolean =>
      filled.includes(name) &&
      (concealed.includes(name) || this.judge.field(table, "create", name) === NONE) &&
      !isAssigned(given, name);
    const row = Object.fromEntries(Object.entries(whole).filter(([name]) => !isLeft(name)));
    return new LiveRecord(
      this,
      table,
      row,
      true,
      concealed.filter((name) => name in row),
    );
  }

  /** The related rows that were loaded with a record, whether or not the user may see them. */
  loadedWith({ row }: LiveRecord, { name, target }: Relation): LiveRecord[] {
    const loaded = row[name] ?? [];
    return (Array.isArray(loaded) ? loaded : [loaded]).map((each) => this.adopt(target, each, false));
  }

  /** Calls take turns, so that a loop or a `Promise.all` over the members asks each question once. */
  preload(): Promise<void> {
    const place = this.judge.adapter.place?.() ?? this;
    const turn = (this.#loading.get(place) ?? Promise.resolve()).then(async () => {
      const stored = new Map<Table, Row[]>();
      // A Map's iterator also reaches the members that this loop adds.
      for (const live of this.#members.values()) {
        const { table, row, isNew } = live;
        for (const relation of table.relations.values())
          if (hasLoaded(live, relation)) this.loadedWith(live, relation);
        if (!stored.has(table)) stored.set(table, []);
        if (!isNew && table.key.every((name) => row[name] !== undefined)) stored.get(table)?.push(row);
      }
      for (const [table, rows] of stored) await this.judge.preload(table, rows);
    });
    this.#loading.set(
      place,
      turn.catch(() => undefined),
    );
    return turn;
  }
}

/** Whether the row came with this relation. */
export function hasLoaded({ row }: LiveRecord, { name }: Relation): boolean {
  return row[name] !== undefined;
}
