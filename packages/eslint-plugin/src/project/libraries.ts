import { createRequire } from "node:module";
import type * as OxcParser from "oxc-parser";
import type * as OxcResolver from "oxc-resolver";
import type * as PathToRegexp from "path-to-regexp";
import type * as Tinyglobby from "tinyglobby";
import type * as Yaml from "yaml";

const require = createRequire(import.meta.url);

/** Each is loaded on first use: a run that follows no import never pays for them. */
export const libraries = {
  parser: () => require("oxc-parser") as typeof OxcParser,
  resolver: () => require("oxc-resolver") as typeof OxcResolver,
  pathPatterns: () => require("path-to-regexp") as typeof PathToRegexp,
  glob: () => require("tinyglobby") as typeof Tinyglobby,
  yaml: () => require("yaml") as typeof Yaml,
};
