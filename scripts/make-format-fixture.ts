/**
 * Writes the fixture for the current format version: a small term base that uses every table, and beside it what
 * it must be read as for ever after. Run it once for each new migration; it never replaces a fixture.
 */
import { constants, copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp } from '../src-main/app/app.ts';
import { MIGRATIONS } from '../src-main/termbase/migrations/index.ts';
import { openForWriting } from '../src-main/termbase/open.ts';
import { everythingIn } from '../test/termbase/everything.ts';

const home = mkdtempSync(join(tmpdir(), 'termwright-'));
const termBase = join(home, 'fixture.termbase');
const app = createApp({ home, termBase, create: true, background: false });
const pair = { from: 'en', to: 'fr' };

await app.call('updateSettings', { reviewer: 'Test account' });
await app.call('importFiles', {
  sources: [
    { text: 'id\ten\tfr\tzh\tsubject\nC1\tkidney\trein\t肾\tAnatomy\nC2\tliver\tfoie\t肝\tAnatomy\n' },
  ],
});
await app.call('importFiles', {
  kind: 'memory',
  sources: [{ text: 'en\tfr\nThe kidney is enlarged.\tLe rein est hypertrophié.\n' }],
});
await app.call('importFiles', {
  kind: 'inflections',
  sources: [{ text: 'kidney\tkidneys\tN;PL\n', from: 'en' }],
});
await app.call('addReference', { sources: [{ text: 'en\tfr\nspleen\trate\n' }] });
const fields = [{ name: 'client', value: '<A & "B">' }];
await app.call('saveEntry', {
  entry: {
    definition: 'Fluid in the tissues.',
    definitions: { fr: 'Liquide dans les tissus.' },
    note: 'Model-written.',
    fields,
    terms: [
      { language: 'en-GB', text: 'oedema', status: 'preferred', source: 'None', note: 'British', fields },
      { language: 'en-GB', text: 'dropsy', status: 'deprecated' },
      { language: 'ar', text: 'وذمة', status: 'admitted' },
    ],
  },
});
const proposal = { text: 'néphrite', confidence: 0.5, warnings: [], evidence: [] };
const details = { partOfSpeech: 'noun', gender: 'feminine', context: 'Nephritis was found.' };
await app.call('accept', { ...pair, source: 'nephritis', target: 'néphrite', proposal, ...details });
await app.call('reject', { ...pair, source: 'hepatitis', target: 'hépatose' });
await app.call('queueTerms', { ...pair, terms: [{ term: 'hepatitis', context: 'No sign of hepatitis.' }] });
await app.call('ignorePhrases', { ...pair, phrases: ['no sign'] });
await app.call('importFiles', {
  update: 'The pasted text',
  sources: [
    { text: 'id\ten\tfr\tzh\tsubject\nC1\tkidney\trein\t肾脏\tAnatomy\nC2\tliver\tfoie\t肝\tAnatomy\n' },
  ],
});
const colleague = createApp({
  home,
  termBase: join(home, 'colleague.termbase'),
  create: true,
  background: false,
});
await colleague.call('accept', { ...pair, source: 'gout', target: 'goutte' });
await colleague.close();
await app.call('importFiles', { sources: [{ file: app.grant(join(home, 'colleague.termbase')).token }] });
await app.call('createJob', {
  ...pair,
  name: 'Letter',
  document: { text: 'No sign of hepatitis.', files: [], warnings: [] },
});
await app.call('deleteEntries', { selection: [2] });
await app.call('setSubject', { selection: [1], subject: 'Undone' });
await app.call('undo', {});
await app.close();

const fixture = join(import.meta.dirname, `../test/termbase/formats/${MIGRATIONS.length}`);
copyFileSync(termBase, `${fixture}.termbase`, constants.COPYFILE_EXCL);
const db = openForWriting(termBase);
writeFileSync(`${fixture}.json`, JSON.stringify(everythingIn(db), null, 2));
db.close();
rmSync(home, { recursive: true });
