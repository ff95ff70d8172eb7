import {
  ALL_OF,
  ANY_OF,
  EQUALS,
  LINKS_ROWS,
  LOADS_RELATED,
  NONE_OF,
  NO_CONDITION,
  PARAMETER_KEYS,
  SEARCHES,
  SETS_COLUMNS,
  WRITES_RELATED,
} from "../catalog/data-layers/conditions.js";
import type { DataLayer, Meaning } from "../catalog/data-layers/data-layer.js";
import type { Project } from "../project/project.js";
import type { Path } from "../resolve/reference.js";
import { findModel } from "../schema/index.js";
import type { Model } from "../schema/model.js";
import {
  type Call,
  type Node,
  type TSESTree,
  isFunction,
  keyName,
  lastName,
  methodCall,
  propertyValue,
  stringValue,
  unwrap,
} from "../syntax/nodes.js";
import { declarationOf } from "../syntax/bindings.js";
import { fileOf } from "../syntax/source-file.js";
import { someNode, walk } from "../syntax/walk.js";
import { modelOf, splitAlias } from "./model-of.js";
import type { Part } from "./query.js";
import { type Placeholder, readStatement } from "./sql-statement.js";
import { type SqlText, sqlTextOf } from "./sql-text.js";

/** What is known of a value from where it stands. */
export type Position = Omit<Part, "node" | "path">;

/** The key of a property, also where it is an operator such as `[Op.in]`. */
function keyOf(property: TSESTree.Property): string {
  return keyName(property) ?? (property.key.type === "MemberExpression" ? lastName(property.key) : "");
}

/** Takes the arguments of one query apart into the values that pick its rows and the values that it writes. */
export class PartReader {
  readonly filter: Part[] = [];
  readonly data: Part[] = [];
  readonly includeFilter: Part[] = [];
  readonly aliases = new Map<string, Model | undefined>();

  constructor(
    private readonly project: Project,
    private readonly layer: DataLayer,
    private readonly start: Node,
  ) {}

  #named(name: string): Model | undefined {
    return this.aliases.get(name) ?? findModel(this.project, fileOf(this.start), this.layer.schemas, name);
  }

  /** The position of `id` or `n.id`. */
  #at(name: string, outer: Position): Position {
    const [column = "", table] = name.replaceAll("$", "").split(".").reverse();
    const model =
      table === undefined ? outer.model : (outer.model?.related(table) ?? this.#named(table) ?? outer.model);
    return { ...outer, model, column: model?.column(column) ?? column };
  }

  /** Calls `read` for each thing that an expression may be, or that a list holds. */
  #each(written: Node, read: (node: Node) => void): void {
    const node = unwrap(written);
    let inner: (Node | null)[];
    if (node.type === "ConditionalExpression") inner = [node.consequent, node.alternate];
    else if (node.type === "LogicalExpression" && node.operator === "&&") inner = [node.right];
    else if (node.type === "SpreadElement") inner = [node.argument];
    else if (node.type === "ArrayExpression") inner = node.elements;
    else return node.type === "Identifier" && node.name === "undefined" ? undefined : read(node);
    for (const item of inner) if (item) this.#each(item, read);
  }

  /** Calls `read` for the value at a path, as far as object literals show it, and `opaque` where they do not. */
  within(
    written: Node,
    path: Path,
    read: (node: Node) => void,
    opaque: (node: Node, path: Path) => void,
  ): void {
    const [key, ...rest] = path;
    if (key === undefined) return read(written);
    this.#each(written, (node) => {
      const value = propertyValue(node, key);
      if (value) this.within(value, rest, read, opaque);
      else if (node.type !== "ObjectExpression") opaque(node, path);
      else
        for (const item of node.properties)
          if (item.type === "SpreadElement") this.within(item, path, read, opaque);
    });
  }

  condition(written: Node, position: Position, into: Part[] = this.filter): void {
    this.#each(written, (node) => {
      if (node.type === "ObjectExpression") {
        // An object under a key is a condition on its own keys, whether that key is a column or a compound one.
        for (const item of node.properties) {
          if (item.type === "SpreadElement") this.condition(item, position, into);
          else if (!NO_CONDITION.has(keyOf(item)))
            this.condition(item.value, this.#under(keyOf(item), item.value, position), into);
        }
      } else if (isFunction(node)) this.#callback(node.body, position, into);
      else if (node.type === "TaggedTemplateExpression") this.sql(node, [], position, "filter", into);
      else if (!this.#operator(node, position, into)) into.push({ node, path: [], ...position });
    });
  }

  #under(key: string, value: Node, position: Position): Position {
    if (ALL_OF.has(key) || EQUALS.has(key)) return position;
    if (ANY_OF.has(key)) return { ...position, isAlternative: true };
    if (NONE_OF.has(key) || SEARCHES.has(key)) return { ...position, isLoose: true };
    const related = unwrap(value).type === "ObjectExpression" ? position.model?.related(key) : undefined;
    const isForeignKey =
      propertyValue(unwrap(value), "id") ||
      !position.model?.references(key) ||
      position.model.kind === "prisma";
    return related && isForeignKey
      ? { ...position, model: related, column: undefined }
      : this.#at(key, position);
  }

  /** `eq(notes.id, id)`, `and(a, b)`, `In(ids)`, or a subquery. */
  #operator(node: Node, position: Position, into: Part[]): boolean {
    if (node.type !== "CallExpression" && node.type !== "NewExpression") return false;
    const name = lastName(node);
    const [first, second, third] = node.arguments;
    const isOperator = EQUALS.has(name) || SEARCHES.has(name);
    const inner =
      isOperator || ALL_OF.has(name) || ANY_OF.has(name) || NONE_OF.has(name)
        ? this.#under(name, node, position)
        : undefined;
    const link = methodCall(node);
    if (link && this.#isBuilt(link.receiver)) this.#callback(node, position, into);
    else if (isOperator && first?.type === "MemberExpression" && second) {
      const model =
        (declarationOf(first.object)?.kind === "parameter"
          ? undefined
          : modelOf(this.project, this.layer, first.object)) ?? position.model;
      const isColumn = second.type === "MemberExpression" && this.#isTable(second.object);
      if (!isColumn)
        for (const value of node.arguments.slice(1))
          this.condition(value, this.#at(lastName(first), { ...inner, model }), into);
    } else if (inner) for (const argument of node.arguments) this.condition(argument, inner, into);
    else if (third && this.#isSign(second)) this.compare(node.arguments, position, into);
    else return false;
    return true;
  }

  #isSign(node: Node | undefined): boolean {
    const sign = stringValue(node)?.toLowerCase().replace(/^not /, "") ?? "";
    return EQUALS.has(sign) || SEARCHES.has(sign);
  }

  /** Whether an expression is one of the query's tables, and not a variable that is named like one. */
  #isTable(node: Node): boolean {
    return this.aliases.has(fileOf(node).textOf(node));
  }

  #isBuilt(node: Node): boolean {
    for (let link = methodCall(unwrap(node)); link; link = methodCall(unwrap(link.receiver)))
      if (this.layer.calls.get(link.method)?.table) return true;
    return false;
  }

  /** The conditions that a callback or a subquery builds. */
  #callback(body: Node, position: Position, into: Part[]): void {
    walk(body, (node) => {
      if (node.type !== "CallExpression" && node.type !== "TaggedTemplateExpression") return true;
      const links: Call[] = [];
      for (let link = methodCall(node); link; link = methodCall(unwrap(link.receiver)))
        links.unshift(link.call);
      const known = links.filter((call) => this.layer.calls.has(lastName(call)));
      if (known.length === 0) this.condition(node, position, into);
      let inner = position;
      for (const call of known) {
        const meaning = this.layer.calls.get(lastName(call)) ?? {};
        const [first] = call.arguments;
        if (meaning.table && first) inner = { ...position, column: undefined, model: this.table(first) };
        else if (meaning.filter)
          for (const argument of call.arguments.slice(-1)) this.condition(argument, inner, into);
        else this.clause(meaning, call.arguments, inner, into);
      }
      return false;
    });
  }

  /** Notes a table under the names that conditions may call it by. */
  table(node: Node, alias?: string): Model | undefined {
    const text = stringValue(node);
    const [owner = "", relation] = text?.split(".") ?? [];
    const model =
      (relation && this.aliases.get(owner)?.related(relation)) || modelOf(this.project, this.layer, node);
    this.aliases.set(alias ?? (text && splitAlias(text)[1]) ?? fileOf(node).textOf(node), model);
    return model;
  }

  /** A join, or a call such as `where`. */
  clause(meaning: Meaning, given: readonly Node[], position: Position, into: Part[] = this.filter): void {
    const [first, second, ...rest] = given;
    if (meaning.widens) for (const part of into) part.isAlternative = true;
    const isAlternative = position.isAlternative ?? meaning.widens;
    if (meaning.compares)
      this.compare(given, { ...position, isAlternative, isLoose: meaning.compares === "loose" }, into);
    if (!meaning.joins || !first || !second) return;
    const alias = this.layer.modelMayLead && stringValue(second);
    const model = this.table(first, alias || undefined);
    if (alias) this.compare(rest, { model }, into);
    else if (stringValue(second) === undefined) this.condition(second, { model }, into);
  }

  compare(given: readonly Node[], position: Position, into: Part[]): void {
    const [first, second, third] = given;
    if (!first) return;
    const text = stringValue(first) ?? (first.type === "TemplateLiteral" ? " " : undefined);
    const value = third ?? second;
    if (text !== undefined && /[\s=?]/.test(text))
      return this.sql(first, given.slice(1), position, "filter", into);
    if (!value) return text === undefined ? this.condition(first, position, into) : undefined;
    const isLoose =
      position.isLoose || (third !== undefined && !EQUALS.has(stringValue(second)?.toLowerCase() ?? ""));
    this.condition(
      value,
      text === undefined ? { ...position, isLoose } : this.#at(text, { ...position, isLoose }),
      into,
    );
  }

  /** The conditions in the options of related rows. Those of an inner join pick the query's own rows too. */
  included(written: Node, model: Model | undefined): void {
    this.#each(written, (node) => {
      const joined = propertyValue(node, "model");
      const own = joined ? modelOf(this.project, this.layer, joined) : model;
      for (const item of node.type === "ObjectExpression" ? node.properties : []) {
        if (item.type !== "Property") continue;
        const key = keyOf(item);
        const isOptional =
          !joined || fileOf(item).textOf(propertyValue(node, "required") ?? item) === "false";
        if (key === "where")
          this.condition(item.value, { model: own }, isOptional ? this.includeFilter : this.filter);
        else this.included(item.value, LOADS_RELATED.has(key) ? own : own?.related(key));
      }
    });
  }

  written(given: Node, position: Position): void {
    this.#each(given, (node) => {
      if (node.type !== "ObjectExpression") return void this.data.push({ node, path: [], ...position });
      for (const item of node.properties) {
        if (item.type === "SpreadElement") this.written(item, position);
        else this.#writtenUnder(keyOf(item), item.value, position);
      }
    });
  }

  #writtenUnder(key: string, value: Node, position: Position): void {
    const { model, column } = position;
    if (column === undefined)
      return this.written(value, SETS_COLUMNS.has(key) ? position : this.#at(key, position));
    const related = model?.related(column);
    // `connect: { id, userId }` links a row only if it is that owner's.
    const namesOwner = (node: Node): boolean =>
      node.type === "Property" && related?.ownerColumns.includes(keyOf(node)) === true;
    if (LINKS_ROWS.has(key) && !propertyValue(unwrap(value), "create") && someNode(value, namesOwner)) return;
    if (WRITES_RELATED.has(key) && related) {
      const inner = propertyValue(unwrap(value), "data") ?? value;
      this.written(inner, { model: related });
    } else
      this.written(value, LINKS_ROWS.has(key) || !related ? position : { model, column: `${column}.${key}` });
  }

  /** A statement or a fragment, and the arguments after it that hold its parameters. */
  sql(
    node: Node,
    given: readonly Node[],
    position: Position,
    role: Placeholder["role"],
    into = this.filter,
  ): void {
    const sql = sqlTextOf(this.project, node);
    if (!sql) return void into.push(...given.map((part) => ({ node: part, path: [], ...position })));
    const { aliases, placeholders } = readStatement(this.#withColumns(sql), role);
    for (const [alias, table] of aliases) this.aliases.set(alias, this.#named(table));
    for (const found of placeholders) {
      if (found.role === "other" && role !== "other") continue;
      const { column, table, isLoose = position.isLoose } = found;
      const outer = { ...position, isLoose, isAlternative: found.isAlternative || position.isAlternative };
      const at =
        column === undefined ? outer : this.#at(table === undefined ? column : `${table}.${column}`, outer);
      const read = (value: Node): void => {
        // postgres.js wraps a list of values, or an object of columns, in a call of its tag.
        const isWrapped =
          value.type === "CallExpression" &&
          node.type === "TaggedTemplateExpression" &&
          lastName(value) === lastName(node.tag);
        const [inner = value, picked] = isWrapped ? value.arguments : [];
        if (found.role === "data" && !picked) this.written(inner, at);
        else if (found.role === "filter") this.condition(inner, at, into);
      };
      const opaque = (value: Node, path: Path): void => {
        if (found.role !== "other")
          (found.role === "data" ? this.data : into).push({ node: value, path, ...at });
      };
      const hole = found.marker.startsWith("\0") ? sql.holes[Number(found.marker.slice(1, -1))] : undefined;
      if (hole) read(hole);
      else
        this.#parameter(
          found,
          node.type === "ObjectExpression" ? [node, ...given].slice(-1) : given,
          read,
          opaque,
        );
    }
  }

  /** The text of a template, with the columns that Drizzle's are given spelt out. */
  #withColumns({ text, holes }: SqlText): string {
    return text.replace(/\0(\d+)\0/g, (marker, index: string) => {
      const hole = holes[Number(index)];
      const isColumn = hole?.type === "MemberExpression" && this.#isTable(hole.object);
      return isColumn ? `"${lastName(hole.object)}"."${lastName(hole)}"` : marker;
    });
  }

  #parameter(
    { marker, position }: Placeholder,
    given: readonly Node[],
    read: (node: Node) => void,
    opaque: (node: Node, path: Path) => void,
  ): void {
    const [first] = given;
    if (!first) return;
    const holder = unwrap(
      Array.from(PARAMETER_KEYS, (key) => propertyValue(first, key)).find(Boolean) ?? first,
    );
    const name = /[a-z_]\w*/i.exec(marker)?.[0];
    if (name !== undefined) return this.within(holder, [name], read, opaque);
    const index = marker.startsWith("$") ? Number(marker.slice(1)) - 1 : position;
    const isList = holder.type === "ArrayExpression";
    const items = isList ? holder.elements : given.filter((item) => !isFunction(item));
    const item = items.slice(0, index + 1).find((part) => part?.type === "SpreadElement") ?? items[index];
    // A variable may hold one value or all of them.
    if (item) read(item);
    else if (!isList) opaque(holder, []);
  }
}
