/** How every suite sums up and prints its figures. */

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function percentile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

export function percent(fraction: number): string {
  return (100 * fraction).toFixed(1);
}

/** The most memory that this process, threads included, has held so far. */
export function peakMegabytes(): number {
  return Math.round(process.resourceUsage().maxRSS / 1024);
}

export function printRow(cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** Starts a Markdown table, so that rows can follow as they are measured. */
export function printHeader(titles: readonly string[]): void {
  console.log();
  printRow(titles);
  printRow(titles.map(() => '---'));
}

/** Prints a figure beside its target, and fails the run where the target is missed. */
export function checkTarget(what: string, value: number, relation: '≤' | '≥', target: number): void {
  const met = relation === '≤' ? value <= target : value >= target;
  console.log(
    `${met ? 'met   ' : 'MISSED'} ${what}: ${Number(value.toPrecision(4))} (${relation} ${target})`,
  );
  if (!met) process.exitCode = 1;
}

export function weightsAsCode(weights: unknown): string {
  return JSON.stringify(weights, (_key, value: unknown) =>
    typeof value === 'number'
      ? Number(value.toFixed(2))
      : ArrayBuffer.isView(value)
        ? [...(value as Float32Array)]
        : value,
  );
}
