/** The main thread's part of a query sheet: it has the terms translated, and then the sheet written. */
import { POSSIBLE } from '../../core/confidence.ts';
import { type Direction, directionOf } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { Query } from '../../core/queries.ts';
import type { MainContext, NamedPath } from '../call.ts';
import { translate } from '../look-up/look-up.ts';
import { querySteps } from './calls.ts';

interface Request extends Direction {
  file: NamedPath;
  queries: Query[];
  suggestions: boolean;
  sentences: boolean;
  /** The documents' names often name a patient. */
  fileNames: boolean;
}

export async function exportQueries(ctx: MainContext, request: Request): Promise<{ queries: number }> {
  const { queries, suggestions, sentences, fileNames, file } = request;
  if (queries.length === 0)
    throw new Problem(
      'bad-input',
      'No term of this text is undecided, so there is nothing to ask. No file was written.',
    );
  const direction = directionOf(request);
  const terms = suggestions ? queries.filter(({ awaiting }) => !awaiting).map(({ term }) => term) : [];
  const translations = terms.length > 0 ? await translate(ctx, { ...direction, terms, top: 1 }) : [];
  // The client takes what is on the sheet for the translator's opinion, so a long shot stays off it.
  const sound = new Map(
    translations.flatMap(({ term, proposals }) =>
      proposals
        .filter(({ confidence, warnings }) => confidence >= POSSIBLE && warnings.length === 0)
        .map(({ text }) => [term, text] as const),
    ),
  );
  const rows = queries.map((query) => ({
    ...query,
    context: sentences ? query.context : '',
    files: fileNames ? query.files : undefined,
    suggestion: sound.get(query.term),
  }));
  await ctx.run(querySteps.writeQuerySheet, {
    ...direction,
    file: { path: file.path, name: file.name },
    rows,
  });
  return { queries: rows.length };
}
