/** Makes one entry of all that a publisher's files say under one id, which is how a pair without English comes about. */
import type { Entry } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import { isTooLong } from '../../core/limits.ts';
import { memoised } from '../../core/memoise.ts';

/** Entries that are left with one language are dropped, as are repeats. With `languages`, all others are dropped first. */
export function* joinOnIds(entries: Iterable<Entry>, languages?: readonly string[]): Generator<Entry> {
  const isWanted = memoised((tag) => !languages || languages.some((wanted) => languagesMatch(wanted, tag)));
  const byId = new Map<string | symbol, Entry>();
  for (const entry of entries) {
    const id = entry.externalId ?? Symbol();
    let joined = byId.get(id);
    if (!joined) byId.set(id, (joined = { ...entry, terms: [] }));
    for (const term of entry.terms) {
      const repeated = joined.terms.some(
        ({ language, text }) => text === term.text && language === term.language,
      );
      if (!repeated && isWanted(term.language) && !isTooLong(term.text)) joined.terms.push(term);
    }
  }
  const seen = new Set<string>();
  for (const entry of byId.values()) {
    const { terms, definition = '' } = entry;
    if (terms.every(({ language }) => language === terms[0].language)) continue;
    const wording = [definition, terms[0].partOfSpeech, ...terms.map(({ text }) => text)].join('\n');
    if (seen.size < seen.add(wording).size) yield entry;
  }
}
