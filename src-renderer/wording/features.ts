/** The commonest UniMorph tags. An inflection table may use any others, which are shown as they are. */
const NAMES: Record<string, string> = {
  N: 'noun',
  V: 'verb',
  ADJ: 'adjective',
  SG: 'singular',
  PL: 'plural',
  NOM: 'nominative',
  ACC: 'accusative',
  GEN: 'genitive',
  DAT: 'dative',
  INS: 'instrumental',
  PRT: 'partitive',
  DEF: 'definite',
  INDF: 'indefinite',
  MASC: 'masculine',
  FEM: 'feminine',
  NEUT: 'neuter',
  PRS: 'present',
  PST: 'past',
  'V.PTCP': 'participle',
};

export function featureNames(features: string): string {
  return features
    .split(';')
    .map((tag) => (Object.hasOwn(NAMES, tag) ? NAMES[tag] : tag))
    .join(', ');
}
