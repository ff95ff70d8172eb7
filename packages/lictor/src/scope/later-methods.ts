/** The methods of a scope that give way to a named scope of the same name. Lictor never calls one on a user's scope. */
export const LATER_METHODS: readonly string[] =
  /* @__PURE__ */ "select withCount sum min max avg countBy page asTable increment upsert".split(" ");
