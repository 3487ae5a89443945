import type { Entry, EntryTerm } from '../../core/entry.ts';
import type { ImportReport, Skipped } from '../../core/exchange.ts';
import type { Conflict, EntryDifference } from '../../core/merging.ts';

/** More than anyone reads, and small enough to send when a million rows are skipped. */
const MOST_LISTED = 1000;

/** The report of an import while it is being made. */
export class Tally {
  readonly report: ImportReport;
  /** Put before each place, when there are several files. */
  prefix = '';
  /** Items of any kind that were taken in, new or not. */
  taken = 0;
  /** Whether an entry was added or altered. A file's record alone is nothing for the user to undo. */
  hasAltered = false;
  readonly #differences = { added: 0, changed: 0, withdrawn: 0 };

  constructor(dryRun: boolean) {
    const counts = {
      concepts: 0,
      terms: 0,
      languages: {},
      merged: 0,
      segments: 0,
      inflections: 0,
      skippedCount: 0,
    };
    this.report = { ...counts, skipped: [], merges: [], warnings: [], dryRun, change: null };
  }

  addTerms(terms: readonly Pick<EntryTerm, 'language'>[]): void {
    const { report } = this;
    report.terms += terms.length;
    for (const { language } of terms) report.languages[language] = (report.languages[language] ?? 0) + 1;
  }

  conflict(conflict: Conflict): void {
    const { report } = this;
    if ((report.conflictCount = (report.conflictCount ?? 0) + 1) <= MOST_LISTED)
      (report.conflicts ??= []).push(conflict);
  }

  differ(kind: EntryDifference['kind'], { terms }: Entry, details: () => string[]): void {
    const count = ++this.#differences[kind];
    if (kind !== 'added') this.report[kind] = count;
    if (count <= MOST_LISTED)
      this.report.differences?.push({ kind, term: terms[0].text, details: details() });
  }

  skip({ where, reason }: Skipped): void {
    if (++this.report.skippedCount <= MOST_LISTED)
      this.report.skipped.push({ where: this.prefix + where, reason });
  }

  merge({ where, reason }: Skipped): void {
    if (++this.report.merged <= MOST_LISTED) this.report.merges.push({ where: this.prefix + where, reason });
  }
}
