import { type DataLayer, meanings, pathPattern, words } from "./data-layer.js";

/** Named scopes are the application's to name, so all methods count but those that declare or describe. */
const NO_QUERY = String.raw`extend|assignable\w*|humanized\w*|default[A-Z]\w*|association|fields|toString`;

/** The method of a scope that gives it to a query builder as a table. */
export const SCOPE_AS_TABLE = "asTable";

/** The bare models of `defineModels`. A power's scope is no query in this sense: it is tied to its caller. */
export const lictor: DataLayer = {
  name: "Lictor",
  packages: /^lictor(?:\/|$)/,
  methods:
    words(`where whereRaw all first find count exists ids includes include orderBy limit offset condition create
    update updateAll destroy destroyAll select withCount sum min max avg countBy page increment upsert asTable`),
  starts: pathPattern(
    String.raw`defineModels()\.[\w$*]+(?:\.(?:extend|assignable|association)())*\.(?!(?:${NO_QUERY})$)[\w$]+`,
  ),
  shapes: [],
  schemas: ["drizzle", "prisma", "kysely", "sql"],
  receiverIsModel: true,
  calls: meanings({
    where: { operation: "read", filter: "0", result: "rows" },
    "all ids page select withCount countBy asTable": { operation: "read", result: "rows" },
    first: { operation: "read", result: "row" },
    find: { operation: "read", key: "0", result: "row", throwsIfNone: true },
    "count exists sum min max avg": { operation: "read", result: "count" },
    "create upsert": { operation: "create", data: ["0"], result: "row" },
    update: { operation: "update", key: "0", data: ["1"], result: "row", throwsIfNone: true },
    increment: { operation: "update", key: "0", result: "row", throwsIfNone: true },
    updateAll: { operation: "update", data: ["0"], result: "count" },
    destroy: { operation: "delete", key: "0", throwsIfNone: true },
    destroyAll: { operation: "delete", result: "count" },
  }),
};
