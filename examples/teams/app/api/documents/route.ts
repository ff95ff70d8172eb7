import { guard } from "@/lib/guard";

export const GET = guard("documents", async ({ scope }) => Response.json(await scope.orderBy("id").all()));
