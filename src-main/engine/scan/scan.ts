import type { OnProgress } from '../../core/progress.ts';
import { fold } from '../text/fold.ts';
import { append, commonest, increment } from '../text/tally.ts';
import { findCandidates } from './candidates.ts';
import type { BaseTerm, Finding, Findings, KnownFinding } from './findings.ts';
import { findKnownTerms, type BaseForms, type KnownMatch } from './known-terms.ts';
import { Passage, type Stretch } from './passage.ts';

export interface ScanOptions {
  baseForms?: BaseForms;
  onProgress?: OnProgress;
}

/** The share of the work that is done when the search for new terms begins. */
const KNOWN_SHARE = 0.3;

/** Takes text in NFC, a paragraph to a line. */
export function scan(text: string, terms: readonly BaseTerm[], options: ScanOptions = {}): Findings {
  const { baseForms = () => [], onProgress } = options;
  onProgress?.({ stage: 'Finding known terms', fraction: 0 });
  const passage = new Passage(text);
  const matches = findKnownTerms(passage, terms, baseForms);
  const candidates = findCandidates(
    passage,
    terms.map((term) => term.text),
    matches,
    (done) =>
      onProgress?.({ stage: 'Looking for new terms', fraction: KNOWN_SHARE + (1 - KNOWN_SHARE) * done }),
  );

  const byTerm = new Map<BaseTerm, KnownMatch[]>();
  for (const match of matches) append(byTerm, match.terms[0], match);
  return {
    words: passage.ids.filter((id) => passage.isWord[id]).length,
    known: [...byTerm.values()].map((uses) => knownFinding(passage, uses)).sort((a, b) => b.count - a.count),
    unknown: candidates.map(({ starts, length, likely }) => {
      const uses = starts.map((start) => ({ start, end: start + length }));
      return { ...finding(passage, spellingOf(passage, uses), uses), likely };
    }),
  };
}

function finding(passage: Passage, term: string, uses: readonly Stretch[]): Finding {
  const spans = uses.map((use) => passage.spanOf(use));
  return { term, count: uses.length, spans, context: passage.sentenceAround(uses[0]) };
}

function knownFinding(passage: Passage, uses: readonly KnownMatch[]): KnownFinding {
  const { terms } = uses[0];
  const forms = uses.filter((use) => use.inflected).map((use) => passage.textOf(use));
  return {
    ...finding(passage, terms[0].text, uses),
    concepts: [...new Set(terms.map((term) => term.concept))],
    deprecated: terms.every((term) => term.deprecated),
    inflected: [...new Map(forms.map((form) => [fold(form), form])).values()],
  };
}

/** The usual spelling inside a sentence, where a capital means something. */
function spellingOf(passage: Passage, uses: readonly Stretch[]): string {
  const spellings = new Map<string, number>();
  for (const use of uses) if (!passage.opens[use.start]) increment(spellings, passage.textOf(use));
  if (spellings.size > 0) return commonest(spellings, 1)[0];
  const [first] = uses;
  const [text, word] = [passage.textOf(first), passage.written[passage.ids[first.start]]];
  const rest = text.slice(word.length);
  return /\p{Lu}/u.test(rest) ? text : word + rest;
}
