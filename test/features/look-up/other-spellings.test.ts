import { expect, test } from 'vitest';
import { EN_FR, entry, startApp } from '../../termbase/fixture.ts';
import { families } from './families.ts';

async function translate(entries: ReturnType<typeof entry>[], ...terms: string[]) {
  return startApp([...families(), ...entries], { background: false }).call('translate', { terms, ...EN_FR });
}

test('an entry under another spelling comes first, is not "known", and leaves the guesses little', async () => {
  const [inverted, typo] = await translate(
    [entry('Anemia, Sickle Cell', 'drépanocytose'), entry('myocardial infarction', 'infarctus du myocarde')],
    'sickle cell anemia',
    'myocardial infraction',
  );
  expect(inverted.known).toBe(false);
  expect(inverted.proposals[0]).toMatchObject({
    text: 'drépanocytose',
    warnings: [],
    evidence: [{ kind: 'variant', source: 'Anemia, Sickle Cell', differences: ['order'] }],
  });
  expect(typo.proposals[0]).toMatchObject({ text: 'infarctus du myocarde', warnings: [{ kind: 'variant' }] });
  expect(typo.proposals[0].confidence).toBeLessThan(0.8);
  for (const { proposals } of [inverted, typo])
    expect(proposals.reduce((sum, { confidence }) => sum + confidence, 0)).toBeLessThanOrEqual(1);
});

test('case tells an acronym from a symbol, and one that nothing attests is never likely', async () => {
  const [symbol, acronym, heading] = await translate(
    [entry('Mg', 'magnésium'), entry('Mg deposit', 'dépôt de Mg')],
    'Mg',
    'MG',
    'KIDNEY CYST',
  );
  expect([symbol.known, acronym.known, heading.known]).toEqual([true, false, true]);
  expect(acronym.proposals[0].confidence).toBeLessThan(0.8);
  expect(acronym.proposals.find(({ text }) => text === 'MG')?.warnings).toMatchObject([{ kind: 'copied' }]);
});

test("an entry's third language speaks where its source term says nothing", async () => {
  const withSpanish = (en: string, es: string, fr?: string) => ({
    terms: [...entry(en, fr).terms, { language: 'es', text: es }],
  });
  const entries = families().map(({ terms: [en, fr] }) =>
    withSpanish(en.text, `${fr.text.replace(' du ', 'o del ')}a`, fr.text),
  );
  const app = startApp([...entries, withSpanish('bruised shin', 'kysteo del foiea')], { background: false });
  const [{ proposals }] = await app.call('translate', { terms: ['bruised shin'], ...EN_FR });
  expect(proposals[0].text).toBe('kyste du foie');
  expect(proposals[0].evidence[0].through).toEqual({ language: 'es', term: 'kysteo del foiea' });
});
