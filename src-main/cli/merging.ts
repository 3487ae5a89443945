/** What a new edition or a colleague's copy has changed, and its conflicts, as lines of text. */
import type { ImportReport } from '../core/exchange.ts';
import type { Conflict } from '../core/merging.ts';
import { columns, counted, indented } from './layout.ts';

const SHOWN = 50;
const OUTCOMES = {
  mine: 'yours stands',
  theirs: 'theirs stands',
  both: 'both stand',
  open: 'not decided, so yours stands',
};

function conflictInWords({ id, term, what, mine, theirs, choice }: Conflict): string {
  const quoted = (text: string): string => (text === '' ? 'nothing' : `“${text.replaceAll('\n', ' ')}”`);
  return `  ${term}, ${what}: you have ${quoted(mine)}, they have ${quoted(theirs)}; ${OUTCOMES[choice ?? 'open']} [${id}]`;
}

function shown(lines: string[], total: number): string[] {
  return [...lines.slice(0, SHOWN), ...(total > SHOWN ? ['  … and more, which --json lists.'] : [])];
}

export function mergeInWords({
  changed,
  withdrawn = 0,
  differences = [],
  conflicts = [],
  conflictCount = 0,
  dryRun,
}: ImportReport): string[] {
  const lines: string[] = [];
  if (changed !== undefined) {
    const rows = differences.map(({ kind, term, details }) => [
      kind,
      term,
      details.join('; ').replaceAll('\n', ' '),
    ]);
    lines.push(
      `${dryRun ? 'Would change' : 'Changed'} ${counted(changed, 'entry', 'entries')}, and ${dryRun ? 'withdraw' : 'withdrew'} ${withdrawn.toLocaleString('en')}.`,
      ...shown(indented(columns(rows.slice(0, SHOWN)), 2), rows.length),
    );
  }
  if (conflictCount > 0)
    lines.push(
      `Conflicts: ${conflictCount.toLocaleString('en')}`,
      ...shown(conflicts.map(conflictInWords), conflictCount),
    );
  if (conflicts.some(({ choice }) => !choice))
    lines.push(
      'To decide them, import the file again with --prefer mine, theirs or both, or with --choose "ID=theirs" for each.',
    );
  return lines;
}
