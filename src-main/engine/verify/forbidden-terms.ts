/** Finds the deprecated terms that a translation uses. */
import type { BaseTerm } from '../matching/terms/term.ts';
import type { KnownMatch } from '../matching/terms/uses.ts';
import { isUnspaced } from '../text/tokens.ts';
import type { Bitext, BitextReader } from './bitext.ts';
import { quoted } from './missing-terms.ts';
import type { SegmentFault } from './verifier.ts';

/** A term that one entry forbids and another allows, or a single word with its other senses, counts only beside its source term. */
export function forbiddenIn(
  { source, target, uses, targetUses }: Bitext,
  reader: BitextReader,
): SegmentFault[] {
  if (!reader.hasBans) return [];
  const usesOf = ({ concept }: BaseTerm): KnownMatch[] =>
    uses.filter((use) => use.terms.some((each) => each.concept === concept));
  return targetUses().flatMap((found): SegmentFault[] => {
    const { start, end, terms } = found;
    const [banned, allowed] = [true, false].map((wanted) =>
      terms.filter(({ deprecated }) => deprecated === wanted),
    );
    const isPhrase = end - start > (isUnspaced(target.words[start]) ? 2 : 1);
    const term =
      banned.find((each) => usesOf(each).length > 0) ??
      (isPhrase && allowed.length === 0 ? banned.at(0) : undefined);
    if (!term || allowed.some((each) => usesOf(each).length > 0)) return [];
    // A ban on a row of its own is an entry of its own, and the right term is another entry's.
    const instead = reader.translationsOf([term, ...usesOf(term).flatMap((use) => use.terms)]);
    // It may be a part of the right term, whose words the sentence has parted.
    const isPartOf = (right: string): boolean =>
      !reader.inTarget(term.text).has(right) &&
      target.of(right).some((places) => places.some((place) => place.start >= start && place.end <= end));
    if (instead.some(isPartOf)) return [];
    return [
      {
        kind: 'forbidden',
        term: term.text,
        expected: instead[0] ?? '',
        message: `Your term base marks “${term.text}” as not to be used.${instead.length > 0 ? ` It has ${quoted(instead)}.` : ''}`,
        sourceMarks: usesOf(term).map((use) => source.passage.spanOf(use)),
        targetMarks: [target.passage.spanOf(found)],
        concept: term.concept,
      },
    ];
  });
}
