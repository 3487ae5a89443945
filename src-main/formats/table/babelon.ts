/** Reads babelon tables, in which the Human Phenotype Ontology publishes its translations. */
import type { Entry } from '../../core/entry.ts';
import { cleanTerm } from '../details.ts';
import type { Found } from '../glossary.ts';
import { declaredLanguage } from '../declared-language.ts';
import { nameKey } from '../vocabulary.ts';
import { placeOf, type Row, type Sheet } from './sheet.ts';

const REQUIRED = ['subject_id', 'predicate_id', 'source_value', 'translation_language', 'translation_value'];

function namesOf(headings: readonly string[]): string[] {
  return headings.map((heading) => heading.trim().toLowerCase().replaceAll(' ', '_'));
}

export function isBabelon(headings: readonly string[]): boolean {
  const names = namesOf(headings);
  return REQUIRED.every((name) => names.includes(name));
}

/** The order of the columns differs from one language's table to the next. */
export function* readBabelon(
  sheet: Sheet,
  rows: Iterable<Row>,
  headings: readonly string[],
): Generator<Found> {
  const names = namesOf(headings);
  for (const { number, cells } of rows) {
    const cell = (name: string, absent = ''): string =>
      cleanTerm(names.includes(name) ? (cells[names.indexOf(name)] ?? '') : absent);
    const where = placeOf(sheet, number);
    const [source, target] = [cell('source_value'), cell('translation_value')];
    const [from, to] = [
      declaredLanguage(cell('source_language', 'en')),
      declaredLanguage(cell('translation_language')),
    ];
    if (cell('predicate_id') !== 'rdfs:label')
      yield { where, reason: `it translates ${cell('predicate_id')}, not a name` };
    else if (nameKey(cell('translation_status', 'official')) !== 'official')
      yield { where, reason: 'the translation is not official' };
    else if (!source || !target || target === 'NA') yield { where, reason: 'it has no translation' };
    else if (!from || !to) yield { where, reason: 'it does not name its languages' };
    else {
      const entry: Entry = {
        externalId: cell('subject_id') || undefined,
        terms: [
          { language: from, text: source },
          { language: to, text: target },
        ],
      };
      yield { where, entry };
    }
  }
}
