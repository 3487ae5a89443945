import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { holds } from '../../../scripts/soak/search-bytes.ts';
import { EXPORT_FIELDS, PRIVATE_FIELDS } from '../../../src-main/core/exchange.ts';
import { listImportedFiles } from '../../../src-main/features/exchange/export.ts';
import { deleteEntry } from '../../../src-main/termbase/concepts/write.ts';
import { mergeEntries } from '../../../src-main/termbase/editor/merge.ts';
import { eraseHistory } from '../../../src-main/termbase/erasing/history.ts';
import { openTerminal } from '../../cli/terminal.ts';
import { desk } from './desk.ts';

/** As the window exports. */
const USUAL = {
  statuses: ['preferred' as const, 'admitted' as const],
  fields: EXPORT_FIELDS.filter((field) => !PRIVATE_FIELDS.includes(field)),
};

describe('what the user did not change goes back cell for cell', () => {
  const SHEET = [
    'Glossary of May\t\t\t\t\t',
    'ID\tEnglish\tFrench\tStatut\tCommentaire\tCreated by',
    'A1\tspleen\trate\tvalidé\t  as agreed \tInes',
    'A2\tgum\t\tà traduire\turgent\tInes',
    'A3\tmilt\tratelle\trejected\t\t',
    'A4\tboil\tclou\tforbidden\t\t',
    '\t\t\t\tto be continued\t',
    'A5\tflare\tpoussée\tvalidé\t\t',
  ];
  function sent() {
    const base = desk();
    base.importAs('client.tsv', `${SHEET.join('\n')}\n`);
    const back = () =>
      base
        .export('back.tsv', { layout: 'client.tsv', ...USUAL })
        .text.replace(/\n$/, '')
        .split('\n');
    return { base, back };
  }

  test('untouched', () => expect(sent().back()).toEqual(SHEET));

  test('with a gap filled and a synonym that the client never saw', () => {
    const { base, back } = sent();
    base.accept('gum', 'gencive');
    base.accept('spleen', 'organe splénique');
    expect(back()).toEqual(
      SHEET.with(3, 'A2\tgum\tgencive\tà traduire\turgent\tInes').toSpliced(
        3,
        0,
        'A1\tspleen\torgane splénique\t\t\t',
      ),
    );
  });

  test('with a wording replaced, which loses the client’s approval', () => {
    const { base, back } = sent();
    base.edit('flare', ({ terms }) => terms.splice(1, 1, { language: 'fr', text: 'crise' }));
    expect(back()).toEqual(SHEET.with(7, 'A5\tflare\tcrise\t\t\t'));
  });

  test('where one status judges the whole row', () => {
    const base = desk();
    base.importAs(
      'client.tsv',
      'Statut\tEnglish\tFrench\nvalidé\tspleen\trate; lien\nvalidé\tflare\tpoussée\n',
    );
    base.accept('spleen', 'organe splénique');
    base.edit('flare', ({ terms }) => (terms[1].text = 'crise'));
    expect(base.export('back.tsv', { layout: 'client.tsv' }).text).toBe(
      'Statut\tEnglish\tFrench\nvalidé\tspleen\trate; lien\n\tspleen\torgane splénique\n\tflare\tcrise\n',
    );
  });

  test('but what was deleted and erased is gone from the rows too', () => {
    const { base, back } = sent();
    base.edit('spleen', (entry) => (entry.note = undefined));
    base.ctx.change({ kind: 'delete', label: 'Delete' }, (change) =>
      deleteEntry(change, base.entry('milt').id),
    );
    eraseHistory(base.db);
    for (const word of ['as agreed', 'ratelle'])
      expect(holds(readFileSync(base.db.name), word), word).toBe(false);
    expect(back()).toEqual(SHEET.with(2, 'A1\tspleen\trate\tvalidé\t\tInes').toSpliced(4, 1));
  });
});

describe('one client’s data never reaches another', () => {
  function shared() {
    const base = desk();
    base.importAs(
      'alpha.csv',
      'id,en,fr,fr,note,Trial\nALPHA-1,spleen,rate,alphaterme,alpha note,alpha trial\nALPHA-2,gum,gencive,,,\n',
    );
    base.importAs('beta.csv', 'en,fr,note,subject\nspleen,rate,beta note,beta subject\njaw,mâchoire,,\n');
    return base;
  }

  test.each([{ layout: 'beta.csv' }, { import: 'beta.csv' }, { import: 'beta.csv', format: 'tbx' as const }])(
    '%o',
    (choices) => {
      const base = shared();
      base.edit('spleen', (entry) => (entry.note += '\nmy note'));
      const { text } = base.export('out.csv', choices);
      expect(text).not.toMatch(/alpha|gencive/i);
      for (const own of ['beta note', 'my note', 'beta subject', 'mâchoire']) expect(text).toContain(own);
      expect(base.export('out.csv', { import: 'alpha.csv' }).text).not.toMatch(/beta|mâchoire/);
    },
  );

  test('nor a note that the user reworded, nor an entry that was merged as a duplicate', () => {
    const base = shared();
    base.edit('spleen', (entry) => (entry.note = entry.note?.replace('alpha note', 'alpha’s remark')));
    base.ctx.change({ kind: 'merge', label: 'Merge' }, (change) =>
      mergeEntries(change, [base.entry('jaw').id, base.entry('gum').id]),
    );
    expect(base.export('out.csv', { import: 'beta.csv' }).text).not.toMatch(/alpha|gencive/i);
    expect(base.export('out.csv', { import: 'alpha.csv' }).text).toMatch(/gum.*gencive/);
  });

  test('the user’s own entries are added to a table with a warning', () => {
    const base = shared();
    base.accept('cyst', 'kyste');
    expect(base.export('out.csv', { layout: 'beta.csv' })).toMatchObject({
      text: expect.stringContaining('kyste'),
      warnings: expect.arrayContaining([expect.stringMatching(/own entries.*: 1\./)]),
    });
  });

  test('two files of one name are two imports, but one that has only grown is the same', () => {
    const base = desk();
    base.importAs('glossary.csv', 'en,fr\nspleen,rate\n');
    base.importAs('glossary.csv', 'en,fr\nspleen,rate\ngum,gencive\n');
    base.importAs('glossary.csv', 'en,fr\nspleen,rate\njaw,mâchoire\n');
    expect(listImportedFiles(base.ctx)).toMatchObject([
      { name: 'glossary.csv (1)', firstTerms: ['spleen', 'gum'] },
      { name: 'glossary.csv (2)', firstTerms: ['spleen', 'jaw'] },
    ]);
    expect(() => base.export('out.tsv', { import: 'glossary.csv' })).toThrow(
      /Several.*\(1\).*gum.*\(2\).*jaw/,
    );
    expect(base.export('out.tsv', { import: 'glossary.csv (2)' }).text).toBe(
      'en\tfr\nspleen\trate\njaw\tmâchoire\n',
    );
  });

  test('on the command line, the folder tells them apart, and the term base does not hold it', async () => {
    const [{ json, folder }, ...clients] = [openTerminal(), openTerminal(), openTerminal()];
    const files = ['gum,gencive', 'jaw,mâchoire'].map((row, at) =>
      clients[at].file('glossary.csv', `en,fr\n${row}\n`),
    );
    for (const file of files) await json(['import', file, '--db', 'both.termbase']);
    await json(['export', 'out.tsv', '--import', files[1], '--db', 'both.termbase']);
    expect(readFileSync(`${folder}/out.tsv`, 'utf8')).toBe('en\tfr\njaw\tmâchoire\n');
    expect(holds(readFileSync(`${folder}/both.termbase`), clients[1].folder)).toBe(false);
  });
});
