/** Accepts many proposals with nobody to ask where each belongs. No term gets a second entry for its spelling. */
import { type Direction, languagesMatch } from '../../core/languages.ts';
import type { OnProgress } from '../../core/progress.ts';
import { append } from '../../engine/text/tally.ts';
import { caseTellsApart } from '../../engine/matching/spelling.ts';
import { conceptsWithTerm, readEntry, requireEntry } from '../concepts/read.ts';
import { spellingKeys } from '../editor/spelling-keys.ts';
import type { ReadHandle } from '../handle.ts';
import type { Change } from '../history/change.ts';
import { acceptQueued, proposalFor } from './decide.ts';
import { type QueuedTerm, readWaiting, requireQueued } from './waiting.ts';

function spellAlike(a: string, b: string): boolean {
  const [first, second] = spellingKeys([a, b]);
  return first === second && !caseTellsApart(a, b) && !caseTellsApart(b, a);
}

function hasSpelling(db: ReadHandle, concept: number, language: string, text: string): boolean {
  return requireEntry(db, concept).terms.some(
    (term) =>
      languagesMatch(term.language, language) && term.status !== 'deprecated' && spellAlike(term.text, text),
  );
}

/** The user's entry that the proposal was taken from. */
function citedEntry(db: ReadHandle, queued: QueuedTerm, target: string): number | undefined {
  const variant = proposalFor(queued, target)?.evidence.find((evidence) => evidence.kind === 'variant');
  return variant && !variant.reference ? readEntry(db, variant.concept)?.id : undefined;
}

/**
 * Returns how many were accepted; terms that no longer wait are passed over. The proposals were all worked out
 * beforehand, so none knows of the others. Of two spellings with different translations the second stays in the queue:
 * only the user can say whether they are one term.
 */
export function acceptInBulk(
  change: Change,
  { from, to, items }: Direction & { items: readonly { id: number; target: string }[] },
  progress: OnProgress,
): number {
  const { db } = change;
  const waiting = new Map(readWaiting(db, { from, to }).map(({ id, concept }) => [id, concept]));
  const isGap = ({ id }: { id: number }): number => Number(waiting.get(id) !== 0);
  // A gap can only go into its own entry, so it goes first, and the other spellings follow it there.
  const chosen = items.toSorted((a, b) => isGap(b) - isGap(a)).filter(({ id }) => waiting.delete(id));
  const bySpelling = new Map<string, number[]>();
  let accepted = 0;
  chosen.forEach(({ id, target }, done) => {
    progress({ stage: 'Accepting proposals', fraction: done / chosen.length });
    const queued = requireQueued(db, id);
    const { term } = queued;
    const [key] = spellingKeys([term]);
    let synonymOf: number | undefined;
    if (queued.concept === 0) {
      const namesakes = [...(bySpelling.get(key) ?? []), ...conceptsWithTerm(db, to, target)].filter(
        (concept) => hasSpelling(db, concept, from, term),
      );
      synonymOf =
        citedEntry(db, queued, target) ?? namesakes.find((concept) => hasSpelling(db, concept, to, target));
      if (synonymOf === undefined && namesakes.length > 0) return;
    }
    append(bySpelling, key, acceptQueued(change, queued, { target, synonymOf }));
    accepted++;
  });
  return accepted;
}
