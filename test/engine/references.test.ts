import { describe, expect, test } from 'vitest';
import { Translator } from '../../src-main/engine/answer/translator.ts';
import { trainLibrary } from '../../src-main/engine/learning/references.ts';
import { train } from '../../src-main/engine/learning/training.ts';
import { ReferenceIndex } from '../../src-main/engine/matching/reference-index.ts';
import { PAIRS, pairsOf, UNSEEN } from './clinic.ts';

const referenceIndex = new ReferenceIndex([
  { name: 'Clinic', kind: 'terminology', credit: 'Model-written', pairs: PAIRS },
  {
    name: 'Words',
    kind: 'dictionary',
    credit: 'Model-written',
    pairs: pairsOf([
      ['chin', 'menton'],
      ['wound', 'blessure'],
    ]),
  },
]);
const library = { ...trainLibrary(referenceIndex), referenceIndex };

function glossary(rows: string[][]) {
  const pairs = pairsOf(rows);
  const translator = new Translator(pairs, { model: train(pairs, { library }), referenceIndex });
  return (term: string, options = {}) =>
    translator.translate(term, { indexes: { referenceIndex }, ...options }).proposals;
}

describe('with references and no glossary', () => {
  const translate = glossary([]);

  test("gives a reference's entry first, with its name and credit", () => {
    const [{ source, target }] = PAIRS;
    const [first] = translate(source);
    expect(first).toMatchObject({ text: target, warnings: [] });
    expect(first.confidence).toBeLessThan(1);
    expect(first.evidence).toContainEqual(
      expect.objectContaining({ kind: 'reference', reference: 'Clinic', credit: 'Model-written' }),
    );
  });

  test('works out terms that no reference holds, and names the source of the evidence', () => {
    const firsts = UNSEEN.map(({ source }) => translate(source)[0]);
    const right = firsts.filter(({ text }, at) => text.toLowerCase() === UNSEEN[at].target.toLowerCase());
    expect(right.length / UNSEEN.length).toBeGreaterThan(0.85);
    const analogies = firsts.flatMap(({ evidence }) => evidence.filter((each) => each.kind === 'analogy'));
    expect(new Set(analogies.flatMap(({ references }) => references))).toEqual(new Set(['Clinic']));
  });

  test('takes a word from the dictionary only where the terminologies lack it', () => {
    expect(translate('Chin wound')[0].text).toMatch(/^Plaie .*menton$/);
  });
});

describe('the term base sets the wording', () => {
  test('of the parts of a proposal', () => {
    const translate = glossary([['swelling', 'tuméfaction']]);
    const { source } = UNSEEN.find((pair) => /^Left \w+ swelling$/.test(pair.source))!;
    expect(translate(source)[0].text).toMatch(/^Tuméfaction du \w+ gauche$/i);
  });

  test("before a reference's whole entry", () => {
    const { source, target } = PAIRS.find((pair) => pair.source === 'Knee swelling')!;
    const texts = glossary([['swelling', 'tuméfaction']])(source).map(({ text }) => text.toLowerCase());
    expect(texts[0]).toBe('tuméfaction du genou');
    expect(texts.indexOf(target.toLowerCase())).not.toBe(0);
  });

  test('and a deprecated wording inside a proposal comes last, with a warning', () => {
    const forbidden = new Map([['plaie du rein', ['kidney wound']]]);
    const proposals = glossary([])('Left kidney wound with fever', { forbidden, top: 100 });
    const barred = proposals.filter(({ text }) => /plaie du rein\b/i.test(text));
    expect(barred.length).toBeGreaterThan(0);
    expect(proposals.slice(-barred.length)).toEqual(barred);
    for (const { warnings, confidence } of barred) {
      expect(warnings[0].kind).toBe('deprecated');
      expect(confidence).toBeLessThan(0.05);
    }
  });
});
