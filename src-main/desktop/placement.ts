import type { Settings } from '../core/settings.ts';

interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const SMALLEST = { width: 720, height: 480 };
const FIRST = { width: 1200, height: 800 };

/**
 * Where the window opens: where it was, if that is still on a screen, and never larger than that screen.
 * Without x and y it is centred. `screens` are work areas, the primary one first.
 */
export function placeWindow(saved: Settings['window'], screens: Area[]): Partial<Area> {
  const { width, height, x, y }: NonNullable<Settings['window']> = saved ?? FIRST;
  const centre = { x: (x ?? NaN) + width / 2, y: (y ?? NaN) + height / 2 };
  const home = screens.find(
    (area) =>
      centre.x >= area.x &&
      centre.x < area.x + area.width &&
      centre.y >= area.y &&
      centre.y < area.y + area.height,
  );
  const area = home ?? screens[0];
  const size = { width: Math.min(width, area.width), height: Math.min(height, area.height) };
  if (!home) return size;
  return {
    ...size,
    x: Math.max(area.x, Math.min(x!, area.x + area.width - size.width)),
    y: Math.max(area.y, Math.min(y!, area.y + area.height - size.height)),
  };
}
