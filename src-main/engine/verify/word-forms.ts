/** Whether two folded words of one language are forms of one word. */
import { memoised } from '../../core/memoise.ts';
import type { Inflection } from '../../core/entry.ts';
import { basesOf, type EndingChange } from '../matching/endings.ts';
import type { Lexicon } from '../statistical/tables/lexicon.ts';
import { fold, searchKey } from '../text/fold.ts';
import { commonPrefixLength } from '../text/similarity.ts';
import { append } from '../text/tally.ts';
import { counterpartsOf } from '../checks/ties.ts';

/** Words that may be forms of one begin with so many of the same letters, unless a table says otherwise. */
export const SHORTEST_STEM = 3;
/** What a loose match may change: the last letters of the shorter word, up to a third of it, and so many more. */
const LOOSE = { changed: 3, added: 5 };
/** What a close match may. */
const CLOSE = { changed: 1, added: 2 };
/** An ending that fewer words have than this share of those with the commonest is mostly derivation: drive, driver. */
const COMMON_ENDING = 0.25;

export const plain = memoised(searchKey);

function isLooselyAlike(word: string, other: string): boolean {
  const stem = commonPrefixLength(word, other);
  const [shorter, longer] = [Math.min(word.length, other.length), Math.max(word.length, other.length)];
  if (/\d/.test(word + other)) return word === other;
  if (stem < SHORTEST_STEM) return word === other || (stem === shorter && stem > 1 && longer === stem + 1);
  return (
    shorter - stem <= Math.min(LOOSE.changed, shorter / 3) && longer - stem <= Math.min(LOOSE.added, stem)
  );
}

function changedIn(word: string, other: string): number {
  return Math.min(word.length, other.length) - commonPrefixLength(word, other);
}

function isClose(word: string, other: string, added = CLOSE.added): boolean {
  const stem = commonPrefixLength(word, other);
  const isShort =
    changedIn(word, other) <= CLOSE.changed && Math.max(word.length, other.length) - stem <= added;
  return stem >= SHORTEST_STEM && isShort && !/\d/.test(word + other);
}

export class WordForms {
  private readonly lemmas = new Map<string, string[]>();
  private readonly lexicons: readonly Lexicon[];
  private readonly side: 'source' | 'target';
  private readonly endings: readonly EndingChange[];

  /** `endings` are those learned for this side, the commonest first. */
  constructor(
    side: 'source' | 'target',
    lexicons: readonly Lexicon[],
    table: readonly Inflection[] = [],
    endings: readonly EndingChange[] = [],
  ) {
    [this.side, this.lexicons] = [side, lexicons];
    this.endings = endings.filter(({ words }) => words >= COMMON_ENDING * endings[0].words);
    for (const { lemma, form } of table) append(this.lemmas, fold(form), fold(lemma));
  }

  /** By the user's inflection table. */
  lemmasOf(word: string): readonly string[] {
    return this.lemmas.get(word) ?? [];
  }

  /** Whether their usual translations are alike by some measure; undefined where one of them is in no entry. */
  private translateAlike(
    word: string,
    other: string,
    areAlike: (a: string, b: string) => boolean,
  ): boolean | undefined {
    const [own, others] = [word, other].map((each) =>
      counterpartsOf(this.lexicons, this.side, each).map(plain),
    );
    if (own.length === 0 || others.length === 0) return undefined;
    return own.some((one) => others.some((each) => areAlike(one, each)));
  }

  /**
   * For where a false match costs little: anything that an ending could explain, unless the two differ inside the
   * stem and their translations do too, as with "urètre" and "uretère".
   */
  mayBe(word: string, base: string): boolean {
    const [own, other] = [plain(word), plain(base)];
    if (own === other || this.lemmasOf(word).includes(base)) return true;
    if (!isLooselyAlike(own, other)) return false;
    const isSlight = (a: string, b: string): boolean =>
      changedIn(a, b) <= CLOSE.changed && isLooselyAlike(a, b);
    return isSlight(own, other) || this.translateAlike(word, base, isSlight) !== false;
  }

  /** For where it would raise a false alarm: a common ending that the entries do not deny, or one that they bear out. */
  is(word: string, base: string): boolean {
    if (word === base || this.lemmasOf(word).includes(base)) return true;
    if (!isClose(word, base, CLOSE.added + 1)) return false;
    const isCommon =
      this.endings.length > 0
        ? basesOf(this.endings, word).some((each) => each.base === base)
        : commonPrefixLength(word, base) > SHORTEST_STEM && isClose(word, base);
    return isCommon
      ? this.translateAlike(word, base, isLooselyAlike) !== false
      : this.translateAlike(word, base, (a, b) => a === b || isClose(a, b, 1)) === true;
  }
}
