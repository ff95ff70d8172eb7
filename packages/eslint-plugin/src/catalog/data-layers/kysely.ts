import { type DataLayer, anyOf, meanings, pathPattern, words } from "./data-layer.js";

const DISTINCT = words("selectFrom selectNoFrom insertInto replaceInto updateTable deleteFrom mergeInto");
const METHODS = new Set([
  ...DISTINCT,
  ...words("with withRecursive transaction startTransaction executeQuery"),
]);

const client = String.raw`(?:Kysely|\w*Transaction)()(?:\.(?:withSchema|withPlugin|withoutPlugins|withTables)()|\.(?:transaction|connection)()(?:\.set\w+())*\.execute(callback))*`;

export const kysely: DataLayer = {
  name: "Kysely",
  packages: /^kysely$/,
  methods: new Set([...METHODS, "execute"]),
  starts: pathPattern(String.raw`${client}\.${anyOf(METHODS)}`, String.raw`sql(?:\.raw)?()\.execute`),
  shapes: [
    { methods: DISTINCT, argument: "text", strength: "distinct" },
    { methods: DISTINCT, next: /./, strength: "distinct" },
    { methods: DISTINCT, strength: "plausible" },
  ],
  schemas: ["kysely", "sql", "prisma"],
  builds: true,
  calls: meanings({
    selectFrom: { operation: "read", table: "0", result: "rows" },
    selectNoFrom: { operation: "read" },
    "insertInto replaceInto": { operation: "create", table: "0" },
    "updateTable mergeInto": { operation: "update", table: "0" },
    deleteFrom: { operation: "delete", table: "0" },
    [`innerJoin leftJoin rightJoin fullJoin crossJoin innerJoinLateral leftJoinLateral crossJoinLateral crossApply
 outerApply using`]: { joins: "0" },
    "where having on": { compares: "equal" },
    $if: { filter: "1" },
    $call: { filter: "0" },
    values: { data: ["0"] },
    set: { assigns: true },
    executeTakeFirst: { result: "row" },
    executeTakeFirstOrThrow: { result: "row", throwsIfNone: true },
    "transaction startTransaction": { operation: "transaction" },
  }),
};
