const set = (names: string): ReadonlySet<string> => new Set(names.split(/\s+/));

/** Methods of strings that can be run on constants. */
export const STRING_METHODS =
  set(`startsWith endsWith includes indexOf toLowerCase toUpperCase trim trimStart trimEnd slice
  substring substr split toString concat at charAt`);

/** Methods and functions whose result stands for the same value. */
export const SAME_VALUE =
  set(`toString toLowerCase trim valueOf toHexString toJSON toObject lean String Number BigInt parseInt
  decodeURIComponent ObjectId`);

/** Methods that ask whether a list or a set holds a value. */
export const MEMBERSHIP = set("includes has indexOf contains");

/** Methods of lists that take a callback for each item. */
export const ITERATES = set("some every find findLast findIndex filter map flatMap forEach");

/** Methods of lists whose result has the same items. */
export const SAME_ITEMS = set("slice sort toSorted reverse toReversed flat concat values");

/** Globals that do no work for a request. */
export const HARMLESS_GLOBALS =
  set(`Array Boolean Buffer Date Error Headers JSON Map Math Number Object Promise Response
  Set String Symbol TextDecoder TextEncoder URL URLSearchParams console crypto process setTimeout`);

export const PROMISE_METHODS = set("then catch finally");
export const FUNCTION_METHODS = set("bind call apply");

/** The classes that every error, or every response, is an instance of. */
export const FAILURE_CLASSES = set("Error Response NextResponse");
