/** The main thread's part of extracting a glossary: it has the pairs found, and queues them. */
import type { Direction } from '../../core/languages.ts';
import type { MemoryEvidence, Warning } from '../../engine/proposal.ts';
import type { QueueReport } from '../../termbase/queue/items.ts';
import { exchangeSteps } from '../exchange/calls.ts';
import type { MainContext } from '../call.ts';
import { queueTerms } from '../queue/attend.ts';
import { DEFAULT_PAIRS, memorySteps } from './calls.ts';
import type { ExtractRequest } from './extract.ts';

export interface ExtractedGlossary {
  /** Best first. `count` is of the segments that hold the term, and `segments` show its translation. */
  pairs: {
    source: string;
    target: string;
    count: number;
    confidence: number;
    warnings: Warning[];
    segments: Omit<MemoryEvidence, 'kind'>[];
  }[];
  warnings: string[];
  queued?: QueueReport;
}

export async function extractPairs(ctx: MainContext, request: ExtractRequest): Promise<ExtractedGlossary> {
  const { from, to, files, queue } = request;
  if (queue && files) await ctx.run(exchangeSteps.checkImportable, undefined);
  const { pairs, warnings } = await ctx.run(memorySteps.findPairs, request);
  const terms = pairs.map(({ source, proposal }) => ({ term: source, mined: proposal }));
  return {
    pairs: pairs.map(({ source, count, proposal }) => ({
      source,
      target: proposal.text,
      count,
      confidence: proposal.confidence,
      warnings: proposal.warnings,
      segments: proposal.evidence
        .filter((each) => each.kind === 'memory')
        .map(({ kind, ...segment }) => segment),
    })),
    warnings,
    ...(queue && {
      queued: await queueTerms(ctx, { from, to, origin: files ? 'extract' : 'memory', terms }),
    }),
  };
}

export async function queueMined(ctx: MainContext, direction: Direction): Promise<QueueReport> {
  return (await extractPairs(ctx, { ...direction, top: DEFAULT_PAIRS, queue: true })).queued!;
}
