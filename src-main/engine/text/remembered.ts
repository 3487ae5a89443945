/** Enough for the words of a day's look-ups, at a few megabytes. */
const MOST_REMEMBERED = 8000;

/** Remembers what `work` gives for a table and a key, for as long as the table lives. When full, it starts again. */
export function remembered<Table extends object, Value>(
  work: (table: Table, key: string) => Value,
): (table: Table, key: string) => Value {
  const tables = new WeakMap<Table, Map<string, Value>>();
  return (table, key) => {
    let values = tables.get(table);
    if (!values || values.size >= MOST_REMEMBERED) tables.set(table, (values = new Map<string, Value>()));
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = work(table, key)));
    return value;
  };
}
