import { resolve } from "node:path";
import { textAt } from "../../project/disk.js";
import { entry } from "../../syntax/nodes.js";
import type { Place } from "../report.js";

const LONGEST_LINE = 140;

/** The lines around places in the audited files. */
export class Excerpts {
  readonly #files = new Map<string, string[]>();

  constructor(private readonly directory: string) {}

  /** Without the indentation that they share. */
  around({ file, line }: Place, before: number, after: number): { number: number; text: string }[] {
    const all = entry(this.#files, file, () =>
      textAt(resolve(this.directory, file)).split(/\r\n|[\n\r\u2028\u2029]/),
    );
    const first = Math.max(1, line - before);
    const depth = (text: string | undefined): number => text?.search(/\S/) ?? -1;
    let last = line;
    // As far as the statement goes on, by its indentation.
    while (last < line + after && depth(all[last]) > depth(all[line - 1])) last++;
    const lines = all.slice(first - 1, last).map((text) => text.replaceAll("\t", "  ").trimEnd());
    const indent = Math.min(...lines.filter(Boolean).map(depth));
    return lines.map((whole, index) => {
      const text = whole.slice(indent);
      return {
        number: first + index,
        text: text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text,
      };
    });
  }
}
