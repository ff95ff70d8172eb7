import { type DataLayer, type Meaning, anyOf, meanings, pathPattern, words } from "./data-layer.js";

const read: Meaning = { operation: "read", filter: "0" };
const update: Meaning = { operation: "update", filter: "0", data: ["1"] };

/** What a collection of the driver and a model of Mongoose have in common. */
export const COLLECTION_CALLS: Record<string, Meaning> = {
  "find aggregate": { ...read, result: "rows" },
  findOne: { ...read, result: "row" },
  "count countDocuments estimatedDocumentCount": { ...read, result: "count" },
  distinct: { operation: "read", filter: "1", result: "rows" },
  "insertOne insertMany": { operation: "create", data: ["0"] },
  "updateOne updateMany replaceOne": { ...update, result: "count" },
  "findOneAndUpdate findOneAndReplace": { ...update, result: "row" },
  "deleteOne deleteMany": { operation: "delete", filter: "0", result: "count" },
  findOneAndDelete: { operation: "delete", filter: "0", result: "row" },
  bulkWrite: { operation: "update" },
};
const calls = meanings({ ...COLLECTION_CALLS, openDownloadStream: { operation: "read", key: "0" } });
const METHODS = new Set(calls.keys());

const database = String.raw`(?:Db()|MongoClient(?:()|\.connect())(?:\.connect()|\.then(callback))*\.db())`;

export const mongodb: DataLayer = {
  name: "MongoDB",
  packages: /^mongodb$/,
  methods: METHODS,
  starts: pathPattern(
    String.raw`(?:(?:Collection|GridFSBucket)()|${database}\.collection())\.${anyOf(METHODS)}`,
  ),
  shapes: [
    { methods: METHODS, receiver: /\.collection\(\)$/, depth: 1, strength: "plausible" },
    { methods: words("find aggregate"), next: /^toArray$/, strength: "distinct" },
    { methods: words("insertOne"), strength: "distinct" },
  ],
  schemas: ["mongodb", "mongoose"],
  receiverIsModel: true,
  calls: new Map([...calls, ...meanings({ "filter match": { filter: "0" }, next: { result: "row" } })]),
};
