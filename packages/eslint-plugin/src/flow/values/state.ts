import { type History, both, either } from "./history.js";
import { type Cell, type Choice, type Value, addChoices, given, unionOf } from "./values.js";

/** What has been written, latest first. Two branches share all that was written before they parted. */
export interface Store {
  cell: Cell;
  value: Value;
  earlier: Store | undefined;
  length: number;
}

export interface State {
  history: History;
  store: Store | undefined;
}

export function read(store: Store | undefined, cell: Cell): Value {
  if (cell.isWritten)
    for (let item = store; item; item = item.earlier) if (item.cell === cell) return item.value;
  return cell.initial;
}

export function write(earlier: Store | undefined, cell: Cell, value: Value): Store {
  cell.isWritten = true;
  return { cell, value, earlier, length: (earlier?.length ?? 0) + 1 };
}

export function knowing(state: State, history: History): State {
  return { history: both(state.history, history), store: state.store };
}

/** Where two branches meet. A cell that differs between them remembers, for each of its values, how it came about. */
export function join(left: State | undefined, right: State | undefined): State | undefined {
  if (!left || !right || left === right) return left ?? right;
  if (left.store === right.store) return { history: either(left.history, right.history), store: left.store };
  const changed = new Set<Cell>();
  let [one, other] = [left.store, right.store];
  while (one !== other) {
    const longer = (one?.length ?? 0) >= (other?.length ?? 0) ? one : other;
    if (!longer) break;
    changed.add(longer.cell);
    if (longer === one) one = longer.earlier;
    else other = longer.earlier;
  }
  let store = one;
  for (const cell of changed) {
    const [first, second] = [read(left.store, cell), read(right.store, cell)];
    const value =
      first === second ? first : unionOf(addChoices(given(first, left.history), second, right.history));
    store = write(store, cell, value);
  }
  return { history: either(left.history, right.history), store };
}

/** A way out of some code, with the value that was returned or thrown. */
export interface Exit {
  value: Value;
  state: State;
}

export function joinExits(exits: readonly Exit[]): Exit | undefined {
  if (exits.length < 2) return exits[0];
  const state = exits.reduce<State | undefined>((sum, exit) => join(sum, exit.state), undefined);
  const choices: Choice[] = [];
  for (const exit of exits) addChoices(choices, exit.value, exit.state.history);
  return state && { state, value: unionOf(choices) };
}
