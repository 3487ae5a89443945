/** The references of a direction as the engine takes them, and what has been learned from them. */
import { createHash } from 'node:crypto';
import type { Direction } from '../../core/languages.ts';
import type { OnProgress } from '../../core/progress.ts';
import type { OpenTermBase } from '../../core/term-base.ts';
import type { Library } from '../../engine/answer/library.ts';
import { trainLibrary } from '../../engine/learning/references.ts';
import { ReferenceIndex } from '../../engine/matching/reference-index.ts';
import { readDescribedPairs, readDictionaryPairs } from '../../termbase/pairs.ts';
import type { OpenReference } from '../library/consulted.ts';
import { libraryModelFile, readLibraryModel, writeLibraryModel } from './model-cache.ts';

/** The same for the same references in the same order, and empty for none. */
export function markOf(references: readonly OpenReference[]): string {
  if (references.length === 0) return '';
  const versions = references.map(({ kind, version }) => `${kind} ${version}`);
  return createHash('sha256').update(versions.join('\n')).digest('hex').slice(0, 16);
}

export function indexReferences(
  references: readonly OpenReference[],
  { from, to }: Direction,
): ReferenceIndex | undefined {
  if (references.length === 0) return undefined;
  return new ReferenceIndex(
    references.map(({ name, kind, credit, db }) => ({
      name,
      kind: kind === 'dictionary' ? kind : 'terminology',
      credit,
      pairs: (kind === 'dictionary' ? readDictionaryPairs : readDescribedPairs)(db, from, to),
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
  const referenceIndex = indexReferences(references, direction);
  if (!referenceIndex) return undefined;
  const mark = markOf(references);
  let libraryModel = readLibraryModel(libraryModelFile(termBase, direction, mark));
  if (!libraryModel)
    writeLibraryModel(
      termBase,
      direction,
      mark,
      (libraryModel = trainLibrary(referenceIndex, direction, onProgress)),
    );
  return { ...libraryModel, referenceIndex };
}
