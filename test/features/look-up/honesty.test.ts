/** Answers that must not be wrong without a warning. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EN_FR, entry, scratchFolder, startApp } from '../../termbase/fixture.ts';
import { wiktionary } from '../library/published-files.ts';
import { families } from './families.ts';

function desk(entries = families(), direction = EN_FR) {
  const app = startApp(entries, { background: false });
  const attach = (name: string, content: string | Buffer) => {
    const path = join(scratchFolder(), name);
    writeFileSync(path, content);
    return app.call('addReference', { sources: [{ file: app.grant(path).token }] });
  };
  const translate = async (term: string) => (await app.call('translate', { terms: [term], ...direction }))[0];
  return { app, attach, translate, first: async (term: string) => (await translate(term)).proposals[0] };
}

const kindsOf = ({ warnings }: { warnings: { kind: string }[] }) => warnings.map(({ kind }) => kind);

test('a denial is translated, and a proposal that drops it comes last', async () => {
  const findings = [
    ['cyst', 'kyste'],
    ['abscess', 'abcès'],
    ['ulcer', 'ulcère'],
  ];
  const { translate, app } = desk([
    ...families(),
    ...findings.map(([en, fr]) => entry(`alcoholic ${en}`, `${fr} alcoolique`)),
  ]);
  const { proposals } = await translate('nonalcoholic cyst');
  expect(proposals[0].text).toMatch(/^kyste .*non alcoolique$/);
  const verdict = await app.call('assess', {
    source: 'nonalcoholic cyst',
    target: 'kyste alcoolique',
    ...EN_FR,
  });
  expect(verdict.confidence).toBeLessThan(0.05);
  expect(kindsOf(verdict)).toEqual(['opposite']);
  expect(verdict.unchecked).toEqual([]);
});

test("a general dictionary's word is never likely, and is not accepted in bulk", async () => {
  const { app, attach, first } = desk();
  await attach('words.dz', wiktionary('French', [['tenderness', 'n', '(warm feelings)', 'tendresse {f}']]));
  const proposal = await first('tenderness');
  expect(proposal).toMatchObject({ text: 'tendresse', tier: 'proposal' });
  expect(proposal.confidence).toBeLessThan(0.8);
  expect(kindsOf(proposal)).toEqual(['dictionary']);
  expect(kindsOf(await first('kidney tenderness'))).toContain('dictionary');
  await app.call('queueTerms', { terms: [{ term: 'tenderness' }], ...EN_FR });
  const [{ id }] = (await app.call('listQueue', EN_FR)).items;
  await app.call('queuedProposals', { id });
  expect((await app.call('previewBulkAccept', { threshold: 0, ...EN_FR })).items).toEqual([]);
});

test('vulgar and slang senses are never proposed', async () => {
  const { attach, translate } = desk();
  const cards: Parameters<typeof wiktionary>[1] = [
    ['prick', 'n', '[i](small wound)[/i]', 'piqûre {f}'],
    ['prick', 'n', '[i]((slang) a penis)[/i]', 'bite {f}, queue {f}'],
    ['penis', 'n', '[i](organ)[/i]', 'pénis {m}, bite {f}'],
    ['tail', 'n', '[i](of an animal)[/i]', 'queue {f}'],
    ['vomit', 'v', '[i](to regurgitate)[/i]', 'vomir, gerber \\[slang\\], dégueuler [i](vulgar)[/i]'],
    ['stench', 'n', '[i](an offensive smell)[/i]', 'puanteur {f}'],
  ];
  await attach('words.dz', wiktionary('French', cards));
  const listed = async (term: string) =>
    (await translate(term)).proposals
      .filter(({ evidence }) => evidence.some(({ kind }) => kind === 'reference'))
      .map(({ text }) => text);
  const words = await Promise.all(['prick', 'penis', 'tail', 'vomit', 'stench'].map(listed));
  expect(words).toEqual([['piqûre'], ['pénis'], ['queue'], ['vomir'], ['puanteur']]);
});

test('an accent can make another word', async () => {
  const FR_EN = { from: 'fr', to: 'en' };
  const spots = [entry('spot', 'tache'), entry('Meniere disease', 'maladie de Ménière')];
  const tasks = [
    entry('complex task', 'tâche complexe'),
    entry('simple task', 'tâche simple'),
    entry('motor task', 'tâche motrice'),
  ];
  const { translate, first } = desk([...families(), ...spots, ...tasks], FR_EN);
  expect((await translate('tâche')).proposals.map(({ tier }) => tier)).not.toContain('variant');
  expect((await first('tâche')).text).toBe('task');
  expect(await first('maladie de Meniere')).toMatchObject({
    tier: 'variant',
    confidence: 0.99,
    warnings: [],
  });

  const alone = await desk(spots, FR_EN).first('tâche');
  expect(alone.confidence).toBeLessThan(0.8);
  expect(kindsOf(alone)).toEqual(['variant']);
});

test('a term in the target language is said to be, and is not offered as its own translation', async () => {
  const { app, translate } = desk();
  const { wrongDirection, proposals } = await translate('kyste du foie');
  expect(wrongDirection).toBe(true);
  expect(proposals.filter((each) => each.confidence >= 0.1 || kindsOf(each)[0] !== 'language')).toEqual([]);
  expect(await app.call('lookUp', { term: 'kyste du foie', ...EN_FR })).toMatchObject({
    wrongDirection: true,
  });
  expect((await translate('liver cyst')).wrongDirection).toBeUndefined();
});

test("the user's order of references decides, also after training", async () => {
  const { app, attach, translate } = desk();
  await attach('second.tsv', 'en\tfr\nliver cyst\tkyste du foie\n');
  await attach('first.tsv', 'en\tfr\nliver cyst\thépatocystose\n');
  const entries = async () =>
    (await translate('liver cyst')).proposals.filter(({ tier }) => tier === 'reference');
  await app.call('moveReference', { id: 'first', place: 0 });
  const [first, second] = await entries();
  expect([first.text, second.text]).toEqual(['hépatocystose', 'kyste du foie']);
  expect(first.confidence).toBeGreaterThan(second.confidence);
  await app.call('moveReference', { id: 'second', place: 0 });
  expect((await entries()).map(({ text }) => text)).toEqual(['kyste du foie', 'hépatocystose']);
});

test.each(['kidney cysts', 'kidney cyst', 'kidny cyst', 'liver cyst'])(
  'the proposals for “%s” have their tiers, and share one whole at most',
  async (term) => {
    const { proposals } = await desk().translate(term);
    expect(proposals.length).toBeGreaterThan(1);
    expect(proposals.every(({ tier }) => ['entry', 'variant', 'proposal'].includes(tier))).toBe(true);
    expect(proposals.reduce((sum, { confidence }) => sum + confidence, 0)).toBeLessThanOrEqual(1 + 1e-9);
  },
);

test('a rejection holds whatever punctuation comes with the term', async () => {
  const { app, translate } = desk();
  const texts = async (term: string) =>
    (await translate(term)).proposals.map(({ text }) => text.replace(/\W+$/, ''));
  expect(await texts('liver cyst.')).toContain('kyste du foie');
  await app.call('reject', { source: 'liver cyst', target: 'kyste du foie', ...EN_FR });
  await app.call('reject', { source: 'lung abscess.', target: 'abcès du poumon.', ...EN_FR });
  for (const term of ['liver cyst.', 'liver cyst,', 'liver cyst?'])
    expect(await texts(term)).not.toContain('kyste du foie');
  expect(await texts('lung abscess')).not.toContain('abcès du poumon');
  expect(await texts('liver cyst 2')).toContain('kyste du foie 2');
});

test.each([
  ['biopsies', 'biopsy'],
  ['vertebrae', 'vertebra'],
  ['metastasis', 'metastases'],
])('in the smallest glossary, %s is tied to the entry %s', async (term, stored) => {
  const { app, first } = desk([entry(stored, 'traduction'), entry('kidney', 'rein')]);
  expect(await first(term)).toMatchObject({ text: 'traduction', tier: 'variant' });
  expect((await app.call('lookUp', { term, ...EN_FR })).known[0].source.text).toBe(stored);
});
