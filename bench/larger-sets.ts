/**
 * No public set is large enough, so larger ones are made from the French MeSH. After the real pairs come copies in
 * which the first three letters of every rare word, and of each term's longest word, are exchanged by a seeded
 * cipher, the same on both sides. Common words, endings and lengths stay, so term families and the vocabulary
 * both grow with the set. Such terms serve to measure time and memory, never quality.
 */
import { createHash } from 'node:crypto';
import { appendFileSync, writeFileSync } from 'node:fs';
import { readPairs } from './data.ts';

export const MESH = { set: 'mesh.fr', from: 'en', to: 'fr' };

const WORD = /\p{L}+/gu;
/** A word that occurs this often builds term families, as "syndrome" and "protein" do. */
const COMMON = 20;
const ENCIPHERED_LETTERS = 3;

function cipher(copy: number): Map<string, string> {
  const order = (letter: string): number =>
    createHash('sha256').update(`${copy}${letter}`).digest().readUInt32LE();
  const letters = new Map<string, string>();
  for (const kind of [[...'aeiouy'], [...'bcdfghjklmnpqrstvwxz']]) {
    kind
      .toSorted((a, b) => order(a) - order(b))
      .forEach((other, place) =>
        letters.set(kind[place], other).set(kind[place].toUpperCase(), other.toUpperCase()),
      );
  }
  return letters;
}

function* distinctRows(): Generator<string> {
  const pairs = readPairs(MESH, 'train');
  const counts = new Map<string, number>();
  for (const { source, target } of pairs) {
    for (const word of `${source} ${target}`.toLowerCase().match(WORD) ?? [])
      counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const seen = new Set<string>();
  for (let copy = 0; ; copy++) {
    const letters = copy === 0 ? new Map<string, string>() : cipher(copy);
    const disguise = (term: string): string => {
      const longest = Math.max(...(term.match(WORD) ?? []).map((word) => word.length));
      return term.replace(WORD, (word) => {
        if (word.length < longest && (counts.get(word.toLowerCase()) ?? 0) >= COMMON) return word;
        const start = [...word.slice(0, ENCIPHERED_LETTERS)].map((letter) => letters.get(letter) ?? letter);
        return start.join('') + word.slice(ENCIPHERED_LETTERS);
      });
    };
    for (const pair of pairs) {
      const source = disguise(pair.source);
      if (seen.size < seen.add(source.toLowerCase()).size) yield `${source}\t${disguise(pair.target)}\n`;
    }
  }
}

/** Writes an English and French glossary of `size` pairs. */
export function writeLargerSet(path: string, size: number): void {
  writeFileSync(path, 'en\tfr\n');
  const rows = distinctRows();
  for (let left = size; left > 0; left -= 10_000) {
    appendFileSync(
      path,
      Array.from({ length: Math.min(left, 10_000) }, () => rows.next().value as string).join(''),
    );
  }
}
