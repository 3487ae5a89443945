import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readInflections } from '../../../src-main/termbase/inflections.ts';
import { readSegments } from '../../../src-main/termbase/memory/segments.ts';
import { readPairs } from '../../../src-main/termbase/pairs.ts';
import { langSet, tbx, tmx } from '../../formats/reading.ts';
import { EN_FR, entry, openApp, scratchFolder, startApp, termBaseFile } from '../../termbase/fixture.ts';
import { desk } from './desk.ts';

describe('merging', () => {
  const grid = Array.from(
    { length: 25 * 25 },
    (_, index) => `e${index % 25},f${Math.floor(index / 25)}\n`,
  ).join('');
  test.each([
    ['pairs', 'en,fr\nrib,côte\nhip,\ncold,rhume\ncold,froid\ncold,\n', 5],
    ['entries that hold one another', 'en,fr,de\nrib,côte,Rippe\nrib,côte,\nrib,,\nRib,Côte,\n', 4],
    ['homonyms by subject', 'en,fr,subject\ncell,cellule,biology\ncell,cellule,prisons\n', 2],
    ['homonyms by id', 'id,en\n1,cell\n2,cell\n', 2],
    ['ids that are used again', 'id,en,fr\n1,rib,côte\n2,cold,froid\n1,hip,hanche\n2,cold,rhume\n', 4],
    ['terms that many concepts share', `en,fr\n${grid}`, 625],
  ])('importing %s twice adds nothing', (_, text, concepts) => {
    const base = desk();
    expect(base.import(text)).toMatchObject({ concepts, merged: 0 });
    const before = base.entries();
    expect(base.import(text)).toMatchObject({ concepts: 0, terms: 0, merged: concepts, change: null });
    expect(base.entries()).toEqual(before);
  });

  test('a duplicate erases no translation and no note', () => {
    const base = desk();
    const report = base.import('en,fr,note\nrib,côte,one\nrib,côte,two\nrib,os costal,\nrib,,\n');
    expect(report).toMatchObject({
      concepts: 3,
      merged: 1,
      merges: [{ where: 'line 3' }],
      languages: { en: 3, fr: 2 },
    });
    expect(base.entries()[0].note).toBe('one\ntwo');
    expect(readPairs(base.db, 'en', 'fr').map(({ target }) => target)).toEqual(['côte', 'os costal']);
  });

  test('a second file adds its language to the concepts that share an id and a term', () => {
    const base = desk();
    base.import('id,en,fr\nHP:0001,rib,côte\n2,cold,rhume\n3,hip,hanche\n');
    expect(base.import('id,en-GB,zh\nHP:0001,Rib,肋骨\n3,knee,膝\n')).toMatchObject({
      concepts: 1,
      terms: 3,
      merged: 1,
    });
    base.import('id,en,fr\n2,cold,froid\n');
    expect(base.terms()).toEqual([
      ['rib', 'côte', '肋骨'],
      ['cold', 'rhume'],
      ['hip', 'hanche'],
      ['knee', '膝'],
      ['cold', 'froid'],
    ]);
  });

  test('rows that share an id are reported as merged, unless so many do that it is no id', () => {
    expect(desk().import('id,en,fr\n1,rib,côte\n1,costa,côte\n')).toMatchObject({
      concepts: 1,
      terms: 3,
      merges: [{ where: 'line 3' }],
    });
    const rows = Array.from(
      { length: 20 },
      (_, index) => `${index < 10 ? 'A1' : 'B1'},e${index},f${index}\n`,
    );
    expect(desk().import(`code,en,fr\n${rows.join('')}`)).toMatchObject({
      concepts: 20,
      warnings: { length: 1 },
    });
  });

  test('pt-BR and pt-PT stay apart', () => {
    const base = desk();
    base.import('en,pt-BR\nrib,costela\n');
    expect(base.import('en,pt-PT\nrib,costela\n').terms).toBe(2);
  });

  test("the term base's own values stand, and the file's are kept beside them", () => {
    const base = desk();
    base.import('en,fr,status\nrib,côte,preferred\n');
    expect(base.import('en,fr,status,gender\nrib,côte,forbidden,f\n').merges[0].reason).toContain(
      'own status stands',
    );
    expect(base.entries()[0].terms[1]).toMatchObject({
      status: 'preferred',
      gender: 'feminine',
      fields: [{ name: 'imported status', value: 'deprecated' }],
    });
  });
});

test('any pair can be taken from three languages, whatever their order in each entry', () => {
  const base = desk();
  base.import(
    tbx(
      `<termEntry>${langSet('de', 'Rippe')}${langSet('fr', 'côte')}${langSet('en', 'rib')}</termEntry><termEntry>${langSet('en', 'hip')}${langSet('de', 'Hüfte')}${langSet('fr', 'hanche')}</termEntry>`,
    ),
  );
  expect(readPairs(base.db, 'fr', 'de')).toMatchObject([
    { source: 'côte', target: 'Rippe' },
    { source: 'hanche', target: 'Hüfte' },
  ]);
});

test('what is skipped is counted in full and listed in part', () => {
  const report = desk().import(`en,fr\nrib,côte\n${'x'.repeat(1001)},long\n${'a,b,c\n'.repeat(1500)}`);
  expect(report).toMatchObject({ concepts: 2, terms: 3, skippedCount: 1501, skipped: { length: 1000 } });
});

test('a file with nothing to take is refused, and one without the chosen language is pointed out', () => {
  expect(() => desk().import('en,fr\na,b,c\n')).toThrow(/Nothing in glossary can be imported \(line 2/);
  expect(desk().import('English,German\nrib,Rippe\n', EN_FR).warnings.join()).toContain('none in fr');
});

describe('memories and inflection tables', () => {
  const units = [
    { de: 'Eine Rippe.', en: 'A rib.', fr: 'Une côte.' },
    { en: 'A hip.', de: 'Eine Hüfte.' },
  ];

  test('segments are stored apart from terms, once', () => {
    const base = desk();
    expect(base.import(tmx(units), EN_FR, { kind: 'memory' })).toMatchObject({
      concepts: 0,
      segments: 1,
      skipped: [{ reason: 'it has no text in fr' }],
    });
    expect(base.import('fr\ten\nUne côte.\tA rib.\n', {}, { kind: 'memory' })).toMatchObject({
      segments: 0,
      merged: 1,
    });
    expect(readSegments([{ db: base.db }], { from: 'en', to: 'fr' })).toEqual([
      { source: 'A rib.', target: 'Une côte.' },
    ]);
    expect(() => base.export('a.tbx')).toThrow(/nothing to export/);
  });

  test('a pair is never picked from three languages unasked', () => {
    expect(() => desk().import(tmx(units), {}, { kind: 'memory' })).toThrow(
      /more than two languages.*--from and --to/,
    );
  });

  test('an inflection table is stored under its language, once', () => {
    const base = desk();
    const table = 'artery\tarteries\tN;PL\n';
    expect([1, 2].map(() => base.import(table, { from: 'en' }).inflections)).toEqual([1, 0]);
    expect(readInflections(base.db, 'en')).toEqual([{ lemma: 'artery', form: 'arteries', features: 'N;PL' }]);
  });
});

describe('through the app', () => {
  const pasted = { text: 'en\tfr\nrib\tcôte\n' };

  test('a preview asks, a correction answers, the import reports and undo takes it back', async () => {
    const app = startApp([entry('hip', 'hanche')]);
    const source = { text: 'rib\tcôte\n' };
    expect(await app.call('previewImport', { source })).toMatchObject({
      questions: { length: 1 },
      table: { delimiter: '\t', rows: [['rib', 'côte']] },
    });
    await expect(app.call('importFiles', { sources: [source] })).rejects.toMatchObject({ code: 'ambiguous' });
    expect(await app.call('previewImport', { source: { ...source, ...EN_FR } })).toMatchObject({
      questions: [],
      languages: ['en', 'fr'],
    });
    const report = await app.call('importFiles', { sources: [{ ...source, ...EN_FR }] });
    expect(report).toMatchObject({ concepts: 1, terms: 2, languages: { en: 1, fr: 1 } });
    await app.call('undo', { change: report.change ?? undefined });
    expect(await app.call('stats', {})).toMatchObject({ concepts: 1 });
  });

  test('a dry run, a broken second file and a cancellation all leave nothing behind', async () => {
    const app = startApp();
    expect(await app.call('importFiles', { sources: [pasted], dryRun: true })).toMatchObject({
      concepts: 1,
      change: null,
    });
    const broken = { text: tbx(`<termEntry>${langSet('en', 'hip')}</termEntry><termEntry>`) };
    await expect(app.call('importFiles', { sources: [pasted, broken] })).rejects.toThrow(/broken XML/);

    const path = join(scratchFolder(), 'large.tsv');
    writeFileSync(
      path,
      `en\tfr\n${Array.from({ length: 300_000 }, (_, index) => `a${index}\tb${index}\n`).join('')}`,
    );
    const stop = new AbortController();
    const onProgress = ({ fraction }: { fraction: number | null }) => void (fraction && stop.abort());
    const cancelled = app.call(
      'importFiles',
      { sources: [{ file: app.grant(path).token }] },
      { signal: stop.signal, onProgress },
    );
    await expect(cancelled).rejects.toMatchObject({ code: 'cancelled' });
    expect(await app.call('stats', {})).toMatchObject({ concepts: 0 });
  });

  test('an imported term is found in text that is written without spaces', async () => {
    const app = startApp();
    await app.call('importFiles', { sources: [{ text: 'zh\ten\n肾衰竭\tkidney failure\n' }] });
    const { known } = await app.call('scanText', { text: '患者有急性肾衰竭病史。', from: 'zh', to: 'en' });
    expect(known).toMatchObject([{ term: '肾衰竭', count: 1 }]);
  });

  test('the sample takes no import', async () => {
    await expect(openApp().call('importFiles', { sources: [pasted] })).rejects.toThrow(
      /sample takes no imports/,
    );
  });

  test('the open term base is neither read as a file nor written over', async () => {
    const termBase = termBaseFile([entry('rib', 'côte')]);
    const app = openApp({ termBase });
    const file = app.grant(termBase).token;
    await expect(app.call('importFiles', { sources: [{ file }] })).rejects.toThrow(/open term base itself/);
    await expect(app.call('exportFile', { file })).rejects.toThrow(/must not replace/);
    await expect(app.call('exportFile', { file: app.grant(`${termBase}-wal`).token })).rejects.toThrow(
      /must not replace/,
    );
  });
});
