/** A bilingual file as numbered segments: the one reading of it that a scan and a verification share. */
import type { Entry } from '../core/entry.ts';
import type { Skipped } from '../core/exchange.ts';
import { type Direction, languagesMatch } from '../core/languages.ts';
import { tidy } from '../engine/text/fold.ts';
import { withoutAccessKey } from './access-keys.ts';
import type { Glossary } from './glossary.ts';
import { sharesLanguage } from './segments.ts';

export interface FileSegment {
  /** The number that the translator's tool shows. A plural form, or text inside a tag, has that of its segment. */
  segment: number;
  where: string;
  /** Empty where the segment has no text in that language. */
  source: string;
  target: string;
  /** Why the target does not count as a translation, although it has text. */
  fault?: string;
  /** The languages in which it has text. */
  languages: string[];
}

/** The glossary must have been opened with `everySegment`. What is skipped could not be read as a segment at all. */
export function* segmentsIn(glossary: Glossary, { from, to }: Direction): Generator<FileSegment | Skipped> {
  let segment = 0;
  for (const found of glossary.read()) {
    if ('reason' in found) yield found;
    if (!('entry' in found)) continue;
    const { where, entry, fault } = found;
    segment = found.number ?? segment + 1;
    const languages = entry.terms.filter(({ text }) => text).map(({ language }) => language);
    const sides = [textIn(entry, from, to), textIn(entry, to, from)];
    // Outside PO nothing says that the texts are a program's, except that both have the mark.
    const bare = sides.map((text) => withoutAccessKey(text, '&')).filter((text) => text !== undefined);
    const [source, target] = bare.length === 2 ? bare : sides;
    yield { segment, where, source, target, fault, languages };
  }
}

/** A file for another region is read all the same, unless the direction itself is from one region to another. */
function textIn({ terms }: Entry, language: string, other: string): string {
  const own = terms.filter((term) => languagesMatch(language, term.language));
  const kindred = terms.filter(
    (term) => sharesLanguage(term.language, language) && !sharesLanguage(other, language),
  );
  const found = own.length > 0 ? own : kindred;
  return tidy(
    found
      .filter((term) => term.language === found[0].language)
      .map(({ text }) => text)
      .join(' '),
  );
}
