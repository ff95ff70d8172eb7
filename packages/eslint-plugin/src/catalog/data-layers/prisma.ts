import { type DataLayer, type Meaning, anyOf, meanings, pathPattern, words } from "./data-layer.js";

const DISTINCT = words(`findMany findFirst findFirstOrThrow findUnique findUniqueOrThrow createManyAndReturn
  updateManyAndReturn findRaw aggregateRaw`);
const COMMON = words("create createMany update updateMany upsert delete deleteMany count aggregate groupBy");
const ON_MODEL = new Set([...DISTINCT, ...COMMON]);
const ON_CLIENT = words(
  "$queryRaw $queryRawUnsafe $queryRawTyped $executeRaw $executeRawUnsafe $runCommandRaw $transaction",
);

const client = String.raw`(?:PrismaClient|Prisma\.TransactionClient)()(?:\.\$extends()|\.\$transaction(callback))*`;
const read: Meaning = { operation: "read", filter: "0.where", includes: "0" };
const update: Meaning = { operation: "update", filter: "0.where", data: ["0.data"] };

export const prisma: DataLayer = {
  name: "Prisma",
  packages: /^@prisma\/client(?:\/|$)|^\.prisma\/client|^nestjs-prisma$/,
  methods: new Set([...ON_MODEL, ...ON_CLIENT]),
  starts: pathPattern(
    String.raw`(?:${client}|PrismaService())\.(?:[\w*]+\.${anyOf(ON_MODEL)}|${anyOf(ON_CLIENT)})`,
    String.raw`(?:Prisma\.)?\w+Delegate()\.${anyOf(ON_MODEL)}`,
  ),
  shapes: [
    { methods: ON_CLIENT, strength: "distinct" },
    { methods: DISTINCT, depth: 1, strength: "distinct" },
    { methods: COMMON, depth: 1, argument: "notText", strength: "plausible" },
  ],
  schemas: ["prisma"],
  receiverIsModel: ON_MODEL,
  calls: meanings({
    "findMany groupBy": { ...read, result: "rows" },
    "findFirst findUnique": { ...read, result: "row" },
    "findFirstOrThrow findUniqueOrThrow": { ...read, result: "row", throwsIfNone: true },
    "count aggregate": { ...read, result: "count" },
    "findRaw aggregateRaw": { operation: "read", filter: "0.filter", result: "rows" },
    create: { operation: "create", data: ["0.data"], result: "row" },
    "createMany createManyAndReturn": { operation: "create", data: ["0.data"], result: "rows" },
    update: { ...update, result: "row", throwsIfNone: true },
    updateMany: { ...update, result: "count" },
    updateManyAndReturn: { ...update, result: "rows" },
    upsert: { ...update, data: ["0.create", "0.update"], result: "row" },
    delete: { operation: "delete", filter: "0.where", result: "row", throwsIfNone: true },
    deleteMany: { operation: "delete", filter: "0.where", result: "count" },
    "$queryRaw $executeRaw $queryRawUnsafe $executeRawUnsafe": { sql: true },
    $transaction: { operation: "transaction" },
  }),
};
