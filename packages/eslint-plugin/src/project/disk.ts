import { type Stats, readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { NOT_SERVED, SOURCE_EXTENSIONS, SOURCE_FILE } from "../catalog/layouts.js";
import { currentMoment } from "./lately.js";
import { decode } from "./parse.js";

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A path through a file, or one that the system refuses, names nothing that could be imported.
    return undefined;
  }
}

/** Empty for a file that is missing or cannot be read. */
export function textAt(path: string): string {
  try {
    return statOf(path)?.isFile() ? decode(readFileSync(path)) : "";
  } catch {
    return "";
  }
}

/** The source file that has a path but for its extension. */
export function sourceNamed(stem: string): string | undefined {
  return SOURCE_EXTENSIONS.map((extension) => stem + extension).find((path) => statOf(path)?.isFile());
}

function pathsIn(folder: string, recursive: boolean): string[] {
  try {
    const names = statOf(folder) ? readdirSync(folder, { recursive, encoding: "utf8" }) : [];
    return names.sort().map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** The source files in a folder, in the order of their names. */
export function sourcesIn(folder: string, recursive = false): string[] {
  return pathsIn(folder, recursive).filter((path) => SOURCE_FILE.test(path) && !NOT_SERVED.test(path));
}

export function foldersIn(folder: string): string[] {
  return pathsIn(folder, false).filter((path) => statOf(path)?.isDirectory());
}

interface Entry<Value> {
  stamp: string;
  bytes: number;
  value: Value | undefined;
  /** The moment in which the stamp was last compared. */
  moment: object | undefined;
}

/** What was made from files, kept until they change on disk: an editor runs the rules for days. */
export class DiskCache<Value> {
  readonly #entries = new Map<string, Entry<Value>>();
  #bytes = 0;

  constructor(
    private readonly make: (path: string, text: string) => Value,
    /** How many bytes the files that are kept may have together. */
    private readonly capacity: number,
  ) {}

  /** Nothing for a file that is missing, unreadable or malformed. */
  get(path: string): Value | undefined {
    const known = this.#entries.get(path);
    const cached = this.#renewed(path, known);
    if (!cached) return undefined;
    // Inserted anew, so that the first key is always the least recently used.
    this.#entries.delete(path);
    this.#entries.set(path, cached);
    this.#bytes += cached.bytes - (known?.bytes ?? 0);
    for (const [oldest, { bytes }] of this.#entries) {
      if (this.#bytes <= this.capacity || oldest === path) break;
      this.#entries.delete(oldest);
      this.#bytes -= bytes;
    }
    return cached.value;
  }

  #renewed(path: string, known: Entry<Value> | undefined): Entry<Value> | undefined {
    const moment = currentMoment();
    if (moment && known?.moment === moment) return known;
    const stats = statOf(path);
    if (!stats?.isFile()) return undefined;
    const stamp = `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
    return {
      stamp,
      bytes: stats.size,
      value: known?.stamp === stamp ? known.value : this.#read(path),
      moment,
    };
  }

  #read(path: string): Value | undefined {
    try {
      return this.make(path, decode(readFileSync(path)));
    } catch {
      return undefined;
    }
  }
}
