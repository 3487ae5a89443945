import type { ImportReport, Skipped } from '../../core/exchange.ts';

/** More than anyone reads, and small enough to send when a million rows are skipped. */
const MOST_LISTED = 1000;

/** The report of an import while it is being made. */
export class Tally {
  readonly report: ImportReport;
  /** Put before each place, when there are several files. */
  prefix = '';
  /** Items of any kind that were taken in, new or not. */
  taken = 0;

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

  skip({ where, reason }: Skipped): void {
    if (++this.report.skippedCount <= MOST_LISTED)
      this.report.skipped.push({ where: this.prefix + where, reason });
  }

  merge({ where, reason }: Skipped): void {
    if (++this.report.merged <= MOST_LISTED) this.report.merges.push({ where: this.prefix + where, reason });
  }
}
