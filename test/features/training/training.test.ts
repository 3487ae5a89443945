import { existsSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { App } from '../../../src-main/app/app.ts';
import { train } from '../../../src-main/engine/learning/training.ts';
import { modelVersion, readModel, writeModel } from '../../../src-main/features/training/model-cache.ts';
import { stampOf } from '../../../src-main/features/training/stamp.ts';
import { EN_FR, entry, openApp, scratchFolder, startApp, termBaseFile } from '../../termbase/fixture.ts';
import { families, grantFile, textsOf, trainingEnds } from '../look-up/families.ts';

const QUIET = { background: false };
const PATIENT = { timeout: 120_000 };

async function translate(app: App, term = 'liver cyst') {
  const [{ proposals }] = await app.call('translate', { terms: [term], ...EN_FR });
  return proposals;
}

describe('a model', () => {
  test('is trained once, and reused after a restart and a few acceptances', async () => {
    const [termBase, home] = [termBaseFile(families()), scratchFolder()];
    const first = openApp({ termBase, home, ...QUIET });
    const trained = trainingEnds(first);
    await Promise.all([translate(first), translate(first)]);
    await first.call('accept', { source: 'spleen biopsy', target: 'biopsie de la rate', ...EN_FR });
    await first.close();

    const second = openApp({ termBase, home, ...QUIET });
    const retrained = trainingEnds(second);
    expect((await translate(second, 'spleen cyst'))[0].text).toBe('kyste de la rate');
    expect([trained, retrained]).toEqual([['done'], []]);
  });

  test("stays out of the user's file, and needs no profile that can be written", async () => {
    const [termBase, home] = [termBaseFile(families()), scratchFolder()];
    const before = readFileSync(termBase);
    writeFileSync(join(home, 'models'), 'A file in the way.');
    const app = openApp({ termBase, home, ...QUIET });
    expect((await translate(app))[0].text).toBe('kyste du foie');
    await app.close();
    expect(readFileSync(termBase).equals(before)).toBe(true);
  });

  test('gives way in the cache when it was used longest ago', () => {
    const cache = scratchFolder();
    const model = { ...train([]), stamp: stampOf([], [], 0) };
    const termBases = ['a', 'b', 'c'].map((name) => ({
      models: join(cache, name),
      spareModels: scratchFolder(),
    }));
    const [a, b, c] = termBases.map(({ models }) => join(models, 'en_fr.model'));
    for (const [place, file] of [a, b].entries()) {
      writeModel(termBases[place], EN_FR, model);
      utimesSync(file, 1000 + place, 1000 + place);
    }
    const version = modelVersion(a);
    expect(readModel(a)?.stamp.ms).toBe(0);
    writeModel(termBases[2], EN_FR, model, 2.5 * statSync(a).size);
    expect([modelVersion(a), existsSync(b), existsSync(c)]).toEqual([version, false, true]);
  });

  test('is trained in the background while look-ups go on', async () => {
    const app = startApp(families());
    const ends = trainingEnds(app);
    const lookUp = () => app.call('lookUp', { term: 'liver cyst', ...EN_FR, top: 1 });
    expect(await lookUp()).toMatchObject({
      model: 'none',
      training: true,
      proposals: [{ text: 'kyste du foie' }],
    });
    expect(await app.call('trainings', {})).toMatchObject([{ ...EN_FR, state: 'running' }]);
    await expect.poll(() => ends, PATIENT).toEqual(['done']);
    expect(await lookUp()).toMatchObject({ model: 'fresh', training: false });

    const file = grantFile(
      app,
      'more.tsv',
      `en\tfr\n${Array.from({ length: 30 }, (_, n) => `stage ${n}\tstade ${n}\n`).join('')}`,
    );
    await app.call('importFiles', { sources: [{ file }] });
    await expect.poll(() => ends, PATIENT).toEqual(['done', 'done']);
  });

  test('stays untrained once cancelled, until it is asked for', async () => {
    const app = startApp(families());
    const ends = trainingEnds(app);
    await app.call('prepareLookUp', EN_FR);
    await app.call('cancelTraining', EN_FR);
    await expect.poll(() => ends, PATIENT).toEqual(['cancelled']);
    expect(await app.call('lookUp', { term: 'liver cyst', ...EN_FR })).toMatchObject({
      model: 'none',
      training: false,
    });
    expect(await app.call('train', EN_FR)).toMatchObject({ pairs: families().length });
  });

  test('is not resumed by an assessment once cancelled', async () => {
    const app = startApp(families());
    const ends = trainingEnds(app);
    await app.call('prepareLookUp', EN_FR);
    await app.call('cancelTraining', EN_FR);
    const verdict = await app.call('assess', { source: 'liver cyst', target: 'kyste du foie', ...EN_FR });
    expect(verdict.evidence[0].kind).toBe('analogy');
    await expect.poll(() => ends, PATIENT).toEqual(['cancelled']);
    expect(await app.call('trainings', {})).toEqual([]);
  });

  test('stops training when the user turns to another direction, and starts again on their return', async () => {
    const app = startApp(families());
    const ends = trainingEnds(app);
    await Promise.all([
      app.call('prepareLookUp', EN_FR),
      app.call('prepareLookUp', { from: 'fr', to: 'en' }),
    ]);
    expect(await app.call('trainings', {})).toMatchObject([{ from: 'fr', to: 'en' }]);
    await expect.poll(() => ends, PATIENT).toEqual(['cancelled', 'done']);
    await app.call('prepareLookUp', EN_FR);
    await expect.poll(() => ends, PATIENT).toEqual(['cancelled', 'done', 'done']);
  });

  test('serves the same languages with a region, unless the region sets entries apart', async () => {
    const app = startApp(families());
    const ends = trainingEnds(app);
    const regional = { term: 'liver cyst', from: 'en-US', to: 'fr-FR' };
    await Promise.all([app.call('prepareLookUp', EN_FR), app.call('lookUp', regional)]);
    await expect.poll(() => ends, PATIENT).toEqual(['done']);
    expect(await app.call('lookUp', regional)).toMatchObject({ model: 'fresh', training: false });

    await app.call('accept', { source: 'stroke', target: 'ACV', from: 'en', to: 'fr-CA' });
    expect(await app.call('lookUp', regional)).toMatchObject({ model: 'none', training: true });
  });

  test('goes on training for one caller when another gives up', async () => {
    const app = startApp(families(), QUIET);
    const abort = new AbortController();
    const calls = [
      app.call('train', EN_FR, { signal: abort.signal, onProgress: () => abort.abort() }),
      app.call('train', EN_FR),
    ];
    expect(await Promise.allSettled(calls)).toMatchObject([
      { reason: { code: 'cancelled' } },
      { status: 'fulfilled' },
    ]);
  });

  test('forgets an import that is undone', async () => {
    const app = startApp(families(), QUIET);
    const file = grantFile(
      app,
      'more.tsv',
      'en\tfr\nspleen pain\tdouleur de la rate\nspleen graft\tgreffe de la rate\n',
    );
    await app.call('importFiles', { sources: [{ file }] });
    expect(textsOf(await translate(app, 'spleen cyst'))).toContain('kyste de la rate');
    await app.call('undo', {});
    expect(await app.call('lookUp', { term: 'spleen cyst', ...EN_FR })).toMatchObject({
      model: 'none',
      proposals: [],
    });
    expect(textsOf(await translate(app, 'spleen cyst')).join()).not.toContain('rate');
  });

  test('learns from a memory, cites it, and forgets it when it is removed', async () => {
    const app = startApp(families(), QUIET);
    const segments = [
      ['the kidney cyst is small', 'le kyste du rein est petit'],
      ['the kidney cyst is large', 'le kyste du rein est grand'],
      ['the thumb cyst is small', 'le kyste du pouce est petit'],
      ['the thumb graft is large', 'la greffe du pouce est grande'],
      ['thumb pain is rare', 'la douleur du pouce est rare'],
      ['a thumb wound', 'une plaie du pouce'],
    ];
    const file = grantFile(app, 'memory.tsv', `en\tfr\n${segments.map((row) => row.join('\t')).join('\n')}`);
    await translate(app);
    await app.call('importFiles', { sources: [{ file }], kind: 'memory' });
    const [first] = await translate(app, 'thumb cyst');
    expect(first.text).toBe('kyste du pouce');
    expect(first.evidence).toContainEqual(
      expect.objectContaining({ kind: 'memory', source: segments[2][0] }),
    );

    const phrase = await app.call('lookUp', { term: 'the thumb cyst is large', ...EN_FR });
    expect(phrase.closestSegment?.similarity).toBe(0.8);
    expect(textsOf(phrase.proposals)).toContain('le kyste du pouce est grand');

    const [{ id }] = await app.call('listMemories', {});
    await app.call('removeMemory', { id });
    expect(await app.call('lookUp', { term: 'thumb cyst', ...EN_FR })).toMatchObject({
      proposals: [],
      closestSegment: null,
    });
    expect(textsOf(await translate(app, 'thumb cyst')).join()).not.toContain('pouce');
  });

  test.each<[string, (bytes: Buffer) => Buffer]>([
    ['fails its checksum', (bytes) => bytes.fill(9, 100, 200)],
    ['is of another version', (bytes) => bytes.fill(9, 4, 8)],
    ['is cut short', (bytes) => bytes.subarray(0, 5)],
  ])('is rebuilt where it %s', async (_, damage) => {
    const app = startApp(families(), QUIET);
    const ends = trainingEnds(app);
    await app.call('train', EN_FR);
    const file = join(app.home, 'models', (await app.call('currentTermBase', {})).id, 'en_fr.model');
    writeFileSync(file, damage(readFileSync(file)));
    expect((await translate(app))[0].text).toBe('kyste du foie');
    await translate(app);
    expect(ends).toEqual(['done', 'done']);
  });
});

test('another term base brings its own answers', async () => {
  const app = startApp(families());
  const ends = trainingEnds(app);
  await app.call('lookUp', { term: 'liver cyst', ...EN_FR });
  await app.call('openTermBase', {
    file: app.grant(termBaseFile([entry('liver cyst', 'kyste hépatique')])).token,
  });
  const { known, proposals } = await app.call('lookUp', { term: 'liver cyst', ...EN_FR });
  expect([textsOf(known[0].translations), proposals]).toEqual([['kyste hépatique'], []]);
  await expect.poll(() => ends.length, PATIENT).toBe(2);
});

describe('a thread that dies', () => {
  function watchThreads() {
    const threads: Worker[] = [];
    const note = (thread: Worker) => threads.push(thread);
    process.on('worker', note);
    onTestFinished(() => void process.off('worker', note));
    return () => threads.findLast(({ threadName }) => threadName === 'look-up')?.terminate();
  }

  test('is replaced, and the work that it was doing is finished', async () => {
    const killLookUp = watchThreads();
    const app = startApp(families(), QUIET);
    const restarted: string[] = [];
    app.on('workerRestarted', ({ worker }) => restarted.push(worker));
    const killOnce = () => {
      let killed: unknown;
      return ({ fraction }: { fraction: number | null }) => void (fraction && (killed ??= killLookUp()));
    };
    const terms = new Array<string>(1000).fill('liver cyst');
    const lines = await app.call(
      'translate',
      { terms, ...EN_FR, only: 'analogy' },
      { onProgress: killOnce() },
    );
    expect(lines.map(({ proposals }) => proposals[0].text)).toEqual(terms.map(() => 'kyste du foie'));

    process.once('worker', (thread) => void thread.terminate());
    expect(await app.call('train', EN_FR)).toMatchObject({ pairs: families().length });
    expect(restarted).toEqual(['look-up', 'training']);
  });
});
