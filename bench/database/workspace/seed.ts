import { type Column, columnsOf, MODELS, plural } from "./models.ts";

const TYPES = { integer: "integer", text: "text", boolean: "boolean", time: "timestamptz(3)" };

export function countOf(model: string, rows: number): number {
  return Math.round((MODELS[model]?.share ?? 0) * rows);
}

/** The value for row `n`. Rows go round their parents in turn, so a user is in two teams, and admin of the first. */
function valueOf(model: string, { name, type, nullable, target }: Column, rows: number): string {
  const users = countOf("User", rows);
  const teams = countOf("Team", rows);
  const special: Record<string, string> = {
    "Membership.teamId": `1 + (n - 1 + (n - 1) / ${users}) % ${teams}`,
    "Membership.role": `case when n <= ${users} then 'admin' else 'viewer' end`,
    "Share.userId": `1 + (n::bigint * 7919 + n / ${users}) % ${users}`,
    // Every other task has comments, two or three.
    "Comment.taskId": `1 + (n - 1) % ${countOf("Task", rows) / 2}`,
  };
  const plain = {
    integer: "n % 97",
    text: /^(body|description|script)$/.test(name) ? "repeat(md5(n::text), 4)" : `'${name} ' || n`,
    boolean: "n % 7 < 2",
    time: "timestamptz '2020-01-01Z' + n * interval '1 minute'",
  };
  const value =
    special[`${model}.${name}`] ?? (target ? `1 + (n - 1) % ${countOf(target.model, rows)}` : plain[type]);
  return nullable ? `case when n % 11 > 1 then ${value} end` : value;
}

/** Creates and fills the tables. Every foreign key has an index, which also gives the newest rows first. */
export function seedStatements(rows: number): string[] {
  return Object.keys(MODELS).flatMap((model) => {
    const table = `"${plural(model)}"`;
    const columns = columnsOf(model);
    const declared = columns.map(
      ({ name, type, nullable }) => `"${name}" ${TYPES[type]}${nullable ? "" : " not null"}`,
    );
    return [
      `create table ${table} (id serial, ${declared.join(", ")})`,
      `insert into ${table} (${columns.map(({ name }) => `"${name}"`).join(", ")})
        select ${columns.map((column) => valueOf(model, column, rows)).join(", ")} from generate_series(1, ${countOf(model, rows)}) n`,
      `alter table ${table} add primary key (id)`,
      ...columns.flatMap(({ name, target }) =>
        target
          ? [
              `create index on ${table} ("${name}", id)`,
              `alter table ${table} add foreign key ("${name}") references "${plural(target.model)}"`,
            ]
          : [],
      ),
    ];
  });
}
