import { filesWith } from "../project/importers.js";
import type { Project } from "../project/project.js";
import { type Node, entry, methodCall, stringValue } from "../syntax/nodes.js";
import type { SourceFile } from "../syntax/source-file.js";

function decorationsIn(file: SourceFile | undefined): [string, Node][] {
  return (file?.mentions("decorate") ? file.calls : []).flatMap((call) => {
    const [name, value] = [stringValue(call.arguments[0]), call.arguments[1]];
    return name !== undefined && value && methodCall(call)?.method.startsWith("decorate")
      ? [[name, value] as [string, Node]]
      : [];
  });
}

/** What Fastify's `decorate` and `decorateRequest` are given under a name, anywhere in the package. */
export function decoratedAs(project: Project, name: string): Node[] {
  const gather = (): [string, Node][] => {
    const files = filesWith(project, "decorates", project.file.path).map((path) => project.open(path));
    return [...new Set([project.file, ...files])].flatMap(decorationsIn);
  };
  // Only `gather` fills this table.
  const all = entry(project.answersTo(decoratedAs), project, gather) as [string, Node][];
  return all.flatMap(([key, value]) => (key === name ? value : []));
}
