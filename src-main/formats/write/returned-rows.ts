/** A client's table on its way back: a cell goes as it came, unless what it says has changed. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import { fold } from '../../engine/text/fold.ts';
import type { Cells, Layout } from '../table/layout.ts';
import { ownersOf } from '../table/owners.ts';
import { isFilled } from '../table/sheet.ts';
import { isDeprecated } from './client-cells.ts';
import { hasStatusFor, rowsOfEntry } from './client-rows.ts';
import type { GivenEntry, Selection } from './writer.ts';

export const isSameTerm = (a: EntryTerm, b: EntryTerm): boolean =>
  languagesMatch(a.language, b.language) && fold(a.text) === fold(b.text);

/**
 * The rows that gave `before`, with the cells changed in which `after` would be written otherwise. Comparing two
 * writings of ours leaves alone whatever the table said in its own words.
 */
export function editedRows(rows: readonly Cells[], before: Entry, after: Entry, layout: Layout): Cells[] {
  const [old, now] = [rowsOfEntry(before, layout), rowsOfEntry(after, layout)];
  if (JSON.stringify(old) === JSON.stringify(now)) return [...rows];
  const { columns } = layout;
  const terms = [...columns.keys()].filter((at) => columns[at].role === 'term');
  const standsAsWritten = (written: string[], place: number): boolean =>
    terms.every(
      (at) =>
        written[at] === '' ||
        fold(rows[place][1][at] ?? '').includes(
          fold(written[at])
            .split(/[;|/(,\n]/)[0]
            .trim(),
        ),
    );
  const isAligned = old.length === rows.length && old.every(standsAsWritten);
  const owners = ownersOf(columns);
  return now.map((written, place): Cells => {
    const [number, came] = rows[Math.min(place, rows.length - 1)];
    if (!isAligned || place >= rows.length) return [number, written];
    const cells = [...came];
    const isReworded = (at: number): boolean =>
      old[place][at] !== '' && fold(old[place][at]) !== fold(written[at]);
    const statusIn = (at: number): string | undefined => {
      const [was, is] = [old[place][at], written[at]];
      // Our own word for a good term does not go among the client's words.
      const isOurs =
        ['preferred', 'admitted'].includes(is) &&
        columns[at].wordings?.[is] === undefined &&
        isFilled(came[at]);
      if (is !== was && !isOurs) return is;
      // The client's verdict was on the wording that stood here.
      const isStale =
        (owners[at].length > 0 ? owners[at] : terms).some(isReworded) &&
        (owners[at].length !== 1 || is === '' || isOurs);
      return isStale ? '' : undefined;
    };
    written.forEach((is, at) => {
      const cell = columns[at].role === 'status' ? statusIn(at) : is === old[place][at] ? undefined : is;
      if (cell === undefined) return;
      while (cells.length < at) cells.push('');
      cells[at] = cell;
    });
    return [number, cells];
  });
}

/** The entry's terms in the places of the row's own, and the wordings that are new beside them. */
function placed({ terms }: Entry, given: Entry, fresh: Set<EntryTerm>): EntryTerm[] {
  const takeFresh = (language: string): EntryTerm[] => {
    const term = [...fresh].find((each) => languagesMatch(each.language, language) && !isDeprecated(each));
    return term && fresh.delete(term) ? [term] : [];
  };
  const banned: EntryTerm[] = [];
  const kept = given.terms.flatMap((old) => {
    const term =
      terms.find((each) => each.text === old.text && isSameTerm(each, old)) ??
      terms.find((each) => isSameTerm(each, old));
    if (term && (!isDeprecated(term) || isDeprecated(old))) return term;
    const successor = isDeprecated(old) ? [] : takeFresh(old.language);
    if (term && successor.length === 0) return term;
    if (term) banned.push(term);
    return successor;
  });
  const gaps = [...new Set(terms.map(({ language }) => language))].filter(
    (language) => !kept.some((term) => languagesMatch(term.language, language) && !isDeprecated(term)),
  );
  return [...kept, ...gaps.flatMap(takeFresh), ...banned];
}

function returned(entry: Entry, given: readonly GivenEntry[], layout: Layout): Cells[] {
  const fresh = new Set(
    entry.terms.filter((term) => !given.some((row) => row.entry.terms.some((old) => isSameTerm(old, term)))),
  );
  return given.flatMap(({ entry: before, cells }, place) => {
    const terms = placed(entry, before, fresh);
    const extra = place === given.length - 1 ? [...fresh] : [];
    // Beside the client's own term, a new synonym would seem to have that term's status.
    const apart = extra.filter((term) => !isDeprecated(term) && hasStatusFor(layout, term.language));
    // Rows that share an entry each keep their own details.
    const details = given.length > 1 ? before : entry;
    const rows = editedRows(
      cells,
      before,
      { ...details, terms: [...terms, ...extra.filter((term) => !apart.includes(term))] },
      layout,
    );
    const further = apart.flatMap((term) => {
      const beside = terms
        .filter(
          (other, at) =>
            !languagesMatch(other.language, term.language) &&
            terms.findIndex(({ language }) => language === other.language) === at,
        )
        .map(({ language, text }) => ({ language, text }));
      const { externalId, subject } = details;
      return rowsOfEntry({ externalId, subject, terms: [...beside, term] }, layout).filter((row) =>
        row.some((cell) => cell.includes(term.text)),
      );
    });
    return [...rows, ...further.map((row): Cells => [cells.at(-1)![0], row])];
  });
}

/** In the order of the table, with the entries that it lacked after its last. */
export function* returnedRows({ entries, loose }: Selection, layout: Layout): Generator<string[]> {
  const [numbered, added]: [Cells[], string[][]] = [[], []];
  if (!loose?.length) yield* layout.headings.map((row) => layout.columns.map((_, at) => row[at] ?? ''));
  for (const entry of entries()) {
    if (entry.given?.length) numbered.push(...returned(entry, entry.given, layout));
    else added.push(...rowsOfEntry(entry, layout));
  }
  const last = numbered.reduce((most, [number]) => Math.max(most, number), layout.headerRow ?? 0);
  const all = [...(loose ?? []), ...numbered, ...added.map((row): Cells => [last, row])].sort(
    (a, b) => a[0] - b[0],
  );
  // The empty rows above a workbook's headings keep them in their place.
  let written = 0;
  for (const [number, cells] of all) {
    if (!layout.delimiter && number <= (layout.headerRow ?? 0)) while (++written < number) yield [];
    yield cells;
  }
}
