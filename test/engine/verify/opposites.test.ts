import { expect, test } from 'vitest';
import { foldPair } from '../../../src-main/engine/answer/knowledge.ts';
import { breaks, contrastsFor, learnContrasts } from '../../../src-main/engine/checks/contrasts.ts';
import { sideOf } from '../../../src-main/engine/checks/reading.ts';

/** Model-written. */
const FRENCH = `left kidney=rein gauche;right kidney=rein droit;left hand=main gauche;right hand=main droite;
left lung=poumon gauche;right lung=poumon droit;left hip=hanche gauche;right hip=hanche droite;
left eye=oeil gauche;right eye=oeil droit;pain, acute=douleur aiguë;chronic pain=douleur chronique;
acute otitis=otite aiguë;chronic cough=toux chronique;hypertension=hypertension;hypotension=hypotension;
hyperthermia=hyperthermie;hypothermia=hypothermie;hyperplasia=hyperplasie;hypoplasia=hypoplasie;
skin tumour=tumeur de la peau;skin neoplasm=tumeur de la peau;bone tumour=tumeur osseuse;
bone neoplasm=tumeur osseuse;fatty acid=acide gras;fatty acids=acides gras`;
const CHINESE =
  'left kidney=左肾;right kidney=右肾;left lung=左肺;right lung=右肺;left eye=左眼;right eye=右眼';

function learned(entries: string, reversed = false) {
  const pairs = entries.split(/;\s*/).map((entry, concept) => {
    const [source, target] = reversed ? entry.split('=').reverse() : entry.split('=');
    return foldPair({ source, target, concept });
  });
  const contrasts = learnContrasts(pairs);
  return (source: string, target: string): boolean =>
    contrastsFor(contrasts, sideOf(source)).some((contrast) => breaks(contrast, target));
}

test.each([
  ['left ankles', 'chevilles droites', true],
  ['chronic ulcer', 'ulcère aigüe', true],
  ['hyperkalemia', 'hypokaliémie', true],
  ['left knee and right elbow', 'genou droit et coude droit', true],
  ['left knee and right elbow', 'genou gauche et coude droit', false],
  ['left ankles', 'chevilles gauches', false],
  ['left ankle', 'cheville', false],
  ['liver neoplasm', 'tumeur du foie', false],
  ['amino acid', 'acides aminés', false],
])('“%s” as “%s” says the opposite: %s', (source, target, isOpposite) => {
  expect(learned(FRENCH)(source, target)).toBe(isOpposite);
});

test('opposites are learned from an inflected source, and without spaces', () => {
  expect(learned(FRENCH, true)('cheville droite', 'left ankle')).toBe(true);
  expect(learned(CHINESE)('left knee', '右膝')).toBe(true);
  expect(learned(CHINESE)('left knee', '左膝')).toBe(false);
  expect(learned(CHINESE, true)('右膝', 'left knee')).toBe(true);
});

test('entries that have the error do not hide it', () => {
  const saysOpposite = learned(`${FRENCH};left foot=pied droit;left ear=oreille droite`);
  expect(saysOpposite('left foot', 'pied droit')).toBe(true);
  expect(saysOpposite('right foot', 'pied droit')).toBe(false);
});
