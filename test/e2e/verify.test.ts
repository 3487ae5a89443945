import { expect, test } from 'vitest';
import { openGlossary } from '../../src-main/formats/open.ts';
import { fileSource } from '../../src-main/formats/source.ts';
import { GLOSSARY, XLIFF } from '../features/verify/translation.ts';
import { launch } from './harness.ts';
import { press, show, TRAINING } from './workbench.ts';

test('a translated file is checked, its findings are gone through by key, and the rest are exported', async () => {
  const app = await launch({ glossary: GLOSSARY });
  const { page } = app;
  const detail = page.getByRole('region', { name: 'Segment' });
  const marks = () => detail.locator('mark').allInnerTexts();
  await show(app, 'Job');
  await press(app, '2');
  await page.getByRole('button', { name: 'Open a translated file' }).waitFor();
  await app.expectAccessible();

  await app.pick(() => press(app, 'o'), app.file('notes.txt', ''));
  await page.getByRole('alert').getByText('notes.txt is empty').waitFor();
  await app.pick(() => press(app, 'o'), app.file('report.xlf', XLIFF));
  await page.getByText('5 of 5 findings left').waitFor(TRAINING);
  expect(await marks()).toEqual(['2.5', '25']);
  await press(app, 'ArrowDown');
  await expect.poll(marks).toEqual(['left', 'droite']);
  await app.expectAccessible();

  await press(app, 'f', 'f', 'f', 'f');
  await expect.poll(marks).toEqual(['ulna']);
  expect(await page.getByRole('listbox').getByRole('option').count()).toBe(2);
  await press(app, 'a');
  await page.getByText('3 of 5 findings left').waitFor();
  await press(app, 'd');
  await page.getByText('4 of 5 findings left').waitFor();

  const report = await app.download(() => press(app, 'r'));
  const { table } = openGlossary(fileSource(report, 'report'), { headerRow: 1 });
  expect(table?.rows.map(([segment]) => segment)).toEqual(['2', '4', '5', '6', '3', '']);
  expect(table?.rows.slice(-2).map(([, kind]) => kind)).toEqual(['Not checked', 'Warning']);

  await press(app, 'e');
  await expect.poll(() => page.getByRole('textbox', { name: 'French term 1' }).inputValue()).toBe('ulna');
  await press(app, 'Alt+ArrowLeft');
  await page.getByText('4 of 5 findings left').waitFor();
});

test('the gravest finding comes first, and a file without findings says what was not checked', async () => {
  const app = await launch({ glossary: GLOSSARY });
  const { page } = app;
  const open = (name: string, ...rows: string[]) =>
    app.pick(() => press(app, 'o'), app.file(name, ['en\tfr', ...rows].join('\n')));
  await show(app, 'Job');
  await press(app, '2');
  await open(
    'leaflet.tsv',
    'The ulna was fractured.\tLe cubitus était fracturé.',
    'Shake the bottle well.\tShake the bottle well.',
    'Do not breast-feed.\tVous pouvez allaiter.',
    'The dose is 15 mg/week.\tLa dose est de 15 mg/jour.',
    'Keep it in the box.\t',
  );
  await page.getByText('4 of 4 findings left').waitFor(TRAINING);
  expect(await page.getByRole('listbox').locator('.badge').allInnerTexts()).toEqual([
    'Negation',
    'Number or code',
    'Not translated',
    'Term not used',
  ]);

  await open('sound.tsv', 'Take 5 mg.\tPrendre 5 mg.', 'Keep it in the box.\t');
  await page.getByText('No findings in what was checked').waitFor();
  await page.getByRole('list', { name: 'Not checked' }).getByText('not translated').waitFor();
  await app.expectAccessible();
});
