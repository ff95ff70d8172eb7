import { type DataLayer, meanings, pathPattern, words } from "./data-layer.js";
import { COLLECTION_CALLS } from "./mongodb.js";

const DISTINCT =
  words(`findByIdAndUpdate findByIdAndDelete findByIdAndRemove findOneAndUpdate findOneAndDelete
  findOneAndRemove findOneAndReplace countDocuments estimatedDocumentCount`);
const METHODS = new Set([
  ...DISTINCT,
  ...words(`find findOne findById create insertMany insertOne updateOne updateMany update deleteOne deleteMany remove
    replaceOne count distinct aggregate exists where bulkWrite bulkSave paginate populate save`),
]);

const connection = String.raw`(?:connection\.|(?:createConnection|Connection|Mongoose|InjectConnection|connect)()\.(?:useDb()\.)?)?`;
const model = String.raw`(?:${connection}(?:model()|models\.[\w*]+)|\w*Model())(?:\.discriminator())?`;
/** A model's statics are the application's to name, so all count but those known to touch no data. */
const NO_QUERY =
  "hydrate|castObject|discriminator|on|once|init|validate|schema|bind|call|apply|toString|model|startSession|createStrategy|(?:de)?serializeUser";

export const mongoose: DataLayer = {
  name: "Mongoose",
  packages: /^(?:mongoose|@nestjs\/mongoose)$/,
  methods: METHODS,
  starts: pathPattern(
    String.raw`${model}(?:\.collection)?\.(?!(?:${NO_QUERY})$)\w+`,
    String.raw`${model}()\.save`,
  ),
  shapes: [
    { methods: DISTINCT, receiver: /(?:^|\.)[A-Z][^.]*$|Model$/, strength: "distinct" },
    { methods: words("find findOne findById"), next: /^(?:exec|lean|populate)$/, strength: "distinct" },
  ],
  schemas: ["mongoose"],
  receiverIsModel: true,
  builds: true,
  calls: meanings({
    ...COLLECTION_CALLS,
    findById: { operation: "read", key: "0", result: "row" },
    exists: { operation: "read", filter: "0", result: "count" },
    paginate: { operation: "read", filter: "0", result: "rows" },
    create: { operation: "create", data: ["0"], result: "row" },
    update: { operation: "update", filter: "0", data: ["1"], result: "count" },
    findByIdAndUpdate: { operation: "update", key: "0", data: ["1"], result: "row" },
    "findByIdAndDelete findByIdAndRemove": { operation: "delete", key: "0", result: "row" },
    "findOneAndRemove remove": { operation: "delete", filter: "0", result: "row" },
    "where and": { compares: "equal" },
    "equals in or": { filter: "0" },
    orFail: { throwsIfNone: true },
  }),
  rowCalls: meanings({
    save: { operation: "update" },
    "set updateOne overwrite replaceOne": { operation: "update", assigns: true },
    "deleteOne remove": { operation: "delete" },
  }),
};
