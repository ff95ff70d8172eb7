import type { Project } from "../project/project.js";
import { commentsAround, isReason } from "../syntax/comments.js";
import {
  type MethodCall,
  type Node,
  isFalsyLiteral,
  isFunction,
  methodCall,
  propertyValue,
} from "../syntax/nodes.js";
import { isLictorSource, lictorPart } from "../resolve/lictor.js";
import { constantString, trace, valueOf } from "../resolve/trace.js";
import { createRule } from "./create-rule.js";

/** A reason that is computed at run time is taken on trust. */
function statesReason(project: Project, node: Node | undefined): boolean {
  if (!node || isFalsyLiteral(node)) return false;
  const text = constantString(project, node);
  if (text !== undefined) return isReason(text);
  const value = valueOf(project, node);
  return value === undefined || value.type === "TemplateLiteral";
}

function hasCommentAbove({ file }: Project, call: Node): boolean {
  let statement = call;
  while (
    statement.parent &&
    !/Statement$|Declaration$|^Property/.test(statement.type) &&
    !isFunction(statement.parent)
  ) {
    statement = statement.parent;
  }
  const comments = [statement, call].flatMap((node) => commentsAround(file, file.lineOf(node)));
  return comments.some(
    ({ value }) =>
      isReason(value) && !/^\W*(?:eslint|oxlint|@ts-|prettier-|biome-|todo\b|fixme\b)/i.test(value),
  );
}

interface Escape {
  node: Node;
  messageId: "without" | "insecure" | "skip";
}

function unexplained(project: Project, { call, method, receiver }: MethodCall): Escape | undefined {
  const [first, second] = call.arguments;
  if (method === "without") {
    if (lictorPart(project, receiver) !== "Power" || (second && statesReason(project, first)))
      return undefined;
    return hasCommentAbove(project, call) ? undefined : { node: call, messageId: "without" };
  }
  if (method === "skip") {
    return lictorPart(project, receiver) === "guard" && !statesReason(project, first)
      ? { node: call, messageId: "skip" }
      : undefined;
  }
  if (method === "insecure") {
    // A client of some other package may have an `insecure()` of its own.
    const { constructed, origins, values } = trace(project, receiver);
    const isForeign =
      values.length > 0 ||
      ((constructed || origins.some(({ path }) => !path.includes("("))) &&
        !origins.some(({ source }) => isLictorSource(source)));
    return isForeign || statesReason(project, first) ? undefined : { node: call, messageId: "insecure" };
  }
  if (method !== "include" && method !== "whereRaw") return undefined;
  const reason = call.arguments.map((argument) => propertyValue(argument, "insecure")).find(Boolean);
  return reason && !statesReason(project, reason) ? { node: reason, messageId: "insecure" } : undefined;
}

export const requireEscapeReason = createRule({
  description: "Require a stated reason wherever the powers are set aside",
  needs: (text) => /\.(?:without|skip)\b|insecure/.test(text),
  messages: {
    without:
      '`Power.without` lifts every restriction. Say why: `Power.without("<reason>", fn)`, or in a comment right above.',
    insecure: "`insecure` sets the field rules aside. Give it a string that says why.",
    skip: '`guard.skip` opens the route to everyone. Say why: `guard.skip("<reason>")`.',
  },
  check(context, { project }) {
    for (const call of project.file.calls) {
      const link = methodCall(call);
      const escape = link && unexplained(project, link);
      if (escape) context.report(escape);
    }
  },
});
