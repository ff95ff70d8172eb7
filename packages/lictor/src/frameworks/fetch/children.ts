/**
 * React calls a child component after its parent has returned, outside the parent's async context, and server
 * components have no context of their own. So a page's tree is copied, with each server component in it wrapped.
 */
import { isPlainObject, type Row } from "../../base/objects.js";

/** Runs a component as the page's power. */
export type Surround = (work: () => unknown) => unknown;

type Component = (...args: unknown[]) => unknown;

const ELEMENTS: readonly unknown[] = [Symbol.for("react.transitional.element"), Symbol.for("react.element")];

/** In development an element is frozen, and has properties that spreading would lose. */
function copied(original: object, changes: Row): object {
  const descriptors = Object.getOwnPropertyDescriptors(original);
  for (const [key, value] of Object.entries(changes))
    descriptors[key] = { value, enumerable: true, writable: true, configurable: true };
  return Object.create(Object.getPrototypeOf(original) as object | null, descriptors) as object;
}

/** React marks a client component, and a `"use cache"` one, whose output other users will get. Neither is given a power. */
function isServerComponent(type: unknown): type is Component {
  return typeof type === "function" && !("$$typeof" in type);
}

function wrappedType(type: unknown, surround: Surround): unknown {
  if (isServerComponent(type)) {
    const wrapped: Component = (...args) => surround(() => carriedInto(type(...args), surround));
    return Object.defineProperty(Object.assign(wrapped, type), "name", { value: type.name });
  }
  if (!isPlainObject(type)) return type;
  switch (type.$$typeof) {
    case Symbol.for("react.memo"):
      return copied(type, { type: wrappedType(type.type, surround) });
    case Symbol.for("react.forward_ref"):
      return copied(type, { render: wrappedType(type.render, surround) });
    case Symbol.for("react.lazy"):
      return copied(type, {
        _init: (payload: unknown) => wrappedType((type._init as Component)(payload), surround),
      });
    default:
      return type;
  }
}

/** What a server component is given is left for it to inspect: the part that it renders comes by here as its output. */
function carriedElement(element: Row, surround: Surround, carry: (node: unknown) => unknown): object {
  const type = wrappedType(element.type, surround);
  const props = isServerComponent(element.type) ? element.props : carry(element.props);
  return type === element.type && props === element.props ? element : copied(element, { type, props });
}

/** A rendered tree whose server components, at any depth, run through `surround`. Parts with none are kept as they are. */
export function carriedInto(tree: unknown, surround: Surround): unknown {
  const seen = new Map<object, unknown>();

  const inside = (node: object): unknown => {
    if (node instanceof Promise) return node.then(carry);
    if (Array.isArray(node)) {
      const items = node.map(carry);
      return items.every((item, index) => Object.is(item, node[index])) ? node : items;
    }
    if (!isPlainObject(node)) return node;
    if ("$$typeof" in node)
      return ELEMENTS.includes(node.$$typeof) ? carriedElement(node, surround, carry) : node;
    const changes = Object.entries(node)
      .map(([key, value]) => [key, carry(value), value] as const)
      .filter(([, carried, value]) => !Object.is(carried, value));
    return changes.length > 0 ? copied(node, Object.fromEntries(changes)) : node;
  };

  const carry = (node: unknown): unknown => {
    if (typeof node !== "object" || node === null) return node;
    // Set first to the node itself, for data that contains itself.
    if (!seen.has(node)) seen.set(node, node).set(node, inside(node));
    return seen.get(node);
  };

  return carry(tree);
}
