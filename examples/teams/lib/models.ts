import { readFile } from "node:fs/promises";
import { PGlite } from "@electric-sql/pglite";
import { defineModels } from "lictor/prisma";
import { PrismaPGlite } from "pglite-prisma-adapter";
import { PrismaClient } from "@/generated/client";

/** PostgreSQL in memory. It starts at the first query, so that `next build` does not start it. */
async function connect() {
  const pglite = new PGlite();
  await pglite.exec(await readFile("prisma/seed.sql", "utf8"));
  return new PrismaPGlite(pglite).connect();
}

function open() {
  const prisma = new PrismaClient({ adapter: { provider: "postgres", adapterName: "pglite", connect } });
  return defineModels(prisma, {
    User: {},
    Team: {},
    Role: {},
    Membership: {},
    Group: {},
    GroupMember: {},
    Folder: {},
    Share: {},
    Document: {},
    Link: {},
    Digest: {},
  });
}

// Next.js loads this file once for pages and once for route handlers. They must share one database.
const cache = globalThis as { models?: ReturnType<typeof open> };

export const { User, Team, Role, Membership, Group, Folder, Share, Document, Link, Digest } =
  (cache.models ??= open());
