import { expect, test } from 'vitest';
import { startModel } from '../features/second-opinion/server.ts';
import { launch } from './harness.ts';
import { termFamilies } from './term-families.ts';
import { detail, lookUp, termBox } from './window-steps.ts';
import { EN_FR, show } from './workbench.ts';

const glossary = termFamilies({ 'kidney cyst': null });
const TRUTH = new Map(glossary.split('\n').map((line) => line.split('\t') as [string, string]));

/** The model keeps back its answers to the terms of `answers` until `release` is called. */
async function launchWithModel(answers: Record<string, string[]>) {
  const { promise: gate, resolve: release } = Promise.withResolvers<void>();
  const model = await startModel(async ({ term }) =>
    term in answers ? (await gate, answers[term]) : [TRUTH.get(term)],
  );
  const app = await launch({ glossary });
  await app.call('train', EN_FR);
  await app.call('setLanguageModel', { address: model.address, name: 'Small', share: 'sentences' });
  const rows = app.page.getByRole('listbox', { name: 'Translations' }).getByRole('option');
  return { app, page: app.page, model, release, rows };
}

test("Termwright's answer shows at once, and the model's joins it below the row that the user is on", async () => {
  const { app, page, model, release, rows } = await launchWithModel({ 'kidney cysts': ['kystes rénaux'] });
  await termBox(page).pressSequentially('kidney cysts');
  await page.getByText('Asking Small…').waitFor();
  await expect.poll(model.asked).toEqual(['kidney cysts']);
  const chosen = rows.and(page.getByRole('option', { selected: true }));
  const look = async () => [await chosen.locator('.text').innerText(), await chosen.boundingBox()];
  const before = await look();

  release();
  await rows.filter({ hasText: 'kystes rénaux' }).filter({ hasText: 'The model' }).waitFor();
  expect(await look()).toEqual(before);
  await rows.filter({ hasText: 'kystes rénaux' }).click();
  expect(await detail(page).innerText()).toMatch(/From the language model\s+Small gave this/i);
  await app.expectAccessible();

  await lookUp(page, 'liver cyst');
  await page.getByText('Small is not asked about a term that your term base has.').waitFor();
});

test('a model that is gone costs no answer', async () => {
  const { page, model, rows } = await launchWithModel({});
  model.server.fault = (_, response) => response.destroy();
  await lookUp(page, 'kidney cyst');
  await page.getByText(/These proposals are without Small/).waitFor();
  expect(await rows.first().innerText()).toMatch(/^kyste du rein/);
});

test('the queue says how many requests it makes, and Quality shows the trial', async () => {
  const { app, page, release } = await launchWithModel({ measles: ['rougeole'], mumps: ['oreillons'] });
  await show(app, 'Queue');
  await page.getByRole('button', { name: 'Add terms…' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('measles\nmumps');
  await page.getByText('up to 2 requests for this list').waitFor();
  await page.getByRole('button', { name: 'Add to the queue' }).click();
  await page.getByText('Asking Small: 0 of 2 requests').waitFor();
  release();
  await page.getByRole('listbox', { name: 'Waiting terms' }).getByText('oreillons').waitFor();

  await show(app, 'Quality');
  const trial = page.getByRole('region', { name: 'The language model’s trial' });
  await expect.poll(() => trial.innerText()).toMatch(/Small alone[^]*Termwright alone[^]*Both/);
  await app.expectAccessible();
});
