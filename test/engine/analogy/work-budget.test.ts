import { describe, expect, it } from 'vitest';
import { Analogist } from '../../../src-main/engine/analogy/analogist.ts';
import { Budget } from '../../../src-main/engine/analogy/budget.ts';

/** Above the sum of all budgets of one look-up with its explanations, and far below what these inputs could take. */
const MOST_STEPS = 12_000_000;

const range = (length: number) => Array.from({ length }, (_, at) => at);
const binary = (at: number, zero: string, one: string) =>
  [...at.toString(2)].map((bit) => (bit === '0' ? zero : one)).join('');

const CASES: [string, string[], string][] = [
  ['one letter repeated', range(500).map((at) => 'a'.repeat(at + 1)), 'a'.repeat(600)],
  ['one word repeated', range(200).map((at) => 'ab '.repeat(at + 1).trim()), 'ab '.repeat(201).trim()],
  [
    'near-identical entries',
    range(9000).map((at) => `disorder of type ${at + 1000} with complications`),
    'disorder of type 0999 with complications',
  ],
  ['emoji', range(4000).map((at) => binary(at + 1, '😀', '😁')), binary(5000, '😀', '😁')],
  [
    'combining marks',
    range(2000).map((at) => `q${binary(at + 1, '\u0301', '\u0308')}`),
    `q${binary(2500, '\u0301', '\u0308')}`,
  ],
];

function lookUp(forms: string[], term: string) {
  const analogist = new Analogist(forms.map((form, concept) => ({ source: form, target: form, concept })));
  const { spend } = Budget.prototype;
  let steps = 0;
  Budget.prototype.spend = function (this: Budget, count) {
    steps += count;
    return spend.call(this, count);
  };
  try {
    const candidates = analogist.candidates(term, { recursion: true, subTerms: true });
    const evidence = candidates.slice(0, 1).flatMap((first) => analogist.explain(first, term, first.text, 3));
    return { texts: candidates.map(({ text }) => text), evidence, steps };
  } finally {
    Budget.prototype.spend = spend;
  }
}

describe('pathological terms', () => {
  it.each(CASES)('%s: answered within the work budget, and the same each time', (_, forms, term) => {
    const answer = lookUp(forms, term);
    expect(answer.steps).toBeLessThan(MOST_STEPS);
    expect(answer.texts).toContain(term);
    expect(answer.evidence.length).toBeGreaterThan(0);
    expect(answer.texts.filter((text) => /\p{Cs}/u.test(text))).toEqual([]);
    expect(lookUp(forms, term)).toEqual(answer);
  });

  it('thousands of anagrams, which all share one hash, stay within the work budget', () => {
    const anagram = (at: number) => binary(at + 8192, 'ab ', 'ba ').trim();
    expect(lookUp(range(8000).map(anagram), anagram(8100)).steps).toBeLessThan(MOST_STEPS);
  });
});
