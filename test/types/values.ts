import { integer, jsonb, pgTable, serial, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import i18next from "i18next";
import {
  assignable,
  defineModels as definePlainModels,
  definePower,
  type Issue,
  type LabelledValue,
} from "lictor";
import { defineModels } from "lictor/drizzle";
import { expectType, type TypeEqual } from "ts-expect";

const artists = pgTable("artists", { id: serial().primaryKey(), name: text().notNull() });
const songs = pgTable("songs", {
  id: serial().primaryKey(),
  artistId: integer(),
  genre: text().notNull(),
  status: text({ enum: ["draft", "live", "gone"] }).notNull(),
  category: text(),
  year: integer(),
  moods: text().array(),
  tags: jsonb(),
});
const models = defineModels(drizzle.mock(), {
  Artist: { table: artists, relations: { songs: { many: "Song", to: "artistId" } } },
  Song: { table: songs, relations: { artist: { one: "Artist", from: "artistId" } } },
});
declare const song: typeof songs.$inferSelect;

export const Song = models.Song.assignable(
  {
    genre: { values: ["pop", "rock"], default: "pop", labels: { pop: "Pop music" } },
    status: { through: "power", default: () => "draft", allowBlank: (record) => record.year === 0 },
    category: { values: (record) => (record.year ? ["old"] : ["new"]), labels: (value) => value.trim() },
    year: { values: { from: 1900, to: 2100 } },
    moods: { values: ["calm", "wild"], multiple: true, default: ["calm"] },
    tags: { values: ["a", "b"], multiple: true, through: (record) => ({ year: record.year }) },
    artist: { values: models.Artist.where({ id: { gt: 0 } }), labels: (artist) => artist.name },
  },
  { translate: i18next.t },
);

// The derived names, and the literals in them.
export const genres = Song.assignableGenres(song);
expectType<TypeEqual<typeof genres, ("pop" | "rock")[]>>(true);
export const statuses = Song.assignableStatuses();
expectType<TypeEqual<typeof statuses, ("draft" | "live" | "gone")[]>>(true);
export const categories = Song.humanizedCategories(song, { translate: i18next.getFixedT("de") });
expectType<TypeEqual<typeof categories, LabelledValue<"old" | "new">[]>>(true);
expectType<TypeEqual<ReturnType<typeof Song.assignableYears>, number[]>>(true);
expectType<TypeEqual<ReturnType<typeof Song.assignableMoods>, ("calm" | "wild")[]>>(true);
expectType<TypeEqual<ReturnType<typeof Song.assignableTags>, ("a" | "b")[]>>(true);
expectType<TypeEqual<ReturnType<typeof Song.humanizedGenre>, string | undefined>>(true);
expectType<TypeEqual<ReturnType<typeof Song.humanizedMood>, string[]>>(true);
expectType<Promise<{ id?: number; name?: string }[]>>(Song.assignableArtists(song));
expectType<Promise<LabelledValue<number>[]>>(Song.humanizedArtists(song));
expectType<Promise<readonly Issue[]>>(Song.validateValues({ genre: "jazz" }, song));
// @ts-expect-error only declared fields have them
Song.assignableIds(song);
// @ts-expect-error only the returned model has them
models.Song.assignableGenres(song);

// They follow the scope, out of a power too, and a further declaration keeps them.
export const Power = definePower(() => ({
  songs: () => Song.where({ year: 2000 }),
  songFields: () => Song.fields().can("view", ["genre"]),
}));
expectType<("pop" | "rock")[]>(Power()["songs!"]().limit(1).assignableGenres(song));
export const Twice = models.Song.assignable({ genre: { values: ["pop"] } }).assignable({
  year: { values: [1, 2] },
});
expectType<"pop"[]>(Twice.assignableGenres());
expectType<(1 | 2)[]>(Twice.assignableYears());

// @ts-expect-error not a column
models.Song.assignable({ genre: { values: ["pop"] }, colour: { values: ["red"] } });
// @ts-expect-error not what the column holds
models.Song.assignable({ year: { values: ["1999"] } });
// @ts-expect-error not in the column's enum
models.Song.assignable({ status: { values: ["draft", "lost"] } });
// @ts-expect-error the default is not listed
models.Song.assignable({ genre: { values: ["pop"], default: "jazz" } });
// @ts-expect-error a misspelt option
models.Song.assignable({ genre: { values: ["pop"], allowblank: true } });
// @ts-expect-error no source
models.Song.assignable({ genre: { default: "pop" } });
// @ts-expect-error a list needs multiple
models.Song.assignable({ moods: { values: ["calm"] } });
// @ts-expect-error a scope of another model
models.Song.assignable({ artist: { values: models.Song } });
// @ts-expect-error not a belongs-to relation
models.Artist.assignable({ songs: { values: models.Song } });
// @ts-expect-error it cannot be async
models.Song.assignable({ genre: { values: async () => ["pop"] } });

const plain = definePlainModels<{ Task: { id: number; priority: string } }>({ Task: {} });
export const Task = assignable(plain.Task, { priority: { values: ["low", "high"] } });
expectType<TypeEqual<ReturnType<typeof Task.assignablePriorities>, ("low" | "high")[]>>(true);
// @ts-expect-error a database-free model takes the function
plain.Task.assignable({ priority: { values: ["low"] } });

// A label for a bare value.
expectType<string>(Song.humanizedGenre("rock"));
expectType<string | undefined>(Song.humanizedCategory(song.category));
expectType<string>(Power()["songs!"]().humanizedMood("calm"));
expectType<string[]>(Song.humanizedMood(["calm"]));
expectType<Promise<string | undefined>>(Song.humanizedArtist(7));
// @ts-expect-error not what the column holds
Song.humanizedGenre(7);

// Keys inside JSON columns, typed or not.
const albums = pgTable("albums", {
  id: serial().primaryKey(),
  title: text(),
  details: jsonb().$type<{ format?: "cd" | "lp" | "tape"; sleeve: { colours: string[] } }>(),
  extra: jsonb(),
});
const { Album } = defineModels(drizzle.mock(), { Album: albums });
export const Detailed = Album.assignable({
  "details.format": { values: ["cd", "lp"], default: "cd" },
  "details.sleeve.colours": { values: (album) => (album.title ? ["red"] : ["blue"]), multiple: true },
  "extra.speed": { values: [33, 45], labels: (value) => `${String(value)} rpm` },
});
expectType<TypeEqual<ReturnType<typeof Detailed.assignableDetailsFormats>, ("cd" | "lp")[]>>(true);
expectType<("red" | "blue")[]>(Detailed.assignableDetailsSleeveColours());
expectType<LabelledValue<33 | 45>[]>(Detailed.humanizedExtraSpeeds());
expectType<string>(Detailed.humanizedDetailsFormat("tape"));
// @ts-expect-error no such key
Album.assignable({ "details.formt": { values: ["cd"] } });
// @ts-expect-error not what the key holds
Album.assignable({ "details.format": { values: ["dvd"] } });
// @ts-expect-error not a JSON column
Album.assignable({ "title.length": { values: [1] } });
// @ts-expect-error a list needs multiple
Album.assignable({ "details.sleeve.colours": { values: ["red"] } });
