/** Everything that can be said for one term: its entries, the engine's proposals, and what the memory adds. */
import type { Pair, Proposal } from '../../engine/proposal.ts';
import { type Suggestion, suggestionsFor } from '../../engine/answer/gather/suggestions.ts';
import { fold } from '../../engine/text/fold.ts';
import { joinWitnesses } from '../../engine/answer/decide/third-language.ts';
import type { TranslateOptions } from '../../engine/answer/translator.ts';
import { inflectedSuggestions } from '../../engine/answer/gather/inflected.ts';
import { variantProposals, withVariants } from '../../engine/answer/decide/variants.ts';
import { rejectionsOf } from '../../termbase/decisions/reject.ts';
import { attestProposals } from '../../termbase/memory/attest.ts';
import type { ReaderJob } from '../../threads/reader.ts';
import type { KnownEntry } from './calls.ts';
import { baseEntries, knownEntries } from './known-entries.ts';
import { readyDirection } from './kept-directions.ts';
import type { LiveDirection } from './live-direction.ts';
import { otherTermsOf } from './third-language.ts';
import { variantsOf } from './variants.ts';

export interface Question {
  /** Tidy, and within the limits. */
  term: string;
  top: number;
  only?: 'analogy';
}

export interface Answer {
  /** The entries of the term itself or, where it has none, of the terms that it is an inflected form of. */
  entries: KnownEntry[];
  /** Whether the term base translates this very term. */
  known: boolean;
  /** The term's own translations, then up to `top` others. */
  proposals: Proposal[];
  rejected: string[];
  /** Deprecated terms of other concepts that came up. */
  withheld: string[];
}

export function propose(job: ReaderJob, live: LiveDirection, question: Question): Answer {
  const { db, from, to } = live;
  const { term, top, only } = question;
  const own = knownEntries(db, live, term);
  const known = own.flatMap(pairsOf);
  const rejected = rejectionsOf(db, from, to, term);
  const barred = textsOf(own.flatMap((entry) => entry.doNotUse));
  const isNew = own.length === 0 && !only;
  const bases = isNew ? baseEntries(live, term) : [];
  const variants = isNew ? variantsOf(live, term) : [];
  const spelledOtherwise = without(
    rejected,
    variantProposals(
      variants,
      bases.flatMap(({ inflection }) => inflection ?? []),
    ),
  );

  // One more than is wanted leaves room for a deprecated term among them.
  const options = { top: known.length + top + 1, only, rejected, barred, checkpoint: job.checkpoint };
  const found = translateIn(
    live,
    term,
    { ...options, known },
    inflectedSuggestions(term, variants, live.model?.inflections ?? []),
  );
  const translations = found.filter(({ evidence }) => evidence.at(0)?.kind === 'entry');
  const witnesses = (only ? [] : otherTermsOf(live, own)).map(({ language, text }) => ({
    through: { language, term: text },
    proposals: translateIn(readyDirection(job, { from: language, to }), text, { ...options, known: [] }),
  }));
  const guesses = without(
    textsOf(spelledOtherwise),
    joinWitnesses(found.slice(translations.length), witnesses),
  );

  const offered = withVariants(spelledOtherwise, guesses);
  const withheld = textsOf(offered).filter((text) => live.forbidden.has(fold(text)));
  const proposals = [...translations, ...without(withheld, offered).slice(0, top)];
  return {
    entries: [...own, ...bases],
    known: known.length > 0,
    proposals: only ? proposals : attestProposals(db, from, to, term, proposals),
    rejected,
    withheld,
  };
}

/** The ranker's own list. It judges the `extra` suggestions beside its own candidates. */
export function translateIn(
  live: LiveDirection,
  term: string,
  options: TranslateOptions,
  extra: readonly Suggestion[] = [],
): Proposal[] {
  const { only, checkpoint } = options;
  if (only) return live.translator.translate(term, { ...options, forbidden: live.forbidden });
  const { morphology, segments, referenceIndex } = live;
  const suggestions = [
    ...suggestionsFor(term, { morphology, segments, referenceIndex, checkpoint }),
    ...extra,
  ];
  return live.translator.translate(term, { ...options, suggestions, forbidden: live.forbidden });
}

function textsOf(terms: readonly { text: string }[]): string[] {
  return terms.map(({ text }) => text);
}

function without(texts: readonly string[], proposals: readonly Proposal[]): Proposal[] {
  const keys = new Set(texts.map(fold));
  return proposals.filter(({ text }) => !keys.has(fold(text)) && keys.add(fold(text)));
}

function pairsOf({ concept, source, translations }: KnownEntry): Pair[] {
  return translations.map(({ text }) => ({ source: source.text, target: text, concept }));
}
