/**
 * Sentence alignment, after Gale and Church (1993) and Moore (2002): the likeliest run of beads by their lengths and
 * shared words, and again with the word pairs that the first run shows. A gap costs little once it has begun, so a
 * missing paragraph stays one gap.
 */
import type { AlignedRow } from '../../../core/memory.ts';
import { bandOf } from './band.ts';
import { type Both, type Clues, cluesOf, keyOf, learnPartners, wordsOf } from './clues.ts';
import { type Sentence, sentencesOf } from './sentences.ts';

interface Bead {
  /** Where it ends, and how many sentences it has. */
  end: Both<number>;
  size: Both<number>;
  score: number;
}

export interface AlignOptions {
  /** A folded word's translations, from the term base or a dictionary. */
  translationsOf?: (word: string) => string[];
  onShare?: (done: number) => void;
}

/** Each with the logarithm of how common it is. */
const SHAPES: [source: number, target: number, prior: number][] = [
  [1, 1, 0],
  [2, 1, -2.2],
  [1, 2, -2.2],
  [2, 2, -5],
  [3, 1, -4],
  [1, 3, -4],
  [4, 1, -6],
  [1, 4, -6],
];
/** For a sentence without a match. What is missing is mostly a whole paragraph, and seldom the halves of two. */
const GAP = { opens: -3.5, opensParagraph: -2.5, goesOn: -0.7, goesOnPastParagraph: -1.7 };
/** For a bead that opens a paragraph on both sides, on one only, and for each paragraph that ends inside it. */
const PARAGRAPH = { both: 1, one: -1, inside: -2 };
/** Of the logarithm of the ratio of two lengths: the variance for translations, by length, and for any two sentences. */
const VARIANCE = { least: 0.015, short: 3, any: 0.7 };
/** The clues of one sentence are not independent. */
const CLUE_WEIGHT = 0.5;
/** A bead with a lower score is shown as doubtful. So is one beside a gap, whose match may lie at the gap's other end. */
const SURE = 1.5;
const [MATCHED, SOURCE_GAP, TARGET_GAP] = [0, 1, 2];

type Scorer = (i: number, j: number, height: number, width: number) => number;

function scorerFor(sentences: Both<Sentence[]>, clues: Both<Clues>, ratio: number): Scorer {
  const [own, other] = sentences.map((all) => {
    const sums = [0];
    for (const { text } of all) sums.push(sums[sums.length - 1] + text.length);
    return sums;
  });
  const hasParagraphs = sentences.every((all) => all.filter((each) => each.opensParagraph).length > 1);
  /** Per side, number of sentences on the other and clue: the evidence where it is missing there, and where it is met. */
  const evidence = clues.map(({ kept, chance }) =>
    [0, 1, 2, 3, 4].map((count) =>
      Float32Array.from({ length: 2 * kept.length }, (_, at) => {
        const [p, q] = [kept[at >> 1], Math.min(0.9, count * chance[at >> 1])];
        return q >= p ? 0 : Math.log(at % 2 ? p / q : (1 - p) / (1 - q));
      }),
    ),
  );
  const byClues = (side: number, end: number, size: number, otherEnd: number, otherSize: number): number => {
    const [table, others] = [evidence[side][otherSize], clues[1 - side].held];
    let sum = 0;
    for (let at = end - size; at < end; at++) {
      for (const id of clues[side].held[at]) {
        let isMet = false;
        for (let place = otherEnd - otherSize; place < otherEnd && !isMet; place++)
          isMet = others[place].has(id);
        sum += table[2 * id + Number(isMet)];
      }
    }
    return sum;
  };
  const byParagraphs = (i: number, j: number, height: number, width: number): number => {
    const opening =
      Number(sentences[0][i - height].opensParagraph) + Number(sentences[1][j - width].opensParagraph);
    let sum = opening === 2 ? PARAGRAPH.both : opening * PARAGRAPH.one;
    for (let at = i - height + 1; at < i; at++) if (sentences[0][at].opensParagraph) sum += PARAGRAPH.inside;
    for (let at = j - width + 1; at < j; at++) if (sentences[1][at].opensParagraph) sum += PARAGRAPH.inside;
    return sum;
  };
  return (i, j, height, width) => {
    const [a, b] = [own[i] - own[i - height], (other[j] - other[j - width]) / ratio];
    const [square, variance] = [
      Math.log((a + 4) / (b + 4)) ** 2,
      VARIANCE.least + VARIANCE.short / (a + b + 4),
    ];
    if (square > 3 && a + b > 100) return -Infinity;
    // Student's t with four degrees of freedom, since a free translation is no rarity.
    const byLength =
      0.5 * Math.log(VARIANCE.any / variance) -
      2.5 * Math.log1p(square / variance / 4) +
      Math.min(1, square / VARIANCE.any / 2);
    const shared = byClues(0, i, height, j, width) + byClues(1, j, width, i, height);
    return byLength + CLUE_WEIGHT * shared + (hasParagraphs ? byParagraphs(i, j, height, width) : 0);
  };
}

/** Viterbi's algorithm over three states. Each cell keeps, per state, the shape and the state that led to it. */
function bestBeads(
  sentences: Both<Sentence[]>,
  band: readonly Both<number>[],
  scoreOf: Scorer,
  onShare: (done: number) => void,
): Bead[] {
  const gapAt = (side: number, end: number, goesOn: boolean): number => {
    if (sentences[side][end - 1]?.opensParagraph)
      return goesOn ? GAP.goesOnPastParagraph : GAP.opensParagraph;
    return goesOn ? GAP.goesOn : GAP.opens;
  };
  const scores: (Float64Array | undefined)[] = [];
  const steps: Uint8Array[] = [];
  const scoreAt = (i: number, j: number, state: number): number =>
    i < 0 || j < band[i][0] || j > band[i][1] ? -Infinity : scores[i]![3 * (j - band[i][0]) + state];
  band.forEach(([least, most], i) => {
    onShare(i / band.length);
    const row = (scores[i] = new Float64Array(3 * (most - least + 1)).fill(-Infinity));
    const step = (steps[i] = new Uint8Array(row.length));
    if (i === 0) row[MATCHED] = 0;
    for (let j = least, cell = 0; j <= most; j++, cell += 3) {
      const offer = (state: number, score: number, shape: number, from: number): void => {
        if (score > row[cell + state]) [row[cell + state], step[cell + state]] = [score, 3 * shape + from];
      };
      for (let from = 0; from < 3; from++) {
        offer(SOURCE_GAP, scoreAt(i - 1, j, from) + gapAt(0, i, from === SOURCE_GAP), 0, from);
        offer(TARGET_GAP, scoreAt(i, j - 1, from) + gapAt(1, j, from === TARGET_GAP), 0, from);
      }
      SHAPES.forEach(([height, width, prior], shape) => {
        if (height > i || width > j) return;
        const score = prior + scoreOf(i, j, height, width);
        for (let from = 0; from < 3; from++)
          offer(MATCHED, scoreAt(i - height, j - width, from) + score, shape, from);
      });
    }
    scores[i - 5] = undefined;
  });
  let [i, j] = [band.length - 1, band[band.length - 1][1]];
  let state = [0, 1, 2].reduce((best, each) => (scoreAt(i, j, each) > scoreAt(i, j, best) ? each : best));
  const beads: Bead[] = [];
  while (i > 0 || j > 0) {
    const step = steps[i][3 * (j - band[i][0]) + state];
    const [height, width] =
      state === MATCHED ? SHAPES[Math.floor(step / 3)] : state === SOURCE_GAP ? [1, 0] : [0, 1];
    beads.push({
      end: [i, j],
      size: [height, width],
      score: state === MATCHED ? scoreOf(i, j, height, width) : -Infinity,
    });
    [i, j, state] = [i - height, j - width, step % 3];
  }
  return beads.reverse();
}

/** Every sentence of both is in one row, in order. The texts are tidy, a paragraph to a line. */
export function alignDocuments(source: string, target: string, options: AlignOptions = {}): AlignedRow[] {
  const { translationsOf = () => [], onShare } = options;
  const sentences: Both<Sentence[]> = [sentencesOf(source), sentencesOf(target)];
  const words = sentences.map((all) => all.map(({ text }) => wordsOf(text)));
  const keys = words.map((all) => all.map((each) => new Set(each.map(keyOf)))) as Both<Set<string>[]>;
  const inTarget = new Set(keys[1].flatMap((each) => [...each]));
  const partners = new Map<string, string>();
  for (const word of new Set(words[0].flat())) {
    const listed = translationsOf(word)
      .map(keyOf)
      .find((key) => inTarget.has(key));
    if (listed && !inTarget.has(keyOf(word))) partners.set(keyOf(word), listed);
  }
  const textsOf = ({ end, size }: Bead, side: number): string[] =>
    sentences[side].slice(end[side] - size[side], end[side]).map(({ text }) => text);
  const lengthOf = (beads: readonly Bead[], side: number): number =>
    beads.reduce((sum, bead) => sum + textsOf(bead, side).join('').length, 1);
  const run = (ratio: number, round: number): Bead[] => {
    const clues = cluesOf(keys, partners);
    return bestBeads(sentences, bandOf(clues), scorerFor(sentences, clues, ratio), (done) =>
      onShare?.((round + done) / 2),
    );
  };

  // By the sentence, since either document may lack a part.
  const [own, other] = [source, target].map(
    ({ length }, side) => length / Math.max(1, sentences[side].length),
  );
  const rough = Math.min(sentences[0].length, sentences[1].length) < 20 ? 0.5 : 1;
  const guess = (other / own) ** rough * (target.length / source.length) ** (1 - rough);
  const sure = run(guess, 0).filter(({ score }) => score > 0);
  const single = sure.filter(({ size }) => size[0] === 1 && size[1] === 1);
  for (const [key, partner] of learnPartners(
    single.map(({ end: [i, j] }) => [keys[0][i - 1], keys[1][j - 1]]),
  ))
    partners.set(key, partner);
  const beads = run(sure.length > 0 ? lengthOf(sure, 1) / lengthOf(sure, 0) : guess, 1);
  const isGap = (bead?: Bead): boolean => bead?.size.includes(0) ?? false;
  return beads.map((bead, at) => ({
    source: textsOf(bead, 0),
    target: textsOf(bead, 1),
    doubtful: bead.score < SURE || isGap(beads[at - 1]) || isGap(beads[at + 1]),
  }));
}
