/** Makes a glossary of bilingual files, or of the term base's memories. */
import type { ReadSettings } from '../../core/exchange.ts';
import { type Direction, languageName } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { forbiddenIn } from '../../engine/answer/gather/house-wording.ts';
import type { Segment } from '../../engine/proposal.ts';
import { type ExtractedPair, extractPairs } from '../../engine/scan/extraction/extract.ts';
import { fold } from '../../engine/text/fold.ts';
import { segmentsIn } from '../../formats/bilingual.ts';
import { openGlossary } from '../../formats/open.ts';
import { doubtsAbout } from '../../formats/plausibility.ts';
import { fileSource } from '../../formats/source.ts';
import { MOST_CHARACTERS, readSegments } from '../../termbase/memory/segments.ts';
import { readPairs } from '../../termbase/pairs.ts';
import { readIgnored } from '../../termbase/queue/ignored.ts';
import { readForbidden } from '../../termbase/terms.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { NamedPath } from '../call.ts';
import { referencesOf } from '../library/consulted.ts';
import { indexReferences } from '../training/references.ts';

export interface ExtractRequest
  extends Direction, Pick<ReadSettings, 'encoding' | 'sheet' | 'columns' | 'force'> {
  /** Without them, the term base's own memories. */
  files?: NamedPath[];
  top: number;
  /** Terms that the term base translates, or that the user has said are none, are then left out. */
  queue?: boolean;
}

/** No term is spotted in a longer one. */
const LONGEST_SEGMENT = 2000;

/** Distinct segments. Whenever they grow too many, every other one is dropped, so that the sample stays even. */
function readSample(
  ctx: ReaderContext,
  request: ExtractRequest,
): { segments: Segment[]; warnings: string[] } {
  const { files = [], top, queue, ...settings } = request;
  let [kept, characters, step, met] = [new Map<string, Segment>(), 0, 1, 0];
  const warnings: string[] = [];
  for (const { path, name } of files) {
    const glossary = openGlossary(fileSource(path, name), settings, 'memory');
    const asked = [...glossary.questions, ...(settings.force ? [] : doubtsAbout(glossary, name))];
    if (asked.length > 0) throw new Problem('ambiguous', asked.join(' '));
    const before = met;
    for (const found of segmentsIn(glossary, settings)) {
      ctx.progress({ stage: `Reading ${name}`, fraction: null });
      if ('reason' in found || !found.source || !found.target || met++ % step > 0) continue;
      const { source, target } = found;
      const key = `${source}\n${target}`;
      if (key.length <= 2 * LONGEST_SEGMENT && !kept.has(key))
        characters += (kept.set(key, { source, target }), key.length);
      if (characters <= MOST_CHARACTERS) continue;
      [kept, characters, step] = [
        new Map([...kept].filter((_, at) => at % 2 === 0)),
        characters / 2,
        2 * step,
      ];
    }
    if (met === before)
      throw new Problem(
        'bad-input',
        `${name} has no confirmed segment in both ${languageName(settings.from)} and ${languageName(settings.to)}. Choose a bilingual file and its languages. A document and its translation must be aligned first.`,
      );
    warnings.push(...glossary.warnings);
  }
  if (step > 1) warnings.push(`One segment in ${step} was read, and the counts are of those.`);
  return { segments: [...kept.values()], warnings };
}

export function findPairs(
  ctx: ReaderContext,
  request: ExtractRequest,
): { pairs: ExtractedPair[]; warnings: string[] } {
  const { db } = ctx;
  const { from, to, files, top, queue } = request;
  const direction = { from, to };
  const settled = queue
    ? [...readPairs(db, from, to).map(({ source }) => source), ...readIgnored(db, from)]
    : [];
  const [known, forbidden] = [new Set(settled.map(fold)), readForbidden(db, from, to)];
  const [own, references] = [files ? [] : readSegments([{ db }], direction), referencesOf(ctx, direction)];
  ctx.letGo();
  const { segments, warnings } = files ? readSample(ctx, request) : { segments: own, warnings: [] };
  const pairs = extractPairs(segments, {
    direction,
    referenceIndex: indexReferences(references, direction),
    isKnown: (term) => known.has(fold(term)),
    isForbidden: (term, translation) => forbiddenIn(forbidden, fold(term), fold(translation)) !== undefined,
    most: top,
    onProgress: ctx.progress,
  });
  return { pairs, warnings };
}
