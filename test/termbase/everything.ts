import { readEntries } from '../../src-main/termbase/concepts/read.ts';
import { rejectionsOf } from '../../src-main/termbase/decisions/reject.ts';
import type { WriteHandle } from '../../src-main/termbase/handle.ts';
import { recentChanges, redo, undo } from '../../src-main/termbase/history/undo.ts';
import { entryHistory } from '../../src-main/termbase/history/versions.ts';
import { readImports } from '../../src-main/termbase/imports/imports.ts';
import { storedRows } from '../../src-main/termbase/imports/rows.ts';
import { readJobs, readPart } from '../../src-main/termbase/jobs.ts';
import { readAncestries } from '../../src-main/termbase/merging/ancestry.ts';
import { readInflections } from '../../src-main/termbase/inflections.ts';
import { readListed } from '../../src-main/termbase/library/list.ts';
import { readSegments } from '../../src-main/termbase/memory/segments.ts';
import { readIgnored } from '../../src-main/termbase/queue/ignored.ts';

/** All that a format's fixture holds, its history included, which this undoes and redoes. */
export function everythingIn(db: WriteHandle) {
  const held = {
    entries: [...readEntries(db)],
    decisions: db.prepare('SELECT decision, source, target, proposal, who, at FROM decisions').all(),
    rejections: rejectionsOf(db, 'en', 'fr', 'hepatitis'),
    inflections: readInflections(db, 'en'),
    segments: readSegments([{ db }], { from: 'en', to: 'fr' }),
    queue: db.prepare('SELECT term, context FROM queue').all(),
    references: readListed(db),
    ignored: readIgnored(db, 'en'),
    imports: readImports(db).map(({ id, name }) => ({ name, rows: storedRows(db, id) })),
    ancestries: [...readAncestries(db).values()],
    jobs: readJobs(db).map((job) => ({ ...job, text: readPart(db, job.id, 'text') })),
    changes: recentChanges(db, 0, 100),
    historyOfDeleted: entryHistory(db, 2),
  };
  const steps = [];
  for (const step of [undo, redo]) {
    for (let change = step(db); change; change = step(db)) {
      steps.push(
        [
          change.label,
          ...[...readEntries(db)].map(({ terms, subject }) => `${terms[0].text} ${subject ?? ''}`),
        ].join('; '),
      );
    }
  }
  return { ...held, steps };
}
