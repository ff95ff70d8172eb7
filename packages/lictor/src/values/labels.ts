import { capitalize, isInheritedName, type Row } from "../base/objects.js";
import { isDate } from "../base/realms.js";
import type { Declaration } from "./declaration.js";
import type { Translate } from "./options-type.js";

/** "hard_rock", "hardRock" and "HARD_ROCK" all become "Hard rock". Short capitals such as "USD" stay. */
function humanize(value: unknown): string {
  if (typeof value !== "string") return textOf(value);
  if (!/^[\p{L}\p{N}_-]+$/u.test(value)) return capitalize(value);
  const shouted = value.length > 3 && value === value.toUpperCase() && !/\d/.test(value);
  const words = (shouted ? value.toLowerCase() : value)
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/_+/g, " ");
  return capitalize(words.trim()) || value;
}

function textOf(value: unknown): string {
  return isDate(value) ? value.toISOString() : String(value);
}

/** A value's translation, or else its inline label, or else the value humanized. */
export function labelOf(declaration: Declaration, value: unknown, given: Translate | undefined): string {
  const { table, name, options, translate: declared } = declaration;
  const { labels } = options;
  const text = textOf(value);
  const inline: unknown =
    typeof labels === "function"
      ? labels(value)
      : labels && Object.hasOwn(labels, text) && (labels as Row)[text];
  const label = typeof inline === "string" ? inline : humanize(value);

  const translate = given ?? declared;
  if (!translate || isInheritedName(text)) return label;
  // A stored value may be a user's text. To i18next "." and ":" divide a key, and "{{" and "$t(" are commands.
  const key = `assignableValues.${table.name}.${name}.${text.replace(/[.:{}$]/g, "_")}`;
  const translated = translate(key, { defaultValue: /[{$]/.test(label) ? "" : label });
  return typeof translated === "string" && translated !== "" && translated !== key ? translated : label;
}

/** A related record's label: what `labels` makes of it, or else its name, title or key. */
export function recordLabelOf({ options: { labels } }: Declaration, record: Row, key: unknown): string {
  const inline: unknown = typeof labels === "function" ? labels(record) : undefined;
  const label = [inline, record.name, record.title].find((each) => typeof each === "string");
  return label ?? (typeof key === "object" && key ? Object.values(key).join(", ") : String(key));
}
