/** Makes every released call and runs every released command once. `answers.json` has what the first release said. */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { z } from 'zod';
import type { createApp } from '../../../src-main/app/app.ts';
import type { CallName, InputOf, OutputOf } from '../../../src-main/features/index.ts';

const EN_FR = { from: 'en', to: 'fr' };
const ORGANS = { kidney: 'du rein', liver: 'du foie', lung: 'du poumon' };
const CONDITIONS = { cyst: 'kyste', graft: 'greffe', pain: 'douleur' };
const ROWS = Object.entries(ORGANS)
  .flatMap(([organ, organe]) =>
    Object.entries(CONDITIONS).map(([en, fr]) => `${organ} ${en}\t${fr} ${organe}\n`),
  )
  .filter((row) => !row.startsWith('liver cyst'));
const FILES = {
  'terms.tsv': `en\tfr\n${ROWS.join('')}`,
  'test.tsv': 'en\tfr\nliver cyst\tkyste du foie\n',
  'memory.tsv': 'en\tfr\nThe kidney is enlarged.\tLe rein est hypertrophié.\n',
  'report.txt': 'The kidney cyst was drained. The kidney cyst came back.',
};

/** These differ from run to run, or are the engine's to improve: only their type is pinned. */
const LOOSE =
  /^(at|ms|\w+Ms|\w+At|day|path|bytes|who|by|reviewer|host|confidence|ece|backup|termsToTry|globalShortcut|score|warnings)$/;

function pinned(value: unknown, key = ''): unknown {
  if (LOOSE.test(key) || (key === 'id' && typeof value === 'string' && !value.startsWith('hpo')))
    return typeof value;
  if (Array.isArray(value))
    return (key === 'proposals' ? value.slice(0, 1) : value).map((each) => pinned(each));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, pinned(part, name)]));
}

function writeFiles(folder: string) {
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
}

export async function tourCalls(create: typeof createApp, folder: string) {
  writeFiles(folder);
  const app = create({
    home: folder,
    termBase: join(folder, 'tour.termbase'),
    create: true,
    background: false,
  });
  const file = (name: string) => app.grant(join(folder, name)).token;
  const answers: [string, unknown][] = [];
  async function call<Name extends CallName>(name: Name, input: InputOf<Name>) {
    const answer = await app.call(name, input).catch(({ code }) => ({ problem: code }));
    answers.push([name, pinned(JSON.parse(JSON.stringify(answer)))]);
    return answer as OutputOf<Name>;
  }
  const pair = { ...EN_FR, source: 'liver cyst', target: 'kyste du foie' };
  try {
    await call('currentTermBase', {});
    await call('updateSettings', { theme: 'dark', languagePair: EN_FR });
    await call('getSettings', {});
    await call('previewImport', { source: { file: file('test.tsv') } });
    await call('importFiles', { sources: [{ file: file('terms.tsv') }] });
    await call('readTermList', { source: { text: 'one\ntwo' } });
    await call('publicTermBases', {});
    await call('importPublicTermBase', { id: 'none' });
    await call('stats', {});
    await call('prepareLookUp', EN_FR);
    await call('lookUp', { ...EN_FR, term: 'liver cyst', channel: 'box' });
    await call('train', EN_FR);
    await call('trainings', {});
    await call('cancelTraining', EN_FR);
    await call('translate', { ...EN_FR, terms: ['liver cyst', 'lung pain', ''], top: 1 });
    await call('solve', { x: 'reader', y: 'readable', z: 'doer', top: 1 });
    await call('suggestGrammar', { term: 'kyste', language: 'fr' });
    await call('evaluate', { ...EN_FR, test: file('test.tsv') });
    await call('quality', EN_FR);
    await call('checkConsistency', EN_FR);
    await call('scanText', { ...EN_FR, text: 'kidney cyst' });
    await call('scanFile', { ...EN_FR, file: file('test.tsv') });
    await call('queueTerms', {
      ...EN_FR,
      terms: ['liver cyst', 'other', 'another'].map((term) => ({ term })),
    });
    await call('queueGaps', EN_FR);
    await call('queueMined', EN_FR);
    await call('skipQueued', { id: 2 });
    await call('listQueue', { ...EN_FR, sort: 'added' });
    await call('queuedProposals', { id: 1 });
    await call('previewBulkAccept', { ...EN_FR, threshold: 0 });
    await call('rejectQueued', { id: 2, target: 'non' });
    await call('acceptQueued', { id: 2, target: 'autre' });
    await call('bulkAccept', { ...EN_FR, items: [{ id: 3, target: 'un autre' }] });
    await call('removeQueued', EN_FR);
    await call('reject', pair);
    await call('takeBackRejection', pair);
    await call('accept', { ...pair, gender: 'masculine' });
    await call('undo', {});
    await call('undoState', {});
    await call('redo', {});
    await call('recentChanges', { limit: 2 });
    const { entry, change } = await call('saveEntry', {
      entry: { terms: [{ language: 'en', text: 'lung pain' }] },
    });
    await call('setSubject', { selection: [entry.id], subject: 'Signs' });
    await call('setStatus', { selection: [entry.id], language: 'en', status: 'admitted' });
    await call('listSubjects', {});
    await call('listEntries', { ...EN_FR, query: 'lung pain' });
    await call('findDuplicates', EN_FR);
    await call('restoreEntry', { id: entry.id, change: change! });
    await call('mergeEntries', { ids: [8, entry.id] });
    await call('entryHistory', { id: 8 });
    await call('deleteEntries', { selection: [8] });
    await call('getEntry', { id: 1 });
    await call('exportFile', { file: file('out.tbx') });
    await app.call('importFiles', { sources: [{ file: file('memory.tsv') }], kind: 'memory' });
    await call('listMemories', {});
    await call('searchMemory', { ...EN_FR, query: 'kidney' });
    await call('removeMemory', { id: 1 });
    const backup = await call('backUp', {});
    await call('listBackups', {});
    await call('restoreBackup', { backup: backup.id });
    await call('createTermBase', { file: file('second.termbase') });
    await call('openTermBase', { file: file('tour.termbase') });
    const [, second] = await call('recentTermBases', {});
    await call('switchTermBase', { id: second.id });
    await call('openSample', {});
    await call('forgetTermBase', { id: second.id });
  } finally {
    await app.close();
  }
  return answers;
}

export function tourCommands(main: string, folder: string) {
  writeFiles(folder);
  const answers: [string, unknown][] = [];
  function run(line: string) {
    const words = line
      .replace('PAIR', '--from en --to fr')
      .split(' ')
      .map((word) => word.replaceAll('_', ' '));
    const { status, stdout } = spawnSync(
      process.execPath,
      [main, '--json', '--db', 'tour.termbase', ...words],
      {
        cwd: folder,
        encoding: 'utf8',
        env: { ...process.env, TERMWRIGHT_HOME: folder },
      },
    );
    const lines = stdout
      .split('\n')
      .filter(Boolean)
      .map((text) => JSON.parse(text));
    answers.push([words[0], { status, lines: pinned(lines) }]);
    return lines[0];
  }
  `import terms.tsv; download; stats; train PAIR; translate liver_cyst lung_pain PAIR --top 1; translate PAIR;
   solve reader readable doer --top 1; scan report.txt PAIR; evaluate PAIR --test test.tsv; check PAIR;
   reject liver_cyst kyste PAIR; reject liver_cyst kyste PAIR --take-back; accept liver_cyst kyste_du_foie PAIR;
   undo; redo; changes --top 1; export out.csv --accepted; import absent.tsv; import memory.tsv --memory --dry-run`
    .split(/;\s+/)
    .forEach(run);
  run('import memory.tsv --memory');
  // Its report is pinned by the dry run above, since it now names a change to undo.
  answers.pop();
  ['memories', 'concordance kidney PAIR', 'remove-memory 1'].forEach(run);
  run(`restore ${run('back-up').id}`);
  run('backups');
  return answers;
}

/** Each command with its flags, and each call with the fields of its input. */
export function surfaceOf(program: Command, calls: Record<string, { input: z.ZodType }>) {
  const flagsOf = (command: Command) =>
    command.options.map(({ long, required }) => `${command.name()} ${long}${required ? ' VALUE' : ''}`);
  const fieldsOf = (path: string, schema: unknown): string[] => {
    const {
      properties = {},
      items,
      anyOf = [],
      enum: values = [],
    } = schema as z.core.JSONSchema.ObjectSchema;
    return [
      ...Object.entries(properties).flatMap(([name, part]) => [
        `${path}.${name}`,
        ...fieldsOf(`${path}.${name}`, part),
      ]),
      ...[...anyOf, ...(items ? [items] : [])].flatMap((part) => fieldsOf(path, part)),
      ...values.map((value) => `${path}=${value}`),
    ];
  };
  const inputs = Object.entries(calls).flatMap(([name, { input }]) => [
    name,
    ...fieldsOf(name, z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' })),
  ]);
  return [
    ...new Set([
      ...flagsOf(program),
      ...program.commands.flatMap((command) => [command.name(), ...flagsOf(command)]),
      ...inputs,
    ]),
  ];
}
