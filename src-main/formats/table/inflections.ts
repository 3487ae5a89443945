/** Reads inflection tables: lemma, form and features, as UniMorph publishes them. */
import { cleanTerm } from '../details.ts';
import type { Found } from '../glossary.ts';
import { placeOf, type Row, type Sheet } from './sheet.ts';

const FEATURES = /^[A-Z][A-Z\d.+/]*(?:;[A-Z\d][A-Za-z\d.+/(),]*)+$/;
const INFLECTION_HEADINGS = /^lemma\tform\t(?:features|tags)$/i;

export function hasInflectionHeadings({ cells }: Row): boolean {
  return INFLECTION_HEADINGS.test(cells.map((cell) => cell.trim()).join('\t'));
}

export function looksInflected(sample: readonly Row[]): boolean {
  const rows = sample.filter(({ cells }) => cells.length >= 3 && FEATURES.test(cells[2].trim()));
  return rows.length > 0.8 * sample.length;
}

export function* readInflections(sheet: Sheet, rows: Iterable<Row>): Generator<Found> {
  for (const { number, cells } of rows) {
    const where = placeOf(sheet, number);
    const [lemma, form, ...tags] = cells.map(cleanTerm);
    // In a file delimited by semicolons, the features fall apart into cells of their own.
    const features = (sheet.delimiter === ';' ? tags.filter(Boolean).join(';') : (tags[0] ?? '')).replace(
      / ?; ?/g,
      ';',
    );
    if (lemma && form && features) yield { where, inflection: { lemma, form, features } };
    else yield { where, reason: 'it lacks a lemma, a form or features' };
  }
}
