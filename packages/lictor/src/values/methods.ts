import { type Row, toList } from "../base/objects.js";
import { type BaseScope, ownState } from "../scope/base-scope.js";
import { idOf } from "../scope/id.js";
import { adapterOf } from "../scope/reading/read.js";
import type { Writing } from "../scope/writing/value-rules.js";
import { writingOf } from "../scope/writing/write-rules.js";
import { type Declaration, isBlank } from "./declaration.js";
import { labelOf, recordLabelOf } from "./labels.js";
import { listValues } from "./listing.js";
import type { LabelledValue, ListingOptions } from "./options-type.js";
import { listRelated, loadRelated } from "./related-listing.js";
import { viewedOf } from "./viewed.js";

type Method = (this: BaseScope, record?: unknown, options?: ListingOptions) => unknown;

/** Who a scope answers for. Only a relation uses the adapter, and a database-free model has no relations. */
function writingFor(scope: BaseScope): Writing {
  const state = ownState(scope);
  return writingOf(state, adapterOf(state));
}

/** The three methods that a declaration derives, by name. */
export function methodsOf(declaration: Declaration): Record<string, Method> {
  const { one, many, relation } = declaration;
  const { list, pairs, label } = relation ? relationMethods(declaration) : fieldMethods(declaration);
  return { [`assignable${many}`]: list, [`humanized${many}`]: pairs, [`humanized${one}`]: label };
}

function fieldMethods(declaration: Declaration): Record<"list" | "pairs" | "label", Method> {
  const { name } = declaration;
  function list(this: BaseScope, record?: unknown, options?: ListingOptions): unknown[] {
    const { authority } = writingFor(this);
    return listValues(
      declaration,
      viewedOf(ownState(this), record),
      authority,
      options?.includeStored !== false,
    );
  }
  return {
    list,
    pairs(record, options): LabelledValue<unknown>[] {
      const values = list.call(this, record, options);
      return values.map((value) => ({ value, label: labelOf(declaration, value, options?.translate) }));
    },
    label(record, options): string | string[] | undefined {
      const value = viewedOf(ownState(this), record).shown[name];
      const label = (each: unknown): string => labelOf(declaration, each, options?.translate);
      if (declaration.options.multiple) return isBlank(value) ? [] : toList(value).map(label);
      return isBlank(value) ? undefined : label(value);
    },
  };
}

function relationMethods(declaration: Declaration): Record<"list" | "pairs" | "label", Method> {
  const { table, relation } = declaration;
  const pairOf = (row: Row): LabelledValue<unknown> => {
    const value = idOf({ ...table, key: relation?.targetColumns ?? [] }, row);
    return { value, label: recordLabelOf(declaration, row, value) };
  };
  async function list(this: BaseScope, record?: unknown, options?: ListingOptions): Promise<Row[]> {
    const includeStored = options?.includeStored !== false;
    return listRelated(declaration, viewedOf(ownState(this), record), ownState(this), includeStored);
  }
  return {
    list,
    async pairs(record, options): Promise<LabelledValue<unknown>[]> {
      return (await list.call(this, record, options)).map(pairOf);
    },
    async label(record): Promise<string | undefined> {
      const row = await loadRelated(declaration, viewedOf(ownState(this), record), ownState(this));
      return row && pairOf(row).label;
    },
  };
}
