/** Turns the user's choices into the entries to write, and counts what goes out and what stays behind. */
import type { Entry } from '../../core/entry.ts';
import type { ExportChoices, ExportField, ExportFormat } from '../../core/exchange.ts';
import { languagesMatch, matchingLanguages, requireLanguage } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { Layout } from '../../formats/table/layout.ts';
import { canForbid, languagesOfLayout } from '../../formats/write/client-rows.ts';
import type { Selection } from '../../formats/write/writer.ts';
import { FROM_MEMORY } from '../../termbase/decisions/evidence-line.ts';
import { layoutOf } from '../../termbase/exchange/imports.ts';
import { hasOwnContext, rewordingTest } from '../../termbase/exchange/own-work.ts';
import { exportLanguages, selectEntries, STATUS_ORDER } from '../../termbase/exchange/selection.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { keepFields } from './fields.ts';

export interface Counts {
  concepts: number;
  terms: number;
  /** Deprecated terms: left out for want of a choice of statuses, and for want of a column to mark them in. */
  withheld: number;
  unmarkable: number;
  unpaired: number;
  /** Entries that have each kind of field, whether or not it is written. */
  fields: Partial<Record<ExportField, number>>;
}

export interface Plan extends Selection {
  isSource: (tag: string) => boolean;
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
  const layout = choices.layout === undefined ? undefined : tableLayout(db, choices.layout, format);
  // Termwright, unlike other tools, will not take a deprecated term for a good one.
  const statuses = choices.statuses ?? (format === 'termbase' ? STATUS_ORDER : undefined);
  const filter = { ...choices, statuses, languages: from && to ? [from, to] : choices.languages };
  const chosen = exportLanguages(db, filter, from, to !== undefined);
  const languages = layout ? languagesOfLayout(layout, chosen) : chosen;
  const sourceTags = matchingLanguages(from ? requireLanguage(from) : (languages[0] ?? ''), languages);
  const isSource = (tag: string): boolean => sourceTags.includes(tag);
  if (format === 'omegat' && !to) requirePair(languages, isSource);
  const isReworded = rewordingTest(db);

  const entries = function* (): Generator<Entry> {
    const counts = (plan.counts = noCounts());
    for (const { entry, withheld } of selectEntries(db, filter, languages)) {
      onEntry();
      counts.withheld += withheld;
      if (layout) {
        const markable = entry.terms.filter(
          ({ status, language }) => status !== 'deprecated' || canForbid(layout, language),
        );
        counts.unmarkable += entry.terms.length - markable.length;
        entry.terms = markable;
      }
      if (entry.terms.length === 0) continue;
      if (format === 'omegat' && new Set(entry.terms.map(({ language }) => isSource(language))).size < 2) {
        counts.unpaired++;
        continue;
      }
      for (const term of entry.terms) {
        const quotesMemory = format === 'termbase' && term.acceptance?.evidence?.startsWith(FROM_MEMORY);
        if (term.acceptance && (quotesMemory || isReworded(entry, term))) delete term.acceptance.evidence;
      }
      const held = new Set<ExportField>();
      const keeps = (kind: ExportField): boolean => held.add(kind) && (!fields || fields.includes(kind));
      keepFields(entry, keeps, (term) => hasOwnContext(db, entry, term));
      for (const kind of held) counts.fields[kind] = (counts.fields[kind] ?? 0) + 1;
      counts.concepts++;
      counts.terms += entry.terms.length;
      yield entry;
    }
  };
  const plan: Plan = { languages, layout, entries, isSource, counts: noCounts() };
  return plan;
}

export function leftOutWarnings({ withheld, unmarkable, unpaired }: Counts): string[] {
  const warnings = [
    withheld > 0 &&
      `Deprecated terms left out: ${withheld}. To have them, choose all statuses (--status preferred,admitted,deprecated).`,
    unmarkable > 0 && `Deprecated terms left out: ${unmarkable}. These columns have no place to mark them.`,
    unpaired > 0 &&
      `Entries left out for lack of one of the two languages: ${unpaired}. An OmegaT glossary holds only pairs.`,
  ];
  return warnings.filter((warning) => warning !== false);
}

function noCounts(): Counts {
  return { concepts: 0, terms: 0, withheld: 0, unmarkable: 0, unpaired: 0, fields: {} };
}

function tableLayout(db: ReadHandle, name: string, format: ExportFormat): Layout {
  if (['xlsx', 'csv', 'tsv'].includes(format)) return layoutOf(db, name);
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
