/** The ways in which an application describes its models. */
export type SchemaKind =
  "prisma" | "drizzle" | "typeorm" | "sequelize" | "mongoose" | "mongodb" | "kysely" | "sql";
