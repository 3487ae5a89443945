import type { Concordance, ConcordanceQuery } from '../../core/memory.ts';
import { canonicalTag } from '../../termbase/languages.ts';
import { searchMemory as search } from '../../termbase/memory/concordance.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { memoriesOf } from './consulted.ts';

export function searchMemory(ctx: ReaderContext, query: ConcordanceQuery): Concordance {
  const direction = { from: canonicalTag(query.from), to: canonicalTag(query.to) };
  return search(memoriesOf(ctx, direction), { ...query, ...direction });
}
