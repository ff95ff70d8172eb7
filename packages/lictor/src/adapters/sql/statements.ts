// Writing and compiling a statement costs more than all else that Lictor does for a request, and an application sends
// the same few again and again. So each is compiled once for its shape, and from then on only gets its values.
import { isEqual } from "../../base/objects.js";
import type { Table } from "../../filter/table.js";
import { numbering, Shape, Slot } from "./shape.js";

export interface Compiled {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

/** Makes a statement from one request's `parameters`. `written` makes it the long way. */
export type Template<Connection, Statement> = (
  connection: Connection,
  parameters: unknown[],
  written: () => Statement,
) => Statement;

/** How one ORM's statements are kept. */
export interface Compiler<Connection, Statement> {
  /** All that its SQL depends on besides the request. Nothing if that cannot be known. */
  settingsOf(connection: Connection): readonly object[] | undefined;
  compile(statement: Statement): Compiled;
  /** `blank` was written with slots, and `sql` is its text. */
  templateOf(blank: Statement, sql: string): Template<Connection, Statement>;
}

/** Writes one kind of statement. Its SQL must follow from these three alone, and the request be what `Shape` can read. */
export type Writing<Connection, Request, Statement> = (
  connection: Connection,
  table: Table,
  request: Request,
) => Statement;

/** Gives a function that makes the same statements as `write`, in less time. */
export type Reusing<Connection, Statement> = <Request extends object>(
  write: Writing<Connection, Request, Statement>,
) => Writing<Connection, Request, Statement>;

interface Kept<Connection, Statement> {
  readonly slots: readonly Slot[];
  readonly template: Template<Connection, Statement>;
}

/** For each set of models. The oldest makes room for a new one. */
const MAX_SHAPES = 1000;

export function reusing<Connection, Statement>(
  compiler: Compiler<Connection, Statement>,
): Reusing<Connection, Statement> {
  const numberOf = numbering();
  const known = new Map<string, Kept<Connection, Statement> | "seen" | "unfit">();

  function fill(
    { slots, template }: Kept<Connection, Statement>,
    connection: Connection,
    { values }: Shape,
    written: () => Statement,
  ): Statement {
    const parameters = slots.map((slot) => slot.fill(values));
    return template(connection, parameters, written);
  }

  /** A template is kept only if it has no value of its own, and gives this request the very statement that is `written`. */
  function keep(
    connection: Connection,
    shape: Shape,
    writeBlank: () => Statement,
    written: () => Statement,
  ): Kept<Connection, Statement> | "unfit" {
    try {
      const blank = writeBlank();
      const { sql, parameters: slots } = compiler.compile(blank);
      if (!slots.every((slot) => slot instanceof Slot)) return "unfit";
      const kept = { slots, template: compiler.templateOf(blank, sql) };
      const filled = compiler.compile(fill(kept, connection, shape, written));
      const expected = compiler.compile(written());
      return filled.sql === expected.sql && isEqual(filled.parameters, expected.parameters) ? kept : "unfit";
    } catch {
      // If the request itself is at fault, writing it the long way says so.
      return "unfit";
    }
  }

  return (write) => (connection, table, request) => {
    const written = (): Statement => write(connection, table, request);
    const settings = compiler.settingsOf(connection);
    const shape = settings && new Shape([write, table, ...settings], request, numberOf);
    if (shape?.text === undefined) return written();

    const key = shape.text;
    let kept = known.get(key);
    if (kept === undefined) {
      // Many shapes come only once, as those of a user's search do.
      if (known.size >= MAX_SHAPES) known.delete(known.keys().next().value as string);
      known.set(key, "seen");
    } else if (kept === "seen") {
      kept = keep(
        connection,
        shape,
        () => write(connection, table, shape.blank() as typeof request),
        written,
      );
      known.set(key, kept);
    }
    return typeof kept === "object" ? fill(kept, connection, shape, written) : written();
  };
}
