/** A small model-written English–French term base with regular families, and holes in it to translate. */
import type { Pair } from '../../src-main/engine/proposal.ts';
import { mix } from '../../src-main/engine/text/hash.ts';

const ORGANS = [
  ['kidney', 'du rein'],
  ['lung', 'du poumon'],
  ['knee', 'du genou'],
  ['foot', 'du pied'],
  ['arm', 'du bras'],
  ['wrist', 'du poignet'],
  ['elbow', 'du coude'],
  ['thumb', 'du pouce'],
  ['breast', 'du sein'],
  ['heel', 'du talon'],
  ['calf', 'du mollet'],
  ['nipple', 'du mamelon'],
];
const FINDINGS = [
  ['abscess', 'abcès'],
  ['cyst', 'kyste'],
  ['injury', 'lésion'],
  ['pain', 'douleur'],
  ['tumor', 'tumeur'],
  ['burn', 'brûlure'],
  ['wound', 'plaie'],
  ['swelling', 'gonflement'],
];
const STATES = [
  ['calc', 'calc'],
  ['glyc', 'glyc'],
  ['natr', 'natr'],
  ['kal', 'kali'],
  ['lipid', 'lipid'],
  ['uric', 'uric'],
  ['chlor', 'chlor'],
  ['vol', 'vol'],
];
const ROOTS = [
  'gastr',
  'col',
  'cyst',
  'arthr',
  'mast',
  'lob',
  'crani',
  'lamin',
  'gloss',
  'proct',
  'pylor',
  'salping',
  'angi',
  'rhin',
  'ot',
];
const OPERATIONS = [
  ['ectomy', 'ectomie'],
  ['otomy', 'otomie'],
  ['oplasty', 'oplastie'],
  ['oscopy', 'oscopie'],
  ['itis', 'ite'],
];

const capital = (text: string) => text[0].toUpperCase() + text.slice(1);

function everything(): string[][] {
  const rows: string[][] = [];
  for (const [organ, organe] of ORGANS) {
    for (const [finding, signe] of FINDINGS) {
      rows.push([`${organ} ${finding}`, `${signe} ${organe}`]);
      for (const [side, coté] of [
        ['left', 'gauche'],
        ['right', 'droit'],
      ]) {
        rows.push([`${side} ${organ} ${finding}`, `${signe} ${organe} ${coté}`]);
        for (const [has, a] of [
          ['with', 'avec'],
          ['without', 'sans'],
        ]) {
          rows.push([`${side} ${organ} ${finding} ${has} fever`, `${signe} ${organe} ${coté} ${a} fièvre`]);
        }
      }
      rows.push([
        `${organ} ${finding}, stage ${rows.length % 7}`,
        `${signe} ${organe}, stade ${rows.length % 7}`,
      ]);
    }
    rows.push([`${organ} MRI`, `IRM ${organe}`], [`${organ} IgG deposit`, `dépôt d'IgG ${organe}`]);
  }
  for (const [state, état] of STATES) {
    for (const prefix of ['hyper', 'hypo']) {
      rows.push(
        [`${prefix}${state}emia`, `${prefix}${état}émie`],
        [`chronic ${prefix}${state}emia`, `${prefix}${état}émie chronique`],
      );
    }
  }
  for (const root of ROOTS)
    for (const [ending, finale] of OPERATIONS) rows.push([root + ending, root + finale]);
  for (const name of [
    'Marfan',
    'Turner',
    'Cushing',
    'Raynaud',
    'Gilbert',
    'Horner',
    'Alport',
    'Rett',
    'Noonan',
    'Usher',
  ]) {
    rows.push([`${name} syndrome`, `syndrome de ${name}`]);
  }
  return rows;
}

const all: Pair[] = everything().map(([source, target], at) => ({
  source: capital(source),
  target: capital(target),
  concept: at + 1,
}));
const isHeld = ({ concept }: Pair) => mix(concept, 7) % 8 === 0;

export const PAIRS = all.filter((pair) => !isHeld(pair));
export const UNSEEN = all.filter(isHeld);

export function pairsOf(rows: string[][]): Pair[] {
  return rows.map(([source, target], at) => ({ source, target, concept: 10_000 + at }));
}
