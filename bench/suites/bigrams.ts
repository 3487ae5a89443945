/** How many unseen word bigrams three known ones rebuild by analogy (Wang, Lyu and Lepage 2015, table 3). */
import { SubTerms } from '../../src-main/engine/analogy/sub-terms.ts';
import { fold } from '../../src-main/engine/text/fold.ts';
import { isWord, tokenise } from '../../src-main/engine/text/tokens.ts';
import { bothWays, readPairs, type Direction, type Split } from '../data.ts';
import { percent, printHeader, printRow } from '../report.ts';

function bigramsOf(direction: Direction, split: Split): Set<string> {
  const bigrams = new Set<string>();
  for (const { source } of readPairs(direction, split)) {
    const words = tokenise(fold(source)).map(({ text }) => text);
    for (let at = 1; at < words.length; at++) {
      if (isWord(words[at - 1]) && isWord(words[at])) bigrams.add(`${words[at - 1]} ${words[at]}`);
    }
  }
  return bigrams;
}

printHeader([
  'icd10be.fr',
  'Known bigrams',
  'Test bigrams',
  'Unseen',
  'Reconstructed',
  '% of unseen',
  '% of unseen with both words known',
]);
for (const direction of bothWays('icd10be.fr')) {
  const known = bigramsOf(direction, 'train');
  const words = new Set([...known].flatMap((bigram) => bigram.split(' ')));
  // Reconstruction concerns the source side only.
  const subTerms = new SubTerms([...known].map((source) => ({ source, target: source })));
  const test = bigramsOf(direction, 'test');
  const unseen = [...test].filter((bigram) => !known.has(bigram));
  const ofKnownWords = unseen.filter((bigram) => bigram.split(' ').every((word) => words.has(word))).length;
  const rebuilt = unseen.filter((bigram) => subTerms.reconstruct(bigram, 1, Infinity).length > 0).length;
  printRow([
    direction.from,
    known.size,
    test.size,
    unseen.length,
    rebuilt,
    percent(rebuilt / unseen.length),
    percent(rebuilt / ofKnownWords),
  ]);
}
