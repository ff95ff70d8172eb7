import { quote, UsageError } from "../base/errors.js";
import { holding } from "../base/holder.js";
import { isPlainObject, type Row, toList } from "../base/objects.js";
import { ALL, both, type Condition, NONE, not, or } from "../filter/condition.js";
import { contexts } from "../filter/context.js";
import { type Column, findColumn, type Table } from "../filter/table.js";
import type { FieldAction, FieldRules, StandardSchema } from "../scope/authority.js";
import { ruleOf } from "../scope/reading/visible-filter.js";

/** One line of a policy. */
interface Line {
  readonly actions: readonly FieldAction[];
  readonly permission?: {
    readonly allow: boolean;
    readonly fields?: readonly string[];
    readonly when: Condition;
    readonly widenedBy: Table | undefined;
  };
  readonly fixed?: Row;
  readonly validators?: readonly (readonly [string, StandardSchema])[];
}

type Actions = FieldAction | readonly FieldAction[];

interface Contents {
  readonly table: Table;
  readonly lines: readonly Line[];
}

const policies = /* @__PURE__ */ holding<Contents>("field policy", ["cannot", "fixed", "validate"]);

/** The table and rules behind a policy, or `undefined` for any other value. */
export function readPolicy(
  value: unknown,
): { readonly table: Table; readonly rules: FieldRules } | undefined {
  const contents = policies.read(value);
  return contents && { table: contents.table, rules: rulesOf(contents.table, contents.lines) };
}

/** The run-time half of `FieldPolicy`. */
export class Policy extends policies.Holder {
  readonly #table: Table;
  readonly #lines: readonly Line[];

  constructor(table: Table, lines: readonly Line[] = []) {
    super({ table, lines });
    this.#table = table;
    this.#lines = lines;
  }

  can(actions: Actions, ...rest: unknown[]): Policy {
    return this.#permission(true, actions, rest);
  }

  cannot(actions: Actions, ...rest: unknown[]): Policy {
    return this.#permission(false, actions, rest);
  }

  fixed(actions: Actions, values: Row): Policy {
    const fixed: Row = {};
    for (const [name, value] of this.#entries(values)) {
      const column = this.#column(name);
      fixed[name] = value === null || value === undefined ? value : column.accept(value);
      if (fixed[name] === undefined) this.#refuse(`the fixed ${quote(name)} must be ${column.expects}`);
    }
    return this.#add(actions, { fixed });
  }

  validate(actions: Actions, schemas: Record<string, StandardSchema | undefined>): Policy {
    const validators = this.#entries(schemas).map(([name, schema]): [string, StandardSchema] => [
      this.#column(name).name,
      schema?.["~standard"]
        ? schema
        : this.#refuse(`the validator of ${quote(name)} must be a Standard Schema`),
    ]);
    return this.#add(actions, { validators });
  }

  #permission(allow: boolean, actions: Actions, rest: unknown[]): Policy {
    const fields = Array.isArray(rest[0])
      ? (rest.shift() as string[]).map((name) => this.#column(name).name)
      : undefined;
    // A list or a condition that turned out undefined must not read as "all fields" or "always".
    const options = rest.length === 0 ? { when: {} } : rest[0];
    if (rest.length > 1 || !isPlainObject(options) || Object.keys(options).join() !== "when") {
      this.#refuse("can() and cannot() take actions, then a list of fields, { when }, or both");
    }
    const { condition: when, gaps } = ruleOf(this.#table, options.when);
    // A policy that is made outside a definition is made before any token narrows its power.
    const widenedBy = contexts.length === 0 ? undefined : allow ? gaps?.more : gaps?.fewer;
    if (
      !allow &&
      toList(actions).includes("view") &&
      fields?.some((name) => this.#table.key.includes(name))
    ) {
      this.#refuse("the key cannot be hidden");
    }
    return this.#add(actions, { permission: { allow, fields, when, widenedBy } });
  }

  #add(actions: Actions, line: Omit<Line, "actions">): Policy {
    const known = line.permission ? ["view", "create", "update"] : ["create", "update"];
    const listed = [...toList(actions)];
    if (listed.length === 0 || !listed.every((action) => known.includes(action)))
      this.#refuse(`the actions here are ${known.join(", ")}`);
    return new Policy(this.#table, [...this.#lines, { ...line, actions: listed }]);
  }

  /** A Map or a whole object schema has no entries of ours, and would otherwise quietly check nothing. */
  #entries<Value>(byField: Record<string, Value>): [string, Value][] {
    if (!isPlainObject(byField)) this.#refuse("fixed() and validate() take an object with a key per field");
    return Object.entries(byField);
  }

  #column(name: string): Column {
    return findColumn(this.#table, name) ?? this.#refuse(`${quote(name)} is not a column`);
  }

  #refuse(problem: string): never {
    throw new UsageError(`In the field policy of ${this.#table.name}, ${problem}.`);
  }
}

/** With no lines, only the key is viewable and nothing can be written: what a denied policy means. */
export function rulesOf(table: Table, lines: readonly Line[]): FieldRules {
  const linesFor = (action: FieldAction): Line[] => lines.filter((line) => line.actions.includes(action));
  const shared = new Map<string, Condition>();
  return {
    when(action, column) {
      if (action === "view" && table.key.includes(column)) return ALL;
      let condition = NONE;
      let path = "";
      lines.forEach(({ actions, permission }, index) => {
        if (!permission || !actions.includes(action) || permission.fields?.includes(column) === false) return;
        const { allow, when } = permission;
        path += `${index},`;
        condition = shared.get(path) ?? (allow ? or([condition, when]) : both(condition, not(when)));
        shared.set(path, condition);
      });
      return condition;
    },
    widenedBy: lines.find((line) => line.permission?.widenedBy)?.permission?.widenedBy,
    named: () => lines.flatMap((line) => line.permission?.fields ?? []),
    fixed: (action) => Object.assign({}, ...linesFor(action).map((line) => line.fixed)) as Row,
    validators: (action) => linesFor(action).flatMap((line) => line.validators ?? []),
  };
}
