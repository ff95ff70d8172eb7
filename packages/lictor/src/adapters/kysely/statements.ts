import { CamelCasePlugin, type CompiledQuery, type Kysely, WithSchemaPlugin } from "kysely";
import type { Row } from "../../base/objects.js";
import { type Compiler, type Reusing } from "../sql/statements.js";
import type { AnyTables } from "./writer.js";

export type Statements = Reusing<Kysely<AnyTables>, CompiledQuery<Row>>;

/** Whether its plugins only change names, and always in the same way. Any other has to see each statement. */
export function onlyRenames(db: Kysely<AnyTables>): boolean {
  return db
    .getExecutor()
    .plugins.every(({ constructor }) => constructor === CamelCasePlugin || constructor === WithSchemaPlugin);
}

export const compiler: Compiler<Kysely<AnyTables>, CompiledQuery<Row>> = {
  settingsOf(db) {
    // The adapter stands for the dialect's compiler, which is private. A transaction has those of its instance.
    const { adapter, plugins } = db.getExecutor();
    return onlyRenames(db) ? [adapter, ...plugins] : undefined;
  },
  compile: (statement) => statement,
  templateOf:
    ({ queryId }, sql) =>
    (_db, parameters, written) => ({
      sql,
      parameters,
      queryId,
      // For the few loggers and drivers that look at a statement's tree.
      get query() {
        return written().query;
      },
    }),
};
