import { expect, test } from 'vitest';
import { previewImport } from '../../../src-main/features/exchange/preview.ts';
import { undo } from '../../../src-main/termbase/history/undo.ts';
import { desk } from './desk.ts';

const HEADINGS = 'id,en,fr,status,note\n';
const FIRST = `${HEADINGS}G001,spleen,rate,,\nG002,gum,gencive,,\nG003,jaw,mâchoire,,\nG007,flare,poussée,,old\nG008,boil,clou,,\n`;
const SECOND = `${HEADINGS}G001,spleen,rate,,\nG002,gum,gencive,,\nG007,flare,crise,,new\nG008,boil,clou,forbidden,\nG009,cyst,kyste,,\n`;

function imported(text = FIRST) {
  const base = desk();
  base.importAs('client.csv', text);
  const update = (next: string, rest = {}) =>
    base.importAs('client v2.csv', next, { update: 'client.csv', ...rest });
  return { base, update };
}

test('an edition adds, changes, bans and withdraws, as one step of undo', () => {
  const { base, update } = imported();
  const before = base.wordings();
  const tried = update(SECOND, { dryRun: true });
  expect(base.wordings()).toEqual(before);
  const report = update(SECOND);
  expect({ ...report, dryRun: true, change: null }).toEqual(tried);
  expect(report).toMatchObject({ concepts: 1, changed: 2, withdrawn: 1, conflicts: [] });
  expect(report.differences).toContainEqual({
    kind: 'changed',
    term: 'flare',
    details: ['“crise”: new', '“poussée”: do not use', 'note is now “new”'],
  });
  expect(base.wordings()).toEqual([
    'spleen rate',
    'gum gencive',
    'flare ✗poussée crise',
    'boil ✗clou',
    'cyst kyste',
  ]);
  expect(base.export('back.csv', { layout: 'client.csv' }).text.replace(/\ufeff|\r/g, '')).toBe(SECOND);
  expect(update(SECOND)).toMatchObject({ changed: 0, withdrawn: 0, change: null });

  undo(base.db);
  expect(base.wordings()).toEqual(before);
  expect(base.export('back.csv', { layout: 'client.csv' }).text.replace(/\ufeff|\r/g, '')).toBe(FIRST);
});

test('a wording that comes back is allowed again', () => {
  const { base, update } = imported();
  update(SECOND);
  expect(update(FIRST).conflicts).toEqual([]);
  expect(base.wordings()).toContain('flare poussée ✗crise');
});

test('rows are followed without ids, and through ids that only number them', () => {
  const { base, update } = imported(
    'no,English,French\n1,spleen,rate\n2,gum,gencive\n3,cold,rhume\n4,cold,froid\n',
  );
  expect(
    update('no,English,French\n1,boil,clou\n2,cold,froid\n3,cold,coryza\n4,spleen,rate\n'),
  ).toMatchObject({ concepts: 1, withdrawn: 1 });
  expect(base.wordings()).toEqual(['spleen rate', 'cold ✗rhume coryza', 'cold froid', 'boil clou']);
});

test('the user’s own work is kept, and where it meets the edition that is said and can be chosen', () => {
  const worked = () => {
    const { base, update } = imported();
    base.edit('spleen', (entry) => (entry.note = 'mine'));
    base.edit('jaw', (entry) => (entry.definition = 'mine'));
    base.edit('flare', (entry) =>
      Object.assign(entry, { note: 'mine', terms: [...entry.terms, { language: 'fr', text: 'accès' }] }),
    );
    return { base, update };
  };
  const { base, update } = worked();
  const { conflicts = [] } = update(SECOND);
  expect(conflicts.map(({ term, what, choice }) => `${term}, ${what}: ${choice}`).sort()).toEqual([
    'flare, French wording: theirs',
    'flare, note: theirs',
    'jaw, entry, which they withdrew and you changed: mine',
  ]);
  expect(base.wordings()).toEqual(expect.arrayContaining(['jaw mâchoire', 'flare ✗poussée ✗accès crise']));
  expect(base.entry('spleen').note).toBe('mine');
  expect(base.entry('flare')).toMatchObject({ note: 'new', fields: [{ name: 'other note', value: 'mine' }] });

  const again = worked();
  again.update(SECOND, {
    choices: Object.fromEntries(conflicts.map(({ id, term }) => [id, term === 'jaw' ? 'theirs' : 'mine'])),
  });
  expect(again.base.wordings()).toContain('flare poussée accès');
  expect(again.base.wordings()).not.toContain('jaw mâchoire');
});

test('what another glossary has too is neither withdrawn nor banned', () => {
  const { base, update } = imported();
  base.importAs('other.csv', 'en,fr\njaw,mâchoire\nflare,poussée\n');
  update(SECOND);
  expect(base.wordings()).toEqual(expect.arrayContaining(['jaw mâchoire', 'flare poussée crise']));
});

test('a language that the edition leaves out, and a row that cannot be read, stay as they are', () => {
  const { base, update } = imported(
    'en,fr,de\nspleen,rate,Milz\ngum,gencive,Zahnfleisch\njaw,mâchoire,Kiefer\n',
  );
  expect(update('en,fr\nspleen,rate\ngum,gencive\njaw,mâchoire,inférieure,x\n')).toMatchObject({
    withdrawn: 0,
    skippedCount: 1,
  });
  expect(base.wordings()).toEqual(['spleen rate Milz', 'gum gencive Zahnfleisch', 'jaw mâchoire Kiefer']);
});

test('another glossary is no edition, unless the user insists', () => {
  const { base, update } = imported();
  const other = 'en,fr\nwrist,poignet\nankle,cheville\n';
  expect(() => update(other)).toThrow(/only 0 of the 5 entries.*--force/);
  expect(() => base.importAs('x.csv', other, { update: 'none.csv' })).toThrow(/Choose one of: client.csv/);
  expect(base.import(other, { force: true }, { update: 'client.csv' }).withdrawn).toBe(5);
});

test('an edition is recognised, and a plain import of it says that two wordings stand', () => {
  const { base } = imported();
  const editionOf = (text: string) =>
    previewImport(base.ctx, {
      source: { content: { name: 'new.csv', bytes: Buffer.from(text) }, settings: {} },
    }).editionOf;
  expect(editionOf(SECOND)).toBe('client.csv');
  expect(editionOf('en,de\nspleen,Milz\ngum,Zahnfleisch\njaw,Kiefer\n')).toBeUndefined();
  expect(editionOf('en,fr\nspleen,rate\nwrist,poignet\nankle,cheville\n')).toBeUndefined();
  expect(base.importAs('new.csv', SECOND)).toMatchObject({
    conflicts: [{ term: 'flare', mine: 'poussée', theirs: 'crise' }],
    warnings: [expect.stringMatching(/1 term otherwise.*--update "client.csv"/)],
  });
});

test('a new row wins over the user’s own entry, and a ban on a row of its own over any status', () => {
  const { base, update } = imported();
  base.accept('cyst', 'poche');
  base.edit('gum', ({ terms }) => terms.push({ language: 'fr', text: 'gomme', status: 'preferred' }));
  const { conflicts } = update(`${FIRST}G009,cyst,kyste,,\n,gum,gomme,forbidden,\n`);
  expect(conflicts).toMatchObject([{ term: 'cyst', mine: 'poche', theirs: 'kyste', choice: 'theirs' }]);
  expect(base.wordings().filter((line) => /^(cyst|gum)/.test(line))).toEqual([
    'gum gencive ✗gomme',
    'cyst ✗poche kyste',
  ]);
});
