import type { Direction } from '../../core/languages.ts';
import type { Segment } from '../../engine/proposal.ts';
import type { ReaderJob } from '../../threads/reader.ts';
import { liveDirection } from '../look-up/kept-directions.ts';

export function minedPairs(job: ReaderJob, direction: Direction): Segment[] {
  return liveDirection(job, direction).model?.mined ?? [];
}
