/** A job: the documents of one piece of work, and what has been done about them. */
import type { Direction } from './languages.ts';

export interface JobSummary extends Direction {
  id: number;
  name: string;
  /** ISO 8601. */
  createdAt: string;
  /** The one that the window shows. */
  open: boolean;
  /** The names of its files. A pasted text has none. */
  documents: string[];
}

/** All its documents as one text, a paragraph to a line. */
export interface JobDocument {
  text: string;
  files: { name: string; start: number }[];
  warnings: string[];
}

/** The same for a finding in a corrected file, whatever that is called and however its segments are numbered. */
export function findingKey(finding: { kind: string; term: string; source: string; target: string }): string {
  return [finding.kind, finding.term, finding.source, finding.target].join('\n');
}

export function withDocument(earlier: JobDocument, added: JobDocument): JobDocument {
  const named = ({ files }: JobDocument): JobDocument['files'] =>
    files.length > 0 ? files : [{ name: 'Pasted text', start: 0 }];
  const offset = earlier.text.length + 1;
  return {
    text: `${earlier.text}\n${added.text}`,
    files: [...named(earlier), ...named(added).map(({ name, start }) => ({ name, start: start + offset }))],
    warnings: [...earlier.warnings, ...added.warnings],
  };
}

export function documentOf({
  text,
  files,
  documentWarnings,
}: Omit<JobDocument, 'warnings'> & { documentWarnings: string[] }): JobDocument {
  return { text, files, warnings: documentWarnings };
}

/** All that a scan has found, by which the queue knows a job's terms. */
export function termsOf({
  known,
  unknown,
}: Record<'known' | 'unknown', readonly { term: string }[]>): string[] {
  return [...known, ...unknown].map(({ term }) => term).sort();
}
