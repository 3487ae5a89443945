/** A client's answer in the term base: its wording is preferred, and ours is no longer to be used. */
import type { Ruling } from '../../core/answers.ts';
import { awaitingOf, setAwaiting } from '../../core/awaiting.ts';
import type { EntryTerm } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { UNTRANSLATABLE } from '../../core/term-flags.ts';
import { caseTellsApart } from '../../engine/matching/spelling.ts';
import { fold } from '../../engine/text/fold.ts';
import { conceptsWithTerm, requireEntry } from '../concepts/read.ts';
import { replaceEntry } from '../concepts/write.ts';
import type { ReadHandle } from '../handle.ts';
import type { Change } from '../history/change.ts';
import { acceptPair } from './accept.ts';

const FROM_CLIENT = 'The client’s answer';

/** The entry that the question was about: among homonyms, the one that has the suggestion or awaits the client. */
export function entryAskedAbout(
  db: ReadHandle,
  { from, to, term, suggestion = '' }: Omit<Ruling, 'wording'>,
): { entry: StoredEntry; translations: EntryTerm[] } | undefined {
  const all = conceptsWithTerm(db, from, term)
    .map((id) => requireEntry(db, id))
    .filter(({ terms }) => terms.some(({ text }) => fold(text) === fold(term) && !caseTellsApart(term, text)))
    .map((entry) => ({
      entry,
      translations: entry.terms.filter(({ language }) => languagesMatch(language, to)),
    }));
  return (
    all.find(({ translations }) => translations.some(({ text }) => fold(text) === fold(suggestion))) ??
    all.find(({ translations }) => translations.some((each) => awaitingOf(each) !== undefined)) ??
    all.find(({ translations }) => translations.length === 0) ??
    all.at(0)
  );
}

function setUntranslatable(term: EntryTerm, keep: boolean): void {
  const others = term.fields?.filter(({ name }) => name !== UNTRANSLATABLE.name) ?? [];
  term.fields = keep ? [...others, UNTRANSLATABLE] : others;
}

export interface Applied {
  isNewConcept: boolean;
  added: EntryTerm[];
  replaced: string[];
}

/** Applying it a second time changes nothing. */
export function applyRuling(change: Change, ruling: Ruling): Applied {
  const { from, to, term: source, suggestion = '', wording, keep = false } = ruling;
  const before = entryAskedAbout(change.db, ruling)?.entry;
  const concept = acceptPair(change, { from, to, source, target: wording, concept: before?.id });
  const entry = requireEntry(change.db, concept);
  const chosen = entry.terms.find(
    ({ language, text }) => languagesMatch(language, to) && fold(text) === fold(wording),
  )!;
  const isApproval = fold(wording) === fold(suggestion);
  // The client's own glossary stays valid, and an approval says nothing against our other synonyms.
  const isReplaced = (term: EntryTerm): boolean =>
    fold(term.text) === fold(suggestion) ||
    awaitingOf(term) !== undefined ||
    term.source === FROM_CLIENT ||
    (!isApproval && term.origin !== 'imported');
  const others = entry.terms.filter(
    (term) => term !== chosen && term.language === chosen.language && term.status !== 'deprecated',
  );
  const replaced = others.filter(isReplaced);
  for (const term of others) if (term.status === 'preferred') term.status = 'admitted';
  for (const term of replaced) {
    term.status = 'deprecated';
    setAwaiting(term, undefined);
    setUntranslatable(term, false);
  }
  chosen.status = 'preferred';
  // A reference keeps its credit.
  chosen.source ??= FROM_CLIENT;
  setUntranslatable(chosen, keep);
  replaceEntry(change, concept, entry);
  const old = before?.id === concept ? before.terms : [];
  return {
    isNewConcept: old.length === 0,
    added: entry.terms.filter(
      (term) =>
        !old.some(({ language, text }) => language === term.language && fold(text) === fold(term.text)),
    ),
    replaced: replaced.map(({ text }) => text),
  };
}
