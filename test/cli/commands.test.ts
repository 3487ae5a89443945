/** The command-line contract, through real processes. */
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { openTerminal } from './terminal.ts';

const PAPER = `fi\ten
beeta-agonistit\tadrenergic beta-agonists
beetasalpaajat\tadrenergic beta-antagonists
alfa-agonistit\tadrenergic alpha-agonists
`;
const DB = ['--db', 'terms.db'];
const FI_EN = ['--from', 'fi', '--to', 'en', ...DB];

async function withPaperEntries() {
  const terminal = openTerminal();
  const [report] = await terminal.json(['import', terminal.file('paper.tsv', PAPER), ...DB]);
  return { ...terminal, report };
}

test('import, translate, accept, export and undo', async () => {
  const { json, run, report, folder } = await withPaperEntries();
  expect(report).toMatchObject({
    concepts: 3,
    terms: 6,
    languages: { fi: 3, en: 3 },
    merged: 0,
    skipped: [],
  });

  const [unseen, known] = await json(
    ['translate', 'alfasalpaajat', '--file', '-', '--only', 'analogy', ...FI_EN],
    'beetasalpaajat\r\n',
  );
  expect(known).toMatchObject({ term: 'beetasalpaajat', known: true });
  expect(unseen).toMatchObject({ term: 'alfasalpaajat', known: false, ms: expect.any(Number) });
  expect(unseen.proposals[0]).toMatchObject({
    text: 'adrenergic alpha-antagonists',
    confidence: expect.any(Number),
    warnings: [],
  });
  expect(unseen.proposals[0].evidence[0]).toMatchObject({ kind: 'analogy', source: { 3: 'alfasalpaajat' } });

  const [source, target] = ['alfasalpaajat', 'adrenergic alpha-antagonists'];
  expect(await json(['accept', source, target, ...FI_EN])).toMatchObject([
    { source, target, decision: 'accepted' },
  ]);
  expect(await json(['export', 'out.tbx', '--accepted', ...DB])).toMatchObject([{ concepts: 1, terms: 2 }]);
  expect(readFileSync(join(folder, 'out.tbx'), 'utf8'), 'the analogy behind the decision').toContain(
    'beetasalpaajat',
  );

  expect((await run(['undo', ...DB])).stdout).toMatch(/^Undone: Accept/);
  expect(await json(['stats', ...DB])).toEqual([{ concepts: 3, terms: 6, languages: { fi: 3, en: 3 } }]);
});

test('a term may begin with a hyphen', async () => {
  const { json } = openTerminal();
  const direction = ['--from', 'en', '--to', 'fr', ...DB];
  expect(await json(['accept', '-itis', '-ite', ...direction])).toMatchObject([
    { source: '-itis', target: '-ite' },
  ]);
  const lines = await json([
    'translate',
    'a',
    '-itis',
    ...direction,
    '-hidrosis',
    '--only',
    'analogy',
    '-Virus',
    '--',
    '--top',
  ]);
  expect(lines.map(({ term }) => term)).toEqual(['a', '-itis', '-hidrosis', '-Virus', '--top']);
  expect(lines[1].proposals[0].text).toBe('-ite');
});

test('an equation is solved without any term base', async () => {
  const [{ solutions }] = await openTerminal().json([
    'solve',
    'reader',
    'readable',
    'doer',
    '--top',
    '1',
    ...DB,
  ]);
  expect(solutions).toEqual([{ text: 'doable', degree: 2 }]);
});

test('a dry run creates no term base', async () => {
  const { json, file, folder } = openTerminal();
  expect(await json(['import', file('paper.tsv', PAPER), '--dry-run', ...DB])).toMatchObject([
    { concepts: 3 },
  ]);
  expect(existsSync(join(folder, 'terms.db'))).toBe(false);
});

test.each([
  [2, [], /Usage: termwright/],
  [2, ['transalte'], /Did you mean translate/],
  [2, ['translate', 'a', '--from', 'en'], /--to/],
  [2, ['translate', ...FI_EN], /give a term/],
  [2, ['translate', 'a', '--tpo', '3', ...FI_EN], /unknown option '--tpo'/],
  [2, ['translate', 'a', '--top', '0', ...FI_EN], /whole number from 1 to 100/],
  [2, ['translate', 'a', '--from', 'en', '--to', '12'], /not a language/],
  [2, ['export', 'x', '--format', 'pdf'], /tbx, tbx3/],
  [1, ['stats', ...DB], /terms\.db/],
  [1, ['import', 'absent.tsv', ...DB], /absent\.tsv/],
])('exit code %i and a message for %j', async (status, args, message) => {
  const result = await openTerminal().run(args);
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at .*:\d+:\d+/m);
});

test('a reader that stops early ends the command quietly', async () => {
  const { start, file } = await withPaperEntries();
  const child = start([
    'translate',
    '--file',
    file('list.txt', 'alfasalpaajat\n'.repeat(5000)),
    '--only',
    'analogy',
    '--json',
    ...FI_EN,
  ]);
  const ending = Promise.all([text(child.stderr), once(child, 'close')]);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  const [stderr, [status]] = await ending;
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/termwright:|EPIPE/);
});

test.skipIf(process.platform === 'win32')('Ctrl-C cancels an import and leaves nothing of it', async () => {
  const { start, json, file, folder } = openTerminal();
  const rows = Array.from({ length: 300_000 }, (_, row) => `term ${row}\tterme ${row}\n`);
  const child = start(['import', file('long.tsv', `en\tfr\n${rows.join('')}`), ...DB]);
  const ending = once(child, 'close');
  await expect.poll(() => existsSync(join(folder, 'terms.db')), { timeout: 60_000 }).toBe(true);
  child.kill('SIGINT');
  expect(await ending).toEqual([130, null]);
  expect(await json(['stats', ...DB])).toMatchObject([{ concepts: 0 }]);
});

test('accept makes a new concept or a synonym on request, and points out an entry in another spelling', async () => {
  const { json, run, file } = openTerminal();
  const enFr = ['--from', 'en', '--to', 'fr', ...DB];
  await json(['import', file('own.tsv', 'en\tfr\ncold\trhume\nesophagus\tœsophage\n'), ...DB]);
  expect(await json(['accept', 'cold', 'froid', '--new-concept', ...enFr])).toMatchObject([{ concept: 3 }]);
  expect((await run(['accept', 'oesophagus', 'œsophage', ...enFr])).stderr).toContain(
    '--synonym-of "esophagus"',
  );
  await json(['undo', ...DB]);
  expect(
    await json(['accept', 'oesophagus', 'œsophage', '--synonym-of', 'esophagus', ...enFr]),
  ).toMatchObject([{ concept: 2 }]);
  expect(await json(['accept', 'chill', 'froid', '--synonym-of', 'cold', ...enFr])).toMatchObject([
    { concept: 3 },
  ]);
  expect(await run(['accept', 'gullet', 'œsophage', '--synonym-of', 'throat', ...enFr])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('No entry has “throat”'),
  });
});
