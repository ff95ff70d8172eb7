import type { Row } from "../../base/objects.js";
import type { Aggregation, Tally } from "../../scope/adapter.js";
import type { Delegate } from "./client.js";

export async function aggregate(
  model: Delegate,
  where: Row,
  { by, total, sorted }: Aggregation,
): Promise<Tally[]> {
  if (total) {
    const { [`_${total.of}`]: totals } = await model.aggregate({
      where,
      [`_${total.of}`]: { [total.column]: true },
    });
    return [{ group: {}, count: 0, total: (totals as Row)[total.column] }];
  }
  const order = sorted && { orderBy: by.map((name) => ({ [name]: sorted })) };
  const groups = await model.groupBy({ where, by, _count: true, ...order });
  return groups.map(({ _count, ...group }) => ({ group, count: Number(_count) }));
}
