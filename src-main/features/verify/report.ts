import { FAULT_NAMES } from '../../core/findings.ts';
import { type Direction, languageName } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { writeTable } from '../../formats/write/table.ts';
import type { StorageJob } from '../../threads/storage/serve-storage.ts';
import type { NamedPath } from '../call.ts';
import { isOpenTermBase } from '../exchange/own-files.ts';
import type { SegmentFinding } from './calls.ts';

type Row = Omit<SegmentFinding, 'sourceMarks' | 'targetMarks'>;

export function refuseTermBase(job: StorageJob, { path, name }: NamedPath): void {
  if (isOpenTermBase(job, path))
    throw new Problem('usage', `${name} is the open term base itself. Choose another file.`);
}

export function exportFindings(
  job: StorageJob,
  { from, to, file, findings }: Direction & { file: NamedPath; findings: Row[] },
): { findings: number } {
  refuseTermBase(job, file);
  const headings = [
    'Segment',
    'Kind',
    'Term',
    'Expected',
    languageName(from),
    languageName(to),
    'Finding',
    'In the file',
  ];
  const rows = findings.map(({ segment, kind, term, expected, source, target, message, where }) => [
    String(segment),
    FAULT_NAMES[kind],
    term,
    expected,
    source,
    target,
    message,
    where,
  ]);
  writeTable(file.path, file.name, [headings, ...rows], 'Findings');
  return { findings: findings.length };
}
