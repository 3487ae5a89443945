import { expect, test } from 'vitest';
import type { App } from '../../../src-main/app/app.ts';
import { POSSIBLE } from '../../../src-main/core/confidence.ts';
import { acceptedSense } from '../../../src-main/core/senses.ts';
import { openTerminal } from '../../cli/terminal.ts';
import { startApp } from '../../termbase/fixture.ts';
import { ABBREVIATIONS, EN_DE, GERMAN_WORDS, SEGMENTS, sourcesOf, tableOf } from '../memory/past-work.ts';

const TERMS = [
  'en\tde\tdefinition',
  'physical examination\tkörperliche Untersuchung\t',
  'pre-eclampsia\tPräeklampsie\tHigh blood pressure in pregnancy',
  'pulmonary embolism\tLungenembolie\t',
].join('\n');
const FILES = { 'words.dz': GERMAN_WORDS, 'short.csv': ABBREVIATIONS, 'Thesaurus.tsv': TERMS };

async function start() {
  const app = startApp([], { background: false });
  await app.call('addReference', {
    sources: Object.entries(FILES).flatMap(([name, content]) => sourcesOf(app, name, content)),
  });
  return app;
}

const translate = async (app: App, term: string, context?: string) =>
  (await app.call('translate', { ...EN_DE, terms: [term], context }))[0];
const meaningsOf = async (app: App, term: string, context?: string) =>
  (await translate(app, term, context)).senses!.map((sense) =>
    [sense.meaning, sense.context].filter(Boolean).join(', '),
  );

test('an abbreviation has each of its full forms translated, and its bare copy is no answer', async () => {
  const app = await start();
  const { senses, proposals } = await translate(app, 'PE');
  expect(senses).toMatchObject([
    {
      meaning: 'physical examination',
      source: 'Medical abbreviations',
      translations: ['körperliche Untersuchung'],
    },
    { meaning: 'pulmonary embolism', translations: ['Lungenembolie'], proposal: { tier: 'reference' } },
    { meaning: 'pre-eclampsia', translations: ['Präeklampsie'] },
  ]);
  expect(proposals.every(({ confidence }) => confidence < POSSIBLE)).toBe(true);
  for (const typed of ['COPD', 'copd', 'COPDs'])
    expect(await meaningsOf(app, typed)).toEqual(['chronic obstructive pulmonary disease']);
  expect(await meaningsOf(app, 'Pe')).toEqual([]);
  expect((await translate(app, 'HIV')).proposals[0].text).toBe('HI-Virus');
});

test('a memory attests the target’s abbreviation for one sense alone', async () => {
  const app = await start();
  await app.call('importFiles', { sources: sourcesOf(app, 'past.tsv', tableOf(SEGMENTS)), kind: 'memory' });
  const [first, ...others] = (await translate(app, 'PE')).senses!;
  expect(first).toMatchObject({
    source: 'your memory',
    translations: ['Lungenembolie', 'LE'],
    abbreviation: 'LE',
  });
  expect(others.map(({ abbreviation }) => abbreviation)).toEqual([undefined, undefined]);
});

test('definitions are senses, and the text puts its own first', async () => {
  const app = await start();
  expect((await translate(app, 'pre-eclampsia')).senses).toEqual([
    {
      kind: 'definition',
      meaning: 'High blood pressure in pregnancy',
      source: 'Thesaurus',
      translations: ['Präeklampsie'],
    },
  ]);
  expect((await meaningsOf(app, 'stool', 'Blood was passed with the stool.'))[0]).toBe(
    'excrement passed from the bowel, suggested',
  );
  expect((await meaningsOf(app, 'PE', 'Pulmonary angiography ruled out PE.'))[0]).toBe(
    'pulmonary embolism, suggested',
  );
  expect((await meaningsOf(app, 'PE', 'Plasma exchange (PE) was begun.'))[0]).toBe('plasma exchange, given');
  expect(await meaningsOf(app, 'PE', 'PE was mentioned.')).toEqual(await meaningsOf(app, 'PE'));

  const text = 'She had pre-eclampsia (PE) in 2019.\nNow PE has recurred.';
  await app.call('createJob', { ...EN_DE, name: 'Letter', document: { text, files: [], warnings: [] } });
  const senses = await app.call('senses', { ...EN_DE, term: 'PE', context: 'Now PE has recurred.' });
  expect(senses[0]).toMatchObject({
    meaning: 'pre-eclampsia',
    context: 'given',
    translations: ['Präeklampsie'],
  });
});

test('each accepted sense is a concept of its own, and the same sense joins its entry', async () => {
  const app = await start();
  const accept = (
    source: string,
    target: string,
    kind: 'abbreviation' | 'definition',
    meaning: string,
    abbreviation?: string,
  ) => app.call('accept', { ...EN_DE, source, target, sense: { kind, meaning, abbreviation } });
  const held = await app.call('accept', { ...EN_DE, source: 'pre-eclampsia', target: 'Präeklampsie' });
  const embolism = await accept('PE', 'Lungenembolie', 'abbreviation', 'pulmonary embolism', 'LE');
  expect((await accept('PE', 'Präeklampsie', 'abbreviation', 'pre-eclampsia')).concept).toBe(held.concept);
  const { terms } = await app.call('getEntry', { id: embolism.concept! });
  expect(terms.map(({ text, fields }) => [text, fields?.[0].value])).toEqual([
    ['pulmonary embolism', undefined],
    ['PE', 'abbreviation'],
    ['Lungenembolie', undefined],
    ['LE', 'abbreviation'],
  ]);
  const { known, senses } = await app.call('lookUp', { ...EN_DE, term: 'PE' });
  expect(known).toHaveLength(2);
  expect(senses.map(({ concept }) => concept)).toEqual([held.concept, embolism.concept, undefined]);

  const seat = await accept('stool', 'Hocker', 'definition', 'a seat');
  const [faeces, again] = [
    await accept('stool', 'Stuhlgang', 'definition', 'excrement'),
    await accept('stool', 'Kot', 'definition', 'excrement'),
  ];
  expect([faeces.concept === seat.concept, again.concept === faeces.concept]).toEqual([false, true]);
});

test('beside an entry that may be of that sense, a dictionary’s word is one more synonym', () => {
  const senses = [
    ['a seat', 'Hocker'],
    ['excrement', 'Kot'],
  ].map(([meaning, text]) => ({ kind: 'definition' as const, meaning, translations: [text] }));
  expect(acceptedSense(senses, 'Kot', [])).toBe(senses[1]);
  expect(acceptedSense(senses, 'Kot', [['Hocker']])).toBe(senses[1]);
  expect(acceptedSense(senses, 'Kot', [['Stuhl']])).toBeUndefined();
});

test('the command line lists senses, and keeps the accepted ones apart', async () => {
  const { file, json, run } = openTerminal();
  const flags = ['--from', 'en', '--to', 'de', '--db', 'client.termbase'];
  await json([
    'import',
    ...Object.entries(FILES).map(([name, content]) => file(name, content)),
    '--reference',
    ...flags,
  ]);
  const { stdout } = await run(['translate', 'PE', '--context', 'A pulmonary embolism (PE).', ...flags]);
  expect(stdout).toMatch(/1\. pulmonary embolism → Lungenembolie .*as your text says/);
  const concepts = [];
  for (const words of [
    ['Lungenembolie'],
    ['Präeklampsie'],
    ['Plasmaaustausch', '--stands-for', 'plasma exchange'],
  ])
    concepts.push((await json(['accept', 'PE', ...words, ...flags]))[0].concept);
  expect(new Set(concepts).size).toBe(3);
});
