import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { openTerminal } from '../../cli/terminal.ts';
import { column, pdf } from '../../formats/pdf-fixture.ts';
import { EN_FR, entry, startApp } from '../../termbase/fixture.ts';
import { LETTER, sampleRows } from './fixture.ts';

const sampleApp = () =>
  startApp(
    sampleRows.map(([en, fr]) => entry(en, fr)),
    { background: false },
  );

test('an ignored phrase leaves the queue and every scan, until that is undone or stopped', async () => {
  const app = sampleApp();
  const listed = async (from = 'en') =>
    (await app.call('scanText', { from, to: 'fr', text: LETTER })).unknown.map(({ term }) => term);
  const phrases = ['Diabetic Retinopathy'];
  await app.call('queueTerms', { ...EN_FR, terms: [{ term: 'diabetic retinopathy' }] });
  await app.call('ignorePhrases', { ...EN_FR, phrases });
  for (const from of ['en', 'en-GB']) expect(await listed(from)).not.toContain('diabetic retinopathy');
  expect(await app.call('listQueue', EN_FR)).toMatchObject({ total: 0 });
  expect(await app.call('listIgnored', { from: 'fr', to: 'en' })).toEqual({ phrases: [] });

  await app.call('undo', {});
  expect(await listed()).toContain('diabetic retinopathy');
  expect(await app.call('listQueue', EN_FR)).toMatchObject({ total: 1 });
  await app.call('redo', {});
  expect(await app.call('listIgnored', EN_FR)).toEqual({ phrases });
  await app.call('stopIgnoring', { ...EN_FR, phrases: ['diabetic retinopathy'] });
  expect(await listed()).toContain('diabetic retinopathy');
});

test('ignoring a unit does not hide the acronym with its letters', async () => {
  const app = sampleApp();
  await app.call('ignorePhrases', { ...EN_FR, phrases: ['mg'] });
  const { unknown } = await app.call('scanText', {
    ...EN_FR,
    text: 'For myasthenia gravis (MG) he took 5 mg.',
  });
  expect(unknown.map(({ term }) => term)).toContain('MG');
});

test('any words that were queued are listed as a term of the text', async () => {
  const app = sampleApp();
  await app.call('queueTerms', { ...EN_FR, terms: [{ term: 'put down to' }, { term: 'not in the text' }] });
  const { unknown } = await app.call('scanText', { ...EN_FR, text: LETTER });
  expect(unknown.filter(({ queued }) => queued)).toMatchObject([
    { term: 'put down to', likely: true, count: 1 },
  ]);
});

test('several files are one job, with a glossary and a query sheet', async () => {
  const { json, run, file, folder } = openTerminal();
  const common = ['--from', 'en', '--to', 'fr', '--db', join(folder, 'client.termbase')];
  const table = 'en\tfr\nfever\tfièvre\nliver\tfoie\ngout\t\n';
  await json(['import', file('terms.tsv', table), ...common]);
  await json(['accept', 'flare', 'poussée', '--awaiting', 'Or “crise”?', ...common]);
  await json(['ignore', 'Mitral regurgitation', ...common]);
  const files = [
    file('a.txt', 'He had fever and a flare of gout. Mitral regurgitation (MR) was found.'),
    file('b.pdf', pdf(column(50, 200, ['The fever fell.']))),
    file('c.pdf', pdf([])),
  ];
  const [glossary, queries] = ['glossary.tsv', 'queries.xlsx'].map((name) => join(folder, name));
  const { stdout, stderr } = await run([
    'scan',
    ...files,
    ...common,
    '--glossary',
    glossary,
    '--queries',
    queries,
    '--json',
  ]);
  const scan = JSON.parse(stdout);
  expect(scan).toMatchObject({
    files: ['a.txt', 'b.pdf'],
    warnings: [expect.stringMatching(/^Left out: c.pdf has no text/)],
  });
  expect(stderr).toContain('c.pdf has no text');
  expect(scan.known).toMatchObject([
    { term: 'fever', count: 2, files: ['a.txt', 'b.pdf'] },
    { term: 'flare', files: ['a.txt'], awaiting: { translation: 'poussée', note: 'Or “crise”?' } },
    { term: 'gout' },
  ]);

  expect(readFileSync(glossary, 'utf8')).toMatch(/fever\t.*fièvre.*\nflare\t.*poussée/);
  expect(readFileSync(glossary, 'utf8')).not.toMatch(/liver|gout/);
  const [headings, ...rows] = await readSheet(queries);
  const asked = rows.map((row) => Object.fromEntries(headings.map((heading, at) => [heading, row[at]])));
  expect(headings.at(-1)).toBe('Your answer');
  expect(asked).toMatchObject([
    {
      English: 'flare',
      'Suggested French': 'poussée',
      Note: 'Or “crise”?',
      Sentence: 'He had fever and a flare of gout.',
    },
    { English: 'gout', 'Suggested French': null, Question: 'Which translation do you use?' },
  ]);

  await json(['accept', 'flare', 'poussée', ...common]);
  const bare = join(folder, 'bare.csv');
  await run(['scan', files[0], ...common, '--queries', bare, '--no-sentences']);
  expect(readFileSync(bare, 'utf8')).toMatch(/gout[^]*\nMR,Mitral regurgitation,/);
  expect(readFileSync(bare, 'utf8')).not.toMatch(/He had|poussée|fever,|\nmitral regurgitation,/i);

  expect((await run(['scan', files[0], ...common, '--glossary', files[0]])).stderr).toContain(
    'would be overwritten',
  );
  expect((await run(['scan', files[0], ...common, '--queries', `${bare}.docx`])).stderr).toContain(
    'End it in .xlsx',
  );
  expect(existsSync(`${bare}.docx`)).toBe(false);
});
