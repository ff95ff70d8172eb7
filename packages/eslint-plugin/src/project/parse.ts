import type { ParseResult } from "oxc-parser";
import type { TSESTree } from "../syntax/nodes.js";
import { SourceFile } from "../syntax/source-file.js";
import { linkParents } from "../syntax/walk.js";
import { overflowsParser } from "./depth.js";
import { libraries } from "./libraries.js";

class ParseError extends Error {}

/** Source text from a file's bytes, without its byte-order mark. */
export function decode(bytes: Buffer): string {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0;
  return new TextDecoder(mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8").decode(bytes);
}

/** Throws `ParseError`. Most of the cost of a tree comes only when the result's `program` is read. */
export function checkSyntax(path: string, text: string): ParseResult {
  const { parseSync } = libraries.parser();
  const lang = /\.[cm]?ts$/.test(path) ? "ts" : path.endsWith(".tsx") ? "tsx" : "jsx";
  if (overflowsParser(lang, text)) throw new ParseError("the code is nested too deeply");
  const options = { lang, range: true, preserveParens: false } as const;
  let result = parseSync(path, text, { ...options, sourceType: "unambiguous" });
  const [error] = result.errors;
  if (error) {
    result = parseSync(path, text, { ...options, sourceType: "commonjs" });
    if (result.errors.length > 0) {
      const line = text.slice(0, error.labels[0]?.start ?? 0).split(/\r\n|[\n\r]/).length;
      throw new ParseError(`${error.message} (line ${line})`);
    }
  }
  return result;
}

/** Parses a file that no linter has handed over. Throws `ParseError`. */
export function parse(path: string, text: string): SourceFile {
  const result = checkSyntax(path, text);
  // Oxc writes the same tree as typescript-eslint, under its own type names.
  const program = result.program as unknown as TSESTree.Program;
  linkParents(program);
  const comments = result.comments.map(({ value, start, end }) => ({ value, range: [start, end] as const }));
  return new SourceFile(path, text, program, comments);
}

/** As `parse`, giving nothing for a file that does not parse. */
export function parseIfValid(path: string, text: string): SourceFile | undefined {
  try {
    return parse(path, text);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
