// Random programs, as data: a way to a scope, a chain of steps on it, and a read or write at the end.
import fc from "fast-check";
import { COLUMNS, filters, RELATIONS, sometimes } from "../fields/noninterference.js";
import { FIXED, MODELS, POWERS } from "./world.js";

const id = fc.integer({ min: 1, max: 8 });
const pick = (names: string[]) => fc.constantFrom(...names);
const call = (name, ...args) => fc.tuple(typeof name === "string" ? fc.constant(name) : name, ...args);
const columnOf = (model) => pick(Object.keys(COLUMNS[model]!));
const relationsOf = (model) => Object.entries(RELATIONS[model]!);
const shallow = (model) => fc.oneof(filters(model, 0), filters(model, 1));

/** A filter whose operand is a scope of the power, which itself crosses a relation. */
function operands(model: string) {
  return fc.oneof(
    ...relationsOf(model).map(([relation, [target, many]]) =>
      fc.record({
        relation: fc.constant(relation),
        target: fc.constant(target),
        quantifier: pick(many ? ["some", "none", "every"] : ["is", "not"]),
        filter: fc.oneof(
          ...relationsOf(target).map(([name, [, many]]) => fc.constant({ [name]: many ? { some: {} } : {} })),
        ),
        throughModel: fc.boolean(),
      }),
    ),
  );
}

const narrowing = (model) =>
  fc.oneof(
    call("where", shallow(model)),
    call(pick(["among", "fromModel", "wrapped"]), shallow(model)),
    call("operand", operands(model)),
  );

const shaping = (model) =>
  fc.oneof(
    call("orderBy", columnOf(model), pick(["asc", "desc"])),
    call("limit", fc.integer({ min: 1, max: 4 })),
    call("include", pick(Object.keys(RELATIONS[model]!))),
  );

const reads = fc.oneof(call("all"), call(pick(["first", "count", "exists", "ids"])), call("find", id));

function data(model: string) {
  const settable = Object.entries(COLUMNS[model]!).filter(
    ([name]) => !FIXED.includes(name) && (model !== "Note" || name !== "authorId"),
  );
  return fc.oneof(fc.constant({}), ...settable.map(([name, values]) => fc.record({ [name]: values })));
}

const newRow = (model) =>
  fc
    .tuple(fc.integer({ min: 20, max: 24 }), pick(["a", "b", "ab"]), data(model))
    .map(([key, text, more]) => ({ id: key, [model === "Note" ? "title" : "body"]: text, ...more }));

const writes = (model) =>
  fc.oneof(
    call("update", id, data(model)),
    call("updateAll", data(model)),
    call("create", fc.oneof(newRow(model), fc.array(newRow(model), { minLength: 2, maxLength: 3 }))),
    ...(model === "Comment" ? [call("destroy", id), call("destroyAll")] : []),
  );

const numberOf = (model) => pick(model === "Comment" ? ["authorId", "noteId"] : ["orgId", "id"]);

const queries = (model) =>
  fc.oneof(
    call(pick(["sum", "avg", "min", "max"]), numberOf(model)),
    call("countBy", columnOf(model)),
    call("derived"),
    call("pages", fc.integer({ min: 1, max: 3 })),
    call("all"),
  );

/** Narrowing to the rows where a field is viewable is what lets it be sorted by. */
const SORTED = {
  User: [{ id: { lte: 2 } }, "orgId"],
  Note: [{ authorId: 2 }, "title"],
  Comment: [{ approved: true }, "body"],
};

const querying = (model) =>
  fc.oneof(
    narrowing(model),
    call("select", columnOf(model), columnOf(model)),
    call("sorted", fc.constant(SORTED[model]), pick(["asc", "desc"])),
    call(
      "where",
      fc.record({
        [model === "User" ? "name" : "body"]: fc.record({
          [model === "User" ? "endsWith" : "contains"]: pick(["A", "B"]),
          ignoreCase: fc.constant(true),
        }),
      }),
    ),
    ...relationsOf(model).map(([relation, [target, many]]) =>
      many
        ? call("withCount", fc.constant(relation))
        : call("through", fc.constant([relation, target]), filters(target, 0)),
    ),
    ...relationsOf(model).map(([relation, [target]]) =>
      call("firstOf", fc.constant(relation), columnOf(target)),
    ),
    ...(model === "User"
      ? [
          call(
            "where",
            fc.record({
              manager: fc.dictionary(pick(["someAncestor", "everyAncestor"]), filters(model, 0), {
                minKeys: 1,
                maxKeys: 1,
              }),
            }),
          ),
        ]
      : []),
  );

/** A key that is taken says so, by design. So these keep to the keys that both twins have, or both lack. */
const oldOrNewRow = (model) =>
  fc
    .tuple(newRow(model), sometimes(fc.integer({ min: 1, max: 6 })))
    .map(([row, key]) => ({ ...row, id: key ?? row.id }));

const atomicWrites = (model) =>
  fc.oneof(
    call("increment", id, fc.record({ [model === "Note" ? "orgId" : "authorId"]: fc.constant(-1) })),
    call("upsert", oldOrNewRow(model), fc.constant({ on: ["id"] })),
    call(
      "create",
      fc.array(oldOrNewRow(model), { minLength: 1, maxLength: 3 }),
      fc.constant({ skipDuplicates: true }),
    ),
  );

const steps = (step, maxLength = 2) => fc.array(step, { maxLength });
const WRITABLE = ["Note", "Comment"];
const ASSOCIATIONS = [
  ["User", "notes", "Note"],
  ["User", "comments", "Comment"],
  ["Note", "comments", "Comment"],
  ["User", "reports", "User"],
] as const;

const forEach = (models, make) =>
  fc.oneof(...models.map((model) => fc.record({ model: fc.constant(model), ...make(model) })));

/** An association has only the methods of every scope. */
const plainStep = (model) => fc.oneof(call("where", filters(model, 0)), call("operand", operands(model)));

const associations = (list, end) =>
  fc.oneof(
    ...list.map(([owner, relation, model]) =>
      fc.record({
        model: fc.constant(model),
        association: fc.tuple(fc.constant(owner), fc.constant(relation), fc.integer({ min: 1, max: 4 })),
        steps: steps(plainStep(model), 1),
        end: end(model),
      }),
    ),
  );

const KINDS = {
  "read through named scopes and includes": forEach(MODELS, (model) => ({
    steps: steps(fc.oneof(narrowing(model), shaping(model)), 3),
    end: reads,
  })),
  write: forEach(WRITABLE, (model) => ({ steps: steps(narrowing(model), 1), end: writes(model) })),
  "select, count and page": forEach(MODELS, (model) => ({
    steps: steps(querying(model), 3),
    end: queries(model),
  })),
  "write with increment and upsert": fc.oneof(
    forEach(WRITABLE, (model) => ({ end: atomicWrites(model) })),
    associations(ASSOCIATIONS.slice(1, 3), atomicWrites),
  ),
  "write under a scope operand": forEach(WRITABLE, (model) => ({
    steps: fc.tuple(call("operand", operands(model))),
    end: call("updateAll", fc.constant({ [model === "Note" ? "title" : "body"]: "z" })),
  })),
  "read through associations": associations(ASSOCIATIONS, () => reads),
  "write through associations": associations(ASSOCIATIONS.slice(0, 3), (model) =>
    fc.oneof({ arbitrary: writes(model), weight: 5 }, call("build", newRow(model))),
  ),
  "go through facades": forEach(MODELS, (model) => ({
    steps: steps(narrowing(model), 1),
    end: call(
      "facade",
      pick(["all", "fromModel", "copies"]),
      filters(model, 0),
      pick(Object.keys(RELATIONS[model]!)),
    ),
  })),
  "use restricted records": forEach(WRITABLE, (model) => ({
    end: call("restrict", id, pick(Object.keys(RELATIONS[model]!)), sometimes(data(model))),
  })),
  "hand rows to a second power": forEach(MODELS, () => ({ end: call("second") })),
  "hand rows to a definition": forEach(MODELS, () => ({ end: call("quote") })),
  "list assignable values": forEach(["Note"], () => ({
    end: call(
      "values",
      pick(["humanizedAuthors", "humanizedAuthor", "humanizedSecrecies", "humanizedSecrecy"]),
      id,
    ),
  })),
};

/** Most tokens lack just one or two powers, since one that lacks many is refused before it gets anywhere. */
const tokens = fc
  .array(fc.oneof(pick(POWERS.slice(0, 3)), pick(POWERS)), { minLength: 1, maxLength: 2 })
  .map((lacking) => POWERS.filter((name) => !lacking.includes(name)));

export const PROGRAMS = Object.entries(KINDS).map(
  ([kind, programs]) =>
    [
      kind,
      fc
        .tuple(programs, fc.record({ token: tokens, using: fc.boolean() }))
        .map((parts) => Object.assign({ steps: [] }, ...parts)),
    ] as const,
);
