/** Finds which row of a new edition each changed row of the old one has become. */
import type { Entry } from '../../core/entry.ts';
import { fold } from '../../engine/text/fold.ts';
import { append } from '../../engine/text/tally.ts';

const keysOf = ({ terms }: Entry): string[] =>
  terms.map(({ language, text }) => `${language.split('-')[0]} ${fold(text)}`);
const sharesTerm = (a: Entry, b: Entry): boolean => keysOf(a).some((key) => keysOf(b).includes(key));

/** The surest first. An id alone is not enough, since many are only the numbers of the rows. */
const LIKENESSES: { keyOf: (entry: Entry) => string | undefined; holds?: (a: Entry, b: Entry) => boolean }[] =
  [
    { keyOf: (entry) => `${entry.externalId}\n${keysOf(entry)[0]}` },
    { keyOf: (entry) => keysOf(entry).sort().join('\n') },
    { keyOf: (entry) => `${entry.subject}\n${keysOf(entry)[0]}` },
    { keyOf: (entry) => keysOf(entry)[0] },
    { keyOf: ({ externalId }) => externalId, holds: sharesTerm },
  ];

/** Returns the old row of each new one that has one. */
export function pairRows<Old extends { entry: Entry }, New extends { entry: Entry }>(
  old: readonly Old[],
  fresh: readonly New[],
): Map<New, Old> {
  const [pairs, left] = [new Map<New, Old>(), new Set(old)];
  for (const { keyOf, holds } of LIKENESSES) {
    const byKey = new Map<string | undefined, Old[]>();
    for (const row of left) append(byKey, keyOf(row.entry), row);
    byKey.delete(undefined);
    for (const row of left.size > 0 ? fresh : []) {
      const alike = pairs.has(row) ? undefined : byKey.get(keyOf(row.entry));
      if (!alike?.length) continue;
      // Of homonyms, the one that keeps most of its terms.
      const kept = (each: Old): number =>
        keysOf(each.entry).filter((key) => keysOf(row.entry).includes(key)).length;
      const best =
        alike.length === 1 ? alike[0] : alike.slice(0, 20).reduce((a, b) => (kept(b) > kept(a) ? b : a));
      if (holds && !holds(best.entry, row.entry)) continue;
      alike.splice(alike.indexOf(best), 1);
      left.delete(best);
      pairs.set(row, best);
    }
  }
  return pairs;
}
