import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormIndex } from '../../../src-main/engine/analogy/form-index.ts';
import { search } from '../../../src-main/engine/analogy/search.ts';
import { allSolutions } from './brute-force.ts';

const symbol = fc.constantFrom('a', 'a', 'b', 'b', 'c', ' ', '😀', '😁');
const word = fc.array(symbol, { minLength: 1, maxLength: 4 }).map((symbols) => symbols.join(''));
/** Forms that take part in no analogy, but are enough to make the index bucket those before them. */
const PADDING = Array.from({ length: 40 }, (_, at) => String.fromCharCode(0x4e00 + at));

function indexOf(forms: readonly string[]) {
  const index = new FormIndex();
  for (const form of forms) index.add(form);
  return index;
}

const keyOf = (x: string, y: string, z: string) => JSON.stringify([x, ...[y, z].sort()]);
const sorted = (text: string) => [...text].sort().join('');

function bruteForce(forms: readonly string[], term: string) {
  const degrees = new Map<string, number>();
  const others = forms.filter((form) => form !== term);
  for (const x of others) {
    for (const y of others) {
      for (const z of others.filter(
        (form) => form >= y && form.length + y.length === x.length + term.length,
      )) {
        const degree = sorted(x + term) === sorted(y + z) ? allSolutions(x, y, z).get(term) : undefined;
        if (degree) degrees.set(keyOf(x, y, z), degree);
      }
    }
  }
  return degrees;
}

function found(index: FormIndex, term: string) {
  const { forms } = index;
  return search(index, term).triples.map(
    ({ x, y, z, degree }) => [keyOf(forms[x], forms[y], forms[z]), degree] as const,
  );
}

describe('the search', () => {
  it('finds every analogy up to degree 3 once, and nothing that is none, as forms come and go', async () => {
    let analogies = 0;
    const forms = fc.uniqueArray(word, { minLength: 20, maxLength: 36 });
    await fc.assert(
      fc.property(forms, word, fc.nat(36), fc.nat(3), (forms, term, bucketed, removed) => {
        const index = indexOf([...forms.slice(0, bucketed), ...PADDING]);
        index.substrings.refresh();
        for (const form of forms.slice(bucketed)) index.add(form);
        for (const form of forms.slice(0, removed)) index.remove(index.idOf(form));

        const expected = bruteForce(forms.slice(removed), term);
        const triples = found(index, term);
        expect(triples.map(([key]) => [key, expected.get(key)])).toEqual(triples);
        const low = (entries: Iterable<readonly [string, number]>) =>
          [...entries].filter(([, degree]) => degree <= 3).sort();
        expect(low(triples)).toEqual(low(expected));
        analogies += triples.length;
      }),
      { seed: 2009, numRuns: 400 },
    );
    expect(analogies).toBeGreaterThan(1000);
  });

  it('finds an analogy whose y shares neither end with the term', () => {
    expect(found(indexOf(['left knee pain', 'knee', 'left hip pain']), 'hip')).toEqual([
      [keyOf('left knee pain', 'knee', 'left hip pain'), 3],
    ]);
  });

  it('finds higher degrees by their words', () => {
    const [x, y, z] = ['acute ulcer of left foot', 'chronic ulcer of right foot', 'acute burn of left hand'];
    expect(found(indexOf([x, y, z, ...PADDING]), 'chronic burn of right hand')).toEqual([
      [keyOf(x, y, z), 4],
    ]);
  });
});
