/** The fixed wording of a query sheet, by which it is known when it comes back. Sheets that were sent still have it. */
import type { ReadSettings, TablePreview } from '../../core/exchange.ts';
import { canonicalLanguage, resolveLanguage } from '../../core/languages.ts';
import { cleanTerm } from '../details.ts';

/** The column of terms is headed by their language, and that of suggestions ends in its own. */
export const HEADINGS = {
  fullForm: 'Stands for',
  suggestion: 'Suggested',
  question: 'Question',
  note: 'Note',
  sentence: 'Sentence',
  file: 'File',
  uses: 'Uses',
  answer: 'Your answer',
} as const;

export const QUESTIONS = {
  awaiting: 'We are using this translation. Please confirm it.',
  suggested: 'Is this translation right for you?',
  open: 'Which translation do you use?',
} as const;

type Role = keyof typeof HEADINGS;

/** Where each column stands, from 0. */
export interface Header extends Partial<Record<Role, number>> {
  term: number;
  from: string;
  to?: string;
  /** Those that the client added. */
  others: number[];
  width: number;
}

/** A client may add to these two, as in "Your answer (Dr Roy)". */
const EXTENSIBLE: readonly Role[] = ['suggestion', 'answer'];
/** A glossary may have one of these headings, but hardly two. */
const TELLING: readonly Role[] = ['suggestion', 'question', 'uses', 'answer'];

export function headerOf(cells: readonly string[]): Header | undefined {
  const headings = cells.map(cleanTerm);
  const places: Partial<Record<Role, number>> = {};
  for (const [role, ours] of Object.entries(HEADINGS) as [Role, string][]) {
    const pattern = new RegExp(`^${ours}${EXTENSIBLE.includes(role) ? '\\b' : '$'}`, 'i');
    const at = headings.findIndex((heading) => pattern.test(heading));
    if (at >= 0) places[role] = at;
  }
  const telling = TELLING.filter((role) => places[role] !== undefined).length;
  if (telling < (places.answer === undefined ? 3 : 2)) return undefined;
  const rest = [...headings.keys()].filter((at) => !Object.values(places).includes(at));
  // "No" and "ID" are languages too, so a name is preferred to a tag.
  const named = rest.filter((at) => resolveLanguage(headings[at]));
  const term =
    named.find((at) => !canonicalLanguage(headings[at])) ??
    named.at(-1) ??
    rest.find((at) => canonicalLanguage(headings[at]));
  if (term === undefined) return undefined;
  const languageIn = (name: string): string | undefined => resolveLanguage(name) ?? canonicalLanguage(name);
  const target = headings[places.suggestion ?? -1]?.slice(HEADINGS.suggestion.length);
  const others = rest.filter((at) => at !== term);
  // A column that stands alone in place of ours has been renamed.
  const renamed = others.filter((at) => at > term && headings[at] !== '');
  if (places.answer === undefined && renamed.length === 1) places.answer = renamed[0];
  return {
    ...places,
    term,
    from: languageIn(headings[term])!,
    to: target === undefined ? undefined : languageIn(target.trim()),
    others: others.filter((at) => at !== places.answer),
    width: headings.length,
  };
}

/** Not where the user has said what its columns hold, and takes no terms from the answers. */
export function isQuerySheet(table: TablePreview | undefined, { columns }: ReadSettings): boolean {
  if (!table) return false;
  const rows = [table.columns.map(({ heading }) => heading), ...table.rows];
  const header = rows.map(headerOf).find(Boolean);
  if (!header) return false;
  return !columns || ['term', 'synonyms'].includes(table.columns[header.answer ?? -1]?.role);
}
