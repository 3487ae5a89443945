import { shallowReactive } from 'vue';
import { oneAtATime } from './one-at-a-time.ts';

export interface PagedRows<Row> {
  /** Null until the first answer. */
  total: number | null;
  /** Undefined until its page has come. */
  at: (index: number) => Row | undefined;
  /** Among the rows that are held; -1 where none fits. */
  findIndex: (fits: (row: Row) => boolean) => number;
  /** Fetches the rows from `start` up to `end`, and lets go of those far from them. */
  reach: (start: number, end: number) => Promise<void>;
  /** Fetches again. The old rows stay on screen until the new ones are there. */
  reload: (options?: { fromTop: boolean }) => Promise<void>;
}

/** A few screens' worth, so that a step of the cursor rarely waits. */
const PAGE = 100;

/** The part of a long list that is in sight, fetched page by page. Pages that were scrolled past are never asked for. */
export function pagedRows<Row>(
  fetchPage: (page: { offset: number; limit: number }) => Promise<{ total: number; rows: Row[] }>,
): PagedRows<Row> {
  const state = shallowReactive({ total: null as number | null, pages: new Map<number, Row[]>() });
  let sight = { start: 0, end: 0 };
  let stale = true;

  const fill = oneAtATime(async () => {
    const held = stale ? new Map<number, Row[]>() : state.pages;
    stale = false;
    const pages = new Map<number, Row[]>();
    let total = state.total;
    const first = Math.max(0, Math.floor(sight.start / PAGE - 0.5));
    const last = Math.floor(sight.end / PAGE + 0.5);
    for (let page = first; page <= last; page++) {
      let rows = held.get(page);
      if (!rows) ({ total, rows } = await fetchPage({ offset: page * PAGE, limit: PAGE }));
      pages.set(page, rows);
    }
    Object.assign(state, { total, pages });
  });

  return {
    get total() {
      return state.total;
    },
    at: (index) => state.pages.get(Math.floor(index / PAGE))?.[index % PAGE],
    findIndex(fits) {
      for (const [page, rows] of state.pages) {
        const place = rows.findIndex(fits);
        if (place >= 0) return page * PAGE + place;
      }
      return -1;
    },
    reach(start, end) {
      sight = { start, end };
      return fill();
    },
    reload(options) {
      if (options?.fromTop) sight = { start: 0, end: sight.end - sight.start };
      stale = true;
      return fill();
    },
  };
}
