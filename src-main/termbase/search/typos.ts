/** One bit for each character of the word has to fit a machine word. */
export const MAX_WORD_LENGTH = 32;

/**
 * Counts the fewest insertions, deletions, substitutions and swaps of neighbours that make `word` occur somewhere
 * in a text. This is Myers' bit-vector algorithm with Hyyrö's extension for swaps: the bits of `up` and `down`
 * say where a column of the edit distance table rises and falls.
 */
export function typoCounter(word: string): (text: string) => number {
  const { length } = word;
  let highest = 0;
  for (let i = 0; i < length; i++) highest = Math.max(highest, word.charCodeAt(i));
  const places = new Int32Array(highest + 1);
  for (let i = 0; i < length; i++) places[word.charCodeAt(i)] |= 1 << i;
  const last = 1 << (length - 1);

  return (text) => {
    let up = -1;
    let down = 0;
    let diagonal = 0;
    let previous = 0;
    let distance = length;
    let best = length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      const equal = code <= highest ? places[code] : 0;
      const swapped = ((~diagonal & equal) << 1) & previous;
      diagonal = (((equal & up) + up) ^ up) | equal | down | swapped;
      const right = down | ~(diagonal | up);
      const left = diagonal & up;
      if (right & last) distance++;
      else if (left & last && --distance < best) best = distance;
      up = (left << 1) | ~(diagonal | (right << 1));
      down = (right << 1) & diagonal;
      previous = equal;
    }
    return best;
  };
}
