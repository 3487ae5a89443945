/** Stores the entries of one file as concepts. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import { isTooLong, MAX_TERM_LENGTH } from '../../core/limits.ts';
import type { FoundEntry } from '../../formats/glossary.ts';
import { MAX_TERMS_IN_ENTRY } from '../../formats/limits.ts';
import { insertEntry, replaceEntry } from '../../termbase/concepts/write.ts';
import { absorb } from '../../termbase/exchange/absorb.ts';
import { ConceptFinder, disputedLanguage } from '../../termbase/exchange/same-concept.ts';
import type { Change } from '../../termbase/history/change.ts';
import type { Recorder } from '../../termbase/imports/recorder.ts';
import { inBrief, nameOfLanguage } from '../../termbase/merging/aspects.ts';
import type { Tally } from './tally.ts';

const BANS_NAMED = 20;

/** Without the terms that are too long. The rows of the other entries are kept as they stand. */
export function* storable(
  entries: Iterable<FoundEntry>,
  recorder: Recorder,
  tally: Tally,
): Generator<FoundEntry> {
  for (const found of entries) {
    const { where, entry } = found;
    if (entry.terms.length === 0 || entry.terms.length > MAX_TERMS_IN_ENTRY) {
      tally.skip({
        where,
        reason: `it has ${entry.terms.length === 0 ? 'no' : `more than ${MAX_TERMS_IN_ENTRY}`} terms`,
      });
      entry.terms = [];
    }
    for (const { text } of entry.terms.filter((term) => isTooLong(term.text))) {
      const cause = `"${text.slice(0, 40)}…" is longer than the ${MAX_TERM_LENGTH} characters that a term may have`;
      tally.skip({ where, reason: `${cause}; sentences belong in a translation memory (--memory)` });
    }
    entry.terms = entry.terms.filter(({ text }) => !isTooLong(text));
    if (entry.terms.length === 0) recorder.addLoose(found.cells);
    else {
      tally.taken++;
      for (const { language } of entry.terms) tally.report.languages[language] ??= 0;
      yield found;
    }
  }
}

function noteConflict(tally: Tally, where: string, entry: Entry, stored: Entry | undefined): void {
  const language = stored && disputedLanguage(entry, stored);
  if (!language) return;
  const wording = ({ terms }: Entry): string =>
    inBrief({ terms: terms.filter((term) => languagesMatch(term.language, language)) });
  tally.conflict({
    id: tally.prefix + where,
    term: entry.terms[0].text,
    what: `${nameOfLanguage(language)} wording`,
    mine: wording(stored),
    theirs: wording(entry),
    sides: ['both'],
    choice: 'both',
  });
}

export function takeTerms(
  change: Change,
  entries: Iterable<FoundEntry>,
  recorder: Recorder,
  tally: Tally,
): void {
  const finder = new ConceptFinder(change.db);
  const unbanned = new Set<string>();
  for (const { where, entry, joined = [], cells } of entries) {
    const [stored, given] = [finder.find(entry), JSON.stringify(entry)];
    noteConflict(
      tally,
      where,
      entry,
      stored ?? finder.namesakesOf(entry).find((other) => disputedLanguage(entry, other)),
    );
    let added: EntryTerm[] = entry.terms;
    if (stored) {
      const before = JSON.stringify(stored);
      const absorbed = absorb(stored, entry);
      added = absorbed.added;
      for (const text of absorbed.unbanned) unbanned.add(text);
      const changed = JSON.stringify(stored) !== before && replaceEntry(change, stored.id, stored);
      tally.hasAltered ||= changed;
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
    } else tally.report.concepts++;
    tally.hasAltered ||= !stored;
    recorder.add({ concept: stored?.id ?? insertEntry(change, entry), entry: given, retired: null }, cells);
    for (const row of joined) tally.merge({ where: row, reason: 'it has the same id as the row above' });
    tally.addTerms(added);
  }
  if (unbanned.size > 0) tally.report.warnings.push(tally.prefix + unbannedWarning([...unbanned]));
}

function unbannedWarning(texts: readonly string[]): string {
  const named = texts.slice(0, BANS_NAMED).map((text) => `"${text}"`);
  const more = texts.length > BANS_NAMED ? ` and ${texts.length - BANS_NAMED} more` : '';
  const count = texts.length === 1 ? '1 ban was' : `${texts.length} bans were`;
  return `${count} not applied: the file forbids ${named.join(', ')}${more}, which the term base allows, and the term base's own status stands. If the file is right, mark each as deprecated in its entry.`;
}
