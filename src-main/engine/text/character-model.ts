import { buildNgrams, END, type Ngrams } from './ngrams.ts';

/** Long enough to reach across a short word into the ending of the one before. */
const ORDER = 6;

export function codePointsOf(text: string): number[] {
  const points: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at) ?? 0;
    points.push(point);
    if (point > 0xffff) at++;
  }
  return points;
}

function* allCodePoints(texts: Iterable<string>): Generator<number[]> {
  for (const text of texts) yield codePointsOf(text);
}

/** How terms are spelled in one language, from folded terms. */
export function buildCharacterModel(texts: Iterable<string>, order = ORDER): Ngrams {
  return buildNgrams(allCodePoints(texts), order);
}

/** The natural log of the probability of a folded term. It makes no list of code points, since every candidate is scored. */
export function scoreCharacters(model: Ngrams, text: string): number {
  let total = 0;
  model.state = model.start;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    total += model.step(model.state, point);
    if (point > 0xffff) at++;
  }
  return total + model.step(model.state, END);
}
