/** An entry that lacks the target language is translated from its other languages too. */
import type { EntryTerm } from '../../core/entry.ts';
import { type Direction, languagesMatch } from '../../core/languages.ts';
import { tidy } from '../../engine/text/fold.ts';
import { requireEntry } from '../../termbase/concepts/read.ts';
import { storedLanguages } from '../../termbase/languages.ts';
import { STATUS_RANKS } from '../../termbase/pairs.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { KnownEntry } from './calls.ts';
import { knownEntries } from './known-entries.ts';
import { liveDirection } from './kept-directions.ts';
import type { LiveDirection } from './live-direction.ts';

/** Each needs a model of its own, and the look-up thread keeps three. */
const MOST_LANGUAGES = 2;

/** The entry's terms in the languages that the term base has most terms in. Empty unless the term is one entry's gap. */
export function otherTermsOf(live: LiveDirection, entries: readonly KnownEntry[]): EntryTerm[] {
  if (entries.length !== 1 || entries[0].translations.length > 0) return [];
  const others = requireEntry(live.db, entries[0].concept).terms.filter(
    ({ language, status }) =>
      status !== 'deprecated' && ![live.from, live.to].some((own) => languagesMatch(own, language)),
  );
  if (others.length === 0) return [];
  return live.languages
    .flatMap((language) =>
      others
        .filter((term) => term.language === language)
        .sort((a, b) => STATUS_RANKS[a.status ?? 'none'] - STATUS_RANKS[b.status ?? 'none'])
        .slice(0, 1),
    )
    .slice(0, MOST_LANGUAGES);
}

/** The directions that these terms would also be translated in, where there is anything to learn them from. */
export function helpingDirections(
  ctx: ReaderContext,
  { terms, ...direction }: Direction & { terms: string[] },
): Direction[] {
  const live = liveDirection(ctx, direction);
  if (storedLanguages(live.db).length < 3) return [];
  const languages = terms.flatMap((term) =>
    otherTermsOf(live, knownEntries(live.db, live, tidy(term))).map(({ language }) => language),
  );
  return [...new Set(languages)]
    .map((from) => ({ from, to: direction.to }))
    .filter((helping) => liveDirection(ctx, helping).status.standing !== 'empty');
}
