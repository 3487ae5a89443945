/** A file repeats a few names a million times, and a day's look-ups a few thousand words. This costs a few megabytes. */
const MOST_KEPT = 8000;
/** A job has about so many different words. */
export const WORDS_KEPT = 50_000;

/** The same function, with its answers kept. When it has kept too many, it starts again. */
export function memoised<Answer>(
  compute: (key: string) => Answer,
  most = MOST_KEPT,
): (key: string) => Answer {
  const answers = new Map<string, Answer>();
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined && !answers.has(key)) {
      if (answers.size >= most) answers.clear();
      answers.set(key, (answer = compute(key)));
    }
    return answer as Answer;
  };
}

/** Makes one value for each owner, on first use, and keeps it for as long as the owner lives. */
export function oneFor<Owner extends object, Value>(make: (owner: Owner) => Value): (owner: Owner) => Value {
  const values = new WeakMap<Owner, Value>();
  return (owner) => {
    let value = values.get(owner);
    if (value === undefined) values.set(owner, (value = make(owner)));
    return value;
  };
}

/** For a function that reads a table: each table has its own answers. */
export function memoisedFor<Table extends object, Answer>(
  compute: (table: Table, key: string) => Answer,
  most = MOST_KEPT,
): (table: Table, key: string) => Answer {
  const answersOf = oneFor((table: Table) => memoised((key) => compute(table, key), most));
  return (table, key) => answersOf(table)(key);
}
