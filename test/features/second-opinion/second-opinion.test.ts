import { describe, expect, test } from 'vitest';
import { NearestEntries } from '../../../src-main/engine/matching/nearest-entries.ts';
import { EN_FR, entry, startApp } from '../../termbase/fixture.ts';
import { replyWith } from '../language-model/chat-server.ts';
import { families } from '../look-up/families.ts';
import { startModel } from './server.ts';

const TRUTH = new Map(families().map(({ terms: [en, fr] }) => [en.text, fr.text]));

async function desk(
  answers: Record<string, string[]> | ((question: { term: string }) => unknown),
  { share = 'terms', entries = families(), background = false } = {},
) {
  const model = await startModel(typeof answers === 'function' ? answers : ({ term }) => answers[term]);
  const app = startApp(entries, { background });
  const warnings: string[] = [];
  app.on('warning', ({ message }) => warnings.push(message));
  await app.call('setLanguageModel', { address: model.address, name: 'small', share: share as 'terms' });
  const proposals = async (term: string) =>
    (await app.call('translate', { terms: [term], top: 50, ...EN_FR }))[0].proposals;
  return { ...model, app, warnings, proposals };
}

const kindsOf = (items: { kind: string }[]) => items.map(({ kind }) => kind);
const fromModel = <Each extends { evidence: { kind: string }[] }>(proposals: Each[]) =>
  proposals.filter(({ evidence }) => kindsOf(evidence).includes('language-model'));

describe('a language model', () => {
  test('answers what the term base cannot, but its word alone is not likely', async () => {
    const [first, ...rest] = await (
      await desk({ 'whooping cough': ['coqueluche'] })
    ).proposals('whooping cough');
    expect(first).toMatchObject({ text: 'coqueluche', tier: 'proposal' });
    expect(first.evidence.at(-1)).toEqual({ kind: 'language-model', name: 'small' });
    expect(first.confidence).toBeLessThan(0.8);
    expect(first.warnings[0].message).toBe('No entry confirms “coqueluche” for “whooping” and “cough”.');
    expect(rest.reduce((sum, { confidence }) => sum + confidence, first.confidence)).toBeLessThanOrEqual(1);
  });

  test('needs no entries at all', async () => {
    const { proposals } = await desk({ measles: ['rougeole'] }, { entries: [entry('kidney')] });
    expect((await proposals('measles')).map(({ text }) => text)).toEqual(['rougeole']);
  });

  test('has the analogy that confirms it shown first, and is named by the entry that is accepted', async () => {
    const { app, proposals } = await desk({ 'liver cyst': ['kyste du foie'] });
    const [proposal] = await proposals('liver cyst');
    expect([proposal.evidence[0].kind, proposal.evidence.at(-1)!.kind]).toEqual([
      'analogy',
      'language-model',
    ]);
    expect(proposal.confidence).toBeGreaterThan(0.8);
    await app.call('accept', { source: 'liver cyst', target: proposal.text, proposal, ...EN_FR });
    const { known } = await app.call('lookUp', { term: 'liver cyst', ...EN_FR });
    expect(known[0].translations[0].acceptance?.evidence).toMatch(/ :: .*Language model: small$/);

    const evidence = async () => {
      await app.call('eraseHistory', {});
      const [entry] = (await app.call('lookUp', { term: 'liver cyst', ...EN_FR })).known;
      return entry.translations[0].acceptance?.evidence;
    };
    expect(await evidence()).toBe(known[0].translations[0].acceptance?.evidence);
    await app.call('deleteEntries', { selection: [proposal.evidence[0].concepts[0]] });
    expect(await evidence()).toBe('Language model: small');
  });

  test('is not asked about a term that the term base has, nor tried for it', async () => {
    const { proposals, asked } = await desk({});
    for (const term of ['kidney cyst', 'kidney-cyst'])
      expect((await proposals(term))[0].text).toBe('kyste du rein');
    expect(asked()).toEqual([]);
  });

  test.each([
    ['liver cyst 2', 'kyste hépatique 3', 'number'],
    ['bradycardia', 'tachycardie', 'opposite'],
    ['unstable angina', 'angor stable', 'opposite'],
    ['severe kidney cyst', 'kyste rénal sévère', 'deprecated'],
  ])('has “%s” → “%s” caught and put last', async (term, answer, kind) => {
    const forbidding = entry('kidney cyst', 'kyste du rein');
    forbidding.terms.push({ language: 'fr', text: 'kyste rénal', status: 'deprecated' });
    const { proposals } = await desk({ [term]: [answer] }, { entries: [...families(), forbidding] });
    const [caught] = fromModel(await proposals(term));
    expect(kindsOf(caught.warnings)).toContain(kind);
    expect(caught.confidence).toBeLessThan(0.05);
  });

  test('has a dropped word named', async () => {
    const { proposals } = await desk({ 'liver cyst with pain': ['kyste avec douleur'] });
    const [short] = fromModel(await proposals('liver cyst with pain'));
    expect(short.warnings).toContainEqual(expect.objectContaining({ kind: 'unaccounted', text: 'liver' }));
  });

  test("yields to the client's wording", async () => {
    const answers = { 'serious adverse event': ['effet indésirable grave', 'événement indésirable grave'] };
    const { proposals } = await desk(answers, {
      entries: [...families(), entry('adverse event', 'événement indésirable')],
    });
    const [first, second] = fromModel(await proposals('serious adverse event'));
    expect(first.text).toBe('événement indésirable grave');
    expect(second.warnings).toContainEqual(
      expect.objectContaining({ kind: 'wording', text: 'adverse event' }),
    );
  });

  test('costs no answer where it fails', async () => {
    const { server, proposals, warnings } = await desk({});
    server.fault = (_, response) => replyWith(response, 401, { error: { message: 'No key' } });
    expect((await proposals('liver cyst'))[0].text).toBe('kyste du foie');
    expect(warnings).toEqual([expect.stringMatching(/answers without the language model/)]);
  });
});

describe('what is sent', () => {
  test('with `terms`, no question has more than the term and its languages', async () => {
    const { proposals, questions } = await desk({});
    await proposals('liver cyst');
    expect(questions().length).toBeGreaterThan(50);
    expect(questions().length).toBeLessThanOrEqual(101);
    expect(new Set(questions().map((question) => Object.keys(question).join()))).toEqual(
      new Set(['term,from,to']),
    );
  });

  test('with `entries`, the nearest are shown, but never the answer to a term of the trial', async () => {
    const { proposals, questions } = await desk({}, { share: 'entries' });
    await proposals('liver cyst');
    const [first, ...trial] = questions() as { term: string; entries: { source: string }[] }[];
    expect(first.entries).toHaveLength(8);
    expect(first.entries.every(({ source }) => /^liver | cyst$/.test(source))).toBe(true);
    expect(trial.filter(({ term, entries }) => entries.some(({ source }) => source === term))).toEqual([]);
  });

  test('the nearest entries cover each word of the term', () => {
    const sources = [...'abcdef'].map((letter) => `renal vein ${letter}`).concat('portal thrombosis', 'rib');
    const nearest = new NearestEntries(sources.map((source, concept) => ({ source, target: '', concept })));
    expect(nearest.to('renal vein thrombosis', 2).map(({ source }) => source)).toContain('portal thrombosis');
    expect(nearest.to('rib', 8)).toEqual([]);
  });

  test('a look-up sends nothing until it is told to ask', async () => {
    const { app, asked } = await desk({ measles: ['rougeole'] });
    const lookUp = (more = {}) => app.call('lookUp', { term: 'measles', ...EN_FR, ...more });
    expect((await lookUp()).languageModel).toMatchObject({ name: 'small', state: 'unasked' });
    expect(asked()).toEqual([]);
    expect((await lookUp({ askModel: true })).proposals[0].text).toBe('rougeole');
    expect(await lookUp()).toMatchObject({
      languageModel: { state: 'answered' },
      proposals: [{ text: 'rougeole' }],
    });
    expect(asked()).toEqual(['measles']);
  });
});

describe('the trial', () => {
  test('leaves a model that talks nonsense without a say', async () => {
    const { app, proposals } = await desk(({ term }) => [`blabla ${'ab'.repeat(term.length)}`]);
    const [nonsense] = fromModel(await proposals('whooping cough'));
    expect(nonsense.confidence).toBeLessThan(0.1);
    expect((await proposals('liver cyst'))[0].text).toBe('kyste du foie');
    expect(await app.call('finishLanguageModelTrial', EN_FR)).toMatchObject({
      terms: 100,
      right: { model: 0 },
    });
  });

  test('holds nothing against a model that leaves its terms unanswered', async () => {
    const { app } = await desk({});
    expect(await app.call('finishLanguageModelTrial', EN_FR)).toMatchObject({
      asked: 100,
      answered: 0,
      right: null,
      trust: { alone: 0, agreeing: 0 },
    });
  });

  test("lets a model's word alone be likely once it has been right where nothing else could be", async () => {
    const word = (seed: number) =>
      (seed * 7919 + 1_000_003).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)]);
    const arbitrary = new Map(
      Array.from({ length: 80 }, (_, at) => [word(at * 31), word(at * at * 977 + 5)]),
    );
    const entries = [...arbitrary].map(([en, fr]) => entry(en, fr));
    const { app, proposals } = await desk(({ term }) => [arbitrary.get(term) ?? 'rougeole'], { entries });
    const { right, trust } = await app.call('finishLanguageModelTrial', EN_FR);
    expect(right).toMatchObject({ model: 1, both: 1 });
    expect(right!.termwright).toBeLessThan(0.1);
    expect(trust.isBorneOut).toBe(true);
    expect((await proposals('measles'))[0].confidence).toBeGreaterThan(0.8);
  });
});

test('the queue asks in the background, with the sentence where that is allowed, and tells how far it is', async () => {
  const { promise: gate, resolve: open } = Promise.withResolvers<void>();
  const answer = async ({ term }: { term: string }) => (await gate, [TRUTH.get(term) ?? 'maladie infantile']);
  const { app, questions } = await desk(answer, { share: 'sentences', background: true });
  await app.call('train', EN_FR);
  const terms = ['measles', 'mumps', 'rubella'].map((term) => ({
    term,
    context: `She had ${term} as a child.`,
  }));
  await app.call('queueTerms', { terms, ...EN_FR });
  const page = () => app.call('listQueue', EN_FR);
  await expect.poll(page).toMatchObject({ pending: 0, asking: { name: 'small', done: 0, total: 3 } });

  open();
  const heard = async () =>
    Promise.all(
      (await page()).items.map(async ({ id }) => fromModel(await app.call('queuedProposals', { id })).length),
    );
  await expect.poll(heard).toEqual([1, 1, 1]);
  await expect.poll(page).toMatchObject({ asking: null });
  expect(questions().filter(({ term }) => term === 'mumps')).toMatchObject([
    { sentence: 'She had mumps as a child.' },
  ]);

  await app.call('setLanguageModel', { off: true });
  await expect.poll(heard).toEqual([0, 0, 0]);
});
