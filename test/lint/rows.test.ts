import { describe, expect, test } from "vitest";
import plugin from "../../packages/eslint-plugin/src/index.js";
import { lint, project } from "./support.js";

const root = project({
  "package.json": "{}",
  "prisma/schema.prisma": `
    model User {
      id String @id
      email String @unique
      role String
      seats Seat[]
    }
    model Team {
      id String @id
      seats Seat[]
      looms Loom[]
    }
    model Seat {
      id String @id
      userId String
      user User @relation(fields: [userId], references: [id])
      teamId String
      team Team @relation(fields: [teamId], references: [id])
    }
    model Loom {
      id String @id
      name String
      isListed Boolean
      inviteToken String @unique
      teamId String
      team Team @relation(fields: [teamId], references: [id])
      bolts Bolt[]
    }
    model Bolt {
      id String @id
      loomId String
      loom Loom @relation(fields: [loomId], references: [id])
    }
    model Dye {
      id String @id
    }`,
  "db.ts": 'import { PrismaClient } from "@prisma/client"; export const db = new PrismaClient();',
  "looms.ts": `import { db } from "./db";
    const remove = (where) => db.loom.deleteMany({ where });
    const removeBy = (id, teamId) => remove({ id, teamId });
    export const scrapOwn = (user, id) => removeBy(id, user.teamId);
    export const scrapAny = (user, id) => removeBy(id);
    export const loadLoom = (id) => db.loom.findUnique({ where: { id } });
    export const mayWeave = async (user, id) => (await db.loom.count({ where: { id, teamId: user.teamId } })) > 0;
    export async function mustOwn(user, loom) { if (loom.teamId !== user.teamId) throw new Error("No"); }
    export class Looms {
      constructor(private readonly store: Store) {}
      scrap(id: string) { return this.store.remove({ id }); }
      scrapIn(teamId: string, id: string) { return this.store.remove({ id, teamId }); }
    }
    class Store { remove(where) { return db.loom.deleteMany({ where }); } }`,
});

const TOP = `import express from "express"; import { db } from "./db"; import * as looms from "./looms";
  import { policy, logger } from "@mill/kit"; const app = express();
  const member = (req, res, next) => (req.user ? next() : res.sendStatus(401));`;

function messages(code: string, settings?: object) {
  return lint(`${TOP}\n${code}`, { root, settings, config: plugin.configs.strict }).filter(
    ({ ruleId, fatal }) => fatal || /row-check|mass-assignment/.test(ruleId!),
  );
}
const route = (body: string, middleware = "") =>
  `app.post("/:teamId/:id", member, ${middleware} async (req, res) => { const { id, teamId } = req.params;\n${body} });`;
const kinds = (code: string, settings?: object) =>
  messages(code, settings).map(({ messageId, message }) => messageId ?? message);

const SCRAP = "await db.loom.delete({ where: { id } }); res.end();";
const SEAT =
  "const seat = await db.seat.findFirst({ where: { teamId, userId: req.user.id } }); if (!seat) return res.sendStatus(403);";
const LOAD = "const loom = await looms.loadLoom(id);";
const NO = "return res.sendStatus(404);";

describe("require-row-check", () => {
  test.each([
    ["a delete", SCRAP],
    ["a read that is sent", `${LOAD} res.json({ name: loom.name });`],
    [
      "an id that was parsed and converted",
      "const input = schema.parse(req.body); await db.loom.delete({ where: { id: Number(input.id) } });",
    ],
    ["a list of ids", "await db.loom.deleteMany({ where: { id: { in: req.body.ids } } });"],
    [
      "a list, one at a time",
      "await Promise.all(req.body.looms.map((loom) => db.loom.delete({ where: { id: loom.id } })));",
    ],
    ["children by their parent's id", "res.json(await db.bolt.findMany({ where: { loomId: id } }));"],
    ["a helper that ignores the user, three calls deep", "await looms.scrapAny(req.user, id);"],
    ["a child whose parent was checked", `${SEAT} ${SCRAP}`],
    ["a tenant that was never proven", "await db.loom.deleteMany({ where: { id, teamId } });"],
    ["a user who is only stored", "await db.loom.update({ where: { id }, data: { name: req.user.name } });"],
    ["a user who is only logged", `logger.info("scrap", req.user.id, id); ${SCRAP}`],
    [
      "a tie that comes after the write",
      `${LOAD} await db.loom.delete({ where: { id } }); if (loom.teamId !== req.user.teamId) ${NO}`,
    ],
    ["an answer that is ignored", `await looms.mayWeave(req.user, req.body.other); ${SCRAP}`],
    [
      "a comparison that refuses nobody",
      `${LOAD} res.json({ loom, isMine: loom.teamId === req.user.teamId });`,
    ],
    [
      "a scoped read that is never tested",
      `await db.loom.findFirst({ where: { id, teamId: req.user.teamId } }); ${SCRAP}`,
    ],
    ["a write by the loaded row's id", `${LOAD} await db.loom.delete({ where: { id: loom.id } });`],
    [
      "a write in a transaction",
      "await db.$transaction(async (tx) => { await tx.loom.delete({ where: { id } }); });",
    ],
    ["an administrator of one tenant", `if (!req.user.isTeamAdmin) ${NO} ${SCRAP}`],
    ["a role within one tenant", `${SEAT} if (seat.role !== "admin") ${NO} ${SCRAP}`],
  ])("reports %s", (_, body) => expect(kinds(route(body))).toEqual(["untied"]));

  test.each([
    "await db.bolt.create({ data: { loomId: id } });",
    "const { note, ...data } = schema.parse(req.body); if (!data.loomId) return; await db.bolt.create({ data });",
    "await db.bolt.create({ data: { loom: { connect: { id } } } });",
    "await db.bolt.createMany({ data: req.body.bolts.map(({ loomId }) => ({ loomId })) });",
    "await db.bolt.updateMany({ where: { id, loom: { teamId: req.user.teamId } }, data: { loomId: req.body.loomId } });",
  ])("reports the foreign key in %s", (body) => expect(kinds(route(body))).toEqual(["reference"]));

  test.each([
    [
      "the caller in a nested filter",
      "await db.loom.deleteMany({ where: { id, team: { seats: { some: { userId: req.user.id } } } } });",
    ],
    [
      "a filter that is built up",
      "const where = { id }; where.teamId = req.user.teamId; await db.loom.deleteMany({ where });",
    ],
    ["the caller in a helper's filter", "await looms.scrapOwn(req.user, id);"],
    [
      "an earlier query that throws",
      `await db.loom.findFirstOrThrow({ where: { id, teamId: req.user.teamId } }); ${SCRAP}`,
    ],
    ["a tenant that was proven", `${SEAT} await db.loom.deleteMany({ where: { id, teamId } });`],
    [
      "a tenant that is proven after loading",
      `${LOAD} ${SEAT.replace("teamId,", "teamId: loom.teamId,")} res.json(loom);`,
    ],
    ["a check of the user and the id", `if (!(await looms.mayWeave(req.user, id))) ${NO} ${SCRAP}`],
    ["a comparison after loading", `${LOAD} if (loom?.teamId !== req.user.teamId) ${NO} res.json(loom);`],
    [
      "the same, or an administrator",
      `${LOAD} if (!req.user.isAdmin && loom.teamId !== req.user.teamId) ${NO} ${SCRAP}`,
    ],
    [
      "the same, or a listed row",
      `${LOAD} if (loom.teamId !== req.user.teamId && !loom.isListed) ${NO} res.json(loom);`,
    ],
    [
      "membership in the caller's list",
      `if (!req.user.teamIds.includes(teamId)) ${NO} await db.loom.deleteMany({ where: { teamId } });`,
    ],
    [
      "the caller among the row's members",
      `const team = await db.team.findUnique({ where: { id } }); if (!team.seats.some((seat) => seat.userId === req.user.id)) ${NO} res.json(team);`,
    ],
    [
      "a membership that is included with the caller's own row",
      `const me = await db.user.findUnique({ where: { id: req.user.id }, include: { seats: { where: { teamId } } } }); if (!me.seats[0]) ${NO} await db.loom.deleteMany({ where: { teamId } });`,
    ],
    ["a policy that throws", `${LOAD} await looms.mustOwn(req.user, loom); ${SCRAP}`],
    [
      "a policy that cannot be read",
      `${LOAD} const rights = await policy.within(req.user, loom.teamId); if (!rights.has("read")) ${NO} res.json(loom);`,
    ],
    ["a power", `${LOAD} req.power["loom!"](loom); ${SCRAP}`],
    [
      "an optional id that is checked if it is there",
      `if (id && !(await looms.mayWeave(req.user, id))) ${NO} await db.bolt.create({ data: { loomId: id } });`,
    ],
    [
      "each id of a list",
      `for (const one of req.body.ids) if (!(await looms.mayWeave(req.user, one))) ${NO} await db.loom.deleteMany({ where: { id: { in: req.body.ids } } });`,
    ],
    ["an administrator", `if (req.user.role !== "admin") ${NO} ${SCRAP}`],
    ["a secret token", "res.json(await db.loom.findUnique({ where: { inviteToken: id } }));"],
    ["a model that nobody owns", "await db.dye.delete({ where: { id } });"],
    ["a search", "res.json(await db.loom.findMany({ where: { name: req.query.name } }));"],
    ["a read that only decides", `${LOAD} res.sendStatus(loom ? 204 : 404);`],
    ["a comment with a reason", `// lictor-tied: every member may scrap a loom\n${SCRAP}`],
  ])("is quiet with %s", (_, body) => expect(kinds(route(body))).toEqual([]));

  test("is quiet after middleware that loads and checks", () => {
    const own = `async (req, res, next) => {
      res.locals.loom = await db.loom.findFirst({ where: { id: req.params.id, teamId: req.user.teamId } });
      return res.locals.loom ? next() : res.sendStatus(404);
    },`;
    expect(kinds(route(SCRAP, own))).toEqual([]);
  });

  test("settings name the guards that reach every row, and the models that are shared", () => {
    const code = `const desk = (req, res, next) => (req.user.desk ? next() : res.sendStatus(403)); ${route(SCRAP, "desk,")}`;
    expect(
      [{}, { adminGuards: ["desk"] }, { sharedModels: ["Loom"] }].map((settings) => kinds(code, settings)),
    ).toEqual([["untied"], [], []]);
  });

  test("a comment with no reason accepts nothing", () => {
    expect(kinds(route(`// lictor-tied: TODO\n${SCRAP}`))).toEqual(["untied"]);
  });

  test("reports where the value is passed on, with the query's place and the column to add", () => {
    expect(messages(route("\nawait looms.scrapAny(req.user, req.params.id);"))).toMatchObject([
      {
        line: 6,
        message: expect.stringMatching(
          /^req\.params\.id picks the Loom that the query at looms\.ts:2 deletes.*Add teamId /,
        ),
      },
    ]);
  });

  test("asks for a tenant that is already in the filter to be proven", () => {
    const [{ message }] = messages(route("await db.loom.deleteMany({ where: { id, teamId } });")) as [
      { message: string },
    ];
    expect(message).toMatch(/Check first that the caller may reach params\.teamId/);
  });

  test("follows injected services and parameter decorators", () => {
    const code = `import { Controller, Delete, Param, UseGuards, createParamDecorator } from "@nestjs/common";
      import { AuthGuard } from "@nestjs/passport"; import { Looms } from "./looms";
      const Weaver = createParamDecorator((_, context) => context.switchToHttp().getRequest().user);
      @UseGuards(AuthGuard("jwt")) @Controller() class Mill {
        constructor(private readonly looms: Looms) {}
        @Delete(":id") any(@Param("id") id: string, @Weaver() weaver) { return this.looms.scrap(id); }
        @Delete(":id") own(@Param("id") id: string, @Weaver() weaver) { return this.looms.scrapIn(weaver.teamId, id); }
      }`;
    expect(messages(code).map(({ line }) => line)).toEqual([9]);
  });
});

describe("no-mass-assignment", () => {
  const update = (data: string, model = "loom") =>
    `await db.${model}.updateMany({ where: { id, teamId: req.user.teamId }, data: ${data} });`;

  test.each([
    update("req.body"),
    update("{ ...req.body, name: 1 }"),
    update("{ teamId: req.user.teamId, ...req.body }"),
    update("Object.assign({}, req.body)"),
    `const { name, ...rest } = req.body; ${update("rest")}`,
    "await db.user.update({ where: { id: req.user.id }, data: req.body });",
  ])("reports %s", (body) => expect(kinds(route(body))).toEqual(["whole"]));

  test.each([
    update("schema.parse(req.body)"),
    update("schema.safeParse(req.body).data"),
    update("{ name: req.body.name }"),
    update("{ ...req.body, teamId: req.user.teamId }"),
    `const { teamId: _, ...rest } = req.body; ${update("rest")}`,
    `delete req.body.teamId; ${update("req.body")}`,
    update("req.body", "dye"),
    `// lictor-assignable: the gateway strips it\n${update("req.body")}`,
  ])("is quiet with %s", (body) => expect(kinds(route(body))).toEqual([]));

  test("is quiet after validating middleware", () => {
    const own =
      "const validate = (schema) => (req, res, next) => { Object.assign(req, schema.run(req)); next(); };";
    const code = route(update("req.body"), "validate(schema),");
    expect([code, `${own} ${code}`].flatMap((text) => kinds(text))).toEqual([]);
  });
});

describe.each([
  {
    layer: "Drizzle",
    models: `import { drizzle } from "drizzle-orm/node-postgres"; import { pgTable, text } from "drizzle-orm/pg-core";
      export const users = pgTable("users", { id: text("id").primaryKey() });
      export const looms = pgTable("looms", { id: text("id").primaryKey(), userId: text("user_id").references(() => users.id) });
      export const db = drizzle(url);`,
    imports: 'import { and, eq } from "drizzle-orm"; import { db, looms } from "./models";',
    careless: [
      "await db.delete(looms).where(eq(looms.id, id));",
      "const [loom] = await db.select().from(looms).where(eq(looms.id, id)); res.json(loom);",
      "res.json(await db.query.looms.findFirst({ where: (loom, { eq }) => eq(loom.id, id) }));",
    ],
    tied: [
      "await db.delete(looms).where(and(eq(looms.id, id), eq(looms.userId, me)));",
      "const all = [eq(looms.id, id)]; all.push(eq(looms.userId, me)); await db.delete(looms).where(and(...all));",
      `const [loom] = await db.select().from(looms).where(eq(looms.id, id)); if (loom.userId !== me) ${NO} res.json(loom);`,
      `const rows = await db.select().from(looms).where(and(eq(looms.id, id), eq(looms.userId, me))); if (rows.length === 0) ${NO}
      await db.delete(looms).where(eq(looms.id, id));`,
    ],
    whole: ["await db.update(looms).set(req.body).where(eq(looms.userId, me));"],
  },
  {
    layer: "Mongoose",
    models: `import mongoose from "mongoose"; export const User = mongoose.model("User", new mongoose.Schema({ name: String }));
      export const Loom = mongoose.model("Loom", new mongoose.Schema({ owner: { type: mongoose.Schema.Types.ObjectId, ref: "User" } }));`,
    imports: 'import { Loom } from "./models";',
    careless: [
      "await Loom.findByIdAndDelete(id);",
      "const loom = await Loom.findById(id); loom.name = 1; await loom.save();",
    ],
    tied: [
      "await Loom.deleteOne({ _id: id, owner: me });",
      `const loom = await Loom.findById(id); if (loom.owner.toString() !== me) ${NO} await loom.deleteOne();`,
      `const loom = await Loom.findById(id); if (!loom.owner.equals(me)) ${NO} res.json(loom);`,
    ],
    whole: [
      "await Loom.updateOne({ owner: me }, req.body);",
      "await new Loom(req.body).save();",
      "const loom = await Loom.findOne({ owner: me }); Object.assign(loom, req.body); await loom.save();",
      "const loom = await Loom.findOne({ owner: me }); loom.set(req.body); await loom.save();",
    ],
  },
  {
    layer: "TypeORM",
    models: `import { Column, DataSource, Entity, ManyToOne, PrimaryColumn } from "typeorm";
      @Entity() export class User { @PrimaryColumn() id: string }
      @Entity() export class Loom { @PrimaryColumn() id: string; @Column() userId: string; @ManyToOne(() => User) user: User }
      export const looms = new DataSource({}).getRepository(Loom);`,
    imports: 'import { Loom, looms } from "./models";',
    careless: ["await looms.delete(id);", "await looms.remove(await looms.findOneBy({ id }));"],
    tied: [
      "await looms.remove(await looms.findOneByOrFail({ id, userId: me }));",
      'res.json(await looms.createQueryBuilder("l").where("l.id = :id", { id }).andWhere("l.userId = :me", { me }).getOne());',
    ],
    whole: [
      "await looms.save(looms.create(req.body));",
      "const loom = await looms.findOneBy({ userId: me }); looms.merge(loom, req.body); await looms.save(loom);",
      `const sent = new Loom(); Object.assign(sent, req.body);
      await looms.save(await looms.merge(await looms.findOneBy({ userId: me }), sent));`,
    ],
  },
  {
    layer: "Sequelize",
    models: `import { DataTypes, Sequelize } from "sequelize"; const sequelize = new Sequelize();
      export const User = sequelize.define("User", { name: DataTypes.STRING });
      export const Loom = sequelize.define("Loom", { name: DataTypes.STRING }); Loom.belongsTo(User, { foreignKey: "userId" });`,
    imports: 'import { Loom } from "./models";',
    careless: ["const loom = await Loom.findByPk(id); await loom.destroy();"],
    tied: ["const loom = await Loom.findOne({ where: { id, userId: me } }); await loom.destroy();"],
    whole: ["const loom = await Loom.findOne({ where: { userId: me } }); await loom.update(req.body);"],
  },
])("with $layer", ({ models, imports, careless, tied, whole }) => {
  const app = project({ "package.json": "{}", "models.ts": models });
  const found = (body: string) => {
    const code = `import express from "express"; ${imports}
      express().post("/:id", async (req, res) => { if (!req.user) ${NO} const [id, me] = [req.params.id, req.user.id]; ${body} });`;
    const all = lint(code, { root: app, config: plugin.configs.strict });
    return all
      .filter(({ ruleId }) => ruleId !== "lictor/no-direct-model-access")
      .map(({ messageId }) => messageId);
  };

  test.each(careless)("%s is untied", (body) => expect(found(body)).toEqual(["untied"]));
  test.each(tied)("%s is tied", (body) => expect(found(body)).toEqual([]));
  test.each(whole)("%s assigns the whole body", (body) => expect(found(body)).toEqual(["whole"]));
});
