/** Pairs the sentences of a document with those of its translation. Nothing is stored until the user has seen them. */
import type { Direction } from '../../core/languages.ts';
import { type AlignedRow, segmentsOfRows } from '../../core/memory.ts';
import { alignDocuments as align } from '../../engine/memory/documents/align-documents.ts';
import { fold } from '../../engine/text/fold.ts';
import { readFile } from '../../formats/documents/files.ts';
import { unlikeLanguages } from '../../formats/plausibility.ts';
import { pairEntry } from '../../formats/segments.ts';
import { fileSource } from '../../formats/source.ts';
import { translationsOf } from '../../termbase/pairs.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { NamedPath } from '../call.ts';
import { referencesOf } from '../library/consulted.ts';

export interface Alignment {
  rows: AlignedRow[];
  warnings: string[];
  /** Why the two may not be a document and its translation into that language. */
  doubts: string[];
}

/** Where less than this share of the shorter text is surely matched, the two are hardly a translation. */
const LEAST_SURE = 0.4;
const JUDGED_SEGMENTS = 300;

function doubtsAbout(
  rows: readonly AlignedRow[],
  [source, target]: string[],
  { from, to }: Direction,
): string[] {
  const segments = segmentsOfRows(rows);
  const lengthOf = (some: readonly AlignedRow[], side: 'source' | 'target'): number =>
    some.reduce((sum, row) => sum + row[side].join('').length, 0);
  const sure = rows.filter(({ doubtful }) => !doubtful);
  if (
    (['source', 'target'] as const).every(
      (side) => lengthOf(sure, side) < LEAST_SURE * lengthOf(rows, side),
    ) &&
    rows.length > 5
  )
    return [
      `Few sentences of ${source} have a clear match in ${target}. Check that one is the translation of the other.`,
    ];
  if (2 * segments.filter((each) => each.source === each.target).length > segments.length)
    return [`${source} and ${target} have mostly the same text. Choose the document and its translation.`];
  const entries = segments
    .slice(0, JUDGED_SEGMENTS)
    .map((each) => pairEntry(from, each.source, to, each.target));
  return unlikeLanguages(entries).length > 0
    ? [
        `${source} and ${target} do not look like those languages, in that order. Swap the files, or choose other languages.`,
      ]
    : [];
}

export async function alignDocuments(
  ctx: ReaderContext,
  {
    source,
    target,
    encoding,
    ...direction
  }: Direction & { source: NamedPath; target: NamedPath; encoding?: string },
): Promise<Alignment> {
  const { progress, checkpoint } = ctx;
  ctx.letGo();
  const read = ({ path, name }: NamedPath, language: string, to: string): ReturnType<typeof readFile> =>
    readFile(fileSource(path, name), { language, to, encoding, checkpoint }, () =>
      progress({ stage: `Reading ${name}`, fraction: null }),
    );
  const documents = [
    await read(source, direction.from, direction.to),
    await read(target, direction.to, direction.from),
  ];
  const holders = [ctx.db, ...referencesOf(ctx, direction).map(({ db }) => db)].map((db) =>
    translationsOf(db, direction),
  );
  const rows = align(documents[0].text, documents[1].text, {
    translationsOf: (word) => holders.flatMap((find) => find(word).map(fold)),
    onShare: (fraction) => progress({ stage: 'Matching the sentences', fraction }),
  });
  return {
    rows,
    warnings: documents.flatMap(({ warnings }) => warnings),
    doubts: doubtsAbout(rows, [source.name, target.name], direction),
  };
}
