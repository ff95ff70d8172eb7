import type { Query } from "../../queries/query.js";
import type { Model } from "../../schema/model.js";
import type { Node } from "../../syntax/nodes.js";
import type { History, Meeting } from "./history.js";
import type { Content, Data, Input, Tone } from "./values.js";

interface Occurrence {
  node: Node;
  /** The calls that led to it, outermost first. */
  stack: readonly Node[];
  history: History;
  /** Whether it is the handler's doing, and not that of its middleware. */
  isInHandler: boolean;
}

/** A response, or a value that the handler returns or throws. */
export interface Answer extends Occurrence {
  type: "answer";
  tone: Tone | undefined;
  content: Content;
  reads: readonly Query[];
}

/** A query or a call that does something for the sender of the request. */
export interface Work extends Occurrence {
  type: "work";
  isWrite: boolean;
  /** Whether it matters only if the request is then answered: a read, a rate limit, cleaning up after an error. */
  isHarmless: boolean;
  /** Whether it only finds out who is asking. */
  isLookup?: boolean | undefined;
  query?: Query | undefined;
  access?: Access | undefined;
}

/** A value from the request, in one column of a query. */
export interface Use {
  input: Input;
  column: string | undefined;
  /** Whose column it is. For a stored reference, the model that it points to. */
  model: Model | undefined;
}

/** What a query was given. */
export interface Access {
  query: Query;
  /** The values that pick its rows. */
  picks: Use[];
  /** The values that it stores as references to other rows. */
  references: Use[];
  /** Everything in its filter. */
  meeting: Meeting;
  storesCaller: boolean;
  whole: Data["whole"];
}

export type Effect = Answer | Work;
