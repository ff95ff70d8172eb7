// Writes an application whose files import each other, as real ones do. Half of them hold handlers.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const SETTINGS = { guards: ["requireUser", "auth", "UserGuard", "protectedProcedure"] };

const repeat = (times, write) => Array.from({ length: times }, (_, index) => write(index)).join("\n");
/** One handler in eight has no guard. */
const unlessCareless = (index, text) => (index % 8 === 7 ? "" : text);

const work = (name, index) => `
    const page = Number(input.page ?? 1);
    if (!Number.isInteger(page) || page < 1) throw new Error("page must be a positive integer");
    const rows = await ${index % 4 === 3 ? `db.${name}.findMany({ where: { page } })` : `find${index % 4}(page, { limit: 20 })`};
    const items = rows.filter((row) => !row.hidden).map((row) => ({ id: row.id, title: row.title.trim() }));`;

const imports = (name, up = "..") => `import { db } from "${up}/../db.js";
import { find0, find1, find2 } from "${up}/${name}/service.js";`;

export const expressRoutes = (name, size) => `import { Router } from "express";
import { requireUser } from "../../auth.js";
import * as controller from "./controller.js";
${imports(name)}
export const router = Router();
${repeat(
  size,
  (index) => `router.get("/${name}/${index}", ${unlessCareless(index, "requireUser, ")}async (req, res) => {
    const input = req.query;${work(name, index)}
    res.json({ items, page });
});
router.post("/${name}/${index}", ${unlessCareless(index, "requireUser, ")}controller.action${index % 8});`,
)}`;

const controller = (name) => `import type { Request, Response } from "express";
${imports(name)}
${repeat(
  8,
  (index) => `export async function action${index}(req: Request, res: Response) {
    const input = req.body;${work(name, index)}
    res.status(201).json({ items });
}`,
)}`;

const nestController = (name) => `import { Controller, Get, Query, UseGuards } from "@nestjs/common";
import { UserGuard } from "../../auth.js";
${imports(name)}
@Controller("${name}")
export class ThingController {
${repeat(
  8,
  (index) => `  @Get("${index}") ${unlessCareless(index, "@UseGuards(UserGuard)")}
  async list${index}(@Query() input: { page?: string }) {${work(name, index)}
    return { items, page };
  }`,
)}
}`;

const trpcRouter = (name) => `import { z } from "zod";
import { protectedProcedure, publicProcedure, router } from "../../auth.js";
${imports(name)}
export const things = router({
${repeat(
  8,
  (
    index,
  ) => `  list${index}: ${unlessCareless(index, "protectedProcedure") || "publicProcedure"}.input(z.object({ page: z.number() })).query(async ({ input }) => {${work(name, index)}
    return { items, page };
  }),`,
)}
});`;

const nextRoute = (name) => `import { auth } from "../../auth.js";
${imports(name)}
${["GET", "POST", "PUT", "DELETE"]
  .map(
    (method, index) => `export async function ${method}(request: Request) {
    const input = await request.json();
    const session = await auth();
    if (!session?.user) return new Response("Sign in", { status: 401 });${work(name, index)}
    return Response.json({ items, page });
}`,
  )
  .join("\n")}`;

const service = (name) => `import { db } from "../../db.js";
${repeat(
  8,
  (index) => `export async function find${index}(page: number, options: { limit: number }) {
  const where = { archived: false, rank: { gt: ${index} } };
  const rows = await db.${name}.findMany({ where, take: options.limit, skip: (page - 1) * options.limit });
  return rows.map((row) => ({ ...row, label: \`\${row.id}: \${row.title}\` }));
}`,
)}`;

const helpers = () =>
  repeat(
    8,
    (index) => `export function group${index}(rows: { id: number; kind: string }[]) {
  const groups = new Map<string, number[]>();
  for (const { id, kind } of rows) groups.set(kind, [...(groups.get(kind) ?? []), id]);
  return [...groups].filter(([kind]) => !["draft", "spam"].includes(kind)).sort();
}`,
  );

const schemas = () => `import { z } from "zod";
${repeat(
  8,
  (
    index,
  ) => `export const schema${index} = z.object({ id: z.number().int(), title: z.string().min(1).max(80) });
export interface Row${index} { id: number; title: string; tags?: string[] }`,
)}`;

const view = () => `import { useState } from "react";
${repeat(
  4,
  (index) => `export function List${index}({ rows }: { rows: { id: number; title: string }[] }) {
  const [open, setOpen] = useState(false);
  return <ul onClick={() => setOpen(!open)}>{rows.map((row) => <li key={row.id}>{row.title}</li>)}</ul>;
}`,
)}`;

const client = (name) => `import axios from "axios";
${repeat(
  8,
  (index) => `export async function load${index}(page: number) {
  const response = await axios.get("/${name}/${index}", { params: { page } });
  return response.data.items as { id: number }[];
}`,
)}`;

const FEATURE = {
  "routes.ts": (name) => expressRoutes(name, 8),
  "controller.ts": controller,
  "nest.controller.ts": nestController,
  "trpc.ts": trpcRouter,
  "route.ts": nextRoute,
  "service.ts": service,
  "helpers.ts": helpers,
  "schemas.ts": schemas,
  "view.tsx": view,
  "client.ts": client,
};

/** Every route's whole name and chain depend on this file, which grows with the application. */
const server = (features) => `import express from "express";
import { NestFactory } from "@nestjs/core";
import { router } from "./auth.js";
${repeat(
  features,
  (index) => `import { router as routes${index} } from "./features/thing${index}/routes.js";
import { things as things${index} } from "./features/thing${index}/trpc.js";`,
)}
const app = express();
app.use(express.json());
${repeat(features, (index) => `app.use("/part${index}", routes${index});`)}
export const root = router({
${repeat(features, (index) => `  things${index},`)}
});
const nest = await NestFactory.create(class {});
nest.setGlobalPrefix("api");`;

function write(root, name, text) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), `${text}\n`);
}

/** Writes `files` files, ten to a feature, beside the two that they share and the one that serves them all. */
export function generate(root, files) {
  // With a manifest, an unchecked route makes the rule search the package for its mounts.
  write(root, "package.json", "{}");
  write(
    root,
    "db.ts",
    'import { PrismaClient } from "@prisma/client";\nexport const db = new PrismaClient();',
  );
  write(
    root,
    "auth.ts",
    'export { requireUser, auth, UserGuard, protectedProcedure, publicProcedure, router } from "auth-kit";',
  );
  write(root, "server.ts", server(files / 10));
  for (let feature = 0; feature < files / 10; feature++) {
    const name = `thing${feature}`;
    for (const [file, text] of Object.entries(FEATURE)) write(root, `features/${name}/${file}`, text(name));
  }
}
