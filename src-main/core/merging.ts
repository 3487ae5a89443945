/** What a new edition of a glossary or a colleague's copy changes, and where it meets the user's own work. */

export const SIDES = ['mine', 'theirs', 'both'] as const;
export type Side = (typeof SIDES)[number];

/** Both sides have changed the same thing, in different ways. */
export interface Conflict {
  /** Names it in `choices`. It is the same in a dry run and in the import that follows. */
  id: string;
  /** The entry's first term. */
  term: string;
  /** Such as "French wording" or "definition". */
  what: string;
  /** Empty where that side has removed it. */
  mine: string;
  theirs: string;
  /** What can be chosen. */
  sides: Side[];
  /** What stands now. Absent while it waits for a decision, and the term base keeps its own. */
  choice?: Side;
}

export interface Choices {
  choices?: Record<string, Side>;
  /** For the conflicts that `choices` does not name. */
  prefer?: Side;
}

export interface EntryDifference {
  kind: 'added' | 'changed' | 'withdrawn';
  term: string;
  /** What is different, in words. */
  details: string[];
}
