import { INTEROP } from "../catalog/route-words.js";
import { exportsOf } from "../project/exports.js";
import { importersOf } from "../project/importers.js";
import type { Project } from "../project/project.js";
import { declarationOf, mentionsOf } from "../syntax/bindings.js";
import {
  type Node,
  type TSESTree,
  entry,
  lastName,
  memberName,
  rootOf,
  specifierName,
  stringValue,
  unwrap,
  withWrappers,
} from "../syntax/nodes.js";
import { type SourceFile, fileOf, perFile } from "../syntax/source-file.js";

/** The import that an expression starts at, seen through `const routes = interop(require("./routes"))`. */
export function specifierOf(node: Node, depth = 0): string | undefined {
  const [wrapped] = node.type === "CallExpression" && INTEROP.test(lastName(node)) ? node.arguments : [];
  const root = rootOf(wrapped ?? node);
  if (root.type === "ImportExpression") return stringValue(root.source);
  const call =
    root.parent?.type === "CallExpression" && root.parent.callee === root ? root.parent : undefined;
  if (call && lastName(root) === "require") return stringValue(call.arguments[0]);
  const declaration = declarationOf(root);
  if (declaration?.kind === "import") return declaration.source;
  const init = declaration?.kind === "variable" && depth < 3 ? declaration.node.init : undefined;
  return init ? specifierOf(init, depth + 1) : undefined;
}

/** Where a value is used. `key` is the name under which a namespace holds it. */
export interface Use {
  node: Node;
  key?: string;
}

type Importing = TSESTree.ImportDeclaration | TSESTree.ExportAllDeclaration | TSESTree.ExportNamedDeclaration;

const statementsBySource = perFile((program: TSESTree.Program) => {
  const statements = new Map<string, Importing[]>();
  for (const statement of program.body)
    if ("source" in statement && statement.source)
      entry(statements, statement.source.value, () => []).push(statement);
  return statements;
});

function usesIn(project: Project, file: SourceFile, specifier: string, name: string, depth: number): Use[] {
  return (statementsBySource(file.program).get(specifier) ?? []).flatMap((statement): Use[] => {
    if (statement.type === "ExportAllDeclaration")
      return statement.exported ? [] : usesOfExport(project, file, name, depth + 1);
    return statement.specifiers.flatMap((item): Use[] => {
      if (item.type === "ExportSpecifier")
        return specifierName(item.local) === name
          ? usesOfExport(project, file, specifierName(item.exported), depth + 1)
          : [];
      if (item.type !== "ImportNamespaceSpecifier") {
        const imported = item.type === "ImportSpecifier" ? specifierName(item.imported) : "default";
        return imported === name ? usesOfName(project, item.local, true, depth + 1) : [];
      }
      return mentionsOf(item.local).flatMap((node): Use[] => {
        if (node.parent.type !== "MemberExpression") return [{ node, key: name }];
        return memberName(node.parent) === name ? [{ node: node.parent }] : [];
      });
    });
  });
}

export function usesOfExport(project: Project, file: SourceFile, name: string, depth = 0): Use[] {
  return (depth > 6 ? [] : importersOf(project, file.path)).flatMap(({ importer, specifier }) => {
    const other = project.open(importer);
    return other ? usesIn(project, other, specifier, name, depth) : [];
  });
}

/** The names under which a file exports one of its variables. */
export function exportedNames(id: TSESTree.Identifier): string[] {
  const isIt = (node: Node): boolean =>
    node === id.parent || (node.type === "Identifier" && declarationOf(node)?.id === id);
  const { named, whole } = exportsOf(fileOf(id));
  const names = [...named.values()].filter(({ value }) => "type" in value && isIt(unwrap(value)));
  return [...names.map(({ name }) => name), ...(whole.some((node) => isIt(unwrap(node))) ? ["default"] : [])];
}

/** Where a variable is used: in its own file, and if `looksElsewhere` is set in those that import it. */
export function usesOfName(
  project: Project,
  id: TSESTree.Identifier,
  looksElsewhere: boolean,
  depth = 0,
): Use[] {
  const near = mentionsOf(id).filter((node) => !withWrappers(node).parent?.type.startsWith("Export"));
  const names = looksElsewhere ? exportedNames(id) : [];
  return [
    ...near.map((node) => ({ node })),
    ...names.flatMap((name) => usesOfExport(project, fileOf(id), name, depth)),
  ];
}
