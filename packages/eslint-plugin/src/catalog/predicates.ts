import { words } from "./data-layers/data-layer.js";

/** The methods of a list that test what their callback returns, without waiting for it. */
export const TESTS_ITEMS = words("filter some every find findIndex findLast findLastIndex");
/** Packages whose functions of those names take the list first, and do not wait either. */
export const TAKES_LIST_FIRST = /^(?:lodash(?:-es)?|underscore|es-toolkit)(?:[/.]|$)/;
/** Packages whose methods of those names do wait. */
export const AWAITS_CALLBACKS = /^(?:bluebird|aigle|p-iteration|ix|(?:node:)?(?:stream|fs))(?:\/|$)/;

const RIGHT =
  "[aA]ccess(?!Token)|[pP]ermi(?:ssion|tted)|[aA]llowed|[fF]orbidden|[aA]uthori[sz]ed|[oO]wner|[mM]ember|[aA]dmin|[rR]ole";
/** A function that answers whether somebody may do something. */
export const CHECK_NAME = new RegExp(
  String.raw`\b(?:(?:user)?(?:[cC]an(?:not)?|[mM]ay|[oO]wns|allows?)(?:[A-Z]\w*)?|(?:is|has|user(?:Is|Has)|check|verify)\w*(?:${RIGHT})\w*|authori[sz]e\w*)\b(?=\s*[(<)]|$)`,
);
/** A value that stands for whoever is asking. */
export const CALLER_NAME =
  /^(?:(?:current|session|auth)?[uU]ser|viewer|actor|caller|principal|session|auth|me|ability|power)(?:Id)?$/;
