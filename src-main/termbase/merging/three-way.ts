/** Merges two states of an entry against the state that they share. What only one side has changed is taken. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { type Conflict, type Side, SIDES } from '../../core/merging.ts';
import {
  type Aspects,
  aspectsOfEntry,
  aspectsOfTerm,
  entryWith,
  fieldAspect,
  inBrief,
  isUsable,
  joinedValues,
  labelOf,
  nameOfLanguage,
  shown,
  termsByKey,
  termWith,
  valuesOf,
} from './aspects.ts';

export type Clash = Pick<Conflict, 'what' | 'mine' | 'theirs' | 'sides'>;

export interface Policy {
  choose: (clash: Clash) => Side;
  /** What gives way to theirs is kept: a wording as "do not use", and any other value as a field. */
  keepsMine?: boolean;
}

type Three<Value> = [base: Value, mine: Value, theirs: Value];

/** Where both sides filled one of these in, either will do. */
const INCIDENTAL = ['spelling', 'context', 'source'];

function mergeAspects(
  [base, mine, theirs]: Three<Aspects>,
  owner: string,
  { choose, keepsMine }: Policy,
): Aspects {
  const merged = new Map(mine);
  const keep = (name: string, value: string | undefined): void => {
    const values = new Set([...valuesOf(merged.get(fieldAspect(name))), ...valuesOf(value)]);
    if (value !== undefined) merged.set(fieldAspect(name), joinedValues([...values]));
  };
  for (const aspect of new Set([...base.keys(), ...theirs.keys()])) {
    const [old, own, other] = [base.get(aspect), mine.get(aspect), theirs.get(aspect)];
    if (other === old || other === own) continue;
    if (own !== old) {
      if (old === undefined && INCIDENTAL.includes(aspect)) continue;
      const sides: Side[] = own && other && aspect !== 'status' ? [...SIDES] : ['mine', 'theirs'];
      const side = choose({ what: labelOf(aspect) + owner, mine: shown(own), theirs: shown(other), sides });
      if (side === 'both') keep(`other ${labelOf(aspect)}`, other);
      if (side !== 'theirs') continue;
      if (keepsMine && aspect !== 'status') keep(`other ${labelOf(aspect)}`, own);
    }
    if (other === undefined) merged.delete(aspect);
    else merged.set(aspect, other);
  }
  return merged;
}

/** Undefined where the term goes. */
function mergeTerm(
  [base, mine, theirs]: Three<EntryTerm | undefined>,
  policy: Policy,
): EntryTerm | undefined {
  const only = mine ?? theirs;
  if (!only || (!base && !(mine && theirs))) return only;
  const aspects = [aspectsOfTerm(base), aspectsOfTerm(mine), aspectsOfTerm(theirs)] as Three<Aspects>;
  if (mine && theirs) {
    // Whoever brings a term in means it to be used.
    const disputed = !base && isUsable(mine) !== isUsable(theirs);
    if (disputed) for (const each of aspects.slice(1)) each.set('status', each.get('status') ?? 'admitted');
    const merged = mergeAspects(aspects, ` of “${mine.text}”`, policy);
    return termWith(merged, { ...mine, acceptance: mine.acceptance ?? theirs.acceptance });
  }
  const kept = aspects[mine ? 1 : 2];
  const isChanged =
    kept.size !== aspects[0].size || [...kept].some(([name, value]) => aspects[0].get(name) !== value);
  // A ban and a removal mean the same, and the ban says it to Verify too.
  if (!isChanged || !isUsable(only)) return isChanged ? only : undefined;
  const side = policy.choose({
    what: `term “${only.text}”, which one side removed and the other changed`,
    mine: mine?.text ?? '',
    theirs: theirs?.text ?? '',
    sides: ['mine', 'theirs'],
  });
  return side === 'theirs' ? theirs : mine;
}

/** The languages in which each side has brought in a wording that the other lacks, and whose wording is to stand. */
function rivalWordings(
  [base, mine, theirs]: Three<Map<string, EntryTerm>>,
  { choose }: Policy,
): Map<string, Side> {
  const newIn = (own: typeof mine, other: typeof mine): string[] =>
    [...own]
      .filter(([key, term]) => isUsable(term) && !base.has(key) && !other.has(key))
      .map(([, term]) => term.language);
  const ours = newIn(mine, theirs);
  const rivals = new Map<string, Side>();
  for (const language of ours.length > 0 ? newIn(theirs, mine) : []) {
    if (!ours.includes(language) || rivals.has(language)) continue;
    const wording = (side: typeof mine): string =>
      inBrief({ terms: [...side.values()].filter((term) => term.language === language && isUsable(term)) });
    const what = `${nameOfLanguage(language)} wording`;
    rivals.set(language, choose({ what, mine: wording(mine), theirs: wording(theirs), sides: [...SIDES] }));
  }
  return rivals;
}

/** Without `base`, nothing counts as removed. Merging the result with `theirs` again changes nothing. */
export function mergeThreeWay(base: Entry | undefined, mine: Entry, theirs: Entry, policy: Policy): Entry {
  const sides = [termsByKey(base), termsByKey(mine), termsByKey(theirs)] as Three<Map<string, EntryTerm>>;
  const rivals = rivalWordings(sides, policy);
  const terms: EntryTerm[] = [];
  for (const key of new Set([...sides[1].keys(), ...sides[2].keys()])) {
    const [old, own, other] = [sides[0].get(key), sides[1].get(key), sides[2].get(key)];
    const side = rivals.get((own ?? other)!.language);
    let term: EntryTerm | undefined;
    if (side === 'mine') term = own ?? (old || isUsable(other!) ? undefined : other);
    else if (side === 'theirs' && own && !other && isUsable(own))
      term = policy.keepsMine ? { ...own, status: 'deprecated' } : undefined;
    // Their wording includes what they kept, whatever we did to it.
    else if (side === 'theirs' && other && isUsable(other) && !(own && isUsable(own))) term = other;
    else term = mergeTerm([old, own, other], policy);
    if (term) terms.push(term);
  }
  const aspects = [aspectsOfEntry(base), aspectsOfEntry(mine), aspectsOfEntry(theirs)] as Three<Aspects>;
  // The order of the languages says which one the entry is named in.
  const languages = [...new Set([...mine.terms, ...theirs.terms].map(({ language }) => language))];
  const ordered = terms.length > 0 ? terms : mine.terms;
  const isReordered = ordered.some(({ language }, at) => language !== mine.terms[at]?.language);
  return entryWith(
    mergeAspects(aspects, '', policy),
    isReordered
      ? ordered.toSorted((a, b) => languages.indexOf(a.language) - languages.indexOf(b.language))
      : ordered,
  );
}
