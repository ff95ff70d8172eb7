import { guard } from "@/lib/guard";

export const { show: GET, update: PATCH } = guard.controller(
  { crud: "documents" },
  {
    show: async ({ scope, params }) => Response.json(await scope.find(params.id)),
    update: async ({ scope, params, request }) =>
      Response.json(await scope.update(params.id, await request.json().catch(() => null))),
  },
);
