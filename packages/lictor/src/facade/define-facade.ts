import { quote, UsageError } from "../base/errors.js";
import type { Empty } from "../base/mistake.js";
import { isPlainObject, type Row, toList } from "../base/objects.js";
import { sharedWeakMap } from "../base/shared.js";
import { ALL } from "../filter/condition.js";
import type { ColumnName, ModelType, RelationName, RowType, ScopeOf, types } from "../filter/model-type.js";
import { findColumn, type Table } from "../filter/table.js";
import type { Bound, MethodsTaking } from "../proxy/extension-type.js";
import { readMethods } from "../proxy/read-extensions.js";
import { type BaseScope, derive, ownState, stateOf } from "../scope/base-scope.js";
import { maskLoaded } from "../scope/masking/loaded.js";
import { joinedRelation } from "../scope/reading/reach.js";
import type { Facade, FacadeOf, FacadeRecord, FacadeType, RecordContext, WholeModel } from "./facade-type.js";
import { overScopes } from "../scope/facade-marks.js";
import {
  addMethod,
  type Definition,
  finished,
  moved,
  type Setting,
  withinPower,
  wrap,
  wrapRow,
} from "./wrap.js";

const behind = /* @__PURE__ */ sharedWeakMap<
  object,
  { readonly definition: Definition; readonly setting: Setting }
>("facades");

/** The result is `never` so that each caller can give it the type that it derives. */
function facadeOf(definition: Definition, setting: Setting): never {
  const facade = {};
  const scope = setting.scope as unknown as Record<string, (...args: unknown[]) => unknown>;
  for (const name of definition.delegated)
    addMethod(facade, name, (...args) => wrap(setting, scope[name]?.(...args)));
  for (const [name, method] of definition.statics) {
    addMethod(facade, name, (...args) => wrap(setting, method.call(facade, { target: scope }, ...args)));
  }
  behind.set(facade, { definition, setting });
  overScopes.add(facade);
  const under = (outer: BaseScope): object =>
    facadeOf(
      definition,
      moved(setting, setting.scope, derive(definition.model, ownState(withinPower(outer, setting.scope)))),
    );
  return finished(facade, { scope: setting.scope, under }) as never;
}

function partsOf(facade: unknown): {
  readonly definition: Definition;
  readonly setting: Setting;
  readonly table: Table;
} {
  const parts = behind.get(facade as object);
  if (parts) return { ...parts, table: ownState(parts.definition.model).table };
  throw new UsageError("Expected a facade, as made by defineFacade.");
}

function readDefinition(model: BaseScope, table: Table, members: Row): Definition {
  const { fields = [], relations = [], delegate = [], methods = {}, statics = {}, ...unknown } = members;
  const refuse = (name: unknown, problem: string): void => {
    if (name !== undefined)
      throw new UsageError(`In the facade of ${table.name}, ${quote(name)} ${problem}.`);
  };
  const [listed, linked, delegated] = [fields, relations, delegate].map((names) => [
    ...toList(names as string[]),
  ]) as [string[], string[], string[]];
  const [own, shared] = [readMethods(methods), readMethods(statics)];
  refuse(Object.keys(unknown)[0], "is not an option");
  refuse(
    listed.find((name) => !findColumn(table, name)),
    "is not a column",
  );
  refuse(
    delegated.find((name) => typeof Reflect.get(model, name) !== "function"),
    "is not a method of the model",
  );
  for (const names of [
    [...listed, ...linked, ...own.keys()],
    [...delegated, ...shared.keys()],
  ]) {
    refuse(
      names.find((name, index) => names.indexOf(name) !== index),
      "is listed twice",
    );
  }
  return {
    model,
    fields: listed,
    relations: linked.map((name) => joinedRelation(table, name)),
    delegated,
    methods: own,
    statics: shared,
  };
}

/** With no methods to infer from, the compiler falls back on their constraint. */
type Given<Methods> = string extends keyof Methods ? Empty : Bound<Methods>;

/**
 * A public face for a model, with no members but those listed. Only `methods` and `statics` see the data model, and
 * whatever they return is put behind a facade in turn.
 *
 * @example
 * const Article = defineFacade(Note, {
 *   fields: ["id", "title"],
 *   delegate: ["find"],
 *   methods: { publish: ({ target, model }) => model.update(target.id, { published: true }) },
 *   statics: { drafts: ({ target }) => target.where({ published: false }) },
 * });
 * await (await Article.find(1)).publish();
 */
export function defineFacade<
  Type extends ModelType,
  Methods extends MethodsTaking<RecordContext<Type>>,
  Statics extends MethodsTaking<{ readonly target: WholeModel<Type> }>,
  Fields extends ColumnName<Type> = never,
  Relations extends RelationName<Type> = never,
  Delegated extends keyof WholeModel<Type> & string = never,
>(
  model: { readonly [types]: { readonly kind: "scope"; readonly type: Type } },
  members: {
    readonly fields?: readonly Fields[];
    readonly relations?: readonly Relations[];
    /** Methods of the model to pass through, named scopes included. */
    readonly delegate?: readonly Delegated[];
    readonly methods?: Methods;
    readonly statics?: Statics;
  } = {},
): Facade<
  FacadeType<
    Type,
    NoInfer<Fields>,
    NoInfer<Relations>,
    NoInfer<Delegated>,
    NoInfer<Given<Methods>>,
    NoInfer<Given<Statics>>
  >
> {
  const state = stateOf(model);
  if (!state || state.grant || state.condition !== ALL || !isPlainObject(members)) {
    throw new UsageError(
      "defineFacade takes a whole model and an object of its members. For a scope, use facadeOver.",
    );
  }
  const scope = model as unknown as BaseScope;
  const definition = readDefinition(scope, state.table, members);
  return facadeOf(definition, { known: new Map([[state.table, definition]]), scope });
}

type SpecOf<Given> = Given extends FacadeOf<infer Spec> ? Spec : never;

/**
 * The same facades, each now able to return the others' records. Linking them afterwards lets two refer to each other.
 *
 * @example
 * const { Article, Author } = linkFacades({
 *   Article: defineFacade(Note, { relations: ["author"], delegate: ["find"] }),
 *   Author: defineFacade(User, { fields: ["name"], relations: ["notes"] }),
 * });
 */
export function linkFacades<Facades extends Readonly<Record<string, FacadeOf<FacadeType>>>>(
  facades: Facades,
): { readonly [Name in keyof Facades]: Facade<SpecOf<Facades[Name]>, SpecOf<Facades[keyof Facades]>> } {
  const entries = Object.entries(facades).map(([name, facade]) => ({ name, ...partsOf(facade) }));
  const known = new Map(entries.map(({ table, definition }) => [table, definition]));
  const twice = entries.find(({ table, definition }) => known.get(table) !== definition);
  if (twice) throw new UsageError(`linkFacades was given two facades of ${twice.table.name}.`);
  return Object.fromEntries(
    entries.map(({ name, definition, setting }) => [name, facadeOf(definition, { ...setting, known })]),
  ) as never;
}

/**
 * A facade over a scope of its model, such as a power's. Everything reached from it obeys that power.
 *
 * @example
 * const Article = defineFacade(Note, { fields: ["title"], delegate: ["all"] });
 * await facadeOver(Article, power["notes!"]()).all();
 */
export function facadeOver<Spec extends FacadeType, Known, Hidden extends string>(
  facade: FacadeOf<Spec, Known>,
  scope: ScopeOf<NoInfer<Spec>["type"]["name"]> & { readonly [types]: { readonly hidden: Hidden } },
): Facade<Spec, Known, Hidden> {
  const { definition, setting, table } = partsOf(facade);
  const state = stateOf(scope);
  if (state?.table !== table)
    throw new UsageError(`facadeOver needs a scope of ${table.name}. Is the power denied?`);
  return facadeOf(definition, { ...setting, scope: derive(definition.model, state) });
}

/**
 * Puts a row that was loaded elsewhere behind a facade. Field rules apply, but it does not ask whether the user may have the row.
 *
 * @example
 * wrapRecord(defineFacade(Note, { fields: ["title"] }), note).title;
 */
export function wrapRecord<Spec extends FacadeType, Known, Hidden extends string>(
  facade: FacadeOf<Spec, Known, Hidden>,
  row: RowType<NoInfer<Spec>["type"]>,
): FacadeRecord<Spec, Known, Hidden> {
  const { setting, table } = partsOf(facade);
  const [masked] = maskLoaded(ownState(setting.scope).grant?.authority, table, [row]);
  return wrapRow(setting, table, masked as Row) as never;
}
