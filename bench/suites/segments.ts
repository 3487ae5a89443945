/** Translates held-out titles from a memory by recursive analogy, against the memory's closest match. `--dev` to tune. */
import { bleu } from '../../src-main/engine/evaluation/bleu.ts';
import { SegmentTranslator } from '../../src-main/engine/memory/segment-translator.ts';
import { fold } from '../../src-main/engine/text/fold.ts';
import { bothWays, nameOf, readPairs } from '../data.ts';
import { checkTarget, mean, percent, percentile, printHeader, printRow } from '../report.ts';

const split = process.argv.includes('--dev') ? 'dev' : 'test';
const gains: number[] = [];

console.log('Where analogy is silent, its row falls back on the closest match. BLEU is over words.');
printHeader(['Direction', 'Method', 'Answered %', 'BLEU', 'Exact %', 'Median ms', '95th percentile ms']);
for (const direction of bothWays('icd10be.fr')) {
  const translator = new SegmentTranslator(readPairs(direction, 'train'));
  const titles = readPairs(direction, split);
  const measure = (
    method: string,
    translate: (source: string) => string | undefined,
    fallback?: string[],
  ): { texts: string[]; score: number } => {
    const times: number[] = [];
    const answers = titles.map(({ source }) => {
      const start = performance.now();
      const answer = translate(source);
      times.push(performance.now() - start);
      return answer;
    });
    const texts = answers.map((answer, at) => answer ?? fallback?.[at] ?? '');
    const score = bleu(
      texts.map((text, at) => ({ text, references: [titles[at].target] })),
      'words',
    );
    printRow([
      nameOf(direction),
      method,
      percent(mean(answers.map((answer) => Number(answer !== undefined)))),
      percent(score),
      percent(mean(texts.map((text, at) => Number(fold(text) === fold(titles[at].target))))),
      percentile(times, 0.5).toFixed(1),
      percentile(times, 0.95).toFixed(1),
    ]);
    return { texts, score };
  };
  const closest = measure('Closest match', (source) => translator.closest(source)?.target);
  const analogy = measure(
    'Recursive analogy',
    (source) => translator.translate(source).at(0)?.text,
    closest.texts,
  );
  gains.push(100 * (analogy.score - closest.score));
}
console.log();
checkTarget('least gain in BLEU over the closest match', Math.min(...gains), '≥', 1);
