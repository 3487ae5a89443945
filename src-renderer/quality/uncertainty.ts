/** Under this many cases a share can be off by some 15 points or more, and says little. */
export const TOO_FEW = 30;
/** Under this many it can be off by more than 6 points, which is worth a warning. */
export const FEW = 250;

/** The normal quantile for 95% confidence. */
const Z = 1.96;

/** Where the true share probably lies: Wilson's interval, which stays sound for few cases and shares near 0 or 1. */
export function likelyRange(share: number, cases: number): [low: number, high: number] {
  if (cases === 0) return [0, 1];
  const pull = Z ** 2 / cases;
  const centre = (share + pull / 2) / (1 + pull);
  const half = (Z * Math.sqrt((share * (1 - share) + pull / 4) / cases)) / (1 + pull);
  return [Math.max(0, centre - half), Math.min(1, centre + half)];
}

/** "48–56%". Rounded outwards, so that it never claims certainty. */
export function rangeText(share: number, cases: number): string {
  const [low, high] = likelyRange(share, cases);
  return `${Math.floor(low * 100)}–${Math.ceil(high * 100)}%`;
}
