type Each = (value: unknown) => unknown;

function* mapIterator(items: Iterable<unknown>, each: Each): Generator {
  for (const item of items) yield each(item);
}

async function* mapAsyncIterator(items: AsyncIterable<unknown>, each: Each): AsyncGenerator {
  for await (const item of items) yield each(item);
}

export function isIterator(value: object): boolean {
  return (
    (Symbol.iterator in value || Symbol.asyncIterator in value) &&
    typeof (value as { next?: unknown }).next === "function"
  );
}

/** A promise or iterator that gives `each` of what this one gives. Nothing for any other object. */
export function mapLater(value: object, each: Each): object | undefined {
  if (value instanceof Promise) return value.then(each);
  if (!isIterator(value)) return undefined;
  if (Symbol.asyncIterator in value) return mapAsyncIterator(value as AsyncIterable<unknown>, each);
  return mapIterator(value as Iterable<unknown>, each);
}

/** `mapLater` for a walk that may come by one object twice, where a second `then` would leave a rejection unhandled. */
export function mappingLater(each: Each): (value: object) => object | undefined {
  const mapped = new Map<object, object | undefined>();
  return (value) => {
    const later = mapped.get(value) ?? mapLater(value, each);
    if (later) mapped.set(value, later);
    return later;
  };
}
