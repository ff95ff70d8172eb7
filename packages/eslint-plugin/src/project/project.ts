import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Settings } from "../settings.js";
import { bindingOf } from "../syntax/bindings.js";
import { type Node, entry } from "../syntax/nodes.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { TypeInfo } from "../resolve/type-info.js";
import { DiskCache } from "./disk.js";
import { checkSyntax, decode, parse, parseIfValid } from "./parse.js";
import { resolveImport } from "./resolve-import.js";

/** A file on disk, parsed only when its text is not enough. */
class Imported {
  #parsed: SourceFile | null | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  /** Whether it has been parsed, and so is known to have no syntax error. */
  get isSound(): boolean {
    return Boolean(this.#parsed);
  }

  get parsed(): SourceFile | undefined {
    if (this.#parsed === undefined) this.#parsed = parseIfValid(this.path, this.text) ?? null;
    return this.#parsed ?? undefined;
  }
}

type Loaded = Pick<Imported, "text" | "parsed">;

/** A file's syntax takes some forty times the memory of its text. */
const importedFiles = new DiskCache((path, text) => new Imported(path, text), 2_000_000);

/**
 * A file as it is on disk, parsed once for its own sake and for its importers'. Nothing if its text is not `isWanted`.
 * Either way, it throws for a file that cannot be read or does not parse.
 */
export function readSource(path: string, isWanted: (text: string) => boolean): SourceFile | undefined {
  const known = importedFiles.get(path);
  const text = known?.text ?? decode(readFileSync(path));
  if (isWanted(text)) return known?.parsed ?? parse(path, text);
  if (!known?.isSound) checkSyntax(path, text);
  return undefined;
}

/** The application as seen from one file, for one run of the rules over that file. */
export class Project {
  readonly #imports = new Map<string, Map<string, Loaded | undefined>>();
  readonly #files = new Map<string, Loaded | undefined>();
  readonly #answers = new Map<object, Map<object, unknown>>();

  constructor(
    readonly file: SourceFile,
    readonly settings: Settings,
    readonly types?: TypeInfo,
    /** The folder that is being linted. It stands for the package where there is no package.json. */
    readonly root?: string,
  ) {
    // An import that leads back here must see the text being linted, which may not be saved yet.
    this.#files.set(resolve(file.path), { text: file.text, parsed: file });
  }

  /** The application's file that an import names. Nothing for a package, or for a file that cannot be read. */
  load(specifier: string, importer: SourceFile): SourceFile | undefined {
    return this.#find(specifier, importer)?.parsed;
  }

  /** The application's file at a path. */
  open(path: string): SourceFile | undefined {
    return this.#read(resolve(path))?.parsed;
  }

  #read(path: string | undefined): Loaded | undefined {
    return path === undefined ? undefined : entry(this.#files, path, () => importedFiles.get(path));
  }

  /** The text of an imported file, which costs far less than its syntax. */
  peek(specifier: string, importer: SourceFile): string | undefined {
    return this.#find(specifier, importer)?.text;
  }

  #find(specifier: string, importer: SourceFile): Loaded | undefined {
    const imports = entry(this.#imports, importer.path, () => new Map<string, Loaded | undefined>());
    return entry(imports, specifier, () => {
      const path = resolveImport(specifier, importer.path);
      // A remembered answer may name a file that has since moved.
      return path === undefined
        ? undefined
        : (this.#read(path) ?? this.#read(resolveImport(specifier, importer.path, { afresh: true })));
    });
  }

  answersTo(question: object): Map<object, unknown> {
    let answers = this.#answers.get(question);
    if (!answers) this.#answers.set(question, (answers = new Map()));
    return answers;
  }

  /** How many questions are being answered, each for the sake of the one before. */
  depth = 0;
}

export type Question<Subject, Answer> = (project: Project, subject: Subject) => Answer;

const DEEPEST_QUESTION = 48;

/**
 * Makes a question about a node remember its answers for the run. Code may be recursive or very deep, so a
 * question that leads back to itself, or too far, gets `fallback`, which must never stand for "checked".
 */
export function remembered<Subject extends Node, Answer>(
  fallback: Answer,
  compute: Question<Subject, Answer>,
): Question<Subject, Answer> {
  return (project, subject) => {
    const answers = project.answersTo(compute);
    // Every mention of a variable has the same answer.
    const key = (subject.type === "Identifier" && bindingOf(subject)) || subject;
    // Only `compute` fills this map.
    if (answers.has(key)) return answers.get(key) as Answer;
    if (project.depth >= DEEPEST_QUESTION) return fallback;
    answers.set(key, fallback);
    project.depth++;
    const answer = compute(project, subject);
    project.depth--;
    answers.set(key, answer);
    return answer;
  };
}
