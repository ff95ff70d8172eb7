import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { InvalidError, PowerlessError } from "lictor";
import { afterAll, expect, it, onTestFinished } from "vitest";

// The adapter under test is the one printed in the manual.
const page = readFileSync(new URL("../../docs/writing-an-adapter.md", import.meta.url), "utf8");
const folder = fileURLToPath(new URL("generated/", import.meta.url));
mkdirSync(folder, { recursive: true });
for (const [, name, code] of page.matchAll(/^```ts file=(\S+)\n([^]*?)^```$/gm)) {
  writeFileSync(folder + name, code!);
  // The same adapter with none of the optional members.
  const least = code!.replace(/^ {2}(from:|dialect: "postgres",\n {2}extendedFilters:).*\n/gm, "");
  writeFileSync(`${folder}least-${name}`, least.replace("./pglite-", "./least-pglite-"));
}
const { sql } = await import(`${folder}pglite-adapter.ts`);
const { db, Task } = await import(`${folder}tasks.ts`);
afterAll(() => db.close());

await Task.create([
  { title: "Root" },
  { title: "50% done", parentId: 1 },
  { title: "500 done", parentId: 2 },
]);

it("reads", async () => {
  expect(await Task.where({ title: { contains: "0%" } }).ids()).toEqual([2]);
  expect(await Task.where({ NOT: { parent: { title: "Root" } } }).count()).toBe(2);
  expect(await Task.where({ parent: Task.whereRaw(sql`"Task".id = 2`) }).ids()).toEqual([3]);
  expect(await Task.orderBy("id", "desc").offset(1).limit(1).include("parent").all()).toMatchObject([
    { id: 2, parent: { id: 1 } },
  ]);
});

it("gets the further filters from toSql", async () => {
  const filter = { title: { endsWith: "DONE", ignoreCase: true }, parent: { someAncestor: { id: 1 } } };
  expect((await Task.where(filter).orderBy("parentId").select("id").page({ size: 5 })).rows).toEqual([
    { id: 2 },
    { id: 3 },
  ]);
});

it("says what is missing from an adapter without the optional members, and does the rest", async () => {
  const least = await import(`${folder}least-tasks.ts`);
  onTestFinished(() => least.db.close());
  await least.Task.create([{ title: "a" }, { title: "b", parentId: 1 }]);
  expect(() => least.Task.where({ title: { endsWith: "a" } })).toThrow(/extendedFilters/);
  expect(() => least.Task.where({ parent: { everyAncestor: {} } })).toThrow(/extendedFilters/);
  expect(() => least.Task.asTable("t")).toThrow(/Drizzle or Kysely/);
  await expect(least.Task.sum("id")).rejects.toThrow(/no "aggregate"/);
  await expect(least.Task.orderBy("parentId").page({ size: 1 })).rejects.toThrow(/no "dialect"/);
  const { next } = await least.Task.page({ size: 1 });
  expect((await least.Task.select("title").page({ size: 1, after: next })).rows).toEqual([{ title: "b" }]);
  expect(await least.Task.max("title")).toBe("b");
});

it("writes inside the scope, and undoes only what is refused", async () => {
  await db.transaction(async (transaction: unknown) => {
    const children = Task.where({ parent: {} }).using(transaction);
    await children.update(2, { title: "Kept" });
    await expect(children.update(3, { parentId: null })).rejects.toThrow(PowerlessError);
    await expect(children.update(3, { title: "Root" })).rejects.toThrow(InvalidError);
  });
  expect(await Task.destroy("3")).toEqual({ id: 3, parentId: 2, title: "500 done" });
  expect(await Task.orderBy("id").all()).toMatchObject([{ title: "Root" }, { title: "Kept" }]);
});
