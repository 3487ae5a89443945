import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Entry, Field, TermStatus } from '../../../src-main/core/entry.ts';
import type { ExportFormat } from '../../../src-main/core/exchange.ts';
import { insertEntry } from '../../../src-main/termbase/concepts/write.ts';
import { inChange } from '../../termbase/fixture.ts';
import { desk } from './desk.ts';
import { entries } from './entries.ts';

const statuses: TermStatus[] = ['preferred', 'admitted', 'deprecated'];
const RUNS = { seed: 20240229, numRuns: Number(process.env.TERMWRIGHT_TEST_RUNS ?? 60), endOnFailure: true };

function refill({ db }: ReturnType<typeof desk>, made: Entry[] = []) {
  db.exec('DELETE FROM terms; DELETE FROM concepts');
  inChange(db, (change) => made.forEach((entry) => insertEntry(change, entry)));
}

/** No format keeps the order of fields or of languages, and TBX version 2 keeps the day of a decision only. */
function held(stored: Entry[], format: ExportFormat) {
  const sorted = <Item extends Field | { text: string }>(items?: Item[]) =>
    items?.toSorted((a, b) =>
      JSON.stringify('text' in a ? a.text : a).localeCompare(JSON.stringify('text' in b ? b.text : b)),
    );
  return stored.map(({ externalId, subject, definition, definitions, note, fields, terms }) => ({
    ...{ externalId, subject, definition, definitions, note, fields: sorted(fields) },
    terms: sorted(terms)?.map(({ acceptance, ...term }) => ({
      ...term,
      fields: sorted(term.fields),
      acceptance: acceptance && {
        ...acceptance,
        at: format === 'tbx' ? acceptance.at.slice(0, 10) : acceptance.at,
      },
    })),
  }));
}

test.each(['tbx', 'tbx3', 'xlsx', 'csv', 'tsv'] as const)(
  'export then import loses nothing in %s',
  async (format) => {
    const [first, second] = [desk(), desk()];
    const property = fc.property(entries, (made) => {
      refill(first, made);
      refill(second);
      const { bytes } = first.export('file', { format, statuses });
      expect(second.import(bytes).skipped).toEqual([]);
      expect(held(second.entries(), format)).toEqual(held(first.entries(), format));
      expect(first.import(bytes)).toMatchObject({ concepts: 0, terms: 0, change: null });
    });
    await fc.assert(property, RUNS);
  },
);

test('export then import keeps every pair in an OmegaT glossary', async () => {
  const [first, second] = [desk(), desk()];
  const property = fc.property(entries, (made) => {
    const pairs = made.flatMap(({ terms }) => terms.map(({ text }) => [text, `${text}${text}`]));
    refill(
      first,
      pairs.map(([fr, ja]) => ({
        terms: [
          { language: 'fr', text: fr },
          { language: 'ja', text: ja },
        ],
      })),
    );
    refill(second);
    expect(second.import(first.export('glossary.txt').bytes).languages).toEqual({
      fr: pairs.length,
      ja: pairs.length,
    });
    expect(second.terms()).toEqual(pairs);
  });
  await fc.assert(property, RUNS);
});
