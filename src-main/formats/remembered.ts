/** A file repeats a few names a million times. One with more than this many gains nothing from remembering. */
const MOST_REMEMBERED = 1000;

/** The same function, with its recent answers kept. */
export function remembered<Answer>(compute: (key: string) => Answer): (key: string) => Answer {
  const answers = new Map<string, Answer>();
  return (key) => {
    if (!answers.has(key)) {
      if (answers.size >= MOST_REMEMBERED) answers.clear();
      answers.set(key, compute(key));
    }
    return answers.get(key) as Answer;
  };
}
