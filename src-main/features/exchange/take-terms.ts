/** Stores the entries of one file as concepts. */
import type { EntryTerm } from '../../core/entry.ts';
import { isTooLong, MAX_TERM_LENGTH } from '../../core/limits.ts';
import type { FoundEntry } from '../../formats/glossary.ts';
import { MAX_TERMS_IN_ENTRY } from '../../formats/limits.ts';
import { insertEntry, replaceEntry } from '../../termbase/concepts/write.ts';
import { absorb } from '../../termbase/exchange/absorb.ts';
import { extendRuns, type Run } from '../../termbase/exchange/imports.ts';
import { ConceptFinder } from '../../termbase/exchange/same-concept.ts';
import type { Change } from '../../termbase/history/change.ts';
import type { Tally } from './tally.ts';

const BANS_NAMED = 20;

/** Returns the concepts that now hold them, new or not. */
export function takeTerms(change: Change, entries: Iterable<FoundEntry>, tally: Tally): Run[] {
  const concepts: Run[] = [];
  const finder = new ConceptFinder(change.db);
  const { report } = tally;
  const unbanned = new Set<string>();
  for (const { where, entry, joined = [] } of entries) {
    if (entry.terms.length === 0 || entry.terms.length > MAX_TERMS_IN_ENTRY) {
      tally.skip({
        where,
        reason: `it has ${entry.terms.length === 0 ? 'no' : `more than ${MAX_TERMS_IN_ENTRY}`} terms`,
      });
      continue;
    }
    for (const { text } of entry.terms.filter((term) => isTooLong(term.text))) {
      const cause = `"${text.slice(0, 40)}…" is longer than the ${MAX_TERM_LENGTH} characters that a term may have`;
      tally.skip({ where, reason: `${cause}; sentences belong in a translation memory (--memory)` });
    }
    entry.terms = entry.terms.filter(({ text }) => !isTooLong(text));
    if (entry.terms.length === 0) continue;

    const stored = finder.find(entry);
    let added: EntryTerm[] = entry.terms;
    if (stored) {
      extendRuns(concepts, stored.id);
      const before = JSON.stringify(stored);
      const absorbed = absorb(stored, entry);
      added = absorbed.added;
      for (const text of absorbed.unbanned) unbanned.add(text);
      const changed = JSON.stringify(stored) !== before && replaceEntry(change, stored.id, stored);
      if (!changed) change.reliesOn('concepts', stored.id);
      const gain =
        added.length > 0
          ? `added ${added.map(({ text }) => `"${text}"`).join(', ')}`
          : changed
            ? 'added details'
            : 'nothing new';
      const dispute =
        absorbed.disputed.length > 0 ? `; the term base's own ${absorbed.disputed.join(', ')} stands` : '';
      tally.merge({ where, reason: `the same concept as "${stored.terms[0].text}": ${gain}${dispute}` });
    } else {
      extendRuns(concepts, insertEntry(change, entry));
      report.concepts++;
    }
    for (const row of joined) tally.merge({ where: row, reason: 'it has the same id as the row above' });
    tally.taken++;
    report.terms += added.length;
    for (const { language } of entry.terms) report.languages[language] ??= 0;
    for (const { language } of added) report.languages[language]++;
  }
  if (unbanned.size > 0) report.warnings.push(tally.prefix + unbannedWarning([...unbanned]));
  return concepts;
}

function unbannedWarning(texts: readonly string[]): string {
  const named = texts.slice(0, BANS_NAMED).map((text) => `"${text}"`);
  const more = texts.length > BANS_NAMED ? ` and ${texts.length - BANS_NAMED} more` : '';
  const count = texts.length === 1 ? '1 ban was' : `${texts.length} bans were`;
  return `${count} not applied: the file forbids ${named.join(', ')}${more}, which the term base allows, and the term base's own status stands. If the file is right, mark each as deprecated in its entry.`;
}
