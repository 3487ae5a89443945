/** A client's term base in a folder of its own, with words that occur nowhere else. */
import { join } from 'node:path';
import { filesHolding } from '../../../scripts/soak/search-bytes.ts';
import { EN_FR, openApp, scratchFolder } from '../../termbase/fixture.ts';
import { families, grantFile } from '../look-up/families.ts';

/** An index keeps only what a word adds to the one before it, so the search is for the end of each. */
export const WORDS = {
  patient: 'Zorbaquist',
  deleted: 'xylophrenia',
  undone: 'quokkalgia',
  licensed: 'wombatosis',
  own: 'yttrioplasty',
};

export const MEMORY = `en\tfr\n${Array.from(
  { length: 40 },
  (_, n) =>
    `Mrs ${WORDS.patient} has a liver cyst, day ${n}.\tMme ${WORDS.patient} a un kyste du foie, jour ${n}.\n`,
).join('')}`;

export const LICENSED = `en\tfr\n${['liver', 'lung', 'knee']
  .map(
    (organ, n) =>
      `${organ} ${WORDS.licensed}\t${WORDS.licensed} ${['du foie', 'du poumon', 'du genou'][n]}\n`,
  )
  .join('')}`;

export async function client({ home = scratchFolder(), name = 'Hexamed', background = false } = {}) {
  const folder = scratchFolder();
  const termBase = join(folder, `${name}.termbase`);
  const app = openApp({ home, termBase, create: true, background });
  const source = (file: string, text: string) => ({ sources: [{ file: grantFile(app, file, text) }] });
  const rows = families().map(({ terms }) => `${terms.map(({ text }) => text).join('\t')}\n`);
  await app.call('importFiles', source('glossary.tsv', `en\tfr\n${rows.join('')}`));
  return {
    app,
    home,
    folder,
    termBase,
    source,
    /** In the file, and in its log. */
    inFile: (word: string) => filesHolding(folder, word.slice(2)),
    inProfile: (word: string) =>
      [...new Set(filesHolding(home, word.slice(2)).map((path) => path.split('/')[0]))].sort(),
    async acceptFirst(term: string) {
      const [{ proposals }] = await app.call('translate', { ...EN_FR, terms: [term] });
      return app.call('accept', {
        ...EN_FR,
        source: term,
        target: proposals[0].text,
        proposal: proposals[0],
      });
    },
    async queue(term: string) {
      await app.call('queueTerms', { ...EN_FR, terms: [{ term }] });
      const { items } = await app.call('listQueue', EN_FR);
      const { id } = items.find((item) => item.term === term)!;
      await app.call('queuedProposals', { id });
      return id;
    },
  };
}
