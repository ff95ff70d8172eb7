import { MODEL_SUFFIX } from "../catalog/data-layers/names.js";
import type { RelationKind } from "../catalog/schemas.js";
import { entry } from "../syntax/nodes.js";

export interface Column {
  name: string;
  /** Its name in the database, where that differs. */
  stored?: string | undefined;
  isKey?: boolean | undefined;
  isUnique?: boolean | undefined;
  isOptional?: boolean | undefined;
  /** The name of the model or table that it points to. */
  references?: string | undefined;
}

export interface Relation {
  name: string;
  target: string;
  kind: RelationKind;
  /** The foreign key that this side holds. */
  column?: string | undefined;
}

/** A name in a form that `userId`, `user_id` and `UserID` share. */
export function folded(name: string): string {
  return name.replace(/(?<=.)[_\-\s]/g, "").toLowerCase();
}

/** A name in a form that `Note`, `notes` and `notesTable` share. */
export function stem(name: string): string {
  return folded(name.replace(MODEL_SUFFIX, ""))
    .replace(/people$/, "person")
    .replace(/ies$/, "y")
    .replace(/(?<=ss|us|x|ch|sh)es$|(?<![su])s$/, "");
}

/** A model as its schema describes it. */
export class Table {
  readonly aliases: string[] = [];
  readonly columns = new Map<string, Column>();
  readonly relations: Relation[] = [];
  /** The class that it takes further columns from. */
  base: string | undefined;
  /** False for a base class, and for what has only been mentioned by another. */
  isDefined = false;

  constructor(public name: string) {}

  /** Adds a column, or adds to what is known of one. */
  column(facts: Column): Column {
    const known = entry(this.columns, folded(facts.name), () => ({ name: facts.name }));
    return Object.assign(
      known,
      Object.fromEntries(
        Object.entries(facts).filter(([key, value]) => key !== "name" && value !== undefined),
      ),
    );
  }

  relate(relation: Relation, isOptional?: boolean): void {
    this.relations.push(relation);
    if (relation.column !== undefined)
      this.column({ name: relation.column, references: relation.target, isOptional });
  }
}

/** What the readers of one schema have found so far. */
export class Tables {
  readonly byName = new Map<string, Table>();

  /** A table that may be defined later, or in another file. */
  mention(name: string): Table {
    return entry(this.byName, folded(name), () => new Table(name));
  }

  define(name: string, ...aliases: (string | undefined)[]): Table {
    const table = this.mention(name);
    Object.assign(table, { name, isDefined: true });
    table.aliases.push(...aliases.filter((alias) => alias !== undefined));
    return table;
  }

  rename(from: string, to: string): void {
    const table = this.mention(from);
    this.byName.delete(folded(from));
    this.byName.set(folded(to), table);
    table.name = to;
    // Foreign keys still name it as it was.
    table.aliases.push(from);
  }
}
