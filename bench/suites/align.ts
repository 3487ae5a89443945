/** Sentence alignment of abstracts in English and Portuguese, against their validated links. `--dev` to tune. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { segmentsOfRows } from '../../src-main/core/memory.ts';
import { alignDocuments } from '../../src-main/engine/memory/documents/align-documents.ts';
import { tidy } from '../../src-main/engine/text/fold.ts';
import { DATA } from '../data.ts';
import { checkTarget, mean, percent, printHeader, printRow } from '../report.ts';

interface Abstract {
  en: string;
  pt: string;
  links: [string, string][];
}

/** A link of so many words is found where one segment holds it, with at most so many more characters on each side. */
const MEASURE = { words: 5, slack: 40 };
const split = process.argv.includes('--dev') ? 'dev' : 'test';
const abstracts = readFileSync(join(DATA, `aligned/pt.${split}.jsonl`), 'utf8')
  .split('\n')
  .filter(Boolean)
  .map((line) => JSON.parse(line) as Abstract);

/** Per link of the abstracts `kept`: whether it is found. */
function found(
  source: readonly Abstract[],
  target: readonly Abstract[],
  kept: readonly Abstract[],
): number[] {
  const [en, pt] = [source.map((each) => tidy(each.en)), target.map((each) => tidy(each.pt))];
  const segments = segmentsOfRows(alignDocuments(en.join('\n'), pt.join('\n')));
  const holds = (text: string, part: string): boolean =>
    text.includes(part) && text.length <= part.length + MEASURE.slack;
  return kept
    .flatMap(({ links }) => links.map((link) => link.map(tidy)))
    .filter(([own]) => own.split(' ').length >= MEASURE.words)
    .map(([own, other]) =>
      Number(segments.some((each) => holds(each.source, own) && holds(each.target, other))),
    );
}

printHeader(['Documents', 'Links', 'Found, %', 'Seconds']);
function measure(title: string, work: () => number[]): number {
  const [started, hits] = [performance.now(), work()];
  printRow([title, hits.length, percent(mean(hits)), ((performance.now() - started) / 1000).toFixed(1)]);
  return 100 * mean(hits);
}

const alone = measure('Each abstract alone', () =>
  abstracts.flatMap((each) => found([each], [each], [each])),
);
measure('All as one document', () => found(abstracts, abstracts, abstracts));
const whole = measure('In threes, scoring the outer two', () =>
  abstracts.slice(2).flatMap((_, at) => {
    const three = abstracts.slice(at, at + 3);
    return found(three, three, three.toSpliced(1, 1));
  }),
);
const gapped = measure('The same, with the middle one missing from one side', () =>
  abstracts.slice(2).flatMap((_, at) => {
    const three = abstracts.slice(at, at + 3);
    const two = three.toSpliced(1, 1);
    return at % 2 ? found(three, two, two) : found(two, three, two);
  }),
);
const [own, other] = [3, 7].map((lost) => abstracts.filter((_, at) => at % 10 !== lost));
measure('As one document, with every tenth missing from each side', () =>
  found(
    own,
    other,
    own.filter((each) => other.includes(each)),
  ),
);
console.log();
checkTarget('links found, %', alone, '≥', 96);
checkTarget('lost to a missing paragraph, points', whole - gapped, '≤', 1);
