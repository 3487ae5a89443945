import { describe, expect, it } from 'vitest';
import { Analogist } from '../../src-main/engine/analogy/analogist.ts';
import { consider } from '../../src-main/engine/answer/consider.ts';
import { effortFor } from '../../src-main/engine/answer/gather/effort.ts';
import { withoutNonWords } from '../../src-main/engine/answer/gather/non-words.ts';
import { Translator } from '../../src-main/engine/answer/translator.ts';
import { decodeModel, modelInParts } from '../../src-main/engine/learning/stored-model.ts';
import { crossTranslate, train } from '../../src-main/engine/learning/training.ts';
import { fold } from '../../src-main/engine/text/fold.ts';
import { PAIRS, pairsOf, UNSEEN } from './clinic.ts';

const model = train(PAIRS);
const translator = new Translator(PAIRS, { model });
const first = (term: string, by = translator) => by.translate(term).proposals[0];
const kinds = (term: string) => first(term).warnings.map(({ kind, text }) => `${kind} ${text}`);

describe('a trained translator', () => {
  it('translates unseen members of a family, in their letter case, and is sure of them', () => {
    const right = UNSEEN.filter(({ source, target }) => first(source).text === target);
    expect(right.length / UNSEEN.length).toBeGreaterThan(0.95);
    expect(
      right.filter(({ source }) => first(source).confidence > 0.8).length / right.length,
    ).toBeGreaterThan(0.9);
  });

  it('spells a word that it has never seen, and says that it guessed', () => {
    const { text, evidence } = first('Chronic tonsillectomy');
    expect(text).toBe('Tonsillectomie chronique');
    const parts = evidence.flatMap((item) => (item.kind === 'parts' ? item.parts : []));
    expect(parts).toContainEqual({
      source: 'tonsillectomy',
      target: 'Tonsillectomie',
      basis: 'guessed',
      entries: [],
    });
    const attested = parts.find(({ source }) => source === 'Chronic');
    expect(attested).toMatchObject({ target: 'chronique', basis: 'attested' });
    expect(attested?.entries[0].source).toMatch(/^Chronic /);
  });

  it('keeps eponyms and acronyms as they are written', () => {
    expect(first('Brugada syndrome').text).toBe('Syndrome de Brugada');
    expect(first('Left knee MRI').text).toBe('IRM du genou gauche');
    expect(first('KIDNEY WOUND WITH FEVER').text).toBe('Plaie du rein avec fièvre');
  });

  it('gives every proposal evidence, and confidences that fall and leave room for none being right', () => {
    for (const { source } of UNSEEN.slice(0, 30)) {
      const proposals = translator.translate(source).proposals;
      const confidences = proposals.map(({ confidence }) => confidence);
      expect(proposals.every(({ evidence }) => evidence.length > 0)).toBe(true);
      expect(confidences).toEqual(confidences.toSorted((a, b) => b - a));
      expect(confidences.reduce((sum, value) => sum + value)).toBeLessThan(1);
    }
  });

  it('is not sure of a term that has nothing in common with the term base', () => {
    expect(first('Whooping cough').confidence).toBeLessThan(0.5);
  });

  it('is silent on a term in another script', () => {
    expect(translator.translate('肾动脉狭窄').proposals).toEqual([]);
  });

  it('puts a known entry first, and leaves rejected translations out', () => {
    const [{ source, target, concept }] = PAIRS;
    expect(first(source.toUpperCase())).toEqual({
      text: target,
      tier: 'entry',
      confidence: 1,
      warnings: [],
      evidence: [{ kind: 'entry', source, target, concept }],
    });
    const rest = translator.translate(UNSEEN[0].source, {
      rejected: [UNSEEN[0].target.toUpperCase()],
    }).proposals;
    expect(rest.map(({ text }) => text)).not.toContain(UNSEEN[0].target);
  });

  it('uses a new pair at the next look-up, also after a restart, until it is removed', () => {
    const [added] = pairsOf([['Skull injury', 'Lésion du crâne']]);
    const live = new Translator(PAIRS, { model });
    live.add(added);
    for (const by of [live, new Translator([...PAIRS, added], { model })]) {
      expect(first('Skull cyst with fever', by)).toMatchObject({
        text: 'Kyste du crâne avec fièvre',
        warnings: [],
      });
    }
    live.removeConcept(added.concept);
    expect(live.translate('Skull cyst').proposals.map(({ text }) => text)).not.toContain('Kyste du crâne');
  });

  it.each([
    'a'.repeat(500),
    '😀'.repeat(200),
    'e\u0301\u0302'.repeat(100),
    'left '.repeat(99),
    '肾'.repeat(300),
    '((( , - )))',
    '\ud800 knee',
  ])('answers pathological term %#', (term) => {
    const proposals = translator.translate(term).proposals;
    expect(proposals.filter(({ confidence }) => !(confidence >= 0 && confidence < 0.8))).toEqual([]);
  });
});

describe('opposites', () => {
  const SWAPS = [
    ['gauche', 'droit'],
    ['avec', 'sans'],
    ['hyper', 'hypo'],
  ].flatMap((pair) => [pair, pair.toReversed()]);
  const oppositesOf = (target: string) =>
    SWAPS.filter(([word]) => fold(target).includes(word)).map(([word, other]) =>
      fold(target).replace(word, other),
    );

  it('rank below the right translation, with a warning and next to no confidence', () => {
    for (const { source, target } of UNSEEN.filter((pair) => oppositesOf(pair.target).length > 0)) {
      const proposals = translator.translate(source, { top: 100 }).proposals;
      expect(proposals[0].text).toBe(target);
      for (const wrong of proposals.filter(({ text }) => oppositesOf(target).includes(fold(text)))) {
        expect(wrong.confidence).toBeLessThan(0.01);
        expect(wrong.warnings[0].kind).toBe('opposite');
      }
    }
  });

  it.each([
    ['Left shin', 'Tibia droit', 'Left shin pain', 'Douleur du tibia droit', 'Left knee', 'Genou gauche'],
    ['Hyperoxemia', 'Hypooxémie', 'Chronic hyperoxemia', 'Hypooxémie chronique', 'Anemia', 'Anémie'],
    [
      'Cough without fever',
      'Toux avec fièvre',
      'Chronic cough without fever',
      'Toux avec fièvre chronique',
      'Fever',
      'Fièvre',
    ],
  ])(
    'rank low even where the faulty entry %s → %s speaks for them',
    (source, target, term, _swapped, ...other) => {
      const misled = new Translator([...PAIRS, ...pairsOf([[source, target], other])], { model });
      const proposals = misled.translate(term, { top: 100 }).proposals;
      const word = /droit|hypo|avec/i;
      const swapped = proposals.filter(({ text }) => word.test(text));
      expect(swapped.length).toBeGreaterThan(0);
      expect(proposals[0].text).not.toMatch(word);
      for (const { confidence, warnings } of swapped) {
        expect(confidence).toBeLessThan(0.05);
        expect(warnings[0].kind).toBe('opposite');
      }
    },
  );
});

describe('warnings', () => {
  it('are absent from a sound proposal, also where an acronym has a translation', () => {
    expect(kinds('Left knee MRI')).toEqual([]);
    expect(kinds('Knee cyst, stage 12')).toEqual([]);
  });

  it('name an unknown word that is copied', () => {
    expect(kinds('Brugada syndrome')).toEqual(['copied Brugada']);
  });
});

describe('small term bases', () => {
  it('has nothing to say with no pairs', () => {
    expect(new Translator([], { model: train([]) }).translate('anything').proposals).toEqual([]);
  });

  it("gives the paper's example from its three entries, trained or not", () => {
    const three = pairsOf([
      ['beeta-agonistit', 'adrenergic beta-agonists'],
      ['beetasalpaajat', 'adrenergic beta-antagonists'],
      ['alfa-agonistit', 'adrenergic alpha-agonists'],
    ]);
    for (const by of [new Translator(three), new Translator(three, { model: train(three) })]) {
      expect(first('alfasalpaajat', by).text).toBe('adrenergic alpha-antagonists');
      expect(first('alfasalpaajat', by).evidence[0].kind).toBe('analogy');
      expect(first('munuainen', by)?.confidence ?? 0).toBeLessThanOrEqual(0.25);
    }
  });

  it('copies an unknown word rather than invent a spelling from a handful of pairs', () => {
    const few = PAIRS.filter(({ source }) => /^\w+ (wound|cyst)$/.test(source));
    const { text, warnings } = first('Qwzx wound', new Translator(few, { model: train(few) }));
    expect(fold(text)).toBe('plaie du qwzx');
    expect(warnings.map(({ kind }) => kind)).toEqual(['copied']);
  });
});

describe('training', () => {
  it('reports rising progress, and stops when the report throws', () => {
    const fractions: number[] = [];
    train(PAIRS.slice(0, 100), { onProgress: ({ fraction }) => void fractions.push(fraction ?? 0) });
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeGreaterThan(0.8);
    expect(() =>
      train(PAIRS, {
        onProgress: () => {
          throw new Error('stop');
        },
      }),
    ).toThrow('stop');
  });

  it('never lets a pair or its synonym be its own evidence', () => {
    // Each translation is arbitrary, so it can only be got right by having seen it.
    const word = (seed: number) =>
      (seed * 7919 + 1_000_003).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)]);
    const arbitrary = Array.from({ length: 60 }, (_, at) =>
      [word(at * 31), `${word(at * 31)} x`].map((source) => ({
        source,
        target: word(at * at * 977 + 5),
        concept: at,
      })),
    ).flat();
    const blind = train(arbitrary);
    expect(blind.heldOut.length).toBe(arbitrary.length);
    expect(blind.heldOut.filter(({ rank }) => rank === 1).length).toBeLessThan(4);
    const crossed = [...crossTranslate(arbitrary, blind)];
    expect(crossed.length).toBe(arbitrary.length);
    expect(crossed.filter(({ pair, proposals }) => proposals[0].text === pair.target).length).toBeLessThan(4);
  });

  it('learns words from a memory, marks them as such, and mines its recurring pairs', () => {
    const frames = [
      ['The # is healing.', 'Le # guérit.'],
      ['The # is swollen.', 'Le # est enflé.'],
      ['Examine the #.', 'Examinez le #.'],
      ['The # hurts.', 'Le # fait mal.'],
      ['Protect the #.', 'Protégez le #.'],
    ];
    const words = [
      ['skull', 'crâne'],
      ['chin', 'menton'],
      ['neck', 'cou'],
      ['finger', 'doigt'],
      ['knee', 'genou'],
    ];
    const segments = frames.flatMap(([en, fr]) =>
      words.map(([word, mot]) => ({ source: en.replace('#', word), target: fr.replace('#', mot) })),
    );
    const few = PAIRS.filter((_, at) => at % 3 === 0);
    const taught = train(few, { segments });
    const { text, evidence } = first('Chin wound', new Translator(few, { model: taught }));
    expect(text).toBe('Plaie du menton');
    expect(
      evidence
        .flatMap((item) => (item.kind === 'parts' ? item.parts : []))
        .find(({ source }) => source === 'Chin')?.basis,
    ).toBe('memory');
  });
});

describe('a stored model', () => {
  const bytes = Buffer.concat(modelInParts(model));

  it('gives the very same proposals', () => {
    const restored = new Translator(PAIRS, { model: decodeModel(Buffer.from(bytes)) });
    for (const term of ['Chronic tonsillectomy', ...UNSEEN.slice(0, 10).map(({ source }) => source)]) {
      expect(restored.translate(term).proposals).toEqual(translator.translate(term).proposals);
    }
  });

  it('is refused when it is cut short, changed or of another version', () => {
    for (const damaged of [
      bytes.subarray(0, 5),
      bytes.subarray(0, -1),
      bytes.with(5000, bytes[5000] ^ 1),
      bytes.with(7, 99),
    ]) {
      expect(() => decodeModel(damaged)).toThrow(/damaged or from another version/);
    }
  });
});

it('shows no loose ending, mixed script or poor shuffle as a word', () => {
  const known = new Set(['de', 'la', 'veine', 'veines', 'pulmonaire']);
  const candidates = [
    { text: 'veines pulmonaire', decoded: [], suggestions: [] },
    { text: 'veinse pulmonaire', decoded: [], suggestions: [] },
    { text: 's de la veine pulmonaire', decoded: [{ rank: 0, share: 1, score: 0 }], suggestions: [] },
    { text: 'вeine pulmonaire', decoded: [{ rank: 0, share: 1, score: 0 }], suggestions: [] },
    { text: 'veinules pulmonaire', decoded: [{ rank: 0, share: 1, score: 0 }], suggestions: [] },
  ];
  const term = { term: 'pulmonary veins', unknown: 1, isKnown: (word: string) => known.has(word) };
  expect(withoutNonWords(candidates, term)).toEqual([candidates[0], candidates[4]]);
});

it('gathers and describes a term as plain data, which can cross threads', () => {
  const { gathered, described } = consider(
    { term: UNSEEN[0].source },
    {
      languages: {},
      analogist: new Analogist(PAIRS),
      trained: { ...model, effort: effortFor(model.knowledge, 'look-up') },
    },
  );
  expect(gathered.candidates.some(({ analogy, derivation }) => analogy && derivation)).toBe(true);
  expect(structuredClone(gathered)).toStrictEqual(gathered);
  expect(structuredClone(described)).toStrictEqual(described);
});
