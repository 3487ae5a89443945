/** Works on a term base until it is killed, and prints a line for everything that was acknowledged. */
import { copyFileSync, renameSync, writeFileSync, writeSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createApp } from '../../src-main/app/app.ts';
import { Profile } from '../../src-main/threads/storage/profile.ts';
import { Session } from '../../src-main/threads/storage/session.ts';
import {
  type Activity,
  DIRECTION,
  glossary,
  IMPORT_SIZE,
  secret,
  writeFirstFormat,
  writeSecondFormat,
} from './work.ts';

/** Between the decisions that are made during training, so that they do not outgrow the term base. */
const DECISION_PAUSE_MS = 100;
const MEMORY_SIZE = 500;

const [activity, home, termBase] = process.argv.slice(2) as [Activity, string, string];
const app = createApp({ home, termBase, background: false });

/** Unbuffered, or a kill could hide an acknowledgement. */
function say(line: string): void {
  writeSync(1, `${line}\n`);
}

async function forever(step: (count: number) => Promise<void>): Promise<never> {
  for (let count = 0; ; count++) await step(count);
}

async function decide(count: number): Promise<void> {
  const call = count % 3 === 2 ? 'reject' : 'accept';
  const { decision } = await app.call(call, {
    ...DIRECTION,
    source: `decided ${count}`,
    target: `décidé ${count}`,
  });
  say(`${decision} ${count}`);
}

async function importOne(count: number): Promise<void> {
  const file = join(home, `glossary-${count}.tsv`);
  writeFileSync(file, glossary(`import${count}`, IMPORT_SIZE));
  await app.call('importFiles', { sources: [{ file: app.grant(file).token }] });
  say(`imported ${count}`);
  const edition = join(home, `edition-${count}.tsv`);
  writeFileSync(edition, glossary(`import${count}`, IMPORT_SIZE, 'revised'));
  await app.call('importFiles', { sources: [{ file: app.grant(edition).token }], update: basename(file) });
  say(`updated ${count}`);
  await decide(count);
}

async function train(count: number): Promise<void> {
  await app.call('train', DIRECTION);
  say(`trained ${count}`);
}

async function eraseOne(count: number): Promise<void> {
  const rows = (word: string, size: number): { text: string }[] => [
    { text: glossary(word, size).replace(/\t[^\t\n]*\n/g, '\n') },
  ];
  await app.call('importFiles', { sources: rows(secret('memory', count), MEMORY_SIZE), kind: 'memory' });
  for (const { id } of await app.call('listMemories', {})) await app.call('removeMemory', { id });
  const terms = Object.values(DIRECTION).map((language) => ({ language, text: secret('entry', count) }));
  const { entry } = await app.call('saveEntry', { entry: { terms } });
  await app.call('deleteEntries', { selection: [entry.id] });
  await app.call('addReference', { sources: rows(secret('reference', count), 2) });
  const document = { text: secret('job', count), files: [], warnings: [] };
  const job = await app.call('createJob', { ...DIRECTION, name: 'Job', document });
  await app.call('backUp', {});
  await decide(count);
  const [{ id }] = (await app.call('listReferences', {})).references;
  // Every kill falls in the erasing, for which the rest only prepares.
  say('step');
  await app.call('eraseJob', { id: job.id });
  await app.call('eraseReference', { id });
  await app.call('eraseHistory', { backups: count % 2 === 0 });
  if (count % 2 === 1) await app.call('eraseFromProfile', {});
  say(`erased ${count}`);
  say('pause');
}

/** `step` lines tell the killer the pace of the work. */
function paced<Input, Output>(step: (input: Input) => Output): (input: Input) => Output {
  return (input) => {
    say('step');
    return step(input);
  };
}

async function migrateOne(count: number): Promise<void> {
  const path = join(home, `old-${count}.termbase`);
  copyFileSync(join(home, count % 2 === 0 ? 'second-format' : 'first-format'), `${path}.part`);
  renameSync(`${path}.part`, path);
  new Session(new Profile(home), path).close();
  say(`migrated ${count}`);
}

if (activity === 'migrating') {
  writeFirstFormat(termBase, join(home, 'first-format'));
  writeSecondFormat(join(home, 'first-format'), join(home, 'second-format'));
  await forever(paced(migrateOne));
} else if (activity === 'erasing') await forever(eraseOne);
else {
  await app.call('stats', {});
  if (activity === 'training')
    void forever((count) => setTimeout(DECISION_PAUSE_MS).then(() => decide(count)));
  await forever(paced({ importing: importOne, accepting: decide, training: train }[activity]));
}
