/** Tells a term that was typed in the language that it should be translated into. */
import type { Query } from '../../statistical/query.ts';
import { splitWord } from '../../statistical/segmenting/segmentation.ts';
import { countOf } from '../../statistical/tables/lexicon.ts';
import { isUnspaced } from '../../text/tokens.ts';
import { type Knowledge, learnedIn, timesSeen } from '../knowledge.ts';

/** A word belongs to the side on which it was seen so many times more often. Names stand on both. */
const CLEARLY = 5;

export function isInTargetLanguage({ words }: Query, knowledge: Knowledge): boolean {
  const { lexicons } = learnedIn(knowledge);
  const { library } = knowledge;
  const inTargets = (word: string): number =>
    lexicons.reduce(
      (sum, { target }) => sum + countOf(target, target.vocabulary.find(word)),
      Number(library?.referenceIndex.hasTargetWord(word) ?? false),
    );
  const { cutting } = (library ?? knowledge).generator.words;
  let [foreign, unknown] = [0, 0];
  for (const { text } of words.filter(({ text }) => /^\p{L}{2}/u.test(text) || isUnspaced(text))) {
    const asSource = timesSeen(knowledge, text) + (library?.referenceIndex.holding(text).length ?? 0);
    const asTarget =
      asSource > 0 ? inTargets(text) : Math.min(...splitWord(cutting.target, text).map(inTargets));
    if (asSource > CLEARLY * asTarget) return false;
    if (asTarget > CLEARLY * asSource) foreign++;
    else if (asSource === 0) unknown++;
  }
  return foreign > unknown;
}
