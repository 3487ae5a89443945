/**
 * The app at two sizes, one ten times the other, and at a million concepts.
 * Flags: --pairs 27000 for the smaller size, --concepts 1000000 for the largest. 0 leaves a part out.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeLargerSet } from '../larger-sets.ts';
import { checkTarget, printHeader, printRow } from '../report.ts';

const { values } = parseArgs({
  options: { pairs: { type: 'string', default: '27000' }, concepts: { type: 'string', default: '1000000' } },
  strict: false,
});
const [pairs, concepts] = [Number(values.pairs), Number(values.concepts)];

function measure(mode: 'translate' | 'export', size: number): Record<string, number> {
  const home = mkdtempSync(join(tmpdir(), 'termwright-bench-'));
  try {
    writeLargerSet(join(home, 'set.tsv'), size);
    const script = join(import.meta.dirname, '../scale-run.ts');
    return JSON.parse(execFileSync(process.execPath, [script, mode, home], { encoding: 'utf8' })) as Record<
      string,
      number
    >;
  } finally {
    rmSync(home, { recursive: true });
  }
}

function rounded(value: number): string {
  return value.toFixed(value < 100 ? 1 : 0);
}

console.log(
  'Larger sets are mesh.fr followed by copies of it in which rare words start with other letters, ' +
    'by one seeded cipher for both languages. Look-ups are unseen terms of mesh.fr.test, en→fr.',
);
if (pairs > 0) {
  const [small, large] = [measure('translate', pairs), measure('translate', 10 * pairs)];
  const names = Object.keys(small).filter((name) => name !== 'concepts');
  const growth = (name: string): number => large[name] / small[name];
  printHeader(['', `${pairs} pairs`, `${10 * pairs} pairs`, 'Growth']);
  for (const name of names)
    printRow([name, rounded(small[name]), rounded(large[name]), `${rounded(growth(name))}×`]);
  console.log();
  checkTarget('largest growth', Math.max(...names.map(growth)), '≤', 15);
  checkTarget(
    'look-up at the larger size, 95th percentile in ms',
    large['look-up, 95th percentile ms'],
    '≤',
    200,
  );
  checkTarget('peak memory at the larger size in MB', large['peak memory, MB'], '≤', 3000);
}
if (concepts > 0) {
  const figures = measure('export', concepts);
  printHeader(['', `${concepts} concepts`]);
  for (const [name, value] of Object.entries(figures)) printRow([name, rounded(value)]);
  console.log();
  checkTarget('concepts imported and exported', figures['concepts exported'], '≥', concepts);
}
