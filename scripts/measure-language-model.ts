/**
 * A language model alone, on the everyday terms of `dev`: how often its first translation is right, its time for a
 * term and, inside the app on Linux, its peak memory.
 *
 *   npx node scripts/measure-language-model.ts --file X.gguf [--share entries] [--terms 40]
 *   npx node scripts/measure-language-model.ts --address URL --name NAME
 */
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { startNodeProcess } from '../src-main/app/node-process.ts';
import { KEY_VARIABLE, type Share } from '../src-main/core/language-model.ts';
import { connectToAddress } from '../src-main/features/language-model/address/connect.ts';
import { connectInside } from '../src-main/features/language-model/inside/connect.ts';
import { allowedPart } from '../src-main/features/language-model/question.ts';

const ROOT = join(import.meta.dirname, '..');
const LANGUAGES = ['de', 'es', 'fr'];

const text = { type: 'string', default: '' } as const;
const { file, address, name, share, terms } = parseArgs({
  options: {
    file: text,
    address: text,
    name: text,
    share: { ...text, default: 'terms' },
    terms: { ...text, default: '40' },
  },
}).values;
const connection = file
  ? connectInside(
      {
        folder: '',
        startProcess: (listeners) => startNodeProcess(join(ROOT, 'src-main/app/model-process.ts'), listeners),
      },
      { kind: 'file', name: file, path: resolve(file), share: share as Share },
    )
  : connectToAddress(fetch, { address, name }, () => process.env[KEY_VARIABLE]);

const folded = (term: string): string => term.normalize('NFC').toLowerCase();
const wordsOf = (term: string): string[] => folded(term).match(/\p{L}{4,}/gu) ?? [];
const seconds: number[] = [];

for (const to of LANGUAGES) {
  const [, ...lines] = readFileSync(join(ROOT, `../shared/data/everyday/terms.${to}.dev.tsv`), 'utf8')
    .trim()
    .split('\n');
  const rows = lines
    .map((line) => line.split('\t'))
    .map(([, source, targets]) => ({ source, right: targets.split(' | ') }));
  const asked = rows.slice(0, Number(terms));
  let [right, answered, copied] = [0, 0, 0];
  for (const row of asked) {
    // The rows that are not asked stand in for a term base.
    const shared = (other: string): number =>
      wordsOf(other).filter((word) => wordsOf(row.source).includes(word)).length;
    const entries = rows
      .slice(asked.length)
      .sort((a, b) => shared(b.source) - shared(a.source))
      .map(({ source, right: [target] }) => ({ source, target }));
    const start = performance.now();
    const question = allowedPart({ term: row.source, from: 'en', to, entries }, share as Share);
    const [first] = (await connection.answer(question, new AbortController().signal)).map(folded);
    seconds.push((performance.now() - start) / 1000);
    answered += Number(first !== undefined);
    right += Number(row.right.map(folded).includes(first));
    copied += Number(row.right.map(folded).includes(folded(row.source)));
  }
  console.log(
    `en→${to}: ${right} of ${asked.length} right, ${answered} answered (copying the term gets ${copied} right)`,
  );
}

const [first, ...later] = seconds;
console.log(
  `${first.toFixed(1)} s for the first term, then ${(later.reduce((a, b) => a + b) / later.length).toFixed(2)} s a term`,
);
if (file && process.platform === 'linux') {
  const child = readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').trim();
  console.log(
    /VmHWM.*/.exec(readFileSync(`/proc/${child}/status`, 'utf8'))?.[0].replace(/VmHWM:\s*/, 'Peak memory: '),
  );
}
connection.release();
