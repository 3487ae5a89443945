/** Finds the concepts with a term that holds every word of a query, and ranks them. */
import { searchKey } from '../../engine/text/fold.ts';
import { Ranking } from './ranking.ts';
import {
  BITS_LOST_PER_TYPO,
  lacksAny,
  lacksBits,
  SIGNATURE_WORDS,
  signatureOf,
  writeSignature,
} from './signature.ts';
import type { TermIndex } from './term-index.ts';
import { MAX_WORD_LENGTH, typoCounter } from './typos.ts';

/** In a shorter word, one typo would let in nearly anything. */
const LENGTH_FOR_ONE_TYPO = 4;
const LENGTH_FOR_TWO_TYPOS = 8;

interface Word {
  text: string;
  signature: Int32Array;
  typos: number;
}

/** Lower is better; -1 where the key does not match. */
type Grade = (key: string) => number;

/** Numbers and codes must be exact. */
function typosAllowed(word: string): number {
  if (word.length < LENGTH_FOR_ONE_TYPO || word.length > MAX_WORD_LENGTH || /\d/.test(word)) return 0;
  return word.length < LENGTH_FOR_TWO_TYPOS ? 1 : 2;
}

const BEFORE_A_WORD = new Uint8Array(128);
for (const mark of " -'(/") BEFORE_A_WORD[mark.charCodeAt(0)] = 1;

/** The whole term, then its start, then the starts of its words, then anywhere. */
function exactGrade(query: string, words: readonly Word[]): Grade {
  return (key) => {
    let grade = 2;
    let atStart = false;
    for (let i = 0; i < words.length; i++) {
      const at = key.indexOf(words[i].text);
      if (at < 0) return -1;
      if (at === 0) atStart = true;
      else if (BEFORE_A_WORD[key.charCodeAt(at - 1)] !== 1) grade = 3;
    }
    if (key === query) return 0;
    return atStart && key.startsWith(query) ? 1 : grade;
  };
}

function typoGrade(words: readonly Word[]): Grade {
  const counters = words.map(({ text, typos }) =>
    typos > 0 ? typoCounter(text) : (key: string) => Number(!key.includes(text)),
  );
  return (key) => {
    let grade = 0;
    for (let i = 0; i < words.length; i++) {
      const typos = counters[i](key);
      if (typos > words[i].typos) return -1;
      grade += typos;
    }
    return grade;
  };
}

function scan(indexes: readonly TermIndex[], words: readonly Word[], gradeOf: Grade): number[] {
  const ranking = new Ranking(Math.max(...indexes.map((index) => index.highestConcept)));
  const loose = words.filter(({ typos }) => typos > 0);
  const required = new Int32Array(SIGNATURE_WORDS);
  for (const { text, typos } of words) if (typos === 0) writeSignature(text, required, 0);
  for (const { keys, concepts, signatures } of indexes) {
    slots: for (let slot = 0, at = 0; slot < keys.length; slot++, at += SIGNATURE_WORDS) {
      if (lacksAny(required, signatures, at)) continue;
      for (let i = 0; i < loose.length; i++) {
        if (lacksBits(loose[i].signature, signatures, at, loose[i].typos * BITS_LOST_PER_TYPO))
          continue slots;
      }
      const grade = concepts[slot] === 0 ? -1 : gradeOf(keys[slot]);
      if (grade >= 0) ranking.add(concepts[slot], grade, keys[slot].length);
    }
  }
  return ranking.concepts();
}

/**
 * Best first. A typo is forgiven only where nothing matches as it was typed, and a second only where one is not
 * enough: a search for "hypertension" must not bring "hypotension" into a bulk change.
 */
export function findConcepts(indexes: readonly TermIndex[], query: string): number[] {
  const key = searchKey(query);
  const texts = [...new Set(key.match(/[^ -]+/g) ?? [key])].sort((a, b) => b.length - a.length);
  const mostTypos = Math.max(...texts.map(typosAllowed));
  for (let typos = 0; ; typos++) {
    const words = texts.map((text) => ({
      text,
      signature: signatureOf(text),
      typos: Math.min(typos, typosAllowed(text)),
    }));
    const found = scan(indexes, words, typos === 0 ? exactGrade(key, words) : typoGrade(words));
    if (found.length > 0 || typos === mostTypos) return found;
  }
}
