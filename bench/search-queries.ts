/** What people type into the editor's search, made from terms that the term base holds. */
import type { App } from '../src-main/app/app.ts';

/** A screenful of the table. */
const PAGE = 100;

export const QUERY_KINDS: Record<string, (term: string) => string> = {
  'whole term': (term) => term,
  'first letter': (term) => term.slice(0, 1),
  'first two letters': (term) => term.slice(0, 2),
  'first five letters': (term) => term.slice(0, 5),
  ending: (term) => term.slice(-6),
  'no accents, upper case': (term) => term.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase(),
  'letters swapped': (term) => term.replace(/(\p{L}{3})(\p{L})(\p{L})/u, '$1$3$2'),
  'letter missing': (term) => term.replace(/(\p{L}{3})\p{L}(\p{L})/u, '$1$2'),
};

export function evenSample<Item>(items: readonly Item[], size: number): Item[] {
  return Array.from({ length: size }, (_, place) => items[Math.floor((place * items.length) / size)]);
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

interface SearchTimes {
  ms: number[];
  /** How many queries found nothing. */
  empty: number;
}

/** Times the first page of each query, from the call to its answer. */
export async function timeSearches(app: App, to: string, queries: readonly string[]): Promise<SearchTimes> {
  const times: SearchTimes = { ms: [], empty: 0 };
  // A repeated query would be answered from the last list.
  for (const query of queries.filter((each, place) => each !== queries[place - 1])) {
    const search = async (): Promise<void> => {
      const { total } = await app.call('listEntries', { from: 'en', to, query, limit: PAGE });
      if (total === 0) times.empty++;
    };
    times.ms.push(await timed(search));
  }
  return times;
}
