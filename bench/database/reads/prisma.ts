import { PrismaPg } from "@prisma/adapter-pg";
import { defineModels } from "lictor/prisma";
import type { Pool } from "pg";
import { type Prisma, PrismaClient } from "../generated/reads/client.ts";
import { type Account, BUSY, MIDDLE, type Reads } from "./data.ts";
import { throughScopes } from "./scopes.ts";

export async function onPrisma(pool: Pool): Promise<[lictor: Reads, byHand: Reads]> {
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
  const { doc, remark, folder } = prisma;
  const select = { id: true, title: true } as const;
  const orderBy: Prisma.DocOrderByWithRelationInput[] = [{ createdAt: "desc" }, { id: "desc" }];
  const titles = (where: Prisma.DocWhereInput) => doc.findMany({ where, select, orderBy: { id: "asc" } });

  const byHand: Reads = {
    select: ({ teamId }) => doc.findMany({ where: { teamId }, select, orderBy, take: 50 }),
    ignoreCase: ({ teamId }) => titles({ teamId, title: { contains: "AB", mode: "insensitive" } }),
    has: ({ teamId }) => titles({ teamId, tags: { has: "tag 7" } }),
    path: ({ teamId }) => titles({ teamId, meta: { path: ["size", "pages"], equals: 7 } }),
    // `_count` would count the remarks of every doc in the table.
    async withCount({ teamId }) {
      const rows = await doc.findMany({ where: { teamId }, select, orderBy, take: 50 });
      const where = { docId: { in: rows.map(({ id }) => id) } };
      const groups = await remark.groupBy({ by: ["docId"], where, _count: true });
      const counts = new Map(groups.map(({ docId, _count }) => [docId, _count]));
      return rows.map((row) => ({ ...row, remarksCount: counts.get(row.id) ?? 0 }));
    },
    sum: async ({ teamId }) => (await doc.aggregate({ where: { teamId }, _sum: { views: true } }))._sum.views,
    max: async ({ teamId }) => (await doc.aggregate({ where: { teamId }, _max: { views: true } }))._max.views,
    async countBy({ teamId }) {
      const groups = await doc.groupBy({
        by: ["state"],
        where: { teamId },
        _count: true,
        orderBy: { state: "asc" },
      });
      return groups.map(({ state, _count }) => ({ value: state, count: _count }));
    },
    async page({ teamId }: Account) {
      const id = MIDDLE + teamId;
      const time = new Date(Date.UTC(2020, 0, 1, 0, id));
      const where = {
        teamId,
        createdAt: { lte: time },
        OR: [{ createdAt: { lt: time } }, { id: { lt: id } }],
      };
      return (await doc.findMany({ where, orderBy, take: 51 })).slice(0, 50);
    },
    // `include` with `take` would load all 200,000.
    async "latest 3 of 10,000"() {
      const rows = await doc.findMany({ where: { teamId: 1, id: { in: BUSY } }, orderBy: { id: "asc" } });
      const latest = (docId: number) =>
        remark.findMany({ where: { docId }, orderBy: { id: "desc" }, take: 3 });
      return Promise.all(rows.map(async (row) => ({ ...row, remarks: await latest(row.id) })));
    },
    "mine or shared": ({ id }) => titles({ OR: [{ ownerId: id }, { shares: { some: { userId: id } } }] }),
    async someAncestor({ id }) {
      const found = [];
      let level = await folder.findMany({ where: { sharedWith: id } });
      while (level.length > 0) {
        level = await folder.findMany({ where: { parentId: { in: level.map((row) => row.id) } } });
        found.push(...level);
      }
      return found.sort((one, other) => one.id - other.id);
    },
  };
  return [await throughScopes(defineModels(prisma, { Folder: {}, Doc: {}, Remark: {}, Share: {} })), byHand];
}
