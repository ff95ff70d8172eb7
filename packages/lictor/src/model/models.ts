import { addMethods } from "../base/objects.js";
import { setGrammar } from "../filter/grammar.js";
import { storedGrammar } from "../filter/stored-grammar.js";
import type { Table } from "../filter/table.js";
import { declareAssociation } from "../proxy/association.js";
import { pickWith, restrictWith } from "../restrict/hook.js";
import { pickPermitted, restrict } from "../restrict/methods.js";
import type { Adapter } from "../scope/adapter.js";
import { wholeTable } from "../scope/state.js";
import { StoredScope } from "../scope/stored-scope.js";
import { findForeignKeys } from "../scope/writing/references.js";
import { assignableMethods } from "./assignable.js";
import { modelMethods } from "./model-methods.js";
import type { Models } from "./model-type.js";

export type { Models } from "./model-type.js";

function association(
  this: StoredScope,
  ...args: [relation: string, options?: unknown, extensions?: unknown]
): object {
  return declareAssociation(this, ...args);
}

/** Makes the models for an adapter's tables. `Schema` is what the adapter has worked out about them for the compiler. */
export function createModels<Schema>(tables: readonly Table[], adapter: Adapter): Models<Schema> {
  for (const table of tables) setGrammar(table, storedGrammar(adapter.extendedFilters === true));
  class Scope extends StoredScope {}
  addMethods(Scope, { ...modelMethods, ...assignableMethods, association });
  Object.assign(Scope.prototype, { [restrictWith]: restrict, [pickWith]: pickPermitted });
  findForeignKeys(tables);
  const models = tables.map((table) => [table.name, new Scope(wholeTable(table, adapter))]);
  // The seam between the untyped run time and the types derived from the ORM's.
  return Object.fromEntries(models) as Models<Schema>;
}
