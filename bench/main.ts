/** Runs the suites named on the command line, or all of them, one after another, each in a process of its own. */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';

const folder = join(import.meta.dirname, 'suites');
const suites = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));
const words = process.argv.slice(2);
const firstFlag = words.findIndex((word) => word.startsWith('-'));
const named = firstFlag < 0 ? words : words.slice(0, firstFlag);
const flags = words.slice(named.length);

// `--only analogy` is the command line's way to ask for analogy alone, so it names that suite here too.
const only = flags.indexOf('--only');
if (only >= 0) named.push(...flags.splice(only, 2).slice(1));

const unknown = named.filter((name) => !suites.includes(name));
if (unknown.length > 0) {
  console.error(`There is no suite called ${unknown.join(', ')}. Choose from: ${suites.join(', ')}.`);
  process.exit(2);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} × ${cpus()[0].model}, ${memory} GB, Node ${process.versions.node}`);
for (const suite of named.length > 0 ? named : suites) {
  console.log(`\n## ${suite}`);
  const run = spawnSync(process.execPath, [join(folder, `${suite}.ts`), ...flags], { stdio: 'inherit' });
  if (run.status !== 0) process.exitCode = 1;
}
