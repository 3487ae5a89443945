import { describe, expect, it } from 'vitest';
import { Analyser, lemmasOf } from '../../../src-main/engine/matching/morphology/analyser.ts';
import { Morphology } from '../../../src-main/engine/matching/morphology/morphology.ts';

const pairsOf = (sources: string[]) =>
  sources.map((source, at) => ({ source, target: `translation ${at}`, concept: at + 1 }));
const tableOf = (rows: string[]) =>
  rows.map((row) => row.split('|')).map(([lemma, form, features]) => ({ lemma, form, features }));
const lemmas = (morphology: Morphology, term: string) =>
  morphology.baseEntries(term).map(({ lemma }) => lemma);

const ENGLISH = pairsOf([
  ...[
    'Renal artery',
    'Liver biopsy',
    'Skin biopsies',
    'Head injury',
    'Sports injuries',
    'Kidney stones',
    'Hand bone',
    'Facial bones',
  ],
  ...[
    'Nerve cell',
    'Stem cells',
    'Hyper IgE syndrome',
    'Hypertension',
    'Factor VII',
    'Diabetes type 1',
    'Hearing aid',
    'Aid',
  ],
  ...[
    'Sodium sulfate',
    'Sodium sulfite',
    'Silver nitrate',
    'Amyl nitrite',
    'Potassium chlorate',
    'Chlorite ion',
  ],
]);

describe('base entries, learned from the term base alone', () => {
  const morphology = new Morphology(ENGLISH);

  it('finds the entry of a plural, with an analogy for it', () => {
    expect(morphology.baseEntries('renal  Arteries')).toEqual([
      {
        kind: 'inflection',
        form: 'renal Arteries',
        lemma: 'Renal artery',
        entry: ENGLISH[0],
        like: ['injury', 'injuries'],
      },
    ]);
    expect(morphology.baseWords('Arteries')).toEqual(['artery']);
  });

  it('finds an entry that is itself in the plural', () => {
    expect(lemmas(morphology, 'kidney stone')).toEqual(['Kidney stones']);
  });

  it.each([
    'Hypo IgE syndrome',
    'Hypotension',
    'Factor VIII',
    'Diabetes type 2',
    'Diabetes type 1s',
    'AIDS',
    'Potassium chlorite',
    'renal',
    'Renal artery',
    '',
    '😀',
  ])('does not take "%s" for an inflected entry', (term) => expect(lemmas(morphology, term)).toEqual([]));

  it('does not take an ending for inflection where it tells entries apart', () => {
    const stems = ['gastr', 'nephr', 'hepat', 'cyst'];
    const words = stems.flatMap((stem) => [`${stem}itis`, `${stem}oma`]);
    expect(lemmas(new Morphology(pairsOf([...words, 'dermatitis'])), 'dermatoma')).toEqual([]);
  });

  it('learns endings from running text', () => {
    const pairs = pairsOf(['Renal artery']);
    expect(lemmas(new Morphology(pairs), 'renal arteries')).toEqual([]);
    const texts = ['One biopsy, then two biopsies.', 'An injury among injuries.'];
    expect(lemmas(new Morphology(pairs, { texts }), 'renal arteries')).toEqual(['Renal artery']);
  });

  it('follows additions and removals', () => {
    const changing = new Morphology(ENGLISH);
    expect(lemmas(changing, 'ovaries')).toEqual([]);
    changing.add({ source: 'Ovary', target: 'Ovaire', concept: 99 });
    expect(lemmas(changing, 'ovaries')).toEqual(['Ovary']);
    changing.removeConcept(99);
    expect(lemmas(changing, 'ovaries')).toEqual([]);
  });
});

describe('an inflection table', () => {
  it('teaches the base entry and the features', () => {
    const table = tableOf(['hevonen|hevosen|N;GEN;SG', 'talo|talon|N;GEN;SG', 'talo|talossa|N;IN+ESS;SG']);
    expect(new Morphology(pairsOf(['Munuainen']), { table }).baseEntries('munuaisen')).toMatchObject([
      { lemma: 'Munuainen', features: 'N;GEN;SG', like: ['hevonen', 'hevosen'] },
    ]);
  });

  const analyser = new Analyser(
    tableOf([
      'machen|gemacht|V;PTCP',
      'aufmachen|aufgemacht|V;PTCP',
      'anlachen|lachte an|V;PST',
      'Baum|Bäume|N;PL',
      'puhua|olisi puhunut|V;COND',
    ]),
  );

  it.each([
    ['gekocht', 'kochen', 'V;PTCP'],
    ['aufgekocht', 'aufkochen', 'V;PTCP'],
    ['kochte aus', 'auskochen', 'V;PST'],
    ['Träume', 'Traum', 'N;PL'],
    ['olisi nukkunut', 'nukkua', 'V;COND'],
  ])('leads from %s to %s', (form, lemma, features) => {
    expect(lemmasOf(analyser.analyse(form))[0]).toMatchObject({ lemma, features });
  });

  it('is silent where no row is analogous', () => {
    expect(analyser.analyse('xyz')).toEqual([]);
  });
});
