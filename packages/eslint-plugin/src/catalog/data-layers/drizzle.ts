import { type DataLayer, anyOf, meanings, pathPattern, words } from "./data-layer.js";

const ON_CLIENT =
  words(`select selectDistinct selectDistinctOn insert update delete execute transaction batch run all
  get values with $with $count refreshMaterializedView`);
const RELATIONAL = words("findMany findFirst");

const client = String.raw`(?:drizzle(?:\.mock)?|withReplicas|\w*(?:Database|Transaction))()(?:\.\$primary|\.transaction(callback))*`;

export const drizzle: DataLayer = {
  name: "Drizzle",
  packages: /^drizzle-orm(?:\/|$)/,
  methods: new Set([...ON_CLIENT, ...RELATIONAL]),
  starts: pathPattern(
    String.raw`${client}\.(?:${anyOf(ON_CLIENT)}|_?query\.[\w*]+\.${anyOf(RELATIONAL)})`,
    String.raw`RelationalQueryBuilder()\.${anyOf(RELATIONAL)}`,
  ),
  shapes: [
    { methods: RELATIONAL, receiver: /\.query\.[^.]+$/, depth: 2, strength: "distinct" },
    { methods: words("select selectDistinct selectDistinctOn"), next: /^from$/, strength: "distinct" },
    { methods: words("insert"), next: /^(?:values|select)$/, strength: "distinct" },
    { methods: words("update"), next: /^set$/, strength: "distinct" },
    { methods: words("delete"), next: /^(?:where|returning)$/, strength: "distinct" },
    { methods: words("delete"), argument: "table", strength: "plausible" },
    { methods: words("transaction batch $count with $with"), strength: "plausible" },
    { methods: ON_CLIENT, argument: "template", strength: "plausible" },
  ],
  schemas: ["drizzle"],
  receiverIsModel: RELATIONAL,
  builds: true,
  calls: meanings({
    findMany: { operation: "read", filter: "0.where", includes: "0.with", result: "rows" },
    findFirst: { operation: "read", filter: "0.where", includes: "0.with", result: "row" },
    "select selectDistinct selectDistinctOn": { operation: "read", result: "rows" },
    $count: { operation: "read", table: "0", filter: "1", result: "count" },
    from: { table: "0" },
    "innerJoin leftJoin rightJoin fullJoin crossJoin innerJoinLateral leftJoinLateral crossJoinLateral": {
      joins: "0",
    },
    "where having": { filter: "0" },
    insert: { operation: "create", table: "0" },
    update: { operation: "update", table: "0" },
    delete: { operation: "delete", table: "0" },
    "values set": { data: ["0"] },
    "onConflictDoUpdate onDuplicateKeyUpdate": { data: ["0.set"] },
    returning: { result: "rows" },
    "execute run all": { sql: true },
    get: { sql: true, result: "row" },
    "transaction batch": { operation: "transaction" },
  }),
};
