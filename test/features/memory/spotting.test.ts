import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { App } from '../../../src-main/app/app.ts';
import { scratchFolder, startApp } from '../../termbase/fixture.ts';
import { EN_DE, GERMAN_WORDS, granted, SEGMENTS, sourcesOf, tableOf } from './past-work.ts';

async function withMemory(as: 'own' | 'reference' = 'own') {
  const app = startApp([], { background: false });
  await app.call('addReference', { sources: sourcesOf(app, 'words.dz', GERMAN_WORDS) });
  const sources = sourcesOf(app, 'Last year.tsv', tableOf(SEGMENTS));
  await (as === 'own'
    ? app.call('importFiles', { sources, kind: 'memory' })
    : app.call('addReference', { sources }));
  return app;
}

const proposalsFor = async (app: App, term: string) =>
  (await app.call('translate', { ...EN_DE, terms: [term] }))[0].proposals;

test('a term is found inside the segments that hold it, even one, and comes in its base form', async () => {
  const app = await withMemory();
  const [first] = await proposalsFor(app, 'overall survival');
  expect(first).toMatchObject({ text: 'Gesamtüberleben', tier: 'proposal', warnings: [] });
  expect(first.evidence).toContainEqual({
    kind: 'memory',
    source: SEGMENTS[0][0],
    target: SEGMENTS[0][1],
    sourceMarks: [[25, 41]],
    targetMarks: [[29, 44]],
  });
  const [inflected] = await proposalsFor(app, 'blunt trauma');
  expect(inflected).toMatchObject({ text: 'stumpfes Trauma', evidence: [{ target: SEGMENTS[8][1] }] });
  const verdict = await app.call('assess', { ...EN_DE, source: 'blunt trauma', target: 'stumpfes Trauma' });
  expect(verdict.confidence).toBeCloseTo(inflected.confidence);
});

test('what one misaligned segment offers is not sure, and says why', async () => {
  const app = await withMemory();
  const misaligned = [
    ['The vaccine is bound to tetanus toxoid as a carrier.', 'Es enthält geringe Mengen von:'],
  ];
  await app.call('importFiles', {
    sources: sourcesOf(app, 'slipped.tsv', tableOf(misaligned)),
    kind: 'memory',
  });
  const spotted = (await proposalsFor(app, 'tetanus toxoid')).filter(({ evidence }) =>
    evidence.some(({ kind }) => kind === 'memory'),
  );
  expect(spotted[0].warnings.map(({ message }) => message).join()).toMatch(/Only its place/);
  for (const { confidence } of spotted) expect(confidence).toBeLessThan(0.5);
});

test('a past translation that is rejected or forbidden is not proposed', async () => {
  const app = await withMemory();
  await app.call('reject', { ...EN_DE, source: 'overall survival', target: 'Gesamtüberleben' });
  const terms = [
    { language: 'en', text: 'cardiac failure' },
    { language: 'de', text: 'Herzinsuffizienz', status: 'deprecated' as const },
  ];
  await app.call('saveEntry', { entry: { terms } });
  for (const [term, text] of [
    ['overall survival', 'Gesamtüberleben'],
    ['heart failure', 'Herzinsuffizienz'],
  ])
    expect((await proposalsFor(app, term)).map((each) => each.text)).not.toContain(text);
});

test('a memory that is a reference answers and is searched, and none of its sentences enters the term base or an export', async () => {
  const app = await withMemory('reference');
  const { references } = await app.call('listReferences', {});
  expect(references[0]).toMatchObject({
    id: 'last-year',
    kind: 'memory',
    entries: 12,
    languages: ['de', 'en'],
  });
  expect(await app.call('listMemories', {})).toEqual([]);
  const search = () => app.call('searchMemory', { from: 'de', to: 'en', query: 'verteilungs' });
  expect(await search()).toMatchObject({
    total: 2,
    lines: [{ memory: 'Last year', target: SEGMENTS[9][0] }, {}],
  });

  const [proposal] = await proposalsFor(app, 'overall survival');
  expect(proposal).toMatchObject({ text: 'Gesamtüberleben' });
  expect(proposal.evidence[0]).toMatchObject({ kind: 'memory', reference: 'Last year' });
  await app.call('accept', { ...EN_DE, source: 'overall survival', target: proposal.text, proposal });
  const exported = join(scratchFolder(), 'out.tbx');
  await app.call('exportFile', { file: app.grant(exported).token, fields: ['evidence', 'context'] });
  expect(readFileSync(exported, 'utf8')).toMatch(/Gesamtüberleben/);
  expect(readFileSync(exported, 'utf8')).not.toMatch(/Endpunkt/);

  await app.call('switchReference', { id: 'last-year', enabled: false });
  expect((await search()).total).toBe(0);
  expect((await proposalsFor(app, 'heart failure')).map(({ text }) => text)).not.toContain(
    'Herzinsuffizienz',
  );
  await app.call('eraseReference', { id: 'last-year' });
  expect(readFileSync((await app.call('currentTermBase', {})).path).includes('Endpunkt')).toBe(false);
});

test('the term base’s own memory sets the wording before a shared one', async () => {
  const app = await withMemory('reference');
  const own = [
    [
      'The study included 9 patients with heart failure.',
      'Die Studie umfasste 9 Patienten mit Herzschwäche.',
    ],
  ];
  await app.call('importFiles', { sources: sourcesOf(app, 'client.tsv', tableOf(own)), kind: 'memory' });
  expect((await proposalsFor(app, 'heart failure'))[0].text).toBe('Herzschwäche');
});

test('extracted pairs are terms, and wait in the queue with their segments', async () => {
  const app = startApp([], { background: false });
  const files = [granted(app, 'job.tsv', tableOf(SEGMENTS))];
  const { pairs } = await app.call('extractPairs', { ...EN_DE, files });
  expect(pairs).toContainEqual(
    expect.objectContaining({ source: 'heart failure', target: 'Herzinsuffizienz', count: 3 }),
  );
  for (const word of ['the', 'included', 'patients with', 'was'])
    expect(pairs.map(({ source }) => source)).not.toContain(word);
  expect((await app.call('listQueue', EN_DE)).total).toBe(0);

  await app.call('accept', { ...EN_DE, source: 'renal impairment', target: 'Niereninsuffizienz' });
  const { queued, pairs: fresh } = await app.call('extractPairs', { ...EN_DE, files, queue: true });
  expect(fresh.map(({ source }) => source)).not.toContain('renal impairment');
  const { items } = await app.call('listQueue', EN_DE);
  expect(items).toHaveLength(queued!.added);
  const { id, origin } = items.find(({ term }) => term === 'heart failure')!;
  const proposals = await app.call('queuedProposals', { id });
  expect(origin).toBe('extract');
  expect(proposals[0].text).toBe('Herzinsuffizienz');
  expect(proposals[0].evidence[0]).toMatchObject({
    kind: 'memory',
    source: expect.stringContaining('heart failure'),
  });
  expect(proposals.reduce((sum, { confidence }) => sum + confidence, 0)).toBeLessThanOrEqual(1);
  expect(await app.call('listMemories', {})).toEqual([]);

  await app.call('rejectQueued', { id, target: 'Herzinsuffizienz' });
  expect((await app.call('queuedProposals', { id })).map(({ text }) => text)).not.toContain(
    'Herzinsuffizienz',
  );
  await expect(app.call('extractPairs', { from: 'en', to: 'fr', files })).rejects.toThrow(
    /no confirmed segment in both English and French/,
  );
});

test('erasing the history keeps the pairs of a memory that is there, and drops those of one that is gone', async () => {
  const app = await withMemory();
  const { added } = await app.call('queueMined', EN_DE);
  await app.call('eraseHistory', {});
  expect(added).toBeGreaterThan(0);
  expect((await app.call('listQueue', EN_DE)).total).toBe(added);
  await app.call('removeMemory', { id: (await app.call('listMemories', {}))[0].id });
  await app.call('eraseHistory', {});
  expect((await app.call('listQueue', EN_DE)).total).toBe(0);
});

test('a scan lists a term of the memory sooner', async () => {
  const text = 'In these patients the volume of distribution is somewhat larger than in other groups.';
  const placeIn = async (app: App) => {
    const { unknown } = await app.call('scanText', { ...EN_DE, text });
    const place = unknown.findIndex(({ term }) => term === 'volume of distribution');
    return place < 0 ? Infinity : place;
  };
  const app = await withMemory();
  const more = [
    [
      'The volume of distribution of the tablets was not seen in the study.',
      'Das Verteilungsvolumen der Tabletten wurde in der Studie nicht gesehen.',
    ],
    [
      'In children, the volume of distribution is 12 litres.',
      'Bei Kindern beträgt das Verteilungsvolumen 12 Liter.',
    ],
  ];
  await app.call('importFiles', { sources: sourcesOf(app, 'more.tsv', tableOf(more)), kind: 'memory' });
  expect(await placeIn(app)).toBeLessThan(await placeIn(startApp([], { background: false })));
});
