import { expect, test } from 'vitest';
import { launch } from './harness.ts';
import { detail, lookUp, rowsIn, SURGERY, table, termBox } from './window-steps.ts';

const EN_FR = { from: 'en', to: 'fr' };

test('a doubtful proposal reads as not sure, with its warnings and its guessed parts', async () => {
  const app = await launch();
  const { page } = app;
  await app.call('train', EN_FR);
  await lookUp(page, 'chronic quorblatic xanthoderma 47');
  await page.getByRole('heading', { name: 'No good proposal' }).waitFor();
  await page.getByRole('option', { name: /Show \d+ guesses/ }).waitFor();

  const term = 'chronic xanthoderma 47';
  await lookUp(page, term);
  const [first] = (await app.call('lookUp', { term, ...EN_FR })).proposals;
  expect(first.confidence).toBeLessThan(0.5);
  await detail(page).getByText('Not sure').waitFor();
  await detail(page).getByText('More likely wrong than right').waitFor();
  await detail(page)
    .getByRole('row', { name: /^chronic chronique/ })
    .getByRole('link')
    .first()
    .waitFor();
  await detail(page).getByText('Spelling guessed').first().waitFor();

  await lookUp(page, 'acute Zwqx syndrome');
  await page.getByRole('option', { name: /Show \d+ less likely/ }).click();
  await page
    .getByRole('option')
    .filter({ has: page.getByRole('img', { name: 'Has a warning' }) })
    .first()
    .click();
  await detail(page).getByRole('list', { name: 'Warnings' }).getByText(/zwqx/i).first().waitFor();
  await app.expectAccessible();
});

test('a deprecated term shows as "do not use", and homonyms are told apart on accept', async () => {
  const app = await launch({ glossary: SURGERY });
  const { page } = app;
  const save = (subject: string, ...french: { text: string; status?: 'deprecated' }[]) =>
    app.call('saveEntry', {
      entry: {
        subject,
        terms: [{ language: 'en', text: 'cold' }, ...french.map((term) => ({ language: 'fr', ...term }))],
      },
    });
  await save('Physics', { text: 'froid' });
  await save('Infections', { text: 'rhume' }, { text: 'refroidissement', status: 'deprecated' });

  await lookUp(page, 'cold');
  await rowsIn(page, 'Do not use').click();
  await detail(page).getByText('marks this translation as deprecated').waitFor();
  expect(await detail(page).getByRole('button', { name: 'Copy' }).count()).toBe(0);
  await app.expectAccessible();

  await page.keyboard.press('F2');
  await page.keyboard.type('coryza');
  await page.getByRole('radio', { name: /Infections/ }).check();
  await page.keyboard.press('Enter');
  await rowsIn(page, 'In your term base').filter({ hasText: 'coryza' }).getByText('Infections').waitFor();
});

test('part of speech and gender are suggested, shown and saved', async () => {
  const { page, call } = await launch({
    glossary: table(
      'en | fr | partOfSpeech:fr | gender:fr',
      'gastritis | gastrite | noun | feminine',
      'gastrectomy | gastrectomie | noun | feminine',
      'nephritis | néphrite | noun | feminine',
      'colectomy | colectomie | noun | feminine',
    ),
  });
  await lookUp(page, 'nephrectomy');
  await detail(page).getByText('Will be saved as: noun, feminine').waitFor();
  await page.keyboard.press('Control+Enter');
  await rowsIn(page, 'In your term base').waitFor();
  const { known } = await call('lookUp', { term: 'nephrectomy', ...EN_FR });
  expect(known[0].translations).toMatchObject([{ partOfSpeech: 'noun', gender: 'feminine' }]);
});

test('an unknown compound is shown divided, with the translations of its parts', async () => {
  const { page } = await launch({
    glossary: table(
      'en | de',
      'kidney | Nieren',
      'stone | Stein',
      'kidney stone | Nierenstein',
      'kidney cancer | Nierenkrebs',
      'bladder stone | Blasenstein',
      'bladder | Blasen',
      'cancer | Krebs',
    ),
  });
  await termBox(page).press('Control+Shift+S');
  await lookUp(page, 'Blasenkrebs');
  await detail(page).getByRole('heading', { name: 'How the term divides' }).waitFor();
  const parts = await detail(page).getByRole('listitem').getByRole('listitem').allTextContents();
  expect(parts.map((part) => part.toLowerCase())).toEqual(['blasen → bladder', 'krebs → cancer']);
});

test('markup and quotes in a term stay text', async () => {
  const wrap = (term: string) => `<img src=x onerror=alert(1)> "${term}" & <b>{{ 1 }}</b>`;
  const { page, call } = await launch({ glossary: SURGERY });
  await call('accept', { source: wrap('gastritis'), target: wrap('gastrite'), ...EN_FR });
  await lookUp(page, wrap('nephritis'));
  await rowsIn(page, 'Proposals').getByText(wrap('néphrite'), { exact: true }).click();
  await detail(page).getByRole('figure').getByText(wrap('gastrite')).first().waitFor();
  await page.keyboard.press('a');
  await rowsIn(page, 'In your term base').getByText(wrap('néphrite')).waitFor();
  expect(await page.locator('img, b').count()).toBe(0);
});

test('Arabic letters stay joined across the marks, and long terms stay within a small window', async () => {
  const long =
    'of unspecified part of the upper end of the bone, subsequent encounter for an open wound of type IIIA with delayed healing and no displacement';
  const { page, call } = await launch({
    glossary: table(
      'en | ar',
      'teacher | معلم',
      'teachers | معلمون',
      'nurse | ممرض',
      `teacher ${long} | معلم ${'في المستشفى '.repeat(12).trim()}`,
    ),
  });
  await call('updateSettings', { languagePair: { from: 'en', to: 'ar' } });
  await page.setViewportSize({ width: 900, height: 600 });
  await page.getByRole('combobox', { name: 'Target language' }).and(page.getByTitle('Arabic')).waitFor();
  await lookUp(page, 'nurses');
  await page.getByRole('option', { name: 'ممرضون' }).click();
  const word = detail(page).getByRole('figure').first().locator('[lang=ar]').last();
  const drawn = await word.evaluate((marked) => {
    const plain = marked.cloneNode() as HTMLElement;
    plain.textContent = marked.textContent;
    marked.after(plain);
    const [width, plainWidth] = [marked, plain].map((element) => element.getBoundingClientRect().width);
    plain.remove();
    return {
      text: marked.textContent,
      runs: marked.children.length,
      direction: getComputedStyle(marked).direction,
      width,
      plainWidth,
    };
  });
  expect(drawn).toMatchObject({ text: 'ممرضون', runs: 2, direction: 'rtl' });
  // Letters cut off from their neighbours take their wider final forms.
  expect(drawn.width).toBeCloseTo(drawn.plainWidth, 0);

  await lookUp(page, `nurse ${long}`);
  await detail(page).getByRole('figure').first().waitFor();
  expect(await detail(page).evaluate((pane) => pane.scrollWidth - pane.clientWidth)).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(900);
});
