import type { SQL } from "drizzle-orm";
import type { Table } from "../../filter/table.js";
import type { Predicate } from "../../scope/predicate.js";
import type { Dialect } from "../dialect.js";
import type { Driver } from "../driver.js";
import { reusing } from "../sql/statements.js";
import { BATCH_PARAMETERS, toSql } from "../sql/to-sql.js";
import { type Database, endAfterWrites, intercept, isDatabase, singleConnection } from "./database.js";
import { createReads } from "./reads.js";
import { compiler } from "./statements.js";
import { transact } from "./transact.js";
import { createWriter, type SourceOf } from "./writer.js";
import { createWrites } from "./writes.js";

export function createDriver(dialect: Dialect, sourceOf: SourceOf, client: Database): Driver<Database> {
  const writer = createWriter(dialect, sourceOf, (names) => client.dialect?.sqlToQuery(names).sql);
  const condition = (table: Table, where: Predicate): SQL => toSql(writer, table, where).getSQL();
  const statements = reusing(compiler);
  const reads = createReads(writer, sourceOf, statements);
  endAfterWrites(client);

  return {
    maxParameters: BATCH_PARAMETERS,
    dialect,
    extendedFilters: true,
    writesSql: true,
    isConnection: isDatabase,
    singleConnection: (db) => singleConnection(db, dialect),
    transaction: (db, work) => transact(db, dialect, work),
    // Drizzle ignores the level for a savepoint.
    freshTransaction:
      dialect === "mysql"
        ? (db, work) => transact(db, dialect, work, { isolationLevel: "read committed" })
        : undefined,
    intercept,
    condition,
    ...reads,
    ...createWrites(writer, sourceOf, statements, reads.count),
  };
}
