import type { Entry } from '../../core/entry.ts';
import { Problem } from '../../core/problem.ts';
import { tidy } from '../../engine/text/fold.ts';
import { requireEntry } from '../concepts/read.ts';
import { insertEntry, replaceEntry } from '../concepts/write.ts';
import type { Change } from '../history/change.ts';
import { canonicalTag, tagForNewTerm } from '../languages.ts';

export interface EditedEntry {
  id?: number;
  /** Of the copy that was edited. */
  changedAt?: string;
  entry: Entry;
}

/** Returns the id of the entry. Rows that were left blank are dropped. */
export function saveEntry(change: Change, { id, changedAt, entry }: EditedEntry): number {
  const old = id === undefined ? undefined : requireEntry(change.db, id);
  if (old && changedAt !== undefined && changedAt !== old.changedAt) {
    throw new Problem(
      'bad-input',
      'This entry was changed elsewhere while you were editing it, so it was not saved. Open it again and repeat your edit.',
    );
  }
  const seen = new Set<string>();
  const terms = entry.terms
    .filter((term) => tidy(term.text) !== '')
    .map((term) => {
      const [tag, text] = [canonicalTag(term.language), tidy(term.text)];
      const peers = old?.terms.filter(({ language }) => language === tag) ?? [];
      const twins = peers.filter((peer) => peer.text === text);
      const language = peers.length > 0 ? tag : tagForNewTerm(change.db, tag);
      // An imported entry that came with a term twice can still be edited.
      if (seen.has(`${language} ${text}`) && twins.length < 2) {
        throw new Problem(
          'bad-input',
          `The entry has “${text}” twice in the same language. Remove one of them.`,
        );
      }
      seen.add(`${language} ${text}`);
      return { ...term, language, origin: term.origin ?? twins.at(0)?.origin ?? 'typed' };
    });
  if (!old) return insertEntry(change, { ...entry, terms });
  replaceEntry(change, old.id, { ...entry, terms });
  return old.id;
}
