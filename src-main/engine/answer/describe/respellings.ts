/** How a candidate's words respell the rare words of the term, by the references' endings. */
import { memoised } from '../../../core/memoise.ts';
import type { Query } from '../../statistical/query.ts';
import { endingShare } from '../../statistical/spelling/endings.ts';
import { searchKey } from '../../text/fold.ts';
import { type Knowledge, timesSeen } from '../knowledge.ts';

export interface Respelling {
  /** The logarithm of how likely its ending is, against a fair chance. */
  odds: number;
  /** Whether its stem has the source's letters, accents aside. */
  keepsLetters: boolean;
}

const FAIR_CHANCE = 0.3;
const LEAST_SHARE = 0.005;
const SHORTEST_WORD = 6;
/** So many last letters are the ending's, whatever it is. */
const ENDING = 3;

/** Takes a folded word of a candidate. Undefined where it has the stem of no rare word. */
export function respellingsFor(
  { words }: Query,
  knowledge: Knowledge,
): (word: string) => Respelling | undefined {
  const endings = knowledge.library?.respelledEndings;
  const rare = words.filter(({ text }) => text.length >= SHORTEST_WORD && timesSeen(knowledge, text) <= 1);
  if (!endings || rare.length === 0) return () => undefined;
  return memoised((word) => {
    for (const { text } of rare) {
      const share = endingShare(endings, text, word);
      if (share === undefined) continue;
      return {
        odds: Math.log((share + LEAST_SHARE) / FAIR_CHANCE),
        keepsLetters: searchKey(word).startsWith(searchKey(text).slice(0, -ENDING)),
      };
    }
    return undefined;
  });
}
