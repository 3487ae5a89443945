import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { rulingOf } from '../../../src-main/core/answers.ts';
import { openTerminal } from '../../cli/terminal.ts';
import { styled, xlsx } from '../../formats/workbook-fixture.ts';
import { EN_FR, entry, startApp } from '../../termbase/fixture.ts';

const HEADINGS = ['English', 'Suggested French', 'Question', 'Note', 'Uses', 'Your answer'];
const [CONFIRM, IS_RIGHT, WHICH] = [
  'We are using this translation. Please confirm it.',
  'Is this translation right for you?',
  'Which translation do you use?',
];
const ROWS = [
  ['flare', 'poussée', CONFIRM, 'Or crise?', '2', 'poussée aiguë'],
  ['rash', 'éruption', IS_RIGHT, '', '1', 'OK'],
  ['washout', '', WHICH, '', '1', 'Do not translate'],
  ['gout', '', WHICH, '', '1', 'ask our doctor, please'],
  ['colic', '', WHICH, '', '1', ''],
];
const MEANT = [
  ['flare', 'wording', 'poussée aiguë'],
  ['rash', 'approved', 'éruption'],
  ['washout', 'keep', 'washout'],
  ['gout', 'unclear', undefined],
];

const joined = (rows: string[][], delimiter: string) => rows.map((row) => row.join(delimiter)).join('\r\n');
const page = (rows: string[][]) =>
  `<html><body><p>Hello,</p><table><tr><td><table>${rows
    .map(
      (row) =>
        `<tr>${row.map((cell) => `<td><p class=MsoNormal>${cell || '&nbsp;'}<o:p></o:p></p></td>`).join('\n')}</tr>`,
    )
    .join('')}</table></td></tr></table></body></html>`;
const mail = (type: string, body: string | Uint8Array) =>
  [
    'From: client@example.org',
    'MIME-Version: 1.0',
    'Content-Type: multipart/mixed; boundary=part',
    '',
    '--part',
    'Content-Type: text/plain',
    '',
    'Here you are.',
    '--part',
    `Content-Type: ${type}`,
    'Content-Transfer-Encoding: base64',
    '',
    Buffer.from(body).toString('base64'),
    '--part--',
  ].join('\r\n');

async function asked() {
  const app = startApp([entry('fever', 'fièvre')], { background: false });
  await app.call('accept', { ...EN_FR, source: 'flare', target: 'poussée', awaiting: 'Or crise?' });
  const { file } = openTerminal();
  const granted = (content: string | Uint8Array, name = 'answers') => ({
    file: app.grant(file(name, content)).token,
  });
  const read = (content: string | Uint8Array) => app.call('readAnswers', { sources: [granted(content)] });
  const take = async (rows: string[][]) => {
    const { answers } = await read(joined([HEADINGS, ...rows], '\t'));
    return {
      answers,
      ...(await app.call('takeAnswers', { rulings: answers.flatMap((each) => rulingOf(each) ?? []) })),
    };
  };
  const french = async (term: string) =>
    (await app.call('listEntries', { ...EN_FR, query: term })).rows
      .filter(({ source }) => source[0].text === term)
      .flatMap(({ target }) => target.map(({ text, status }) => `${text} ${status}`));
  return { app, granted, read, take, french };
}

test('a sheet is read however a spreadsheet or a mail program has left it', async () => {
  const { read } = await asked();
  const all = [HEADINGS, ...ROWS];
  const forms = {
    workbook: xlsx(all),
    'with a title, numbers and the answers first': xlsx([
      ['Answers of 3 May'],
      ...all.map((row, at) => [
        at ? String(at) : 'No',
        at ? row[5] : 'Your answer (Dr Roy)',
        ...row.slice(0, 5),
      ]),
    ]),
    'with the column renamed': xlsx(all.with(0, HEADINGS.with(5, 'Réponse'))),
    'semicolons in a code page': iconv.encode(joined(all, ';'), 'windows-1252'),
    'an unquoted comma': joined(all, ','),
    'Unicode text': iconv.encode(joined(all, '\t'), 'utf-16le', { addBOM: true }),
    'quoted in a reply': `Hello,\n\nsee below.\n\n${joined(all, '\t').replace(/^/gm, '> ')}\n\nBest regards,\nA client`,
    Markdown: all
      .toSpliced(
        1,
        0,
        HEADINGS.map(() => '---'),
      )
      .map((row) => `| ${row.join(' | ')} |`)
      .join('\n'),
    page: page(all),
    'the table of a mail': mail('text/html; charset=utf-8', page(all)),
    'an attachment': mail('application/octet-stream; name="Queries.xlsx"', xlsx(all)),
  };
  for (const [form, content] of Object.entries(forms)) {
    const { answers, unanswered } = await read(content);
    expect([answers.map(({ term, verdict, wording }) => [term, verdict, wording]), unanswered], form).toEqual(
      [MEANT, 1],
    );
  }
});

test('a wording replaces ours, as one step of undo, and the same sheet changes nothing again', async () => {
  const { app, granted, take, french } = await asked();
  expect(await take(ROWS)).toMatchObject({ concepts: 2, replaced: [{ term: 'flare', old: 'poussée' }] });
  expect(await french('flare')).toEqual(['poussée aiguë preferred', 'poussée deprecated']);
  expect([await french('rash'), await french('washout'), await french('gout')]).toEqual([
    ['éruption preferred'],
    ['washout preferred'],
    [],
  ]);
  expect((await app.call('scanText', { ...EN_FR, text: 'A flare.' })).known[0].awaiting).toBeUndefined();
  const translation =
    'en\tfr\nHe had a flare.\tIl a eu une poussée.\nShe had a flare.\tElle a eu une poussée aiguë.\n';
  const { findings } = await app.call('verifyFile', { ...EN_FR, ...granted(translation) });
  expect(findings).toMatchObject([{ segment: 1, kind: 'forbidden' }]);

  expect((await take(ROWS)).change).toBeNull();
  await app.call('undo', {});
  expect([await french('flare'), await french('rash')]).toEqual([['poussée undefined'], []]);
});

test('a later answer replaces an earlier one, which an old sheet cannot bring back unasked', async () => {
  const { take, french } = await asked();
  await take([ROWS[2]]);
  await take([ROWS[2].with(5, 'sevrage')]);
  expect(await french('washout')).toEqual(['sevrage preferred', 'washout deprecated']);
  expect(await take([ROWS[2]])).toMatchObject({
    change: null,
    answers: [{ doubt: expect.stringContaining('not to be used') }],
  });
});

test('what the client wrote outside the answer’s cell is shown, and not stored', async () => {
  const { read } = await asked();
  const { answers } = await read(
    xlsx([
      [...HEADINGS, 'Comment'],
      ['flare', 'crise', CONFIRM, 'Or crise?', '2', ''],
      ['rash', styled('éruption', 1), IS_RIGHT, '', '1', ''],
      ['gout', '', WHICH, '', '1', '', 'goutte'],
      ['colic', '', WHICH, 'colique', '1', ''],
      ['cyst', '', WHICH, '', '1', 'kyste'],
      ['cyst', '', WHICH, '', '1', 'poche'],
      ['boil', '', WHICH, '', '1', 'furoncle', 'as in 2019'],
    ]),
  );
  expect(answers.map(({ term, verdict, wording }) => `${term} ${verdict} ${wording}`)).toEqual([
    'flare unclear crise',
    'rash unclear undefined',
    'gout unclear goutte',
    'colic unclear colique',
    'cyst unclear kyste',
    'cyst unclear poche',
    'boil wording furoncle',
  ]);
  expect(answers.at(-1)?.remark).toBe('as in 2019');
});

test('a row whose empty cells were lost, and a reply between the rows, are left to the user', async () => {
  const { read } = await asked();
  const lines = [HEADINGS.join('\t'), ROWS[4].join('\t'), 'colique', `gout\t${WHICH}\t1\tgoutte`];
  expect((await read(lines.join('\n'))).answers).toMatchObject([
    { term: 'colic', verdict: 'unclear', wording: 'colique' },
    { term: 'gout', verdict: 'unclear', wording: 'goutte' },
  ]);
});

test('a sheet is no glossary, even by force, and a glossary is no sheet', async () => {
  const { app, granted, read } = await asked();
  const sheet = granted(xlsx([HEADINGS, ...ROWS]), 'sheet.xlsx');
  expect(await app.call('previewImport', { source: sheet })).toMatchObject({ querySheet: true });
  for (const settings of [
    {},
    { force: true, ...EN_FR },
    { force: true, columns: ['en', '-', '-', '-', '-', 'fr'] },
  ])
    await expect(app.call('importFiles', { sources: [{ ...sheet, ...settings }] })).rejects.toThrow(
      /--answers/,
    );
  await expect(read('en,fr\ngout,goutte\n')).rejects.toThrow(/holds no query sheet/);
});

test('the command line asks about the chosen terms, says what it leaves out, and reads its own sheet back', async () => {
  const { json, run, file } = openTerminal();
  const db = ['--db', 'client.termbase'];
  await json(['import', file('terms.tsv', 'en\tpt-BR\nfever\tfebre\ngout\t\ncolic\t\n'), ...db]);
  const scan = ['scan', file('a.txt', 'Fever, gout and colic.'), '--from', 'en', '--to', 'pt-BR', ...db];
  const sheet = file('sheet.csv', '');
  expect((await run([...scan, '--queries', sheet, '--ask', 'Gout'])).stderr).toMatch(
    /Wrote 1 question[^]*leaves out 1 undecided term/,
  );
  expect((await run([...scan, '--queries', sheet, '--ask', 'fever'])).stderr).toContain('no undecided term');
  file('sheet.csv', readFileSync(sheet, 'utf8').replace(/,\r\n$/, ',gota\r\n'));
  expect(await json(['import', sheet, '--answers', '--dry-run', ...db])).toMatchObject([
    { terms: 1, change: null },
  ]);
  expect(await json(['import', sheet, '--answers', ...db])).toMatchObject([
    { terms: 1, languages: { 'pt-BR': 1 }, answers: [{ term: 'gout', wording: 'gota' }], skipped: [] },
  ]);
});
