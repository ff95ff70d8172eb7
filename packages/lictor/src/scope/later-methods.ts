/** The methods of a scope that give way to a named scope of the same name. Lictor itself must never call one. */
export const LATER_METHODS: readonly string[] =
  /* @__PURE__ */ "select withCount sum min max avg countBy page asTable increment upsert".split(" ");
