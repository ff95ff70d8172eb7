/** Reflect metadata, which Nest itself needs, is inherited by subclasses and copied by decorators that wrap a method. */
export const metadata = Reflect as unknown as {
  getMetadata(key: unknown, target: object, member?: string): unknown;
  getMetadataKeys(target: object): unknown[];
  defineMetadata(key: unknown, value: unknown, target: object): void;
};

/** A class: a controller, a resolver or any other provider. */
export interface Controller {
  readonly name: string;
  readonly prototype: Readonly<Record<string, unknown>>;
}

export type Method = (this: object, ...args: unknown[]) => unknown;

/**
 * How Nest comes to call a method. An `operation` is a GraphQL query, mutation or subscription, and a `field` any other
 * resolver. A `message` comes from a gateway's socket or a microservice's transport.
 */
export type Kind = "route" | "operation" | "field" | "message";

const ROOT_TYPES: readonly unknown[] = ["Query", "Mutation", "Subscription"];

/** Read from what the decorators of Nest's packages leave behind, since none of those packages need be installed. */
export function kindOf(controller: Controller, name: string, method: object): Kind | undefined {
  if (metadata.getMetadata("path", method) !== undefined) return "route";
  if (has("websockets:message_mapping", method) || has("microservices:pattern", method)) return "message";
  return resolverKindOf(controller, name, method);
}

/** What a method is to GraphQL, whatever else it is. */
export function resolverKindOf(controller: Controller, name: string, method: object): Kind | undefined {
  if (name === "__resolveType") return undefined;
  if (has("graphql:resolve_property", method) || has("graphql:resolve_reference", method)) return "field";
  const typed = has("graphql:resolver_type", method) ? method : controller;
  const isRoot = ROOT_TYPES.includes(metadata.getMetadata("graphql:resolver_type", typed));
  return isRoot && !has("graphql:resolver_type_reference", typed) ? "operation" : undefined;
}

function has(key: string, target: object): boolean {
  return Boolean(metadata.getMetadata(key, target));
}

/** Whether `@Controller()` or `@Resolver()` is on the class. */
export function isMeantForActions(controller: Controller): boolean {
  const keys = metadata.getMetadataKeys(controller);
  return keys.includes("__controller__") || keys.includes("graphql:resolver_type");
}

/** Whether `@ObjectType()` or one of its kin is on the class. Nest never makes an instance of one. */
export function isGraphqlType(controller: Controller): boolean {
  return metadata.getMetadata("graphql:class_type", controller) !== undefined;
}

/** A class's methods, inherited ones included. */
export function methodsOf({ prototype }: Controller): [name: string, method: Method][] {
  const found = new Map<string, unknown>([["constructor", undefined]]);
  let owner: object | null = prototype;
  for (; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner) as object | null) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (!found.has(name)) found.set(name, value);
  }
  return [...found].filter((entry): entry is [string, Method] => typeof entry[1] === "function");
}

/** The methods that a guard can protect. */
export function actionsOf(controller: Controller): Map<string, Method> {
  return new Map(
    methodsOf(controller).filter(([name, method]) => {
      const kind = kindOf(controller, name, method);
      return kind !== undefined && kind !== "message";
    }),
  );
}

const INTERCEPTORS = "__interceptors__";

/** What `@UseInterceptors` has put on a class or method, in the order in which they run. */
export function interceptorsOn(target: object): readonly unknown[] {
  return (metadata.getMetadata(INTERCEPTORS, target) ?? []) as unknown[];
}

export function setInterceptors(target: object, interceptors: readonly unknown[]): void {
  metadata.defineMetadata(INTERCEPTORS, [...new Set(interceptors)], target);
}

export function copyMetadata(from: object, to: object): void {
  for (const key of metadata.getMetadataKeys(from))
    metadata.defineMetadata(key, metadata.getMetadata(key, from), to);
}

/** Puts `replacement` in a method's place, with its name and all that decorators have said about it. */
export function replaceMethod(controller: Controller, name: string, replacement: Method): void {
  const method = controller.prototype[name] as Method;
  copyMetadata(method, replacement);
  Object.defineProperty(replacement, "name", { value: method.name });
  Object.defineProperty(controller.prototype, name, {
    value: replacement,
    writable: true,
    configurable: true,
  });
}
