import type { Mistake } from "../../base/mistake.js";
import type { KeyNeeded, Listed, ModelOptions, OnlyOptions, Spelt } from "../options.js";

/** Any client that Prisma generated, or a transaction of one. */
export interface PrismaConnection {
  $executeRawUnsafe: unknown;
}

/** The ORM's own types: what `whereRaw` takes, what `condition()` returns and what `using` takes. */
export interface PrismaTypes<Where> {
  raw: Where;
  condition: Where;
  transaction: PrismaConnection;
}

/** The client's property for a model: the `table` option, or else the model's own name. */
type TableName<Given, Name> = Listed<Given, "table", Uncapitalize<Name & string>>;

type DelegateOf<Client, Given, Name extends keyof Given> = Client[TableName<Given[Name], Name> &
  keyof Client];

/** Prisma keeps a model's types under a symbol, for extensions to read. */
type TypesOf<Delegate> = Delegate[symbol & keyof Delegate] extends { types: infer Types } ? Types : never;

type At<Type, Key> = Type[Key & keyof Type];

type PayloadOf<Delegate> = At<TypesOf<Delegate>, "payload">;

type ColumnsOf<Delegate> = keyof At<Delegate, "fields"> & string;

/** What a plain read returns, so without the fields that the client omits; and without those it computes. */
type RowOf<Delegate> = Delegate extends {
  findFirstOrThrow(args: { where: never }): PromiseLike<infer Loaded>;
}
  ? { [Name in keyof Loaded & ColumnsOf<Delegate>]: Loaded[Name] } & {}
  : never;

type WhereOf<Delegate> = NonNullable<
  At<At<At<At<TypesOf<Delegate>, "operations">, "findMany">, "args">, "where">
>;

type InsertOf<Delegate> = Exclude<
  At<At<At<At<TypesOf<Delegate>, "operations">, "createMany">, "args">, "data">,
  readonly unknown[]
>;

type TargetOf<Related> = Related extends readonly (infer Item)[]
  ? TargetOf<Item>
  : Related extends { name: infer Name extends string }
    ? Uncapitalize<Name>
    : never;

/** Keeps the relations that lead to one of the models. */
type RelationsOf<Objects, ModelNames> = {
  [Name in keyof Objects as TargetOf<Objects[Name]> extends keyof ModelNames ? Name : never]: {
    model: At<ModelNames, TargetOf<Objects[Name]>>;
    many: Objects[Name] extends readonly unknown[] ? true : false;
  };
};

/** A `TableType` per model. The look-up is a parameter so that it is worked out once, not once per model. */
export type PrismaSchema<
  Client,
  Given,
  ModelNames = { [Name in keyof Given as TableName<Given[Name], Name>]: Name },
> = {
  -readonly [Name in keyof Given]: {
    row: RowOf<DelegateOf<Client, Given, Name>>;
    accepts: InsertOf<DelegateOf<Client, Given, Name>>;
    key: Listed<Given[Name], "key", "id">;
    relations: Spelt<RelationsOf<At<PayloadOf<DelegateOf<Client, Given, Name>>, "objects">, ModelNames>>;
    decidedByDatabase: Listed<Given[Name], "decidedByDatabase">;
    orm: PrismaTypes<WhereOf<DelegateOf<Client, Given, Name>>>;
  };
} & {};

type Options<Given, Column> = { readonly table?: string } & Omit<ModelOptions<Column>, "relations"> &
  KeyNeeded<"id" & Column, Column> &
  OnlyOptions<Given, "table" | "key" | "decidedByDatabase" | "readOnly">;

/** What the second argument of `defineModels` must look like, given what it is. */
export type PrismaDefinitions<Client, Given> = {
  readonly [Name in keyof Given]: TableName<Given[Name], Name> extends keyof Client
    ? Options<Given[Name], ColumnsOf<DelegateOf<Client, Given, Name>>>
    : { readonly table: Mistake<`The Prisma client has no model named ${TableName<Given[Name], Name>}`> };
};
