/** Whether an expected wording is whole, so that it may be written over an entry as it stands. */
import type { DisagreementKind } from '../../core/findings.ts';
import { type Knowledge, learnedIn } from '../answer/knowledge.ts';
import type { Pair, Proposal } from '../proposal.ts';
import { fold } from '../text/fold.ts';
import { commonSuffixLength } from '../text/similarity.ts';
import { isWord, tokenise } from '../text/tokens.ts';

/** Two words that end in so many of the same letters are taken to be in the same form: inférieurs and supérieurs. */
const ENDING = 3;

function wordsIn(text: string): string[] {
  return tokenise(fold(text))
    .map((token) => token.text)
    .filter(isWord);
}

/** Gives the reason why a finding's wording needs the user's own hand, where it does. */
export function doubterFor(
  pairs: readonly Pair[],
  knowledge: Knowledge | undefined,
): (finding: { target: string; kind: DisagreementKind; expected: Proposal }) => string | undefined {
  const translations = pairs.map(({ target }) => wordsIn(target));
  const words = new Set(translations.flat());
  const text = translations.map((each) => ` ${each.join(' ')} `).join('\n');
  const lexicons = knowledge ? learnedIn(knowledge).lexicons : [];
  const isUsed = (word: string): boolean =>
    words.has(word) || lexicons.some(({ target }) => target.vocabulary.find(word) >= 0);

  /** An opposite is replaced by the commonest form of the right word, which its neighbours may not call for. */
  function misfitIn(before: readonly string[], after: readonly string[]): string | undefined {
    const at = after.findIndex((word, place) => word !== before[place]);
    if (at < 0 || commonSuffixLength(after[at], before.at(at) ?? '') >= ENDING) return undefined;
    const sides = [after.slice(Math.max(0, at - 1), at + 1), after.slice(at, at + 2)];
    return sides.every((side) => side.length < 2 || text.includes(` ${side.join(' ')} `))
      ? undefined
      : after[at];
  }

  return ({ target, kind, expected }) => {
    if (expected.warnings.length > 0) return 'It has a warning.';
    const isMended = expected.evidence.length === 0;
    if (isMended && kind === 'number') return undefined;
    // A stem, a word left in the source language and a guessed spelling all show as a word that nothing uses.
    const unused = wordsIn(expected.text).find((word) => !/\d/.test(word) && !isUsed(word));
    if (unused) return `No entry uses “${unused}”, so it may not be a word.`;
    const misfit = isMended ? misfitIn(wordsIn(target), wordsIn(expected.text)) : undefined;
    return misfit && `“${misfit}” may need another form in this place.`;
  };
}
