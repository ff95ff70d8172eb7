import {
  enumTyping,
  type ForeignKey,
  type FoundColumn,
  type FoundTable,
  type Query,
  type Typing,
  typing,
} from "./catalog.js";

const namesOf = (table: string, numbers: string): string => `(
  select json_agg(a.attname order by listed.position)
  from unnest(${numbers}) with ordinality listed(number, position)
  join pg_attribute a on a.attrelid = ${table} and a.attnum = listed.number)`;

/** Each row is JSON as text, which every driver loads alike. Partitions and extensions' tables are left out. */
const TABLES = `
  select json_build_object(
    'schema', nullif(n.nspname, current_schema()), 'name', c.relname, 'isView', c.relkind in ('v', 'm'),
    'columns', (
      select json_agg(json_build_object(
        'name', a.attname, 'type', a.atttypid, 'modifier', a.atttypmod, 'dimensions', a.attndims,
        'nullable', not a.attnotnull, 'inexact', not coalesce(o.collisdeterministic, true),
        'filled', case when a.attidentity = 'a' or a.attgenerated <> '' then 'always'
          when a.atthasdef or a.attidentity = 'd' or t.typdefault is not null then 'byDefault' else 'never' end
      ) order by a.attnum)
      from pg_attribute a join pg_type t on t.oid = a.atttypid left join pg_collation o on o.oid = a.attcollation
      where a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped),
    'uniques', (
      select json_agg(${namesOf("c.oid", "(i.indkey::int2[])[0:i.indnkeyatts - 1]")}
        order by i.indisprimary desc, i.indnkeyatts, i.indexrelid::regclass::text)
      from pg_index i
      where i.indrelid = c.oid and i.indisunique and i.indisvalid and i.indpred is null and i.indexprs is null),
    'foreignKeys', (
      select json_agg(json_build_object(
        'columns', ${namesOf("c.oid", "k.conkey")}, 'targetColumns', ${namesOf("k.confrelid", "k.confkey")},
        'target', t.relname, 'targetSchema', nullif(s.nspname, current_schema())
      ) order by k.conkey, k.conname)
      from pg_constraint k join pg_class t on t.oid = k.confrelid join pg_namespace s on s.oid = t.relnamespace
      where k.conrelid = c.oid and k.contype = 'f')
  )::text as found, n.nspname as schema
  from pg_class c join pg_namespace n on n.oid = c.relnamespace
  where c.relkind in ('r', 'p', 'f', 'v', 'm') and not c.relispartition
    and n.nspname !~ '^pg_' and n.nspname <> 'information_schema' and has_schema_privilege(n.oid, 'usage')
    and not exists (
      select from pg_depend d where d.classid = 'pg_class'::regclass and d.objid = c.oid and d.deptype = 'e')
  order by n.nspname <> current_schema(), n.nspname, c.relname`;

const TYPES = `
  select json_build_object(
    'id', t.oid, 'name', t.typname, 'base', nullif(t.typbasetype, 0), 'modifier', t.typtypmod,
    'item', case when t.typcategory = 'A' then nullif(t.typelem, 0) end, 'isOwn', t.typtype <> 'b',
    'values', (select json_agg(e.enumlabel order by e.enumsortorder) from pg_enum e where e.enumtypid = t.oid)
  )::text as found
  from pg_type t`;

interface Type {
  readonly id: string;
  readonly name: string;
  /** What a domain is made from. */
  readonly base: string | null;
  readonly modifier: number;
  readonly item: string | null;
  /** An enum, range or row type, whose name says nothing of how it compares. */
  readonly isOwn: boolean;
  readonly values: string[] | null;
}

type Column = Omit<FoundColumn, keyof Typing> & { type: string; modifier: number; dimensions: number };

interface Table {
  readonly schema: string | null;
  readonly name: string;
  readonly isView: boolean;
  readonly columns: Column[] | null;
  readonly uniques: string[][] | null;
  readonly foreignKeys: (Omit<ForeignKey, "targetSchema"> & { targetSchema: string | null })[] | null;
}

const SIMPLE = new Map<string, Typing>([
  ["bool", typing({ type: "boolean" }, "boolean")],
  ["int2", typing({ type: "integer", bits: 16 }, "number")],
  ["int4", typing({ type: "integer" }, "number")],
  ["int8", typing({ type: "bigint" }, "string")],
  ["oid", typing({ type: "custom" }, "number")],
  ["float4", typing({ type: "float" }, "number")],
  ["float8", typing({ type: "double" }, "number")],
  ["numeric", typing({ type: "decimal" }, "string")],
  ["text", typing({ type: "text" }, "string")],
  ["citext", typing({ type: "text" }, "string")],
  ["uuid", typing({ type: "uuid" }, "string")],
  ["bytea", typing({ type: "bytes" }, "Uint8Array")],
  ["json", typing({ type: "json" }, "unknown")],
  ["jsonb", typing({ type: "json" }, "unknown")],
  ["date", typing({ type: "date" }, "Date")],
  ["time", typing({ type: "timeString" }, "string")],
  // The drivers differ on what these load as.
  ...["interval", "point", "circle"].map((name) => [name, typing({ type: "custom" }, "unknown")] as const),
]);

function typingOf(
  types: ReadonlyMap<string, Type>,
  id: string,
  modifier: number,
  dimensions: number,
): Typing {
  const type = types.get(id) as Type;
  if (type.base) {
    const base = typingOf(types, type.base, type.modifier, 1);
    // PostgreSQL has no operators for a domain over an enum, so it is compared as text.
    return base.declared.type === "enum" ? typing({ type: "text" }, base.loaded) : base;
  }
  if (type.item) {
    const item =
      dimensions > 1
        ? typingOf(types, id, modifier, dimensions - 1)
        : typingOf(types, type.item, modifier, 1);
    // Alone a numeric loads as text. In an array pg makes a number of it, and postgres.js does not.
    const loaded = item.declared.type === "decimal" ? "string | number" : item.loaded;
    return typing(
      { type: "array", of: item.declared },
      loaded.includes(" | ") ? `(${loaded})[]` : `${loaded}[]`,
    );
  }
  if (type.values) return enumTyping(type.values);
  const name = type.isOwn ? "" : type.name;
  if (name === "varchar" || name === "bpchar") {
    return typing(
      { type: name === "bpchar" ? "char" : "text", ...(modifier > 0 && { length: modifier - 4 }) },
      "string",
    );
  }
  if (name === "timestamp" || name === "timestamptz") {
    return typing({ type: "timestamp", ...(modifier >= 0 && modifier < 6 && { digits: modifier }) }, "Date");
  }
  return SIMPLE.get(name) ?? typing({ type: "custom" }, "string");
}

/** The tables of these schemas, or of all when none is named. */
export async function readPostgres(query: Query, schemas: readonly string[]): Promise<FoundTable[]> {
  const listed = (await query(TYPES)).map(({ found }) => JSON.parse(String(found)) as Type);
  const types = new Map(listed.map((type) => [type.id, type]));
  const rows = (await query(TABLES)).filter(
    ({ schema }) => schemas.length === 0 || schemas.includes(String(schema)),
  );
  return rows.map(({ found }) => {
    const { schema, name, isView, columns, uniques, foreignKeys } = JSON.parse(String(found)) as Table;
    return {
      schema: schema ?? undefined,
      name,
      isView,
      columns: (columns ?? []).map(({ type, modifier, dimensions, ...column }) => ({
        ...column,
        ...typingOf(types, type, modifier, dimensions),
      })),
      uniques: uniques ?? [],
      foreignKeys: (foreignKeys ?? []).map((key) => ({
        ...key,
        targetSchema: key.targetSchema ?? undefined,
      })),
    };
  });
}
