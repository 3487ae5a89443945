/** What texts and segments say of an abbreviation. */
import { findAbbreviations } from '../matching/terms/abbreviations.ts';
import { Passage } from '../matching/terms/passage.ts';
import type { Segment } from '../proposal.ts';
import { fold, searchKey } from '../text/fold.ts';
import { commonest, increment } from '../text/tally.ts';

const SHORT = String.raw`(?=\S*\p{Lu}\S*\p{Lu})\p{L}[\p{L}\d.-]{1,9}`;
const WHOLE = new RegExp(`^${SHORT}$`, 'u');
const IN_BRACKETS = new RegExp(String.raw`[(（[](${SHORT})[)）\],;]`, 'gu');

/** Two capitals in a short word. */
export function isAbbreviation(text: string): boolean {
  return WHOLE.test(text);
}

/** Without the s of a plural. */
export function bare(abbreviation: string): string {
  return abbreviation.replace(/(?<=\p{Lu}{2})s$/u, '');
}

/** Whether a longer text has its letters in order, from the first on. */
export function spellsOut(text: string, abbreviation: string): boolean {
  const [key, letters] = [searchKey(text), searchKey(bare(abbreviation)).match(/[\p{L}\d]/gu) ?? []];
  let at = 0;
  return (
    key.length > 2 * letters.length &&
    key.startsWith(letters[0] ?? ' ') &&
    letters.every((letter) => (at = key.indexOf(letter, at) + 1) > 0)
  );
}

/** As the text gives them beside it, in reading order. */
export function fullFormsIn(text: string, abbreviation: string): string[] {
  const passage = new Passage(text);
  return findAbbreviations(passage)
    .filter(({ short }) => bare(passage.textOf(short)) === bare(abbreviation))
    .map(({ full }) => {
      const written = passage.textOf(full);
      const isPlain = passage.opens[full.start] && !/.\p{Lu}/u.test(written);
      return isPlain ? written[0].toLowerCase() + written.slice(1) : written;
    });
}

/** What the translations have in brackets where their source has the abbreviation after this full form. */
export function counterpartIn(
  segments: readonly Segment[],
  fullForm: string,
  abbreviation: string,
): string | undefined {
  const counts = new Map<string, number>();
  for (const { source, target } of segments) {
    const [own, other] = [source, target].map((text) =>
      [...text.matchAll(IN_BRACKETS)].map(([, found]) => bare(found)),
    );
    if (!fold(source).includes(fold(fullForm)) || own.length !== other.length) continue;
    // Those that stay as they are may have changed places.
    const [changed, others] = [
      own.filter((each) => !other.includes(each)),
      other.filter((each) => !own.includes(each)),
    ];
    const place = changed.indexOf(bare(abbreviation));
    if (place >= 0 && changed.length === 1) increment(counts, others[place]);
    else if (place < 0 && own.includes(bare(abbreviation))) increment(counts, bare(abbreviation));
  }
  return commonest(counts, 1).at(0);
}
