/** Applies another side's changes to entries, by the user's choices, and reports them. Editions and copies share it. */
import type { Entry } from '../../core/entry.ts';
import type { Choices, Side } from '../../core/merging.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import type { ConceptRows } from '../../termbase/concepts/rows.ts';
import { deleteEntry, insertEntry, replaceEntry } from '../../termbase/concepts/write.ts';
import type { Change } from '../../termbase/history/change.ts';
import { differencesBetween, inBrief, termsByKey } from '../../termbase/merging/aspects.ts';
import { type Clash, mergeThreeWay } from '../../termbase/merging/three-way.ts';
import type { Tally } from './tally.ts';

export interface Rules extends Choices {
  /** The other side sets the wording: it wins unless the user says otherwise, and nothing of the user's is dropped. */
  hasAuthority?: boolean;
}

/** Each method returns false where a conflict still waits for a decision. */
export class Merger {
  readonly #change: Change;
  readonly #tally: Tally;
  readonly #rules: Rules;

  constructor(change: Change, tally: Tally, rules: Rules) {
    this.#change = change;
    this.#tally = tally;
    this.#rules = rules;
    Object.assign(tally.report, { changed: 0, withdrawn: 0, differences: [], conflicts: [] });
  }

  #decide(concept: number, { terms }: Entry, clash: Clash, usual?: Side): Side | undefined {
    const id = `${concept} ${clash.what}`;
    const { choices, prefer, hasAuthority } = this.#rules;
    const wanted = [choices?.[id], prefer, hasAuthority ? usual : undefined];
    const choice = wanted.find((side) => side && clash.sides.includes(side));
    this.#tally.conflict({ id, term: terms[0].text, ...clash, choice });
    return choice;
  }

  add(entry: Entry): number {
    this.#tally.report.concepts++;
    this.#tally.addTerms(entry.terms);
    this.#tally.differ('added', entry, () => [inBrief(entry)]);
    return insertEntry(this.#change, entry);
  }

  /** `rows` are those that `mine` was just read from. */
  merge(mine: StoredEntry, base: Entry | undefined, theirs: Entry, rows?: ConceptRows): boolean {
    let isSettled = true;
    const merged = mergeThreeWay(base, mine, theirs, {
      keepsMine: this.#rules.hasAuthority,
      choose: (clash) => {
        const choice = this.#decide(mine.id, mine, clash, 'theirs');
        isSettled &&= choice !== undefined;
        return choice ?? 'mine';
      },
    });
    const details = differencesBetween(mine, merged);
    if (details.length === 0) return isSettled;
    replaceEntry(this.#change, mine.id, merged, rows);
    const held = termsByKey(mine);
    this.#tally.addTerms([...termsByKey(merged)].flatMap(([key, term]) => (held.has(key) ? [] : term)));
    this.#tally.differ('changed', mine, () => details);
    return isSettled;
  }

  /** The other side has dropped the entry. It goes, unless the user has worked on it. */
  withdraw(mine: StoredEntry, isWorkedOn: boolean): boolean {
    const clash: Clash = {
      what: 'entry, which they withdrew and you changed',
      mine: inBrief(mine),
      theirs: '',
      sides: ['mine', 'theirs'],
    };
    const choice = isWorkedOn ? this.#decide(mine.id, mine, clash, 'mine') : 'theirs';
    if (choice === 'theirs') {
      deleteEntry(this.#change, mine.id);
      this.#tally.differ('withdrawn', mine, () => [inBrief(mine)]);
    }
    return choice !== undefined;
  }

  /** The other side has changed an entry that the user deleted. */
  bringBack(concept: number, theirs: Entry): boolean {
    const clash: Clash = {
      what: 'entry, which you deleted and they changed',
      mine: '',
      theirs: inBrief(theirs),
      sides: ['mine', 'theirs'],
    };
    const choice = this.#decide(concept, theirs, clash, 'theirs');
    if (choice === 'theirs') {
      replaceEntry(this.#change, concept, theirs);
      this.#tally.report.concepts++;
      this.#tally.addTerms(theirs.terms);
      this.#tally.differ('added', theirs, () => [inBrief(theirs)]);
    }
    return choice !== undefined;
  }
}
