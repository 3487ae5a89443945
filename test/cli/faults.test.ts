/** A profile in a bad state costs warnings, and no answers. */
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { families } from '../features/look-up/families.ts';
import { EN_FR, openApp, scratchFolder, termBaseFile } from '../termbase/fixture.ts';
import { openTerminal } from './terminal.ts';

const PAIR = ['--from=en', '--to=fr'];
const PAGE = 4096;

async function consulting() {
  const terminal = openTerminal();
  const db = termBaseFile(families());
  const rows = Array.from({ length: 300 }, (_, n) => `sign ${n}\tsigne ${n}\n`).join('');
  const app = openApp({ home: terminal.home, termBase: db, background: false });
  for (const [name, text] of [
    ['mesh.tsv', `en\tfr\n${rows}`],
    ['bones.tsv', 'en\tfr\nscapula\tomoplate\n'],
  ])
    await app.call('addReference', { sources: [{ file: app.grant(terminal.file(name, text)).token }] });
  await app.close();
  const library = join(terminal.home, 'library');
  const file = readdirSync(library)
    .filter((name) => name.endsWith('.reference'))
    .map((name) => join(library, name))
    .find((path) => readFileSync(path).includes('signe 150'))!;
  const spoil = () => {
    const bytes = readFileSync(file);
    const start = Math.floor(bytes.indexOf('signe 150signe 150') / PAGE) * PAGE;
    writeFileSync(file, bytes.fill(7, start, start + PAGE));
  };
  const translate = async () => {
    const args = ['translate', 'liver cyst', 'scapula', '--json', ...PAIR, '--db', db];
    const { status, stdout, stderr } = await terminal.run(args);
    expect([status, stderr]).toEqual([0, expect.not.stringMatching(/backup/)]);
    return {
      stderr,
      lines: stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    };
  };
  return { terminal, db, library, file, spoil, translate };
}

type Consulting = Awaited<ReturnType<typeof consulting>>;

describe('a reference', () => {
  test.each<[string, (given: Consulting) => void]>([
    ['has a spoilt page', ({ spoil }) => spoil()],
    [
      'has other letters, which SQLite cannot notice',
      ({ file }) => writeFileSync(file, readFileSync(file, 'latin1').replaceAll('signe', 'singe'), 'latin1'),
    ],
    [
      'was spoilt before it had a checksum',
      ({ spoil, library }) => {
        spoil();
        rmSync(join(library, 'verified'), { recursive: true });
      },
    ],
    [
      'has decayed without a sign of it on the outside',
      ({ spoil, file }) => {
        const stateOf = () => `${statSync(file, { bigint: true }).mtimeNs}`;
        const [before, note] = [stateOf(), file.replace(/(\w+)\.reference$/, 'verified/$1')];
        spoil();
        writeFileSync(note, readFileSync(note, 'utf8').replace(before, stateOf()));
      },
    ],
  ])('that %s is named, worked without, and mended by adding it again', async (_, damage) => {
    const given = await consulting();
    const { terminal, db, translate } = given;
    damage(given);
    const { stderr, lines } = await translate();
    expect(stderr).toMatch(/The reference mesh is damaged.*Add its file again/);
    expect(lines.map(({ proposals }) => proposals[0].text)).toEqual(['kyste du foie', 'omoplate']);
    expect(lines[0].warnings).toEqual([expect.stringMatching(/mesh is damaged/)]);

    await terminal.json(['import', 'mesh.tsv', '--reference', '--db', db]);
    const [{ references }] = await terminal.json(['references', '--db', db]);
    expect(references).toMatchObject([{ id: 'mesh', missing: false, damaged: false }, { id: 'bones' }]);
  });

  test('that is missing is in the warnings of every JSON that has them', async () => {
    const { terminal, db, file, translate } = await consulting();
    expect((await translate()).lines[0]).not.toHaveProperty('warnings');
    rmSync(file);
    const text = terminal.file('text.txt', 'A liver cyst.');
    const pair = terminal.file('pair.tsv', 'en\tfr\nA liver cyst.\tUn kyste du foie.\n');
    for (const command of [
      ['translate', 'liver cyst'],
      ['scan', text],
      ['verify', pair],
    ]) {
      const { stdout, stderr } = await terminal.run([...command, '--json', ...PAIR, '--db', db]);
      expect(JSON.parse(stdout).warnings).toContainEqual(expect.stringMatching(/mesh is missing/));
      expect(stderr.match(/mesh is missing/g)).toHaveLength(1);
    }
  });
});

describe('translating goes on', () => {
  /** The system's folder for temporary files. */
  function useTemporary(folder: string) {
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, folder);
    onTestFinished(() => void vi.unstubAllEnvs());
    return folder;
  }

  test('where models cannot be written, with the same answers and nothing left behind', async () => {
    const { terminal, translate } = await consulting();
    const answers = ({ lines }: Awaited<ReturnType<typeof translate>>) => lines.map((line) => line.proposals);
    const usual = await translate();
    const [models, temporary] = [join(terminal.home, 'models'), useTemporary(scratchFolder())];
    for (const folder of readdirSync(models)) {
      rmSync(join(models, folder), { recursive: true });
      writeFileSync(join(models, folder), 'A file in the way.');
    }
    const hindered = await translate();
    expect(answers(hindered)).toEqual(answers(usual));
    expect(hindered.stderr.match(/cannot be kept in .*models.*learns again/g)).toHaveLength(1);
    expect(readdirSync(temporary)).toEqual([]);
  });

  test('where they can be written nowhere, by analogy and the references', async () => {
    const { terminal, translate } = await consulting();
    writeFileSync(join(terminal.home, 'models'), 'A file in the way.');
    useTemporary(terminal.file('no folder', ''));
    const { stderr, lines } = await translate();
    expect(lines.map(({ proposals }) => proposals[0].text)).toEqual(['kyste du foie', 'omoplate']);
    expect(stderr).toMatch(/cannot be kept.*fewer proposals/);
  });

  test('where there can be no profile, on the sample and on a read-only term base', async () => {
    const [terminal, db] = [openTerminal(), termBaseFile(families())];
    writeFileSync(terminal.home, 'A file in the way.');
    chmodSync(db, 0o444);
    const temporary = useTemporary(join(terminal.folder, 'temporary'));
    mkdirSync(temporary);
    const [sample] = await terminal.json(['translate', 'gastroplasty', ...PAIR]);
    const [own] = await terminal.json(['translate', 'liver cyst', ...PAIR, '--db', db]);
    expect([sample, own].map(({ proposals }) => proposals[0].text)).toEqual([
      'gastroplastie',
      'kyste du foie',
    ]);
    expect(readdirSync(temporary)).toEqual([]);
  });
});

test('the window is warned of a model that cannot be kept', async () => {
  const app = openApp({ termBase: termBaseFile(families()) });
  writeFileSync(join(app.home, 'models'), 'A file in the way.');
  const warned = new Promise((resolve) => app.on('warning', resolve));
  await app.call('prepareLookUp', EN_FR);
  expect(await warned).toEqual({ message: expect.stringMatching(/cannot be kept/) });
});
