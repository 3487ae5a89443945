/** What the checks of terms could not do. */
import { type Direction, languageName, languagesMatch } from '../../core/languages.ts';
import type { Lack } from '../../engine/languages/unchecked.ts';
import type { Pair } from '../../engine/proposal.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { storedLanguages } from '../../termbase/languages.ts';
import { readPairs } from '../../termbase/pairs.ts';

/** Entries in en-GB alone do not apply to a job from en-US, which is easily overlooked. */
export function unusedRegions(db: ReadHandle, { from, to }: Direction, pairs: readonly Pair[]): Lack[] {
  const used = new Set(pairs.map(({ concept }) => concept));
  const base = (tag: string): string => tag.split('-')[0];
  return storedLanguages(db).flatMap((tag) => {
    const own = [from, to].find((each) => base(each) === base(tag));
    if (!own || [from, to].some((each) => languagesMatch(each, tag))) return [];
    const others = own === from ? readPairs(db, tag, to) : readPairs(db, from, tag);
    const { size } = new Set(others.flatMap(({ concept }) => (used.has(concept) ? [] : concept)));
    if (size === 0) return [];
    const entries = size === 1 ? '1 entry was' : `${size} entries were`;
    return {
      checks: [`terms that are in ${languageName(tag)} only`],
      message: `${entries} not checked, being in ${languageName(tag)} (${tag}) and not in ${languageName(own)}. To check every region, give the language as ${base(tag)}.`,
    };
  });
}

export const NO_DICTIONARY: Lack = {
  checks: ['replaced names outside the term base'],
  message:
    'A drug or a name that has become another is found only where the term base has it. Add a general dictionary to the references to find others.',
};
