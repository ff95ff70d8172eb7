import type { Issue } from "../base/errors.js";
import type {
  ColumnName,
  IsMany,
  ModelType,
  RelatedType,
  RelationName,
  RowType,
} from "../filter/model-type.js";
import type { FieldAction } from "../scope/authority.js";
import type { Visible, WriteData } from "../scope/row-type.js";
import type { Write } from "../scope/state.js";

/** How a hidden field reads: as `undefined`, or by throwing `PowerlessError`. */
export type Mode = "implicit" | "explicit";

export interface RestrictOptions<Chosen extends Mode = Mode> {
  /** "implicit" unless given. */
  readonly mode?: Chosen;
  /** Whether the row has yet to be created. Unless this says otherwise, it has if it lacks its key. */
  readonly isNew?: boolean;
}

type Related<Type extends ModelType, Hidden extends string, Chosen extends Mode, Name extends string> =
  IsMany<Type, Name> extends true
    ? Restricted<RelatedType<Type, Name>, Hidden, Chosen>[]
    : Restricted<RelatedType<Type, Name>, Hidden, Chosen> | null;

/** The columns that can hold this kind of value. */
type Holding<Type extends ModelType, Value> = {
  [Name in ColumnName<Type>]: NonNullable<RowType<Type>[Name]> extends Value ? Name : never;
}[ColumnName<Type>];

/**
 * A row under a power, as `power.$restrict` returns it: its fields, the relations that it came with, and the methods.
 * In implicit mode the fields that a policy may hide are optional.
 *
 * @example
 * const record = power.$restrict(Note, note);
 * record.title = "New";
 * await record.$save();
 */
export type Restricted<
  Type extends ModelType,
  Hidden extends string = never,
  Chosen extends Mode = "implicit",
> = ([Chosen] extends ["explicit"] ? RowType<Type> : Visible<Type, Hidden>) & {
  readonly [Name in RelationName<Type>]?: Related<Type, Hidden, Chosen, Name>;
} & RecordMethods<Type, Hidden, Chosen>;

/**
 * The methods of a restricted record. A question that only the database can decide throws `UndecidableError` until
 * `$preload` has asked it.
 *
 * @example
 * const record = await power.$restrict(Comment, comment).$preload();
 * record.$viewable();
 */
export interface RecordMethods<Type extends ModelType, Hidden extends string, Chosen extends Mode> {
  readonly $mode: Chosen;
  /** The same record, reading a hidden field as `undefined`. */
  $implicit(): Restricted<Type, Hidden, "implicit">;
  /** The same record, throwing `PowerlessError` for a hidden field. */
  $explicit(): Restricted<Type, Hidden, "explicit">;
  /** Asks the database what only it can decide, about this record and those restricted with it. */
  $preload(): Promise<this>;

  /** A plain copy of the viewable fields, with unsaved changes. */
  $attributes(): Visible<Type, Hidden>;
  /** Loads a relation through the related model's own power, and restricts its records in turn. */
  $related<Name extends RelationName<Type>>(relation: Name): Promise<Related<Type, Hidden, Chosen, Name>>;

  /** Whether the record is in the model's own power, such as `notes`. If not, only its key is viewable. */
  $viewable(): boolean;
  /** Whether the record is in `creatableNotes`, or its like. */
  $creatable(): boolean;
  /** Whether the stored record is in `updatableNotes`, or its like. */
  $updatable(): boolean;
  /** Whether the stored record is in `destroyableNotes`, or its like. */
  $destroyable(): boolean;
  /** What the user may do with the record as it is: "create" if it is new, and otherwise any of the others. */
  $actions(): ("view" | Write)[];
  /** The fields that the user may view, or choose a value for, on this record. */
  $fields(action: FieldAction): ColumnName<Type>[];
  /** Whether `$fields(action)` has this field. */
  $can(action: FieldAction, field: ColumnName<Type>): boolean;
  /** The keys of a body that the field policy lets the user write to this record. */
  $pick(body: unknown): Partial<RowType<Type>>;

  /** Assigns several fields, or none if one is forbidden. Nothing is written until `$save`. */
  $assign(data: WriteData<Type>): this;
  /** The unsaved changes. `from` is `undefined` for a hidden field. */
  $changes(): {
    [Name in ColumnName<Type>]?: { from: RowType<Type>[Name] | undefined; to: RowType<Type>[Name] };
  };
  /** Whether there are unsaved changes. */
  $changed(): boolean;
  /** Drops the unsaved changes. */
  $revert(): this;

  /** The issues that `$save` would raise, without writing. What is forbidden throws, as it would there. */
  $validate(): Promise<readonly Issue[]>;
  /** Creates a new record, or writes a stored one's changes, through the power. */
  $save(): Promise<this>;
  /** Saves with these changes too. If that fails, the record is as it was. */
  $update(data: WriteData<Type>): Promise<this>;
  /** Deletes the row through the power. */
  $destroy(): Promise<this>;
  /** Loads the row again through the power, dropping unsaved changes. */
  $reload(): Promise<this>;
  /** Adds to a viewable number in the database, by 1 unless given. Other changes stay unsaved. */
  $increment(field: Holding<Type, number | bigint>, by?: number | bigint): Promise<this>;
  /** Flips a viewable boolean in the database. Other changes stay unsaved. */
  $toggle(field: Holding<Type, boolean>): Promise<this>;
  /** Sets a time, `updatedAt` unless given, to now. Other changes stay unsaved. */
  $touch(field?: Holding<Type, Date | string>): Promise<this>;

  /**
   * The stored row with every field, and none of the unsaved changes.
   *
   * @example
   * power.$restrict(Note, note).insecure("the audit log keeps whole rows");
   */
  insecure(reason: string): RowType<Type>;
}
