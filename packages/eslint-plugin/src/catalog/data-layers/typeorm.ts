import { type DataLayer, type Meaning, anyOf, meanings, pathPattern, words } from "./data-layer.js";

const METHODS =
  words(`createQueryBuilder findOneBy findOneByOrFail findAndCountBy find findBy findOne findOneOrFail
  findAndCount findByIds findOneById count countBy exist exists existsBy sum average minimum maximum save insert update
  updateAll upsert delete deleteAll remove softDelete softRemove restore recover increment decrement clear query preload
  transaction findTrees findRoots findDescendants findAncestors`);

const start = String.raw`(?:DataSource|Connection|EntityManager|QueryRunner|\w*Repository|get(?:Connection|\w*Manager|\w*Repository)|createConnection|Inject\w+)()`;
const links = String.raw`(?:\.manager|\.connection|\.(?:get\w*Repository|withRepository|createQueryRunner|extend|initialize)()|\.(?:transaction|then)(callback))*`;
const withOptions: Meaning = { operation: "read", filter: "0.where" };
const by: Meaning = { operation: "read", filter: "0" };

export const typeorm: DataLayer = {
  name: "TypeORM",
  packages: /^(?:typeorm(?:\/.*)?|@nestjs\/typeorm|typeorm-typedi-extensions)$/,
  methods: METHODS,
  starts: pathPattern(
    String.raw`(?:${start}${links}|BaseEntity|BaseEntity\.create())\.${anyOf(METHODS)}`,
    String.raw`BaseEntity()\.save`,
    "createQueryBuilder",
  ),
  shapes: [
    { methods: METHODS, receiver: /(?:^|\.)getRepository\(\)$/, strength: "distinct" },
    { methods: words("createQueryBuilder"), strength: "distinct" },
    { methods: METHODS, receiver: /\.manager$/, depth: 1, strength: "plausible" },
  ],
  schemas: ["typeorm"],
  receiverIsModel: true,
  modelMayLead: true,
  builds: true,
  calls: meanings({
    "find findAndCount": { ...withOptions, result: "rows" },
    findOne: { ...withOptions, result: "row" },
    findOneOrFail: { ...withOptions, result: "row", throwsIfNone: true },
    "count exist exists": { ...withOptions, result: "count" },
    "findBy findAndCountBy": { ...by, result: "rows" },
    findOneBy: { ...by, result: "row" },
    findOneByOrFail: { ...by, result: "row", throwsIfNone: true },
    "countBy existsBy": { ...by, result: "count" },
    "sum average minimum maximum": { operation: "read", filter: "1", result: "count" },
    findByIds: { operation: "read", key: "0", result: "rows" },
    findOneById: { operation: "read", key: "0", result: "row" },
    preload: { operation: "read", key: "0.id", result: "row" },
    "findTrees findRoots findDescendants findAncestors": { operation: "read", result: "rows" },
    "insert upsert": { operation: "create", data: ["0"] },
    save: { operation: "update", row: "0", data: ["0"], result: "row" },
    update: { operation: "update", key: "0", data: ["1"], result: "count" },
    updateAll: { operation: "update", data: ["0"] },
    "increment decrement restore": { operation: "update", key: "0" },
    "delete softDelete": { operation: "delete", key: "0", result: "count" },
    "remove softRemove": { operation: "delete", row: "0" },
    "clear deleteAll": { operation: "delete" },
    createQueryBuilder: { operation: "read" },
    "from into": { table: "0" },
    "innerJoin leftJoin innerJoinAndSelect leftJoinAndSelect": { joins: "0" },
    "where andWhere having andHaving": { compares: "equal" },
    orWhere: { compares: "equal", widens: true },
    "whereInIds andWhereInIds": { key: "0" },
    setParameters: { filter: "0" },
    setParameter: { filter: "1" },
    "set values": { data: ["0"] },
    "getOne getRawOne": { result: "row" },
    getOneOrFail: { result: "row", throwsIfNone: true },
    "getMany getRawMany getManyAndCount": { result: "rows" },
    "getCount getExists": { result: "count" },
    query: { sql: true },
    transaction: { operation: "transaction" },
  }),
  rowCalls: meanings({ save: { operation: "update" }, "remove softRemove": { operation: "delete" } }),
};
