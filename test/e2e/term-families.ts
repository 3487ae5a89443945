/** A model-written glossary in which every condition meets every organ, so that any pair left out can be worked out. */
const CONDITIONS = {
  abscess: 'abcès',
  atrophy: 'atrophie',
  biopsy: 'biopsie',
  cancer: 'cancer',
  cyst: 'kyste',
  fibrosis: 'fibrose',
  fistula: 'fistule',
  haemorrhage: 'hémorragie',
  infarction: 'infarctus',
  injury: 'lésion',
  necrosis: 'nécrose',
  rupture: 'rupture',
  swelling: 'gonflement',
  tumour: 'tumeur',
  ulcer: 'ulcère',
  wound: 'plaie',
};
const ORGANS = {
  bladder: 'de la vessie',
  brain: 'du cerveau',
  colon: 'du côlon',
  cornea: 'de la cornée',
  heart: 'du cœur',
  kidney: 'du rein',
  larynx: 'du larynx',
  liver: 'du foie',
  lung: 'du poumon',
  pancreas: 'du pancréas',
  prostate: 'de la prostate',
  rectum: 'du rectum',
  retina: 'de la rétine',
  skin: 'de la peau',
  spleen: 'de la rate',
  tongue: 'de la langue',
};

/** `changes` gives a term another translation: an empty one leaves a gap, and null leaves the entry out. */
export function termFamilies(changes: Record<string, string | null> = {}) {
  const regular = Object.entries(ORGANS).flatMap(([organ, ofOrgan]) =>
    Object.entries(CONDITIONS).map(([condition, french]) => [
      `${organ} ${condition}`,
      `${french} ${ofOrgan}`,
    ]),
  );
  const rows = Object.entries({ ...Object.fromEntries(regular), ...changes }).filter(
    ([, french]) => french !== null,
  );
  return ['en\tfr', ...rows.map((row) => row.join('\t'))].join('\n');
}
