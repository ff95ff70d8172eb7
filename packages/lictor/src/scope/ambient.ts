import { builtin } from "../base/builtin.js";
import type { Row } from "../base/objects.js";
import { shared } from "../base/shared.js";
import type { Table } from "../filter/table.js";
import type { Adapter } from "./adapter.js";
import type { Authority } from "./authority.js";

/** Sees the stored rows that any scope loads or is about to change, and throws to stop it. */
export type Observer = (table: Table, rows: readonly Row[], adapter: Adapter) => Promise<void>;

/** One request's passing of one guard. */
export interface Visit {
  /** Tells requests apart, where the framework has an object for that. */
  readonly request: object | undefined;
  /** The same at each guard of one chain of middleware, where the framework has such chains. */
  readonly call?: object | undefined;
  /** Where several share one request, as on a socket. */
  readonly operation?: object | undefined;
  /** The framework's part of the guarded action's arguments. */
  readonly args: object;
}

/** What the running code is doing its work as. */
export interface Frame {
  /** The power factory that this frame speaks for. An application may have several. A skipped route may have none. */
  readonly owner: unknown;
  /** Absent inside `Power.without`. */
  readonly authority: Authority | undefined;
  readonly observer: Observer | undefined;
  /** The guard that this code runs behind. `Power.with` and `Power.without` keep it. */
  readonly visit: Visit | undefined;
  readonly parent: Frame | undefined;
}

interface Storage {
  getStore(): Frame | undefined;
  run<Result>(frame: Frame, work: () => Result): Result;
}

/** Where nothing follows async calls, a frame lasts until the first `await`; after it there is no current power. */
function synchronousStorage(): Storage {
  let current: Frame | undefined;
  return {
    getStore: () => current,
    run(frame, work) {
      const outer = current;
      current = frame;
      try {
        return work();
      } finally {
        current = outer;
      }
    },
  };
}

const context = /* @__PURE__ */ shared<{ storage?: Storage; followsAwaits: boolean }>("frames", () => ({
  followsAwaits: false,
}));

/** Looked for again until it is found, since an application may set the global after its first use of a power. */
function openStorage(): Storage {
  if (context.storage && context.followsAwaits) return context.storage;
  // Edge runtimes offer it as a global.
  const Found = (builtin("node:async_hooks") ?? (globalThis as { AsyncLocalStorage?: unknown }))
    .AsyncLocalStorage as (new () => Storage) | undefined;
  context.followsAwaits = Found !== undefined;
  return (context.storage = Found ? new Found() : (context.storage ?? synchronousStorage()));
}

/** Whether a frame lasts beyond an `await` in this runtime. */
export function hasAsyncContext(): boolean {
  openStorage();
  return context.followsAwaits;
}

export function currentFrame(): Frame | undefined {
  return context.storage?.getStore();
}

export function runInFrame<Result>(frame: Frame, work: () => Result): Result {
  return openStorage().run(frame, work);
}
