/** Works on a term base until it is killed, and prints a line for everything that was acknowledged. */
import { writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { createApp } from '../../src-main/app/app.ts';
import { Profile } from '../../src-main/workers/storage/profile.ts';
import { Session } from '../../src-main/workers/storage/session.ts';
import { type Activity, DIRECTION, glossary, IMPORT_SIZE, TRIAL_MIGRATIONS } from './work.ts';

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
  const file = join(home, 'glossary.tsv');
  writeFileSync(file, glossary(`import${count}`, IMPORT_SIZE));
  await app.call('importFiles', { sources: [{ file: app.grant(file).token }] });
  say(`imported ${count}`);
  await decide(count);
}

async function train(count: number): Promise<void> {
  await app.call('train', DIRECTION);
  say(`trained ${count}`);
}

if (activity === 'migrating') {
  say('ready');
  new Session(new Profile(home), termBase, { migrations: TRIAL_MIGRATIONS });
} else {
  await (activity === 'training' ? train(0) : app.call('stats', {}));
  say('ready');
  if (activity === 'training') void forever(train);
  await forever(activity === 'importing' ? importOne : decide);
}
