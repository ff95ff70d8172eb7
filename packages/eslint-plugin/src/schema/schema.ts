import {
  IDENTIFYING_COLUMN,
  OAUTH_CLIENT_COLUMNS,
  ROLE_COLUMN,
  SECRET_COLUMN,
  type SchemaKind,
} from "../catalog/schemas.js";
import type { Settings } from "../settings.js";
import { entry } from "../syntax/nodes.js";
import type { LinkedTables } from "./linked-tables.js";
import type { Model } from "./model.js";
import { Ownership, keyOf } from "./ownership.js";
import { type Column, type Relation, type Table, folded, stem } from "./tables.js";

/** The models of one schema, under one set of settings. */
export class Schema {
  readonly #models = new Map<Table, Model>();
  readonly #ownership: Ownership;

  constructor(
    private readonly tables: LinkedTables,
    private readonly kind: SchemaKind,
    settings: Settings,
  ) {
    this.#ownership = new Ownership(tables, settings);
  }

  model(name: string): Model | undefined {
    return this.#of(this.tables.find(name));
  }

  #of(table: Table | undefined): Model | undefined {
    return table && entry(this.#models, table, () => this.#describe(table));
  }

  #describe(table: Table): Model {
    const columns = [...table.columns.values()];
    const relations = table.relations.filter(({ target }) => this.tables.find(target));
    const relationOf = (name: string): Relation | undefined =>
      relations.find((item) => folded(item.name) === folded(name)) ??
      relations.find(
        (item) => item.kind !== "holds" && !table.columns.has(folded(name)) && stem(item.name) === stem(name),
      );
    const columnOf = (name: string): Column | undefined =>
      table.columns.get(folded(relationOf(name)?.column ?? name)) ??
      columns.find(({ stored }) => stored === name);
    const matching = (pattern: RegExp): string[] =>
      columns.map(({ name }) => name).filter((name) => pattern.test(folded(name)));
    const withRelations = (names: string[]): string[] => [
      ...new Set([
        ...names,
        ...relations
          .filter(({ column }) => names.some((name) => folded(name) === folded(column ?? "")))
          .map(({ name }) => name),
      ]),
    ];
    const targetOf = (name: string): Table | undefined => {
      const column = columnOf(name);
      return column && this.tables.targetOf(column);
    };
    const [clientIds = [], clientSecrets = []] = OAUTH_CLIENT_COLUMNS.map(matching);
    const ownerPaths = this.#ownership.waysFrom(table);
    return {
      name: table.name,
      kind: this.kind,
      key: keyOf(table),
      isOwner: this.#ownership.owners.has(table),
      isOwned: ownerPaths.length > 0,
      ownerPaths,
      ownerColumns: withRelations(this.#ownership.columnsOf(table).map(({ name }) => name)),
      roleColumns: withRelations(matching(ROLE_COLUMN)),
      secretColumns: [
        ...matching(SECRET_COLUMN),
        ...(clientSecrets.length > 0 ? clientIds.filter((name) => !targetOf(name)) : []),
      ],
      column: (name) => (relationOf(name) ?? columnOf(name))?.name,
      identifies: (name) => {
        const column = columnOf(name);
        return (
          IDENTIFYING_COLUMN.test(name) ||
          Boolean(column && (column.isKey || column.isUnique || targetOf(name)))
        );
      },
      references: (name) => this.#of(targetOf(name)),
      related: (name) => {
        const relation = relationOf(name);
        return this.#of(relation && this.tables.find(relation.target));
      },
    };
  }
}
