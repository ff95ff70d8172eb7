import { checksOf } from "../../guard/inspect.js";
import { type Decorations, guardsOn } from "./decorations.js";
import { actionsOf, type Controller } from "./handlers.js";

/** A class may have the guards of several `createGuard`s, each with a power of its own. A record is for the one that asks. */
export async function wouldAllow(
  asker: Decorations,
  request: never,
  target: unknown,
  [action, ...records]: readonly unknown[],
): Promise<boolean> {
  const described = checksOf(target);
  const controller = target as Controller;
  const method = described && typeof target === "function" && actionsOf(controller).get(action as string);
  const guards = method ? guardsOn(controller, method) : [];
  if (guards.length === 0) return asker.gate.wouldAllow(request, described, [action, ...records]);
  const descriptions = new Map(guards.map((guard) => [guard, guard.describe(controller)]));
  const checking = guards.filter(
    (guard) => descriptions.get(guard)?.plans.get(action as string)?.steps.length,
  );
  const judge = checking.includes(asker) ? asker : checking.at(-1);
  for (const [guard, own] of descriptions) {
    const rest = guard === judge ? [action, ...records] : [action];
    if (!(await guard.gate.wouldAllow(request, own, rest, guard !== asker))) return false;
  }
  return true;
}
