import { expect, test } from 'vitest';
import { launch } from './harness.ts';
import { termFamilies } from './term-families.ts';
import { EN_FR, show, TRAINING } from './workbench.ts';

test('held-out quality and decisions are drawn, and given in words and tables too', async () => {
  const app = await launch({ glossary: termFamilies() });
  const { page } = app;
  await app.call('reject', { ...EN_FR, source: 'eye cyst', target: 'kyste du eye' });
  await show(app, 'Quality');
  const recall = page.getByRole('region', { name: /How far down the list/ });
  await recall.waitFor(TRAINING);
  const { heldOut } = await app.call('quality', EN_FR);
  const first = `${Math.round((heldOut?.recallByRank[0] ?? NaN) * 100)}%`;
  expect(await recall.innerText()).toContain(`came first for ${first}`);
  await recall.getByText('Show the figures').press('Enter');
  expect(await recall.getByRole('row').nth(1).innerText()).toContain(first);

  const inked = await recall.getByRole('img').evaluate((canvas: HTMLCanvasElement) => {
    const { data = [] } = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height) ?? {};
    return [...data].filter((value, index) => index % 4 === 3 && value > 0).length / (data.length / 4);
  });
  expect(inked).toBeGreaterThan(0.2);
  await page.getByRole('img', { name: /Does the confidence mean/ }).waitFor();
  await page.getByText('Of 1 decision: 0 accepted as proposed, 0 in your own wording, 1 rejected.').waitFor();
  await app.expectAccessible();
});

test.each([
  [
    'a tiny term base',
    { glossary: 'en\tfr\nkidney\trein\nliver\tfoie\n' },
    /With 2 translations, there are too few/,
  ],
  ['the sample', {}, /The sample gets no score/],
])('%s gets no figure, and is told why', async (_name, start, reason) => {
  const app = await launch(start);
  await show(app, 'Quality');
  await app.page.getByText(reason).waitFor(TRAINING);
  expect(await app.page.getByRole('region', { name: 'Quality report' }).innerText()).not.toMatch(/\d%/);
  await app.expectAccessible();
});
