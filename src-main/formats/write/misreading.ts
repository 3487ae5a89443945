/** Plain text has nowhere to say that Termwright wrote it. This finds the tables whose headings must. */
import type { Entry } from '../../core/entry.ts';
import { JUDGED_ENTRIES, unlikeLanguages, unlikeTerms } from '../plausibility.ts';
import { isPlaceholder } from '../table/cell-marks.ts';
import type { Column } from '../table/columns.ts';
import { SURVEYED_ROWS } from '../table/sheet.ts';
import { surveyCells } from '../table/survey.ts';

/** Is shown every entry of an export, and tells whether an import would take its terms apart, or doubt them. */
export class Misreading {
  readonly #first: Entry[] = [];
  #placeholder = false;

  see(entry: Entry): void {
    if (this.#first.length < SURVEYED_ROWS) this.#first.push(entry);
    this.#placeholder ||= entry.terms.some(({ text }) => isPlaceholder(text, { others: [] }));
  }

  /** Takes the table's columns of terms: a language, and which of its synonyms. */
  threatens(places: readonly { language: string; synonym: number }[]): boolean {
    const judged = this.#first.slice(0, JUDGED_ENTRIES);
    if (this.#placeholder || unlikeTerms(judged).length + unlikeLanguages(judged).length > 0) return true;
    const columns = places.map(({ language }): Column => ({ role: 'term', name: language, language }));
    const rows = this.#first.map(({ terms }, index) => ({
      number: index + 2,
      cells: places.map(
        ({ language, synonym }) => terms.filter((term) => term.language === language).at(synonym)?.text ?? '',
      ),
    }));
    return surveyCells(columns, rows, { keepsTags: true }).warnings('', String, ['tags']).length > 0;
  }
}
