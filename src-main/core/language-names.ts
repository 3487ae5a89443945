/** Finds a language by its name, from the locale data that Intl carries. */

import { memoised } from './memoise.ts';

/** Each language is known by its own name for itself, and by its name in these. */
const NAMING_LOCALES = 'en fr de es it pt nl sv da nb fi pl cs ru uk tr el ar zh ja ko'.split(' ');
const REGION_LOCALES = ['en', 'fr', 'de', 'es', 'pt'];
/** Languages in common use whose only code has three letters. */
const LONGER_CODES = ['fil', 'yue', 'ckb', 'haw', 'hmn', 'ceb', 'ast'];
/** Varieties with a name of their own, such as "Brazilian Portuguese". */
const VARIETIES =
  'en-US en-GB en-CA en-AU fr-CA fr-CH de-AT de-CH es-ES es-MX es-419 pt-BR pt-PT nl-BE zh-Hans zh-Hant';
/** What translation tools write after a language, where Intl has another word. */
const QUALIFIERS = {
  simplified: 'Hans',
  traditional: 'Hant',
  latin: 'Latn',
  cyrillic: 'Cyrl',
  prc: 'CN',
  usa: 'US',
  uk: 'GB',
};
/** Names that Intl lacks, and countries' codes that people take for their languages'. */
const ALIASES = {
  farsi: 'fa',
  mandarin: 'zh',
  castellano: 'es',
  jp: 'ja',
  cn: 'zh',
  cz: 'cs',
  dk: 'da',
  gr: 'el',
  ua: 'uk',
};
/** No name of a language, with its country, runs to more words. */
const MOST_WORDS = 7;

let languages: Map<string, string> | undefined;
let twoLetterCodes: string[] | undefined;
let qualifiers: Map<string, string> | undefined;

export function languageNamed(name: string): string | undefined {
  const words = wordsOf(name);
  if (words.length > MOST_WORDS) return undefined;
  languages ??= indexLanguages();
  for (let length = words.length; length > 0; length--) {
    const language = languages.get(words.slice(0, length).join(' '));
    if (!language) continue;
    if (length === words.length) return language;
    qualifiers ??= indexQualifiers();
    const rest = words.slice(length).join(' ');
    // In "French (FR)" and "German (DE)" the code repeats the language, and names no country.
    if (rest === language) return language;
    const qualifier = qualifiers.get(rest);
    if (qualifier && !language.includes('-')) return `${language}-${qualifier}`;
  }
  return undefined;
}

function wordsOf(name: string): string[] {
  const bare = name.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return bare.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

function letterPairs(): string[] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  return letters.flatMap((first) => letters.map((second) => first + second));
}

function addName(index: Map<string, string>, name: string | undefined, code: string): void {
  const key = wordsOf(name ?? '').join(' ');
  if (key && !index.has(key)) index.set(key, code);
}

function namesIn(locale: string): Intl.DisplayNames {
  return new Intl.DisplayNames([locale, 'en'], { type: 'language', fallback: 'none' });
}

function shortCodes(): string[] {
  const english = namesIn('en');
  return (twoLetterCodes ??= letterPairs().filter(
    (code) => english.of(code) && Intl.getCanonicalLocales(code)[0] === code,
  ));
}

/** What one language calls the others. There are too many such names to try them on every word. */
const indexIn = memoised((locale) => {
  const [index, names] = [new Map<string, string>(), namesIn(locale)];
  for (const code of shortCodes()) addName(index, names.of(code), code);
  return index;
});

/** The language that a word of `locale` names. `inflected` lets it have an ending, as in "englischer Begriff". */
export function languageNamedIn(locale: string, word: string, inflected = false): string | undefined {
  const [index, key] = [indexIn(locale), wordsOf(word).join(' ')];
  const stems = inflected
    ? [1, 2].map((ending) => key.slice(0, -ending)).filter((stem) => stem.length > 4)
    : [];
  return [key, ...stems].map((name) => index.get(name)).find(Boolean);
}

function indexLanguages(): Map<string, string> {
  const english = namesIn('en');
  const codes = [...shortCodes(), ...LONGER_CODES, ...VARIETIES.split(' ')];
  const index = new Map(Object.entries(ALIASES));
  for (const code of codes) addName(index, english.of(code), code);
  for (const code of codes) addName(index, namesIn(code).of(code), code);
  for (const names of NAMING_LOCALES.map(namesIn)) {
    for (const code of codes) addName(index, names.of(code), code);
  }
  return index;
}

function indexQualifiers(): Map<string, string> {
  const index = new Map(Object.entries(QUALIFIERS));
  for (const locale of REGION_LOCALES) {
    const names = new Intl.DisplayNames(locale, { type: 'region', fallback: 'none' });
    for (const pair of letterPairs()) {
      const region = pair.toUpperCase();
      const name = names.of(region);
      // Withdrawn codes share a name with their successors: DD and DE are both "Germany".
      if (!name || new Intl.Locale(`und-${region}`).region !== region) continue;
      addName(index, name, region);
      addName(index, pair, region);
    }
  }
  return index;
}
