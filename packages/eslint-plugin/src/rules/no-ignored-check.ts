import { SIGNS_OF_POWERS, powerMember } from "../resolve/power-members.js";
import { SIGNS_OF_SCOPES, isAsyncCheck } from "../resolve/scopes.js";
import { declarationOf } from "../syntax/bindings.js";
import { type Node, type TSESTree } from "../syntax/nodes.js";
import {
  enclosingFunction,
  isDiscarded,
  memberName,
  methodCall,
  unwrap,
  withAwait,
  withWrappers,
} from "../syntax/nodes.js";
import { walk } from "../syntax/walk.js";
import { TESTS_ITEMS } from "../catalog/predicates.js";
import { asyncPredicates, givesPromise, mayTestPromise, soundsLikeCheck } from "./async-checks.js";
import { type Fix, type Fixer, createRule, hasTypes } from "./create-rule.js";

/** Whether only the truthiness of a value matters. A function or a promise is always truthy. */
function isTested(inner: Node): boolean {
  const node = withWrappers(inner);
  const parent = node.parent;
  switch (parent?.type) {
    case "IfStatement":
    case "ConditionalExpression":
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
      return parent.test === node;
    case "UnaryExpression":
      return parent.operator === "!";
    case "LogicalExpression":
      return parent.left === node || isTested(parent);
    case "CallExpression":
      return (
        parent.callee !== node &&
        /^(?:Boolean|assert|invariant)$/.test(parent.callee.type === "Identifier" ? parent.callee.name : "")
      );
    case "ArrowFunctionExpression":
      return !parent.async && TESTS_ITEMS.has(methodCall(parent.parent)?.method ?? "");
    case "ReturnStatement": {
      const callback = enclosingFunction(parent);
      return callback?.async === false && TESTS_ITEMS.has(methodCall(callback.parent)?.method ?? "");
    }
    default:
      return false;
  }
}

/** The uses of the variable that a value is stored in, or nothing when it is not stored in one. */
function usesOfVariable(value: Node): Node[] | undefined {
  const holder = value.parent;
  if (holder?.type !== "VariableDeclarator" || holder.id.type !== "Identifier") return undefined;
  const { id } = holder;
  const block = holder.parent.parent;
  if (block.type === "ExportNamedDeclaration") return undefined;
  const uses: Node[] = [];
  walk(holder.parent.kind === "var" ? (enclosingFunction(holder) ?? block) : block, (node) => {
    if (node !== id && node.type === "Identifier" && node.name === id.name && declarationOf(node)?.id === id)
      uses.push(node);
    return true;
  });
  return uses;
}

function isTestedAnywhere(node: Node): boolean {
  return isTested(node) || (usesOfVariable(withWrappers(node))?.some(isTested) ?? false);
}

/** The throwing form of a query, as the text of the member's property. */
function demandFor(member: TSESTree.MemberExpression, text: string): string {
  if (member.computed) return text.replace(/\?(.)$/, "!$1");
  return memberName(member) === "$has" ? "$require" : "$requireItem";
}

export const noIgnoredCheck = createRule({
  description: "Disallow checks whose answer decides nothing",
  hasSuggestions: true,
  needs: (text, context) =>
    SIGNS_OF_POWERS.test(text) ||
    mayTestPromise(text) ||
    text.includes(".wouldAllow") ||
    (text.includes(".includes") && (hasTypes(context) || SIGNS_OF_SCOPES.test(text))),
  messages: {
    discarded:
      "The answer of `{{check}}` is thrown away, so it stops nobody. Test it, or use the form that throws.",
    notCalled: "`{{check}}` is not called, and a function is always truthy. Call it.",
    notAwaited: "`{{check}}` gives a promise, which is always truthy. Await it, and test the answer.",
    asyncCallback:
      "`{{method}}` does not wait for its callback, and a promise is always truthy, so `{{check}}` stops nobody. Await the answers first, as with `Promise.all(items.map(…))`.",
    useDemand: "Use {{demand}}, which throws.",
    call: "Call it.",
    await: "Await it.",
  },
  check(context, { project }) {
    const { file } = project;
    for (const { node, method, check } of asyncPredicates(project))
      context.report({ node, messageId: "asyncCallback", data: { method, check: file.textOf(check) } });
    const isUnused = (node: Node): boolean =>
      isDiscarded(node) || usesOfVariable(withAwait(node))?.length === 0;
    walk(file.program, (node) => {
      if (node.type === "MemberExpression") {
        const outer = withWrappers(node);
        const isCalled = outer.parent?.type === "CallExpression" && outer.parent.callee === outer;
        // `power.notes!` is for no-bare-suffix to explain.
        if (isCalled || node.parent.type === "TSNonNullExpression") return true;
        if (!powerMember(project, node) || !(isDiscarded(node) || isTestedAnywhere(node))) return true;
        const suggest = [
          { messageId: "call", fix: (fixer: Fixer) => fixer.insertTextAfter(node, "()") },
        ] as const;
        context.report({ node, messageId: "notCalled", data: { check: file.textOf(node) }, suggest });
      }
      if (node.type !== "CallExpression") return true;
      const member = unwrap(node.callee);
      if (soundsLikeCheck(node) && isTestedAnywhere(node) && givesPromise(project, node))
        context.report({ node, messageId: "notAwaited", data: { check: file.textOf(member) } });
      if (member.type !== "MemberExpression") return true;
      const data = { check: file.textOf(member) };
      if (/^(?:includes|wouldAllow)$/.test(memberName(member) ?? "")) {
        const isPromiseMisused = isTestedAnywhere(node);
        if (!(isPromiseMisused || isUnused(node)) || !isAsyncCheck(project, node)) return true;
        const canAwait = enclosingFunction(node)?.async ?? true;
        const suggest = [
          { messageId: "await", fix: (fixer: Fixer) => fixer.insertTextBefore(node, "await ") },
        ] as const;
        if (isPromiseMisused)
          context.report({ node, messageId: "notAwaited", data, suggest: canAwait ? suggest : [] });
        else context.report({ node, messageId: "discarded", data });
      } else if (
        (member.computed || memberName(member)?.startsWith("$")) &&
        isUnused(node) &&
        powerMember(project, member) === "query"
      ) {
        const demand = demandFor(member, file.textOf(member.property));
        const fix = (fixer: Fixer): Fix => fixer.replaceText(member.property, demand);
        context.report({
          node,
          messageId: "discarded",
          data,
          suggest: [{ messageId: "useDemand", data: { demand }, fix }],
        });
      } else if (
        node.callee === member &&
        !node.optional &&
        node.parent.type === "ExpressionStatement" &&
        powerMember(project, member) === "value"
      ) {
        context.report({ node, messageId: "discarded", data });
      }
      return true;
    });
  },
});
