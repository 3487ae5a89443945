/** Finds the concepts with a term that holds every word of a query, and ranks them. */
import { searchKey } from '../../engine/text/fold.ts';
import { BITS_LOST_PER_TYPO, lacksBits, SIGNATURE_WORDS, signatureOf } from './signature.ts';
import type { TermIndex } from './term-index.ts';
import { MAX_WORD_LENGTH, typoCounter } from './typos.ts';

/** In a shorter word, one typo would let in nearly anything. */
const LENGTH_FOR_ONE_TYPO = 4;
const LENGTH_FOR_TWO_TYPOS = 8;
/** A match is one number, so that a typed array can sort them: its grade, then its length, then its concept. */
const CONCEPT_RANGE = 2 ** 32;
const LENGTH_RANGE = 2 ** 10;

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

function startsWord(key: string, at: number): boolean {
  return at === 0 || key[at - 1] === ' ' || key[at - 1] === '-' || key[at - 1] === "'" || key[at - 1] === '(';
}

/** The whole term, then its start, then the starts of its words, then anywhere. */
function exactGrade(query: string, words: readonly Word[]): Grade {
  return (key) => {
    let grade = 2;
    for (const { text } of words) {
      const at = key.indexOf(text);
      if (at < 0) return -1;
      if (!startsWord(key, at)) grade = 3;
    }
    return key.startsWith(query) ? Number(key.length > query.length) : grade;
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
  const matches: number[] = [];
  for (const { keys, concepts, signatures } of indexes) {
    slots: for (let slot = 0; slot < keys.length; slot++) {
      for (let i = 0; i < words.length; i++) {
        const { signature, typos } = words[i];
        if (lacksBits(signature, signatures, slot * SIGNATURE_WORDS, typos * BITS_LOST_PER_TYPO))
          continue slots;
      }
      const grade = concepts[slot] === 0 ? -1 : gradeOf(keys[slot]);
      if (grade < 0) continue;
      const length = Math.min(keys[slot].length, LENGTH_RANGE - 1);
      matches.push((grade * LENGTH_RANGE + length) * CONCEPT_RANGE + concepts[slot]);
    }
  }
  return matches;
}

/**
 * Best first. Typos are forgiven only where nothing matches as it was typed: a search for "hypertension" must not
 * bring "hypotension" into a bulk change.
 */
export function findConcepts(indexes: readonly TermIndex[], query: string): number[] {
  const key = searchKey(query);
  const texts = [...new Set(key.match(/[^ -]+/g) ?? [key])].sort((a, b) => b.length - a.length);
  const exact = texts.map((text) => ({ text, signature: signatureOf(text), typos: 0 }));
  const loose = exact.map((word) => ({ ...word, typos: typosAllowed(word.text) }));
  let matches = scan(indexes, exact, exactGrade(key, exact));
  if (matches.length === 0 && loose.some((word) => word.typos > 0)) {
    matches = scan(indexes, loose, typoGrade(loose));
  }
  const seen = new Uint8Array(matches.reduce((highest, match) => Math.max(highest, match >>> 0), 0) + 1);
  const concepts: number[] = [];
  for (const match of new Float64Array(matches).sort()) {
    const concept = match >>> 0;
    if (seen[concept] === 0) concepts.push(concept);
    seen[concept] = 1;
  }
  return concepts;
}
