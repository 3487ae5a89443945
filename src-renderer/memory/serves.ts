import { languagesMatch } from '../../src-main/core/languages.ts';
import type { Memory } from '../../src-main/core/memory.ts';
import type { Direction } from '../stores/pair.ts';

export function serves({ languages }: Memory, { from, to }: Direction): boolean {
  return [languages, languages.toReversed()].some(
    ([a, b]) => languagesMatch(a, from) && languagesMatch(b, to),
  );
}
