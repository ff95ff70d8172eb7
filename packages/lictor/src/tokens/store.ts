import type { KeyObject } from "node:crypto";
import { NotFoundError } from "../base/errors.js";
import { derive, ownState } from "../scope/base-scope.js";
import { adapterOf } from "../scope/reading/read.js";
import type { StoredScope } from "../scope/stored-scope.js";
import { type Keys, unseal } from "./secrets.js";
import type { ApplicationRow, TokenRow } from "./tables.js";

const MAX_CACHED = 10_000;

export interface Signer {
  readonly row: ApplicationRow;
  /** Decrypted on first use, so that a wrong application key learns nothing about the master key. */
  keys(): Promise<Keys>;
}

/** By two clocks: the wall clock can be set back, and the steady one stops while the machine is suspended. */
interface Moment {
  readonly steady: number;
  readonly wall: number;
}

/** Reads that may be answered from memory for a while. Only what was found is kept, so unknown ids cannot fill it. */
class Cache<Value> {
  readonly #entries = new Map<string, { readonly value: Value; readonly until: Moment }>();
  /** How often something was forgotten. A read that began before that may be out of date, and is not kept. */
  #changes = 0;

  constructor(private readonly seconds: number) {}

  async read(id: string, fresh: boolean, load: () => Promise<Value | undefined>): Promise<Value | undefined> {
    // Taken before the query, so that a slow one cannot stretch the bound.
    const [steady, wall, changes] = [performance.now(), Date.now(), this.#changes];
    const known = this.#entries.get(id);
    if (!fresh && known && steady < known.until.steady && wall < known.until.wall) return known.value;
    const value = await load();
    this.#entries.delete(id);
    if (value === undefined || this.seconds === 0 || changes !== this.#changes) return value;
    if (this.#entries.size >= MAX_CACHED) this.#entries.delete(this.#entries.keys().next().value as string);
    const span = this.seconds * 1000;
    this.#entries.set(id, { value, until: { steady: steady + span, wall: wall + span } });
    return value;
  }

  forget(id: string): void {
    this.#changes++;
    this.#entries.delete(id);
  }
}

async function findRow<Row>(model: StoredScope, id: string): Promise<Row | undefined> {
  try {
    // `storedModel` has checked the columns.
    return (await model.find(id)) as Row;
  } catch (error) {
    if (error instanceof NotFoundError) return undefined;
    throw error;
  }
}

/** The two tables. */
export class Store {
  readonly #signers: Cache<Signer>;
  readonly #rows: Cache<TokenRow>;

  constructor(
    private readonly applications: StoredScope,
    private readonly tokens: StoredScope,
    private readonly master: KeyObject,
    cacheSeconds: number,
  ) {
    this.#signers = new Cache(cacheSeconds);
    this.#rows = new Cache(cacheSeconds);
  }

  signer(id: string, fresh: boolean): Promise<Signer | undefined> {
    return this.#signers.read(id, fresh, async () => {
      const row = await findRow<ApplicationRow>(this.applications, id);
      let keys: Promise<Keys> | undefined;
      return row && { row, keys: () => (keys ??= unseal(row, this.master)) };
    });
  }

  token(id: string, fresh: boolean): Promise<TokenRow | undefined> {
    return this.#rows.read(id, fresh, () => findRow<TokenRow>(this.tokens, id));
  }

  async addApplication(row: ApplicationRow): Promise<void> {
    await this.applications.create(row);
  }

  async addToken(row: TokenRow): Promise<void> {
    await this.tokens.create(row);
  }

  /** Says whether it was this call that revoked the token. Only then is the successor added, in the same transaction. */
  async revoke(id: string, successor?: TokenRow): Promise<boolean> {
    const state = ownState(this.tokens);
    const revoked = await adapterOf(state).transaction(async (adapter) => {
      const tokens = derive(this.tokens, { ...state, adapter });
      const unrevoked = tokens.where({ id, revoked: { isNull: true } }).afterUpdate({});
      const changed = await unrevoked
        .updateAll({ revoked: new Date().toISOString(), successor: successor?.id ?? null })
        .catch((error: unknown) => {
          if (error instanceof NotFoundError) return 0;
          throw error;
        });
      if (changed === 1 && successor) await tokens.create(successor);
      return changed === 1;
    });
    this.#rows.forget(id);
    return revoked;
  }
}
