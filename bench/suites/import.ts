/**
 * Imports and exports a large term base through the app. Each step runs in a process of its own, so that its peak
 * memory is its own. `--concepts N` changes the size.
 */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createApp } from '../../src-main/app/app.ts';
import type { Entry } from '../../src-main/core/entry.ts';
import { writeAtomically } from '../../src-main/formats/write/atomic-file.ts';
import { writeTsv } from '../../src-main/formats/write/delimited.ts';
import { writeTbx } from '../../src-main/formats/write/tbx.ts';
import { readPairs } from '../data.ts';
import { checkTarget, peakMegabytes, printHeader, printRow } from '../report.ts';

/** The size that the targets are stated for. */
const TARGET_CONCEPTS = 100_000;

interface Step {
  call: 'importFiles' | 'exportFile';
  folder: string;
  termBase: string;
  file: string;
  update?: string;
}

interface Measure {
  concepts: number;
  seconds: number;
  megabytes: number;
}

/** MeSH pairs, numbered once they run out, each with an id, a subject, a definition, a status and a part of speech. */
function* entriesOf(count: number, changeEvery = Infinity): Generator<Entry> {
  const pairs = readPairs({ set: 'mesh.fr', from: 'en', to: 'fr' }, 'train');
  for (let index = 0; index < count; index++) {
    const { source, target } = pairs[index % pairs.length];
    const round = Math.floor(index / pairs.length);
    const suffix = round === 0 ? '' : ` ${round}`;
    yield {
      externalId: `C${index}`,
      subject: `Subject ${index % 40}`,
      definition: `The concept that is called "${source}" in English and "${target}" in French.`,
      terms: [
        { language: 'en', text: source + suffix, status: 'preferred', partOfSpeech: 'noun' },
        {
          language: 'fr',
          text: target + suffix + ((index + 1) % changeEvery === 0 ? ' révisé' : ''),
          status: 'preferred',
          partOfSpeech: 'noun',
        },
      ],
    };
  }
}

async function perform({ call, folder, termBase, file, update }: Step): Promise<Measure> {
  const started = performance.now();
  const app = createApp({ home: folder, termBase: join(folder, termBase), create: true, background: false });
  const { token } = app.grant(join(folder, file));
  const report = await (call === 'importFiles'
    ? app.call(call, { sources: [{ file: token }], update })
    : app.call(call, { file: token }));
  await app.close();
  return {
    concepts: report.concepts,
    seconds: (performance.now() - started) / 1000,
    megabytes: peakMegabytes(),
  };
}

function compare(concepts: number): void {
  const folder = mkdtempSync(join(tmpdir(), 'termwright-bench-'));
  const measure = (title: string, step: Omit<Step, 'folder'>, expected = concepts): Measure => {
    const output = execFileSync(process.execPath, [
      import.meta.filename,
      '--step',
      JSON.stringify({ ...step, folder }),
    ]);
    const result = JSON.parse(String(output)) as Measure;
    if (result.concepts !== expected)
      throw new Error(`${title}: ${result.concepts} concepts, not ${expected}.`);
    const size = Math.round(statSync(join(folder, step.file)).size / 2 ** 20);
    printRow([title, size, result.seconds.toFixed(1), result.megabytes]);
    return result;
  };
  try {
    writeAtomically(
      join(folder, 'in.tbx'),
      'in.tbx',
      writeTbx({ languages: ['en', 'fr'], entries: () => entriesOf(concepts) }, 2),
    );
    printHeader([`${concepts.toLocaleString('en')} concepts`, 'File, MB', 'Seconds', 'Peak memory, MB']);
    const termBase = 'tbx.termbase';
    const first = measure('Import TBX', { call: 'importFiles', termBase, file: 'in.tbx' });
    measure('Import the same TBX again', { call: 'importFiles', termBase, file: 'in.tbx' }, 0);
    for (const format of ['tbx', 'tsv', 'xlsx']) {
      const [title, file] = [format.toUpperCase(), `out.${format}`];
      measure(`Export ${title}`, { call: 'exportFile', termBase, file });
      if (format !== 'tbx')
        measure(`Import ${title}`, { call: 'importFiles', termBase: `${format}.termbase`, file });
    }
    const write = (file: string, changeEvery?: number): void =>
      writeAtomically(
        join(folder, file),
        file,
        writeTsv({ languages: ['en', 'fr'], entries: () => entriesOf(concepts, changeEvery) }),
      );
    write('first.tsv');
    const table = measure('Import a first edition, TSV', {
      call: 'importFiles',
      termBase: 'first.termbase',
      file: 'first.tsv',
    });
    const updates = Object.entries({ 'a tenth of the rows': 10, 'every row': 1 }).map(
      ([share, changeEvery]) => {
        const [file, termBase] = [`edition-${changeEvery}.tsv`, `edition-${changeEvery}.termbase`];
        write(file, changeEvery);
        copyFileSync(join(folder, 'first.termbase'), join(folder, termBase));
        const { seconds } = measure(
          `Update it, ${share} changed`,
          { call: 'importFiles', termBase, file, update: 'first.tsv' },
          0,
        );
        return { share, ratio: seconds / table.seconds };
      },
    );
    if (concepts !== TARGET_CONCEPTS) return;
    console.log();
    checkTarget('seconds to import 100,000 concepts from TBX', first.seconds, '≤', 10);
    checkTarget('MB to import them', first.megabytes, '≤', 400);
    for (const { share, ratio } of updates)
      checkTarget(`an update with ${share} changed, in imports`, ratio, '≤', 2);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const { values } = parseArgs({
  options: { concepts: { type: 'string' }, step: { type: 'string' } },
  strict: false,
});
if (typeof values.step === 'string')
  console.log(JSON.stringify(await perform(JSON.parse(values.step) as Step)));
else compare(Number(values.concepts ?? TARGET_CONCEPTS));
