import type { Issue } from "../../base/errors.js";
import type { Row } from "../../base/objects.js";
import { ALL, and, columnsRead, type Condition, conjuncts, NONE, or } from "../../filter/condition.js";
import { compile, type RecordCheck } from "../../filter/evaluate.js";
import type { Table } from "../../filter/table.js";
import type { Adapter } from "../adapter.js";
import type { FieldRules } from "../authority.js";
import { askBeforeWrite, refuseUnrelated, type Unaided } from "./before-write.js";
import { fingerprinter } from "../keys.js";
import { selectAmong } from "../reading/lookup.js";
import { present } from "../masking/present.js";
import { adapterOf } from "../reading/read.js";
import type { ScopeState } from "../state.js";
import { readBack } from "./leading-back.js";
import { checkReferences, completedReferences } from "./references.js";
import { inTransaction } from "./transaction.js";
import { omittedColumns, valueRules, type Writing } from "./value-rules.js";
import { acceptData, throwIfAny, validate } from "./write-data.js";
import {
  agreesOn,
  equalitiesOf,
  fieldRulesOf,
  forbiddenField,
  outsideScope,
  refuseSureMiss,
  requireApproved,
  requireWrite,
  writingOf,
} from "./write-rules.js";

/** A new row, before it is inserted. */
export interface Draft {
  readonly data: Row;
  /** The fields that the caller chose and that may only be set on some rows, with the condition for each. */
  readonly conditional: ReadonlyMap<string, Condition>;
  readonly issues: readonly Issue[];
}

/** The equalities of a scope, less those that say where a filtered field is viewable: nobody asked to write these. */
function chosenEqualities({ grant, condition }: ScopeState, rules: FieldRules | undefined): Row {
  if (!rules || condition === grant?.condition) return equalitiesOf(condition);
  const ofViewRules = new Set(columnsRead(condition).flatMap((name) => conjuncts(rules.when("view", name))));
  return equalitiesOf(and(conjuncts(condition).filter((clause) => !ofViewRules.has(clause))));
}

/** Fills in a new row and applies the field policy. Forbidden fields throw; invalid values are left in `issues`. */
async function draft(state: ScopeState, input: unknown, writing: Writing): Promise<Draft> {
  const { table, grant } = state;
  const rules = fieldRulesOf(state);
  const fixed = rules?.fixed("create") ?? {};
  const dictated = { ...equalitiesOf(grant?.condition ?? ALL), ...fixed };
  // An equality from the caller's own `where` is the caller's choice, and needs permission like any given value.
  const sent = acceptData(table, input);
  const given = { ...dictated, ...chosenEqualities(state, rules), ...sent };

  const conditional = new Map<string, Condition>();
  for (const field of Object.keys(given)) {
    const agrees = agreesOn(state, field, given, dictated);
    if (!rules || (agrees && !(field in sent))) continue;
    const creatable = field in fixed ? NONE : rules.when("create", field);
    // Repeating a dictated value is fine where the user can see it. Otherwise success would confirm a guess.
    const allowed = agrees ? or([rules.when("view", field), rules.when("create", field)]) : creatable;
    if (allowed === NONE) throw forbiddenField(state, "create", field);
    if (allowed !== ALL) conditional.set(field, allowed);
  }

  const validated = await validate(state, rules, "create", given);
  const values = valueRules.get(table);
  const filled = { ...validated.data, ...fixed };
  const data = { ...filled, ...acceptData(table, (await values?.defaults(filled, writing)) ?? {}) };
  refuseSureMiss(state, state.condition, data);
  return { data, conditional, issues: validated.issues };
}

/**
 * Fills in and checks new rows without writing them, as far as the first that is invalid. Their assignable values are
 * checked together, so that many rows cost no more queries than one.
 */
export async function draftAll(
  state: ScopeState,
  inputs: readonly unknown[],
  writing: Writing,
  dryRun = false,
): Promise<{ drafts: Draft[]; issues: Issue[] }> {
  const { table } = state;
  const drafts: Draft[] = [];
  let structural: Issue[] = [];
  for (const input of inputs) {
    const drafted = await draft(state, input, writing);
    drafts.push(drafted);
    structural = structuralIssues(table, drafted.data);
    if (drafted.issues.length + structural.length > 0) break;
  }
  const refused = await valueRules.get(table)?.check(
    drafts.map(({ data }) => ({
      stored: undefined,
      record: data,
      changed: [...Object.keys(data), ...omittedColumns(table, data, dryRun)],
    })),
    writing,
  );
  if (refused?.length) await refuseUnrelated(state, writing.adapter, state.condition, drafts);
  if (refused?.length || dryRun) await checkReferences(state, writing.adapter, drafts);
  const issues = [...(drafts.at(-1)?.issues ?? []), ...(refused ?? [])];
  const others = structural.filter(({ field }) => !issues.some((issue) => issue.field === field));
  return { drafts, issues: [...issues, ...others] };
}

function structuralIssues(table: Table, data: Row): Issue[] {
  const issues: Issue[] = [];
  for (const { name: field, required, generated } of table.columns?.values() ?? []) {
    if (required && data[field] === undefined) issues.push({ field, message: "is required" });
    if (generated && data[field] !== undefined) issues.push({ field, message: "is set by the database" });
  }
  return issues;
}

export async function create(state: ScopeState, inputs: readonly unknown[]): Promise<Row[]> {
  const { table } = state;
  requireWrite(state, "create");
  const writing = writingOf(state, adapterOf(state));
  const { drafts, issues } = await draftAll(state, inputs, writing);
  throwIfAny(issues);
  if (drafts.length === 0) return [];

  return inTransaction(state, async (adapter, writes) => {
    const unaided = await askBeforeWrite(adapter, table, state.grant ? state.condition : ALL, drafts);
    const forFields = new Map<Condition, Unaided>();
    for (const condition of new Set(drafts.flatMap(({ conditional }) => [...conditional.values()])))
      forFields.set(condition, await askBeforeWrite(adapter, table, condition, drafts));

    await checkReferences(state, adapter, drafts);
    const keys = await adapter.insert(
      table,
      drafts.map(({ data }) => data),
    );
    const keyOf = fingerprinter(table, table.key);
    const inScope = await readBack(adapter, table, keys, state.condition);
    const byKey = new Map(inScope.map((row) => [keyOf(row), row]));
    const rows = keys.map((key) => byKey.get(keyOf(key))).filter((row) => row !== undefined);
    if (rows.length !== drafts.length || byKey.size !== drafts.length) throw outsideScope(state);
    if ((await unaided(rows)).includes(false)) throw outsideScope(state);
    requireApproved(state, rows);
    await checkReferences(state, adapter, completedReferences(state, drafts, rows));
    await refuseLookalikes(table, adapter, keys);
    await checkConditionalFields(state, adapter, drafts, rows, forFields);
    await checkInsertedValues(table, drafts, rows, { ...writing, adapter, continues: writing });
    return present(state, adapter, writes(rows));
  });
}

/** Times are compared as they load, so a key that holds one can match an older row too, which would vouch for the new. */
async function refuseLookalikes(table: Table, adapter: Adapter, keys: readonly Row[]): Promise<void> {
  const field = table.key.find((name) => keys[0]?.[name] instanceof Date);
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
    const filled = Object.entries(rows[index] as Row).filter(([name]) => !table.key.includes(name));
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
  for (const [condition, unaided] of conditions) {
    const matches = await matcherOfNew(adapter, state.table, rows, condition);
    const matchedBefore = await unaided(rows);
    drafts.forEach(({ conditional }, index) => {
      for (const [field, needed] of conditional) {
        if (needed === condition && !(matchedBefore[index] && matches(rows[index] as Row)))
          throw forbiddenField(state, "create", field);
      }
    });
  }
}
