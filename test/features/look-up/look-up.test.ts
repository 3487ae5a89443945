import { describe, expect, test } from 'vitest';
import { MAX_BATCH_SIZE, MAX_TERM_LENGTH } from '../../../src-main/core/limits.ts';
import { EN_FR, entry, openApp, startApp, termBaseFile } from '../../termbase/fixture.ts';
import { families, grantFile, textsOf } from './families.ts';

const QUIET = { background: false };

describe('a look-up', () => {
  test('proposes by analogy before any training, and offers near matches', async () => {
    const app = startApp([...families(), entry('cyst', 'kyste')], QUIET);
    const result = await app.call('lookUp', { term: ' liver\u00a0 cyst ', ...EN_FR });
    expect(result).toMatchObject({
      term: 'liver cyst',
      known: [],
      silence: null,
      model: 'none',
      training: false,
    });
    expect(result.proposals[0]).toMatchObject({ text: 'kyste du foie' });
    expect(result.proposals[0].evidence[0].kind).toBe('analogy');
    expect(result.near.map(({ source }) => source)).toContain('liver graft');
    expect(result.compound?.parts.map(({ text }) => text)).toEqual(['liver', 'cyst']);
  });

  test('follows acceptances and undo at once, those of another process too', async () => {
    const termBase = termBaseFile(families());
    const [app, other] = [openApp({ termBase, ...QUIET }), openApp({ termBase, ...QUIET })];
    const lookUp = () => app.call('lookUp', { term: 'spleen cyst', ...EN_FR });
    expect((await lookUp()).silence?.reason).toBe('few-pairs');
    await other.call('accept', { source: 'spleen biopsy', target: 'biopsie de la rate', ...EN_FR });
    expect((await lookUp()).proposals[0].text).toBe('kyste de la rate');
    await other.call('undo', {});
    expect((await lookUp()).proposals).toEqual([]);
  });

  test('keeps a rejected proposal away until it is taken back', async () => {
    const app = startApp(families(), QUIET);
    const pair = { source: 'liver cyst', target: 'kyste du foie', ...EN_FR };
    const lookUp = () => app.call('lookUp', { term: 'Liver cyst', ...EN_FR });
    await app.call('reject', pair);
    const result = await lookUp();
    expect(result.rejected).toEqual([pair.target]);
    expect(textsOf(result.proposals).join().toLowerCase()).not.toContain(pair.target);
    await app.call('takeBackRejection', pair);
    expect((await lookUp()).proposals[0].text.toLowerCase()).toBe(pair.target);
  });

  test('withholds a deprecated wording once the last entry that allowed it is gone', async () => {
    const banned = { terms: [{ language: 'fr', text: 'kyste du foie', status: 'deprecated' as const }] };
    const app = startApp([...families(), banned], QUIET);
    await app.call('accept', { source: 'hepatic cyst', target: 'kyste du foie', ...EN_FR });
    const lookUp = () => app.call('lookUp', { term: 'liver cyst', ...EN_FR });
    expect((await lookUp()).withheld).toEqual([]);
    await app.call('undo', {});
    expect((await lookUp()).withheld).toEqual(['kyste du foie']);
  });

  test('shows deprecated terms as "do not use", and neither proposes nor learns from them', async () => {
    const deprecated = (en: string, fr: string, ...more: string[]) => ({
      definition: 'A definition.',
      terms: [
        ...entry(en, ...(more as [string])).terms,
        { language: 'fr', text: fr, status: 'deprecated' as const },
      ],
    });
    const app = startApp(
      [
        ...families(),
        deprecated('liver cyst', 'kyste du foie', 'kyste hépatique'),
        deprecated('pulmonary abscess', 'abcès du poumon'),
        deprecated('spleen biopsy', 'biopsie de la rate'),
      ],
      QUIET,
    );
    const own = await app.call('lookUp', { term: 'liver cyst', ...EN_FR });
    expect(own.known).toMatchObject([
      {
        translations: [{ text: 'kyste hépatique' }],
        doNotUse: [{ text: 'kyste du foie' }],
        definition: 'A definition.',
      },
    ]);
    expect(textsOf(own.proposals)).not.toContain('kyste du foie');
    const [another, unlearned] = await app.call('translate', {
      terms: ['lung abscess', 'spleen cyst'],
      ...EN_FR,
    });
    expect(another.doNotUse).toEqual(['abcès du poumon']);
    expect(textsOf(another.proposals)).not.toContain('abcès du poumon');
    expect(textsOf(unlearned.proposals).join()).not.toContain('rate');
    const [reversed] = await app.call('translate', {
      terms: ['kyste du foie'],
      from: 'fr',
      to: 'en',
      only: 'analogy',
    });
    expect(reversed).toMatchObject({
      known: true,
      proposals: expect.arrayContaining([expect.objectContaining({ text: 'liver cyst', confidence: 1 })]),
    });
  });

  test('cancels an older one on its channel only', async () => {
    const app = startApp(families(), QUIET);
    const lookUp = (channel: string) => app.call('lookUp', { term: 'liver cyst', ...EN_FR, channel });
    expect(await Promise.allSettled([lookUp('main'), lookUp('quick'), lookUp('main')])).toMatchObject([
      { status: 'rejected', reason: { code: 'cancelled' } },
      { status: 'fulfilled' },
      { status: 'fulfilled' },
    ]);
  });

  test('is answered in the middle of a batch, which can be cancelled', async () => {
    const app = startApp(families(), QUIET);
    const abort = new AbortController();
    const terms = new Array<string>(MAX_BATCH_SIZE).fill('liver cyst');
    let fraction = 0;
    const batch = app.call(
      'translate',
      { terms, ...EN_FR, only: 'analogy' },
      { signal: abort.signal, onProgress: (progress) => (fraction = progress.fraction ?? 0) },
    );
    await expect.poll(() => fraction, { timeout: 120_000 }).toBeGreaterThan(0);
    expect((await app.call('lookUp', { term: 'lung abscess', ...EN_FR })).proposals[0].text).toBe(
      'abcès du poumon',
    );
    abort.abort();
    await expect(batch).rejects.toMatchObject({ code: 'cancelled' });
  });

  test('says why it is silent', async () => {
    const app = startApp(families(), QUIET);
    const silence = async (term: string, to = 'fr') =>
      (await app.call('lookUp', { term, from: 'en', to })).silence;
    expect(await silence('kyste du rein')).toMatchObject({
      reason: 'wrong-direction',
      remedy: 'Swap the languages.',
    });
    expect((await silence('kidney', 'de'))?.why).toBe(
      'This term base has no terms in German (de). It has English (en), French (fr).',
    );
  });

  test('finds the base entry of an inflected form, and says so', async () => {
    const app = startApp([...families(), entry('renal artery', 'artère rénale')], QUIET);
    const rows = ['biopsy\tbiopsies', 'injury\tinjuries', 'ovary\tovaries', 'body\tbodies', 'cyst\tcysts'];
    const file = grantFile(app, 'forms.tsv', rows.map((row) => `${row}\tN;PL\n`).join(''));
    await app.call('lookUp', { term: 'renal arteries', ...EN_FR });
    await app.call('importFiles', { sources: [{ file, from: 'en' }], kind: 'inflections' });
    const { known } = await app.call('lookUp', { term: 'renal arteries', ...EN_FR });
    expect(known).toMatchObject([
      { translations: [{ text: 'artère rénale' }], inflection: { lemma: 'renal artery', features: 'N;PL' } },
    ]);
    const [line] = await app.call('translate', { terms: ['renal arteries'], ...EN_FR });
    expect(line.known).toBe(false);
    expect(line.proposals.flatMap(({ evidence }) => evidence.map(({ kind }) => kind))).toContain(
      'inflection',
    );
  });

  test('suggests part of speech and gender from the entries that have them', async () => {
    const noun = (text: string, gender: string) => ({
      terms: [{ language: 'fr', text, partOfSpeech: 'noun', gender }],
    });
    const feminine = ['gastrite', 'hépatite', 'néphrite', 'otite'].map((text) => noun(text, 'feminine'));
    const masculine = ['lipome', 'fibrome', 'adénome', 'sarcome'].map((text) => noun(text, 'masculine'));
    const app = startApp([...feminine, ...masculine], QUIET);
    expect(await app.call('suggestGrammar', { term: 'arthrite', language: 'fr' })).toEqual({
      partOfSpeech: 'noun',
      gender: 'feminine',
    });
    expect(await app.call('suggestGrammar', { term: 'arthritis', language: 'en' })).toEqual({});
  });
});

describe('a batch', () => {
  test('keeps its order around lines that cannot be translated', async () => {
    const terms = ['liver cyst', '', 'x'.repeat(MAX_TERM_LENGTH + 1), 'Kidney Cyst'];
    const lines = await startApp(families(), QUIET).call('translate', {
      terms,
      ...EN_FR,
      top: 1,
      only: 'analogy',
    });
    expect(lines.map(({ term }) => term)).toEqual(terms);
    expect(lines).toMatchObject([
      { known: false, proposals: [{ text: 'kyste du foie' }] },
      { proposals: [], error: expect.stringContaining('empty') },
      { proposals: [], error: expect.stringContaining(`${MAX_TERM_LENGTH}`) },
      { known: true, proposals: [{ text: 'kyste du rein', confidence: 1, evidence: [{ kind: 'entry' }] }] },
    ]);
    expect(Object.keys(lines[0])).toEqual(['term', 'known', 'ms', 'proposals']);
  });

  test('is refused past the limit, or for a language that the term base lacks', async () => {
    const app = startApp(families(), QUIET);
    const terms = new Array<string>(MAX_BATCH_SIZE + 1).fill('a');
    await expect(app.call('translate', { terms, ...EN_FR })).rejects.toMatchObject({ code: 'limit' });
    await expect(app.call('translate', { terms: ['a'], from: 'fi', to: 'en' })).rejects.toThrow(
      'It has English (en), French (fr).',
    );
    await expect(app.call('translate', { terms: ['a'], from: 'EN', to: 'en' })).rejects.toMatchObject({
      code: 'usage',
    });
  });

  test.each([0, 3])('works on a term base of %i pairs', async (size) => {
    const three = [
      entry('kidney cyst', 'kyste du rein'),
      entry('kidney graft', 'greffe du rein'),
      entry('liver graft', 'greffe du foie'),
    ];
    const [line] = await startApp(three.slice(0, size), QUIET).call('translate', {
      terms: ['liver cyst'],
      ...EN_FR,
      top: 1,
    });
    expect(line.error).toBeUndefined();
    expect(textsOf(line.proposals)).toEqual(size === 0 ? [] : ['kyste du foie']);
  });
});

test('pathological terms are answered, and a pasted page is refused', async () => {
  const app = startApp(families(), QUIET);
  await app.call('train', EN_FR);
  const terms = [
    'a'.repeat(MAX_TERM_LENGTH),
    'aaa type '.repeat(100),
    '🫀'.repeat(200),
    `e${'\u0301'.repeat(500)}`,
    'liver \ud800 cyst',
    '"; DROP TABLE terms; -- NEAR(a OR *) <b>',
    '__proto__',
    '---',
  ];
  const lines = await app.call('translate', { terms, ...EN_FR });
  expect(lines.map(({ error }) => error)).toEqual(terms.map(() => undefined));
  for (const term of terms)
    await expect(app.call('lookUp', { term, ...EN_FR })).resolves.toMatchObject({ known: [] });
  await expect(app.call('lookUp', { term: 'A page. '.repeat(5000), ...EN_FR })).rejects.toMatchObject({
    code: 'limit',
  });
});

test('thousands of near-identical entries give an answer, and a warning on every other number', async () => {
  const alike = Array.from({ length: 3000 }, (_, n) => entry(`ataxia type ${n}`, `ataxie de type ${n}`));
  const { proposals } = await startApp(alike, QUIET).call('lookUp', { term: 'ataxia type 3101', ...EN_FR });
  expect(textsOf(proposals.filter(({ warnings }) => warnings.length === 0))).toEqual(['ataxie de type 3101']);
});

test('solves an equation, lowest degree first', async () => {
  const { solutions } = await startApp([], QUIET).call('solve', {
    x: 'reader',
    y: 'readable',
    z: 'doer',
    top: 3,
  });
  expect(solutions).toHaveLength(3);
  expect(solutions[0]).toEqual({ text: 'doable', degree: 2 });
});
