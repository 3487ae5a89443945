/** What the term base knows already: other spellings, acronyms, a third language, and a translation from elsewhere. */
import { expect, test } from 'vitest';
import { launch } from './harness.ts';
import { termFamilies } from './term-families.ts';
import { detail, expectFocus, lookUp, rowsIn, SURGERY, table, toast } from './window-steps.ts';
import { EN_FR, entriesWith, frenchFor, press, show } from './workbench.ts';

const OWN = 'Your entry, spelled differently';
const GLOSSARY = table(
  'en | fr',
  'Anemia, Sickle Cell | Drépanocytose',
  'myocardial infarction | infarctus du myocarde',
  'esophagus | œsophage',
  'Mg | magnésium',
  'cold | rhume',
);

test('an entry in another spelling is shown as the user’s own, and takes the term as a synonym', async () => {
  const app = await launch({ glossary: GLOSSARY });
  const { page } = app;
  await lookUp(page, 'myocardial infraction');
  expect(await rowsIn(page, OWN).innerText()).toMatch(
    /myocardial infarction\s+infarctus du myocarde\s+Differs in one letter/,
  );
  await detail(page).getByText('Check that it is the term you mean').waitFor();

  await lookUp(page, 'sickle cell anemia');
  expect(await rowsIn(page, OWN).innerText()).toMatch(/Drépanocytose\s+Differs in word order/);
  await app.expectAccessible();
  await press(app, 'Control+Enter');
  expect(await page.getByRole('radio', { name: /synonym of Anemia, Sickle Cell/ }).isChecked()).toBe(true);
  await app.expectAccessible();
  await press(app, 'Enter');
  await toast(page, /as a synonym/).waitFor();
  await rowsIn(page, 'In your term base').getByText('Drépanocytose').waitFor();
  expect((await app.call('stats', {})).concepts).toBe(5);

  await app.call('queueTerms', { ...EN_FR, terms: [{ term: 'oesophagus' }] });
  await show(app, 'Queue');
  await page.getByRole('region', { name: 'Evidence' }).getByText('regional spelling').waitFor();
  await press(app, 'a');
  await page.getByRole('radio', { name: /synonym of esophagus/ }).waitFor();
  await press(app, 'Enter');
  await expect.poll(async () => (await entriesWith(app, 'oesophagus')).at(0)?.source.length).toBe(2);

  await page.evaluate(() => navigator.clipboard.writeText('myocardial-infarction'));
  await page.goto(`${app.url}?window=quick`);
  await rowsIn(page, OWN).getByText('Differs in hyphens or spaces').waitFor();
});

test('a reference’s entry in another spelling is named, and keeps its credit', async () => {
  const app = await launch({ glossary: table('en | fr', 'kidney | rein') });
  const { page, terminal } = app;
  await terminal.json(['import', app.file('Master.tsv', GLOSSARY), '--reference', '--db', 'Test.termbase']);
  await app.call('train', EN_FR);
  await lookUp(page, 'oesophagus');
  await rowsIn(page, 'A reference’s entry, spelled differently').getByText('Master').waitFor();
  await press(app, 'Control+Enter');
  await toast(page, /Accepted/).waitFor();
  expect((await entriesWith(app, 'oesophagus'))[0].target).toMatchObject([
    { text: 'œsophage', source: 'Master' },
  ]);
});

test('a plural gets the inflected translation beside the entry', async () => {
  const nouns = [
    'tumour tumeur',
    'cyst kyste',
    'ulcer ulcère',
    'wound plaie',
    'rupture rupture',
    'fistula fistule',
    'cancer cancer',
    'lesion lésion',
    'gland glande',
    'vein veine',
    'nerve nerf',
  ].map((pair) => pair.split(' '));
  const rows = nouns.flatMap(([en, fr]) => [`${en} | ${fr}`, `${en}s | ${fr}s`]);
  const app = await launch({ glossary: table('en | fr', ...rows, 'seizure | crise') });
  const forms = app.file('forms.tsv', 'seizure\tseizures\tN;PL\n');
  await app.terminal.json(['import', forms, '--inflections', '--from', 'en', '--db', 'Test.termbase']);
  await app.call('train', EN_FR);
  await lookUp(app.page, 'seizures');
  await rowsIn(app.page, 'Proposals').getByText('crises', { exact: true }).waitFor();
  await rowsIn(app.page, 'In your term base').getByText('crise', { exact: true }).waitFor();
});

test('MG does not join Mg, and a homonym can be made a new concept', async () => {
  const app = await launch({ glossary: GLOSSARY });
  const { page } = app;
  await lookUp(page, 'MG');
  await press(app, 'F2');
  await page.getByRole('textbox', { name: /Translation into/ }).fill('myasthénie grave');
  await press(app, 'Enter');
  await rowsIn(page, 'In your term base').getByText('myasthénie grave').waitFor();
  expect(await frenchFor(app, 'Mg')).toEqual(['magnésium']);

  await lookUp(page, 'cold');
  await press(app, 'F2');
  await page.keyboard.type('froid');
  await press(app, 'Tab', 'ArrowDown');
  expect(await page.getByRole('radio', { name: /new entry/ }).isChecked()).toBe(true);
  await press(app, 'Enter');
  await rowsIn(page, 'In your term base').getByText('froid').waitFor();
  expect(await entriesWith(app, 'cold')).toHaveLength(2);
});

test('the editor sets a term’s type, and finds duplicates in other spellings', async () => {
  const app = await launch({ glossary: `${GLOSSARY}sickle-cell anaemia\tanémie falciforme\n` });
  const { page } = app;
  await lookUp(page, 'Mg');
  await press(app, 'Control+G');
  await page.getByRole('combobox', { name: 'Type of term' }).first().selectOption('abbreviation');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect
    .poll(async () => (await entriesWith(app, 'Mg'))[0].source[0].fields)
    .toEqual([{ name: 'termType', value: 'abbreviation' }]);
  await page.getByRole('button', { name: 'Duplicates' }).click();
  await page.getByText('Anemia, Sickle Cell · sickle-cell anaemia').waitFor();
  await page.getByText(/English only, spelled differently/).waitFor();
});

test('evidence through a third language names it', async () => {
  const app = await launch({
    glossary: table(
      'en | es | fr',
      'gastritis | gastritis | gastrite',
      'gastrectomy | gastrectomía | gastrectomie',
      'nephritis | nefritis | néphrite',
      'kidney removal | nefrectomía | ',
    ),
  });
  await app.call('updateSettings', { languagePair: EN_FR });
  await app.call('translate', { ...EN_FR, terms: ['kidney removal'] });
  await lookUp(app.page, 'kidney removal');
  await app.page.getByRole('option').getByText('néphrectomie', { exact: true }).click();
  const spanish = detail(app.page).getByRole('region', { name: 'Through Spanish' });
  expect(await spanish.locator('[lang=es]').allTextContents()).toContain('gastrectomía');
  expect(await spanish.locator('[lang=en]').count()).toBe(0);
  await app.expectAccessible();
});

test('a pasted translation is assessed, in the look-up and in Edit', async () => {
  const app = await launch({ glossary: termFamilies({ 'kidney cyst': null }) });
  const { page } = app;
  const [box, assessment] = [
    page.getByRole('textbox', { name: /Translation into/ }),
    page.getByRole('region', { name: 'Assessment' }),
  ];
  await app.call('train', EN_FR);
  await lookUp(page, 'kidney cyst');
  await press(app, 'Control+K');
  await box.fill('kyste du foie');
  await press(app, 'Enter');
  await assessment.getByText(/Nothing in the translation seems to stand for “kidney”/).waitFor();
  await assessment.getByText('Not sure').waitFor();
  await app.expectAccessible();
  expect(await frenchFor(app, 'kidney cyst'), 'Enter accepts nothing here').toEqual([]);
  await assessment.getByRole('button', { name: 'kyste du rein' }).click();
  await assessment.getByText('Likely').waitFor();
  await expectFocus(box);
  await press(app, 'Escape', 'F2');
  await page.keyboard.type(' 2');
  await assessment.getByText('“2” is not in the source').waitFor();
});

test('a Likely proposal with a warning says how both can be true', async () => {
  const { page } = await launch({ glossary: SURGERY });
  // The ranker seldom gives both, so a real answer is altered on its way to the page.
  const warning = { kind: 'copied', text: 'x', message: 'A word is copied as it is.' };
  await page.route('**/calls/lookUp', async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(
      /"confidence":[\d.]+,"warnings":\[\]/,
      `"confidence":0.9,"warnings":[${JSON.stringify(warning)}]`,
    );
    await route.fulfill({ response, body });
  });
  await lookUp(page, 'nephrectomy');
  await rowsIn(page, 'Proposals').getByText('Likely, but check').waitFor();
  expect(await detail(page).getByRole('list', { name: 'Warnings' }).innerText()).toMatch(
    /copied as it is.*cannot vouch/s,
  );
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});
