import type { Factorisation, Four } from '../../src-main/engine/proposal.ts';

export interface FactorRun {
  text: string;
  /** `same` is text that all four terms have, and so takes no part in the exchange. */
  kind: 'xy' | 'xz' | 'same';
  /** Whether the fourth term has this text too. */
  kept: boolean;
}

const WORDS = new Intl.Segmenter(undefined, { granularity: 'word' });

function wordsOf(text: string): string[] {
  return Array.from(WORDS.segment(text), ({ segment }) => segment);
}

/** The lengths of the whole words that two texts both start with and both end with. */
function sharedEnds(first: string, second: string): [head: number, tail: number] {
  const [a, b] = [wordsOf(first), wordsOf(second)];
  let head = 0;
  let tail = 0;
  while (a.length > 0 && a[0].toLowerCase() === b[0]?.toLowerCase() && a[0].length === b[0].length) {
    head += a[0].length;
    a.shift();
    b.shift();
  }
  while (a.length > 0 && a.at(-1) === b.at(-1)) {
    tail += a.pop()?.length ?? 0;
    b.pop();
  }
  return [head, tail];
}

/**
 * The four terms of an analogy as runs to draw. Words that all four share are left unmarked: in a long title
 * they are most of the text, and would hide the few words that change places.
 */
export function factorRuns({ pieces, shared }: Factorisation): Four<FactorRun[]> {
  const runs: Four<FactorRun[]> = [[], [], [], []];
  shared.forEach((kind, factor) => {
    const [head, tail] = sharedEnds(pieces[0][factor], pieces[3][factor]);
    const giver = kind === 'xy' ? 2 : 1;
    runs.forEach((ofTerm, term) => {
      const piece = pieces[term][factor];
      const middle = piece.slice(head, Math.max(head, piece.length - tail));
      // A marked space would look like part of the word beside it.
      const start = head + middle.length - middle.trimStart().length;
      const end = start + middle.trim().length;
      const cut: FactorRun[] = [
        { text: piece.slice(0, start), kind: 'same', kept: true },
        { text: piece.slice(start, end), kind, kept: term === giver || term === 3 },
        { text: piece.slice(end), kind: 'same', kept: true },
      ];
      ofTerm.push(...cut.filter((run) => run.text !== ''));
    });
  });
  return runs;
}
