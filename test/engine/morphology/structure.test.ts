import { describe, expect, it } from 'vitest';
import { Analogist } from '../../../src-main/engine/analogy/analogist.ts';
import { structureOf, type Structure } from '../../../src-main/engine/answer/explain/structure.ts';

const glossary = (glosses: Record<string, string>) => (part: string) =>
  Object.hasOwn(glosses, part) ? [{ source: part, target: glosses[part], concept: 1 }] : [];

function drawn(structure: Structure | null): string {
  if (!structure) return '';
  const { text, parts, translations } = structure;
  return (
    (parts.length > 0 ? `[${parts.map(drawn).join(' ')}]` : text) +
    translations.map(({ target }) => `=${target}`).join('')
  );
}

describe('the structure of a compound', () => {
  it('is cut where its analogies are', () => {
    const analogist = new Analogist([
      { source: 'beeta-agonistit', target: 'beta-agonists', concept: 1 },
      { source: 'beetasalpaajat', target: 'beta-blockers', concept: 2 },
      { source: 'alfa-agonistit', target: 'alpha-agonists', concept: 3 },
    ]);
    const [candidate] = analogist.candidates('alfasalpaajat');
    const evidence = analogist.explain(candidate, 'Alfasalpaajat', candidate.text, 3);
    const glossOf = glossary({ alfa: 'alpha' });
    expect(
      drawn(
        structureOf(
          'Alfasalpaajat',
          [{ text: candidate.text, confidence: 1, warnings: [], evidence }],
          glossOf,
        ),
      ),
    ).toBe('[Alfa=alpha salpaajat]');
    expect(structureOf('Alfasalpaajat', [], glossOf)).toBeNull();
  });

  it('nests, words before their parts', () => {
    const glossOf = glossary({ akuutti: 'acute', munuais: 'renal', valtimo: 'artery' });
    expect(drawn(structureOf('akuutti munuaisvaltimo', [], glossOf))).toBe(
      '[akuutti=acute [munuais=renal valtimo=artery]]',
    );
  });

  it('divides a script without spaces', () => {
    expect(
      drawn(
        structureOf('肾动脉狭窄', [], glossary({ 肾动脉: 'renal artery', 狭窄: 'stenosis', 肾: 'kidney' })),
      ),
    ).toBe('[肾动脉=renal artery 狭窄=stenosis]');
  });

  it.each(['', '---', 'unknown words', 'a'.repeat(5000)])(
    'is absent where nothing is attested (%#)',
    (term) => {
      expect(structureOf(term, [], glossary({}))).toBeNull();
    },
  );
});
