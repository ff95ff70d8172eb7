export {
  InvalidError,
  type Issue,
  LictorError,
  NotFoundError,
  PowerlessError,
  UncheckedPowerError,
  UndecidableError,
  UsageError,
} from "./base/errors.js";
export type { Mistake } from "./base/mistake.js";

export type { Filter, FilterOf, Operators } from "./filter/filter-type.js";
export type { ModelType, RelatedType } from "./filter/model-type.js";
export type { Masked, RecordOf } from "./scope/row-type.js";
export type { AddedMethods, Scope } from "./scope/scope-type.js";
export type { Write } from "./scope/state.js";
export type { FieldPolicy } from "./fields/policy-type.js";

export type { RecordMethods, Restricted } from "./restrict/record-type.js";

export { assignable } from "./model/assignable.js";
export type { WithValues } from "./model/assignable-type.js";
export { defineModels, type PlainSchema, type PlainTable } from "./model/database-free.js";
export type { Model, Models, SchemaOf } from "./model/model-type.js";

export type { Defined } from "./power/brief-type.js";
export { alias, combinePowers } from "./power/combine.js";
export { definePower, type PowerOptions } from "./power/define-power.js";
export type { ExplainedClause, Explanation } from "./power/explain.js";
export type { PowerFactory } from "./power/factory-type.js";
export type { PowerInstance } from "./power/instance-type.js";
export type { Preloaded } from "./power/result-type.js";

export * from "./values/exports.js";
export * from "./proxy/exports.js";
export * from "./guard/exports.js";
export type { WithMethods } from "./model/extension-type.js";
export { defineFacade, facadeOver, linkFacades, wrapRecord } from "./facade/define-facade.js";
export type { FacadeCollection, Facade, FacadeRecord, FacadeType } from "./facade/facade-type.js";
