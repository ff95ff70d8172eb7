import type * as TS from "typescript";
import { ts } from "../host.js";
import { setOfPower } from "../names/find-set.js";
import { ownerOf, setOfMember, setOfString } from "../names/mention.js";
import { MEMBER_FORMS, type PowerSet } from "../names/power-set.js";
import { fieldOfMethod } from "../names/values.js";
import type { Project } from "../project.js";
import { nodeAt } from "../syntax.js";
import { type Description, describeMethod, describePower, shorten } from "./describe.js";
import type { Feature } from "./feature.js";
import { RememberedCompletions } from "./remembered-completions.js";

/** The name that is being typed. Straight after a dot it is empty, or is a word from the next line. */
function typedAt(project: Project, fileName: string, position: number): TS.Node | undefined {
  const file = project.program.getSourceFile(fileName);
  const node = file && nodeAt(file, position);
  return node && ts.isPropertyAccessExpression(node) ? node.name : node?.parent && node;
}

/** Sorts by the power, then by the form. The helpers go last. */
function sortKey(set: PowerSet, name: string): string {
  const member = set.member(name);
  if (!member) return `1${name}`;
  // A space sorts before every letter, so `notes` and its forms all precede `notesArchive`.
  return `0${set.family(member.definition)[0].name} ${MEMBER_FORMS.indexOf(member.form)}`;
}

function describeEntry(project: Project, node: TS.Node, name: string): Description | undefined {
  const owner = ownerOf(project, node);
  if (!owner) {
    const definition = ts.isStringLiteralLike(node) ? setOfString(project, node)?.named(name) : undefined;
    return definition && describePower({ definition, form: "name" });
  }
  const member = setOfMember(project, owner, name)?.member(name);
  if (member) return describePower(member);
  const field = fieldOfMethod(project, owner, name);
  return field && describeMethod(project, field, name);
}

export const completions: Feature = (service, project) => {
  const remembered = new RememberedCompletions();
  return {
    getCompletionsAtPosition(...args) {
      const place = remembered.placeOf(project(), args);
      const known = place && remembered.get(place);
      if (known) return known;
      const ordinary = service.getCompletionsAtPosition(...args);
      const node = ordinary && typedAt(project(), args[0], args[1]);
      const owner = node && ownerOf(project(), node);
      const set = owner && setOfPower(project(), owner);
      if (!ordinary || !set) return ordinary;
      const entries = ordinary.entries.map((entry) => ({ ...entry, sortText: sortKey(set, entry.name) }));
      if (place) remembered.set(place, { ...ordinary, entries });
      return { ...ordinary, entries };
    },

    getCompletionEntryDetails(...args) {
      const ordinary = service.getCompletionEntryDetails(...args);
      const node = ordinary && typedAt(project(), args[0], args[1]);
      if (!node) return ordinary;
      return {
        ...ordinary,
        displayParts: shorten(ordinary.displayParts),
        ...describeEntry(project(), node, args[2]),
      };
    },
  };
};
