import { type Row, toList } from "../base/objects.js";
import { isDate } from "../base/realms.js";
import { type BaseScope, ownState } from "../scope/base-scope.js";
import { idOf } from "../scope/id.js";
import { adapterOf } from "../scope/reading/read.js";
import type { Writing } from "../scope/writing/value-rules.js";
import { writingOf } from "../scope/writing/write-rules.js";
import { type Declaration, isBlank } from "./declaration.js";
import { valueIn } from "./field.js";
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

/** Whether a label is asked for a bare value, rather than for a record's. */
function isOneValue(given: unknown): boolean {
  return isDate(given) || ["string", "number", "bigint", "boolean"].includes(typeof given);
}

function fieldMethods(declaration: Declaration): Record<"list" | "pairs" | "label", Method> {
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
    label(given, options): string | string[] | undefined {
      const label = (each: unknown): string => labelOf(declaration, each, options?.translate);
      const { multiple } = declaration.options;
      if (isOneValue(given)) return label(given);
      const value =
        given === null || (multiple && Array.isArray(given))
          ? given
          : valueIn(declaration, viewedOf(ownState(this), given).shown);
      if (multiple) return isBlank(value) ? [] : toList(value).map(label);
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
    async label(given): Promise<string | undefined> {
      const record = isOneValue(given) || given === null ? { [declaration.column.name]: given } : given;
      const row = await loadRelated(declaration, viewedOf(ownState(this), record), ownState(this));
      return row && pairOf(row).label;
    },
  };
}
