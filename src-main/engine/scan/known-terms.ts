/** Finds the terms of the term base in a text, token by token, so that it needs no spaces between words. */
import { fold } from '../text/fold.ts';
import { PairIndex } from '../text/pair-index.ts';
import { append } from '../text/tally.ts';
import { Vocabulary } from '../text/vocabulary.ts';
import { tokenise } from '../text/tokens.ts';
import type { BaseTerm } from './findings.ts';
import type { Passage, Stretch } from './passage.ts';

export interface KnownMatch<Term = BaseTerm> extends Stretch {
  /** The terms that are spelled this way, which differ at most in case and hyphens. */
  terms: Term[];
  inflected: boolean;
}

/** The folded words of the term base that a word, as written, may be an inflected form of. */
export type BaseForms = (word: string) => readonly string[];

const ROOT = -1;
/** "ALL" and "AIDS" are not "all" and "aids". A longer word in capitals is more likely just written so. */
const ACRONYM = /^\p{Lu}{1,5}$/u;
/** "Beta-blocker" and "beta blocker" are one term. */
const JOINING_HYPHEN = /(?<=\S)-(?=\S)/g;

/** In reading order. A term inside a longer one is not a use of its own; two that merely overlap both count. */
export function findKnownTerms<Term extends BaseTerm>(
  passage: Passage,
  terms: readonly Term[],
  baseForms: BaseForms,
): KnownMatch<Term>[] {
  const words = new Vocabulary();
  const readings = passage.vocabulary.words.map((word, id) =>
    [word, ...(passage.isWord[id] ? baseForms(passage.written[id]) : [])].map((form) => words.add(form)),
  );
  const trie = new PairIndex();
  const termsAt = new Map<number, Term[]>();
  for (const term of terms) {
    const ids = tokenise(fold(term.text).replace(JOINING_HYPHEN, ' ')).map((token) => words.find(token.text));
    if (ids.includes(-1)) continue;
    append(
      termsAt,
      ids.reduce((node, id) => trie.add(node, id), ROOT),
      term,
    );
  }
  const capitalsTell = terms.some((term) => /\p{Ll}/u.test(term.text));

  const longestFrom = (start: number): KnownMatch<Term> | undefined => {
    let best: KnownMatch<Term> | undefined;
    const follow = (node: number, at: number, inflected: boolean): void => {
      if (at === passage.ids.length || (at > start && passage.opensParagraph(at))) return;
      if (at > start && passage.joins(at)) return follow(node, at + 1, inflected);
      readings[passage.ids[at]].forEach((id, reading) => {
        const next = trie.find(node, id);
        if (next < 0) return;
        const match = { start, end: at + 1, inflected: inflected || reading > 0 };
        const fitting = termsAt
          .get(next)
          ?.filter(
            ({ text }) => !capitalsTell || !ACRONYM.test(text) || passage.textOf(match).startsWith(text),
          );
        // The word as written is tried first, so an exact match is never displaced by an inflected one as long.
        if (fitting?.length && match.end > (best?.end ?? 0)) best = { ...match, terms: fitting };
        follow(next, at + 1, match.inflected);
      });
    };
    follow(ROOT, start, false);
    return best;
  };

  const matches: KnownMatch<Term>[] = [];
  for (let start = 0; start < passage.ids.length; start++) {
    const match = longestFrom(start);
    if (match && match.end > (matches.at(-1)?.end ?? 0)) matches.push(match);
  }
  return matches;
}
