/** Reads a translated file as numbered segments. */
import type { Entry } from '../../core/entry.ts';
import type { ReadSettings, Skipped } from '../../core/exchange.ts';
import { type Direction, languageName, languagesMatch } from '../../core/languages.ts';
import { MAX_BATCH_SIZE } from '../../core/limits.ts';
import { Problem } from '../../core/problem.ts';
import type { Segment } from '../../engine/proposal.ts';
import { tidy } from '../../engine/text/fold.ts';
import { openGlossary } from '../../formats/open.ts';
import { COPIED, NOT_TRANSLATED } from '../../formats/segments.ts';
import { fileSource } from '../../formats/source.ts';
import type { Job } from '../../threads/messages.ts';
import type { NamedPath } from '../call.ts';
import type { PlacedSegment } from './calls.ts';

export type BilingualFile = Direction &
  Pick<ReadSettings, 'encoding' | 'sheet' | 'columns'> & { file: NamedPath };

/** Several pages. Comparing the numbers and words of both sides takes the square of the length. */
const LONGEST_SEGMENT = 10_000;

/** A file for another region is checked all the same, unless the direction itself is from one region to another. */
function textsIn({ terms }: Entry, language: string, other: string): string[] {
  const base = (tag: string): string => tag.split('-')[0];
  const own = terms.filter((term) => languagesMatch(language, term.language));
  const kindred = terms.filter(
    (term) => base(term.language) === base(language) && base(other) !== base(language),
  );
  const found = own.length > 0 ? own : kindred;
  return found.filter((term) => term.language === found[0].language).map(({ text }) => tidy(text));
}

/** Rows of a table that share an id come as one entry. */
function segmentsOf(entry: Entry, { from, to }: Direction): Segment[] {
  const [sources, targets] = [textsIn(entry, from, to), textsIn(entry, to, from)];
  return sources.length === targets.length && sources.length > 0
    ? sources.map((source, at) => ({ source, target: targets[at] }))
    : [{ source: sources.join(' '), target: targets.join(' ') }];
}

function faultOf({ source, target }: Segment, { from }: Direction): string | undefined {
  if (!source) return `it has no text in ${languageName(from)}`;
  if (!target) return NOT_TRANSLATED;
  return Math.max(source.length, target.length) > LONGEST_SEGMENT
    ? `it is longer than ${LONGEST_SEGMENT} characters`
    : undefined;
}

export function readBilingualFile(
  { progress }: Job,
  { file: { path, name }, ...settings }: BilingualFile,
): { segments: PlacedSegment[]; skipped: Skipped[]; warnings: string[] } {
  const reading = { stage: `Reading ${name}`, fraction: null };
  progress(reading);
  const glossary = openGlossary(fileSource(path, name), { ...settings, unconfirmed: true }, 'memory');
  if (glossary.questions.length > 0) throw new Problem('ambiguous', glossary.questions.join(' '));
  const [segments, skipped, languages] = [[] as PlacedSegment[], [] as Skipped[], new Set<string>()];
  let number = 0;
  for (const found of glossary.read()) {
    progress(reading);
    const { where } = found;
    if ('reason' in found) {
      // Segments keep the numbers that the translator's tool shows. A table's title is none.
      if (glossary.format === 'XLIFF' || [NOT_TRANSLATED, COPIED].includes(found.reason)) number++;
      skipped.push(found);
    }
    if (!('entry' in found)) continue;
    for (const { language } of found.entry.terms) languages.add(language);
    for (const segment of segmentsOf(found.entry, settings)) {
      const reason = faultOf(segment, settings);
      number++;
      if (reason) skipped.push({ where, reason });
      else segments.push({ segment: number, where, ...segment });
    }
    if (segments.length > MAX_BATCH_SIZE)
      throw new Problem(
        'limit',
        `${name} has more than ${MAX_BATCH_SIZE} segments. Split it into smaller files.`,
      );
  }
  if (segments.length > 0) return { segments, skipped, warnings: glossary.warnings };
  const lack = `${name} has no segment in both ${languageName(settings.from)} and ${languageName(settings.to)}.`;
  const remedy =
    languages.size > 1
      ? `It has ${[...languages].map((tag) => languageName(tag)).join(', ')}. Choose its languages (--from and --to).`
      : 'Choose a translated XLIFF, SDLXLIFF or TMX file, or a table with a column for each language.';
  throw new Problem('bad-input', `${lack} ${remedy}`);
}
