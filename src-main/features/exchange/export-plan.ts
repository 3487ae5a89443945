/** Turns the user's choices into the entries to write, and counts what goes out and what stays behind. */
import type { EntryTerm, TermStatus } from '../../core/entry.ts';
import {
  type ExportChoices,
  type ExportField,
  type ExportFormat,
  PRIVATE_FIELDS,
} from '../../core/exchange.ts';
import { languagesMatch, matchingLanguages, requireLanguage } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { canForbid, languagesOfLayout } from '../../formats/write/client-rows.ts';
import { isSameTerm } from '../../formats/write/returned-rows.ts';
import type { SelectedEntry, Selection } from '../../formats/write/writer.ts';
import { FROM_MEMORY } from '../../termbase/decisions/evidence-line.ts';
import type { Extent } from '../../termbase/exchange/copy-for-sending.ts';
import { hasOwnContext, rewordingTest } from '../../termbase/exchange/own-work.ts';
import {
  DEFAULT_STATUSES,
  exportLanguages,
  selectEntries,
  STATUS_ORDER,
} from '../../termbase/exchange/selection.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { type Import, layoutOf, requireImport } from '../../termbase/imports/imports.ts';
import { storedLanguages } from '../../termbase/languages.ts';
import { clientOf } from './client-view.ts';
import { keepFields } from './fields.ts';

export interface Counts {
  concepts: number;
  terms: number;
  /** Deprecated terms: left out for want of a choice of statuses, and for want of a column to mark them in. */
  withheld: number;
  unmarkable: number;
  unpaired: number;
  /** The user's own entries that were added to one client's table, where the term base has other imports too. */
  own: number;
  /** Entries that have each kind of field, whether or not it is written. */
  fields: Partial<Record<ExportField, number>>;
}

export interface Plan extends Selection {
  isSource: (tag: string) => boolean;
  extent: Extent;
  /** Of the latest pass through the entries. */
  counts: Counts;
}

/** `onEntry` hears of every entry that is looked at. */
export function planExport(
  db: ReadHandle,
  choices: ExportChoices,
  format: ExportFormat,
  onEntry: () => void,
): Plan {
  const { from, to, fields } = choices;
  if (to && !from)
    throw new Problem('usage', 'A target language needs a source language. Give --from as well as --to.');
  const table = choices.layout === undefined ? undefined : requireTable(db, choices.layout, format);
  const layout = table && layoutOf(table);
  const client = clientOf(
    db,
    choices.import === undefined ? undefined : requireImport(db, choices.import),
    table,
  );
  // Termwright, unlike other tools, will not take a deprecated term for a good one.
  const statuses = choices.statuses ?? (format === 'termbase' ? STATUS_ORDER : undefined);
  const filter = { ...choices, statuses, languages: from && to ? [from, to] : choices.languages };
  const chosen = exportLanguages(db, filter, from, to !== undefined);
  const languages = layout ? languagesOfLayout(layout, chosen) : chosen;
  const sourceTags = matchingLanguages(from ? requireLanguage(from) : (languages[0] ?? ''), languages);
  const isSource = (tag: string): boolean => sourceTags.includes(tag);
  if (format === 'omegat' && !to) requirePair(languages, isSource);
  const isReworded = rewordingTest(db);
  const statusOf = ({ status }: EntryTerm): TermStatus => status ?? 'admitted';
  const rank = (term: EntryTerm): number =>
    STATUS_ORDER.length * languages.indexOf(term.language) + STATUS_ORDER.indexOf(statusOf(term));
  const isChosen = (kind: ExportField): boolean => !fields || fields.includes(kind);

  const entries = function* (): Generator<SelectedEntry> {
    const counts = (plan.counts = noCounts());
    for (const stored of selectEntries(db, filter, languages)) {
      onEntry();
      const entry = client ? client.viewOf(stored) : (stored as StoredEntry & SelectedEntry);
      if (!entry) continue;
      // What the client's own table forbids goes back with it.
      const came = entry.given?.flatMap((row) => row.entry.terms) ?? [];
      entry.terms = entry.terms
        .filter((term) => {
          const old = came.find((each) => isSameTerm(each, term));
          const isMarkable = term.status !== 'deprecated' || !layout || canForbid(layout, term.language);
          if (term.status === 'deprecated' && old && (isMarkable || old.status === 'deprecated')) return true;
          const isWanted = (statuses ?? DEFAULT_STATUSES).includes(statusOf(term));
          if (!isWanted && !statuses) counts.withheld++;
          if (isWanted && !isMarkable) counts.unmarkable++;
          return isWanted && isMarkable;
        })
        .sort((a, b) => rank(a) - rank(b));
      if (entry.terms.length === 0) continue;
      if (format === 'omegat' && new Set(entry.terms.map(({ language }) => isSource(language))).size < 2) {
        counts.unpaired++;
        continue;
      }
      for (const term of entry.terms) {
        const quotesMemory = format === 'termbase' && term.acceptance?.evidence?.startsWith(FROM_MEMORY);
        // An analogy may quote another client's entries.
        if (term.acceptance && (quotesMemory || client?.hasOthers || isReworded(entry, term)))
          delete term.acceptance.evidence;
      }
      const held = new Set<ExportField>();
      const keeps = (kind: ExportField): boolean => held.add(kind) && isChosen(kind);
      keepFields(
        entry,
        keeps,
        (term) => !came.some(({ context }) => context === term.context) && hasOwnContext(db, entry, term),
      );
      // The names and sentences in the client's own cells are no secret from the client.
      for (const row of entry.given ?? [])
        keepFields(
          row.entry,
          (kind) => isChosen(kind) || !PRIVATE_FIELDS.includes(kind),
          () => false,
        );
      if (client?.hasOthers && !client.has(entry.id)) counts.own++;
      for (const kind of held) counts.fields[kind] = (counts.fields[kind] ?? 0) + 1;
      counts.concepts++;
      counts.terms += entry.terms.length;
      yield entry;
    }
  };
  const { accepted, concepts, subject, since, until } = choices;
  const isPart = Boolean(accepted || (concepts ?? subject ?? since ?? until));
  const loose = client?.loose.filter(([number]) => !isPart || number <= (layout?.headerRow ?? 0));
  const isEveryLanguage = storedLanguages(db).every((tag) => languages.includes(tag));
  const extent = {
    languages: isEveryLanguage ? undefined : languages,
    statuses: statuses ?? DEFAULT_STATUSES,
    fields,
  };
  const plan: Plan = { languages, layout, loose, entries, isSource, extent, counts: noCounts() };
  return plan;
}

export function leftOutWarnings({ withheld, unmarkable, unpaired, own }: Counts): string[] {
  const warnings = [
    withheld > 0 &&
      `Deprecated terms left out: ${withheld}. To have them, choose all statuses (--status preferred,admitted,deprecated).`,
    unmarkable > 0 && `Deprecated terms left out: ${unmarkable}. These columns have no place to mark them.`,
    unpaired > 0 &&
      `Entries left out for lack of one of the two languages: ${unpaired}. An OmegaT glossary holds only pairs.`,
    own > 0 &&
      `Your own entries, which came from no file, are added to the table: ${own}. If some are another client’s, keep to the entries imported from this file (--import).`,
  ];
  return warnings.filter((warning) => warning !== false);
}

function noCounts(): Counts {
  return { concepts: 0, terms: 0, withheld: 0, unmarkable: 0, unpaired: 0, own: 0, fields: {} };
}

function requireTable(db: ReadHandle, name: string, format: ExportFormat): Import {
  if (['xlsx', 'csv', 'tsv'].includes(format)) return requireImport(db, name);
  throw new Problem(
    'usage',
    `Only a table can have the columns of ${name}. Export as XLSX, CSV or TSV (--format).`,
  );
}

function requirePair(languages: string[], isSource: (tag: string) => boolean): void {
  const targets = languages.filter((tag) => !isSource(tag));
  if (targets.every((tag) => targets.every((other) => languagesMatch(tag, other)))) return;
  throw new Problem(
    'ambiguous',
    `An OmegaT glossary holds two languages, and there are ${languages.join(', ')}. Choose two (--from and --to).`,
  );
}
