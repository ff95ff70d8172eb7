// Needs the client from `node test/support/prisma-generate.js`.
import type { RecordOf } from "lictor";
import { defineModels } from "lictor/prisma";
import { expectType, type TypeEqual } from "ts-expect";
import { type Prisma, PrismaClient } from "../support/generated/blog/client/client.js";

declare const adapter: never;
const prisma = new PrismaClient({ adapter, omit: { author: { secret: true } } });

const { Writer, Post, Seat } = defineModels(prisma, {
  Writer: { table: "author", decidedByDatabase: ["email"] },
  Post: {},
  Seat: { key: ["authorId", "role"] },
});

expectType<
  TypeEqual<RecordOf<typeof Seat>, { authorId: number; role: "reader" | "editor"; note: string | null }>
>(true);
expectType<TypeEqual<keyof RecordOf<typeof Writer>, "id" | "email" | "motto" | "scores">>(true);
expectType<string | undefined>((await Post.include("author").find("a")).author?.email);
expectType<Date | undefined>((await Writer.include("posts").find(1)).posts[0]?.createdAt);
await prisma.post.findMany({
  where: Post.where({ likers: { some: { seats: { none: { role: "editor" } } } } }).condition(),
});
await prisma.$transaction((transaction) => Seat.using(transaction).find({ authorId: 1, role: "reader" }));
Post.whereRaw({ title: { endsWith: "!" } });
defineModels(prisma.$extends({}), { Post: {} }).Post.where({ title: "a" });
// @ts-expect-error -- not a where of Post
Post.whereRaw({ email: "a" });
// @ts-expect-error -- Profile is not among the models
Writer.include("profile");

// @ts-expect-error -- no such model
defineModels(prisma, { Comment: {} });
// @ts-expect-error -- it has no id, so it needs a key
defineModels(prisma, { Seat: {} });
// @ts-expect-error -- no such column
defineModels(prisma, { Post: { decidedByDatabase: ["name"] } });

// Writes take what Prisma's inserts do.
declare const newAuthor: Prisma.AuthorCreateManyInput;
await Writer.create(newAuthor);
expectType<Date>((await Post.create({ createdAt: "2030-01-01T00:00:00Z" })).createdAt);
// @ts-expect-error -- not a time
await Post.update("a", { createdAt: 1 });
