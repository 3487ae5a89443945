import type { Direction } from '../../core/languages.ts';
import type { Segment } from '../../engine/proposal.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { liveDirection } from '../look-up/kept-directions.ts';

export function minedPairs(ctx: ReaderContext, direction: Direction): Segment[] {
  return liveDirection(ctx, direction).model?.mined ?? [];
}
