import { capitalize, uncapitalize } from "../base/objects.js";
import { singular } from "../base/singular.js";
import { plural } from "../values/plural.js";

/** The name that `CamelCasePlugin` gives, or nothing if the plugin would not turn that back into this one. */
export function throughPlugin(stored: string): string | undefined {
  const camel = stored.replace(/(?<=_)[^_]/gu, (letter) => letter.toUpperCase()).replace(/(?<=.)_/gs, "");
  return camel.replace(/(?<=\P{Lu})\p{Lu}/gu, "_$&").toLowerCase() === stored ? camel : undefined;
}

/** Any name as an identifier: "order-items" and "ORDER_ITEMS" give "orderItems". */
export function identifier(name: string): string {
  const words = (name === name.toUpperCase() ? name.toLowerCase() : name).match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? [
    "table",
  ];
  return uncapitalize(words.map(capitalize).join("")).replace(/^\P{L}/u, "_$&");
}

export function nameOfOne(table: string): string {
  return singular(identifier(table)) ?? identifier(table);
}

export function nameOfMany(table: string): string {
  return plural(identifier(table));
}

/** What a column refers to: "author_id" gives "author". */
export function withoutId(column: string): string {
  return identifier(column).replace(/(?<=.)(?:Id|ID|Uuid)$/, "");
}

/** The first of these names that is free, or else the last with a number. */
export function firstFree(wanted: readonly string[], isTaken: (name: string) => boolean): string {
  let name = wanted.find((candidate) => !isTaken(candidate));
  for (let number = 2; name === undefined || isTaken(name); number++) name = `${wanted.at(-1)}${number}`;
  return name;
}
