/** The last guard: whether what a file gave looks like terms at all, and like the languages that it is filed under. */
import type { Entry } from '../core/entry.ts';
import { languageName } from '../core/languages.ts';
import { memoised } from '../core/memoise.ts';
import type { Glossary } from './glossary.ts';

/** Entries enough to judge a file by. */
export const JUDGED_ENTRIES = 300;
/** Fewer odd terms than this prove nothing. */
const LEAST = 3;

/** A glossary may well have some figures and phrases among its terms. */
const MOST_ODD = 0.6;
/** Most units of a label's memory are headings and cells. A table is more often a glossary than TMX or XLIFF is. */
const SOME_SENTENCES = { table: 0.12, other: 0.04 };

const NO_TERM =
  /^\P{L}*$|^[A-Z]{1,4}[:_.-]?\d{2}[\d.]*$|^\w+:\/\/|^<\/?[a-z].*>|[{}]$|^[{}]|"\s*:|=>|:=|\w\(.*\);$|^\w+(?:[._]\w{2,}){2,}$|\ufffd|Ã[©¨¤¶¼³±§¡]/u;
const SENTENCE = /^(?:\S+ ){3,}.*\p{L}{3}[.!?]$|^.{8,}[。！？]$|^(?:\S+ ){40}/u;
/** What Latin alphabets have beyond a to z. A language that is not listed may have any letter. */
const LETTERS: Record<string, string | undefined> = {
  en: '',
  fr: 'àâæçéèêëîïôœùûüÿ',
  de: 'äöüß',
  es: 'áéíñóúü',
  pt: 'áàâãçéêíóôõúü',
  it: 'àèéìíîòóùú',
  nl: 'áéèêëíïóöúü',
  sv: 'åäöé',
  fi: 'åäöšž',
  da: 'æøåé',
  nb: 'æøåéô',
  no: 'æøåéô',
  pl: 'ąćęłńóśźż',
  cs: 'áčďéěíňóřšťúůýž',
  hu: 'áéíóöőúüű',
  ro: 'ăâîșşțţ',
  tr: 'âçğıîöşûü̇',
};
const ENGLISH_WORDS = new Set(['of', 'the', 'and', 'with']);
const SCRIPTS: Record<string, string[] | undefined> = {
  Hans: ['Han'],
  Hant: ['Han'],
  Jpan: ['Han', 'Hiragana', 'Katakana'],
  Kore: ['Hangul', 'Han'],
};
/** Commonly written in more than one script. */
const ANY_SCRIPT = /^(?:sr|bs|uz|kk|az|ku|pa|mn|tk|ms|und|mul)$/;

const scriptOf = memoised((tag): RegExp | undefined => {
  if (ANY_SCRIPT.test(tag.replace(/-[A-Z]{2}$/, ''))) return undefined;
  const { script } = new Intl.Locale(tag).maximize();
  try {
    return script
      ? new RegExp((SCRIPTS[script] ?? [script]).map((name) => `\\p{sc=${name}}`).join('|'), 'u')
      : undefined;
  } catch {
    return undefined;
  }
});

function firstEntries(glossary: Glossary): Entry[] {
  const entries: Entry[] = [];
  let items = 0;
  for (const found of glossary.read()) {
    if ('entry' in found && found.entry.terms.length > 0) entries.push(found.entry);
    if (++items === JUDGED_ENTRIES) break;
  }
  return entries;
}

/** Whether a file that may be either is a translation memory rather than a glossary. */
export function holdsSentences(glossary: Glossary): boolean {
  if (glossary.ours || /TBX|MultiTerm|SKOS/.test(glossary.format)) return false;
  const entries = firstEntries(glossary);
  const sentences = entries.filter(({ terms }) => terms.some(({ text }) => SENTENCE.test(text)));
  const least = Math.max(LEAST, SOME_SENTENCES[glossary.table ? 'table' : 'other'] * entries.length);
  return glossary.format === 'Trados memory' || sentences.length >= least;
}

/** Reads the start of the file. Each doubt names its cause and the ways on. */
export function doubtsAbout(glossary: Glossary, file: string): string[] {
  if (glossary.ours || glossary.kind === 'inflections') return [];
  const entries = firstEntries(glossary);
  // A term base format says that it holds terms. Tables and PO files might hold anything.
  const unvouched =
    glossary.kind === 'terms' && (glossary.table !== undefined || glossary.format === 'gettext PO');
  const causes = [
    ...(unvouched ? unlikeTerms(entries) : []),
    ...unlikeLanguages(entries),
    ...unpaired(glossary, entries),
  ];
  return causes.slice(0, 2).map((cause) => `${file} ${cause}, or import it as it is (--force).`);
}

export function unlikeTerms(entries: readonly Entry[]): string[] {
  return languagesOf(entries).flatMap((language) => {
    const texts = textsIn(entries, language);
    const odd = (pattern: RegExp): string | undefined => {
      const found = texts.filter((text) => pattern.test(text));
      return found.length >= LEAST && found.length > MOST_ODD * texts.length ? quoted(found[0]) : undefined;
    };
    const [junk, sentence, name] = [odd(NO_TERM), odd(SENTENCE), languageName(language)];
    if (junk)
      return [
        `does not look like terms: most of its ${name} is numbers, codes or markup, such as ${junk}. Say what each column holds (--columns)`,
      ];
    if (!sentence) return [];
    return [
      `does not look like terms: most of its ${name} is sentences, such as ${sentence}. Import it as a translation memory (--memory), say what each column holds (--columns)`,
    ];
  });
}

export function unlikeLanguages(entries: readonly Entry[]): string[] {
  return languagesOf(entries).flatMap((language) => {
    const found = inOtherScript(entries, language) ?? withForeignWords(entries, language);
    if (!found) return [];
    return [
      `gives as ${languageName(language)} what does not look like ${languageName(language)}, such as ${quoted(found)}. Correct its languages (--from and --to, or --columns) or its encoding (--encoding)`,
    ];
  });
}

function inOtherScript(entries: readonly Entry[], language: string): string | undefined {
  const script = scriptOf(language);
  // Abbreviations and formulas are Latin in any language.
  const texts = textsIn(entries, language).filter((text) => /\p{Ll}{3}|\p{Lo}/u.test(text));
  const others = texts.filter((text) => script?.test(text) === false);
  // Latin names and brands turn up in any language, but nothing else does in one written in Latin.
  const least = script?.test('a') ? 2 : LEAST;
  return others.length >= least && others.length > 0.7 * texts.length ? others[0] : undefined;
}

/** A word that the entry has in another language too is a name or a loan, like Sjögren, and is not held against it. */
function withForeignWords(entries: readonly Entry[], language: string): string | undefined {
  const base = language.split('-')[0];
  const letters = LETTERS[base];
  if (letters === undefined) return undefined;
  const isForeign = (word: string): boolean =>
    (!['en', 'nl', 'da', 'nb', 'no', 'sv'].includes(base) && ENGLISH_WORDS.has(word)) ||
    [...word].some((letter) => /[ß-ɏ]/.test(letter) && !letters.includes(letter));
  const found = entries.flatMap(({ terms }) => {
    const elsewhere = terms
      .filter((term) => term.language !== language)
      .map(({ text }) => text.toLowerCase())
      .join(' ');
    const isOdd = (text: string): boolean =>
      (text.toLowerCase().match(/\p{L}+/gu) ?? []).some(
        (word) => isForeign(word) && !elsewhere.includes(word),
      );
    return terms.filter((term) => term.language === language && isOdd(term.text));
  });
  const share = found.length / textsIn(entries, language).length;
  return (found.length >= LEAST && share >= 0.2) || (found.length === 2 && share >= 0.5)
    ? found[0].text
    : undefined;
}

/** Under headings, gaps are terms still to translate. Without any, they are rows that the delimiter did not split. */
function unpaired({ table }: Glossary, entries: readonly Entry[]): string[] {
  if (table?.headerRow !== 0 || table.columns.filter(({ role }) => role === 'term').length < 2) return [];
  const alone = entries.filter(({ terms }) => terms.every(({ language }) => language === terms[0].language));
  if (alone.length < 2 || alone.length <= entries.length / 2) return [];
  return [
    `has only one language in ${alone.length} of its first ${entries.length} rows, such as ${quoted(alone[0].terms[0].text)}. Choose its delimiter (--delimiter)`,
  ];
}

function languagesOf(entries: readonly Entry[]): string[] {
  return [...new Set(entries.flatMap(({ terms }) => terms.map(({ language }) => language)))];
}

function textsIn(entries: readonly Entry[], language: string): string[] {
  return entries.flatMap(({ terms }) =>
    terms.filter((term) => term.language === language).map(({ text }) => text),
  );
}

function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}
