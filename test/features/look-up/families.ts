/** A small, regular, model-written term base: every one of some conditions of every one of some organs. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from '../../../src-main/app/app.ts';
import type { TrainingStatus } from '../../../src-main/core/events.ts';
import { entry, scratchFolder } from '../../termbase/fixture.ts';

const ORGANS = [
  ['kidney', 'du rein'],
  ['liver', 'du foie'],
  ['lung', 'du poumon'],
  ['heart', 'du cœur'],
  ['brain', 'du cerveau'],
  ['colon', 'du côlon'],
  ['knee', 'du genou'],
  ['elbow', 'du coude'],
  ['wrist', 'du poignet'],
  ['nose', 'du nez'],
  ['foot', 'du pied'],
  ['finger', 'du doigt'],
];
const CONDITIONS = [
  ['abscess', 'abcès'],
  ['cyst', 'kyste'],
  ['tumour', 'tumeur'],
  ['injury', 'lésion'],
  ['disease', 'maladie'],
  ['biopsy', 'biopsie'],
  ['wound', 'plaie'],
  ['pain', 'douleur'],
  ['graft', 'greffe'],
  ['swelling', 'gonflement'],
];

const PAIRS = ORGANS.flatMap(([organ, organe]) =>
  CONDITIONS.map(([condition, affection]) => [`${organ} ${condition}`, `${affection} ${organe}`]),
);

/** Left out of `families()`, with their translations. */
export const UNSEEN = {
  'liver cyst': 'kyste du foie',
  'lung abscess': 'abcès du poumon',
  'knee injury': 'lésion du genou',
};

export function families() {
  return PAIRS.filter(([en]) => !(en in UNSEEN)).map(([en, fr]) => entry(en, fr));
}

export function textsOf(proposals: readonly { text: string }[]) {
  return proposals.map(({ text }) => text);
}

export function grantFile(app: App, name: string, content: string) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return app.grant(path).token;
}

/** The states that trainings end in, as they end. */
export function trainingEnds(app: App) {
  const ends: TrainingStatus['state'][] = [];
  app.on('training', ({ state }) => state !== 'running' && ends.push(state));
  return ends;
}
