/** Finds a sentence that denies where its translation does not, or the reverse. `negation.ts` does so for single words. */
import type { LanguageFacts } from '../languages/facts.ts';
import { isUnspaced, type Token } from '../text/tokens.ts';
import type { Corresponds } from './counterparts.ts';
import type { Mention } from './mentions.ts';
import { readingsOf } from './negation.ts';
import { firmUsesOf, type Reading, usesOf } from './reading.ts';

type Negation = LanguageFacts['negation'];

/** Within so many characters of one clause, several words make one denial: ne … pas, no … ningún. */
const ONE_DENIAL = 30;
const CLAUSE_END = /[,;:.()。，、；]/;

function areOne({ folded }: Reading, a: Token, b: Token): boolean {
  const between = folded.slice(Math.min(a.end, b.end), Math.max(a.start, b.start));
  return between.length <= ONE_DENIAL && !CLAUSE_END.test(between);
}

/** The words that may stand for a denial, and are no part of one. */
function hintsIn(reading: Reading): Mention[] {
  const firm = firmUsesOf(reading, 'not');
  const hints = usesOf(reading, 'not').filter(
    (use) => !firm.includes(use) && !(use.text.length <= 2 && !isUnspaced(use.text) && use.text !== 'ni' && firm.some((each) => areOne(reading, use, each))),
  );
  return [...hints, ...usesOf(reading, 'uncommon'), ...usesOf(reading, 'rare')];
}

/** "Unknown" for "nicht bekannt": a word with a negative affix, where the denying side has no word for the whole. */
function countAffixed(own: Reading, other: Reading, negation: Negation, corresponds: Corresponds): number {
  const isInOwn = (text: string): boolean => own.words.some((word) => word.text.length > 2 && corresponds(word.text, text));
  return other.words.filter(({ text }) => {
    const readings = readingsOf(negation, text);
    if (readings.length === 0) return false;
    const isLikely = other.notation.prose!.denyingWord?.test(text);
    return (isLikely || readings.some(({ stem }) => isInOwn(stem))) && !own.words.some((word) => word.text.length > 2 && word.text[0] === text[0] && corresponds(word.text, text));
  }).length;
}

/** "Not above 25" may be "at most 25". */
function countTurned(own: Reading, other: Reading): number {
  const count = (reading: Reading, ...senses: ('more' | 'less' | 'orMore' | 'orLess')[]): number =>
    senses.flatMap((sense) => usesOf(reading, sense)).length;
  const [more, less] = ([['more', 'orMore'], ['less', 'orLess']] as const).map((senses) => count(own, ...senses) - count(other, ...senses));
  return more * less < 0 ? Math.min(Math.abs(more), Math.abs(less)) : 0;
}

/** The denial of one side for which nothing on the other can stand. `negation` is the other side's. */
export function lostDenial(own: Reading, other: Reading, negation: Negation, corresponds: Corresponds): Mention | undefined {
  const [firm, kept] = [firmUsesOf(own, 'not'), firmUsesOf(other, 'not')];
  if (firm.length <= kept.length) return undefined;
  const denials = firm.filter((use, at) => at === 0 || !areOne(own, firm[at - 1], use));
  let lost = denials.length - kept.length;
  lost -= Math.max(0, hintsIn(other).length - hintsIn(own).length) + countTurned(own, other);
  if (lost <= 0 || lost <= countAffixed(own, other, negation, corresponds)) return undefined;
  const apart = ({ start }: Token): number =>
    Math.min(1, ...kept.map((each) => Math.abs(each.start / other.written.length - start / own.written.length)));
  return denials.reduce((farthest, each) => (apart(each) > apart(farthest) ? each : farthest));
}
