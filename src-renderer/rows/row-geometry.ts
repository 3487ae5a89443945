/**
 * Where the rows of a very long list stand. Browsers cut elements off at some 33 million device pixels, which a
 * million rows exceed, so the scroll bar runs over a shorter extent and positions are scaled between the two.
 */
export interface RowGeometry {
  count: number;
  rowHeight: number;
  /** The height in which rows are seen. */
  viewport: number;
}

/** In CSS pixels. Stays under the browsers' limit on a dense screen that is also zoomed in. */
const MAX_SCROLL = 4_000_000;

/** The offset at which the last row is at the bottom. */
export function lastOffset({ count, rowHeight, viewport }: RowGeometry): number {
  return Math.max(0, count * rowHeight - viewport);
}

/** How far the scroll bar runs. */
export function scrollRange(geometry: RowGeometry): number {
  return Math.min(MAX_SCROLL, lastOffset(geometry));
}

/** The pixels of rows that pass for each pixel scrolled: 1 unless the list is too long for the browser. */
export function scaleOf(geometry: RowGeometry): number {
  return Math.max(1, lastOffset(geometry) / MAX_SCROLL);
}

export function clampOffset(geometry: RowGeometry, offset: number): number {
  return Math.min(lastOffset(geometry), Math.max(0, offset));
}

/** The nearest offset at which a row is wholly in sight. */
export function offsetShowing(geometry: RowGeometry, offset: number, index: number): number {
  const top = index * geometry.rowHeight;
  return clampOffset(geometry, Math.min(top, Math.max(offset, top + geometry.rowHeight - geometry.viewport)));
}

/** The rows in sight, from `start` up to `end`. */
export function rowsAt(
  { count, rowHeight, viewport }: RowGeometry,
  offset: number,
): { start: number; end: number } {
  const end = Math.min(count, Math.ceil((offset + viewport) / rowHeight));
  return { start: Math.min(end, Math.floor(offset / rowHeight)), end };
}
