import { isDate } from "../../base/realms.js";
import { compareNatively } from "../../filter/table.js";
import type { Dialect } from "../dialect.js";
import type { Behaviour } from "./description.js";

const DAY = /^\d{4}-\d\d-\d\d$/;
const TIME = /^((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/;
const MOMENT = /^(.{10})(?:[T ]([\d:.]{5,18})(Z|[+-](?:0\d|1[0-5])(?::?[0-5]\d)?)?)?$/;

/** Drivers read a year below 100 as a recent one, and write a year above 9999 in a form that databases refuse. */
const EARLIEST = Date.parse("0100-01-01T00:00:00.000Z");
export const LATEST = Date.parse("9999-12-31T23:59:59.999Z");

function acceptDay(value: unknown): string | undefined {
  if (typeof value !== "string" || !DAY.test(value)) return undefined;
  const time = Date.parse(value);
  // `Date` rolls 30 February over into March.
  return time >= EARLIEST && new Date(time).toISOString().startsWith(value) ? value : undefined;
}

/** Always with seconds, and no trailing zeros after them, so that the order of the text is the order in time. */
function acceptTime(value: unknown): string | undefined {
  const [, minutes, seconds = "00", decimals = ""] = (typeof value === "string" && TIME.exec(value)) || [];
  const fraction = decimals.slice(0, 6).replace(/0+$/, "");
  return minutes && `${minutes}:${seconds}${fraction && `.${fraction}`}`;
}

/** ISO 8601. With no zone it is UTC, so that the server's own zone never changes an answer. */
function parseMoment(text: string): number {
  const [, day, clock = "00:00", zone = "Z"] = MOMENT.exec(text) ?? [];
  const time = acceptTime(clock);
  if (!acceptDay(day) || !time) return NaN;
  const offset = zone === "Z" ? zone : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}`;
  return Date.parse(`${day}T${time}${offset}`);
}

function acceptDate(value: unknown): Date | undefined {
  const time = isDate(value) ? value.getTime() : typeof value === "string" ? parseMoment(value) : NaN;
  return time >= EARLIEST && time <= LATEST ? new Date(time) : undefined;
}

/** Memory compares milliseconds. `alignTimes` makes the database do the same, whatever it stores. */
export const timestamp: Behaviour = {
  expects: "a Date or an ISO 8601 time",
  operators: "order",
  accept: acceptDate,
  canonical: (value) => (isDate(value) && !Number.isNaN(+value) ? value.getTime() : undefined),
  compare: compareNatively,
};

export const dateString: Behaviour = {
  expects: "a date like 2030-12-31",
  operators: "order",
  accept: acceptDay,
  canonical: acceptDay,
  compare: compareNatively,
};

/** SQLite would compare the text, in which "10:00" and "10:00:00" differ. */
export function timeString(dialect: Dialect): Behaviour {
  const gate = { expects: "a time like 23:59:00", operators: "order", accept: acceptTime } as const;
  return dialect === "sqlite" ? gate : { ...gate, canonical: acceptTime, compare: compareNatively };
}

/** What such a text means depends on the connection's time zone, so only the database compares it. */
export function timestampString(dialect: Dialect): Behaviour {
  return {
    expects: "an ISO 8601 time",
    operators: "order",
    accept(value) {
      const iso = acceptDate(value)?.toISOString();
      if (iso === undefined) return undefined;
      const written = typeof value === "string" ? value : iso;
      // MySQL takes no "Z", and MariaDB no zone at all.
      return dialect === "mysql" && MOMENT.exec(written)?.[3] ? iso.slice(0, -1) : written;
    },
  };
}
