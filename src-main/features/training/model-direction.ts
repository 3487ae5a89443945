import { type Direction, languagesMatch } from '../../core/languages.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { storedLanguages } from '../../termbase/languages.ts';
import { readListed } from '../../termbase/library/list.ts';
import { listMemories } from '../../termbase/memory/memories.ts';

function bare(tag: string): string {
  return tag.split('-')[0];
}

/**
 * The direction whose model serves this one. A region or script is left out where it excludes no entry, memory or
 * reference, so that en-US→fr-FR and en→fr share a model, while pt-BR beside pt-PT keeps its own.
 */
export function modelDirection(db: ReadHandle, { from, to }: Direction): Direction {
  if (bare(from) === bare(to) || (from === bare(from) && to === bare(to))) return { from, to };
  const tags = [
    ...storedLanguages(db),
    ...listMemories(db).flatMap(({ languages }) => languages),
    ...readListed(db).flatMap(({ volumes }) => volumes.flatMap(({ languages }) => languages)),
  ];
  const widest = (tag: string): string =>
    tags.every((other) => bare(other) !== bare(tag) || languagesMatch(tag, other)) ? bare(tag) : tag;
  return { from: widest(from), to: widest(to) };
}
