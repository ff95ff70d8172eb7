import { UsageError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { parseSchema, type Schema } from "./schema.js";

export interface Delegate {
  findMany(args: Row): PromiseLike<Row[]>;
  groupBy(args: Row): PromiseLike<Row[]>;
  aggregate(args: Row): PromiseLike<Row>;
  count(args: Row): PromiseLike<number>;
  create(args: Row): PromiseLike<Row>;
  update(args: Row): PromiseLike<Row>;
  delete(args: Row): PromiseLike<Row>;
  createManyAndReturn(args: Row): PromiseLike<Row[]>;
  updateMany(args: Row): PromiseLike<{ count: number }>;
  deleteMany(args: Row): PromiseLike<{ count: number }>;
}

/** What every generated client has, and every transaction of one. */
export interface Client {
  $transaction<Result>(work: (transaction: Client) => Promise<Result>): Promise<Result>;
  $executeRawUnsafe(statement: string, ...values: unknown[]): PromiseLike<number>;
  $queryRawUnsafe(statement: string, ...values: unknown[]): PromiseLike<Row[]>;
  /** Not public, but the only place where a client keeps its keys, foreign keys and native types. */
  readonly _engineConfig?: {
    readonly inlineSchema?: unknown;
    readonly adapter?: { readonly adapterName?: string; readonly options?: { readonly schema?: string } };
  };
}

export function isClient(value: unknown): value is Client {
  return typeof (value as Partial<Client> | null | undefined)?.$executeRawUnsafe === "function";
}

/** The schema that the client was generated from. */
export function schemaOf(client: unknown): Schema {
  const source = isClient(client) ? client._engineConfig?.inlineSchema : undefined;
  if (typeof source === "string") return parseSchema(source);
  throw new UsageError(
    "defineModels takes a client that Prisma 6.16 or later generated, and found no schema in this one.",
  );
}

export function isOnD1(client: unknown): boolean {
  return isClient(client) && String(client._engineConfig?.adapter?.adapterName).includes("adapter-d1");
}
