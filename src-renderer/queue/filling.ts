import type { QueueReport } from '../../src-main/termbase/queue/items.ts';
import { bridge } from '../bridge/index.ts';
import type { TaskOptions } from '../components/use-task.ts';
import type { Direction } from '../stores/pair.ts';
import { counted, formatNumber } from '../wording/format.ts';

export interface Filling extends QueueReport {
  /** About how the list was read. */
  warnings: string[];
}

export async function fillFromList(
  list: { text: string } | { file: string },
  direction: Direction,
  options: TaskOptions,
): Promise<Filling> {
  const { terms, warnings } = await bridge.call(
    'readTermList',
    { source: { ...list, ...direction } },
    options,
  );
  const report = await bridge.call(
    'queueTerms',
    { ...direction, terms: terms.map((term) => ({ term })) },
    options,
  );
  return { ...report, warnings };
}

/** Null where there were no terms at all. */
export function summaryOf({ added, alreadyQueued, known, refused }: QueueReport): string | null {
  const leftOut = [
    [known, 'already translated'],
    [alreadyQueued, 'already queued'],
    [refused.length, 'refused'],
  ] as const;
  const reasons = leftOut
    .filter(([count]) => count > 0)
    .map(([count, why]) => `${formatNumber(count)} ${why}`);
  if (added === 0 && reasons.length === 0) return null;
  return `Queued ${counted(added, 'term')}${reasons.length > 0 ? `; left out ${reasons.join(', ')}` : ''}.`;
}
