import { expect, test } from 'vitest';
import { launch } from './harness.ts';

const EN_FR = { from: 'en', to: 'fr' };
const FINDINGS = [
  ['pleural effusion', 'épanchement pleural'],
  ['cerebral edema', 'œdème cérébral'],
  ['renal cyst', 'kyste rénal'],
  ['gastric ulcer', 'ulcère gastrique'],
];
const FRAMES = [
  ['No # today.', "Aucun # aujourd'hui."],
  ['We suspect #.', 'Nous soupçonnons un #.'],
  ['History: #', 'Antécédents : #'],
  ['#, unchanged', '#, inchangé'],
  ['Admitted with # yesterday', 'Admis hier pour #'],
  ['Diagnosis (#) confirmed', 'Diagnostic (#) confirmé'],
];
const MEMORY = FINDINGS.flatMap((terms) =>
  FRAMES.map((frame) => frame.map((side, at) => side.replace('#', terms[at])).join('\t')),
);

test('a memory is searched, mined for the queue and removed', async () => {
  const app = await launch({ glossary: 'en\tfr\nkidney\trein\n' });
  const { page } = app;
  await page.getByRole('navigation').waitFor();
  await page.keyboard.press('Control+5');
  await page.getByText('Learn from your translation memory').waitFor();
  await app.expectAccessible();

  await app.terminal.json(['import', app.file('reports.tsv', ['en\tfr', ...MEMORY].join('\n')), '--memory']);
  await page.getByRole('list', { name: 'Memories' }).getByText('24 segments').waitFor();
  await page.keyboard.type('epanchement pl');
  await expect
    .poll(() => page.locator('td mark').allTextContents())
    .toEqual(Array(6).fill('épanchement pleural'));
  await app.expectAccessible();
  await page.getByLabel('Search in').selectOption('source');
  await page.getByText('No segment holds').waitFor();

  await page.getByRole('button', { name: 'Queue recurring pairs' }).press('Enter');
  await page.getByText(/^Queued \d+ term/).waitFor();
  expect((await app.call('listQueue', EN_FR)).items).toContainEqual(
    expect.objectContaining({ term: 'pleural effusion', origin: 'memory' }),
  );

  await page.getByRole('button', { name: 'Remove reports.tsv' }).press('Enter');
  await app.expectAccessible();
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).press('Enter');
  await page.getByText('Learn from your translation memory').waitFor();
  expect(await app.call('listMemories', {})).toEqual([]);
  expect(await app.call('stats', {})).toMatchObject({ concepts: 1 });
});
