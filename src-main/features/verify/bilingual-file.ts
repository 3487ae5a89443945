/** Reads a translated file as numbered segments. */
import type { ReadSettings, Skipped } from '../../core/exchange.ts';
import { type Direction, languageName } from '../../core/languages.ts';
import { MAX_BATCH_SIZE } from '../../core/limits.ts';
import { Problem } from '../../core/problem.ts';
import { type FileSegment, segmentsIn } from '../../formats/bilingual.ts';
import { openGlossary } from '../../formats/open.ts';
import { NOT_TRANSLATED } from '../../formats/segments.ts';
import { fileSource } from '../../formats/source.ts';
import type { Context } from '../../threads/messages.ts';
import type { NamedPath } from '../call.ts';
import type { PlacedSegment } from './calls.ts';

export type BilingualFile = Direction &
  Pick<ReadSettings, 'encoding' | 'sheet' | 'columns'> & { file: NamedPath };

/** Several pages. Comparing the numbers and words of both sides takes the square of the length. */
const LONGEST_SEGMENT = 10_000;

function faultOf({ source, target, fault }: FileSegment, { from }: Direction): string | undefined {
  if (!source) return `it has no text in ${languageName(from)}`;
  if (!target) return NOT_TRANSLATED;
  return Math.max(source.length, target.length) > LONGEST_SEGMENT
    ? `it is longer than ${LONGEST_SEGMENT} characters`
    : fault;
}

export function readBilingualFile(
  { progress }: Context,
  { file: { path, name }, ...settings }: BilingualFile,
): { segments: PlacedSegment[]; skipped: Skipped[]; warnings: string[] } {
  const reading = { stage: `Reading ${name}`, fraction: null };
  progress(reading);
  const glossary = openGlossary(fileSource(path, name), { ...settings, everySegment: true }, 'memory');
  if (glossary.questions.length > 0) throw new Problem('ambiguous', glossary.questions.join(' '));
  const [segments, skipped, languages] = [[] as PlacedSegment[], [] as Skipped[], new Set<string>()];
  for (const found of segmentsIn(glossary, settings)) {
    progress(reading);
    if ('reason' in found) {
      skipped.push(found);
      continue;
    }
    const { segment, where, source, target } = found;
    for (const language of found.languages) languages.add(language);
    const reason = faultOf(found, settings);
    if (reason) skipped.push({ segment, where, reason });
    else segments.push({ segment, where, source, target });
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
      : 'Choose a translated XLIFF, TMX or PO file, a Trados package, or a table with a column for each language.';
  throw new Problem('bad-input', `${lack} ${remedy}`);
}
