import type { Skipped } from '../../core/exchange.ts';
import { byHarm, FAULT_NAMES, type Harm, HARM_NAMES, HARM_OF } from '../../core/findings.ts';
import { type Direction, languageName } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { writeTable } from '../../formats/write/table.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { NamedPath } from '../call.ts';
import { isOpenTermBase } from '../exchange/own-files.ts';
import type { SegmentFinding } from './calls.ts';

type Row = Omit<SegmentFinding, 'sourceMarks' | 'targetMarks' | 'harm'> & { harm?: Harm };

interface Report extends Direction {
  file: NamedPath;
  findings: Row[];
  skipped?: (Skipped & { segment?: number })[];
  warnings?: string[];
}

export function refuseTermBase(ctx: StorageContext, { path, name }: NamedPath): void {
  if (isOpenTermBase(ctx, path))
    throw new Problem('usage', `${name} is the open term base itself. Choose another file.`);
}

/** The gravest finding comes first. What was not checked follows, so that the report is not taken for the whole. */
export function exportFindings(
  ctx: StorageContext,
  { from, to, file, findings, skipped = [], warnings = [] }: Report,
): { findings: number } {
  refuseTermBase(ctx, file);
  const headings = [
    'Segment',
    'Kind',
    'Term',
    'Expected',
    languageName(from),
    languageName(to),
    'Finding',
    'In the file',
    'Harm',
  ];
  const ranked = byHarm(findings.map((each) => ({ ...each, harm: each.harm ?? HARM_OF[each.kind] })));
  const rows = ranked.map(({ segment, kind, harm, term, expected, source, target, message, where }) => [
    String(segment),
    FAULT_NAMES[kind],
    term,
    expected,
    source,
    target,
    message,
    where,
    HARM_NAMES[harm],
  ]);
  const note = (kind: string, text: string, where = '', segment?: number): string[] => [
    String(segment ?? ''),
    kind,
    '',
    '',
    '',
    '',
    text,
    where,
    '',
  ];
  const notes = [
    ...skipped.map(({ segment, where, reason }) => note('Not checked', reason, where, segment)),
    ...warnings.map((warning) => note('Warning', warning)),
  ];
  writeTable(file.path, file.name, [headings, ...rows, ...notes], 'Findings');
  return { findings: findings.length };
}
