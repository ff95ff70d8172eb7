import type { SchemaKind } from "../catalog/schemas.js";

/** A table or collection of the application. Columns are spelt as its schema spells them. */
export interface Model {
  name: string;
  kind: SchemaKind;
  key: readonly string[];
  /** Whether it is the user or a tenant: a model that rows belong to. */
  isOwner: boolean;
  /** Whether its rows are for some callers only. True of an owner too, and never of a shared model. */
  isOwned: boolean;
  /** The ways from a row to its owner, best first, such as `teamId` and `folder.teamId`. An owner's is its key. */
  ownerPaths: readonly string[];
  /** The columns that hold an owner's key, and the relations over them. */
  ownerColumns: readonly string[];
  /** The columns that say what a user may do, such as `role` and `isAdmin`. */
  roleColumns: readonly string[];
  /** The columns whose value cannot be guessed, so that knowing it is a credential. */
  secretColumns: readonly string[];
  /** The schema's spelling of a column or relation: `userId` for `user_id`. */
  column(name: string): string | undefined;
  /** Whether a value of this column picks out rows by identity: a key, a foreign key, or a unique column. */
  identifies(column: string): boolean;
  /** The model that a foreign key points to. The relation over it has the same answer. */
  references(column: string): Model | undefined;
  /** The model at the other end of any relation, in either direction. */
  related(relation: string): Model | undefined;
}
