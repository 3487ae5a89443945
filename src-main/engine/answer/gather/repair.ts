/** Clears away what a decoder leaves where two phrases meet, or where one is cut off. */
import { oneFor } from '../../../core/memoise.ts';
import type { LanguageFacts } from '../../languages/facts.ts';

const MARK = '[,;:，、-]';
const [LEADING, TRAILING] = [new RegExp(`^(?:${MARK} ?)+`), new RegExp(`(?: ?${MARK})+$`)];
const DOUBLED = /([,;:，、]) ?[,;:，、]+/g;

const eliderOf = oneFor(({ words, vowels, consonants }: NonNullable<LanguageFacts['elision']>) => {
  const [full, short] = [Object.keys(words), [...new Set(Object.values(words))]];
  // A vowel that stands alone is a name or a code, as in "de A".
  const unelided = new RegExp(`(?<=^| )(${full.join('|')}) (?=[${vowels}]\\p{L}{2})`, 'gu');
  const elided = new RegExp(`(?<=^| )(${short.join('|')})'(?=[${consonants}][${vowels}lr])`, 'gu');
  return (text: string): string =>
    text
      .replace(unelided, (_, word: string) => `${words[word]}'`)
      .replace(elided, (_, word: string) => `${full.find((each) => words[each] === word)} `);
});

/** Both the term and the translations are folded. A mark at an end stays where the term has one there too. */
export function repairerFor(term: string, target: LanguageFacts | undefined): (text: string) => string {
  const edges = [LEADING, TRAILING].filter((edge) => !edge.test(term));
  const elide = target?.elision && eliderOf(target.elision);
  return (written) => {
    const text = edges.reduce(
      (rest, edge) => rest.replace(edge, ''),
      written.replace(DOUBLED, '$1').replace(' ,', ','),
    );
    return (elide ? elide(text) : text) || written;
  };
}
