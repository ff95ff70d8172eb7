import { describe, expect, test } from "vitest";
import type { SchemaKind } from "../../packages/eslint-plugin/src/catalog/schemas.js";
import { findModel } from "../../packages/eslint-plugin/src/schema/index.js";
import { opened } from "./data-support.js";

function schema(kind: SchemaKind, files: Record<string, string>, settings?: object, from = "app.ts") {
  const project = opened(files, from, settings);
  return (name: string) => findModel(project, project.file, [kind], name)!;
}

const MARINA = `
enum Rank { crew skipper }
model User {
  id       Int    @id
  role     Rank   @default(crew) // model Ghost { id Int }
  prefs    Json   @default("{}")
  marinaId Int
  marina   Marina @relation(fields: [marinaId], references: [id])
  country   Country @relation(fields: [countryId], references: [id])
  countryId Int
}
model Marina { 
  id Int @id
}
model Country {
  id Int @id
}
model Boat {
  id       Int    @id
  marina   Marina @relation(
    fields: [marinaId],
    references: [id]
  )
  marinaId Int    @map("marina_id")
  flag     Country @relation(fields: [flagId], references: [id])
  flagId   Int
  sails    Sail[]
  @@map("vessels")
}
model Sail {
  id     Int  @id
  boatId Int
  boat   Boat @relation(fields: [boatId], references: [id])
}
model Patch {
  id     Int  @id
  sailId Int
  sail   Sail @relation(fields: [sailId], references: [id])
}
model Buoy {
  id          Int   @id
  boatId      Int?
  boat        Boat? @relation(fields: [boatId], references: [id])
  updatedById Int
  updatedBy   User  @relation(fields: [updatedById], references: [id])
  inviteToken String @unique
}`;

describe("ownership", () => {
  const model = schema("prisma", { "prisma/schema.prisma": MARINA });

  test("what users belong to is a tenant, and a lookup table is not", () => {
    expect(["User", "Marina", "Country", "Boat"].map((name) => model(name).isOwner)).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(model("Country").isOwned).toBe(false);
    expect(model("Ghost")).toBeUndefined();
  });

  test("it runs through required relations only, and not through who last changed a row", () => {
    expect(model("vessels")).toMatchObject({
      ownerPaths: ["marinaId"],
      ownerColumns: ["marinaId", "marina"],
    });
    expect(model("patch").ownerPaths).toEqual(["sail.boat.marinaId"]);
    expect(model("Buoy").isOwned).toBe(false);
  });

  test("columns are known by what they do", () => {
    expect(model("User").roleColumns).toEqual(["role"]);
    expect(model("Buoy").secretColumns).toEqual(["inviteToken"]);
    expect(model("Boat").column("marina_id")).toBe("marinaId");
    expect([model("Sail").references("boat"), model("Sail").references("boatId")]).toEqual([
      model("Boat"),
      model("Boat"),
    ]);
    expect([model("Boat").related("sails"), model("Boat").references("sails")]).toEqual([
      model("Sail"),
      undefined,
    ]);
  });

  test("settings name the owners and what everyone shares", () => {
    const files = { "schema.prisma": MARINA };
    expect(schema("prisma", files, { sharedModels: ["Boat"] })("Sail").isOwned).toBe(false);
    const byCountry = schema("prisma", files, { ownerModels: ["Country"] });
    expect([byCountry("Boat").ownerPaths, byCountry("Marina").isOwned]).toEqual([["flagId"], false]);
  });

  test("a row's tenant comes before whoever made it", () => {
    const files = { "schema.prisma": MARINA.replace("model Patch {", "model Patch {\n  createdById Int") };
    expect(schema("prisma", files)("Patch").ownerPaths).toEqual(["sail.boat.marinaId", "createdById"]);
  });

  test("users who are kept by a sign-in service still own rows", () => {
    const files = { "schema.prisma": "model Note {\n id Int @id\n userId String\n}" };
    expect(schema("prisma", files)("Note").ownerPaths).toEqual(["userId"]);
  });

  test("the schema may be in another package of the workspace", () => {
    const files = {
      "package.json": '{ "workspaces": ["*"] }',
      "web/package.json": '{ "name": "web" }',
      "db/package.json": '{ "name": "db" }',
      "db/schema.prisma": MARINA,
    };
    expect(schema("prisma", files, undefined, "web/app.ts")("Boat").isOwned).toBe(true);
  });
});

/** Each says the same: a user has shelves, a shelf has jars, and labels are nobody's. */
const PANTRIES: [string, SchemaKind, Record<string, string>][] = [
  [
    "Drizzle",
    "drizzle",
    {
      "db/schema.ts": `const owned = { keeperId: integer("keeper_id").notNull().references(() => users.id) };
      export const users = pgTable("users", { id: serial().primaryKey() });
      export const labels = pgTable("labels", { id: serial().primaryKey() });
      export const jars = pgTable("jars", (t) => ({ id: t.serial().primaryKey(), placeId: t.integer().notNull() }),
        (t) => [foreignKey({ columns: [t.placeId], foreignColumns: [shelves.id] })]);`,
      "features/pantry.ts": `export const shelves = pgTable("shelf", { keeperId: integer().references(() => users.id) });`,
    },
  ],
  [
    "TypeORM",
    "typeorm",
    {
      "entities.ts": `@Entity() class User { @PrimaryGeneratedColumn() id: number }
      abstract class Kept { @ManyToOne(() => User) keeper: User }
      @Entity("shelves") class Shelf extends Kept {}
      @Entity() class Jar { @OneToOne("Shelf") @JoinColumn({ name: "place_id" }) place: Shelf; @Column() placeId: number }
      export const Label = new EntitySchema({ name: "Label", columns: { id: { primary: true } } });`,
    },
  ],
  [
    "Sequelize",
    "sequelize",
    {
      "models/index.js": `const User = sequelize.define("User", { name: STRING });
      class Shelf extends Model { static init(sequelize) { super.init({ name: STRING }, { sequelize }); } }
      User.hasMany(Shelf, { foreignKey: "keeperId" });
      class Label extends Model {}
      Label.init({ name: STRING }, { sequelize });`,
      "models/jar.ts": `@Table class Jar extends Model { @ForeignKey(() => Shelf) @Column placeId: number }`,
    },
  ],
  [
    "Mongoose",
    "mongoose",
    {
      "models/all.js": `mongoose.model("User", new Schema({ name: String }));
      const stored = new mongoose.Schema({ keeperId: { type: ObjectId, ref: "User" } });
      mongoose.model("Shelf", stored);
      export const LabelSchema = new Schema({ name: String });`,
      "jar.schema.ts": `@Schema() class Jar { @Prop({ type: Types.ObjectId, ref: Shelf.name }) placeId: string }`,
    },
  ],
  [
    "SQL migrations",
    "sql",
    {
      "migrations/2_jars.sql": `alter table public.shelf add column keeper_id int, drop column user_id;
      ALTER TABLE "shelf" ADD CONSTRAINT fk FOREIGN KEY ("keeper_id") REFERENCES public.users(id);
      create table pots (id int, key varchar(9), place_id int not null references shelf (id)); -- create table ghosts (id int)
      alter table labels drop column user_id;`,
      "migrations/10_rename.sql": "alter table pots rename to jars;",
      "migrations/10_rename.down.sql": "alter table jars rename to pots;",
      "migrations/1_init.sql": `create table users (id serial primary key);
      CREATE TABLE IF NOT EXISTS shelf (id int, price numeric(6, 2), user_id int, PRIMARY KEY (id));
      create table labels (id int, user_id int references users);`,
    },
  ],
  [
    "migrations in code",
    "sql",
    {
      "migrations/1.js": `await knex.schema.createTable("users", (t) => { t.increments(); });
      await knex.schema.createTable("shelf", (t) => { t.integer("keeper_id").references("id").inTable("users"); });
      await db.schema.createTable("jars").addColumn("place_id", "int", (c) => c.notNull().references("shelf.id")).execute();
      await client.query(\`create table labels (id int)\`);`,
    },
  ],
];

test.each(PANTRIES)("%s", (_, kind, files) => {
  const model = schema(kind, files);
  const spelt = (name: string) => model(name).ownerPaths.map((path) => path.replace("_id", "Id"));
  expect([spelt("shelf"), spelt("jar"), spelt("label")]).toEqual([["keeperId"], ["place.keeperId"], []]);
  expect(model("jar").references("placeId")).toBe(model("shelf"));
});

test("types say what a column points to by its name", () => {
  const tables = `export interface Owned { user_id: number }
    export interface ShelfTable extends Owned { id: Generated<number> }
    export type JarTable = { shelf_id: number };`;
  const kysely = schema("kysely", {
    "tables.ts": tables,
    "connect.ts": `import type { JarTable, ShelfTable } from "./tables.js";
      interface Pantry { shelf: ShelfTable; jar: JarTable; users: { id: number } }
      export const db = new Kysely<Pantry>({});`,
  });
  expect(kysely("jar").ownerPaths).toEqual(["shelf.user_id"]);
  const mongodb = schema("mongodb", {
    "tables.ts": tables,
    "db.ts": 'import type { ShelfTable } from "./tables.js"; db.collection<ShelfTable>("racks");',
  });
  expect(mongodb("racks")).toMatchObject({ key: ["_id"], ownerPaths: ["user_id"] });
});
