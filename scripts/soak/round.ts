/** One round of the soak: start a process, kill it at a seeded moment, and check what it left. */
import { deepEqual, equal, fail, ok } from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { modelFile, readModel } from '../../src-main/features/training/model-cache.ts';
import { listBackups } from '../../src-main/termbase/backups.ts';
import { conceptsWithTerm } from '../../src-main/termbase/concepts/read.ts';
import { acceptPair } from '../../src-main/termbase/decisions/accept.ts';
import { rejectionsOf } from '../../src-main/termbase/decisions/reject.ts';
import type { ReadHandle } from '../../src-main/termbase/handle.ts';
import { recordChange } from '../../src-main/termbase/history/change.ts';
import { formatVersion, MIGRATIONS } from '../../src-main/termbase/migrations/index.ts';
import { openForReading, openForWriting } from '../../src-main/termbase/open.ts';
import { readSubjects } from '../../src-main/termbase/stats.ts';
import { Profile } from '../../src-main/threads/storage/profile.ts';
import { Session } from '../../src-main/threads/storage/session.ts';
import { filesHolding, holds } from './search-bytes.ts';
import {
  ACTIVITIES,
  type Activity,
  BASE_SIZE,
  DIRECTION,
  IMPORT_SIZE,
  OLD_IMPORT_SIZE,
  secret,
} from './work.ts';

/**
 * After its first step, a process lives for up to this many times as long as that step took. Kills then fall in
 * every phase of the next steps, on a slow machine as on a fast one.
 */
const LONGEST_LIFE = 2;

function prepare(path: string): void {
  const db = openForWriting(path, { create: true });
  recordChange(db, { kind: 'accept', label: 'Accept', who: 'soak' }, (change) => {
    for (let row = 0; row < BASE_SIZE; row++) {
      acceptPair(change, { ...DIRECTION, source: `base term ${row}`, target: `terme de base ${row}` });
    }
  });
  db.close();
}

async function acknowledgedBeforeKill(words: string[], life: number): Promise<string[]> {
  const victim = spawn(process.execPath, [join(import.meta.dirname, 'victim.ts'), ...words], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const lines: string[] = [];
  const steps: number[] = [];
  /** Where steps have pauses between them, the kill falls within one. */
  let paused: number | undefined;
  createInterface(victim.stdout).on('line', (line) => {
    if (line === 'pause') paused ??= performance.now();
    else if (line !== 'step') lines.push(line);
    else if (steps.push(performance.now()) === (paused && life > 1 ? 3 : 2)) {
      const wait = paused ? (life % 1) * (paused - steps[0]) : life * (steps[1] - steps[0]);
      setTimeout(() => victim.kill('SIGKILL'), wait);
    }
  });
  await once(victim, 'close');
  equal(victim.signalCode, 'SIGKILL', 'the process ended before it was killed');
  return lines;
}

function checkWhole(db: ReadHandle): void {
  const values = (sql: string): unknown[] => db.prepare(sql).pluck().all();
  deepEqual(values('PRAGMA integrity_check'), ['ok']);
  deepEqual(
    values('SELECT DISTINCT (SELECT count(*) FROM terms WHERE concept = concepts.id) FROM concepts'),
    [2],
  );
  deepEqual(values("SELECT count(*) FROM decisions WHERE source LIKE 'base term %'"), [BASE_SIZE]);
  deepEqual(
    values("SELECT concept FROM decisions WHERE decision = 'accepted' ORDER BY 1"),
    values('SELECT concept FROM terms WHERE accepted_at IS NOT NULL ORDER BY 1'),
    'half a decision',
  );
  for (const { concepts } of readSubjects(db)) equal(concepts, IMPORT_SIZE, 'half an import');
  for (const notes of values(
    'SELECT count(DISTINCT ifnull(note, 0)) FROM concepts WHERE subject IS NOT NULL GROUP BY subject',
  ))
    equal(notes, 1, 'half an edition');
  if (formatVersion(db) < 3) return;
  for (const rows of values(
    'SELECT (SELECT count(concept) FROM import_rows WHERE import = imports.id) FROM imports',
  ))
    ok(rows === IMPORT_SIZE || rows === OLD_IMPORT_SIZE, 'half the rows of an import');
}

function checkKept(session: Session, line: string): void {
  const { db } = session;
  const [what, count] = line.split(' ');
  const { from, to } = DIRECTION;
  const kept: Record<string, () => unknown> = {
    accepted: () => conceptsWithTerm(db, to, `décidé ${count}`).length === 1,
    rejected: () => rejectionsOf(db, from, to, `decided ${count}`).length === 1,
    imported: () => readSubjects(db).some(({ subject }) => subject === `import${count}`),
    updated: () =>
      db.prepare('SELECT 1 FROM concepts WHERE subject = ? AND note IS NOT NULL').get(`import${count}`),
    trained: () => readModel(modelFile(session.describe(), DIRECTION)),
    migrated: () => existsSync(join(dirname(db.name), `old-${count}.termbase`)),
  };
  ok(kept[what](), `lost: ${line}`);
}

/** What was erased must be gone as the kill left things. What was being erased is either still stored, or gone once the file has been opened. */
function checkErased(home: string, path: string, lines: readonly string[]): void {
  const counts = lines.flatMap((line) => /^erased (\d+)/.exec(line)?.[1] ?? []);
  for (const count of counts)
    for (const where of ['memory', 'entry', 'reference', 'job'] as const)
      deepEqual(filesHolding(home, secret(where, count)), [], 'not erased');
  const db = openForWriting(path);
  const isStored = db.prepare('SELECT 1 FROM segment').get() !== undefined;
  db.close();
  ok(isStored || !holds(readFileSync(path), secret('memory', counts.length)), 'half erased');
}

/** Throws where anything was lost or left half done. `finished` counts acknowledgements. */
export async function soakRound(
  seed: number,
  round: number,
): Promise<{ activity: Activity; finished: number }> {
  const activity = ACTIVITIES[round % ACTIVITIES.length];
  const share = createHash('sha256').update(`${seed} ${round}`).digest().readUInt32LE() / 2 ** 32;
  const home = mkdtempSync(join(tmpdir(), 'termwright-soak-'));
  const path = join(home, 'soak.termbase');
  prepare(path);
  const lines = await acknowledgedBeforeKill([activity, home, path], share * LONGEST_LIFE);

  if (activity === 'erasing') checkErased(home, path, lines);
  const profile = new Profile(home);
  const warn = (message: string): never => fail(message);
  for (const file of readdirSync(home)
    .filter((name) => name.endsWith('.termbase'))
    .map((name) => join(home, name))) {
    // The next start must get on from whatever was left, and must know the log for the file's own.
    const session = new Session(profile, file, { warn });
    checkWhole(session.db);
    equal(formatVersion(session.db), MIGRATIONS.length);
    if (file === path)
      for (const line of lines.filter((each) => !each.startsWith('erased'))) checkKept(session, line);
    session.close();
    const folder = profile.backupFolder(file);
    const backups = listBackups(folder);
    if (file !== path) {
      ok(statSync(file).size < 2 ** 20, 'not shrunk');
      ok(
        backups.some(({ reason }) => reason === 'migration'),
        'migrated without a backup',
      );
    }
    for (const { id } of backups) {
      const db = openForReading(join(folder, id));
      checkWhole(db);
      db.close();
    }
  }
  // After a failure the folder stays, to be looked into.
  rmSync(home, { recursive: true });
  return { activity, finished: lines.length };
}
