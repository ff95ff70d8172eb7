import { InvalidError, type Issue } from "../base/errors.js";
import type { Row } from "../base/objects.js";
import type { Authority } from "../scope/authority.js";
import type { Change, ValueRules, Writing } from "../scope/writing/value-rules.js";
import type { Declaration } from "./declaration.js";
import { defaultsFor, knownDefaultsFor } from "./defaults.js";
import { issueOfLack } from "./lacking.js";
import { readsRecord } from "./sources.js";
import { problemsOf, touches, verdictOn } from "./verdict.js";

/** The declarations of one model, as its writes use them. */
export class AssignableRules implements ValueRules {
  constructor(readonly declarations: readonly Declaration[]) {}

  readsRow(data: Row, isNew: boolean, authority: Authority | undefined): boolean {
    return this.declarations.some((declaration) => {
      const given = declaration.columns.filter((name) => name in data).length;
      if (given === 0 && !isNew) return false;
      // An update asks about a related row only if the foreign key changes.
      if (declaration.relation && !isNew) return true;
      return given < declaration.columns.length || readsRecord(declaration, authority);
    });
  }

  readsRecord(authority: Authority | undefined): boolean {
    return this.declarations.some((declaration) => readsRecord(declaration, authority));
  }

  declares(column: string): boolean {
    return this.declarations.some(({ columns }) => columns.includes(column));
  }

  defaults(given: Row, writing: Writing): Promise<Row> {
    return defaultsFor(this.declarations, given, writing).catch((error: unknown) => {
      throw new InvalidError([issueOfLack(error)]);
    });
  }

  knownDefaults(given: Row, authority: Authority): Row {
    return knownDefaultsFor(this.declarations, given, authority);
  }

  knownVerdict(record: Row, column: string, authority: Authority): boolean | undefined {
    const change = { stored: undefined, record, changed: [column] };
    try {
      const verdicts = this.declarations
        .filter((declaration) => touches(declaration, change))
        .map((declaration) => verdictOn(declaration, change, authority));
      if (verdicts.some((verdict) => typeof verdict === "string")) return false;
      return verdicts.every((verdict) => verdict === undefined) || undefined;
    } catch (error) {
      issueOfLack(error);
      return undefined;
    }
  }

  async check(changes: readonly Change[], writing: Writing): Promise<Issue[]> {
    const issues: Issue[] = [];
    for (const declaration of this.declarations) {
      const { name, relation, column, options } = declaration;
      const touching = changes.filter((change) => touches(declaration, change));
      const problems = await problemsOf(declaration, touching, writing).then(
        (found) => [...found],
        (error: unknown) => {
          if (touching.some(({ stored }) => stored)) throw error;
          const issue = issueOfLack(error);
          if (!issues.some(({ field }) => field === issue.field)) issues.push(issue);
          return [];
        },
      );
      const messages = new Set(problems.map((problem) => (options.message as string | undefined) ?? problem));
      for (const message of messages) issues.push({ field: relation ? column.name : name, message });
    }
    return issues;
  }
}
