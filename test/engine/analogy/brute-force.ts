/** Slow twins that follow the papers' definitions word for word, on code points. */

/** Every solution of x : y :: z : ? with its degree: all ways to cut the three terms into alternating factors. */
export function allSolutions(xText: string, yText: string, zText: string): Map<string, number> {
  const degrees = new Map<string, number>();
  const seen = new Map<string, number>();
  const walk = (x: string[], y: string[], z: string[], t: string, degree: number): void => {
    const state = [x.length, y.length, z.length, t, degree % 2].join();
    if ((seen.get(state) ?? Infinity) <= degree) return;
    seen.set(state, degree);
    if (x.length + y.length + z.length === 0) degrees.set(t, Math.min(degree, degrees.get(t) ?? Infinity));
    if (x.length > 0 && x[0] === y[0]) walk(x.slice(1), y.slice(1), z, t, degree);
    if (z.length > 0) walk(x, y, z.slice(1), t + z[0], degree);
    walk(x, z, y, t, degree + 1);
  };
  walk([...xText], [...yText], [...zText], '', 1);
  seen.clear();
  walk([...xText], [...zText], [...yText], '', 1);
  return degrees;
}

/** (y shuffled with z) less x, which knows nothing of factors. */
export function shuffleLess(x: string, y: string, z: string): Set<string> {
  const shuffles = (a: string[], b: string[]): string[] =>
    a.length === 0 || b.length === 0
      ? [a.join('') + b.join('')]
      : [
          ...shuffles(a.slice(1), b).map((rest) => a[0] + rest),
          ...shuffles(a, b.slice(1)).map((rest) => b[0] + rest),
        ];
  const less = (word: string[], part: string[]): string[] => {
    if (part.length === 0) return [word.join('')];
    if (word.length < part.length) return [];
    const kept = less(word.slice(1), part).map((rest) => word[0] + rest);
    return word[0] === part[0] ? [...kept, ...less(word.slice(1), part.slice(1))] : kept;
  };
  return new Set([...new Set(shuffles([...y], [...z]))].flatMap((word) => less([...word], [...x])));
}
