import type { Entry } from '../../core/entry.ts';
import { Problem } from '../../core/problem.ts';
import { requireEntry } from '../concepts/read.ts';
import { deleteEntry, replaceEntry } from '../concepts/write.ts';
import { absorb } from '../exchange/absorb.ts';
import { sameTermTest } from '../exchange/same-concept.ts';
import type { Change } from '../history/change.ts';
import { noteMerged } from '../imports/rows.ts';

function mergeInto(kept: Entry, other: Entry): void {
  const isSameTerm = sameTermTest(kept, other);
  // Either entry may forbid a term. What the other said of it is kept as a field.
  for (const term of other.terms.filter(({ status }) => status === 'deprecated')) {
    const twins = kept.terms.filter((own) => isSameTerm(own, term));
    const own =
      twins.find(({ text, language }) => text === term.text && language === term.language) ?? twins.at(0);
    if (own?.status) [own.status, term.status] = [term.status, own.status];
  }
  // The entry that is kept decides which term is preferred.
  for (const term of other.terms.filter(({ status }) => status === 'preferred')) {
    const rivals = kept.terms.filter(
      ({ language, status }) => language === term.language && status === 'preferred',
    );
    if (rivals.length > 0 && !rivals.some((rival) => isSameTerm(rival, term))) term.status = 'admitted';
  }
  absorb(kept, other, 'other');
  if (other.externalId && other.externalId !== kept.externalId) {
    (kept.fields ??= []).push({ name: 'other id', value: other.externalId });
  }
  for (const term of kept.terms) {
    term.acceptance ??= other.terms.find((twin) => isSameTerm(twin, term))?.acceptance;
  }
}

/** Into the first. Nothing that any of them says is lost. */
export function mergeEntries(change: Change, ids: readonly number[]): void {
  const [kept, ...others] = [...new Set(ids)].map((id) => requireEntry(change.db, id));
  if (others.length === 0) throw new Problem('bad-input', 'Choose at least two different entries to merge.');
  for (const other of others) {
    mergeInto(kept, other);
    deleteEntry(change, other.id);
    noteMerged(change.db, other.id, kept.id);
  }
  replaceEntry(change, kept.id, kept);
}
