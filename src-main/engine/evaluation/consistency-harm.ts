/** Weighs a changed number or an opposite in an entry against what is predicted for it, and puts it right. */
import type { Direction } from '../../core/languages.ts';
import { unranked } from '../answer/decide/decide.ts';
import { type Knowledge, learnedIn } from '../answer/knowledge.ts';
import { comparerFor, type Discrepancy } from '../checks/discrepancies.ts';
import { OPEN, plainTokens } from '../checks/markers.ts';
import { CERTAINTY } from '../checks/numbers.ts';
import type { Pair, Proposal } from '../proposal.ts';
import { fold, searchKey } from '../text/fold.ts';
import type { Comparison, Prediction } from './consistency-wording.ts';
import type { Disagreement } from './consistency.ts';

export type Fault = Omit<Disagreement, keyof Pair>;

/** What is left of the suspicion where the entry may only use another name for the thing. */
const DOUBT = { oneSided: 0.2, renamed: 0.2, several: 0.7 };
/** A weaker contrast of prefixes does not make a word when one is put for the other. */
const SURE_PREFIX = 0.85;

/** The entry with this fault alone put right. A proposal has the word in the form that the term calls for. */
function mended(
  target: string,
  { mend, kind, expected, certainty }: Discrepancy,
  sound: readonly Proposal[],
): string | undefined {
  if (!mend) return undefined;
  const stem = searchKey(mend.text).slice(0, Math.max(4, mend.text.length - 2));
  const forms = sound.flatMap(({ text }) =>
    plainTokens(fold(text)).flatMap((word) =>
      word.text.startsWith(stem) ? text.slice(word.start, word.end) : [],
    ),
  );
  const isPrefix = kind === 'opposite' && expected.endsWith(OPEN);
  if (isPrefix && certainty < SURE_PREFIX && forms.length === 0 && sound.length > 0) return undefined;
  const text =
    kind === 'opposite' && !isPrefix && forms.length > 0 ? mend.text[0] + forms[0].slice(1) : mend.text;
  return target.slice(0, mend.span[0]) + text + target.slice(mend.span[1]);
}

/** "B7" for "CD80" is another code, and "CD4" for "CD8" a slip. */
function isRenamed({ kind, text, mend }: Discrepancy, wrong: string): boolean {
  const lettersIn = (code: string): string => searchKey(code).replace(/\P{L}/gu, '');
  return kind === 'number' && /\d/.test(mend?.text ?? '') && lettersIn(text) !== lettersIn(wrong);
}

/** A changed number or an opposite, which is the more suspect the more the entry is otherwise as predicted. */
export function harmIn(
  { pair, proposals }: Prediction,
  { strange, words }: Comparison,
  siblings: readonly Pair[],
  knowledge: Knowledge | undefined,
  direction?: Direction,
): Fault | undefined {
  const learned = knowledge && learnedIn(knowledge);
  const check = comparerFor(pair.source, learned, { direction });
  const isOfSynonym = (): boolean =>
    siblings.some(
      ({ source }) =>
        source !== pair.source && comparerFor(source, learned, { direction })(pair.target).length === 0,
    );
  const found = check(pair.target).filter(
    ({ kind, certainty }) => kind === 'opposite' || (certainty > CERTAINTY.acronym && !isOfSynonym()),
  );
  const first = found.toSorted((a, b) => b.certainty - a.certainty).find(({ mend }) => mend) ?? found.at(0);
  if (!first) return undefined;
  const { kind, message, sourceMarks, targetMarks, certainty, mend } = first;
  const wrong = searchKey(targetMarks.map((span) => pair.target.slice(...span)).join(' '));
  const others = strange.filter((word) => !wrong.includes(word)).length;
  const sound = proposals.filter((proposal) => !check(proposal.text).some((each) => each.kind === kind));
  if (!mend && (others > 0 || sound.length === 0)) return undefined;

  const text = mended(pair.target, first, sound);
  const proposed = sound.find((each) => text !== undefined && fold(each.text) === fold(text));
  const expected = proposed ?? (text === undefined ? sound[0] : unranked(text));
  const fit = proposed ? 1 : 0.9 - ((kind === 'number' ? 0.9 : 0.4) * others) / Math.max(1, words);
  const doubt = !mend
    ? DOUBT.oneSided
    : isRenamed(first, wrong)
      ? DOUBT.renamed
      : found.length > 1
        ? DOUBT.several
        : 1;
  return { kind, message, sourceMarks, targetMarks, expected, suspicion: Math.sqrt(certainty) * fit * doubt };
}
