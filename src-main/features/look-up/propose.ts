/** Everything that can be said for one term: its entries, the engine's proposals, and what the memory adds. */
import type { Answer, TranslateRequest } from '../../engine/answer/translator.ts';
import type { Pair } from '../../engine/proposal.ts';
import { fold } from '../../engine/text/fold.ts';
import { rejectionsOf } from '../../termbase/decisions/reject.ts';
import { attestProposals } from '../../termbase/memory/attest.ts';
import { isListedAbbreviation } from '../../termbase/terms.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { referencesOf } from '../library/consulted.ts';
import type { KnownEntry } from './calls.ts';
import { readyDirection } from './kept-directions.ts';
import { baseEntries, knownEntries } from './known-entries.ts';
import type { LiveDirection } from './live-direction.ts';
import { otherTermsOf } from './third-language.ts';

export interface Asked extends Pick<TranslateRequest, 'opinion' | 'trust'> {
  /** Tidy, and within the limits. */
  term: string;
  top: number;
  only?: 'analogy';
}

export interface Found extends Answer {
  /** The entries of the term itself or, where it has none, of the terms that it is an inflected form of. */
  entries: KnownEntry[];
  /** Whether the term base translates this very term. */
  known: boolean;
  rejected: string[];
}

/** What the term base holds about a term, as the engine takes it. `own` are the term's entries. */
export function requestFor(
  ctx: ReaderContext,
  live: LiveDirection,
  { term, top, only, opinion, trust }: Asked,
  own: readonly KnownEntry[] = knownEntries(live.db, live, term),
): TranslateRequest & { rejected: string[] } {
  const { db, from, to, forbidden } = live;
  return {
    top,
    only,
    opinion: own.some(({ translations }) => translations.length > 0) ? undefined : opinion,
    trust,
    forbidden,
    checkpoint: ctx.checkpoint,
    indexes: only ? undefined : live.indexes,
    isEntry: own.length > 0,
    isAbbreviation:
      !live.referenceIndex?.holding(fold(term)).length &&
      referencesOf(ctx, live, 'abbreviations').some((list) => isListedAbbreviation(list.db, from, term)),
    entries: own.flatMap(pairsOf),
    doNotUse: own.flatMap((entry) => entry.doNotUse.map(({ text }) => text)),
    rejected: rejectionsOf(db, from, to, term),
    thirdLanguages: (only ? [] : otherTermsOf(live, own)).map(({ language, text }) => {
      const { translator, indexes } = readyDirection(ctx, { from: language, to });
      return { language, term: text, translator, indexes };
    }),
  };
}

export function propose(ctx: ReaderContext, live: LiveDirection, asked: Asked): Found {
  const { db } = live;
  const { term, only } = asked;
  const own = knownEntries(db, live, term);
  const request = requestFor(ctx, live, asked, own);
  const answer = live.translator.translate(term, request);
  return {
    ...answer,
    proposals: only ? answer.proposals : attestProposals(live.memories, live, term, answer.proposals),
    entries: own.length > 0 || only ? own : baseEntries(live, term),
    known: own.some(({ translations }) => translations.length > 0),
    rejected: request.rejected,
  };
}

function pairsOf({ concept, source, translations }: KnownEntry): Pair[] {
  return translations.map(({ text }) => ({ source: source.text, target: text, concept }));
}
