/** Random entries, full of the characters that break formats. */
import * as fc from 'fast-check';
import type { Entry, EntryTerm } from '../../../src-main/core/entry.ts';
import { tidy } from '../../../src-main/engine/text/fold.ts';

const PIECES = [
  'rib',
  'côte',
  '肾',
  'كلية',
  '😀',
  ' ',
  ',',
  ';',
  '|',
  '"',
  "'",
  '=',
  '+',
  '-',
  '@',
  '#',
  '<b>',
  '&amp;',
  ']]>',
  '[x] ',
  '\\',
  '1',
  '_',
  '_x0041_',
  'tw1',
  '.',
  'Note: ',
  ':',
  'en',
];
const text = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 })
  .map((pieces) => tidy(pieces.join('')))
  .filter(Boolean);
const prose = fc.array(text, { minLength: 1, maxLength: 2 }).map((lines) => lines.join('\n'));
const name = fc.oneof(
  text,
  fc.constantFrom(
    'termType',
    'geographicalUsage',
    'customerSubset',
    'status',
    'French',
    'note',
    'origin',
    'id',
    'Source',
    'TID',
  ),
);
const fields = fc.uniqueArray(fc.record({ name, value: fc.oneof(prose, fc.constant('acronym')) }), {
  minLength: 1,
  maxLength: 2,
  selector: JSON.stringify,
});

const term: fc.Arbitrary<EntryTerm> = fc
  .record(
    {
      language: fc.constantFrom('en', 'fr-CA', 'zh-Hant', 'id', 'no', 'gsw'),
      text,
      status: fc.constantFrom('preferred', 'admitted', 'deprecated'),
      partOfSpeech: fc.constantFrom('noun', 'properNoun', 'noun phrase'),
      gender: fc.constantFrom('feminine', 'common'),
      context: prose,
      source: text,
      note: prose,
      fields,
      acceptance: fc.record({ by: text, at: fc.constant('2024-02-29T10:00:00.000Z'), evidence: text }),
    },
    { requiredKeys: ['language', 'text'] },
  )
  .map((made) => ({ ...made, origin: made.acceptance ? 'accepted' : 'imported' }));

const entry = fc
  .record(
    {
      externalId: text,
      subject: text,
      definition: prose,
      note: prose,
      fields,
      defined: prose,
      terms: fc.uniqueArray(term, { minLength: 1, maxLength: 4, selector: (made) => made.text }),
    },
    { requiredKeys: ['terms'] },
  )
  .map(({ defined, ...made }): Entry =>
    defined ? { ...made, definitions: { [made.terms[0].language]: defined } } : made,
  );

/** No two share an id or a term, which would make them one concept. */
export const entries = fc
  .uniqueArray(entry, { minLength: 1, maxLength: 5, selector: (made) => made.externalId ?? made })
  .map((made) =>
    made.map((each, index) => ({
      ...each,
      terms: each.terms.map((one) => ({ ...one, text: 'z'.repeat(index) + one.text })),
    })),
  );
