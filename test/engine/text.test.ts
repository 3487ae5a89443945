import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkerFor } from '../../src-main/engine/answer/explain/warnings.ts';
import { learnMorphs } from '../../src-main/engine/statistical/segmenting/morphs.ts';
import { joinPieces, piecesOf, wordsOf } from '../../src-main/engine/statistical/segmenting/pieces.ts';
import { codesOf } from '../../src-main/engine/text/codes.ts';
import { fold, searchKey, tidy } from '../../src-main/engine/text/fold.ts';
import { caseRestorer, learnCasing } from '../../src-main/engine/text/letter-case.ts';
import { buildNgrams, END } from '../../src-main/engine/text/ngrams.ts';
import { PairIndex } from '../../src-main/engine/text/pair-index.ts';
import { highest } from '../../src-main/engine/text/tally.ts';
import { tokenise, tokeniseByPattern } from '../../src-main/engine/text/tokens.ts';
import { PAIRS } from './clinic.ts';

const SEED = { seed: 2009 };
const mixed = fc
  .array(fc.constantFrom(..."aAbéÉßİΣ1 -(),'’肾あ😀́ก\u00a0"), { maxLength: 16 })
  .map((letters) => letters.join(''));

describe('folding', () => {
  it('ignores case, spaces and kinds of hyphen and apostrophe; search ignores accents too', () => {
    expect(fold(' Maladie\u00a0 d’Addison–BIERMER ')).toBe("maladie d'addison-biermer");
    expect(searchKey('Œdème')).toBe('oedeme');
  });

  it('gives each Latin and Cyrillic letter the same keys by the short way as by the long', () => {
    for (let unit = 0x21; unit < 0x530; unit++) {
      const text = `A${String.fromCharCode(unit)}é я`;
      // The padding is tidied away, and only the long way does that.
      expect([fold(text), searchKey(text)]).toEqual([fold(` ${text}`), searchKey(` ${text}`)]);
    }
  });

  it('finds the tokens that the pattern defines', async () => {
    const any = fc.oneof(mixed, fc.string({ unit: 'binary', maxLength: 12 }));
    await fc.assert(
      fc.property(any, (text) => void expect(tokenise(text)).toEqual(tokeniseByPattern(text))),
      { ...SEED, numRuns: 2000 },
    );
  });

  it('keeps the length of the tidy text', async () => {
    await fc.assert(
      fc.property(
        fc.oneof(mixed, fc.string({ unit: 'grapheme' })),
        (text) => fold(text).length === tidy(text).length,
      ),
      SEED,
    );
  });

  it('is undone by case restoration, and nothing else is changed', async () => {
    const casing = learnCasing(PAIRS);
    await fc.assert(
      fc.property(
        mixed,
        mixed,
        (term, text) => fold(caseRestorer(casing, tidy(term))(fold(text), [])) === fold(text).normalize(),
      ),
      SEED,
    );
  });
});

describe('pieces', () => {
  it('join back to the text that they were cut from', async () => {
    const words = ['aab', 'baa', 'aabbaa', 'baaaab'];
    const morphs = learnMorphs(words, [1, 1, 1, 1]);
    expect(piecesOf(wordsOf('aabbaa'), morphs).map(({ text }) => text)).toEqual(['aab', 'baa']);
    const texts = fc.tuple(mixed, fc.constantFrom(...words), mixed).map((parts) => fold(parts.join('')));
    await fc.assert(
      fc.property(texts, (text) => joinPieces(piecesOf(wordsOf(text), morphs)) === text),
      { ...SEED, numRuns: 1000 },
    );
  });
});

describe('the pair index', () => {
  it('numbers pairs as a map would', async () => {
    const small = fc.integer({ min: -3, max: 20 });
    await fc.assert(
      fc.property(fc.array(fc.tuple(small, small), { maxLength: 400, size: 'max' }), (pairs) => {
        const [index, ids] = [new PairIndex(), new Map<string, number>()];
        for (const pair of pairs) {
          expect(index.find(...pair)).toBe(ids.get(pair.join()) ?? -1);
          ids.set(pair.join(), ids.get(pair.join()) ?? ids.size);
          expect(index.add(...pair)).toBe(ids.get(pair.join()));
        }
      }),
      { ...SEED, numRuns: 30 },
    );
  });
});

describe('n-grams', () => {
  it('share all of the probability among the symbols, the end and the unknown, in every state', async () => {
    const sequence = fc.array(fc.nat(4), { maxLength: 8 });
    await fc.assert(
      fc.property(
        fc.array(sequence, { minLength: 1 }),
        sequence,
        fc.integer({ min: 2, max: 5 }),
        (corpus, history, order) => {
          const model = buildNgrams(corpus, order);
          model.extend(model.start, history);
          const { state } = model;
          // The start symbol has a share too, as one more unknown.
          const total = [...new Set(corpus.flat()), END, 98, 99].reduce(
            (sum, symbol) => sum + Math.exp(model.step(state, symbol)),
            0,
          );
          expect(total).toBeCloseTo(1, 4);
        },
      ),
      SEED,
    );
  });

  it('prefer the order that they saw', () => {
    const model = buildNgrams(
      [
        [1, 2, 3],
        [1, 2, 4],
      ],
      3,
    );
    expect(model.score([1, 2, 3])).toBeGreaterThan(model.score([2, 1, 3]) + 2);
  });
});

describe('numbers and codes', () => {
  it.each([
    ['Vitamin B12 deficiency', ['B', '12']],
    ['Type II IgG', ['II', 'IgG']],
    ["A case of L'hermitte sign", []],
    ['CHRONIC HEPATITIS 2', ['2']],
  ])('are found in %s', (text, codes) => {
    expect(codesOf(text).map((code) => code.text)).toEqual(codes);
  });

  it.each([
    ['Diabetes type 2', 'Diabète de type 1', ['2']],
    ['Hepatitis B', 'Hépatite C', ['B']],
    ['CD4 count', 'Numération des CD8', ['CD4']],
    ['Factor VIII', 'Facteur VII', ['VIII']],
    ['Trisomy 21', 'Trisomie', ['21']],
    ['Interleukin-12', 'Interleukine 12', []],
  ])('are checked from %s to %s', (term, proposal, named) => {
    expect(checkerFor(term, {})(proposal).map(({ text }) => text)).toEqual(named);
  });
});

it('picks the highest items as a stable sort would', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5)), fc.integer({ min: 1, max: 12 }), (worths, most) => {
      const places = [...worths.keys()];
      expect(highest(places, (at) => worths[at], most)).toEqual(
        places.toSorted((a, b) => worths[b] - worths[a]).slice(0, most),
      );
    }),
    SEED,
  );
});
