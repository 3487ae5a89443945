export function increment<Key>(counts: Map<Key, number>, key: Key, by = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + by);
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The `most` keys with the highest counts, highest first. */
export function commonest<Key>(counts: ReadonlyMap<Key, number>, most: number): Key[] {
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, most)
    .map(([key]) => key);
}

/** The `most` items of the highest worth, highest first, and equals in their order. On short lists it is quicker than `sort`. */
export function highest<Item>(
  items: Iterable<Item>,
  worthOf: (item: Item) => number,
  most = Infinity,
): Item[] {
  const best: Item[] = [];
  const worths: number[] = [];
  for (const item of items) {
    const worth = worthOf(item);
    let at = best.length;
    if (at >= most && !(worth > worths[--at])) continue;
    for (; at > 0 && worth > worths[at - 1]; at--) {
      best[at] = best[at - 1];
      worths[at] = worths[at - 1];
    }
    best[at] = item;
    worths[at] = worth;
  }
  return best;
}

/** At most `most` of the items, evenly spaced. */
export function evenly<Item>(items: readonly Item[], most: number): Item[] {
  const step = Math.max(1, items.length / most);
  return Array.from({ length: Math.min(most, items.length) }, (_, at) => items[Math.floor(at * step)]);
}

/** They are negative zeros, so that V8 holds the array as doubles from the start and never converts it. */
export function zeros(length: number): number[] {
  const array = [-0];
  while (array.length < length) array.push(-0);
  array.length = length;
  return array;
}

/** Lists by key that are gathered only once they are first read. Concepts are seldom removed, and a start is waited for. */
export class LazyLists<Key, Value> {
  private keys: Key[] = [];
  private values: Value[] = [];
  private readonly gathered = new Map<Key, Value[]>();

  add(key: Key, value: Value): void {
    this.keys.push(key);
    this.values.push(value);
  }

  /** Removes a key's list, and returns it. */
  take(key: Key): Value[] {
    this.keys.forEach((each, at) => append(this.gathered, each, this.values[at]));
    [this.keys, this.values] = [[], []];
    const list = this.gathered.get(key) ?? [];
    this.gathered.delete(key);
    return list;
  }
}
