import { InvalidError } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { isDate } from "../../base/realms.js";
import { ALL, and, type Condition, NONE } from "../../filter/condition.js";
import { compile, type RecordCheck } from "../../filter/evaluate.js";
import type { Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import { fingerprinter } from "../keys.js";
import { present } from "../masking/present.js";
import { toPredicate } from "../predicate.js";
import { selectAmong } from "../reading/lookup.js";
import { adapterOf } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { askBeforeWrite, type Unaided } from "./before-write.js";
import { hasRaw, hasTimeInKey, unprovenBy, writeDirectly } from "./direct.js";
import { type Draft, draftAll } from "./draft.js";
import { dictatedBy } from "./guesses.js";
import { insertNew, retryingDeadlocks } from "./duplicates.js";
import { leadingBack, opposing, readBack } from "./leading-back.js";
import { checkReferences, completedReferences, referenceCondition, referencesOf } from "./references.js";
import { lacksTransactions } from "./shortcuts.js";
import { inTransaction } from "./transaction.js";
import { valueRules, type Writing } from "./value-rules.js";
import { throwIfAny } from "./write-data.js";
import { forbiddenField, outsideScope, requireApproved, requireWrite, writingOf } from "./write-rules.js";

export async function create(
  state: ScopeState,
  inputs: readonly unknown[],
  skipDuplicates = false,
): Promise<Row[]> {
  requireWrite(state, "create");
  const writing = writingOf(state, adapterOf(state));
  const { drafts, issues } = await draftAll(state, inputs, writing);
  throwIfAny(issues);
  if (drafts.length === 0) return [];
  const insert = async (): Promise<Row[]> => {
    const outcome = await createDirectly(state, drafts, writing, skipDuplicates);
    if (Array.isArray(outcome)) return outcome;
    return createInTransaction(state, drafts, writing, skipDuplicates).catch((error: unknown) => {
      throw outcome === "outside" && lacksTransactions(error) ? outsideScope(state) : error;
    });
  };
  const rows = await (skipDuplicates ? retryingDeadlocks(writing.adapter, insert) : insert());
  if (state.shows) concealUnsent(state, drafts, rows);
  return rows;
}

/** For a token that may not read. Once a row is skipped there is no telling which is which, so all must have sent a field. */
function concealUnsent(
  { table, shows = [] }: ScopeState,
  drafts: readonly Draft[],
  rows: readonly Row[],
): void {
  for (const field of shows.filter((name) => !table.key.includes(name))) {
    const sent = drafts.map(({ chosen }) => chosen.includes(field));
    const unsent =
      rows.length === drafts.length ? rows.filter((_, at) => !sent[at]) : sent.includes(false) ? rows : [];
    for (const row of unsent) Reflect.deleteProperty(row, field);
  }
}

function fieldConditions(drafts: readonly Draft[]): Set<Condition> {
  return new Set(drafts.flatMap(({ conditional }) => [...conditional.values()]));
}

function valuesReadRows({ table }: ScopeState, drafts: readonly Draft[], { authority }: Writing): boolean {
  const values = valueRules.get(table);
  return values !== undefined && drafts.some(({ data }) => values.readsRow(data, true, authority));
}

/** After "outside", only a transaction can tell which rule refused. */
async function createDirectly(
  state: ScopeState,
  drafts: readonly Draft[],
  writing: Writing,
  skipDuplicates: boolean,
): Promise<Row[] | "outside" | "declined"> {
  const { table, grant } = state;
  if (state.approves || hasTimeInKey(table) || valuesReadRows(state, drafts, writing)) return "declined";
  const forFields = fieldConditions(drafts);
  const references = referencesOf(state, (name) => drafts.some(({ data }) => (data[name] ?? null) !== null));
  const end = and([
    state.condition,
    ...forFields,
    ...references.map((each) => referenceCondition(table, each)),
  ]);
  // The statement's test sees the table without the new rows. If more rows can only help, that is the stricter test.
  const readsItself = leadingBack(table, end).length > 0;
  if (end === NONE || hasRaw(end) || (readsItself && (!grant || opposing(table, end).length > 0))) {
    if (references.some(({ allowed }) => allowed === NONE))
      await checkReferences(state, writing.adapter, drafts);
    return "declined";
  }

  // A skipped row is never tested, and its absence would tell of rows under a parent that the user cannot see.
  if (skipDuplicates) await checkReferences(state, writing.adapter, drafts);
  const tested = toPredicate(end);
  const rows = drafts.map(({ data }) => data);
  const write = {
    rows,
    where: toPredicate(ALL),
    end: tested,
    exposed: toPredicate(unprovenBy(table, end, rows)),
    size: end.size,
    readsItself,
    skipDuplicates,
  };
  const outcome = await writeDirectly(state, { action: "insert", ...write }).catch(async (error: unknown) => {
    // A constraint answers first, and would tell of rows under a parent that the user cannot see.
    if (error instanceof InvalidError) await checkReferences(state, writing.adapter, drafts);
    throw error;
  });
  if (outcome !== "outside") return outcome as Row[] | "declined";
  await checkReferences(state, writing.adapter, drafts);
  if (forFields.size === 0) throw outsideScope(state);
  return outcome;
}

function createInTransaction(
  state: ScopeState,
  all: readonly Draft[],
  writing: Writing,
  skipDuplicates: boolean,
): Promise<Row[]> {
  const { table } = state;
  const rule = state.grant ? state.condition : ALL;
  const checksValues = valuesReadRows(state, all, writing);
  return inTransaction(state, async (adapter, writes) => {
    const unaided = await askBeforeWrite(adapter, table, rule, all);
    const forFields = new Map<Condition, Unaided>();
    for (const condition of fieldConditions(all))
      forFields.set(condition, await askBeforeWrite(adapter, table, condition, all));
    await checkReferences(state, adapter, all);

    const data = all.map((draft) => draft.data);
    // Skipping rows in bulk loses track of which were written, which only the checks of single drafts need to know.
    const needsPairs =
      checksValues ||
      forFields.size > 0 ||
      leadingBack(table, rule).length > 0 ||
      completedReferences(state, all, data).length > 0;
    const inserted = skipDuplicates
      ? await insertNew(adapter, table, data, needsPairs)
      : await adapter.insert(table, data);
    const keys = inserted.filter((key) => key !== undefined);
    const drafts = all.filter((_, index) => inserted[index] !== undefined);
    if (!skipDuplicates && keys.length !== all.length) throw outsideScope(state);

    const rows = await readInOrder(state, adapter, keys);
    if ((await unaided(rows, drafts)).includes(false)) throw outsideScope(state);
    requireApproved(state, rows);
    await checkReferences(state, adapter, completedReferences(state, drafts, rows));
    await refuseLookalikes(table, adapter, keys);
    await checkConditionalFields(state, adapter, drafts, rows, forFields);
    if (checksValues)
      await checkInsertedValues(table, drafts, rows, { ...writing, adapter, continues: writing });
    return present(state, adapter, writes(rows));
  });
}

/** The new rows, one for each key, if they are all in the scope. */
async function readInOrder(state: ScopeState, adapter: Adapter, keys: readonly Row[]): Promise<Row[]> {
  const { table, condition } = state;
  const keyOf = fingerprinter(table, table.key);
  const found = await readBack(adapter, table, keys, condition);
  const byKey = new Map(found.map((row) => [keyOf(row), row]));
  if (byKey.size !== keys.length) throw outsideScope(state);
  const rows: Row[] = [];
  for (const key of keys) {
    const known = byKey.get(keyOf(key));
    // MySQL gives a key back as it was sent, and only it knows which row a day in text belongs to.
    const [row, other] = known ? [known] : await readBack(adapter, table, [key], condition);
    if (!row || other) throw outsideScope(state);
    rows.push(row);
  }
  return rows;
}

/** Times are compared as they load, so a key that holds one can match an older row too, which would vouch for the new. */
async function refuseLookalikes(table: Table, adapter: Adapter, keys: readonly Row[]): Promise<void> {
  const field = table.key.find((name) => isDate(keys[0]?.[name]));
  if (field && (await selectAmong(adapter, table, keys, ALL, { columns: table.key })).length > keys.length)
    throwIfAny([{ field, message: "is already taken" }]);
}

/** Once more with what the database filled in: leaving a field out must not get a value that could not be given. */
async function checkInsertedValues(
  table: Table,
  drafts: readonly Draft[],
  rows: readonly Row[],
  writing: Writing,
): Promise<void> {
  const values = valueRules.get(table);
  if (!values) return;
  const changes = drafts.map(({ data }, index) => {
    // Without its generated key, the record still looks new to a rule.
    const filled = Object.entries(rows[index] as Row).filter(
      ([name]) => !table.key.includes(name) || values.declares(name),
    );
    const record = { ...Object.fromEntries(filled), ...data };
    return { stored: undefined, record, changed: Object.keys(record) };
  });
  throwIfAny(await values.check(changes, writing));
}

async function matcherOfNew(
  adapter: Adapter,
  table: Table,
  rows: readonly Row[],
  condition: Condition,
): Promise<RecordCheck> {
  if (!condition.needsDatabase) return compile(table, condition);
  const keyOf = fingerprinter(table, table.key);
  const keys = new Set((await readBack(adapter, table, rows, condition, { columns: table.key })).map(keyOf));
  return (row) => keys.has(keyOf(row));
}

/** Decided on the inserted rows, so that the database's defaults count. */
async function checkConditionalFields(
  state: ScopeState,
  adapter: Adapter,
  drafts: readonly Draft[],
  rows: readonly Row[],
  conditions: ReadonlyMap<Condition, Unaided>,
): Promise<void> {
  const passes = new Map<Condition, (index: number) => boolean>();
  for (const [condition, unaided] of conditions) {
    const matches = await matcherOfNew(adapter, state.table, rows, condition);
    const matchedBefore = await unaided(rows, drafts);
    passes.set(condition, (index) => matchedBefore[index] === true && matches(rows[index] as Row));
  }
  // In the order of the data, as that of the conditions depends on a guess.
  const refused = drafts.flatMap(({ conditional }, index) =>
    [...conditional].filter(([, needed]) => !passes.get(needed)?.(index)).map(([field]) => field),
  );
  // A forbidden value may be what lets a right guess at a dictated one pass, so it is the one to name.
  const dictated = dictatedBy(state);
  const field = refused.find((name) => !(name in dictated)) ?? refused[0];
  if (field !== undefined) throw forbiddenField(state, "create", field);
}
