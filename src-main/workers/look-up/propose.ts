/** Everything that can be said for one term: its entries, the engine's proposals, and what the memory adds. */
import type { KnownEntry } from '../../app/contract/look-up.ts';
import type { Proposal } from '../../engine/proposal.ts';
import { warningsFor } from '../../engine/ranking/warnings.ts';
import { fold } from '../../engine/text/fold.ts';
import { isWord, tokenise } from '../../engine/text/tokens.ts';
import { rejectionsOf } from '../../termbase/decisions/reject.ts';
import { attestProposals } from '../../termbase/memory/attest.ts';
import type { Lexicon } from './lexicon.ts';
import { baseEntries, deprecatedAmong, knownEntries } from './known-entries.ts';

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

/** A base form's translation is the right term, though seldom in the right form. */
const BASE_FORM_CONFIDENCE = 0.2;
/** A segment of the memory is somebody's translation of this very text. */
const SEGMENT_CONFIDENCE = 0.7;
/** For an analogy between segments that the ranked proposals do not bear out. */
const SEGMENT_ANALOGY_CONFIDENCE = 0.1;
const SEGMENT_TRANSLATIONS = 3;

export function isPhrase(term: string): boolean {
  return tokenise(term).filter((token) => isWord(token.text)).length > 1;
}

export function propose(lexicon: Lexicon, question: Question): Answer {
  const { db, from, to } = lexicon;
  const { term, top, only, checkpoint } = question;
  const own = knownEntries(db, lexicon, term);
  const translations = distinct(own.flatMap(proposalsOf));
  const bases = own.length > 0 || only ? [] : baseEntries(lexicon, term);
  const rejected = rejectionsOf(db, from, to, term);
  const barred = [...rejected, ...own.flatMap((entry) => entry.doNotUse.map(({ text }) => text))];
  const barredKeys = new Set(barred.map(fold));

  const ranked = lexicon.translator.translate(term, {
    top: top + translations.length,
    only,
    rejected: barred,
    checkpoint,
  });
  const others = [...bases.flatMap(proposalsOf), ...(only ? [] : segmentProposals(lexicon, question))];
  const held = new Set(translations.map(({ text }) => fold(text)));
  const guesses = merge(ranked, others).filter(
    ({ text }) => !held.has(fold(text)) && !barredKeys.has(fold(text)),
  );
  const withheld = deprecatedAmong(
    db,
    to,
    guesses.map(({ text }) => text),
  );
  const rejectedKeys = new Set(rejected.map(fold));
  const proposals = [
    ...translations.filter(({ text }) => !rejectedKeys.has(fold(text))),
    ...guesses.filter(({ text }) => !withheld.includes(text)).slice(0, top),
  ];
  return {
    entries: [...own, ...bases],
    known: translations.length > 0,
    proposals: only ? proposals : attestProposals(db, from, to, term, proposals),
    rejected,
    withheld,
  };
}

function proposalsOf({ concept, source, translations, inflection }: KnownEntry): Proposal[] {
  return translations.map(({ text }) => {
    const entry = { source: source.text, target: text, concept };
    return {
      text,
      confidence: inflection ? BASE_FORM_CONFIDENCE : 1,
      warnings: [],
      evidence: [inflection ? { ...inflection, entry } : { kind: 'entry', ...entry }],
    };
  });
}

function segmentProposals({ segments }: Lexicon, { term, checkpoint }: Question): Proposal[] {
  if (!segments || !isPhrase(term)) return [];
  return segments
    .translate(term, { top: SEGMENT_TRANSLATIONS, checkpoint })
    .map(({ text, evidence }, place) => ({
      text,
      confidence: (evidence.length === 0 ? SEGMENT_CONFIDENCE : SEGMENT_ANALOGY_CONFIDENCE) / (place + 1),
      warnings: warningsFor(term, text),
      evidence,
    }));
}

/** One proposal for each text: the first, with the evidence of all. */
function distinct(proposals: readonly Proposal[]): Proposal[] {
  const byText = new Map<string, Proposal>();
  for (const proposal of proposals) {
    const first = byText.get(fold(proposal.text));
    const joined = first ? { ...first, evidence: [...first.evidence, ...proposal.evidence] } : proposal;
    byText.set(fold(proposal.text), joined);
  }
  return [...byText.values()];
}

/** The ranker's confidence stands for what it has ranked. The rest take their places by their own. */
function merge(ranked: readonly Proposal[], others: readonly Proposal[]): readonly Proposal[] {
  if (others.length === 0) return ranked;
  return distinct([...ranked, ...others]).sort((a, b) => b.confidence - a.confidence);
}
