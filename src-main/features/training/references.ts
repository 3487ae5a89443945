/** The references of a direction as the engine takes them, and what has been learned from them. */
import { createHash } from 'node:crypto';
import type { Direction } from '../../core/languages.ts';
import type { OnProgress } from '../../core/progress.ts';
import type { OpenTermBase } from '../../core/term-base.ts';
import type { Library } from '../../engine/library/library.ts';
import { Shelf } from '../../engine/library/shelf.ts';
import { study } from '../../engine/library/study.ts';
import { readDescribedPairs } from '../../termbase/pairs.ts';
import type { OpenReference } from '../library/consulted.ts';
import { lessonsFile, readLessons, writeLessons } from './model-cache.ts';

/** The same for the same references in the same order, and empty for none. */
export function markOf(references: readonly OpenReference[]): string {
  if (references.length === 0) return '';
  const versions = references.map(({ kind, version }) => `${kind} ${version}`);
  return createHash('sha256').update(versions.join('\n')).digest('hex').slice(0, 16);
}

export function shelfOf(references: readonly OpenReference[], { from, to }: Direction): Shelf | undefined {
  if (references.length === 0) return undefined;
  return new Shelf(
    references.map(({ name, kind, credit, db }) => ({
      name,
      kind,
      credit,
      pairs: readDescribedPairs(db, from, to),
    })),
  );
}

/** Learns from the references unless that has been done, for any term base. */
export function libraryOf(
  termBase: OpenTermBase,
  references: readonly OpenReference[],
  direction: Direction,
  onProgress: OnProgress,
): Library | undefined {
  const shelf = shelfOf(references, direction);
  if (!shelf) return undefined;
  const file = lessonsFile(termBase, direction, markOf(references));
  let lessons = readLessons(file);
  if (!lessons) writeLessons(file, (lessons = study(shelf, onProgress)));
  return { ...lessons, shelf };
}
