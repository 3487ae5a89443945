/** Everything that can be said for one term: its entries, the engine's proposals, and what the memory adds. */
import type { Pair, Proposal } from '../../engine/proposal.ts';
import { suggestionsFor } from '../../engine/suggestions.ts';
import { rejectionsOf } from '../../termbase/decisions/reject.ts';
import { attestProposals } from '../../termbase/memory/attest.ts';
import { deprecatedAmong } from '../../termbase/terms.ts';
import type { KnownEntry } from './calls.ts';
import { baseEntries, knownEntries } from './known-entries.ts';
import type { LiveDirection } from './live-direction.ts';

export interface Question {
  /** Tidy, and within the limits. */
  term: string;
  top: number;
  only?: 'analogy';
  checkpoint: () => void;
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

export function propose(live: LiveDirection, question: Question): Answer {
  const { db, from, to } = live;
  const { term, top, only, checkpoint } = question;
  const own = knownEntries(db, live, term);
  const bases = own.length > 0 || only ? [] : baseEntries(live, term);
  const known = own.flatMap(pairsOf);
  const rejected = rejectionsOf(db, from, to, term);
  const suggestions = only
    ? []
    : suggestionsFor(term, {
        morphology: own.length > 0 ? undefined : live.morphology,
        segments: live.segments,
        shelf: live.shelf,
        checkpoint,
      });
  const found = live.translator.translate(term, {
    // One more than is wanted leaves room for a deprecated term among them.
    top: known.length + top + 1,
    only,
    known,
    forbidden: live.forbidden,
    suggestions,
    rejected,
    barred: textsOf(own.flatMap((entry) => entry.doNotUse)),
    checkpoint,
  });

  const translations = found.filter(({ evidence }) => evidence.at(0)?.kind === 'entry');
  const guesses = found.slice(translations.length);
  const withheld = deprecatedAmong(db, to, textsOf(guesses));
  const proposals = [
    ...translations,
    ...guesses.filter(({ text }) => !withheld.includes(text)).slice(0, top),
  ];
  return {
    entries: [...own, ...bases],
    known: known.length > 0,
    proposals: only ? proposals : attestProposals(db, from, to, term, proposals),
    rejected,
    withheld,
  };
}

function textsOf(terms: readonly { text: string }[]): string[] {
  return terms.map(({ text }) => text);
}

function pairsOf({ concept, source, translations }: KnownEntry): Pair[] {
  return translations.map(({ text }) => ({ source: source.text, target: text, concept }));
}
