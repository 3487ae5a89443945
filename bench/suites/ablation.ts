/** What each component earns: the shipped engine against the same with that one flipped. `--flip a,b` runs only those. */
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { SHIPPED, type Components } from '../../src-main/engine/components.ts';
import type { AblationJob, AblationResult } from '../ablation-run.ts';
import { nameOf, type Direction } from '../data.ts';
import { inParallel } from '../in-parallel.ts';
import { mean, percent, printHeader, printRow } from '../report.ts';

/** Short terms between related languages, and long ones with compounds and inflection. */
const DIRECTIONS: Direction[] = [
  { set: 'mesh.fr', from: 'en', to: 'fr' },
  { set: 'icd10.fi', from: 'fi', to: 'en' },
];

const { flip } = parseArgs({ options: { flip: { type: 'string' } } }).values;
const names = (Object.keys(SHIPPED) as (keyof Components)[]).filter(
  (name) => flip?.split(',').includes(name) ?? true,
);
const variants = [
  { title: 'As shipped', components: SHIPPED },
  ...names.map((name) => ({
    title: `${SHIPPED[name] ? 'Without' : 'With'} ${name}`,
    components: { ...SHIPPED, [name]: !SHIPPED[name] },
  })),
];
const jobs = variants.flatMap(({ components }) =>
  DIRECTIONS.map((direction): AblationJob => ({ direction, components })),
);
const pending = inParallel<AblationResult>(join(import.meta.dirname, '../ablation-run.ts'), jobs);

printHeader([
  'Engine',
  ...DIRECTIONS.map((direction) => `${nameOf(direction)} R@1`),
  'Mean R@1',
  'Mean R@10',
  'Mean R@1, held out and dev',
]);
for (const { title } of variants) {
  const results = await Promise.all(pending.splice(0, DIRECTIONS.length));
  const means = (['r1', 'r10', 'chosenBy'] as const).map((key) => mean(results.map((result) => result[key])));
  printRow([title, ...[...results.map(({ r1 }) => r1), ...means].map(percent)]);
}
