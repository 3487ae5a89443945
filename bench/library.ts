/** The published references, from a mirror on this computer, and the small glossaries that go in front of them. */
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { OpenTermBase } from '../src-main/core/term-base.ts';
import type { ReferenceIndex } from '../src-main/engine/matching/reference-index.ts';
import { referencesOf } from '../src-main/features/library/consulted.ts';
import { indexReferences } from '../src-main/features/training/references.ts';
import { openForReading } from '../src-main/termbase/open.ts';
import { Profile } from '../src-main/threads/storage/profile.ts';
import { DATA, type Direction } from './data.ts';
import { scratchApp } from './scratch-app.ts';

export const FIRST_DAY_DIRECTIONS: Direction[] = [
  { set: 'mesh.fr', from: 'en', to: 'fr' },
  { set: 'mesh.fr', from: 'fr', to: 'en' },
  { set: 'mesh.es', from: 'en', to: 'es' },
  { set: 'hpo.fr', from: 'en', to: 'fr' },
];

/** The library's `hpo` holds the test terms of the sets that were made from it, and `ta2` has no German. */
export function sourcesFor({ set, to }: Direction): string[] {
  return ['orphanet', 'hpo', 'ta2', 'wiktionary', 'abbreviations'].filter(
    (id) => !set.startsWith(id) && `${id} ${to}` !== 'ta2 de',
  );
}

export async function startMirror(): Promise<void> {
  const server = createServer(({ url = '' }, response) =>
    createReadStream(join(DATA, '../library', url))
      .on('error', () => response.writeHead(404).end())
      .pipe(response),
  );
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  process.env.TERMWRIGHT_LIBRARY_URL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** What a term base in the profile `home` consults. */
export function referenceIndexIn(home: string, termBase: string, direction: Direction): ReferenceIndex {
  const db = openForReading(termBase);
  const open = { library: new Profile(home).library } as OpenTermBase;
  const referenceIndex = indexReferences(referencesOf({ db, termBase: open }, direction), direction)!;
  db.close();
  return referenceIndex;
}

/** The mirror must have been started. */
export async function publishedReferences(direction: Direction, ids: string[]): Promise<ReferenceIndex> {
  const { app, termBase } = scratchApp({ background: false });
  await app.call('getReferences', { from: direction.from, to: direction.to, ids });
  await app.close();
  return referenceIndexIn(app.home, termBase, direction);
}
