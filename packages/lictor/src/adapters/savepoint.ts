import { shared } from "../base/shared.js";

const savepoints = /* @__PURE__ */ shared("savepoints", () => ({ count: 0 }));

/**
 * Runs `work` inside an open transaction, and undoes only its statements if it throws.
 *
 * @example
 * await withSavepoint((statement) => client.query(statement), () => work(client));
 */
export async function withSavepoint<Result>(
  run: (statement: string) => unknown,
  work: () => Promise<Result>,
): Promise<Result> {
  // MySQL forgets a savepoint when an inner one takes its name.
  const name = `savepoint lictor_${++savepoints.count}`;
  await run(name);
  let result: Result;
  try {
    result = await work();
  } catch (error) {
    try {
      await run(`rollback to ${name}`);
      await run(`release ${name}`);
    } catch {
      // A deadlock or lost connection has undone the whole transaction, and the first error says so.
    }
    throw error;
  }
  await run(`release ${name}`);
  return result;
}
