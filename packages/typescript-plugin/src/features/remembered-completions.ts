import type * as TS from "typescript";
import { ts } from "../host.js";
import { feedsBack, originOf } from "../names/origin.js";
import type { Project } from "../project.js";
import { nodeAt } from "../syntax.js";

/** A file rarely has more handlers than this. */
const MAX_LISTS = 50;

type Request = Parameters<TS.LanguageService["getCompletionsAtPosition"]>;

/** Where a list may be reused: straight after the dot that follows a name. */
export interface Place {
  readonly key: string;
  readonly dot: TS.TextSpan;
  /** Whether editing this file could change a power. It follows imports, so it is asked last. */
  feedsBack(): boolean;
}

/**
 * The members of the powers in the file that is being edited. After any edit the compiler infers every definition
 * again before it lists them, although typing in a handler cannot have changed one.
 */
export class RememberedCompletions {
  readonly #lists = new Map<string, TS.CompletionInfo>();
  /** What the lists were made under: the compiler's options, and every file but the edited one. */
  #surroundings: readonly unknown[] = [];

  /** Also forgets the lists, if anything outside this file has changed. */
  placeOf(project: Project, [fileName, position, preferences]: Request): Place | undefined {
    const { program } = project;
    const file = program.getSourceFile(fileName);
    if (file?.text[position - 1] !== "." || /[\p{ID_Continue}$]/u.test(file.text[position] ?? ""))
      return undefined;
    const name = nodeAt(file, position - 2);
    if (!name || !ts.isIdentifier(name) || name.end !== position - 1) return undefined;
    if (!ts.isPropertyAccessExpression(name.parent) || name.parent.expression !== name) return undefined;

    // An unchanged file keeps the very same string, so comparing the texts takes no time.
    const surroundings = [
      JSON.stringify(program.getCompilerOptions()),
      ...program.getSourceFiles().map((each) => (each === file ? fileName : each.text)),
    ];
    const known = this.#surroundings;
    if (known.length !== surroundings.length || known.some((each, at) => each !== surroundings[at]))
      this.#lists.clear();
    this.#surroundings = surroundings;

    const origin = originOf(project, name);
    if (origin === undefined) return undefined;
    const { triggerCharacter, triggerKind, ...lasting } = preferences ?? {};
    return {
      key: JSON.stringify([origin, lasting]),
      dot: { start: position - 1, length: 1 },
      feedsBack: () => feedsBack(project, file),
    };
  }

  /** A name such as `note?` replaces the dot with brackets, so its entry is told where the dot is now. */
  get(place: Place): TS.CompletionInfo | undefined {
    const list = this.#lists.get(place.key);
    if (!list || place.feedsBack()) return undefined;
    const entries = list.entries.map((entry) =>
      entry.replacementSpan ? { ...entry, replacementSpan: place.dot } : entry,
    );
    return { ...list, entries, optionalReplacementSpan: undefined };
  }

  set(place: Place, list: TS.CompletionInfo): void {
    // Whether `?.` is needed depends on the checks above the cursor.
    if (list.entries.some(({ insertText }) => insertText?.startsWith("?.")) || place.feedsBack()) return;
    if (this.#lists.size >= MAX_LISTS) this.#lists.clear();
    this.#lists.set(place.key, list);
  }
}
