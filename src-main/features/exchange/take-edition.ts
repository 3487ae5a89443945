/** Puts a new edition of a glossary in the place of the old: each changed row is merged against what it was. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import type { Choices } from '../../core/merging.ts';
import { Problem } from '../../core/problem.ts';
import { fold } from '../../engine/text/fold.ts';
import { append } from '../../engine/text/tally.ts';
import type { FoundEntry } from '../../formats/glossary.ts';
import type { Cells } from '../../formats/table/layout.ts';
import { entryOf } from '../../termbase/concepts/rows.ts';
import { readRows } from '../../termbase/concepts/table.ts';
import { ConceptFinder } from '../../termbase/exchange/same-concept.ts';
import type { Change } from '../../termbase/history/change.ts';
import { combined, type GivenRow, importedPart } from '../../termbase/imports/given.ts';
import { type Import, readImports } from '../../termbase/imports/imports.ts';
import type { Recorder } from '../../termbase/imports/recorder.ts';
import {
  importsOfConcept,
  parsed,
  rowsOfConcept,
  type StoredRow,
  storedRows,
} from '../../termbase/imports/rows.ts';
import { firstState } from '../../termbase/merging/ancestry.ts';
import { differencesBetween, inBrief, isUsable, termsByKey } from '../../termbase/merging/aspects.ts';
import { Merger } from './merger.ts';
import { pairRows } from './pair-rows.ts';
import { takeTerms } from './take-terms.ts';
import type { Tally } from './tally.ts';

export interface Edition extends Choices {
  earlier: Import;
  /** Takes it although it has next to nothing of the old one. */
  force?: boolean;
  /** The rows that gave no entry. They are known once the entries have been read. */
  loose: readonly Cells[];
  checkpoint: () => void;
}

interface OldRow extends GivenRow {
  stored: StoredRow;
  /** What it is in the new edition; null where it is withdrawn. */
  next: GivenRow | null;
}

/** With fewer of the old rows than this share, it is more likely another glossary. */
const LEAST_KEPT = 0.2;

/** Of an import without a record, the entry's first known state stands in. */
function givenOf({ db }: Change, { concept, entry, retired }: StoredRow): GivenRow | undefined {
  const first = entry === null ? firstState(db, concept) : undefined;
  const given = first ? importedPart(first) : parsed<Entry>(entry);
  return given?.terms.length ? { entry: given, retired: parsed<EntryTerm[]>(retired) ?? [] } : undefined;
}

/** The old wordings are not to be used. A language that the file lacks altogether has only been left out of it. */
function succeeding(old: GivenRow, entry: Entry, isInFile: (language: string) => boolean): GivenRow {
  const whole = {
    ...entry,
    terms: [...entry.terms, ...old.entry.terms.filter(({ language }) => !isInFile(language))],
  };
  const held = termsByKey(whole);
  const retired = [...termsByKey({ terms: [...old.retired, ...old.entry.terms] })]
    .filter(([key]) => !held.has(key.trimEnd()))
    .map(([, { language, text }]): EntryTerm => ({ language, text, status: 'deprecated' }));
  return { entry: whole, retired };
}

/** A file may say fr-FR where the entry says fr. */
function inTagsOf(mine: Entry, entry: Entry): Entry {
  const tags = [...new Set(mine.terms.map(({ language }) => language))];
  if (entry.terms.every(({ language }) => tags.includes(language))) return entry;
  const own = entry.terms.map(({ language }) => language);
  const tagFor = (tag: string): string =>
    tags.includes(tag)
      ? tag
      : (tags.find((other) => !own.includes(other) && languagesMatch(tag, other)) ?? tag);
  return { ...entry, terms: entry.terms.map((term) => ({ ...term, language: tagFor(term.language) })) };
}

/** `others` are the concept's rows that stay as they are, in this import or in another. */
function applyTo(
  change: Change,
  merger: Merger,
  concept: number,
  rows: readonly OldRow[],
  others: readonly GivenRow[],
): void {
  const stored = readRows(change.db, concept);
  const [mine, base] = [stored && entryOf(concept, stored), combined([...rows, ...others])];
  const next = rows.flatMap((row) => row.next ?? []);
  if (next.length + others.length > 0) {
    const theirs = combined([...next, ...others]);
    if (mine) merger.merge(mine, inTagsOf(mine, base), inTagsOf(mine, theirs), stored);
    else if (next.length > 0 && differencesBetween(base, theirs).length > 0)
      merger.bringBack(concept, theirs);
  } else if (mine) {
    const isOwn = importedPart(mine).terms.length < importedPart(base).terms.length;
    merger.withdraw(mine, isOwn || differencesBetween(inTagsOf(mine, base), mine).length > 0);
  }
}

/** A ban on a row of its own overrules the status that the term has, which a plain import leaves alone. */
function applyBans(merger: Merger, finder: ConceptFinder, entry: Entry): void {
  const stored = entry.terms.every(isUsable) ? undefined : finder.find(entry);
  if (!stored) return;
  const banned = termsByKey({ terms: inTagsOf(stored, entry).terms.filter((term) => !isUsable(term)) });
  const terms = [...termsByKey(stored)].flatMap(([key, term]) => (banned.has(key) ? term : []));
  merger.merge(stored, { terms }, { terms: terms.map((term) => ({ ...term, status: 'deprecated' })) });
}

export function takeEdition(
  change: Change,
  entries: Iterable<FoundEntry>,
  recorder: Recorder,
  tally: Tally,
  edition: Edition,
): void {
  const { db } = change;
  const { earlier, force, loose, checkpoint, choices, prefer } = edition;
  const merger = new Merger(change, tally, { choices, prefer, hasAuthority: true });
  const before = storedRows(db, earlier.id);
  const byEntry = new Map<string | null, StoredRow[]>();
  for (const row of before) append(byEntry, row.entry, row);
  const [staying, fresh] = [new Map<number, StoredRow[]>(), [] as FoundEntry[]];
  const keep = (row: StoredRow, cells?: Cells[]): void => {
    append(staying, row.concept, row);
    recorder.add(row, cells);
  };
  for (const found of entries) {
    const same = byEntry.get(JSON.stringify(found.entry))?.shift();
    if (same) keep(same, found.cells);
    else fresh.push(found);
  }

  const old = [...byEntry.values()].flat().flatMap((stored): OldRow[] => {
    const given = givenOf(change, stored);
    return given ? [{ entry: given.entry, retired: given.retired, stored, next: null }] : [];
  });
  const pairs = pairRows(old, fresh);
  const kept = before.length - old.length + pairs.size;
  if (kept < LEAST_KEPT * before.length && !force)
    throw new Problem(
      'ambiguous',
      `This file has only ${kept} of the ${before.length} entries of ${earlier.name}, so all the others would be withdrawn. Import it as a glossary of its own, or take it as the new edition all the same (--force).`,
    );
  const languages = Object.keys(tally.report.languages);
  const isInFile = (tag: string): boolean => languages.some((language) => languagesMatch(language, tag));
  for (const [{ entry, cells }, row] of pairs) {
    const { retired, entry: whole } = (row.next = succeeding(row, entry, isInFile));
    recorder.add(
      {
        concept: row.stored.concept,
        entry: JSON.stringify(whole),
        retired: retired.length > 0 ? JSON.stringify(retired) : null,
      },
      cells,
    );
  }
  // A row that could not be read is still in the file.
  const unread = new Set(loose.flatMap(([, cells]) => cells.map(fold)));
  const byConcept = new Map<number, OldRow[]>();
  for (const row of old)
    if (!row.next && unread.has(fold(row.entry.terms[0].text))) keep(row.stored);
    else append(byConcept, row.stored.concept, row);

  const hasOthers = readImports(db).length > 1;
  for (const [concept, rows] of byConcept) {
    checkpoint();
    const own = (staying.get(concept) ?? []).flatMap((row) => givenOf(change, row) ?? []);
    const others = (hasOthers ? rowsOfConcept(db, concept) : [])
      .filter((row) => row.import !== earlier.id)
      .flatMap(({ entry, retired }) =>
        entry ? { entry, retired } : (givenOf(change, { concept, entry: null, retired: null }) ?? []),
      );
    applyTo(change, merger, concept, rows, [...own, ...others]);
  }
  const added = fresh.filter((found) => !pairs.has(found));
  for (const { entry } of added) tally.differ('added', entry, () => [inBrief(entry)]);
  const finder = new ConceptFinder(db);
  const taken = new Set<number>();
  const rest = added.filter(({ entry, cells }) => {
    applyBans(merger, finder, entry);
    // The client now words a term that the user had settled alone.
    const own = finder
      .namesakesOf(entry)
      .find(({ id }) => !taken.has(id) && importsOfConcept(db, id).length === 0);
    if (!own) return true;
    taken.add(own.id);
    recorder.add({ concept: own.id, entry: JSON.stringify(entry), retired: null }, cells);
    merger.merge(own, undefined, inTagsOf(own, entry));
    return false;
  });
  takeTerms(change, rest, recorder, tally);
}
