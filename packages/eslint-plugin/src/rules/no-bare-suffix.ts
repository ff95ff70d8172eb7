import { SIGNS_OF_POWERS, powerMember } from "../resolve/power-members.js";
import { type Node, type TSESTree, isDiscarded, memberName } from "../syntax/nodes.js";
import { walk } from "../syntax/walk.js";
import { createRule, hasTypes } from "./create-rule.js";

interface Suffixed {
  member: TSESTree.MemberExpression;
  suffix: "!" | "?";
  /** From the dot to the end of what a real check replaces. */
  end: number;
  isCalled: boolean;
}

function suffixed(node: Node, text: string): Suffixed | undefined {
  if (node.type === "TSNonNullExpression" && node.expression.type === "MemberExpression") {
    const isCalled = node.parent.type === "CallExpression" && node.parent.callee === node;
    return { member: node.expression, suffix: "!", end: node.range[1], isCalled };
  }
  if (node.type === "CallExpression" && node.optional && node.callee.type === "MemberExpression") {
    return {
      member: node.callee,
      suffix: "?",
      end: text.indexOf("?.", node.callee.range[1]) + 2,
      isCalled: true,
    };
  }
  return undefined;
}

export const noBareSuffix = createRule({
  description: "Disallow `power.notes!` and `power.notes?.()`, which look like checks and are not",
  hasSuggestions: true,
  needs: (text, context) =>
    (hasTypes(context) || SIGNS_OF_POWERS.test(text)) && /[\w)]!(?!=)|\?\.\s*\(/.test(text),
  messages: {
    assertion: '`!` after a power is a TypeScript assertion and checks nothing. Write `["{{name}}!"]()`.',
    optional: '`?.()` is an optional call, not a check. Write `["{{name}}?"]()`.',
    useCheck: 'Use ["{{name}}{{suffix}}"].',
  },
  check(context, { project }) {
    const { text, program } = project.file;
    walk(program, (node) => {
      // `power.notes()!;` on its own does nothing either, while `power.notes()!.all()` throws when denied.
      const call = node.type === "TSNonNullExpression" && isDiscarded(node) ? node.expression : undefined;
      const found: Suffixed | undefined =
        call?.type === "CallExpression" && call.callee.type === "MemberExpression"
          ? { member: call.callee, suffix: "!", end: call.callee.range[1], isCalled: true }
          : suffixed(node, text);
      const name = found && memberName(found.member);
      if (!name || name.startsWith("$") || powerMember(project, found.member) !== "value") return true;
      const { member, suffix, end, isCalled } = found;
      const check = `${member.optional ? "?." : ""}["${name}${suffix}"]${isCalled ? "" : "()"}`;
      // The object may be in parentheses, which its own range leaves out.
      const start =
        member.object.range[1] +
        text.slice(member.object.range[1], member.property.range[0]).search(/\s*(?:\?\.|\.|\[)/);
      context.report({
        node,
        messageId: suffix === "!" ? "assertion" : "optional",
        data: { name },
        suggest: [
          {
            messageId: "useCheck",
            data: { name, suffix },
            fix: (fixer) => [
              fixer.replaceTextRange([start, end], check),
              ...(call?.type === "CallExpression"
                ? [fixer.removeRange([node.range[1] - 1, node.range[1]])]
                : []),
            ],
          },
        ],
      });
      return true;
    });
  },
});
