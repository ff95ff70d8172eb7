import { inspect } from "node:util";
import { defineFacade, facadeOver, linkFacades } from "lictor";
import { untyped } from "../core/models.js";
import { COLUMNS, RELATIONS } from "../fields/noninterference.js";
import { MODELS, READ_POWERS } from "./world.js";

const ADJECTIVES = {
  create: "creatable",
  update: "updatable",
  updateAll: "updatable",
  increment: "updatable",
  upsert: "updatable",
  destroy: "destroyable",
  destroyAll: "destroyable",
};

export const isWrite = ({ end: [method, , , data] }): boolean =>
  method in ADJECTIVES || (method === "restrict" && data);

function facadesOf(models) {
  const facade = (model) =>
    untyped(defineFacade)(models[model], {
      fields: ["id", ...Object.keys(COLUMNS[model]!)],
      relations: Object.keys(RELATIONS[model]!),
      statics: {
        all: ({ target }, filter) => target.where(filter).orderBy("id"),
        fromModel: (_given, filter) => models[model].where(filter).orderBy("id"),
        copies: async ({ target }) => (await target.orderBy("id").all()).map((row) => ({ ...row })),
      },
    });
  return untyped(linkFacades)(Object.fromEntries(MODELS.map((model) => [model, facade(model)])));
}

const loaded = async (result) => (await result)?.all?.() ?? result;

/** Runs a program as `power`, and gives what it returned. */
export async function run({ models, lax, client }, power, program, transaction?: unknown): Promise<unknown> {
  const { model, association, steps, end } = program;
  const [method, ...args] = end;
  const within = (scope) => (transaction ? scope.using(transaction) : scope);
  const readable = (name) => power[`${READ_POWERS[name]}!`]();

  const operand = ({ relation, target, quantifier, filter, throughModel }) => {
    const scope = readable(target).where(filter);
    const given = throughModel ? models[target].where(scope) : scope;
    if (quantifier === "not") return { NOT: { [relation]: given } };
    return { [relation]: quantifier === "is" ? given : { [quantifier]: given } };
  };
  const step = (scope, [name, ...given]) => {
    if (name === "operand") return scope.where(operand(given[0]));
    if (name === "sorted") return scope.where(given[0][0]).orderBy(given[0][1], given[1]);
    if (name === "through")
      return scope.include(given[0][0], { through: readable(given[0][1]).where(given[1]) });
    if (name === "firstOf")
      return scope.include(given[0], { refine: (related) => related.select(given[1]).limit(1) });
    const result =
      transaction && name !== "among" && name in SLIPS ? scope.among(...given) : scope[name](...given);
    return result.scopes?.[0] ?? result;
  };
  const scope = () => {
    const start = association
      ? within(readable(association[0]))[association[1]]({ id: association[2] })
      : within(method in ADJECTIVES ? power[`${ADJECTIVES[method]}${model}s!`]() : readable(model));
    return steps.reduce(step, start);
  };

  const endings = {
    async facade(member, filter, relation) {
      const records = await loaded(untyped(facadeOver)(facadesOf(models)[model], scope())[member](filter));
      return [records, records[0] && (await loaded(records[0][relation]()))];
    },
    async restrict(id, relation, data) {
      // The strays that only one twin has are left alone: this loads by the bare model.
      const row = await within(models[model]).include(relation).find(Math.min(id, 6));
      const record = await power.$restrict(within(models[model]), row).$preload();
      if (data) return (await record.$update(data)).$attributes();
      return [record, record.$fields("view"), record.$actions(), await record.$related(relation)];
    },
    async derived() {
      const [table, db] = [scope().asTable("t"), transaction ?? client];
      const rows = await (db.selectFrom
        ? db.selectFrom(table).selectAll().execute()
        : db.select().from(table));
      return rows.map((row) => inspect(row)).sort();
    },
    async second() {
      const rows = await scope().all();
      return [lax.$restrict(models[model], rows), lax.$mask(models[model], rows)];
    },
    async pages(size) {
      const first = await scope().page({ size });
      return [first, first.next && (await scope().page({ size, after: first.next }))];
    },
    quote: async () => (await scope().all()).map((row) => power.quoted(row)),
    values: async (name, id) => scope()[name](await scope().find(id)),
  };
  return method in endings ? endings[method](...args) : scope()[method](...args);
}

/** Named scopes that start from the bare model, which a scope in a transaction refuses. */
const SLIPS = { fromModel: true, wrapped: true };
