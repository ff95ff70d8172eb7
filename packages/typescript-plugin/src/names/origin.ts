// Tells, without working out any type, whether a name still stands for the power that it stood for before an edit.
import type * as TS from "typescript";
import { ts } from "../host.js";
import type { Project } from "../project.js";

/** A power comes from an import or a handler's argument within a few steps. */
const MAX_DECLARATIONS = 50;

/** The code that decides a declaration's type. For a parameter, that is the call around its function, less any bodies. */
function deciding(declaration: TS.Node): TS.Node | undefined {
  const holder = ts.findAncestor(
    declaration,
    (node) => ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isStatement(node),
  );
  if (!holder) return undefined;
  if (ts.isVariableDeclaration(holder)) return holder.type || holder.initializer ? holder : undefined;
  if (!ts.isParameter(holder) || holder.type) return holder;
  const user = ts.findAncestor(
    holder.parent.parent,
    (node) => !ts.isObjectLiteralExpression(node) && !ts.isPropertyAssignment(node),
  );
  return user && ts.isCallExpression(user) ? user : undefined;
}

/** The source of a node, and the names in it. Around a parameter, its own function's body and other handlers' are left out. */
function read(node: TS.Node, parameter: TS.Node | undefined): { text: string; names: TS.Identifier[] } {
  const source = node.getSourceFile().text;
  const names: TS.Identifier[] = [];
  let [text, from] = ["", node.getStart()];
  const visit = (part: TS.Node): void => {
    const isBody = ts.isFunctionLike(part.parent) && (part.parent as { body?: TS.Node }).body === part;
    if (parameter && isBody && (part.parent === parameter.parent || ts.isBlock(part)))
      [text, from] = [text + source.slice(from, part.pos), part.end];
    else if (!ts.isIdentifier(part)) ts.forEachChild(part, visit);
    else if (startsExpression(part)) names.push(part);
  };
  visit(node);
  return { text: text + source.slice(from, node.end), names };
}

/** A member's or a key's name could be looked up only with types, and follows from what stands before it. */
function startsExpression(name: TS.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const {
    name: own,
    propertyName,
    right,
  } = parent as { name?: TS.Node; propertyName?: TS.Node; right?: TS.Node };
  return own !== name && propertyName !== name && !(ts.isQualifiedName(parent) && right === name);
}

/**
 * Everything in its own file that this name's type depends on, as text: its declaration, the declarations of the
 * names in that, and so on. It is `undefined` where that cannot be told.
 */
export function originOf({ checker }: Project, name: TS.Identifier): string | undefined {
  const file = name.getSourceFile();
  const seen = new Set<TS.Node>();
  const texts = [name.text];
  // An array's iterator also reaches the names that this loop adds.
  const names = [name];
  for (const each of names) {
    const symbol = checker.resolveName(each.text, each, ts.SymbolFlags.All, false);
    for (const declaration of symbol?.declarations ?? []) {
      if (declaration.getSourceFile() !== file || seen.has(declaration)) continue;
      const node = deciding(declaration);
      if (!node || seen.add(declaration).size > MAX_DECLARATIONS) return undefined;
      const found = read(node, ts.findAncestor(declaration, ts.isParameter));
      texts.push(declaration.getText(), found.text);
      names.push(...found.names);
    }
  }
  return texts.join("\n");
}

/** Whether a file can bear on the types that it imports: by global declarations, or by being imported back. */
export function feedsBack({ checker }: Project, file: TS.SourceFile): boolean {
  if (!ts.isExternalModule(file) || file.statements.some(ts.isModuleDeclaration)) return true;
  const reached = new Set([file]);
  for (const each of reached) {
    // The compiler lists a file's module specifiers here, those of `import()` types included.
    for (const specifier of (each as { imports?: readonly TS.Node[] }).imports ?? []) {
      const target = checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
      if (target === file) return true;
      if (target && !target.fileName.includes("/node_modules/")) reached.add(target);
    }
  }
  return false;
}
