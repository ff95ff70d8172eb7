import { type DataLayer, type Meaning, anyOf, meanings, pathPattern, words } from "./data-layer.js";

const DISTINCT = words("findByPk findAndCountAll findOrCreate findOrBuild findCreateFind");
const ON_MODEL = new Set([
  ...DISTINCT,
  ...words(`bulkCreate findAll findOne findById count create update upsert destroy restore max min sum increment
    decrement truncate aggregate`),
]);

const client = String.raw`(?:(?:Sequelize)?()|InjectConnection())`;
const model = String.raw`(?:(?:Sequelize\.)?Model|(?:ModelStatic|ModelCtor|InjectModel|Repository)()|${client}\.(?:(?:define|model|getRepository)()|models\.[\w*]+))(?:\.(?:scope|unscoped|schema|init)())*`;
const read: Meaning = { operation: "read", filter: "0.where", includes: "0.include" };

export const sequelize: DataLayer = {
  name: "Sequelize",
  packages: /^(?:sequelize(?:-typescript)?|@sequelize\/core|@nestjs\/sequelize)$/,
  methods: new Set([...ON_MODEL, "query", "transaction", "save"]),
  starts: pathPattern(
    String.raw`${model}\.${anyOf(ON_MODEL)}`,
    String.raw`${model}(?:\.build)?()\.save`,
    String.raw`${client}\.(?:query|transaction)`,
  ),
  shapes: [
    { methods: DISTINCT, strength: "distinct" },
    // `bulkCreate` is what anybody would call it, on `ctx.chunkModel` too.
    { methods: words("bulkCreate"), receiver: /(?:^|\.)[A-Z][^.]*$/, strength: "distinct" },
    { methods: words("query transaction"), receiver: /(?:^|\.)sequelize$/, strength: "plausible" },
    // `db.User.findAll()`, from the index file that sequelize-cli generates.
    { methods: ON_MODEL, depth: 1, strength: "plausible" },
  ],
  schemas: ["sequelize"],
  receiverIsModel: true,
  calls: meanings({
    "findAll findAndCountAll": { ...read, result: "rows" },
    "findOne findOrBuild": { ...read, result: "row" },
    "findByPk findById": {
      operation: "read",
      key: "0",
      filter: "1.where",
      includes: "1.include",
      result: "row",
    },
    count: { ...read, result: "count" },
    "max min sum": { operation: "read", filter: "1.where", result: "count" },
    aggregate: { operation: "read", filter: "2.where", result: "count" },
    "findOrCreate findCreateFind": { operation: "create", data: ["0.where", "0.defaults"], result: "rows" },
    "create upsert": { operation: "create", data: ["0"], result: "row" },
    bulkCreate: { operation: "create", data: ["0"], result: "rows" },
    update: { operation: "update", data: ["0"], filter: "1.where", result: "count" },
    "increment decrement": { operation: "update", filter: "1.where" },
    restore: { operation: "update", filter: "0.where" },
    "destroy truncate": { operation: "delete", filter: "0.where", result: "count" },
    query: { sql: true },
    transaction: { operation: "transaction" },
  }),
  rowCalls: meanings({
    "save increment decrement restore": { operation: "update" },
    "update set": { operation: "update", assigns: true },
    destroy: { operation: "delete" },
  }),
};
