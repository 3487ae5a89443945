import { expect, test } from 'vitest';
import { GLOSSARY } from '../features/verify/translation.ts';
import { launch } from './harness.ts';
import { termFamilies } from './term-families.ts';
import { expectMessage, frenchFor, press, show, TRAINING } from './workbench.ts';

const WRONG = {
  'kidney cyst': 'kyste du foie',
  'lung cancer': 'fistule du poumon',
  'skin wound': 'blessure cutanée',
};

test('entries that break the pattern are listed with evidence, and settled with one key each', async () => {
  const app = await launch({ glossary: termFamilies(WRONG) });
  const { page } = app;
  const detail = page.getByRole('region', { name: 'Entry in doubt' });
  const left = (text: string) => page.getByText(text, { exact: true }).waitFor(TRAINING);
  const choose = async (term: string) => {
    await page.getByRole('option', { name: term }).click();
    await detail.getByRole('heading', { name: term }).waitFor();
  };
  await show(app, 'Consistency');
  await page.getByRole('button', { name: 'Check the term base' }).waitFor();
  await app.expectAccessible();
  await press(app, 'c');
  await left('3 of 3 doubts left');

  await choose('kidney cyst');
  expect(await detail.locator('dl mark').allInnerTexts()).toEqual(['foie', 'rein']);
  expect(await detail.innerText()).toMatch(/By analogy/i);
  await app.expectAccessible();
  await press(app, 'a');
  await left('2 of 3 doubts left');
  expect(await frenchFor(app, 'kidney cyst')).toEqual(['kyste du rein']);
  await press(app, 'Control+z');
  await left('3 of 3 doubts left');
  await detail.getByRole('heading', { name: 'kidney cyst' }).waitFor();
  await press(app, 'k');
  await left('2 of 3 doubts left');
  expect(await frenchFor(app, 'kidney cyst')).toEqual(['kyste du foie']);

  await choose('skin wound');
  await press(app, 's');
  await left('1 of 3 doubts left');
  expect(await frenchFor(app, 'skin wound')).toEqual(['blessure cutanée', 'plaie de la peau']);

  await choose('lung cancer');
  await press(app, 'e');
  const french = page.getByRole('textbox', { name: 'French term 1' });
  await expect.poll(() => french.inputValue()).toBe('fistule du poumon');
  await french.fill('cancer du poumon');
  await press(app, 'Enter', 'Alt+ArrowLeft');
  await page.getByText('The entry no longer has this translation').waitFor();

  await press(app, 'c');
  await page.getByRole('heading', { name: 'Nothing stands out' }).waitFor(TRAINING);
});

test('a changed number comes first, and the list can be kept to one kind', async () => {
  const app = await launch({
    glossary: termFamilies({ ...WRONG, 'liver fibrosis stage 2': 'fibrose du foie de stade 3' }),
  });
  const { page } = app;
  const detail = page.getByRole('region', { name: 'Entry in doubt' });
  await show(app, 'Consistency');
  await press(app, 'c');
  await page.getByText('4 of 4 doubts left').waitFor(TRAINING);
  expect(await detail.innerText()).toContain('“2” has become “3”');
  await app.expectAccessible();
  await press(app, 'f');
  await page.getByText('1 of 1 doubt left').waitFor();
  await press(app, 'a');
  await page.getByText('0 of 1 doubt left').waitFor();
  expect(await frenchFor(app, 'liver fibrosis stage 2')).toEqual(['fibrose du foie de stade 2']);
  await page.getByRole('combobox', { name: 'Kind of finding' }).selectOption('wording');
  await page.getByText('3 of 3 doubts left').waitFor();
});

test('a wording that is not whole is shown as a hint, and no key writes it over the entry', async () => {
  const app = await launch({ glossary: `${GLOSSARY}\nright hand\tmain gauche\t` });
  const { page } = app;
  await show(app, 'Consistency');
  await press(app, 'c');
  await page.getByText('The hint cannot be used as it stands').waitFor(TRAINING);
  for (const name of ['Use expected', 'Add as synonym'])
    expect(await page.getByRole('button', { name }).isDisabled()).toBe(true);
  await app.expectAccessible();
  await press(app, 'a', 's');
  await expectMessage(app, /only a hint/);
  expect(await frenchFor(app, 'right hand')).toEqual(['main gauche']);
});
