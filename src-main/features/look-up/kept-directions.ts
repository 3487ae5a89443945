/** The few directions that a thread holds in memory. */
import { type Direction, keyOf } from '../../core/languages.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import { LiveDirection } from './live-direction.ts';

/** Both directions of the pair on screen, and one more for a script or a queue. Each can take 100 MB and more. */
const KEPT_DIRECTIONS = 3;
/** Those of this thread, least recently used first. A thread serves one term base. */
let kept: LiveDirection[] = [];

/**
 * Room is made first, so that the oldest can be collected while the newest is built. The caller puts it back once it
 * has caught up: one that fails to may be half changed.
 */
function takeOut(ctx: ReaderContext, direction: Direction): LiveDirection {
  const found = kept.find((live) => keyOf(live) === keyOf(direction));
  kept = kept.filter((live) => live !== found).slice(1 - KEPT_DIRECTIONS);
  return found ?? new LiveDirection(ctx, direction);
}

/** Up to date with the term base. */
export function liveDirection(ctx: ReaderContext, direction: Direction): LiveDirection {
  const live = takeOut(ctx, direction);
  live.catchUp();
  kept.push(live);
  return live;
}

/** Shortens the wait for the first look-up in a direction that has a stored model. */
export async function loadDirection(ctx: ReaderContext, direction: Direction): Promise<void> {
  if (kept.some((live) => keyOf(live) === keyOf(direction))) return;
  const live = takeOut(ctx, direction);
  await live.load(ctx);
  kept.push(live);
}

/** The same, built for look-ups. Building can take seconds, during which it does not hold the file. */
export function readyDirection(ctx: ReaderContext, direction: Direction, only?: 'analogy'): LiveDirection {
  const live = liveDirection(ctx, direction);
  if (live.isBuilt(only)) return live;
  ctx.letGo();
  live.build(only);
  ctx.takeHold();
  return liveDirection(ctx, direction);
}
