/** Decides whether an imported entry is a concept that the term base has already. In doubt, it is not. */
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { languagesMatch, matchingLanguages } from '../../core/languages.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { fold } from '../../engine/text/fold.ts';
import { caseTellsApart } from '../../engine/matching/spelling.ts';
import { readEntry } from '../concepts/read.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import { storedLanguages } from '../languages.ts';

/** A term that more concepts share says nothing about which is meant, and the entry's other terms must. */
const MOST_HOMONYMS = 20;
/** "HP:0001250" and "D001249" name one concept wherever they turn up; "17" and "c17" do not. */
const DISTINCTIVE_ID = /^(?=.*\p{L}).{6,}$/u;

const WITH_TERM = 'SELECT concept FROM terms WHERE language = ? AND key = ?';
/** The cast keeps SQLite from planning the query anew for each value, as it does for a partial index. */
const WITH_ID = 'SELECT id FROM concepts WHERE external_id = CAST(? AS TEXT)';
const FEW_WITH_ID = `${WITH_ID} LIMIT ${MOST_HOMONYMS}`;
const FEW_WITH_TERM = `${WITH_TERM} LIMIT ${MOST_HOMONYMS}`;
const WITH_ID_AND_TERM = `${WITH_ID}
  AND EXISTS (SELECT 1 FROM terms INDEXED BY terms_by_concept WHERE concept = concepts.id AND key = ?)`;
const WITH_TERM_AND_DEFINITION = `${WITH_TERM} AND EXISTS (SELECT 1 FROM concepts WHERE id = concept AND id <= ?
  AND (definition = ? OR definitions ->> ? = ?)) LIMIT ${MOST_HOMONYMS}`;

/** Serves one file: entries that a file keeps apart stay apart, however alike they are. */
export class ConceptFinder {
  readonly #db: ReadHandle;
  readonly #lastEarlier: number;
  readonly #stored: string[];
  readonly #tags = new Map<string, string[]>();

  constructor(db: ReadHandle) {
    this.#db = db;
    this.#lastEarlier = prepared<number>(db, 'SELECT coalesce(max(id), 0) FROM concepts').pluck().get() ?? 0;
    this.#stored = storedLanguages(db);
  }

  find(entry: Entry): StoredEntry | undefined {
    return (
      this.#best(entry, this.#byId(entry)) ??
      this.#best(entry, this.#byTerms(entry)) ??
      this.#best(entry, this.#byDefinition(entry))
    );
  }

  /** The earlier concepts that have the entry's first term, with nothing to show that they are homonyms. */
  namesakesOf(entry: Entry): StoredEntry[] {
    if (this.#lastEarlier === 0) return [];
    const [first] = entry.terms;
    return this.#tagsOf(first.language)
      .flatMap((tag) => this.#ids(FEW_WITH_TERM, tag, fold(first.text)))
      .filter((id) => id <= this.#lastEarlier)
      .flatMap((id) => readEntry(this.#db, id) ?? [])
      .filter(
        (stored) =>
          stored.terms.some((term) => sameTermTest(entry, stored)(term, first)) &&
          ((entry.externalId !== undefined && entry.externalId === stored.externalId) ||
            !differ(entry, stored)),
      );
  }

  #best(entry: Entry, ids: Iterable<number>): StoredEntry | undefined {
    let best: { stored: StoredEntry; rank: number } | undefined;
    for (const id of ids) {
      const stored = readEntry(this.#db, id);
      const rank = stored ? likeness(entry, stored, id > this.#lastEarlier) : 0;
      if (stored && rank > (best?.rank ?? 0)) best = { stored, rank };
    }
    return best?.stored;
  }

  #byId({ externalId, terms }: Entry): Iterable<number> {
    if (externalId === undefined) return [];
    const few = this.#ids(FEW_WITH_ID, externalId);
    if (few.length < MOST_HOMONYMS) return few;
    return new Set(terms.flatMap(({ text }) => this.#ids(WITH_ID_AND_TERM, externalId, fold(text))));
  }

  #byTerms({ externalId, terms }: Entry): number[] {
    if (externalId !== undefined && this.#lastEarlier === 0) return [];
    const lists = terms.map(({ language, text }) =>
      this.#tagsOf(language).flatMap((tag) => this.#ids(FEW_WITH_TERM, tag, fold(text))),
    );
    const rare = lists.filter((list) => list.length < MOST_HOMONYMS);
    if (rare.length === 0) {
      const both = [terms[0], terms[terms.length - 1]].flatMap(({ language, text }) => [
        language,
        fold(text),
      ]);
      return this.#ids(`${WITH_TERM} INTERSECT ${WITH_TERM}`, ...both);
    }
    const shared = new Map<number, number>();
    for (const id of rare.flat()) shared.set(id, (shared.get(id) ?? 0) + 1);
    const needed = Math.min(2, terms.length) - (lists.length - rare.length);
    return [...shared].filter(([, count]) => count >= needed).map(([id]) => id);
  }

  #byDefinition({ definition, definitions, terms }: Entry): number[] {
    if (this.#lastEarlier === 0) return [];
    return terms.flatMap(({ language, text }) => {
      const defined = definitions?.[language] ?? definition;
      if (defined === undefined) return [];
      return this.#tagsOf(language).flatMap((tag) =>
        this.#ids(
          WITH_TERM_AND_DEFINITION,
          tag,
          fold(text),
          this.#lastEarlier,
          defined,
          `$."${tag}"`,
          defined,
        ),
      );
    });
  }

  #ids(sql: string, ...parameters: (string | number)[]): number[] {
    return prepared<number>(this.#db, sql).pluck().all(parameters);
  }

  #tagsOf(language: string): string[] {
    let tags = this.#tags.get(language);
    if (!tags)
      this.#tags.set(
        language,
        (tags = [...new Set([language, ...matchingLanguages(language, this.#stored)])]),
      );
    return tags;
  }
}

function isInCapitals({ terms }: Entry): boolean {
  return (
    terms.every(({ text }) => !/\p{Ll}/u.test(text)) && terms.some(({ text }) => /\p{Lu}{4}/u.test(text))
  );
}

/** Compares the terms of two entries. Mg is not MG, but RIB is rib where its whole entry is typed in capitals. */
export function sameTermTest(...entries: [Entry, Entry]): (a: EntryTerm, b: EntryTerm) => boolean {
  return (a, b) =>
    fold(a.text) === fold(b.text) &&
    languagesMatch(a.language, b.language) &&
    (!(caseTellsApart(a.text, b.text) || caseTellsApart(b.text, a.text)) || entries.some(isInCapitals));
}

/** A language in which both have terms to use, and none in common. */
export function disputedLanguage(entry: Entry, stored: Entry): string | undefined {
  const isSameTerm = sameTermTest(entry, stored);
  const usable = ({ terms }: Entry, language: string): EntryTerm[] =>
    terms.filter((term) => term.status !== 'deprecated' && languagesMatch(term.language, language));
  return entry.terms.find(({ language }) => {
    const [own, others] = [usable(entry, language), usable(stored, language)];
    return (
      own.length > 0 &&
      others.length > 0 &&
      !own.some((term) => others.some((other) => isSameTerm(term, other)))
    );
  })?.language;
}

/** 0 for another concept. Otherwise, the higher the better the match. */
function likeness(entry: Entry, stored: Entry, sameFile: boolean): number {
  const isSameTerm = sameTermTest(entry, stored);
  const shared = entry.terms.filter((term) => stored.terms.some((other) => isSameTerm(term, other)));
  if (shared.length === 0) return 0;
  const contained = shared.length === entry.terms.length;
  const hasLanguage = (terms: EntryTerm[], language: string): boolean =>
    terms.some((term) => languagesMatch(term.language, language));
  // "cold" with "rhume" and "cold" with "froid": both have French, and disagree on it.
  const disagree = entry.terms.some(
    ({ language }) => hasLanguage(stored.terms, language) && !hasLanguage(shared, language),
  );
  const sameMeaning = !differ(entry, stored);
  const sharedLanguages = new Set(shared.map(({ language }) => language)).size;

  let same: boolean;
  if (entry.externalId !== undefined && entry.externalId === stored.externalId) {
    same =
      DISTINCTIVE_ID.test(entry.externalId) ||
      (!disagree && (sameMeaning || (contained && sharedLanguages > 1)));
  } else if (sameFile) {
    const verbatim = entry.terms.every(({ language, text }) =>
      stored.terms.some((term) => term.text === text && term.language === language),
    );
    same =
      entry.externalId === stored.externalId &&
      sameMeaning &&
      verbatim &&
      entry.terms.length === stored.terms.length;
  } else {
    const bothNamed = entry.externalId !== undefined && stored.externalId !== undefined;
    // Microsoft's files have other ids in each language, and the same English term and definition.
    const definedAlike = shared.some(({ language }) => {
      const [own, other] = [entry, stored].map(
        ({ definitions, definition }) => definitions?.[language] ?? definition,
      );
      return own !== undefined && own === other;
    });
    const bringsLanguage = entry.terms.some(({ language }) => !hasLanguage(stored.terms, language));
    same =
      sameMeaning &&
      !disagree &&
      (sharedLanguages > 1 || (contained && !bothNamed) || (definedAlike && bringsLanguage));
  }
  if (!same) return 0;
  // Among several, the one that needs nothing added, and then the one with least besides, is the entry's own.
  const verbatimTerms = shared.filter(({ text }) => stored.terms.some((term) => term.text === text)).length;
  const sameSubject = entry.subject === stored.subject && entry.definition === stored.definition;
  return (
    (contained ? 8 : 0) +
    (2 * verbatimTerms) / entry.terms.length +
    (sameSubject ? 1 : 0) +
    1 / stored.terms.length
  );
}

/** A subject or definition that both state, and state differently, marks a homonym. */
function differ(a: Entry, b: Entry): boolean {
  const clash = (x?: string, y?: string): boolean =>
    x !== undefined && y !== undefined && fold(x) !== fold(y);
  const definitions = Object.entries(a.definitions ?? {});
  return (
    clash(a.subject, b.subject) ||
    clash(a.definition, b.definition) ||
    definitions.some(([language, text]) => clash(text, b.definitions?.[language]))
  );
}
