import type { Entry, EntryTerm } from '../../src-main/core/entry.ts';
import { languagesMatch } from '../../src-main/core/languages.ts';
import { Problem } from '../../src-main/core/problem.ts';

/** The expected translation takes the place of the entry's own, or joins it as a synonym. */
export type Correction = 'replace' | 'add';

interface Doubt {
  target: string;
  expected: { text: string };
}

/** The term that is in doubt, if the entry still has it. */
export function doubtedTerm(entry: Entry | null, { target }: Doubt, language: string): EntryTerm | undefined {
  return entry?.terms.find((term) => term.text === target && languagesMatch(language, term.language));
}

/** A new term inherits the status of the one it replaces, but no grammar, context or source: those were the old one's. */
export function corrected(
  entry: Entry | null,
  doubt: Doubt,
  language: string,
  correction: Correction,
): Entry {
  const doubted = doubtedTerm(entry, doubt, language);
  if (!entry || !doubted)
    throw new Problem('bad-input', 'This entry has changed since the check. Open it to see how it stands.');
  const { text } = doubt.expected;
  const held = entry.terms.some((term) => term.text === text && term.language === doubted.language);
  const fresh: EntryTerm[] = held ? [] : [{ language: doubted.language, text }];
  const standIns =
    correction === 'add' ? [doubted, ...fresh] : fresh.map((term) => ({ ...term, status: doubted.status }));
  return { ...entry, terms: entry.terms.flatMap((term) => (term === doubted ? standIns : [term])) };
}
