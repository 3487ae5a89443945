/** Splits a term base into terms to test and pairs to learn from, so that no test term is its own evidence. */
import type { Pair, Segment } from '../proposal.ts';
import { hashText } from '../text/hash.ts';
import { fold } from '../text/fold.ts';

/** A source term with every translation that counts as right. */
export interface TestTerm {
  term: string;
  references: string[];
}

export interface Split {
  tests: TestTerm[];
  pairs: Pair[];
  segments: Segment[];
}

/** A tenth leaves the rest nearly as good as the whole; 1,000 terms bring the sampling error down to 3 points. */
const SHARE = 0.1;
const MOST_TERMS = 1000;

/** Rows that share a source term make one test, in which any of their translations is right. */
export function testTermsOf(rows: readonly Segment[]): TestTerm[] {
  const tests = new Map<string, TestTerm>();
  for (const { source, target } of rows) {
    const test = tests.get(fold(source));
    if (test) test.references.push(target);
    else tests.set(fold(source), { term: source, references: [target] });
  }
  return [...tests.values()];
}

/**
 * The choice follows a hash of the text, so it is the same on every run. Along with a test term go its concept,
 * and every other concept or segment that has the term or one of its translations.
 */
export function holdOut(pairs: readonly Pair[], segments: readonly Segment[]): Split {
  const all = testTermsOf(pairs);
  const tests = all
    .map((test) => ({ test, order: hashText(fold(test.term)) }))
    .sort((a, b) => a.order - b.order)
    .slice(0, Math.min(MOST_TERMS, Math.ceil(all.length * SHARE)))
    .map(({ test }) => test);
  const sources = new Set(tests.map(({ term }) => fold(term)));
  const targets = new Set(tests.flatMap(({ references }) => references.map(fold)));
  const leaks = ({ source, target }: Segment): boolean =>
    sources.has(fold(source)) || targets.has(fold(target));
  const concepts = new Set(pairs.filter(leaks).map((pair) => pair.concept));
  return {
    tests,
    pairs: pairs.filter((pair) => !concepts.has(pair.concept)),
    segments: segments.filter((segment) => !leaks(segment)),
  };
}
