/** The kinds of link that alignment makes with and without word packing. Then R@1 into Chinese, where it matters most; the ablation has other directions. */
import { join } from 'node:path';
import { SHIPPED } from '../../src-main/engine/components.ts';
import { foldPair } from '../../src-main/engine/answer/knowledge.ts';
import { sourceOfLink, targetOfLink } from '../../src-main/engine/statistical/aligning/alignment.ts';
import { corpusOf } from '../../src-main/engine/statistical/aligning/corpus.ts';
import { inWords, linksOf } from '../../src-main/engine/statistical/generator.ts';
import type { AblationJob, AblationResult } from '../ablation-run.ts';
import { inParallel } from '../in-parallel.ts';
import { nameOf, readPairs, type Direction } from '../data.ts';
import { percent, printHeader, printRow } from '../report.ts';

const DIRECTIONS: Direction[] = [
  { set: 'icd10be.fr', from: 'en', to: 'fr' },
  { set: 'icd10.fi', from: 'fi', to: 'en' },
  { set: 'hpo.zh', from: 'en', to: 'zh' },
];

console.log(
  'The share of source words by what they are linked with; n:1 shares its one target word with others.',
);
printHeader(['Direction', 'Packing', '1:0', '1:1', 'n:1', '1:2', '1:3 or more']);
for (const direction of DIRECTIONS) {
  const corpus = corpusOf(inWords(readPairs(direction, 'train').map(foldPair)));
  for (const packing of [false, true]) {
    const kinds = [0, 0, 0, 0, 0];
    linksOf(corpus, packing, () => undefined).forEach((links, sentence) => {
      for (const at of corpus.source.sentences[sentence].keys()) {
        const own = links.filter((link) => sourceOfLink(link) === at).map(targetOfLink);
        const shared = own.length === 1 && links.filter((link) => targetOfLink(link) === own[0]).length > 1;
        kinds[own.length > 1 ? Math.min(4, own.length + 1) : own.length + Number(shared)]++;
      }
    });
    const all = kinds.reduce((sum, count) => sum + count);
    printRow([
      nameOf(direction),
      packing ? 'With' : 'Without',
      ...kinds.map((count) => percent(count / all)),
    ]);
  }
}

const jobs = [false, true].map((packing): AblationJob => ({
  direction: DIRECTIONS[2],
  components: { ...SHIPPED, packing },
}));
const results = await Promise.all(
  inParallel<AblationResult>(join(import.meta.dirname, '../ablation-run.ts'), jobs),
);
printHeader([nameOf(DIRECTIONS[2]), 'R@1', 'R@10', 'R@1, held out and dev']);
results.forEach(({ r1, r10, chosenBy }, at) =>
  printRow([at === 0 ? 'Without' : 'With', ...[r1, r10, chosenBy].map(percent)]),
);
