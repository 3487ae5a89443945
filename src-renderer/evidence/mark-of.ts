import type { Span } from '../../src-main/engine/proposal.ts';

/** Where a text holds a part, whatever the letter case; as a word of its own if it can. */
export function markOf(text: string, part: string | undefined): Span[] {
  if (!part) return [];
  const literal = part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/['’]/g, "['’]");
  const found =
    new RegExp(`(?<!\\p{L})${literal}(?!\\p{L})`, 'iu').exec(text) ?? new RegExp(literal, 'iu').exec(text);
  return found ? [[found.index, found.index + found[0].length]] : [];
}
