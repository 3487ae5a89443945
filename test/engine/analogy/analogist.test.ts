import { describe, expect, it } from 'vitest';
import { Analogist } from '../../../src-main/engine/analogy/analogist.ts';
import { GAP, SubTerms } from '../../../src-main/engine/analogy/sub-terms.ts';
import { Translator } from '../../../src-main/engine/answer/translator.ts';
import { fold } from '../../../src-main/engine/text/fold.ts';

const pairsOf = (rows: string[][]) =>
  rows.map(([source, target], at) => ({ source, target, concept: at + 1 }));
const texts = (analogist: Analogist, term: string, options = {}) =>
  analogist.candidates(term, options).map(({ text }) => text);

const PAPER = pairsOf([
  ['beeta-agonistit', 'Adrenergic beta-Agonists'],
  ['Beetasalpaajat', 'Adrenergic beta-Antagonists'],
  ['alfa-agonistit', 'Adrenergic alpha-Agonists'],
]);

describe('translation by analogy', () => {
  it('translates alfasalpaajat from the three entries of the 2009 paper', () => {
    const [candidate] = new Analogist(PAPER).candidates('alfasalpaajat');
    expect(candidate).toMatchObject({ text: 'adrenergic alpha-antagonists', count: 1, degree: 2 });
    const { proposals } = new Translator(PAPER).translate('alfasalpaajat');
    expect(fold(proposals[0].text)).toBe(candidate.text);
    expect(proposals[0].confidence).toBeGreaterThan(0.3);
    expect(proposals.reduce((sum, { confidence }) => sum + confidence, 0)).toBeLessThan(1);
  });

  it('explains with the entries as they are written', () => {
    const analogist = new Analogist(PAPER);
    const [candidate] = analogist.candidates('alfasalpaajat');
    const [evidence] = analogist.explain(candidate, 'Alfasalpaajat', 'Adrenergic alpha-Antagonists', 3);
    expect(evidence.kind).toBe('analogy');
    expect(evidence.concepts.toSorted()).toEqual([1, 2, 3]);
    expect(evidence.source).toEqual([
      ...evidence.concepts.map((concept) => PAPER[concept! - 1].source),
      'Alfasalpaajat',
    ]);
    expect(evidence.factors.source.pieces[3]).toEqual(['Alfa', 'salpaajat']);
    expect(evidence.factors.target.pieces[3]).toEqual(['Adrenergic alpha-', 'Antagonists']);
  });

  it('projects through every synonym', () => {
    const analogist = new Analogist([
      ...PAPER,
      { source: 'beetasalpaajat', target: 'adrenergic beta-blockers', concept: 2 },
    ]);
    expect(texts(analogist, 'alfasalpaajat')).toEqual(
      expect.arrayContaining(['adrenergic alpha-antagonists', 'adrenergic alpha-blockers']),
    );
  });

  it('uses an added pair at once, and forgets a removed concept', () => {
    const analogist = new Analogist(PAPER.slice(0, 2));
    expect(texts(analogist, 'alfasalpaajat')).toEqual([]);
    analogist.add(PAPER[2]);
    expect(texts(analogist, 'alfasalpaajat')[0]).toBe('adrenergic alpha-antagonists');
    analogist.removeConcept(2);
    expect(analogist.known('beetasalpaajat')).toEqual([]);
    expect(texts(analogist, 'alfasalpaajat')).toEqual([]);
    analogist.add({ source: 'beetasalpaajat', target: 'adrenergic beta-blockers', concept: 9 });
    expect(texts(analogist, 'alfasalpaajat')[0]).toBe('adrenergic alpha-blockers');
  });

  it('never takes an entry as evidence for itself', () => {
    const analogist = new Analogist([...PAPER, { source: 'alfasalpaajat', target: 'wrong', concept: 4 }]);
    expect(texts(analogist, 'alfasalpaajat', { recursion: true, subTerms: true })[0]).toBe(
      'adrenergic alpha-antagonists',
    );
    expect(texts(analogist, 'alfasalpaajat', { recursion: true, subTerms: true })).not.toContain('wrong');
  });

  it('is silent without entries or without a term', () => {
    expect(texts(new Analogist([]), 'alfasalpaajat', { recursion: true, subTerms: true })).toEqual([]);
    expect(texts(new Analogist(PAPER), '', { recursion: true, subTerms: true })).toEqual([]);
  });

  it('stops when the checkpoint throws', () => {
    const checkpoint = () => {
      throw new Error('cancelled');
    };
    expect(() => new Analogist(PAPER).candidates('alfasalpaajat', { checkpoint })).toThrow('cancelled');
  });
});

describe('wider analogy', () => {
  const ITIS = [
    ['gastritis', 'gastrite'],
    ['gastrectomy', 'gastrectomie'],
    ['nephrectomy', 'néphrectomie'],
    ['acute gastritis', 'gastrite aiguë'],
  ];

  it('translates a missing example first', () => {
    const analogist = new Analogist(
      pairsOf([...ITIS.slice(0, 3), ['colitis', 'colite'], ['very acute colitis', 'colite suraiguë']]),
    );
    const term = 'very acute nephritis';
    expect(texts(analogist, term)).toEqual([]);
    const [candidate] = analogist.candidates(term, { recursion: true });
    expect(candidate).toMatchObject({ text: 'néphrite suraiguë', count: 0, weight: 0 });
    expect(analogist.explain(candidate, term, candidate.text, 1)).toMatchObject([
      {
        kind: 'derived',
        via: 'recursion',
        concepts: [4, 5, null],
        source: ['colitis', 'very acute colitis', 'nephritis', term],
      },
    ]);
  });

  it('recurses twice', () => {
    const rows = [
      ...ITIS,
      ['colitis', 'colite'],
      ['very acute colitis', 'colite suraiguë'],
      ['ulcer', 'ulcère'],
      ['history of recurrent and complicated ulcer', 'antécédent: ulcère'],
    ];
    expect(
      texts(new Analogist(pairsOf(rows)), 'history of recurrent and complicated very acute nephritis', {
        recursion: true,
      }),
    ).toContain('antécédent: néphrite suraiguë');
  });

  it.each([
    [
      'in place of an entry',
      'fracture of left femur',
      'fracture du fémur gauche',
      [
        ['tibia', 'tibia'],
        ['femur', 'fémur'],
      ],
    ],
    [
      'with a gap',
      'marfan syndrome',
      'syndrome de marfan',
      [
        [`${GAP} syndrome`, `syndrome de ${GAP}`],
        ['marfan', 'marfan'],
      ],
    ],
    [
      'for an unseen bigram',
      'renal cyst',
      'kyste rénal',
      [
        ['renal abscess', 'abcès rénal'],
        ['bone abscess', 'abcès osseux'],
        ['bone cyst', 'kyste osseux'],
      ],
    ],
  ])('uses sub-terms %s', (_, term, translation, subTerms) => {
    const analogist = new Analogist(pairsOf([['fracture of left tibia', 'fracture du tibia gauche']]));
    analogist.useSubTerms(pairsOf(subTerms).map(({ source, target }) => ({ source, target })));
    expect(texts(analogist, term)).toEqual([]);
    const [candidate] = analogist.candidates(term, { subTerms: true });
    expect(candidate.text).toBe(translation);
    const evidence = analogist.explain(candidate, term, translation, 1);
    expect(evidence).toMatchObject([{ kind: 'derived', via: 'sub-term' }]);
    expect(JSON.stringify(evidence)).not.toContain(GAP);
  });

  it('rebuilds a bigram only where all three others are known', () => {
    const known = ['annual statistics', 'the taxes', 'the statistics', 'some rates'];
    const subTerms = new SubTerms(known.map((source) => ({ source, target: source })));
    expect(subTerms.reconstruct('annual taxes', 9, 99)).toEqual([
      ['the statistics', 'annual statistics', 'the taxes'],
    ]);
    expect(subTerms.reconstruct('annual rates', 9, 99)).toEqual([]);
  });
});
