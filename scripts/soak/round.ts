/** One round of the soak: start a process, kill it at a seeded moment, and check what it left. */
import { deepEqual, equal, ok } from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { decodeModel } from '../../src-main/engine/model.ts';
import { listBackups } from '../../src-main/termbase/backups.ts';
import { conceptsWithTerm } from '../../src-main/termbase/concepts/read.ts';
import { acceptPair } from '../../src-main/termbase/decisions/accept.ts';
import { rejectionsOf } from '../../src-main/termbase/decisions/reject.ts';
import type { ReadHandle } from '../../src-main/termbase/handle.ts';
import { recordChange } from '../../src-main/termbase/history/change.ts';
import { formatVersion, MIGRATIONS } from '../../src-main/termbase/migrations/index.ts';
import { readModel } from '../../src-main/termbase/models.ts';
import { openForReading, openForWriting } from '../../src-main/termbase/open.ts';
import { readSubjects } from '../../src-main/termbase/stats.ts';
import { Profile } from '../../src-main/workers/storage/profile.ts';
import { ACTIVITIES, type Activity, BASE_SIZE, DIRECTION, IMPORT_SIZE, TRIAL_MIGRATIONS } from './work.ts';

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
  createInterface(victim.stdout).on('line', (line) => {
    if (line !== 'step') lines.push(line);
    else if (steps.push(performance.now()) === 2)
      setTimeout(() => victim.kill('SIGKILL'), life * (steps[1] - steps[0]));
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
  const step = formatVersion(db) - MIGRATIONS.length;
  const notes = values('SELECT note FROM concepts UNION SELECT note FROM terms');
  deepEqual(notes, [step === 0 ? null : String(step)], 'half a migration');
}

function checkKept(db: ReadHandle, line: string): void {
  const [what, count] = line.split(' ');
  const { from, to } = DIRECTION;
  const kept: Record<string, () => unknown> = {
    accepted: () => conceptsWithTerm(db, to, `décidé ${count}`).length === 1,
    rejected: () => rejectionsOf(db, from, to, `decided ${count}`).length === 1,
    imported: () => readSubjects(db).some(({ subject }) => subject === `import${count}`),
    trained: () => decodeModel(readModel(db, from, to)?.bytes ?? new Uint8Array()),
  };
  ok(kept[what](), `lost: ${line}`);
}

/** Throws where anything was lost or left half done. `finished` counts acknowledgements and migrations. */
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

  const backups = new Profile(home).backupFolder(path);
  let migrated = 0;
  for (const file of [path, ...listBackups(backups).map(({ id }) => join(backups, id))]) {
    const db = openForReading(file);
    checkWhole(db);
    if (file === path) {
      migrated = formatVersion(db) - MIGRATIONS.length;
      for (const line of lines) checkKept(db, line);
    }
    db.close();
  }
  // The next start must get on from there, with one more migration where one was under way.
  const next = MIGRATIONS.length + (activity === 'migrating' ? migrated + 1 : 0);
  const db = openForWriting(path, { migrations: TRIAL_MIGRATIONS.slice(0, next) });
  checkWhole(db);
  db.close();
  // After a failure the folder stays, to be looked into.
  rmSync(home, { recursive: true });
  return { activity, finished: lines.length + migrated };
}
