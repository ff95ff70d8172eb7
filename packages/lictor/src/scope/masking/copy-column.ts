import type { Row } from "../../base/objects.js";
import { siteNumbers } from "../../base/sites.js";

// Copying by name is several times faster at a place in the source that always sees the same name, as reading is in
// filter/read-column.ts. The first names that are masked each get a line here, and any later ones share the last.

export const copySiteFor: (name: string) => number = /* @__PURE__ */ siteNumbers(64);

/** Copies a column unless the row lacks it, whatever the site. */
export function copyColumn(to: Row, from: Row, name: string, site: number): void {
  let value: unknown;
  // prettier-ignore
  switch (site) {
    case 0: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 1: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 2: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 3: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 4: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 5: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 6: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 7: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 8: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 9: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 10: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 11: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 12: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 13: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 14: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 15: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 16: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 17: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 18: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 19: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 20: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 21: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 22: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 23: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 24: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 25: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 26: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 27: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 28: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 29: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 30: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 31: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 32: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 33: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 34: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 35: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 36: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 37: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 38: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 39: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 40: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 41: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 42: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 43: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 44: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 45: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 46: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 47: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 48: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 49: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 50: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 51: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 52: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 53: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 54: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 55: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 56: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 57: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 58: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 59: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 60: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 61: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 62: if ((value = from[name]) !== undefined) to[name] = value; return;
    case 63: if ((value = from[name]) !== undefined) to[name] = value; return;
    default: if ((value = from[name]) !== undefined) to[name] = value;
  }
}
