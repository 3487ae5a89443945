/** Finds the terms of a list in a text, token by token, so that it needs no spaces between words. */
import type { Difference } from '../../../core/differences.ts';
import { isUnspaced, isWord } from '../../text/tokens.ts';
import { caseTellsApart } from '../spelling.ts';
import type { Passage, Stretch } from './passage.ts';
import type { Reader, Reading } from './readings.ts';
import type { Wording } from './term-index.ts';
import { ACRONYM, type BaseTerm, keepsCase } from './term.ts';
import { lettersOf, plainOf } from './word-forms.ts';

export interface KnownMatch<Term = BaseTerm> extends Stretch {
  /** The terms that fit it best, and equally well. */
  terms: Term[];
  /** How the text differs from them, beyond case and hyphens for spaces. */
  differences: Difference[];
}

/** The "mg" of a dose is not the symbol "Mg". */
const SYMBOL = /^\p{Lu}\p{Ll}$/u;
/** Words that are written apart are one only where each is this long: "des infections" is not "désinfection". */
const SHORTEST_PIECE = 4;
const SHORTEST_JOINED = 9;
/** The closest first. */
const GRAVITY: Difference[] = ['punctuation', 'accents', 'order', 'spelling', 'form', 'typo'];
const DIFFERENCES = { form: 'form', attached: 'form', typo: 'typo' } as const;

/** Every use of every term, by where it starts, and the longest first. */
export function findUses<Term extends BaseTerm>(passage: Passage, reader: Reader<Term>): KnownMatch<Term>[] {
  const { ids } = passage;
  const { index } = reader.list;
  if (index.isEmpty) return [];
  const readings = passage.written.map((word) => reader.readingsOf(word));

  const differencesOf = (
    stretch: Stretch,
    path: Reading[],
    wording: Wording<Term>,
  ): Difference[] | undefined => {
    const { term, text, tokens, turned } = wording;
    const written = passage.textOf(stretch);
    if (term.caseSensitive && !turned && !keepsCase(written, text, passage.opens[stretch.start] === 1))
      return undefined;
    if (index.capitalsTell && !hasCaseOf(written, text, isInHeading(passage, stretch))) return undefined;
    const changes = path.flatMap(({ change }) => (change ? DIFFERENCES[change] : []));
    const differences = new Set<Difference>([...changes, ...(turned ? (['order'] as const) : [])]);
    const isCutAlike =
      path.length === tokens.length && path.every(({ letters }, at) => letters === lettersOf(tokens[at]));
    if (!isCutAlike) return mayJoin(path, tokens, written) ? [...differences, 'punctuation'] : undefined;
    for (const [at, { word, change }] of path.entries()) {
      if (change || word === tokens[at]) continue;
      // "Hémoglobine à 12" is not "hémoglobine A".
      if (word.length === 1 && at === path.length - 1) return undefined;
      differences.add(plainOf(word) === plainOf(tokens[at]) ? 'accents' : 'spelling');
    }
    // "AIDS" in capitals is no everyday word, whatever "aids" is.
    if (path.length > 1 || (index.capitalsTell && ACRONYM.test(text))) return [...differences];
    const [{ word }] = readings[ids[stretch.start]];
    return reader.standsAlone(word, path[0], tokens[0]) ? [...differences] : undefined;
  };

  const uses: KnownMatch<Term>[] = [];
  for (let start = 0; start < ids.length; start++) {
    if (passage.verbatim[start] || !reader.mayOpen(passage.written[ids[start]])) continue;
    const byEnd = new Map<number, KnownMatch<Term>>();
    const follow = (before: string, path: Reading[], at: number): void => {
      if (at === ids.length || (at > start && passage.opensParagraph(at))) return;
      // The hyphen that ends "HER2-" before a comma is a sign.
      if (passage.joins(at) && !/^[.,;:)/]$/.test(passage.wordAt(at + 1)))
        return at > start ? follow(before, path, at + 1) : undefined;
      for (const reading of readings[ids[at]]) {
        const letters = before + reading.letters;
        if (reading.change === 'typo' && path.some(({ change }) => change === 'typo')) continue;
        if (!index.begins(letters)) continue;
        const [longer, end] = [[...path, reading], at + 1];
        for (const wording of index.spelled(letters)) {
          const differences = differencesOf({ start, end }, longer, wording);
          if (!differences) continue;
          const best = byEnd.get(end);
          const lead = best ? gravityOf(best.differences) - gravityOf(differences) : 1;
          if (lead > 0) byEnd.set(end, { start, end, terms: [wording.term], differences });
          else if (lead === 0 && !best?.terms.includes(wording.term)) best?.terms.push(wording.term);
        }
        follow(letters, longer, end);
      }
    };
    follow('', [], start);
    uses.push(...[...byEnd.values()].sort((a, b) => b.end - a.end));
  }
  return uses;
}

/** A term inside a longer one is not a use of its own; two that merely overlap both count. */
export function outermost<Use extends Stretch>(uses: readonly Use[]): Use[] {
  const kept: Use[] = [];
  for (const use of uses) if (use.end > (kept.at(-1)?.end ?? 0)) kept.push(use);
  return kept;
}

function gravityOf(differences: readonly Difference[]): number {
  return differences.reduce((sum, each) => sum + 2 ** GRAVITY.indexOf(each), 0);
}

function hasCaseOf(written: string, term: string, inHeading: boolean): boolean {
  if (ACRONYM.test(term) || SYMBOL.test(term)) return written.startsWith(term);
  return inHeading || !caseTellsApart(written, term);
}

/** In "LEFT EAR", the capitals make no acronym. */
function isInHeading({ tokens }: Passage, { start, end }: Stretch): boolean {
  return [start - 1, end].some((at) => at >= 0 && /^\p{Lu}{4,}$/u.test(tokens.at(at)?.text ?? ''));
}

/** Whether two ways of cutting the same letters are one term, as "beta blocker" and "betablocker" are. */
function mayJoin(path: readonly Reading[], tokens: readonly string[], written: string): boolean {
  const words = path.map(({ word }) => word);
  const pieces = [
    ...words.filter((word) => !tokens.includes(word)),
    ...tokens.filter((word) => !words.includes(word)),
  ];
  // "B 12" is "B12", but "1 2" is not "12".
  const numbersOf = (text: string): string => text.match(/\d+/g)?.join() ?? '';
  if (numbersOf(written) !== numbersOf(tokens.join(' '))) return false;
  if (path.some(({ change }) => change === 'typo') || !pieces.every(isWord) || pieces.some(isUnspaced))
    return false;
  if (/^\p{Lu}.*\d/u.test(written) && pieces.some((piece) => /\d/.test(piece))) return true;
  const isApart = words.length > tokens.length && written.includes(' ');
  return (
    written.length >= SHORTEST_JOINED &&
    pieces.every(({ length }) => length >= (isApart ? SHORTEST_PIECE : 2))
  );
}
