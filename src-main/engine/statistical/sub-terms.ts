/** Reads aligned sub-terms out of a phrase table: examples for analogy, and glosses. */
import { GAP } from '../analogy/sub-terms.ts';
import type { Segment } from '../proposal.ts';
import { isUnspaced, isWord } from '../text/tokens.ts';
import { joinPieces, joinsOfUnit, wordOfUnit } from './segmenting/pieces.ts';
import type { System } from './system.ts';
import { unlinkedShare, type LexiconSide } from './tables/lexicon.ts';
import { SCORE, unitsOf } from './tables/phrase-table.ts';

const MOST_SUB_TERMS = 40_000;
const LEAST_SHARE = 0.15;
/** A word that often translates nothing, or is short and everywhere, is grammar: no term starts or ends with it. */
const GRAMMAR = { unlinked: 0.15, letters: 3, share: 0.03, count: 20 };

interface AlignedPair extends Segment {
  /** How many times the memory aligns the two, and the words of the source. */
  count: number;
  length: number;
}

export function textOfPhrase({ phrases, lexicon }: System, phrase: number): string {
  const { words } = lexicon.target.vocabulary;
  return joinPieces(
    unitsOf(phrases, phrase).map((unit) => ({ text: words[wordOfUnit(unit)], joins: joinsOfUnit(unit) })),
  );
}

function isGrammar(side: LexiconSide, word: number, entries: number): boolean {
  const text = side.vocabulary.words[word];
  const everywhere = side.counts[word] >= Math.max(GRAMMAR.count, GRAMMAR.share * entries);
  return (
    unlinkedShare(side, word) > GRAMMAR.unlinked ||
    (everywhere && text.length <= GRAMMAR.letters && !isUnspaced(text))
  );
}

/** Phrases of whole words with their likeliest translation, where each is mostly the other's, commonest first. */
function reliablePhrases(system: System): AlignedPair[] {
  const { phrases, lexicon } = system;
  const found: AlignedPair[] = [];
  for (let node = 0; node < phrases.sources.size; node++) {
    const phrase = phrases.firstPhrase[node];
    const [at, least] = [phrase * SCORE.width, Math.log(LEAST_SHARE)];
    if (phrase === phrases.firstPhrase[node + 1] || phrases.scores[at + SCORE.count] < 1) continue;
    if (phrases.scores[at + SCORE.forward] < least || phrases.scores[at + SCORE.backward] < least) continue;
    const ids: number[] = [];
    for (let step = node; step >= 0; step = phrases.sources.firsts[step])
      ids.unshift(phrases.sources.seconds[step]);
    const words = ids.map((id) => lexicon.source.vocabulary.words[id]);
    const units = unitsOf(phrases, phrase).map(wordOfUnit);
    const loose = [0, -1].some(
      (edge) =>
        isGrammar(lexicon.source, ids.at(edge) ?? 0, lexicon.entries) ||
        isGrammar(lexicon.target, units.at(edge) ?? 0, lexicon.entries),
    );
    const target = textOfPhrase(system, phrase);
    // The table does not keep the source's spacing, which is only certain between words.
    if (loose || !words.every(isWord) || !/^[\p{L}\p{N}](?:[^,;:()[\]]*[\p{L}\p{M}\p{N}])?$/u.test(target))
      continue;
    const source = joinPieces(words.map((text) => ({ text, joins: isUnspaced(text) ? 3 : 0 })));
    found.push({ source, target, count: phrases.scores[at + SCORE.count], length: words.length });
  }
  return found.sort((a, b) => b.count - a.count);
}

/** Wang, Lyu and Lepage's examples: aligned sub-terms, and the same with a smaller sub-term left out as a gap. */
export function subTermsOf(system: System): Segment[] {
  const plain = reliablePhrases(system)
    .filter(({ length }) => length <= 3)
    .slice(0, MOST_SUB_TERMS);
  const translations = new Map(plain.map(({ source, target }) => [source, target]));
  const gapped = new Map<string, string>();
  for (const { source, target } of plain) {
    for (const word of source.split(' ')) {
      const inner = translations.get(word);
      if (word === source || inner === undefined || inner === target || !` ${target} `.includes(` ${inner} `))
        continue;
      const gap = (text: string, part: string): string => ` ${text} `.replace(` ${part} `, ` ${GAP} `).trim();
      if (!gapped.has(gap(source, word))) gapped.set(gap(source, word), gap(target, inner));
    }
  }
  return [...translations, ...gapped].map(([source, target]) => ({ source, target }));
}
