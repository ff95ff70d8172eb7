import { type Row, uncapitalize } from "../../base/objects.js";
import type { Client } from "./client.js";
import { currentOf } from "./internals.js";
import type { Schema } from "./schema.js";

/** The members, besides its models, by which a transaction differs from its client. */
const OWN = ["$executeRawUnsafe", "$queryRawUnsafe", "_createPrismaPromise"];

/**
 * Gives the transaction that a client now stands for, if any. A proxy does not say which object that is, so the result is
 * a copy of what it has at this moment.
 */
export function pinning(schema: Schema): (client: Client) => Client | undefined {
  const names = [...OWN, ...[...schema.models.values()].map(({ name }) => uncapitalize(name))];
  const pinned = new WeakMap<object, Client>();
  return (client) => {
    const transaction = currentOf(client);
    if (!transaction) return undefined;
    let copy = pinned.get(transaction);
    if (!copy) {
      const members = names.map((name) => [name, { value: (client as unknown as Row)[name] }]);
      copy = Object.create(client, Object.fromEntries(members) as PropertyDescriptorMap) as Client;
      pinned.set(transaction, copy);
    }
    return copy;
  };
}
