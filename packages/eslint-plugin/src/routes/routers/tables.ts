import { HANDLER_NAME } from "../../catalog/route-words.js";
import type { Project } from "../../project/project.js";
import { declarationOf } from "../../syntax/bindings.js";
import { callSites, declaredName } from "../../syntax/functions.js";
import {
  type Call,
  type FunctionNode,
  type MethodCall,
  type Node,
  type TSESTree,
} from "../../syntax/nodes.js";
import { dottedName, isFunction, keyName, lastName, memberName, methodCall } from "../../syntax/nodes.js";
import { fileOf } from "../../syntax/source-file.js";
import { someNode } from "../../syntax/walk.js";
import { type Row, RowReader } from "../../resolve/rows.js";
import { constantString, valueOf } from "../../resolve/trace.js";

/** One of the routes that a call in a loop or a helper registers. */
export interface Unrolled {
  link: MethodCall;
  /** The table's entry, or the helper's call, that describes it. */
  entry: Node | undefined;
  /** The helper's call. */
  caller: Call | undefined;
}

interface Turn {
  row: Row;
  entry: Node | undefined;
  caller?: Call | undefined;
}

const MOST_TURNS = 2000;

/** The entries of an array, with those of the arrays spread into it. A spread that cannot be read is one entry. */
function entriesOfList(project: Project, node: Node, depth = 0): Node[] | undefined {
  const list = valueOf(project, node);
  if (list?.type !== "ArrayExpression" || depth > 4) return undefined;
  return list.elements.flatMap(
    (item) =>
      (item?.type === "SpreadElement" && entriesOfList(project, item.argument, depth + 1)) || (item ?? []),
  );
}

/** The entries of `Object.entries(table)` or `Object.values(table)`, each with the property it comes from. */
function entriesOfObject(project: Project, call: Call): [value: Node, place: Node][] | undefined {
  const helper = dottedName(call.callee);
  const table = valueOf(project, call.arguments[0]);
  if (table?.type !== "ObjectExpression" || !/^Object\.(?:entries|values)$/.test(helper ?? ""))
    return undefined;
  const properties = table.properties.filter((item) => item.type === "Property");
  if (properties.length < table.properties.length) return undefined;
  return properties.map((item) => {
    const key = item.computed ? item.key : { ...item.key, type: "Literal", value: keyName(item) };
    const pair = { ...item, type: "ArrayExpression", elements: [key, item.value] };
    // A pair has no node of its own, so it borrows the property's place.
    return [helper === "Object.values" ? item.value : (pair as unknown as Node), item];
  });
}

/** Whether a table is written to after its literal, in the file of the loop or in its own. */
function isChanged(list: Node, entry: Node | undefined): boolean {
  let declared = entry;
  while (declared && declared.type !== "VariableDeclarator") declared = declared.parent;
  const used = list.type === "CallExpression" ? list.arguments[0] : list;
  return [used, declared?.id].some((node) => {
    const name = node?.type === "Identifier" ? node.name.replaceAll("$", "\\$") : undefined;
    const writes = String.raw`(?<![\w$.]|(?:const|let|var) )${name}(?:\.(?:push|unshift|splice)\(|(?:\[[^\]\n]*\]|\.\w+)* *=(?![=>]))`;
    return node !== undefined && name !== undefined && new RegExp(writes).test(fileOf(node).text);
  });
}

function turnsOfLoop(project: Project, outer: Turn, variable: Node, list: Node): Turn[] | undefined {
  const table = new RowReader(project, outer.row).filledIn(list);
  if (!table) return [];
  const entries =
    entriesOfList(project, table)?.map((item) => [item, item] as const) ??
    (table.type === "CallExpression" ? entriesOfObject(project, table) : undefined);
  // A table that starts empty is filled elsewhere.
  if (!entries?.length) return undefined;
  const turns = entries.map(([value, place]) => ({
    row: new Map([...outer.row, [variable, value]]),
    entry: place.type === "Literal" ? outer.entry : place,
    caller: outer.caller,
  }));
  return isChanged(list, entries[0]?.[1]) ? [...turns, outer] : turns;
}

/** A helper's calls, where they are its only uses. */
function turnsOfHelper(project: Project, outer: Turn, fn: FunctionNode): Turn[] | undefined {
  const [id, calls] = [declaredName(fn), callSites(fn)];
  const isOtherUse = (node: Node): boolean =>
    node.type === "Identifier" &&
    node.name === id?.name &&
    (node === id
      ? /^Export/.test((node.parent === fn ? fn.parent : node.parent.parent?.parent)?.type ?? "")
      : declarationOf(node)?.id === id && (node.parent as Call).callee !== node);
  if (!id || calls.length === 0 || someNode(fileOf(fn).program, isOtherUse)) return undefined;
  return calls.map((call) => {
    const given = new RowReader(project, outer.row).listFilledIn(call.arguments);
    const row = new Map(outer.row);
    fn.params.forEach((parameter, index) => {
      const rest = { ...call, type: "ArrayExpression", elements: given.slice(index) } as unknown as Node;
      const value = parameter.type === "RestElement" ? rest : given[index];
      if (value) row.set(parameter, value);
    });
    return { row, entry: call, caller: call };
  });
}

/** The loops around a call, outermost first, each as its variable and the list that it runs over. */
function loopsAround(call: Call): [variable: Node, list: Node][] {
  const loops: [Node, Node][] = [];
  for (let node: Node | undefined = call.parent; node; node = node.parent) {
    if (node.type === "ForOfStatement" && node.left.type === "VariableDeclaration") {
      loops.unshift([node.left.declarations[0], node.right]);
    } else if (isFunction(node)) {
      const link = methodCall(node.parent);
      if (link && node.params[0] && /^(?:forEach|map)$/.test(link.method))
        loops.unshift([node.params[0], link.receiver]);
    }
  }
  return loops;
}

/** The function whose parameter supplies a call's method or its handler: `const add = (path, fn) => app.get(path, fn)`. */
function helperOf(call: Call, member: TSESTree.MemberExpression): FunctionNode | undefined {
  let last: Node | undefined = call.arguments.at(-1);
  // `trap(handler)` wraps one, while `makeHandler(services)` is a route of its own.
  if (last?.type === "CallExpression")
    last = last.arguments.find((item) => HANDLER_NAME.test(lastName(item)));
  if (last?.type === "SpreadElement") last = last.argument;
  const supplied = [
    member.computed ? (methodCall(member.property)?.receiver ?? member.property) : undefined,
    last,
  ];
  const declaration = supplied
    .map((node) => node && declarationOf(node))
    .find((item) => item?.kind === "parameter");
  return declaration?.kind === "parameter" ? declaration.owner : undefined;
}

function turnsAround(project: Project, call: Call, member: TSESTree.MemberExpression): Turn[] {
  const start: Turn = { row: new Map(), entry: undefined };
  const helper = helperOf(call, member);
  let turns = (helper && turnsOfHelper(project, start, helper)) ?? [start];
  for (const [variable, list] of loopsAround(call)) {
    const next = turns.flatMap((turn) => turnsOfLoop(project, turn, variable, list) ?? turn);
    if (next.length <= MOST_TURNS) turns = next;
  }
  return turns;
}

/** Stands for a method that is only known at run time. */
const ANY_METHOD = "all";

/** A call as it runs for each entry of a table, or each call of a helper. Any other call is given back as it is. */
export function unroll(project: Project, call: Call, member: TSESTree.MemberExpression): Unrolled[] {
  const found = new Map<unknown, Unrolled>();
  for (const { row, entry, caller } of turnsAround(project, call, member)) {
    const reader = new RowReader(project, row);
    if (row.size > 0 && reader.reaches(call, fileOf(call).program) === false) continue;
    const written = memberName(member);
    const method =
      written ?? constantString(project, reader.filledIn(member.property))?.toLowerCase() ?? ANY_METHOD;
    const filled = row.size > 0 ? reader.filledIn(call) : call;
    if (filled?.type !== "CallExpression") continue;
    const link = { call: filled, member, receiver: member.object, method };
    // A loop that changes nothing in the call registers one route as far as anybody reading it is concerned.
    found.set(
      filled === call ? method : filled,
      filled === call ? { link, entry: undefined, caller: undefined } : { link, entry, caller },
    );
  }
  return [...found.values()];
}
