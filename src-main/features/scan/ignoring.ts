/** Phrases that are no terms, in the storage thread. */
import type { Direction } from '../../core/languages.ts';
import { checkTerm } from '../../core/limits.ts';
import { keyOf } from '../../engine/matching/terms/passage.ts';
import { tidy } from '../../engine/text/fold.ts';
import { removeQueued } from '../../termbase/queue/decide.ts';
import * as ignored from '../../termbase/queue/ignored.ts';
import { readWaiting } from '../../termbase/queue/waiting.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { Undoable } from '../decisions/calls.ts';

type Phrases = Direction & { phrases: string[] };

function named(phrases: readonly string[]): string {
  return phrases.length === 1 ? `“${tidy(phrases[0])}”` : `${phrases.length} phrases`;
}

export function ignorePhrases(ctx: StorageContext, { phrases, ...direction }: Phrases): Undoable {
  for (const phrase of phrases) checkTerm(tidy(phrase));
  return ctx.change({ kind: 'queue', label: `Ignore ${named(phrases)}` }, (change) => {
    for (const phrase of phrases) ignored.ignore(change, direction.from, phrase);
    const keys = new Set(phrases.map(tidy).map(keyOf));
    for (const { id, term, concept } of readWaiting(change.db, direction))
      if (concept === 0 && keys.has(keyOf(term))) removeQueued(change, id);
    return { change: change.undoable };
  });
}

export function stopIgnoring(ctx: StorageContext, { phrases, from }: Phrases): Undoable {
  return ctx.change({ kind: 'queue', label: `Stop ignoring ${named(phrases)}` }, (change) => {
    for (const phrase of phrases) ignored.stopIgnoring(change, from, phrase);
    return { change: change.undoable };
  });
}

export function listIgnored({ db }: StorageContext, { from }: Direction): { phrases: string[] } {
  return { phrases: ignored.readIgnored(db, from) };
}
