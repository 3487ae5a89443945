/** How long a host asks to be left alone, in seconds or by a date. Undefined where it does not say. */
export function retryAfterMs(headers: { get(name: string): string | null } | undefined): number | undefined {
  const after = headers?.get('retry-after')?.trim() ?? '';
  const ms = /^\d+(\.\d+)?$/.test(after) ? 1000 * Number(after) : Date.parse(after) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}
