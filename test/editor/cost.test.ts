import { expect, it } from "vitest";
import { compile } from "../../bench/types/compile.js";
import { drizzleProject, filteredProject } from "../../bench/types/generate.js";

it("costs at most 300 instantiations a power, and no more each for ten times as many", () => {
  const [small, large] = [100, 1000].map((powers) => {
    const { errors, instantiations } = compile(filteredProject(powers));
    expect(errors).toEqual([]);
    return instantiations / powers;
  });
  expect(small).toBeLessThanOrEqual(300);
  expect(large).toBeLessThanOrEqual(small!);
});

it("costs little more for a model with named scopes", () => {
  const files = filteredProject(50);
  const extended = `${files["power.ts"]}`.replaceAll(
    /=> (Model\d+)\./g,
    "=> $1.extend({ own: ({ target }, ownerId: number) => target.where({ ownerId }) }).own(1).",
  );
  const { errors, instantiations } = compile({ ...files, "power.ts": extended });
  expect(errors).toEqual([]);
  expect(instantiations / 50).toBeLessThanOrEqual(2000);
});

it("checks 500 powers on 100 related Drizzle models, and declares them in under 250 bytes each", () => {
  const { errors, declarations } = compile(drizzleProject(100));
  expect(errors).toEqual([]);
  expect(declarations["power.d.ts"]!.length).toBeLessThan(500 * 250);
});

it("declares a small Drizzle application without a name for its tables, for another package to use", () => {
  const files = drizzleProject(8, { named: false });
  const { errors, declarations } = compile(files);
  expect(errors).toEqual([]);
  delete declarations["use.d.ts"];
  const mistake = '// @ts-expect-error wrong record\npower["visibleGroup0Item?"](row1);';
  expect(compile({ ...declarations, "use.ts": files["use.ts"] + mistake }).errors).toEqual([]);
});
