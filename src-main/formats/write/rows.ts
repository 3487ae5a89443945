/** Lays entries out as a table: a row for each concept, and only the columns that some entry needs. */
import type { Entry, EntryTerm, Field } from '../../core/entry.ts';
import { Problem } from '../../core/problem.ts';
import { MAX_COLUMNS } from '../limits.ts';
import { provenanceOf } from '../provenance.ts';
import { FIELD_PREFIX, readHeading, WHOLE_TERM } from '../table/heading.ts';
import type { Misreading } from './misreading.ts';
import { returnedRows } from './returned-rows.ts';
import type { Selection } from './writer.ts';

const CONCEPT_COLUMNS = [
  ['id', 'externalId'],
  ['subject', 'subject'],
  ['definition', 'definition'],
  ['note', 'note'],
] as const;
const TERM_COLUMNS = [
  ['status', 'status'],
  ['part of speech', 'partOfSpeech'],
  ['gender', 'gender'],
  ['context', 'context'],
  ['source', 'source'],
  ['note', 'note'],
] as const;
/** Within the columns of a concept or a term, fields come after everything else. */
const FIELD_RANK = 100;

interface Cell {
  /** Tells apart columns with the same heading. */
  key: string;
  /** Language (-1 for the concept's own columns), synonym, and place among the details. */
  rank: [number, number, number];
  heading: () => string;
  value: string;
}

/** The headings, then the rows. The entries are gone through twice, first to find the columns. */
export function* rowsOf(selection: Selection, misreading?: Misreading): Generator<string[]> {
  if (selection.layout) return yield* returnedRows(selection, selection.layout);
  const columns = new Map<string, Cell>();
  for (const entry of selection.entries()) {
    misreading?.see(entry);
    for (const cell of cellsOf(entry, selection.languages))
      if (!columns.has(cell.key)) columns.set(cell.key, cell);
    if (columns.size > MAX_COLUMNS) {
      throw new Problem(
        'limit',
        `These entries need more than ${MAX_COLUMNS} columns. Export fewer languages, or choose TBX.`,
      );
    }
  }
  const ordered = [...columns.values()].sort(
    ({ rank: a }, { rank: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2],
  );
  const places = new Map(ordered.map(({ key }, index) => [key, index]));
  const terms = ordered.filter(({ rank }) => rank[0] >= 0 && rank[2] === 0);
  const whole = misreading?.threatens(
    terms.map(({ rank }) => ({ language: selection.languages[rank[0]], synonym: rank[1] })),
  );
  const headings = ordered.map((cell) =>
    whole && terms.includes(cell) ? `${WHOLE_TERM} [${selection.languages[cell.rank[0]]}]` : cell.heading(),
  );
  // Beside a single language, a bare `id` could be Indonesian.
  const languages = new Set(terms.map(({ rank }) => rank[0]));
  yield languages.size < 2 && headings[0] === 'id' ? headings.with(0, 'concept id') : headings;
  for (const entry of selection.entries()) {
    const row = ordered.map(() => '');
    for (const { key, value } of cellsOf(entry, selection.languages))
      row[places.get(key) ?? row.length] = value;
    yield row;
  }
}

function cellsOf(entry: Entry, languages: readonly string[]): Cell[] {
  const cells: Cell[] = [];
  const add = (rank: Cell['rank'], value: string | undefined, heading: () => string, name = ''): void => {
    if (value) cells.push({ key: `${rank[0]} ${rank[1]} ${rank[2]} ${name}`, rank, heading, value });
  };
  const addFields = (place: number, synonym: number, fields: readonly Field[] = []): void => {
    for (const [index, { name, value }] of fields.entries()) {
      const repeat = fields.slice(0, index).filter((other) => other.name === name).length;
      add([place, synonym, FIELD_RANK + repeat], value, () => fieldHeading(name, languages[place]), name);
    }
  };
  CONCEPT_COLUMNS.forEach(([heading, property], index) =>
    add([-1, 0, index], entry[property], () => heading),
  );
  addFields(-1, 0, entry.fields);
  for (const [place, language] of languages.entries()) {
    const terms: EntryTerm[] = entry.terms.filter((term) => term.language === language);
    add([place, 0, 1], entry.definitions?.[language], () => `definition [${language}]`);
    for (const [synonym, term] of terms.entries()) {
      add([place, synonym, 0], term.text, () => termHeading(language));
      TERM_COLUMNS.forEach(([heading, property], index) =>
        add([place, synonym, 2 + index], term[property], () => `${heading} [${language}]`),
      );
      addFields(place, synonym, [...(term.fields ?? []), ...provenanceOf(term)]);
    }
  }
  return cells;
}

/** A bare code, except where it would be misread: `id` is Indonesian only when spelled out. */
function termHeading(language: string): string {
  const read = readHeading(language);
  return read.language === language && !read.loose && !['no', 'nr'].includes(language)
    ? language
    : `term [${language}]`;
}

function fieldHeading(name: string, language?: string): string {
  const plain = language ? `${name} [${language}]` : name;
  const read = readHeading(plain);
  const safe = read.role === 'field' && read.name === name && read.language === language;
  return safe ? plain : `${FIELD_PREFIX}${name} [${language ?? 'concept'}]`;
}
