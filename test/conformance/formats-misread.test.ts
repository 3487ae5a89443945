/** The inputs in ../shared/formats/misread, each run as its case says and held to its right result. */
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Entry } from '../../src-main/core/entry.ts';
import { readEntries } from '../../src-main/termbase/concepts/read.ts';
import { readSegments } from '../../src-main/termbase/memory/segments.ts';
import { openForWriting } from '../../src-main/termbase/open.ts';
import { openTerminal } from '../cli/terminal.ts';
import { casesIn, lineOf } from './cases.ts';

const cases = casesIn('misread');

interface Outcome {
  stdout: string;
  stderr: string;
  entries: Entry[];
  translate: (term: string, from: string, to: string) => Promise<string>;
}

interface Right {
  /** A line for each concept. `!` marks a deprecated term and `+` a preferred one. */
  terms?: string[];
  segments?: string[];
  skipped?: number;
  refused?: RegExp;
  /** Also without the case's flags. */
  bare?: boolean;
  /** What the term base holds beforehand. */
  given?: string;
  besides?: (outcome: Outcome) => unknown;
}

const RIGHT: Record<string, Right> = {
  'pipe-synonyms.xlsx': {
    terms: [
      'en:heart attack, en:myocardial infarction, fr:infarctus du myocarde, fr:crise cardiaque',
      'en:kidney, fr:rein',
      'en:stroke, fr:AVC, fr:accident vasculaire cérébral',
    ],
  },
  'semicolon-synonyms.tsv': {
    terms: [
      'en:headache, fr:céphalée, fr:mal de tête',
      'en:kidney, fr:rein',
      'en:swelling, fr:œdème, fr:gonflement',
    ],
  },
  'merged-cells.xlsx': {
    terms: [
      'en:heart attack, fr:infarctus du myocarde, fr:crise cardiaque',
      'en:heart valve, fr:valve cardiaque',
    ],
    besides: ({ entries }) =>
      expect(entries.map(({ subject }) => subject)).toEqual(['Cardiology', 'Cardiology']),
  },
  'role-over-language-header.xlsx': {
    terms: ['en:kidney, fr:rein', 'en:liver, fr:foie'],
    besides: ({ entries }) =>
      expect(entries[0].definitions).toEqual({
        en: 'an organ that filters blood',
        fr: 'organe qui filtre le sang',
      }),
  },
  'forbidden-row.csv': {
    terms: [
      'en-GB:diabetes mellitus, fr-FR:diabète sucré, de-DE:Diabetes mellitus',
      'en-GB:sugar disease!, fr-FR:maladie du sucre!, de-DE:Zuckerkrankheit!',
    ],
    besides: async ({ translate }) =>
      expect(await translate('sugar disease', 'en', 'fr')).not.toContain('maladie du sucre'),
  },
  'number-format-ids.xlsx': {
    terms: ['en:artery, fr:artère', 'en:vein, fr:veine'],
    besides: ({ entries }) => expect(entries.map(({ externalId }) => externalId)).toEqual(['3.1', '3.10']),
  },
  'memoq-wildcards.csv': { terms: ['en:artery, de:Arterie, de:Pulsader!', 'en:kidney, de:Niere'] },
  'soft-break-glues-words.tsv': {
    terms: ['en:heart failure, fr:insuffisance cardiaque', 'en:X-ray, fr:radiographie'],
  },
  'struck-out-text.xlsx': {
    terms: ['en:heart attack, fr:crise cardiaque', 'en:E. coli infection, fr:infection à E. coli'],
    besides: ({ stderr }) => expect(stderr).toContain('row 2'),
  },
  'placeholder-cells.csv': { terms: ['en:kidney, fr:rein', 'en:liver, fr:foie', 'en:lung, fr:poumon'] },
  'break-tags-glue-words.tmx': {
    segments: [
      'Wash hands Wear gloves = Se laver les mains Porter des gants',
      'Store cold Do not freeze = Garder au froid Ne pas congeler',
      'Dose one tablet = Dose un comprimé',
    ],
  },
  'memoq-tracked-deletion.mqxliff': { segments: ['Check the dose. = Vérifiez la dose.'] },
  'phrase-tags.mxliff': {
    segments: [
      'The renal artery is narrow. = L’artère rénale est étroite.',
      'See the leaflet. = Voir la notice.',
    ],
  },
  'rejected-segments.sdlxliff': {
    segments: ['The left kidney is small. = Le rein gauche est petit.'],
    skipped: 3,
  },
  'locked-segments-vanish.mqxliff': {
    segments: ['The liver is normal. = Le foie est normal.', 'The lung is clear. = Le poumon est clair.'],
  },
  'iate-csv.csv': {
    terms: ['en:kidney stone+, fr:calcul rénal, fr:pierre au rein!', 'en:bone marrow, fr:moelle osseuse'],
    bare: true,
    besides: ({ entries }) =>
      expect(entries).toMatchObject([
        { externalId: '900001', subject: 'medical science' },
        { externalId: '900002', subject: 'health' },
      ]),
  },
  'wordfast-memory.txt': {
    segments: [
      'Take one tablet daily. = Prenez un comprimé par jour.',
      'Keep the bottle closed. = Gardez le flacon fermé.',
    ],
  },
  'gettext-po.po': { terms: ['en:kidney, fr:rein'] },
  'json.json': { refused: /is JSON/ },
  'languages-in-each-row.csv': { terms: ['en:kidney, fr:rein', 'en:liver, de:Leber', 'en:lung, fr:poumon'] },
  'glossary-converter-headings.xlsx': {
    terms: ['en:kidney, fr:rein', 'en:liver, fr:foie'],
    besides: ({ entries }) =>
      expect(entries).toMatchObject([
        { subject: 'Anatomy', terms: [{ note: 'paired organ' }, {}] },
        { subject: 'Anatomy' },
      ]),
  },
  'one-heading-understood.csv': { terms: ['hu:vese, en:kidney', 'hu:máj, en:liver'] },
  'one-stray-tab.txt': { refused: /3 of its first 4 rows.*--delimiter/ },
  'control-character-refused.tmx': {
    segments: [
      'Take one tablet daily. = Prenez un comprimé par jour.',
      'Use a non-sterile swab. = Utilisez un tampon non stérile.',
      'Shake well. Serve cold. = Bien agiter. Servir froid.',
    ],
    besides: ({ stderr }) => expect(stderr).toContain('control characters'),
  },
  'regional-variants.tmx': {
    segments: [
      'The color is red. = La couleur est rouge.',
      'The tumour is small. = La tumeur est petite.',
      'The dose is low. = La dose est faible.',
    ],
  },
  'microsoft-ids-de.tbx': {
    terms: [
      'en-US:folder, fr-FR:dossier, de-DE:Ordner',
      'en-US:tab, fr-FR:tabulation, de-DE:Tabulator',
      'en-US:tab, fr-FR:onglet, de-DE:Registerkarte',
    ],
    besides: async ({ translate }) => expect(await translate('dossier', 'fr', 'de')).toContain('Ordner'),
  },
  'smartart-not-scanned.docx': {
    given: 'en\tfr\nkidney stone\tcalcul rénal\nliver biopsy\tbiopsie hépatique\n',
    besides: ({ stdout }) =>
      expect(
        JSON.parse(stdout)
          .known.map(({ term }: { term: string }) => term)
          .sort(),
      ).toEqual(['kidney stone', 'liver biopsy']),
  },
  'scan-gbk-silent.txt': {
    given: 'en\tfr\nkidney stone\tcalcul rénal\n',
    besides: ({ stdout }) => expect(stdout).toContain('Le calcul rénal est petit.'),
  },
};

async function check(command: string[], right: Right) {
  const terminal = openTerminal();
  const path = join(terminal.folder, 'case.termbase');
  if (right.given) await terminal.json(['import', terminal.file('given.tsv', right.given), '--db', path]);
  const { stdout, stderr, status } = await terminal.run([...command, '--db', path, '--json']);
  expect([status, right.refused ? stdout + stderr : '']).toEqual(
    right.refused ? [1, expect.stringMatching(right.refused)] : [0, ''],
  );
  const db = openForWriting(path, { create: true });
  const [entries, segments] = [[...readEntries(db)], readSegments([{ db }], { from: 'en', to: 'fr' })];
  db.close();
  const report = right.refused ? undefined : JSON.parse(stdout);
  if (!right.given) {
    expect(entries.map(lineOf)).toEqual(right.terms ?? []);
    expect(segments.map(({ source, target }) => `${source} = ${target}`).sort()).toEqual(
      right.segments?.toSorted() ?? [],
    );
    expect(report?.skippedCount ?? 0).toBe(right.skipped ?? 0);
  }
  const translate = async (term: string, from: string, to: string) =>
    JSON.stringify(
      (await terminal.json(['translate', term, '--from', from, '--to', to, '--db', path]))[0].proposals.map(
        ({ text }: { text: string }) => text,
      ),
    );
  await right.besides?.({ stdout, stderr, entries, translate });
}

describe.skipIf(cases.length === 0)('files that were misread', () => {
  test.each(cases)('$file', async ({ file, command }) => {
    expect(Object.keys(RIGHT), 'every case has its right result here').toContain(file);
    await check(command, RIGHT[file]);
    if (RIGHT[file].bare) await check(command.slice(0, 2), RIGHT[file]);
  });
});
