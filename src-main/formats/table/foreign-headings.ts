/** Headings that name languages in the user's own: "Magyar, Angol". */
import { languageNamedIn } from '../../core/language-names.ts';
import { cleanTerm } from '../details.ts';
import { roleNamed } from '../vocabulary.ts';
import type { Heading } from './heading.ts';

/** Tried where a table gives no hint of its own language. The commonest are known everywhere already. */
const LOCALES = 'hu ro bg sk sl hr sr lt lv et ca is he fa hi th vi id ms sq mk ka'.split(' ');
const MOST_WORDS = 3;

/** Reads again the headings that meant nothing, in the languages that the table is known to have. */
export function withForeignNames(
  headings: Heading[],
  asked: readonly string[],
  searchAll: boolean,
): Heading[] {
  const unread = headings.filter(
    ({ role, language, name, declared, level }) =>
      role === 'field' && !language && name && !declared && !level,
  );
  if (unread.length === 0) return headings;
  const named = headings.flatMap(({ language, loose }) => (language && !loose ? [language] : []));
  const readIn = (locale: string): Heading[] =>
    headings.map((heading) => (unread.includes(heading) && headingIn(locale, heading.name)) || heading);
  const gain = (read: Heading[]): number =>
    new Set(read.flatMap((heading, index) => (heading === headings[index] ? [] : [heading.language]))).size;
  for (const locale of new Set([...named, ...asked])) {
    const read = readIn(locale);
    if (gain(read) > 0) return read;
  }
  // One word could name a language in some other by chance, but hardly two in the same.
  if (!searchAll || unread.length < 2 || named.length > 1) return headings;
  return LOCALES.map(readIn).find((read) => gain(read) > 1) ?? headings;
}

function headingIn(locale: string, name: string): Heading | undefined {
  const words = cleanTerm(name)
    .split(/[\s()[\]:_/-]+/)
    .filter(Boolean);
  if (words.length > MOST_WORDS) return undefined;
  const whole = languageNamedIn(locale, name);
  if (whole) return { role: 'term', name, language: whole };
  for (const [index, word] of words.entries()) {
    const rest = words.toSpliced(index, 1).join(' ');
    const role = roleNamed(rest);
    const language = role && languageNamedIn(locale, word, true);
    if (role && language) return { role, name: rest, language };
  }
  return undefined;
}
