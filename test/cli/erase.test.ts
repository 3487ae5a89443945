import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesHolding } from '../../scripts/soak/search-bytes.ts';
import { client, LICENSED, MEMORY, WORDS } from '../features/erasing/client.ts';
import { openTerminal } from './terminal.ts';

async function worked() {
  const terminal = openTerminal();
  const all = await client({ home: terminal.home });
  await all.app.call('importFiles', { ...all.source('memory.tsv', MEMORY), kind: 'memory' });
  await all.app.call('addReference', all.source('mesh.tsv', LICENSED));
  await all.app.call('removeMemory', { id: 1 });
  await all.app.close();
  return {
    ...all,
    terminal,
    run: (args: string[], stdin = '') => terminal.run([...args, '--db', all.termBase], stdin),
  };
}

test.each([
  [['erase-history'], /4 steps of undo.*Hexamed/, WORDS.patient],
  [['remove-reference', 'mesh', '--erase'], /the reference mesh/, WORDS.licensed],
  [['forget'], /Hexamed.*1 backup.*\(mesh\).*file stays/, WORDS.licensed],
])('%s asks first, and erases only on a yes', async (args, question, word) => {
  const { run, inFile, inProfile } = await worked();
  const traces = () => [...inFile(word), ...inProfile(word)];
  expect(await run(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/add --yes/),
  });
  expect(await run(args, 'n\n')).toMatchObject({ status: 1, stderr: expect.stringMatching(question) });
  expect(traces()).not.toEqual([]);
  expect(await run(args, 'y\n')).toMatchObject({ status: 0, stdout: expect.stringMatching(/rased/) });
  expect(traces()).toEqual([]);
});

test('with --yes nothing is asked, and a copy for sending needs no erasing', async () => {
  const { run, terminal, inFile, inProfile } = await worked();
  const sent = await run(['export', 'sent.termbase', '--json']);
  expect(JSON.parse(sent.stdout)).toMatchObject({ format: 'termbase', warnings: [] });
  expect(filesHolding(terminal.folder, WORDS.patient)).toEqual([]);
  expect((await run(['erase-history', '--yes'])).stderr).toMatch(/^It is still in 1 backup.*--backups.\n$/);
  for (const args of [['erase-history', '--backups'], ['remove-reference', 'mesh', '--erase'], ['forget']]) {
    const { status, stdout, stderr } = await run([...args, '--yes', '--json']);
    expect([status, typeof JSON.parse(stdout), stderr]).toEqual([0, 'object', '']);
  }
  expect([inFile(WORDS.patient), inProfile('Hexamed'), inProfile('kyste du')]).toEqual([[], [], []]);
});

test('the backups of a file that is gone are listed, restored and forgotten by its id', async () => {
  const { terminal, termBase, folder } = await worked();
  renameSync(termBase, join(terminal.folder, 'elsewhere'));
  const [{ termBases }] = await terminal.json(['former-term-bases']);
  const former = ['--former', termBases[0].id];
  const [{ backups }] = await terminal.json(['backups', ...former]);
  await terminal.json(['accept', 'a', 'b', '--from=en', '--to=fr', '--db', termBase]);
  expect(await terminal.json(['restore', backups[0].id, ...former])).toMatchObject([
    { path: join(folder, 'Hexamed (restored).termbase') },
  ]);
  expect(await terminal.json(['forget', '--yes', ...former])).toMatchObject([{ backups: 1 }]);
  expect(await terminal.json(['former-term-bases'])).toEqual([{ termBases: [] }]);
});

test("a query sheet has the documents' names unless they are declined", async () => {
  const { terminal, run } = await worked();
  const files = ['a', 'b'].map((part) =>
    terminal.file(`${WORDS.patient} ${part}.txt`, 'The gastroplasty healed. A gastroplasty helps.'),
  );
  await run(['accept', 'gastroplasty', 'Magenplastik', '--from=en', '--to=de']);
  const scan = ['scan', ...files, '--from=en', '--to=fr', '--queries'];
  await run([...scan, 'named.xlsx']);
  expect((await run([...scan, 'nameless.xlsx', '--no-file-names'])).status).toBe(0);
  expect(filesHolding(terminal.folder, WORDS.patient).filter((name) => name.endsWith('xlsx'))).toEqual([
    'named.xlsx',
  ]);
});
