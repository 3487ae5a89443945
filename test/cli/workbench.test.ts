import { expect, test } from 'vitest';
import { PAIRS, UNSEEN } from '../engine/clinic.ts';
import { openTerminal } from './terminal.ts';

const DB = ['--db', 'clinic.termbase'];
const PAIR = ['--from', 'en', '--to', 'fr', ...DB];
const table = (pairs: { source: string; target: string }[]) =>
  ['en\tfr', ...pairs.map(({ source, target }) => `${source}\t${target}`)].join('\n');

async function clinic(pairs = PAIRS) {
  const terminal = openTerminal();
  await terminal.json(['import', terminal.file('clinic.tsv', table(pairs)), ...DB]);
  return terminal;
}

test('train, evaluate, reject, undo and redo work on one term base', async () => {
  const { json, file } = await clinic();
  expect(await json(['train', ...PAIR])).toMatchObject([{ pairs: PAIRS.length }]);
  const [scores] = await json(['evaluate', '--test', file('test.tsv', table(UNSEEN)), ...PAIR]);
  expect(scores).toMatchObject({ terms: UNSEEN.length, coverage: 1 });
  expect(scores.r1).toBeGreaterThan(0.95);

  const [{ source, target }] = UNSEEN;
  const first = async () => (await json(['translate', source, ...PAIR]))[0].proposals[0].text;
  expect(await json(['reject', source, target, ...PAIR])).toMatchObject([
    { source, target, decision: 'rejected' },
  ]);
  await json(['undo', ...DB]);
  expect(await first()).toBe(target);
  await json(['redo', ...DB]);
  expect(await first()).not.toBe(target);
});

test('check lists a planted mistake, and scan counts known terms', async () => {
  const wrong = { source: 'Knee wound with fever', target: 'Plaie du poumon avec fièvre', concept: 0 };
  const { json, file } = await clinic([...PAIRS.filter((_, at) => at % 2 === 0), wrong]);
  const [{ disagreements }] = await json(['check', ...PAIR]);
  expect(disagreements.map(({ source }: { source: string }) => source)).toContain(wrong.source);
  expect(await json(['check', '--kind', 'number', ...PAIR])).toMatchObject([{ disagreements: [] }]);

  const letter = file('letter.txt', 'We saw a knee wound with fever. A knee wound with fever needs care.');
  const [{ known }] = await json(['scan', letter, ...PAIR]);
  expect(known).toMatchObject([{ term: wrong.source, count: 2 }]);
});

test('a memory is imported, searched and removed, and a backup restored', async () => {
  const { json, file } = await clinic(PAIRS.slice(0, 5));
  const [backup] = await json(['back-up', ...DB]);
  const segment = { source: 'The chin is healing.', target: 'Le menton guérit.' };
  await json(['import', '--memory', file('memory.tsv', table([segment])), ...DB]);
  expect(await json(['concordance', 'chin', ...PAIR])).toMatchObject([{ total: 1, lines: [segment] }]);
  const [{ memories }] = await json(['memories', ...DB]);
  expect(await json(['remove-memory', String(memories[0].id), ...DB])).toEqual([{ segments: 1, change: 3 }]);

  await json(['accept', 'chin', 'menton', ...PAIR]);
  await json(['restore', backup.id, ...DB]);
  expect(await json(['stats', ...DB])).toMatchObject([{ concepts: 5 }]);
});
