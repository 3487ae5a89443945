/** The inputs in ../shared/formats/checks and terms-in-text, each run as its case says and held to its right result. */
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Entry } from '../../src-main/core/entry.ts';
import type { FaultKind } from '../../src-main/core/findings.ts';
import type { Scan } from '../../src-main/engine/scan/findings.ts';
import type { Verification } from '../../src-main/features/verify/calls.ts';
import { readEntries } from '../../src-main/termbase/concepts/read.ts';
import { openForWriting } from '../../src-main/termbase/open.ts';
import { openTerminal } from '../cli/terminal.ts';
import { type Case, casesIn, lineOf } from './cases.ts';

interface Outcome {
  /** What the command printed. Which of the two it is depends on the command. */
  report: Verification & Scan;
  /** Those of the setup and of the command. */
  warnings: string;
  entries: Entry[];
}
type Right = (outcome: Outcome) => void;

const segmentsWith = ({ findings }: Verification, kind?: FaultKind) =>
  [...new Set(findings.filter((found) => !kind || found.kind === kind).map(({ segment }) => segment))].sort(
    (a, b) => a - b,
  );

/** Every segment was checked, and just these have a finding (of this kind). */
const only =
  (segments: number[], kind?: FaultKind): Right =>
  ({ report }) => {
    expect(report.skipped).toEqual([]);
    expect([segmentsWith(report), segmentsWith(report, kind)]).toEqual([segments, segments]);
  };
const every =
  (count: number, kind?: FaultKind): Right =>
  (outcome) => {
    expect(outcome.report.segments).toBe(count);
    only(
      Array.from({ length: count }, (_, at) => at + 1),
      kind,
    )(outcome);
  };
const none: Right = ({ report }) => expect([report.findings, report.skipped]).toEqual([[], []]);
/** A number finding in the text that holds `changed`. */
const numberIn =
  (changed: string): Right =>
  ({ report }) =>
    expect(
      report.findings.filter(({ kind }) => kind === 'number').map(({ target }) => target),
    ).toContainEqual(expect.stringContaining(changed));
const holds =
  (...lines: string[]): Right =>
  ({ entries }) =>
    expect(entries.map(lineOf)).toEqual(lines);
const knows =
  (counts: Record<string, number>): Right =>
  ({ report }) =>
    expect(Object.fromEntries(report.known.map(({ term, count }) => [term, count]))).toEqual(counts);

const RIGHT: Record<string, Record<string, Right>> = {
  checks: {
    'sign-and-comparator.tsv': every(2, 'number'),
    'separator-thousandfold.tsv': every(2, 'number'),
    'unit-denominator.tsv': every(2, 'number'),
    'unit-other-spelling.tsv': every(3, 'number'),
    'unit-other-script.tsv': every(2, 'number'),
    'numbers-swapped.tsv': every(1, 'number'),
    'fractions.tsv': only([1]),
    'myriads.tsv': only([1]),
    'month-names.tsv': none,
    'not-a-number.tsv': none,
    'indian-grouping.tsv': none,
    'units-in-words.tsv': every(10),

    'look-alike-term.tsv': every(3, 'missing'),
    'crossed-terms.tsv': ({ report }) =>
      expect(
        report.findings
          .filter(({ kind }) => kind === 'missing')
          .map(({ term }) => term.toLowerCase())
          .sort(),
      ).toEqual(['heart disease', 'renal failure']),
    'korean-particles.tsv': every(3, 'missing'),
    'turkish-capitals.tsv': none,
    'german-shared-compound.tsv': none,
    'term-in-placeholder.tsv': none,

    'po-plural.po': numberIn('50 mg'),
    'revised-column.tsv': ({ report, warnings }) => {
      expect(segmentsWith(report, 'missing')).toEqual([1]);
      expect(warnings).toContain('French (revised)');
    },
    'cjk-font.pdf': knows({ 腎臓: 2 }),
    'scan-po.po': ({ report }) => expect(report.words).toBe(6),
    'review-table.docx': ({ report }) => expect(report.findings.map(({ kind }) => kind)).toEqual(['number']),
    'package.sdlrpx': every(1, 'number'),
    'scan-workbook.xlsx': ({ report }) => expect(report.known.map(({ term }) => term)).toContain('kidney'),

    'source-string.csv': holds('en:cough, fr:toux', 'en:fever, fr:fièvre', 'en:sore throat, fr:mal de gorge'),
    'term-forbidden.csv': holds('en:drug, fr:médicament, fr:drogue!', 'en:spleen, fr:rate'),
    'ideographic-comma.csv': holds(
      'en:kidney, zh:肾, zh:肾脏',
      'en:stroke, zh:卒中, zh:中风',
      'en:liver, zh:肝',
    ),
    'rf2.txt': holds('en:Headache, fr:céphalée, fr:mal au crâne!', 'en:Fever, fr:fièvre'),
  },
  'terms-in-text': {
    'forbidden-on-own-row.tsv': every(2, 'forbidden'),
    'second-use-of-term.tsv': every(2, 'missing'),
    'plus-minus-terms.tsv': every(2),
    'citation-after-term.docx': knows({ 'heart failure': 1, anaemia: 1, kidney: 1 }),
    'do-not-translate.tsv': every(1),
    'arabic-article.tsv': none,
    'fleeting-vowel.tsv': none,
    'forbidden-inflected.tsv': every(1, 'forbidden'),
    'chinese-particle-in-term.tsv': none,
    'source-look-alike.tsv': none,
    'false-opposite.tsv': ({ report }) => expect(segmentsWith(report, 'opposite')).toEqual([]),
    'regional-entries-unused.tsv': ({ report, warnings }) =>
      expect(
        segmentsWith(report, 'missing').length === 1 || /en-GB|British|United Kingdom/.test(warnings),
      ).toBe(true),
    'source-in-brackets.tsv': none,
    'term-inside-other-entry.tsv': every(1, 'missing'),
    'capitalised-term.tsv': none,

    'subflow-unchecked.xlf': numberIn('50 ml'),
    'accelerator-in-term.po': only([1], 'missing'),
    'trados-superscript.sdlxliff': ({ report }) =>
      expect([segmentsWith(report, 'number'), segmentsWith(report, 'missing')]).toEqual([[1], [2]]),

    'newer-glossary-loses.tsv': ({ entries, warnings }) =>
      expect(lineOf(entries[0]).includes('fr:drogue!') || /drogue/.test(warnings)).toBe(true),
    'weblate-forbidden-flag.tbx': ({ entries }) =>
      expect(
        entries.flatMap(({ terms }) =>
          terms.filter(({ status }) => status === 'deprecated').map(({ text }) => text),
        ),
      ).toEqual(['drogue']),
    'markdown-table.md': holds('en:kidney, fr:rein', 'en:liver, fr:foie'),
    'alternatives-in-cell.tsv': ({ report, warnings }) =>
      expect(report.findings.length === 0 || (/slash/.test(warnings) && /comma/.test(warnings))).toBe(true),
    'term-column-beside-languages.csv': holds(
      'en:drug, de:Arzneimittel, fr:médicament',
      'en:kidney, de:Niere, fr:rein',
    ),
  },
};

async function outcomeOf({ setup, command }: Case): Promise<Outcome> {
  const terminal = openTerminal();
  const path = join(terminal.folder, 'case.termbase');
  const [prepared] = setup ? await terminal.json([...setup, '--db', path]) : [];
  const [report] = await terminal.json([...command, '--db', path]);
  const db = openForWriting(path, { create: true });
  const entries = [...readEntries(db)];
  db.close();
  return { report, entries, warnings: [...(prepared?.warnings ?? []), ...report.warnings].join('\n') };
}

for (const [folder, rights] of Object.entries(RIGHT)) {
  const cases = casesIn(folder);
  describe.skipIf(cases.length === 0)(folder, () => {
    test.each(cases)('$file', async (each) => {
      expect(Object.keys(rights), 'every case has its right result here').toContain(each.file);
      rights[each.file](await outcomeOf(each));
    });
  });
}
