/** Finds a medical word part that has become its opposite: bradycardia, tachycardie. */
import { memoisedFor, oneFor, WORDS_KEPT } from '../../core/memoise.ts';
import { type Affix, type LanguageFacts, OPPOSITE_AFFIXES } from '../languages/facts.ts';
import type { Languages } from '../languages/index.ts';
import { soundKey } from '../text/cognates.ts';
import { commonPrefixLength } from '../text/similarity.ts';
import { isUnspaced, type Token } from '../text/tokens.ts';
import type { Discrepancy, Side } from './discrepancies.ts';

type Spellings = NonNullable<LanguageFacts['affixes']>;

const SHORTEST_STEM = 3;
/** So many letters may follow a suffix. */
const LONGEST_ENDING = 2;
/** Stems cannot be compared across scripts. In a term of so few words, they are taken to be the same. */
const SHORT_TERM = 3;
const CERTAINTY = 0.9;
/** A language without a file is checked in the international spelling. */
const INTERNATIONAL: Spellings = {};
const AFFIXES = [...new Set(OPPOSITE_AFFIXES.flat())];

interface Use {
  affix: Affix;
  word: Token;
  /** The rest of the word, by its sound. Empty in a script without spaces. */
  stem: string;
}

const formsOf = oneFor((spellings: Spellings) =>
  AFFIXES.flatMap((affix) =>
    [affix, ...(spellings[affix] ?? [])].map((form) => ({
      affix,
      isSuffix: form.startsWith('-'),
      letters: soundKey(form.replace('-', '')),
    })),
  ),
);

const affixesOf = memoisedFor((spellings: Spellings, word): Omit<Use, 'word'>[] => {
  const key = soundKey(word);
  return formsOf(spellings).flatMap(({ affix, isSuffix, letters }) => {
    if (!isSuffix) return key.startsWith(letters) ? { affix, stem: key.slice(letters.length) } : [];
    const at = key.lastIndexOf(letters);
    return at >= SHORTEST_STEM && key.length - at - letters.length <= LONGEST_ENDING
      ? { affix, stem: key.slice(0, at) }
      : [];
  });
}, WORDS_KEPT);

function usesIn({ words, folded }: Side, spellings = INTERNATIONAL): Use[] {
  const spaced: Use[] = [];
  words.forEach((word, at) => {
    if (word.text.length < SHORTEST_STEM) return;
    // A prefix before a hyphen has the next word for its stem.
    for (const { affix, stem } of affixesOf(spellings, word.text))
      spaced.push({
        affix,
        word,
        stem: stem || (folded[word.end] === '-' ? soundKey(words[at + 1]?.text ?? '') : ''),
      });
  });
  if (!words.some(({ text }) => isUnspaced(text))) return spaced;
  const unspaced = formsOf(spellings).flatMap(({ affix, letters: text }) => {
    const start = isUnspaced(text) ? folded.indexOf(text) : -1;
    return start < 0 ? [] : { affix, word: { text, start, end: start + text.length }, stem: '' };
  });
  return [...spaced, ...unspaced];
}

function areOpposite(a: Affix, b: Affix): boolean {
  return OPPOSITE_AFFIXES.some(([one, other]) => (a === one && b === other) || (a === other && b === one));
}

/** Compares translations with one source. */
export function oppositeAffixesFor(source: Side, languages: Languages): (target: Side) => Discrepancy[] {
  const own = usesIn(source, languages.source?.affixes);
  return (target) => {
    if (own.length === 0) return [];
    const others = usesIn(target, languages.target?.affixes);
    const isLatin = ({ word }: Use): boolean => /^[a-z]/.test(soundKey(word.text));
    const sameStem = (a: Use, b: Use): boolean =>
      isLatin(a) === isLatin(b)
        ? a.stem === b.stem || commonPrefixLength(a.stem, b.stem) >= SHORTEST_STEM
        : source.words.length <= SHORT_TERM;
    const has = (uses: Use[], use: Use): boolean =>
      uses.some((each) => each.affix === use.affix && sameStem(each, use));
    return own.flatMap((use): Discrepancy[] => {
      const wrong = others.find((other) => areOpposite(use.affix, other.affix) && sameStem(use, other));
      if (!wrong || has(others, use) || has(own, wrong)) return [];
      const text = source.written.slice(use.word.start, use.word.end);
      const found = target.written.slice(wrong.word.start, wrong.word.end);
      return [
        {
          kind: 'opposite',
          text,
          message: `The source says “${text}”, but “${found}” has “${wrong.affix}”, the opposite of “${use.affix}”.`,
          expected: use.affix,
          sourceMarks: [[use.word.start, use.word.end]],
          targetMarks: [[wrong.word.start, wrong.word.end]],
          certainty: CERTAINTY,
        },
      ];
    });
  };
}
