import { type DataLayer, anyOf, meanings, pathPattern, words } from "./data-layer.js";

const METHODS =
  words(`select from table into insert update delete del raw transaction with withRecursive withSchema
  batchInsert first count distinct column columns where queryBuilder union unionAll truncate pluck`);
export const KNEX_LINK =
  /^(?:select|where\w*|insert|update|del|delete|first|count\w*|avg\w*|groupBy\w*|having\w*|offset|forUpdate|\w*[jJ]oin|orderBy\w*|pluck|increment|decrement|truncate|distinct|limit|sum\w*|max|min|from|into)$/;

const client = String.raw`(?:(?:knex|Knex|default)?()|Knex\.Transaction())(?:\.transaction(?:(callback)|()))*`;

export const knex: DataLayer = {
  name: "Knex",
  packages: /^knex$/,
  methods: METHODS,
  starts: pathPattern(String.raw`${client}(?:\.${anyOf(METHODS)})?`),
  shapes: [
    { methods: words("raw"), strength: "plausible" },
    { methods: words("select from table insert count distinct"), next: KNEX_LINK, strength: "plausible" },
    { argument: "any", next: KNEX_LINK, strength: "plausible" },
    { receiver: /(?:^|\.)(?:knex|trx)$/, argument: "text", next: /^$/, strength: "plausible" },
  ],
  schemas: ["sql"],
  builds: true,
  calls: meanings({
    // The empty name stands for a call of the client itself.
    "": { operation: "read", table: "0", result: "rows" },
    "from table into": { table: "0" },
    "select distinct column columns pluck": { operation: "read", result: "rows" },
    first: { operation: "read", result: "row" },
    "count countDistinct sum avg min max": { operation: "read", result: "count" },
    "join innerJoin leftJoin leftOuterJoin rightJoin": { joins: "0" },
    "where andWhere whereIn whereRaw andWhereRaw whereExists having on andOn onVal andOnVal": {
      compares: "equal",
    },
    "orWhere orWhereIn orWhereRaw orWhereExists": { compares: "equal", widens: true },
    "whereNot andWhereNot whereNotIn whereLike whereILike andWhereLike andWhereILike whereBetween": {
      compares: "loose",
    },
    insert: { operation: "create", data: ["0"] },
    batchInsert: { operation: "create", table: "0", data: ["1"] },
    update: { operation: "update", assigns: true, result: "count" },
    "increment decrement": { operation: "update" },
    "del delete truncate": { operation: "delete", result: "count" },
    modify: { filter: "0" },
    raw: { sql: true },
    transaction: { operation: "transaction" },
  }),
};
