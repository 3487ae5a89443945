import type { DuplicateKind } from '../../core/term-base.ts';
import { append } from '../../engine/text/tally.ts';
import type { TermIndex } from '../search/term-index.ts';

export interface Duplicates {
  shares: DuplicateKind;
  concepts: number[];
}

/** More than anyone compares at once. A larger group shows the rest once these are merged. */
const MAX_GROUP_SIZE = 50;

/** For each key that several concepts have, those concepts. */
function sharingAKey(index: TermIndex): number[][] {
  const { keys, concepts } = index;
  const slots = index.alphabetical();
  const groups: number[][] = [];
  for (let start = 0, end = 0; start < slots.length; start = end) {
    while (end < slots.length && keys[slots[end]] === keys[slots[start]]) end++;
    if (end - start < 2) continue;
    const group = new Set(slots.slice(start, end).map((slot) => concepts[slot]));
    if (group.size > 1) groups.push([...group].sort((a, b) => a - b));
  }
  return groups;
}

export function findDuplicates(source: TermIndex, target: TermIndex): Duplicates[] {
  const [bySource, byTarget] = [sharingAKey(source), sharingAKey(target)];
  const targetGroupsOf = new Map<number, number[]>();
  byTarget.forEach((group, place) => group.forEach((concept) => append(targetGroupsOf, concept, place)));
  const byPair = bySource.flatMap((group) => {
    const parts = new Map<number, number[]>();
    for (const concept of group)
      targetGroupsOf.get(concept)?.forEach((place) => append(parts, place, concept));
    return [...parts.values()].filter((part) => part.length > 1);
  });

  const found = new Map<string, Duplicates>();
  const kinds = [
    ['pair', byPair],
    ['source', bySource],
    ['target', byTarget],
  ] as const;
  for (const [shares, groups] of kinds) {
    for (const concepts of groups.map((group) => group.slice(0, MAX_GROUP_SIZE))) {
      if (!found.has(concepts.join())) found.set(concepts.join(), { shares, concepts });
    }
  }
  return [...found.values()];
}
