import { anyOf } from "../catalog/data-layers/data-layer.js";
import { BUILT_IN } from "../catalog/data-layers/names.js";
import type { Project } from "../project/project.js";
import { declarationOf } from "../syntax/bindings.js";
import { type Node, lastName, methodCall, rootOf } from "../syntax/nodes.js";
import { type SourceFile, fileOf } from "../syntax/source-file.js";
import { lictorExport } from "../resolve/lictor.js";
import { trace } from "../resolve/trace.js";

/** A call on an imported, capitalised name: the only way to reach a model from a file that holds no handlers. */
export const SIGNS_OF_MODELS = new RegExp(String.raw`\b(?!${anyOf(BUILT_IN)}\.)[A-Z]\w*\s*\.\w+\(`);

/** Which model an expression is: the call that defined it, and its name there. */
function modelOf(project: Project, node: Node): { call: Node; name: string | undefined } | undefined {
  const found = trace(project, node).calls.find(({ call }) => lastName(call) === "defineModels");
  return found && { call: found.call, name: found.path[0] };
}

/** The modules in which a facade over a model can be seen: those on the way to it, and those that this file imports. */
function modulesInSight(project: Project, model: Node): SourceFile[] {
  const { file } = project;
  const imported = file.program.body.flatMap((statement) =>
    statement.type === "ImportDeclaration" ? { source: statement.source.value, importer: file } : [],
  );
  return [...trace(project, model).imports, ...imported].flatMap(
    ({ source, importer }) =>
      (project.peek(source, importer)?.includes("defineFacade") && project.load(source, importer)) || [],
  );
}

function definesFacade(project: Project, file: SourceFile, model: Node): boolean {
  const wanted = modelOf(project, model);
  return (
    wanted !== undefined &&
    file.calls.some(({ callee, arguments: [first] }) => {
      const behind =
        first &&
        callee.type !== "CallExpression" &&
        lictorExport(project, callee) === "defineFacade" &&
        modelOf(project, first);
      return behind && behind.call === wanted.call && behind.name === wanted.name;
    })
  );
}

/** Whether a call is on a model that another module has put behind a facade. */
export function goesBehindFacade(project: Project, node: Node): boolean {
  const model = methodCall(node)?.receiver;
  if (!model || !/^[A-Z]/.test(lastName(model)) || declarationOf(rootOf(model))?.kind !== "import")
    return false;
  if (!modelOf(project, model)) return false;
  const modules = modulesInSight(project, model);
  const isOwn = (): boolean =>
    fileOf(node).mentions("defineFacade") && definesFacade(project, fileOf(node), model);
  return modules.some((file) => definesFacade(project, file, model)) && !isOwn();
}
