export { languageName } from '../../src-main/core/languages.ts';

const NUMBERS = new Intl.NumberFormat('en');
const MOMENTS = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function formatNumber(value: number): string {
  return NUMBERS.format(value);
}

/** "1 term", "1,200 terms". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

export function percent(fraction: number): string {
  return `${Math.round(fraction * 100)}%`;
}

export function formatMoment(iso: string): string {
  return MOMENTS.format(new Date(iso));
}

/** A term in quotation marks, isolated so that a right-to-left one cannot reorder the sentence around it. */
export function quoted(term: string): string {
  return `“\u2068${term}\u2069”`;
}

export function formatBytes(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${formatNumber(Math.round(bytes / 1e5) / 10)} MB`;
}

/** The back end names the command-line flag for each remedy, in brackets. The window has controls instead. */
export function withoutFlags(message: string): string {
  return message.replace(/ \(--[a-z][^()]*\)/g, '');
}
