/** Takes a text and what is known of its language's terms. Gives the known terms that it uses, and the new ones. */
import type { OnProgress } from '../../core/progress.ts';
import { fold } from '../text/fold.ts';
import { append } from '../text/tally.ts';
import { type Abbreviation, findAbbreviations } from '../matching/terms/abbreviations.ts';
import type { Finding, Findings, KnownFinding } from './findings.ts';
import type { KnownMatch } from '../matching/terms/uses.ts';
import type { BaseTerm } from '../matching/terms/term.ts';
import type { Network } from './network.ts';
import { findNewTerms } from './new-terms.ts';
import { keyOf, type Passage } from '../matching/terms/passage.ts';
import { consult, type Consulted, type Stock } from './stock.ts';
import { Survey } from './survey.ts';
import { TERMHOOD } from './termhood-weights.ts';

export interface ScanOptions {
  consulted?: Consulted;
  /** Phrases that the user has said are no terms. */
  ignored?: readonly string[];
  /** The terms in the review queue. The user has said that they are terms. */
  queued?: readonly string[];
  /** By folded text: the log odds of the terms of the memories. */
  remembered?: ReadonlyMap<string, number>;
  onProgress?: OnProgress;
  /** For trying other weights. */
  network?: Network;
}

/** The share of the work that is done when the search for new terms begins. */
const KNOWN_SHARE = 0.3;

/** Takes text in NFC, a paragraph to a line. */
export function scan(text: string, own: Stock, options: ScanOptions = {}): Findings {
  const { consulted = consult(), ignored = [], queued = [], onProgress, network = TERMHOOD } = options;
  const survey = new Survey(text, own, consulted, () =>
    onProgress?.({ stage: 'Finding known terms', fraction: 0 }),
  );
  const { passage, words } = survey;
  const abbreviations = findAbbreviations(words);
  const known = byTerm(survey.known).map((uses) => knownFinding(passage, uses));
  const unknown = findNewTerms(survey, {
    network,
    dictionary: consulted.dictionary,
    abbreviated: abbreviations.flatMap(({ short, full }) => [short, full]),
    queued,
    remembered: options.remembered ?? new Map(),
    ignored: new Set(ignored.map(keyOf)),
    onShare: (done) =>
      onProgress?.({ stage: 'Looking for new terms', fraction: KNOWN_SHARE + (1 - KNOWN_SHARE) * done }),
  });
  link([...known, ...unknown], abbreviations, words);
  return { words: passage.ids.filter((id) => passage.isWord[id]).length, known, unknown };
}

/** The uses of each term, the most frequent first. */
function byTerm(matches: readonly KnownMatch[]): KnownMatch[][] {
  const uses = new Map<BaseTerm, KnownMatch[]>();
  for (const match of matches) append(uses, match.terms[0], match);
  return [...uses.values()].sort((a, b) => b.length - a.length);
}

function knownFinding(passage: Passage, uses: readonly KnownMatch[]): KnownFinding {
  const { terms } = uses[0];
  const written = uses.map((use) => ({ text: passage.textOf(use), differences: use.differences }));
  const others = [...new Map(written.map((form) => [fold(form.text), form])).values()].filter(
    ({ differences }) => differences.length > 0,
  );
  const variants = others.filter(({ differences }) => differences.join() !== 'form');
  return {
    term: terms[0].text,
    count: uses.length,
    spans: uses.map((use) => passage.spanOf(use)),
    context: passage.sentenceAround(uses[0]),
    concepts: [...new Set(terms.map((term) => term.concept))],
    deprecated: terms.every((term) => term.deprecated),
    inflected: others.filter((form) => !variants.includes(form)).map(({ text }) => text),
    ...(variants.length > 0 && { variants }),
  };
}

/** An abbreviation's context becomes the sentence that explains it. The first explanation holds. */
function link(findings: readonly Finding[], abbreviations: readonly Abbreviation[], words: Passage): void {
  if (abbreviations.length === 0) return;
  const bySpan = new Map(findings.flatMap((finding) => finding.spans.map((span) => [span.join(), finding])));
  for (const { short, full } of abbreviations.toReversed()) {
    const [ofShort, ofFull] = [short, full].map((stretch) => bySpan.get(words.spanOf(stretch).join()));
    if (ofFull) ofFull.abbreviation = words.textOf(short);
    if (ofShort)
      Object.assign(ofShort, { fullForm: words.textOf(full), context: words.sentenceAround(short) });
  }
}
