/**
 * Stands where a type would be if the code were right, so that the compiler's error quotes `Message`.
 * No value has this type.
 */
export interface Mistake<Message extends string> {
  readonly mistake: Message;
}

/** `unknown` when there is no message, which vanishes from an intersection; otherwise a type nothing satisfies. */
export type Refuse<Message extends string> = [Message] extends [never]
  ? unknown
  : string extends Message
    ? unknown // An error elsewhere has made it `any`, and a second report would only bury that one.
    : Mistake<Message>;

/** Whether `strictNullChecks` is off. Then every type admits `null` and `undefined`, so none can be blamed for it. */
export type IsLoose = undefined extends 0 ? true : false;

/** Whether each type is assignable to the other. */
export type IsSame<Left, Right> = [Left, Right] extends [Right, Left] ? true : false;

/** An object type with no known members. Written this way it prints as `{}`, so declarations need no name for it. */
export type Empty = NonNullable<unknown>;
