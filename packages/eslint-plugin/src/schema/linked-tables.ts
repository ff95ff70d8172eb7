import { USER_COLUMN, USER_MODEL } from "../catalog/schemas.js";
import { type Column, type Table, type Tables, folded, stem } from "./tables.js";

/** The tables of one schema, once all its files are read: found by any of their names, and joined by their keys. */
export class LinkedTables {
  readonly all: readonly Table[];
  /** Whether a foreign key names a table that was not read. */
  readonly isIncomplete: boolean;
  readonly #exact = new Map<string, Table>();
  readonly #byStem = new Map<string, Table>();
  readonly #targets = new Map<Column, Table>();

  constructor({ byName }: Tables) {
    this.all = [...byName.values()].filter(({ isDefined }) => isDefined);
    for (const table of this.all) for (const alias of table.aliases) this.#name(alias, table);
    for (const table of this.all) this.#name(table.name, table);
    for (const part of byName.values()) if (!part.isDefined) this.#merge(part, this.find(part.name));
    for (const table of this.all) {
      const seen = new Set([table]);
      for (
        let base = byName.get(folded(table.base ?? ""));
        base && !seen.has(base);
        base = byName.get(folded(base.base ?? ""))
      ) {
        seen.add(base);
        this.#merge(base, table);
      }
    }
    let isIncomplete = false;
    for (const table of this.all) {
      for (const column of table.columns.values()) {
        const target =
          column.references === undefined ? this.#namedAfter(column, table) : this.find(column.references);
        if (target) this.#targets.set(column, target);
        else isIncomplete ||= column.references !== undefined;
      }
    }
    this.isIncomplete = isIncomplete;
  }

  #name(name: string, table: Table): void {
    this.#exact.set(folded(name), table);
    this.#byStem.set(stem(name), table);
  }

  #merge(part: Table, into: Table | undefined): void {
    for (const column of part.columns.values()) into?.column(column);
    into?.relations.push(...part.relations);
  }

  /** The table that `folderId`, `parent_folder_id` or `ownerId` points to, where the schema has no foreign key for it. */
  #namedAfter({ name }: Column, own: Table): Table | undefined {
    const parts = /^(.+?)_?(?:uu)?id$/i.exec(name)?.[1]?.split(/_|(?=[A-Z])/) ?? [];
    const target =
      this.find(parts.join("")) ??
      (/^(?:parent|source|target)$/.test(parts[0] ?? "") ? this.find(parts.slice(1).join("")) : undefined);
    const user =
      parts.length > 0 && USER_COLUMN.test(folded(name))
        ? this.all.find((table) => USER_MODEL.test(stem(table.name)))
        : undefined;
    return (target ?? user) === own ? undefined : (target ?? user);
  }

  find(name: string): Table | undefined {
    return this.#exact.get(folded(name)) ?? this.#byStem.get(stem(name));
  }

  targetOf(column: Column): Table | undefined {
    return this.#targets.get(column);
  }

  foreignKeysOf(table: Table): { column: Column; target: Table }[] {
    return [...table.columns.values()].flatMap((column) => {
      const target = this.#targets.get(column);
      return target ? { column, target } : [];
    });
  }
}
