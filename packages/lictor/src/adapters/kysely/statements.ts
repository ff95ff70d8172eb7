import { CamelCasePlugin, type CompiledQuery, type Kysely, QueryCreator, WithSchemaPlugin } from "kysely";
import type { Row } from "../../base/objects.js";
import { type Compiler, type Reusing } from "../sql/statements.js";
import type { AnyTables } from "./writer.js";

/** What Kysely's builders have in common. A write that returns nothing gives one row, with its count. */
export interface Query {
  compile(): CompiledQuery<Row>;
  execute(): Promise<Row[]>;
}

export type Statements = Reusing<Kysely<AnyTables>, Query>;

/** Whether its plugins only change names, and always in the same way. Any other has to see each statement. */
function onlyRenames(db: Kysely<AnyTables>): boolean {
  return db
    .getExecutor()
    .plugins.every(({ constructor }) => constructor === CamelCasePlugin || constructor === WithSchemaPlugin);
}

const METHODS = ["selectFrom", "insertInto", "updateTable", "deleteFrom"] as const;

/** Whether the application's code may change a query, or start it in another schema or database: a wrapper or a plugin. */
export function isAltered(db: Kysely<AnyTables>): boolean {
  return METHODS.some((name) => db[name] !== QueryCreator.prototype[name]) || !onlyRenames(db);
}

export const compiler: Compiler<Kysely<AnyTables>, Query> = {
  settingsOf(db) {
    if (isAltered(db)) return undefined;
    // The adapter stands for the dialect's compiler, which is private. A transaction has those of its instance.
    const { adapter, plugins } = db.getExecutor();
    return [adapter, ...plugins];
  },
  compile: (query) => query.compile(),
  templateOf(blank, sql) {
    const { query: tree, queryId } = blank.compile();
    const givesRows =
      tree.kind === "SelectQueryNode" || ("returning" in tree && tree.returning !== undefined);
    return (db, parameters, written) => {
      const compiled: CompiledQuery<Row> = {
        sql,
        parameters,
        queryId,
        // For the few loggers and drivers that look at a statement's tree.
        get query() {
          return written().compile().query;
        },
      };
      return {
        compile: () => compiled,
        async execute() {
          const result = await db.executeQuery(compiled);
          // The second is what a dialect for Kysely 0.27 may call it.
          const count = result.numAffectedRows ?? (result as unknown as Row).numUpdatedOrDeletedRows;
          return givesRows ? result.rows : [{ numUpdatedRows: count ?? 0 }];
        },
      };
    };
  },
};
