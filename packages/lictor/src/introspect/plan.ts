import { isReserved } from "../adapters/tables.js";
import { capitalize } from "../base/objects.js";
import { type ForeignKey, type FoundColumn, type FoundTable, literal } from "./catalog.js";
import { firstFree, identifier, nameOfMany, nameOfOne, throughPlugin, withoutId } from "./naming.js";

export interface PlannedRelation {
  readonly many: boolean;
  readonly target: PlannedModel;
  readonly from: readonly string[];
  readonly to: readonly string[];
}

/** A table under the names that Kysely is given. */
export interface PlannedTable {
  readonly found: FoundTable;
  readonly name: string;
  /** By their names in the database. */
  readonly columns: ReadonlyMap<string, FoundColumn>;
}

export interface PlannedModel {
  readonly name: string;
  readonly table: PlannedTable;
  readonly key: readonly string[];
  readonly relations: Map<string, PlannedRelation>;
}

export interface Plan {
  readonly tables: readonly PlannedTable[];
  readonly models: readonly PlannedModel[];
  /** What was left out or guessed, as sentences. */
  readonly notes: readonly string[];
}

/** Kysely reads these in a name as syntax. */
const UNSAYABLE = /\.|\sas\s|^\s|\s$|^\*?$/;

export const qualified = ({ schema, name }: Pick<FoundTable, "schema" | "name">): string =>
  schema === undefined ? name : `${schema}.${name}`;

function planTable(found: FoundTable, camelCase: boolean, notes: string[]): PlannedTable[] {
  const rename = (stored: string): string | undefined =>
    UNSAYABLE.test(stored) ? undefined : camelCase ? throughPlugin(stored) : stored;
  const label = literal(qualified(found));
  const who = camelCase ? "Kysely with CamelCasePlugin" : "Kysely";
  const parts = (found.schema === undefined ? [found.name] : [found.schema, found.name]).map(rename);
  if (parts.includes(undefined)) {
    notes.push(`${label} is left out, as ${who} cannot name it.`);
    return [];
  }
  const columns = new Map<string, FoundColumn>();
  for (const column of found.columns) {
    const name = rename(column.name);
    if (name !== undefined && !isReserved(name)) columns.set(column.name, { ...column, name });
    else
      notes.push(
        `The column ${literal(column.name)} of ${label} is left out, as ${name ? "a filter" : who} cannot name it.`,
      );
  }
  return [{ found, name: parts.join("."), columns }];
}

/** These columns as Kysely is given them, or nothing if one was left out or cannot be compared. */
function comparable(table: PlannedTable, stored: readonly string[]): FoundColumn[] | undefined {
  const columns = stored.flatMap((name) => table.columns.get(name) ?? []);
  const usable = columns.filter(({ declared }) => declared.type !== "json" && declared.type !== "array");
  return usable.length === stored.length ? usable : undefined;
}

const namesOf = (columns: readonly FoundColumn[]): string[] => columns.map(({ name }) => name);

function keyOf(table: PlannedTable, notes: string[]): string[] | undefined {
  const { uniques, isView } = table.found;
  const label = literal(qualified(table.found));
  for (const unique of uniques) {
    const columns = comparable(table, unique);
    if (columns?.every(({ nullable }) => !nullable)) return namesOf(columns);
  }
  if (isView && comparable(table, ["id"])) {
    notes.push(`The view ${label} is given the key "id". Check that no two of its rows share one.`);
    return ["id"];
  }
  notes.push(
    `${label} has no model, as it has no key. To make one, declare columns that identify a row as its key.`,
  );
  return undefined;
}

function addRelation(model: PlannedModel, wanted: readonly string[], relation: PlannedRelation): void {
  const columns = namesOf([...model.table.columns.values()]);
  const isTaken = (name: string): boolean =>
    model.relations.has(name) || columns.includes(name) || isReserved(name);
  model.relations.set(firstFree(wanted, isTaken), relation);
}

interface Link {
  readonly child: PlannedModel;
  readonly parent: PlannedModel;
  readonly from: string[];
  readonly to: string[];
  /** Whether a parent has one child at most. */
  readonly isUnique: boolean;
}

function linksOf(child: PlannedModel, models: ReadonlyMap<string, PlannedModel>): Link[] {
  const { foreignKeys, uniques } = child.table.found;
  const distinct = new Map(foreignKeys.map((key): [string, ForeignKey] => [JSON.stringify(key), key]));
  return [...distinct.values()].flatMap((key) => {
    const parent = models.get(qualified({ schema: key.targetSchema, name: key.target }));
    const from = comparable(child.table, key.columns);
    const to = parent && comparable(parent.table, key.targetColumns);
    const isUnique = uniques.some((unique) => unique.every((name) => key.columns.includes(name)));
    return parent && from && to ? [{ child, parent, from: namesOf(from), to: namesOf(to), isUnique }] : [];
  });
}

interface Naming {
  readonly model: PlannedModel;
  readonly short: string | undefined;
  readonly full: string;
  readonly relation: PlannedRelation;
}

/** Each foreign key gives a relation in both directions: `note.author`, and `user.notes` or `user.notesByAuthor`. */
function relate(models: readonly PlannedModel[]): void {
  const byTable = new Map(models.map((model) => [qualified(model.table.found), model]));
  const links = models.flatMap((model) => linksOf(model, byTable));
  const by = (from: readonly string[]): string => `By${from.map(withoutId).map(capitalize).join("And")}`;
  const isAlone = (link: Link): boolean =>
    !links.some((other) => other !== link && other.child === link.child && other.parent === link.parent);

  const forward = links.map((link): Naming => {
    const { child, parent, from, to } = link;
    const [column = "", second] = from;
    const noun = nameOfOne(parent.table.found.name);
    const own = withoutId(column) === identifier(column) ? undefined : withoutId(column);
    const short = second === undefined ? own : isAlone(link) ? noun : undefined;
    return {
      model: child,
      short,
      full: noun + by(from),
      relation: { many: false, target: parent, from, to },
    };
  });
  const back = links.map((link): Naming => {
    const { child, parent, from, to, isUnique } = link;
    const noun = (isUnique ? nameOfOne : nameOfMany)(child.table.found.name);
    const short = isAlone(link) && child !== parent ? noun : undefined;
    return {
      model: parent,
      short,
      full: noun + by(from),
      relation: { many: !isUnique, target: child, from: to, to: from },
    };
  });
  // A foreign key that is added later must not take over a name that rules already use. They then fail to compile.
  const all = [...forward, ...back];
  for (const naming of all) {
    const { model, short, full, relation } = naming;
    const isShared = all.some((other) => other !== naming && other.model === model && other.short === short);
    addRelation(model, short === undefined || isShared ? [full] : [short, full], relation);
  }
}

/** Decides what each table is called, which can be models, and how they relate. */
export function plan(found: readonly FoundTable[], camelCase: boolean): Plan {
  const notes: string[] = [];
  const tables = found.flatMap((table) => planTable(table, camelCase, notes));
  const models = new Map<string, PlannedModel>();
  for (const table of tables) {
    const key = keyOf(table, notes);
    if (!key) continue;
    if (table.found.cannotUndo)
      notes.push(
        `${literal(qualified(table.found))} is read-only, as its engine could not undo a refused write.`,
      );
    const wanted = [table.found.name, qualified(table.found)].map((name) => capitalize(nameOfOne(name)));
    const name = firstFree(wanted, (candidate) => models.has(candidate));
    const rival = models.get(wanted[0] as string);
    if (rival) {
      const both = [rival.table, table].map(({ found: each }) => literal(qualified(each))).join(" and ");
      notes.push(
        `${both} would both be ${rival.name}, so the second is ${name}. Check which one your rules mean.`,
      );
    }
    models.set(name, { name, table, key, relations: new Map() });
  }
  relate([...models.values()]);
  return { tables, models: [...models.values()], notes };
}
