import type { Direction } from '../../core/languages.ts';
import { oneFor } from '../../core/memoise.ts';
import type { DuplicateGroup } from '../../core/term-base.ts';
import { searchKey } from '../../engine/text/fold.ts';
import { append } from '../../engine/text/tally.ts';
import { caseTellsApart } from '../../engine/matching/spelling.ts';
import type { ReadHandle } from '../handle.ts';
import { currentRevision } from '../revisions.ts';
import { readTerms } from '../terms.ts';
import { spellingKeys } from './spelling-keys.ts';

export interface Duplicates extends Omit<DuplicateGroup, 'entries'> {
  concepts: number[];
}

/** More than anyone compares at once. A larger group shows the rest once these are merged. */
const MAX_GROUP_SIZE = 50;

type Term = { text: string; concept: number };

/** For each key that several concepts have, those concepts. Mg and MG have one key, and are two terms. */
function sharingAKey(terms: readonly Term[], keys: readonly string[]): number[][] {
  const byKey = new Map<string, Term[]>();
  terms.forEach((term, at) => append(byKey, keys[at], term));
  return [...byKey]
    .filter(([, alike]) => alike.length > 1)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, alike]) => {
      const groups: { text: string; concepts: Set<number> }[] = [];
      for (const { text, concept } of alike) {
        const group = groups.find(
          (other) => !caseTellsApart(text, other.text) && !caseTellsApart(other.text, text),
        );
        if (group) group.concepts.add(concept);
        else groups.push({ text, concepts: new Set([concept]) });
      }
      return groups.map(({ concepts }) => [...concepts].sort((a, b) => a - b));
    })
    .filter((group) => group.length > 1);
}

function groupsIn(db: ReadHandle, language: string): { same: number[][]; respelled: number[][] } {
  const terms = readTerms(db, language);
  const texts = terms.map(({ text }) => text);
  return {
    same: sharingAKey(terms, texts.map(searchKey)),
    respelled: sharingAKey(terms, spellingKeys(texts)),
  };
}

function inBoth(bySource: number[][], byTarget: number[][]): number[][] {
  const targetGroupsOf = new Map<number, number[]>();
  byTarget.forEach((group, place) => group.forEach((concept) => append(targetGroupsOf, concept, place)));
  return bySource.flatMap((group) => {
    const parts = new Map<number, number[]>();
    for (const concept of group)
      targetGroupsOf.get(concept)?.forEach((place) => append(parts, place, concept));
    return [...parts.values()].filter((part) => part.length > 1);
  });
}

function duplicatesIn(db: ReadHandle, { from, to }: Direction): Duplicates[] {
  const [source, target] = [groupsIn(db, from), groupsIn(db, to)];
  const kinds: [Omit<Duplicates, 'concepts'>, number[][]][] = [
    [{ shares: 'pair' }, inBoth(source.same, target.same)],
    [{ shares: 'pair', respelled: true }, inBoth(source.respelled, target.respelled)],
    [{ shares: 'source' }, source.same],
    [{ shares: 'source', respelled: true }, source.respelled],
    [{ shares: 'target' }, target.same],
    [{ shares: 'target', respelled: true }, target.respelled],
  ];
  const found = new Map<string, Duplicates>();
  for (const [kind, groups] of kinds) {
    for (const concepts of groups.map((group) => group.slice(0, MAX_GROUP_SIZE))) {
      if (!found.has(concepts.join())) found.set(concepts.join(), { ...kind, concepts });
    }
  }
  return [...found.values()];
}

const lastOf = oneFor((_: ReadHandle) => ({ question: '', groups: [] as Duplicates[] }));

/** The surest first. The last answer is kept, so that scrolling through it costs nothing. */
export function findDuplicates(db: ReadHandle, { from, to }: Direction): Duplicates[] {
  const [last, question] = [lastOf(db), `${currentRevision(db)} ${from} ${to}`];
  if (last.question !== question) Object.assign(last, { groups: duplicatesIn(db, { from, to }), question });
  return last.groups;
}
