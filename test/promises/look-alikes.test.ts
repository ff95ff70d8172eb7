// Cases that need a schema of their own: two tables with the same columns, and a foreign key to a column that is no key.
import { createClient } from "@libsql/client";
import { drizzle } from "drizzle-orm/libsql";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { defineFacade, facadeOver, linkFacades } from "lictor";
import { defineModels } from "lictor/drizzle";
import { expect, it } from "vitest";
import { powerOf } from "../conformance/seed.js";
import { untyped } from "../core/models.js";

const [facadeOf, over, link] = [defineFacade, facadeOver, linkFacades].map(untyped);
const columns = () => ({ id: integer().primaryKey(), name: text(), phone: text() });
const [customers, suppliers] = [sqliteTable("customers", columns()), sqliteTable("suppliers", columns())];

async function open() {
  const client = createClient({ url: ":memory:" });
  await client.executeMultiple(`
    create table customers (id integer primary key, name text, phone text unique);
    create table suppliers (id integer primary key, name text, phone text);
    insert into customers values (1, 'Cu', '111');
    insert into suppliers values (1, 'Su', '111');`);
  const db = drizzle({ client });
  const relations = { twin: { one: "Customer", from: "phone", to: "phone" } };
  const models = untyped(defineModels)(db, {
    Customer: customers,
    Supplier: { table: suppliers, relations },
  });
  const power = powerOf({
    customers: () => models.Customer.permit("destroy"),
    suppliers: () => models.Supplier.permit("destroy"),
    supplierFields: () => models.Supplier.fields().can("view", ["name"]),
  });
  return { db, power, ...models };
}

it("a facade takes a copy of its target for that row, and refuses a row that could be of two models", async () => {
  const { db, power, Customer, Supplier } = await open();
  const fields = ["id", "name", "phone"];
  const remove = ({ target, model }) => model.destroy(target.id);
  const facades = link({
    Buyer: facadeOf(Customer, { fields, methods: { remove } }),
    Seller: facadeOf(Supplier, {
      fields,
      delegate: ["find"],
      methods: { remove, copy: ({ target }) => ({ ...target }) },
      statics: { search: () => db.select().from(suppliers) },
    }),
  });
  await expect(over(facades.Seller, power.suppliers()).search()).rejects.toThrow("Customer or Supplier");
  await (await facades.Seller.find(1)).copy().remove();
  expect([await Customer.count(), await Supplier.count()]).toEqual([1, 0]);
});

it("a bare association does not carry a hidden foreign key into a power's filter", async () => {
  const { power, Supplier } = await open();
  const twin = Supplier.association("twin").twin(await power.suppliers().find(1));
  expect([await twin.ids(), await power.customers().where(twin).ids()]).toEqual([[1], []]);
});
