/** Merges a colleague's copy of the term base: each entry against the last state that the two copies shared. */
import type { Entry } from '../../core/entry.ts';
import type { Choices } from '../../core/merging.ts';
import { Problem } from '../../core/problem.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { readEntry, requireEntry } from '../../termbase/concepts/read.ts';
import { readRows } from '../../termbase/concepts/table.ts';
import { type Extent, readExtents } from '../../termbase/exchange/copy-for-sending.ts';
import { ConceptFinder } from '../../termbase/exchange/same-concept.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import type { Change } from '../../termbase/history/change.ts';
import {
  addAncestor,
  addIds,
  type Ancestry,
  lastShared,
  presentOf,
  readAncestries,
  stateAt,
} from '../../termbase/merging/ancestry.ts';
import { differencesBetween } from '../../termbase/merging/aspects.ts';
import { readProperty } from '../../termbase/properties.ts';
import { keepFields } from './fields.ts';
import { Merger } from './merger.ts';
import type { Tally } from './tally.ts';

export interface Copy extends Choices {
  db: ReadHandle;
  name: string;
  onProgress: (fraction: number) => void;
}

/** What a copy for sending never had was not removed by its recipient. */
function within(extents: readonly Extent[], entry: Entry): Entry {
  for (const { languages, statuses, fields } of extents) {
    entry.terms = entry.terms.filter(
      ({ language, status = 'admitted' }) =>
        (languages?.includes(language) ?? true) && statuses.includes(status),
    );
    if (languages && entry.definitions)
      entry.definitions = Object.fromEntries(
        Object.entries(entry.definitions).filter(([tag]) => languages.includes(tag)),
      );
    if (fields)
      keepFields(
        entry,
        (kind) => fields.includes(kind),
        () => !fields.includes('sentences'),
      );
  }
  return entry;
}

export function takeCopy(change: Change, copy: Copy, tally: Tally): void {
  const { db } = change;
  if (readProperty(copy.db, 'sample'))
    throw new Problem(
      'bad-input',
      `${copy.name} is the model-written sample, which is never mixed with your terms. Choose another file.`,
    );
  const merger = new Merger(change, tally, copy);
  const [ours, theirs, extents] = [
    readAncestries(db),
    [...readAncestries(copy.db).values()],
    readExtents(copy.db),
  ];
  const byId = new Map<string, Ancestry>();
  // Where a deleted concept and a present one have the same id, the present one counts.
  for (const own of ours.values())
    for (const id of own.ids) if (own.current ?? !byId.has(id)) byId.set(id, own);
  const counterpartOf = ({ ids }: Ancestry): Ancestry | undefined => {
    const found = ids.flatMap((id) => byId.get(id) ?? []);
    return found.find(({ current }) => current) ?? found.at(0);
  };
  /** Our concepts that are present in their copy too. */
  const taken = new Set(theirs.flatMap((other) => (other.current && counterpartOf(other)?.concept) || []));
  if (ours.size > 0 && !theirs.some(counterpartOf))
    tally.report.warnings.push(
      `${copy.name} is no copy of this term base, so its entries were matched by their terms.`,
    );
  const finder = new ConceptFinder(db);

  /** An entry that both sides have added, each for itself. */
  const twinOf = (entry: Entry): StoredEntry | undefined => {
    const same = finder.find(entry);
    return same && ours.has(same.id) && !taken.has(same.id)
      ? same
      : finder.namesakesOf(entry).find(({ id }) => !taken.has(id));
  };

  const settle = (own: Ancestry, other: Ancestry): boolean => {
    const time = lastShared(own, other);
    const shared =
      time === undefined
        ? undefined
        : (stateAt(copy.db, other.concept, time) ?? stateAt(db, own.concept, time));
    const [mine, entry] = [readEntry(db, own.concept), readEntry(copy.db, other.concept)];
    if (!entry) {
      // Another entry of theirs has taken its place.
      if (!mine || taken.has(own.concept)) return true;
      const old = time === undefined ? undefined : (stateAt(db, own.concept, time) ?? shared);
      const isWorkedOn = time !== mine.changedAt && (!old || differencesBetween(old, mine).length > 0);
      const hasUnseen = within(extents, structuredClone(mine)).terms.length < mine.terms.length;
      return merger.withdraw(mine, isWorkedOn || hasUnseen);
    }
    const base = shared && within(extents, shared);
    if (mine) return merger.merge(mine, base, entry);
    return (base && differencesBetween(base, entry).length === 0) || merger.bringBack(own.concept, entry);
  };

  theirs.forEach((other, done) => {
    copy.onProgress(done / theirs.length);
    let own = counterpartOf(other);
    const present = presentOf(other);
    if (own ? own.states.includes(present) : !other.current) return;
    let isSettled = true;
    if (own) isSettled = settle(own, other);
    else {
      const entry = requireEntry(copy.db, other.concept);
      const twin = twinOf(entry);
      own = twin ? ours.get(twin.id)! : { concept: merger.add(entry), ids: [], states: [] };
      taken.add(own.concept);
      if (twin) {
        tally.report.merged++;
        isSettled = merger.merge(twin, undefined, entry);
      }
    }
    const { concept, ids, states } = own;
    addIds(
      db,
      concept,
      other.ids.filter((id) => !ids.includes(id)),
    );
    // Until then the conflict is found again, against the same shared state.
    if (!isSettled) return;
    for (const time of new Set([...other.states, present]))
      if (!states.includes(time))
        addAncestor(db, concept, time, time === other.current ? readRows(copy.db, other.concept) : undefined);
  });
}
