import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openTerminal } from '../../cli/terminal.ts';
import { EN_FR, startApp } from '../../termbase/fixture.ts';
import { grantFile } from '../look-up/families.ts';
import { GLOSSARY, SEGMENTS, XLIFF } from './translation.ts';

const FOUND = [
  { segment: 2, kind: 'number', term: '2.5', expected: '2.5' },
  { segment: 4, kind: 'opposite', term: 'left', expected: 'gauche' },
  { segment: 5, kind: 'forbidden', term: 'crise cardiaque', expected: 'infarctus du myocarde' },
  { segment: 6, kind: 'missing', term: 'ulna', expected: 'ulna' },
  { segment: 7, kind: 'missing', term: 'ulna', expected: 'ulna' },
];

const marks = (side: number): string =>
  SEGMENTS.map((each, mid) => `<mrk mtype="seg" mid="${mid}">${each[side]}</mrk>`).join(' ');
const FILES = {
  'ctx.xlf': XLIFF,
  'ctx.sdlxliff': `<xliff version="1.2"><file source-language="en-US" target-language="fr-CA"><body><trans-unit id="1"><source>All</source><seg-source>${marks(0)}</seg-source><target>${marks(1)}</target></trans-unit></body></file></xliff>`,
  'ctx.tmx': `<tmx version="1.4"><header srclang="fr"/><body>${SEGMENTS.map(([en, fr]) => `<tu><tuv xml:lang="fr"><seg>${fr}</seg></tuv><tuv xml:lang="en"><seg>${en}</seg></tuv></tu>`).join('')}</body></tmx>`,
  'bare.tsv': SEGMENTS.map((row) => row.join('\t')).join('\n'),
  'headed.csv': [['Source', 'Target'], ...SEGMENTS].map((row) => row.join(';')).join('\r\n'),
  'reversed.tsv': [['English', 'French'], ...SEGMENTS].map((row) => row.toReversed().join('\t')).join('\n'),
};

async function startWith(glossary?: string) {
  const app = startApp([], { background: false });
  if (glossary) await app.call('importFiles', { sources: [{ text: glossary }] });
  const verify = (name: string, content: string, direction = EN_FR) =>
    app.call('verifyFile', { ...direction, file: grantFile(app, name, content) });
  return { app, verify };
}

test('every kind of file gives the same findings, under the same numbers', async () => {
  const { verify } = await startWith(GLOSSARY);
  for (const [name, content] of Object.entries(FILES)) {
    expect(await verify(name, content), name).toMatchObject({
      segments: 6,
      findings: FOUND,
      skipped: [{ reason: 'the segment is not translated' }],
    });
  }
});

test('a long file, which two threads share, gives the findings of a short one', async () => {
  const { verify } = await startWith(GLOSSARY);
  const rows = [...SEGMENTS, ['Give 5 mg for the left ulna.', 'Donner 50 mg pour le cubitus droit.']];
  const table = (filler: number) =>
    [...rows, ...Array(filler).fill(['Yes.', 'Oui.'])].map((row) => row.join('\t')).join('\n');
  const [short, long] = [await verify('ctx.tsv', table(0)), await verify('ctx.tsv', table(2000))];
  expect(short.findings.slice(-3).map(({ kind }) => kind)).toEqual(['number', 'opposite', 'missing']);
  expect(long).toEqual({ ...short, segments: short.segments + 2000 });
});

test('without entries, numbers and opposites are checked, and it says what was not', async () => {
  const { findings, warnings, unchecked } = await (await startWith()).verify('ctx.xlf', XLIFF);
  expect(findings).toMatchObject([FOUND[0], { segment: 4, kind: 'opposite', harm: 'high' }]);
  expect(warnings).toEqual([
    expect.stringMatching(/no term was checked/),
    expect.stringMatching(/general dictionary/),
  ]);
  expect(unchecked).toEqual(['terms', 'replaced names outside the term base']);
});

test('synonyms that take each other’s place in entries are no opposites', async () => {
  const rows = ['severe', 'local', 'early'].flatMap((word, at) => {
    const french = ['grave', 'locale', 'précoce'][at];
    return [`${word} illness\tmaladie ${french}`, `${word} disorder\taffection ${french}`];
  });
  const { verify } = await startWith(
    ['en\tfr', 'illness\tmaladie', 'disorder\taffection', ...rows].join('\n'),
  );
  const { findings } = await verify('ctx.tsv', 'en\tfr\nIt is a local illness.\tC’est une affection locale.');
  expect(findings.map(({ kind }) => kind)).not.toContain('opposite');
});

test('a file with nothing to check is refused, and not called clean', async () => {
  const { verify } = await startWith(GLOSSARY);
  await expect(verify('ctx.xlf', XLIFF, { from: 'en', to: 'de' })).rejects.toThrow(
    /no segment in both English and German\. It has .*French/,
  );
  await expect(verify('new.xlf', XLIFF.replace(/<target.*<\/target>/g, ''))).rejects.toThrow(
    /Choose a translated/,
  );
});

test('assess warns of an opposite in the term base’s own entry', async () => {
  const { app } = await startWith(`${GLOSSARY}\nleft wrist\tpoignet droit\t`);
  const { warnings } = await app.call('assess', { ...EN_FR, source: 'left wrist', target: 'poignet droit' });
  expect(warnings).toMatchObject([{ kind: 'opposite', text: 'left' }]);
});

test('the command marks both sides, keeps to the kinds asked for, and writes a report', async () => {
  const { run, json, file, folder } = openTerminal();
  const flags = ['--db', 'a.termbase', '--from', 'en', '--to', 'fr'];
  await json(['import', file('glossary.tsv', GLOSSARY), ...flags]);
  const ctx = file('ctx.xlf', XLIFF);
  const { stdout } = await run(['verify', ctx, ...flags]);
  expect(stdout).toContain('The [left] ankle was swollen and painful.\n  La cheville [droite] était');
  expect(stdout).toContain('6 segments checked; 5 findings in 5 of them.\nNot checked: 1');

  const some = await json(['verify', ctx, '--kind', 'number,opposite', '--report', 'report.tsv', ...flags]);
  expect(some).toMatchObject([{ segments: 6, findings: FOUND.slice(0, 2) }]);
  const rows = readFileSync(join(folder, 'report.tsv'), 'utf8').trim().split('\n');
  expect(rows.map((row) => row.split('\t').slice(0, 5))).toEqual([
    ['Segment', 'Kind', 'Term', 'Expected', 'English'],
    ['2', 'Number or code', '2.5', '2.5', SEGMENTS[1][0]],
    ['4', 'Opposite', 'left', 'gauche', SEGMENTS[3][0]],
    [expect.any(String), 'Not checked', '', '', ''],
    ['', 'Warning', '', '', ''],
  ]);

  const table = file('ctx.tsv', FILES['bare.tsv']);
  expect((await run(['verify', table, '--report', 'ctx.tsv', ...flags])).stderr).toMatch(
    /would replace the translation/,
  );
  expect(readFileSync(table, 'utf8')).toBe(FILES['bare.tsv']);
  expect((await run(['verify', 'a.termbase', ...flags])).stderr).toMatch(/the open term base itself/);
});

test('the command reads the columns that it is told to', async () => {
  const { json, file } = openTerminal();
  const flags = ['--db', 'a.termbase', '--from', 'en', '--to', 'fr'];
  await json(['import', file('glossary.tsv', GLOSSARY), ...flags]);
  const ctx = file('ctx.tsv', 'Take 5 mg daily.\tPrendre 5 mg par jour.\tPrendre 50 mg par jour.\n');
  const findingsIn = async (columns: string) =>
    (await json(['verify', ctx, '--columns', columns, ...flags]))[0].findings;
  expect(await findingsIn('en,fr,-')).toEqual([]);
  expect(await findingsIn('en,-,fr')).toMatchObject([{ kind: 'number', term: expect.stringMatching(/^5/) }]);
});

test('a glossary’s flags hold, and entries of another region are told of', async () => {
  const { verify } = await startWith(
    'en-US\ten-GB\tfr\tDo not translate\nFlexPen\t\t\tyes\n\ttumour\ttumeur\t\nkidney\t\trein\t',
  );
  const ctx = 'en-US\tfr\nHold the FlexPen.\tTenez le stylo.';
  const { findings, warnings } = await verify('ctx.tsv', ctx, { from: 'en-US', to: 'fr' });
  expect(findings).toMatchObject([{ kind: 'missing', term: 'FlexPen', expected: 'FlexPen' }]);
  expect(warnings).toContainEqual(expect.stringMatching(/^1 entry was not checked.*en-GB/));
});
