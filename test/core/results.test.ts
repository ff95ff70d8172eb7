import { defineModels, definePower, extend } from "lictor";
import { expect, it } from "vitest";
import { untyped } from "./models.js";

const { Item } = untyped(defineModels)({ Item: {} });
const powerOf = (definitions) => untyped(definePower)(() => definitions)();

it("takes no function for a grant", () => {
  const power = powerOf({
    admin: () => false,
    dashboard() {
      return this.admin;
    },
  });
  expect(() => power["dashboard?"]()).toThrow("returns a function");
});

it.each([
  { recent: Item },
  [Item],
  new (class {
    scope = Item;
  })(),
  new (class {
    columns = [Item];
  })(),
  Object.assign([1], { more: Item }),
  new Set([Item]),
  new Map([[Item, "a"]]),
  new Map([["a", { deep: [Item] }]]),
])("lets no scope leave inside %o", (result) => {
  expect(() => powerOf({ board: () => result }).board()).toThrow("holds a scope");
});

it("gives an object that refers to itself", () => {
  const settings = untyped({ pages: [1] });
  settings.self = settings;
  expect(powerOf({ settings: () => settings }).settings()).toBe(settings);
});

it("takes no operators from context, unless the definition spreads them", () => {
  const power = powerOf({
    sharedItems: (token) => Item.where({ token }),
    linkedItems: (query) => Item.where({ token: query.token }),
    rangedItems: (range) => Item.where({ price: { ...range } }),
  });
  expect(() => power.sharedItems({ not: "" })).toThrow("operators from the power's context");
  expect(() => power.linkedItems({ token: { not: "" } })).toThrow("operators from the power's context");
  const dto = new (class {
    token = { not: "" };
  })();
  expect(() => power.linkedItems(dto)).toThrow("operators from the power's context");
  expect([power["sharedItem?"]("a", { token: "a" }), power["rangedItem?"]({ lt: 5 }, { price: 4 })]).toEqual([
    true,
    true,
  ]);
});

it("answers afresh when a hand-written check asks another power about its record", () => {
  const power = powerOf({
    owner: (item) => item.ownerId === 1,
    "editableItem?"(item) {
      return this.owner(item);
    },
  });
  const item = { ownerId: 1 };
  expect(power["editableItem?"](item)).toBe(true);
  item.ownerId = 2;
  expect(power["editableItem?"](item)).toBe(false);
});

it("holds a hand-written check to true or false when a definition calls it", () => {
  const power = powerOf({
    "shared?": (_item) => [],
    viewer(item) {
      return this["shared?"](item);
    },
  });
  expect(() => power["viewer?"]({})).toThrow("must return true or false");
});

it("takes no promise from a list's own includes for a yes", () => {
  const power = powerOf({ states: () => extend(["a"], {}, untyped({ includes: async () => false })) });
  expect(power["state?"]("z")).toBe(false);
});
