import {
  ACTOR_COLUMN,
  CREATOR_COLUMN,
  MEMBERSHIP_MODEL,
  NO_TENANT_MODEL,
  OTHER_USER_MODEL,
  OWNER_COLUMN,
  PASSWORD_COLUMN,
  ROLE_COLUMN,
  TENANT_MODEL,
  USER_COLUMN,
  USER_MODEL,
} from "../catalog/schemas.js";
import type { Settings } from "../settings.js";
import type { LinkedTables } from "./linked-tables.js";
import { type Column, type Table, folded, stem } from "./tables.js";

const LONGEST_WAY = 4;

const isCalled = (pattern: RegExp) => (table: Table) =>
  [table.name, ...table.aliases].some((name) => pattern.test(stem(name)));
const hasColumn = (pattern: RegExp) => (table: Table) =>
  [...table.columns.keys()].some((name) => pattern.test(name));

/** Which tables of a schema are the user and the tenants, and how the rows of the others lead to them. */
export class Ownership {
  readonly owners = new Set<Table>();
  readonly #shared: Set<Table | undefined>;
  /** The owners that the settings name, whether or not they have a table. */
  readonly #named: string[];
  readonly #ways = new Map<Table, string[]>();

  constructor(
    private readonly tables: LinkedTables,
    { ownerModels, sharedModels }: Settings,
  ) {
    this.#shared = new Set(Array.from(sharedModels, (name) => tables.find(name)));
    this.#named = Array.from(ownerModels, stem);
    const named = [...ownerModels].flatMap((name) => tables.find(name) ?? []);
    const users = ownerModels.size > 0 ? [] : this.#users();
    for (const table of ownerModels.size > 0
      ? named
      : [...users, ...tables.all.filter(isCalled(TENANT_MODEL))])
      this.owners.add(table);
    this.#findWays();
    for (const tenant of this.#tenantsOf(users)) this.owners.add(tenant);
    this.#findWays();
  }

  #users(): Table[] {
    const { all } = this.tables;
    const isPointedTo = (table: Table): boolean =>
      all.some((other) => this.tables.foreignKeysOf(other).some(({ target }) => target === table));
    const hasEmail = (table: Table): boolean => table.columns.has("email");
    const named = all.filter(isCalled(USER_MODEL));
    if (named.length > 0) return named;
    const parents = all.filter(isPointedTo);
    return (
      [hasColumn(PASSWORD_COLUMN), isCalled(OTHER_USER_MODEL), hasEmail]
        .map((test) => parents.filter(test))
        .find(({ length }) => length > 0) ?? []
    );
  }

  /** What users belong to, by a key of their own or through a table of memberships, and that is not owned itself. */
  #tenantsOf(users: readonly Table[]): Table[] {
    const { tables } = this;
    const targetsOf = (table: Table): Table[] => tables.foreignKeysOf(table).map(({ target }) => target);
    const isMembership = (table: Table): boolean =>
      targetsOf(table).some((target) => users.includes(target)) &&
      (isCalled(MEMBERSHIP_MODEL)(table) || hasColumn(ROLE_COLUMN)(table));
    const listsUsers = (table: Table): boolean =>
      table.relations.some(
        ({ kind, target }) =>
          kind !== "holds" && kind !== "one" && users.some((user) => user === tables.find(target)),
      );
    const links = tables.all.filter((table) => users.includes(table) || isMembership(table));
    const held = new Set(tables.all.filter((table) => !links.includes(table)).flatMap(targetsOf));
    const candidates = [...links.flatMap(targetsOf), ...tables.all.filter(listsUsers)];
    return candidates.filter(
      (table) =>
        held.has(table) &&
        !this.#ways.has(table) &&
        !this.#shared.has(table) &&
        !isCalled(NO_TENANT_MODEL)(table),
    );
  }

  #holdsOwner(column: Column): boolean {
    const [name, target] = [folded(column.name), this.tables.targetOf(column)];
    if (ACTOR_COLUMN.test(name)) return false;
    if (target) return this.owners.has(target);
    return this.#named.length > 0
      ? this.#named.some((owner) => name === `${owner}id`)
      : OWNER_COLUMN.test(name);
  }

  /** A required column before an optional one, a tenant before a user, and whoever made the row last. */
  columnsOf(table: Table): Column[] {
    const rank = ({ name, isOptional }: Column): number =>
      4 * Number(CREATOR_COLUMN.test(folded(name))) +
      2 * Number(isOptional === true) +
      Number(USER_COLUMN.test(folded(name)));
    return [...table.columns.values()]
      .filter((column) => this.#holdsOwner(column))
      .sort((left, right) => rank(left) - rank(right));
  }

  /** Whoever made a row is its owner only where nothing else is, so those columns are added last. */
  #findWays(): void {
    this.#ways.clear();
    this.#addWays(({ name }) => !CREATOR_COLUMN.test(folded(name)));
    this.#addWays(({ name }) => CREATOR_COLUMN.test(folded(name)));
  }

  #addWays(counts: (column: Column) => boolean): void {
    const { tables } = this;
    const ways = this.#ways;
    const add = (table: Table, found: readonly string[]): void => {
      if (found.length > 0) ways.set(table, [...new Set([...(ways.get(table) ?? []), ...found])]);
    };
    const open = tables.all.filter((table) => !this.#shared.has(table));
    for (const table of open)
      add(
        table,
        this.owners.has(table)
          ? keyOf(table)
          : this.columnsOf(table)
              .filter(counts)
              .map(({ name }) => name),
      );
    // Nearest parents first, so that a way is never longer than it has to be.
    for (let length = 1; length < LONGEST_WAY; length++) {
      const known = new Map(Array.from(ways, ([table, [best]]) => [table, best]));
      for (const table of open.filter((item) => !known.has(item))) {
        if (this.owners.has(table)) continue;
        for (const { column, target } of tables.foreignKeysOf(table)) {
          const onward = known.get(target);
          if (onward === undefined || column.isOptional || target === table || this.owners.has(target))
            continue;
          const relation = table.relations.find((item) => folded(item.column ?? "") === folded(column.name));
          add(table, [`${relation?.name ?? column.name.replace(/(?<=.)_?id$/i, "")}.${onward}`]);
        }
      }
    }
  }

  waysFrom(table: Table): readonly string[] {
    return this.#ways.get(table) ?? [];
  }
}

export function keyOf(table: Table): string[] {
  const declared = [...table.columns.values()].filter(({ isKey }) => isKey).map(({ name }) => name);
  return declared.length > 0 ? declared : ["id"];
}
