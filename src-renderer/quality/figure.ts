/** A chart in words and numbers, apart from how it is drawn. */
export interface Figure {
  title: string;
  /** What the chart shows on this term base, in a sentence or two. Also its text alternative. */
  finding: string;
  /** The same data, for those who cannot see the chart or want the exact values. */
  table: { columns: string[]; rows: string[][] };
  plot: Plot | null;
}

export interface Axis {
  title: string;
  /** A `label` axis has the points' x as its labels; on a `day` axis, x is a time in milliseconds. */
  unit: 'share' | 'count' | 'label' | 'day';
}

export interface Series {
  name: string;
  /** A `guide` is a dashed line to compare with; `rings` are points that rest on too few cases. */
  shape: 'bars' | 'line' | 'steps' | 'dots' | 'rings' | 'guide';
  /** The name of a colour token. */
  colour: 'accent' | 'factor-a' | 'factor-b' | 'ink-muted';
  points: { x: number | string; y: number }[];
}

export interface Plot {
  x: Axis;
  y: Axis;
  series: Series[];
}
