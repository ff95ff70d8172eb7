import type { Project } from "../project/project.js";
import { type Call, type Node, keyName, lastName, stringValue, unwrap } from "../syntax/nodes.js";
import { itemsOf, valueOf } from "../resolve/trace.js";

// Many guards can be told to let everybody in. A route that says so is not credited with the guard.

const ANYONE = /(?:^|[\W_])(?:everyone|everybody|anyone|anonymous|public|optional)$/i;
const OPENS =
  /^(?:(?:is)?public|(?:allow)?(?:anonymous|guests?|unauth\w+)|optional|(?:skip|no|disable)auth\w*|unprotected)$/i;
const CLOSES = /^(?:auth|required|credentialsRequired|requires?Auth\w*|authRequired)$/i;

/** `{ allowAnonymous: true }`, `{ credentialsRequired: false }`. */
export function hasOpenOption(project: Project, options: Node | undefined, depth = 0): boolean {
  const object = depth < 4 ? valueOf(project, options) : undefined;
  return (object?.type === "ObjectExpression" ? object.properties : []).some((item) => {
    if (item.type === "SpreadElement") return hasOpenOption(project, item.argument, depth + 1);
    const name = keyName(item) ?? "";
    const opensAt = OPENS.test(name) ? true : CLOSES.test(name) ? false : undefined;
    const value = opensAt === undefined ? undefined : valueOf(project, unwrap(item.value));
    return value?.type === "Literal" && value.value === opensAt;
  });
}

/** `Roles(Role.EVERYONE)`, `passport.authenticate(["jwt", "anonymous"])`, `auth({ optional: true })`. */
export function letsAnyoneIn(project: Project, call: Call): boolean {
  return call.arguments
    .flatMap((item) => itemsOf(project, item))
    .map(unwrap)
    .some((item) => {
      const isName = item.type === "Identifier" || item.type === "MemberExpression";
      if (ANYONE.test(stringValue(item) ?? (isName ? lastName(item) : ""))) return true;
      return (isName || item.type === "ObjectExpression") && hasOpenOption(project, item);
    });
}

/** `@Public()`, which by convention makes the guards of the class and of the application stand aside. */
export function isOpenDecorator(node: Node): boolean {
  return node.type === "CallExpression" && node.arguments.length === 0 && OPENS.test(lastName(node));
}
