import { setTimeout as sleep } from "node:timers/promises";
import { definePower, UncheckedPowerError } from "lictor";
import { expect, it } from "vitest";
import { Note, untyped } from "./models.js";

const define = () =>
  definePower((id: number) => ({ notes: () => Note.where({ authorId: id }), updatableNotes: () => null }));
const Power = define();

it("has no current power, and no model, until one is set", () => {
  expect(() => Power.current()).toThrow(UncheckedPowerError);
  expect(() => Power.for(Note)).toThrow(UncheckedPowerError);
});

it("keeps each of 1,000 interleaved calls on its own power", async () => {
  const powers = Array.from({ length: 1000 }, (_, id) => Power(id));
  const seen = await Promise.all(
    powers.map((power, id) => Power.with(power, () => sleep(id % 7).then(Power.current))),
  );
  expect(seen.filter((power, id) => power !== powers[id])).toEqual([]);
  expect(() => Power.current()).toThrow(UncheckedPowerError);
});

it("restores the outer power, also after an error", () => {
  const outer = Power(1);
  Power.with(outer, () => {
    expect(() => Power.with(Power(2), () => untyped(null).fail)).toThrow(TypeError);
    expect(Power.for(Note)).toBe(outer.notes());
    expect(Power.for(Note, "updatable")).toBeNull();
  });
});

it("gives the whole model inside without, and only there", async () => {
  const power = Power(1);
  await Power.with(power, () =>
    Power.without("nightly export", async () => {
      await sleep(1);
      expect(Power.for(Note)).toBe(Note);
      expect(() => Power.current()).toThrow(UncheckedPowerError);
      expect(Power.with(power, () => Power.for(Note))).toBe(power.notes());
    }),
  );
  expect(() => Power.without(" ", () => 1)).toThrow("needs a reason");
});

it.each([null, undefined, {}])("does not take %o for a power", (nothing) => {
  expect(() => Power.with(untyped(nothing), () => Power.for(Note))).toThrow("Expected a power");
});

it("keeps two factories apart", () => {
  const Other = define();
  const power = Power(1);
  expect(() => Other.with(power, () => 1)).toThrow("another definePower");
  Power.with(power, () => {
    expect(() => Other.current()).toThrow(UncheckedPowerError);
    expect(Other.without(() => Power.for(Note))).toBe(power.notes());
  });
});

it("answers has and includes for the current power, with yes inside without, and not at all elsewhere", () => {
  const answers = () => [
    Power.has("notes"),
    Power.has(Note, "updatable"),
    Power.includes("notes", untyped({ authorId: 1 })),
    Power.includes(Note, untyped({ authorId: 2 })),
  ];
  expect(Power.with(Power(1), answers)).toEqual([true, false, true, false]);
  expect(Power.without("nightly export", answers)).toEqual([true, true, true, true]);
  expect(Power.without("nightly export", () => Power.with(Power(2), answers))).toEqual([
    true,
    false,
    false,
    true,
  ]);
  expect(() => Power.has("notes")).toThrow(UncheckedPowerError);
  expect(() => Power.includes(Note, untyped({ authorId: 1 }))).toThrow(UncheckedPowerError);
  expect(() => define().without("another factory's job", answers)).toThrow(UncheckedPowerError);
});

it("says what to pass when it is given a user", () => {
  expect(() => Power.with(untyped({ id: 1 }), () => 1)).toThrow("Power.with(Power(user), fn)");
});
