import { languagesMatch } from '../../src-main/core/languages.ts';
import type { Direction } from '../stores/pair.ts';

export function serves({ languages }: { languages: readonly string[] }, { from, to }: Direction): boolean {
  return [languages, languages.toReversed()].some(
    ([a, b]) => languagesMatch(a, from) && languagesMatch(b, to),
  );
}
