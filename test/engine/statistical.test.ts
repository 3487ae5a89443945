import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assessorsFor } from '../../src-main/engine/answer/describe/features.ts';
import { checkerFor } from '../../src-main/engine/answer/explain/warnings.ts';
import { effortFor } from '../../src-main/engine/answer/gather/effort.ts';
import { decodeAll } from '../../src-main/engine/answer/gather/pool.ts';
import { foldPair } from '../../src-main/engine/answer/knowledge.ts';
import { ALONE } from '../../src-main/engine/answer/weights/start.ts';
import { SHIPPED } from '../../src-main/engine/components.ts';
import { learnKnowledge } from '../../src-main/engine/learning/knowledge.ts';
import { linkOf, sourceOfLink, targetOfLink } from '../../src-main/engine/statistical/aligning/alignment.ts';
import { corpusOf } from '../../src-main/engine/statistical/aligning/corpus.ts';
import { dot } from '../../src-main/engine/statistical/decoding/features.ts';
import { learnGenerator, linksOf } from '../../src-main/engine/statistical/generator.ts';
import { Query } from '../../src-main/engine/statistical/query.ts';
import { wordsOf } from '../../src-main/engine/statistical/segmenting/pieces.ts';
import { splitWord } from '../../src-main/engine/statistical/segmenting/segmentation.ts';
import { learnSpeller, spell } from '../../src-main/engine/statistical/spelling/speller.ts';
import {
  COLUMN,
  extractPhrases,
  placeOf,
} from '../../src-main/engine/statistical/tables/phrase-extraction.ts';
import { fold } from '../../src-main/engine/text/fold.ts';
import { mix } from '../../src-main/engine/text/hash.ts';
import { fitSoftmax, rowsOf } from '../../src-main/engine/text/softmax.ts';
import { correctionOf, fitForest } from '../../src-main/engine/text/trees.ts';
import { PAIRS, pairsOf, UNSEEN } from './clinic.ts';

const idle = () => undefined;
const corpusFrom = (rows: string[][]) =>
  corpusOf(
    rows.map(([source, target]) => ({ source: wordsOf(source), target: wordsOf(target), concept: 0 })),
  );
const crossed = (a: string[][], b: string[][], join: (x: string[], y: string[]) => string[]) =>
  a.flatMap((x) => b.map((y) => join(x, y)));
const knowledge = learnKnowledge(PAIRS.map(foldPair), undefined, SHIPPED, idle);

describe('alignment', () => {
  const organs = [
    ['lung', '肺'],
    ['heart', '心脏'],
    ['skin', '皮肤'],
    ['liver', '肝'],
    ['bladder', '膀胱'],
  ];
  const findings = [
    ['cyst', '囊肿'],
    ['pain', '痛'],
    ['ulcer', '溃疡'],
    ['cancer', '癌'],
  ];
  const rows = crossed(organs, findings, (organ, finding) => [
    `${finding[0]} ${organ[0]}`,
    organ[1] + finding[1],
  ]);

  it('links a word with all of its characters, across a change of order', () => {
    const links = linksOf(corpusFrom(rows), true, idle)[
      rows.findIndex(([source]) => source === 'ulcer skin')
    ];
    expect(links.map((link) => [sourceOfLink(link), targetOfLink(link)]).sort()).toEqual([
      [0, 2],
      [0, 3],
      [1, 0],
      [1, 1],
    ]);
  });
});

describe('phrase extraction', () => {
  it('finds exactly the boxes that no link leaves', async () => {
    const corpus = corpusFrom([['a b c d', 'w x y z']]);
    const place = fc.nat(3);
    await fc.assert(
      fc.property(
        fc.uniqueArray(fc.tuple(place, place), { minLength: 1, maxLength: 5, selector: String }),
        (links) => {
          const spans = [0, 1, 2, 3].flatMap((from) =>
            [0, 1, 2, 3].filter((to) => to >= from).map((to) => [from, to]),
          );
          const expected = spans.flatMap(([start, end]) =>
            spans.flatMap(([first, last]) => {
              const inside = links.filter(([i]) => i >= start && i <= end).map(([, j]) => j);
              const closed = links.every(([i, j]) => (i >= start && i <= end) === (j >= first && j <= last));
              return closed &&
                inside.length > 0 &&
                Math.min(...inside) - first <= 2 &&
                last - Math.max(...inside) <= 2
                ? [[start, end, first, last].join()]
                : [];
            }),
          );
          const { pairs, rows } = extractPhrases(corpus, [links.map(([i, j]) => linkOf(i, j))], 4);
          const found = Array.from({ length: pairs.size }, (_, pair) =>
            Object.values(placeOf(rows[pair * COLUMN.width + COLUMN.place])).join(),
          );
          expect(found.sort()).toEqual(expected.sort());
        },
      ),
      { seed: 2003 },
    );
  });
});

describe('compound splitting', () => {
  it('cuts where the other language has two words, also in a compound that was never seen', () => {
    const organs = [
      ['njur', 'kidney'],
      ['lever', 'liver'],
      ['hjärn', 'brain'],
      ['muskel', 'muscle'],
      ['mjält', 'spleen'],
    ];
    const findings = [
      ['skada', 'injury'],
      ['blödning', 'bleeding'],
      ['svullnad', 'swelling'],
      ['smärta', 'pain'],
    ];
    const rows = crossed(organs, findings, (organ, finding) => [
      organ[0] + finding[0],
      `${organ[1]} ${finding[1]}`,
    ]);
    const { source, target } = learnGenerator(pairsOf(rows.slice(1)), SHIPPED, idle).words.cutting;
    expect(splitWord(source, 'hjärnblödning')).toEqual(['hjärn', 'blödning']);
    expect(splitWord(source, 'njurskada')).toEqual(['njur', 'skada']);
    expect(splitWord(target, 'bleeding')).toEqual(['bleeding']);
  });
});

describe('spelling', () => {
  it('carries a word into another script, unmoved by pairs that are no respellings', () => {
    const syllables = [
      ['ka', 'ка'],
      ['lo', 'ло'],
      ['mi', 'ми'],
      ['pho', 'фо'],
      ['xe', 'ксе'],
      ['ru', 'ру'],
      ['the', 'те'],
      ['na', 'на'],
    ];
    const words = crossed(syllables, syllables, (x, y) => [`${x[0]}${y[0]}sis`, `${x[1]}${y[1]}з`]);
    const speller = learnSpeller(
      [...words, ['kidney', 'почка'], ['heart', 'сердце']] as [string, string][],
      idle,
    );
    expect(speller && spell(speller, 'phoxethekasis')[0].text).toBe('фоксетеказ');
  });
});

describe('the decoder', () => {
  it('lists different translations, best first, each scored by its own features and made of its steps', () => {
    const weights = ALONE.decoders;
    for (const { source } of UNSEEN.slice(0, 20)) {
      const [translations] = decodeAll(
        new Query(source, knowledge.generator.speller),
        knowledge,
        weights,
        [],
        effortFor(knowledge, 'look-up'),
      );
      expect(new Set(translations.map(({ text }) => text)).size).toBe(translations.length);
      translations.forEach((translation, at) => {
        expect(translation.score).toBeLessThanOrEqual(translations[Math.max(0, at - 1)].score + 1e-9);
        expect(dot(weights[0], translation.features())).toBeCloseTo(translation.score, 6);
        const steps = translation.steps();
        const bare = (text: string) => text.replaceAll(' ', '');
        expect(bare(steps.map(({ target }) => translation.text.slice(...target)).join(''))).toBe(
          bare(translation.text),
        );
        expect(
          bare(
            steps
              .toSorted((a, b) => a.source[0] - b.source[0])
              .map((step) => source.slice(...step.source))
              .join(''),
          ),
        ).toBe(bare(source));
      });
    }
  });
});

describe('a word left out', () => {
  it('is named in a warning', () => {
    const term = 'Left knee cyst with fever';
    const assessors = assessorsFor(new Query(term, undefined), knowledge).filter(
      (assessor) => assessor !== undefined,
    );
    const warned = (proposal: string) =>
      checkerFor(
        term,
        {},
        { knowledge, words: wordsOf(fold(term)), assessors, isRecent: () => false },
      )(proposal).map(({ kind, text }) => [kind, text]);
    expect(warned('Kyste du genou avec fièvre')).toEqual([['unaccounted', 'Left']]);
    expect(warned('Kyste du genou gauche avec fièvre')).toEqual([]);
  });
});

describe('fitting', () => {
  it('recovers the odds that the lists show', () => {
    const lists = [true, true, true, false].flatMap((first) =>
      Array.from({ length: 500 }, () => ({ rows: rowsOf([[1], [0]]), right: [first, !first] })),
    );
    expect(fitSoftmax(lists, [0], 0.01)[0]).toBeCloseTo(Math.log(3), 1);
    expect(fitSoftmax([], [0.7], 1)).toEqual([0.7]);
  });

  it('learns an interaction with trees that no linear ranker can', () => {
    const lists = Array.from({ length: 1200 }, (_, at) => {
      const context = mix(at, 1) % 3 === 0 ? 1 : 0;
      const rows = rowsOf(
        [0, 1].map((value) =>
          Array.from({ length: 12 }, (_zero, feature) => (feature % 2 ? context : value)),
        ),
      );
      return { rows, right: [context === 0, context === 1], scores: new Float64Array(2) };
    });
    const forest = fitForest(lists, 12, 50, 0);
    for (const { rows, right } of lists.slice(0, 20))
      expect(correctionOf(forest, rows, 0) > correctionOf(forest, rows, 12)).toBe(right[0]);
  });
});
