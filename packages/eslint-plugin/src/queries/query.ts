import type { Operation } from "../catalog/data-layers/data-layer.js";
import type { Path } from "../resolve/reference.js";
import type { Model } from "../schema/model.js";
import type { Call, Node, TSESTree } from "../syntax/nodes.js";

export type QueryNode = Call | TSESTree.TaggedTemplateExpression;

/** A value that a query is given. */
export interface Part {
  node: Node;
  /** The members to read from the value of `node`: `["where"]` where all the options are in one variable. */
  path: Path;
  /** Unset, the value is an object keyed by columns, or a condition that was put together elsewhere. */
  column?: string | undefined;
  /** Whose column it is: the query's own model, or one that is joined or related. */
  model?: Model | undefined;
  /** Whether it only searches or excludes, as `like`, `>` and `not` do. */
  isLoose?: boolean | undefined;
  /** Whether it is on one side of an "or". */
  isAlternative?: boolean | undefined;
}

/** One statement, with all the calls that build it. The schema is read only when a model or a part is asked for. */
export interface Query {
  /** The first call of the chain. */
  readonly node: QueryNode;
  /** The last call, by which every part has been evaluated. Its value is the result. */
  readonly end: QueryNode;
  readonly library: string;
  readonly operation: Operation;
  readonly result: "row" | "rows" | "count" | "other";
  readonly throwsIfNone: boolean;
  /** The row that is saved or removed, where the query is given one instead of a filter. */
  readonly row: Node | undefined;
  readonly model: Model | undefined;
  readonly filter: readonly Part[];
  /** Conditions that narrow the related rows which are loaded too, but not the rows themselves. */
  readonly includeFilter: readonly Part[];
  readonly data: readonly Part[];
}
