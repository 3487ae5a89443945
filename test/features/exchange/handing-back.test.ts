import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EXPORT_FIELDS, EXPORT_FORMATS, PRIVATE_FIELDS } from '../../../src-main/core/exchange.ts';
import type { Proposal } from '../../../src-main/engine/proposal.ts';
import { listImportedFiles, previewExport } from '../../../src-main/features/exchange/export.ts';
import { replaceEntry } from '../../../src-main/termbase/concepts/write.ts';
import { undo } from '../../../src-main/termbase/history/undo.ts';
import { openTerminal } from '../../cli/terminal.ts';
import { read } from '../../formats/reading.ts';
import { xlsx } from '../../formats/workbook-fixture.ts';
import { EN_FR, entry, openApp, scratchFolder, termBaseFile } from '../../termbase/fixture.ts';
import { desk } from './desk.ts';

const SHAREABLE = EXPORT_FIELDS.filter((field) => !PRIVATE_FIELDS.includes(field));
const statuses = ['preferred', 'admitted', 'deprecated'] as const;

describe('fields', () => {
  function worked() {
    const base = desk();
    base.import(
      'en,fr,context,source [fr],Created by\nspleen,rate,An enlarged spleen,Orphanet,Ines\ngum,,A swollen gum,,\njaw,,,,\n',
    );
    base.accept('gum', 'gencive');
    base.accept('jaw', 'mâchoire', { context: 'Mrs Patient broke her jaw.' });
    const evidence = [{ kind: 'memory', source: 'Mr Patient has a cyst.', target: 'Un kyste.' }];
    base.accept('cyst', 'kyste', {
      context: 'Her Patient cyst grew.',
      proposal: { text: 'kyste', evidence } as Proposal,
    });
    return base;
  }

  test.each(EXPORT_FORMATS.filter((format) => format !== 'termbase'))(
    '%s holds no sentence and no name unless they are chosen',
    (format) => {
      const base = worked();
      const all = base.export('all', { format });
      expect(JSON.stringify(read(all.bytes).entries)).toMatch(/Tester.*Patient|Patient.*Tester/);
      expect(all.warnings.join()).toMatch(
        /sentences from your own documents \(in 2 entries\) and the names.*--fields/,
      );
      const shared = base.export('shared', { format, fields: SHAREABLE });
      const held = JSON.stringify(read(shared.bytes).entries);
      expect([held.match(/Patient|Tester|Ines/g), shared.warnings]).toEqual([null, []]);
      if (format !== 'omegat')
        for (const kept of ['An enlarged spleen', 'A swollen gum', 'Orphanet']) expect(held).toContain(kept);
    },
  );

  test('`terms` is the terms alone, but a forbidden one keeps its mark', () => {
    const base = worked();
    expect(base.export('a.tsv', { fields: ['terms'] }).text).toBe(
      'en\tfr\nspleen\trate\ngum\tgencive\njaw\tmâchoire\ncyst\tkyste\n',
    );
    base.import('en,fr,status\nmilt,ratelle,forbidden\n');
    expect(base.export('a.tsv', { fields: ['terms'], statuses: [...statuses] }).text).toContain(
      'ratelle\tdeprecated',
    );
  });

  test('the preview counts, shows the first rows and writes nothing', () => {
    expect(previewExport(worked().ctx, { fields: ['terms'], accepted: true })).toMatchObject({
      concepts: 3,
      terms: 6,
      rows: [
        ['en', 'fr'],
        ['gum', 'gencive'],
        ['jaw', 'mâchoire'],
        ['cyst', 'kyste'],
      ],
      fields: { sentences: 2, names: 3, context: 1 },
    });
  });

  test('nothing that a reviewer passed is labelled guessed, and reworded terms lose the evidence for the old words', () => {
    const base = desk();
    const parts = [{ source: 'splenic', target: 'splénic', basis: 'guessed', entries: [] }];
    base.accept('splenic', 'Splénic', {
      proposal: { text: 'splénic', evidence: [{ kind: 'parts', parts }] } as unknown as Proposal,
    });
    expect(base.export('a.tsv').text).toMatch(/splenic → splénic\n/);
    const [stored] = base.entries();
    stored.terms[1].text = 'splénique';
    base.ctx.change({ kind: 'edit', label: 'Edit' }, (change) => replaceEntry(change, stored.id, stored));
    expect(base.export('a.tsv').text).not.toContain('→');
  });
});

test('exactly the languages that are named are written', () => {
  const base = desk();
  base.import('en,en-US,fr,fr-FR\noedema,edema,enflure,œdème\n');
  const written = (choices: object) => read(base.export('a.tbx', choices).text).terms[0];
  expect(written({ from: 'en', languages: ['en-US', 'fr-FR'] })).toEqual(['en-US:edema', 'fr-FR:œdème']);
  expect(written({ from: 'fr', languages: ['en', 'fr'], exactLanguages: true })).toEqual([
    'fr:enflure',
    'en:oedema',
  ]);
  expect(written({ languages: ['en'] })).toHaveLength(2);
});

test('entries can be chosen by the file that they came from, shared ones included', () => {
  const base = desk();
  base.importAs('north.csv', 'en,fr\nspleen,rate\ngum,gencive\n');
  base.importAs('south.csv', 'en,fr\njaw,mâchoire\nspleen,rate\n');
  const { change } = base.importAs('west.csv', 'en,fr\ncyst,kyste\ngum,gencive\n');
  undo(base.db, change ?? 0);
  expect(listImportedFiles(base.ctx).map(({ name }) => name)).toEqual(['north.csv', 'south.csv']);
  expect(base.export('a.tsv', { import: 'south.csv' }).text).toBe('en\tfr\nspleen\trate\njaw\tmâchoire\n');
  expect(() => base.export('a.tsv', { import: 'west.csv' })).toThrow(/Choose one of: north.csv, south.csv/);
});

test.each(['xlsx', 'csv', 'tsv', 'tbx', 'omegat'] as const)(
  'our own %s comes back whole, whatever its terms look like',
  (format) => {
    const pairs = [
      ['adverse event (AE)', 'ponction (n.f.)'],
      ['a; b', 'rouge / vert'],
      ['minus', '-'],
      ['x|y', 'N/A'],
    ];
    const again = desk();
    const report = again.import(desk(pairs.map(([en, fr]) => entry(en, fr))).export('a', { format }).bytes);
    expect([again.terms(), report.warnings]).toEqual([pairs, []]);
  },
);

describe("a client's table goes back as it came", () => {
  test('with what was accepted since', () => {
    const headings = 'Réf;Français;Statut;Anglais;Remarque;Client\r\n';
    const base = desk();
    base.importAs('client.csv', `${headings}A1;rate;Privilégié;spleen;à gauche;ACME\r\nA2;;;gum;;\r\n`);
    base.accept('gum', 'gencive', { context: 'Her gum bled.' });
    base.accept('jaw', 'mâchoire');
    expect(base.export('back.csv', { layout: 'client.csv' }).text).toBe(
      `\ufeff${headings}A1;rate;Privilégié;spleen;à gauche;ACME\r\nA2;gencive;;gum;;\r\n;mâchoire;;jaw;;\r\n`,
    );
    expect(() => base.export('back.tbx', { layout: 'client.csv' })).toThrow(/Only a table/);
  });

  test.each([
    ['marks', 'English\tFrench\nadverse event (AE)\teffet (n.m.)|réaction (n.f.)\n'],
    [
      'two rows of headings',
      'Term\t\tDefinition\t\nEnglish\tFrench\tEnglish\tFrench\nspleen\trate\tan organ\tun organe\n',
    ],
    ['a row for each synonym', 'ID\tEnglish\tFrench\n1\tgullet\tœsophage\n1\tgullet\tgosier\n'],
    [
      'a row for each language',
      'E_ID\tL_CODE\tT_TERM\tT_EVALUATION\n1\tEN\tspleen\tPreferred\n1\tFR\trate\t\n1\tFR\tratelle\tObsolete\n',
    ],
    ['languages in each row', 'source\ttarget\tsource_lang\ttarget_lang\nspleen\trate\tEN\tFR\n'],
    ['a flag', 'Forbidden\ten\tfr\nno\tspleen\trate\nyes\tmilt\tratelle\n'],
    [
      'lists',
      'English\tFrench\tSynonyms (French)\tForbidden (French)\ngullet\tœsophage\tgosier; gorge\tgoulot\n',
    ],
  ])('%s', (_, text) => {
    const base = desk();
    base.importAs('client.tsv', text);
    expect(base.export('back.tsv', { layout: 'client.tsv', statuses: [...statuses] }).text).toBe(text);
  });

  test('a workbook keeps its sheet, and a forbidden term that it cannot mark stays behind', () => {
    const base = desk();
    base.importAs(
      'client.xlsx',
      xlsx([
        ['Français', 'English'],
        ['rate', 'spleen'],
      ]),
    );
    base.edit('rate', ({ terms }) => terms.push({ language: 'fr', text: 'ratelle', status: 'deprecated' }));
    const { bytes, warnings } = base.export('back.xlsx', { layout: 'client.xlsx', statuses: [...statuses] });
    expect(read(bytes)).toMatchObject({
      terms: [['fr:rate', 'en:spleen']],
      table: { sheet: 'Glossaire', columns: [{ heading: 'Français' }, {}] },
    });
    expect(warnings.join()).toContain('no place to mark');
  });
});

describe('a file that is kept up to date', () => {
  async function keeping(name: string) {
    const termBase = termBaseFile([entry('spleen', 'rate')]);
    const app = openApp({ termBase });
    const folder = scratchFolder();
    const path = join(folder, name);
    await app.call('exportFile', { file: app.grant(path).token, keepUpdated: true, fields: ['terms'] });
    const hindrance = async () => (await app.call('listKeptExports', {}))[0].hindrance;
    const add = (source: string, target: string) => app.call('accept', { ...EN_FR, source, target });
    return { app, termBase, folder, path, hindrance, add, text: () => readFileSync(path, 'utf8') };
  }
  const soon = { timeout: 15_000 };

  test('follows changes and undo with the same choices, leaves no path in the term base, and can be stopped', async () => {
    const { app, termBase, folder, add, text } = await keeping('terms.tsv');
    await add('gum', 'gencive');
    await expect.poll(text, soon).toBe('en\tfr\nspleen\trate\ngum\tgencive\n');
    await app.call('undo', {});
    await expect.poll(text, soon).toBe('en\tfr\nspleen\trate\n');
    expect(readFileSync(termBase).includes(folder)).toBe(false);
    const [{ id }] = await app.call('listKeptExports', {});
    expect(await app.call('stopKeepingExport', { id })).toEqual([]);
    await add('jaw', 'mâchoire');
    await app.close();
    expect(text()).not.toContain('jaw');
  });

  test('waits while Excel holds it, and never overwrites what someone else changed', async () => {
    const { folder, path, hindrance, add, text } = await keeping('terms.csv');
    writeFileSync(join(folder, '~$terms.csv'), '');
    await add('gum', 'gencive');
    await expect.poll(hindrance, soon).toContain('open in a spreadsheet');
    expect(text()).not.toContain('gum');
    rmSync(join(folder, '~$terms.csv'));
    await expect.poll(text, soon).toContain('gum');
    await expect.poll(hindrance, soon).toBeUndefined();

    writeFileSync(path, 'theirs');
    await add('jaw', 'mâchoire');
    await expect.poll(hindrance, soon).toContain('changed by someone else');
    expect(text()).toBe('theirs');
  });

  test('follows the command line too', async () => {
    const terminal = openTerminal();
    const db = ['--db', termBaseFile([entry('spleen', 'rate')])];
    const path = join(terminal.folder, 'glossary.txt');
    await terminal.json(['export', path, '--keep-updated', '--fields', 'terms', ...db]);
    await terminal.json([
      'import',
      terminal.file('more.tsv', 'en\tfr\ngum\tgencive; gomme\n'),
      '--no-split',
      ...db,
    ]);
    expect(readFileSync(path, 'utf8')).toContain('gum\tgencive; gomme\n');
    expect(await terminal.json(['kept-exports', ...db])).toEqual([
      { exports: [{ id: expect.any(String), path }] },
    ]);
    expect(await terminal.json(['export', path, '--stop-updating', ...db])).toEqual([{ exports: [] }]);
    expect(existsSync(path)).toBe(true);
  });
});
