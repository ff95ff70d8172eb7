import { words } from "./data-layer.js";

/** Keys and functions that join conditions, of which every one must hold. */
export const ALL_OF = words("AND and $and $match where some is exists $elemMatch Brackets parens");
/** Those of which any one may hold. */
export const ANY_OF = words("OR or $or");
export const NONE_OF = words("NOT not $not $nor none every isNot notExists Not");
/** Operators that pick rows by the very value. */
export const EQUALS = words("= == in is any equals eq $eq $in has hasSome inArray In Equal Any");
/** Operators that search or exclude. */
export const SEARCHES =
  words(`!= <> < <= > >= ~ ~* like ilike between ne notIn notInArray gt gte lt lte contains
  startsWith endsWith search iLike notLike notIlike notBetween substring regexp $ne $nin $gt $gte $lt $lte $regex $text
  $search $exists Like ILike Between LessThan LessThanOrEqual MoreThan MoreThanOrEqual`);
/** Keys of a condition, and stages of a pipeline, that pick no rows. */
export const NO_CONDITION = words(
  `mode $options $project $group $sort $limit $skip $unwind $addFields $count $sample`,
);

/** Keys of written data that hold more columns of the same row. */
export const SETS_COLUMNS = words("$set $setOnInsert $push $addToSet $inc $pull");
/** Keys under a relation that name rows to link. */
export const LINKS_ROWS = words("connect set connectOrCreate where id _id");
/** Keys under a relation that hold the data of related rows. */
export const WRITES_RELATED = words("create createMany update updateMany upsert data");
/** Keys of options that hold the options of related rows. */
export const LOADS_RELATED = words("include select with _count");
/** Keys of options that hold a statement, and its parameters. */
export const STATEMENT_KEYS = words("text sql query");
export const PARAMETER_KEYS = words("values args replacements bind");

/** The SQL keywords that start a clause, by what the values in it do. */
export const SQL_CLAUSES: ReadonlyMap<string, "filter" | "data" | "other"> = new Map([
  ...Array.from(words("where on having"), (word) => [word, "filter"] as const),
  ...Array.from(words("set values into"), (word) => [word, "data"] as const),
  ...Array.from(words("select order group limit offset returning"), (word) => [word, "other"] as const),
]);
export const SQL_BEFORE_TABLE = words("from join update into using");
/** Words after a table that are no alias for it. */
export const SQL_AFTER_TABLE =
  words(`where on set values select join inner left right full cross natural using order
  group limit offset returning having union for default lateral`);
