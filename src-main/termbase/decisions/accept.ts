import { setAwaiting } from '../../core/awaiting.ts';
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import type { Evidence } from '../../engine/proposal.ts';
import { fold } from '../../engine/text/fold.ts';
import { caseTellsApart } from '../../engine/matching/spelling.ts';
import { conceptsWithTerm, requireEntry } from '../concepts/read.ts';
import { insertEntry, replaceEntry } from '../concepts/write.ts';
import type { ReadHandle } from '../handle.ts';
import type { Change } from '../history/change.ts';
import { tagForNewTerm } from '../languages.ts';
import { readListed } from '../library/list.ts';
import { evidenceLine } from './evidence-line.ts';
import { checkedPair, type DecidedPair, recordDecision } from './record.ts';
import { takeBackRejection } from './reject.ts';
import { type AcceptedSense, homeOfSense, noteSense, termIn } from './sense.ts';

/** Which entry takes an accepted pair. With none of these, one that has the source term does, or else a new one. */
export interface Placement {
  /** Which concept is meant, where several have the source term. */
  concept?: number;
  /** A concept that gains the source term as a synonym. */
  synonymOf?: number;
  /** A new entry, although others have the source term. */
  newConcept?: boolean;
  /** Which of its senses is meant. Only the entry of that sense takes it. */
  sense?: AcceptedSense;
}

export interface AcceptedPair extends DecidedPair, Placement {
  /** Of the target term. */
  partOfSpeech?: string;
  gender?: string;
  /** A sentence that holds the source term. */
  context?: string;
  /** The client has yet to confirm the translation. This is the note, which may be empty. */
  awaiting?: string;
}

/** Mg is not MG, unless the entry has the same translation too: then it was only typed in capitals. */
function sourceIn(entry: Entry, { from, to, source, target }: DecidedPair): EntryTerm | undefined {
  const alike = entry.terms.filter(
    ({ language, text }) => languagesMatch(language, from) && fold(text) === fold(source),
  );
  const translation = termIn(entry, to, target);
  return (
    alike.find(({ text }) => !caseTellsApart(source, text)) ??
    (translation && !caseTellsApart(target, translation.text) ? alike.at(0) : undefined)
  );
}

/** Among homonyms: the one named, else one that has the pair, else one with a gap to fill, else the oldest. */
function homeOf(db: ReadHandle, pair: AcceptedPair): StoredEntry | undefined {
  const { from, to, source, target, concept, synonymOf, newConcept } = pair;
  if (newConcept && synonymOf !== undefined)
    throw new Problem('usage', 'A pair is either a new concept or a synonym in an old one. Choose one.');
  if (newConcept) return undefined;
  if (synonymOf !== undefined) return requireEntry(db, synonymOf);
  if (pair.sense && concept === undefined) return homeOfSense(db, pair, pair.sense);
  const entries = conceptsWithTerm(db, from, source)
    .map((id) => requireEntry(db, id))
    .filter((entry) => sourceIn(entry, pair));
  return (
    entries.find((entry) => entry.id === concept) ??
    entries.find((entry) => termIn(entry, to, target)) ??
    entries.find((entry) => !entry.terms.some((term) => languagesMatch(term.language, to))) ??
    entries.at(0)
  );
}

/** The line of evidence is exported, so it must quote no segment of a reference, and no entry of one but that accepted. */
function exportable(evidence: readonly Evidence[]): Evidence[] {
  const held = evidence.filter(({ kind }) => kind === 'reference');
  return held.length > 0
    ? [...held, ...evidence.filter(({ kind }) => kind === 'language-model')]
    : evidence.filter((item) =>
        item.kind === 'memory' ? !item.reference : !('references' in item && item.references?.some(Boolean)),
      );
}

function addTerm(entry: Entry, term: EntryTerm): EntryTerm {
  entry.terms.push(term);
  return term;
}

/** Returns the concept that now holds the pair. Accepting it a second time changes nothing. */
export function acceptPair(change: Change, given: AcceptedPair): number {
  const { db, who, at } = change;
  const pair = checkedPair(given);
  const home = homeOf(db, pair);
  const entry: Entry = home ?? { terms: [] };
  const [from, to] = [tagForNewTerm(db, pair.from), tagForNewTerm(db, pair.to)];
  const source =
    sourceIn(entry, pair) ?? addTerm(entry, { language: from, text: pair.source, origin: 'typed' });
  const held = termIn(entry, pair.to, pair.target);
  const target =
    held && held !== source ? held : addTerm(entry, { language: to, text: pair.target, origin: 'accepted' });

  // The evidence for a proposal says nothing about other wording.
  const proposed =
    pair.proposal && fold(pair.proposal.text) === fold(pair.target) ? pair.proposal : undefined;
  // A term that the term base had already owes nothing to a reference.
  for (const evidence of target === held ? [] : (proposed?.evidence ?? [])) {
    if (evidence.kind === 'variant' && evidence.reference)
      target.source ??= readListed(db).find(({ name }) => name === evidence.reference)?.credit;
    if (evidence.kind !== 'reference') continue;
    target.source ??= evidence.credit;
    target.partOfSpeech ??= evidence.partOfSpeech;
    target.gender ??= evidence.gender;
  }

  if (pair.sense) noteSense(entry, source, pair.sense, { from, to });
  source.context ??= pair.context;
  target.partOfSpeech = pair.partOfSpeech ?? target.partOfSpeech;
  target.gender = pair.gender ?? target.gender;
  if (target.status === 'deprecated') target.status = 'admitted';
  // A reviewer may mend the case of an accepted term, but an imported one keeps its spelling.
  if (target.origin === 'accepted') target.text = pair.target;
  // A new spelling of the source term says nothing new about a translation that the entry had.
  if (target !== held || pair.synonymOf === undefined)
    target.acceptance ??= { by: who, at, evidence: evidenceLine(exportable(proposed?.evidence ?? [])) };
  if (pair.awaiting !== undefined || pair.synonymOf === undefined) setAwaiting(target, pair.awaiting);

  takeBackRejection(change, pair);
  if (home && !replaceEntry(change, home.id, entry)) return home.id;
  const concept = home?.id ?? insertEntry(change, entry);
  recordDecision(change, 'accepted', pair, concept);
  return concept;
}
