import { type Column, is, Many, type Table } from "drizzle-orm";

interface Join {
  readonly from: readonly Column[];
  readonly to: readonly Column[];
}

export interface Published {
  readonly name: string;
  readonly target: Table;
  readonly many: boolean;
  /** Or why the relation is no pairing of columns. */
  readonly join: Join | string;
}

/** From `relations()`, in Drizzle 0.x. */
interface FirstRelation {
  readonly sourceTable: Table;
  readonly referencedTable: Table;
  readonly relationName?: string;
  readonly config?: { readonly fields?: Column[]; readonly references?: Column[] };
}

/** From `defineRelations()`, in Drizzle 1.x. */
interface SecondRelation {
  readonly sourceTable: Table;
  readonly targetTable: Table;
  readonly sourceColumns: readonly { readonly _: { readonly column: Column } }[];
  readonly targetColumns: SecondRelation["sourceColumns"];
  readonly through?: unknown;
  readonly where?: unknown;
}

type ByTable<Relation> = Record<string, { readonly relations: Record<string, Relation> }>;

function entriesOf<Relation>(tables: ByTable<Relation> | undefined): [string, Relation][] {
  return Object.values(tables ?? {}).flatMap((table) => Object.entries(table.relations));
}

/** A relation with no columns of its own takes them from the one that points back. */
function firstJoin(relation: FirstRelation, all: readonly FirstRelation[]): Join | undefined {
  const { fields, references } = relation.config ?? {};
  if (fields && references) return { from: fields, to: references };
  const ways = all.filter(
    (other) =>
      other.config?.fields &&
      other.sourceTable === relation.referencedTable &&
      other.referencedTable === relation.sourceTable,
  );
  // As in Drizzle, one without a name takes the only way back, whatever that is called.
  const isOnlyWay = !relation.relationName && ways.length === 1;
  const [back, ...others] = ways.filter((other) => isOnlyWay || other.relationName === relation.relationName);
  const reversed = back && others.length === 0 ? firstJoin(back, []) : undefined;
  return reversed && { from: reversed.to, to: reversed.from };
}

/** The relations that were given to `drizzle()`, by the table they start from. */
export function publishedRelations(db: unknown): Map<unknown, Published[]> {
  const known = (
    db as { _?: { schema?: ByTable<FirstRelation>; relations?: ByTable<SecondRelation> } } | undefined
  )?._;
  const byTable = new Map<unknown, Published[]>();
  const add = (source: Table, relation: Published): void => {
    byTable.set(source, [...(byTable.get(source) ?? []), relation]);
  };

  const first = entriesOf(known?.schema);
  const all = first.map(([, relation]) => relation);
  for (const [name, relation] of first) {
    const join =
      firstJoin(relation, all) ??
      "no single relation points back. In Drizzle, give both sides a relationName";
    add(relation.sourceTable, { name, target: relation.referencedTable, many: is(relation, Many), join });
  }

  for (const [name, relation] of entriesOf(known?.relations)) {
    // Joining on the columns alone would reach more rows than such a relation means.
    const plain = !relation.through && (relation.where === undefined || typeof relation.where === "symbol");
    const from = relation.sourceColumns.map((source) => source._.column);
    const to = relation.targetColumns.map((target) => target._.column);
    const join = plain ? { from, to } : "it has `through` or `where`";
    add(relation.sourceTable, { name, target: relation.targetTable, many: is(relation, Many), join });
  }
  return byTable;
}
