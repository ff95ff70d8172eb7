import type { TSESLint } from "@typescript-eslint/utils";
import type { Rule } from "eslint";
import { Analysis } from "../analysis.js";
import { Project } from "../project/project.js";
import { readSettings } from "../settings.js";
import { type TSESTree, entry } from "../syntax/nodes.js";
import { SourceFile } from "../syntax/source-file.js";
import { typeInfoFrom } from "../resolve/type-info.js";

export type Fixer = TSESLint.RuleFixer;
export type Fix = TSESLint.RuleFix;

type Context<MessageId extends string, Options> = Readonly<TSESLint.RuleContext<MessageId, [Options?]>>;

interface RuleDefinition<MessageId extends string, Options> {
  description: string;
  messages: Record<MessageId, string>;
  hasSuggestions?: boolean;
  schema?: TSESLint.RuleMetaData<MessageId>["schema"];
  /** Whether a file could break the rule, going by its text alone, so that most files need no analysis for it. */
  needs(text: string, context: Context<MessageId, Options>): boolean;
  check(context: Context<MessageId, Options>, analysis: Analysis): void;
}

/** Named here, so that the rules' declarations come out the same when the build has no ESLint to look into. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface LintRule extends Rule.RuleModule {}

const analyses = new WeakMap<TSESTree.Program, Analysis>();

function analysisOf(context: Context<string, unknown>, program: TSESTree.Program): Analysis {
  const { sourceCode, filename, cwd } = context;
  const settings = readSettings(context.settings.lictor);
  // A caller may lint one parsed file again under other settings.
  if (analyses.get(program)?.project.settings !== settings) analyses.delete(program);
  return entry(analyses, program, () => {
    const file = new SourceFile(filename, sourceCode.text, program, sourceCode.getAllComments());
    return new Analysis(new Project(file, settings, typeInfoFrom(sourceCode.parserServices), cwd), cwd);
  });
}

/** A rule that reads the analysis which all the rules share. */
export function createRule<MessageId extends string, Options = never>(
  definition: RuleDefinition<MessageId, Options>,
): LintRule {
  const { description, messages, hasSuggestions = false, schema = [], needs } = definition;
  const rule: Omit<TSESLint.RuleModule<MessageId, [Options?]>, "defaultOptions"> = {
    meta: { type: "problem", docs: { description }, messages, hasSuggestions, schema },
    create(context) {
      readSettings(context.settings.lictor);
      if (!needs(context.sourceCode.text, context)) return {};
      return { "Program:exit": (program) => definition.check(context, analysisOf(context, program)) };
    },
  };
  // ESLint and typescript-eslint describe the same rule objects with types that do not quite meet.
  return rule as unknown as Rule.RuleModule;
}

export function hasTypes(context: { sourceCode: { parserServices?: { program?: unknown } } }): boolean {
  return Boolean(context.sourceCode.parserServices?.program);
}
