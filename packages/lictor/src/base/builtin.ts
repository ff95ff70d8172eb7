interface Builtins {
  "node:async_hooks": typeof import("node:async_hooks");
  "node:diagnostics_channel": typeof import("node:diagnostics_channel");
}

/** A Node module, or nothing where the runtime lacks it. An `import` of it would stop the core from bundling there. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  try {
    return globalThis.process?.getBuiltinModule?.(name) as Builtins[Name] | undefined;
  } catch {
    // The edge runtime of Next.js has the function, and it throws.
    return undefined;
  }
}
