/** Finds a date in digits whose day and month have changed places. */
import type { Token } from '../text/tokens.ts';
import type { Discrepancy } from './discrepancies.ts';
import { becameAnother } from './measures.ts';
import type { Reading } from './reading.ts';

const DATE = /(?<![\d./-])(?:(\d\d?)([./-])(\d\d?)\2(\d{4})|(\d{4})-(\d\d)-(\d\d))(?!\d)/g;

/** Only those that can be read in one way. */
function datesIn({ written, notation: { isMonthFirst } }: Reading): (Token & { parts: number[] })[] {
  return [...written.matchAll(DATE)].flatMap(
    ({ 0: text, 1: first, 3: second, 4: year, 5: isoYear, 6: month, 7: day, index }) => {
      if (!isoYear && isMonthFirst === undefined) return [];
      const parts = isoYear
        ? [isoYear, month, day]
        : isMonthFirst
          ? [year, first, second]
          : [year, second, first];
      return { text, start: index, end: index + text.length, parts: parts.map(Number) };
    },
  );
}

export function changedDates(source: Reading, target: Reading): Discrepancy[] {
  if (source.quantities.length === 0) return [];
  const [own, others] = [datesIn(source), datesIn(target)];
  return own.flatMap((date) => {
    const [year, month, day] = date.parts;
    const find = (...parts: number[]): Token | undefined =>
      others.find((each) => each.parts.join() === parts.join());
    const turned = day <= 12 && month <= 12 && !find(year, month, day) && find(year, day, month);
    return turned ? becameAnother(date, turned, 'There its day is read as the month.') : [];
  });
}
