import type { Project } from "../project/project.js";
import { type Declaration, assignedValues, declarationOf } from "../syntax/bindings.js";
import {
  type Node,
  type TSESTree,
  contains,
  dottedName,
  keyName,
  memberName,
  methodCall,
  unwrap,
} from "../syntax/nodes.js";
import { fileOf } from "../syntax/source-file.js";
import { valueOf } from "./trace.js";

/** What the variables of the loops around a call stand for in one turn, by the declarator or parameter that holds each. */
export type Row = ReadonlyMap<Node, Node>;

/** A property that an entry of a table provably lacks. */
const MISSING = Symbol("missing");
type Cell = Node | typeof MISSING | undefined;

function holderOf(declaration: Declaration | undefined): Node | undefined {
  if (declaration?.kind === "parameter") return declaration.owner.params[declaration.index];
  return declaration?.kind === "variable" ? declaration.node : undefined;
}

/** Reads the code in a loop as it would be for one entry of the table. Whatever cannot be worked out is left as written. */
export class RowReader {
  #steps = 400;

  constructor(
    private readonly project: Project,
    private readonly row: Row,
  ) {}

  /** An expression with the entry's values put in. Nothing where the entry lacks the property. */
  filledIn(written: Node): Node | undefined {
    const cell = this.#cell(written);
    if (cell !== undefined) return cell === MISSING ? undefined : cell;
    const node = unwrap(written);
    const kept = (part: Node): Node => this.filledIn(part) ?? part;
    switch (this.#steps < 0 ? undefined : node.type) {
      case "ArrayExpression":
        return this.#copy(node, "elements", (items) => this.listFilledIn(items));
      case "CallExpression":
        return this.#copy(node, "arguments", (items) => this.listFilledIn(items));
      case "TemplateLiteral":
        return this.#copy(node, "expressions", (items) => items.map(kept));
      case "ObjectExpression":
        return this.#copy(node, "properties", (items) => items.flatMap((item) => this.#property(item)));
      case "BinaryExpression": {
        const { left, right } = node as TSESTree.BinaryExpression;
        const sides = { left: kept(left), right: kept(right) };
        return sides.left === left && sides.right === right ? written : ({ ...node, ...sides } as Node);
      }
      default:
        return written;
    }
  }

  /** Arguments or elements, with the lists that the entry supplies spread out. */
  listFilledIn(items: readonly Node[]): Node[] {
    return items.flatMap((item) => {
      const inner = item.type === "SpreadElement" ? item.argument : item;
      const filled = this.filledIn(inner);
      if (filled === inner) return item;
      return filled?.type === "ArrayExpression" && inner !== item
        ? filled.elements.filter((element) => element !== null)
        : (filled ?? []);
    });
  }

  /** Whether the branches around a node, up to `outer`, let this entry reach it. Nothing where that cannot be told. */
  reaches(node: Node, outer: Node): boolean | undefined {
    let answer: true | undefined = true;
    for (; node.parent && node.parent !== outer; node = node.parent) {
      const { parent } = node;
      if (parent.type === "IfStatement" && parent.test !== node) {
        const truth = this.#truth(parent.test);
        if (truth === (parent.alternate === node)) return false;
        if (truth === undefined) answer = undefined;
      } else if (!/^(?:Block|Expression)Statement$/.test(parent.type)) answer = undefined;
    }
    return answer;
  }

  /** The node itself if no part changes. A copy keeps its place in the file, but is no child of its parent. */
  #copy(node: Node, key: string, fill: (items: Node[]) => Node[]): Node {
    const items =
      (node as unknown as Record<string, (Node | null)[]>)[key]?.filter((item) => item !== null) ?? [];
    const filled = fill(items);
    const isSame = filled.length === items.length && filled.every((item, index) => item === items[index]);
    return isSame ? node : { ...node, [key]: filled };
  }

  #property(item: Node): Node[] {
    const [key, written] =
      item.type === "Property"
        ? ["value", item.value]
        : ["argument", (item as TSESTree.SpreadElement).argument];
    const filled = this.filledIn(written);
    if (!filled) return [];
    return [filled === written ? item : { ...item, [key]: filled }];
  }

  #cell(written: Node): Cell {
    if (this.#steps-- < 0) return undefined;
    const node = unwrap(written);
    switch (node.type) {
      case "Identifier":
        return this.#variable(node);
      case "MemberExpression":
        if (fileOf(node).assignments.has(dottedName(node) ?? "")) return undefined;
        return this.#member(this.#cell(node.object), memberName(node));
      case "CallExpression": {
        const link = methodCall(node);
        return link && /^to(?:Lower|Upper)Case$/.test(link.method) ? this.#cell(link.receiver) : undefined;
      }
      case "ConditionalExpression": {
        const truth = this.#truth(node.test);
        if (truth === undefined) return undefined;
        return this.filledIn(truth ? node.consequent : node.alternate) ?? MISSING;
      }
      case "LogicalExpression": {
        const left = this.#cell(node.left);
        const truth = left === MISSING ? false : this.#truth(node.left);
        if (node.operator === "&&")
          return truth ? this.filledIn(node.right) : truth === false ? left : undefined;
        const takesRight = node.operator === "??" ? left === MISSING : truth === false;
        return takesRight ? (this.filledIn(node.right) ?? MISSING) : left;
      }
      default:
        return undefined;
    }
  }

  #variable(name: TSESTree.Identifier): Cell {
    const declaration = declarationOf(name);
    const holder = holderOf(declaration);
    if (!declaration || !holder || assignedValues(name).length > 0) return undefined;
    let cell: Cell = this.row.get(holder);
    if (!cell && declaration.kind === "variable" && declaration.node.init) {
      const { init } = declaration.node;
      const filled = this.filledIn(init);
      const whole = filled && this.#withPushes(filled, declaration.node, name);
      cell = whole === init || whole === unwrap(init) ? undefined : (whole ?? MISSING);
    }
    for (const key of declaration.path.slice(holder.type === "RestElement" ? 1 : 0))
      cell = this.#member(cell, key);
    const { parent } = declaration.id;
    if (cell !== MISSING) return cell;
    // A default further out, as in `{ options: { auth } = DEFAULTS }`, may supply it.
    for (let outer = parent.parent; outer && contains(holder, outer); outer = outer.parent)
      if (outer.type === "AssignmentPattern") return undefined;
    return parent.type === "AssignmentPattern" ? parent.right : cell;
  }

  /** `const stack = []; if (route.auth) stack.push(guard);`. A push counts only where the entry surely reaches it. */
  #withPushes(list: Node, { id, parent }: TSESTree.VariableDeclarator, use: Node): Node {
    if (list.type !== "ArrayExpression" || id.type !== "Identifier") return list;
    const block = parent.parent;
    let items = list.elements.filter((item) => item !== null) as Node[];
    const count = items.length;
    for (const call of fileOf(id).callsOf(`${id.name}.push`)) {
      const receiver = call.range[1] <= use.range[0] ? methodCall(call)?.receiver : undefined;
      if (receiver && declarationOf(receiver)?.id === id && this.reaches(call, block) === true)
        items = [...items, ...this.listFilledIn(call.arguments)];
    }
    return items.length === count ? list : ({ ...list, elements: items } as Node);
  }

  #member(cell: Cell, key: string | undefined): Cell {
    if (cell === undefined || cell === MISSING || key === undefined)
      return cell === MISSING ? cell : undefined;
    const value = valueOf(this.project, cell);
    if (value?.type === "ArrayExpression") {
      const isPlain = /^\d+$/.test(key) && !value.elements.some((item) => item?.type === "SpreadElement");
      return isPlain ? (value.elements[Number(key)] ?? MISSING) : undefined;
    }
    if (value?.type !== "ObjectExpression") return undefined;
    for (const item of value.properties.toReversed()) {
      if (this.#steps-- < 0) return undefined;
      const name = item.type === "Property" ? keyName(item) : "";
      if (item.type === "Property" && name === key) return item.value;
      const spread = item.type === "SpreadElement" ? this.#member(item.argument, key) : MISSING;
      if (spread !== MISSING || name === undefined) return name === undefined ? undefined : spread;
    }
    return MISSING;
  }

  #truth(written: Node): boolean | undefined {
    const node = unwrap(written);
    if (node.type === "UnaryExpression" && node.operator === "!") {
      const truth = this.#truth(node.argument);
      return truth === undefined ? undefined : !truth;
    }
    const cell = this.#cell(node.type === "BinaryExpression" ? node.left : node);
    const value = cell === MISSING ? cell : valueOf(this.project, cell);
    const literal = value === MISSING ? { value: undefined } : value?.type === "Literal" ? value : undefined;
    if (node.type !== "BinaryExpression") return literal ? Boolean(literal.value) : value && true;
    if (!literal || node.right.type !== "Literal" || !/^[=!]==$/.test(node.operator)) return undefined;
    return (literal.value === node.right.value) === (node.operator === "===");
  }
}
