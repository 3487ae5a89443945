/**
 * Reads Wiktionary's translations from English, in Lingvo's DSL. A card is one sense: the headword, an indented line
 * with the part of speech and the sense, and one with the translations, among their genders, labels and sounds.
 */
import { isCoarseRemark } from '../../core/coarse-language.ts';
import type { Entry, EntryTerm } from '../../core/entry.ts';
import { cleanTerm } from '../details.ts';
import { genderNamed, partOfSpeechNamed } from '../vocabulary.ts';

const GRAMMAR = /\[p\]<([^>]*)>\[\/p\]/g;
/** Stand in for markup while a line is cut into its translations. */
const [SOUND, OPEN, CLOSE, COARSE] = ['\u{e000}', '\u{e001}', '\u{e002}', '\u{e003}'];
const MARKS = /\u{e001}([^\u{e002}]*)\u{e002}/gu;
const BETWEEN_WORDS = /[,;،؛，、；]|(?<=\p{sc=Han}) (?=\p{sc=Han})/u;
/** What is left of a remark, of alternatives or of a pattern with a gap: not a word that could be used as it is. */
const NOT_A_WORD = /[[\](){}<>/\\|:=+~*"“”«»?!…]|\.\.\./;

function partOfSpeechOf(code: string): string | undefined {
  if (code === '') return undefined;
  return code === 'prop' ? 'properNoun' : (partOfSpeechNamed(code) ?? 'other');
}

/** `m-p` is a masculine plural, and `c` the common gender. A word of two genders is given none. */
function genderOf(marks: string[]): string | undefined {
  const codes = new Set(marks.flatMap((mark) => mark.split('-')).filter((code) => /^[mfnc]$/.test(code)));
  const [code] = codes;
  return codes.size === 1 ? (genderNamed(code) ?? 'other') : undefined;
}

interface Translation {
  text: string;
  gender?: string;
  /** Whether its sound was given. */
  sounded: boolean;
}

function translationsIn(line: string): Translation[] {
  const labelIn = (remark: string): string =>
    isCoarseRemark(remark) || remark.includes(COARSE) ? COARSE : '';
  let text = line
    .replace(/\\\[.*?\\\]/g, (remark) => ` ${labelIn(remark)}`)
    .replace(/\[c gray\].*?\[\/c\]/g, SOUND)
    .replace(GRAMMAR, `${OPEN}$1${CLOSE}`)
    .replace(/\[\/?[a-z]\d?\]/g, '')
    .replace(/\s\/[^/]*\//g, SOUND)
    .replace(/\s\(([mfnc])\)/g, `${OPEN}$1${CLOSE}`);
  for (let before = ''; before !== text;) [before, text] = [text, text.replace(/\([^()]*\)/g, labelIn)];
  return text
    .split(BETWEEN_WORDS)
    .filter((piece) => !piece.includes(COARSE))
    .map((piece) => ({
      text: cleanTerm(piece.replace(MARKS, ' ').replaceAll(SOUND, ' ')).replace(/^([^.]{4,})\.$/, '$1'),
      gender: genderOf([...piece.matchAll(MARKS)].map(([, mark]) => mark)),
      sounded: piece.includes(SOUND),
    }));
}

/** Chinese gives a word in traditional characters first, and then in simplified ones, mostly with their sound. */
function inScript(all: Translation[], script?: string): Translation[] {
  const isTraditional = (place: number): boolean => {
    if (place < 0 || place + 1 === all.length) return false;
    const [{ text, sounded }, next] = [all[place], all[place + 1]];
    const alike = next.sounded || [...text].some((character, at) => character === next.text[at]);
    return !sounded && next.text.length === text.length && alike;
  };
  if (script === 'Hans') return all.filter((_, place) => !isTraditional(place));
  if (script === 'Hant') return all.filter((_, place) => !isTraditional(place - 1));
  // Serbo-Croatian gives each word in two alphabets.
  if (script === 'Latn') return all.filter(({ text }) => !/\p{sc=Cyrillic}/u.test(text));
  return all;
}

/** One entry for each sense. Its id is the same in every language's file. */
export function* readWiktionary(text: Iterable<string>, language: string): Generator<Entry> {
  const { script } = new Intl.Locale(language).maximize();
  let senses: Entry[] = [];
  let headword = '';
  let about = '';
  for (const line of [...text].join('').split('\n')) {
    if (/^[^\s#]/.test(line)) {
      const next = cleanTerm(line);
      if (next !== headword) yield* senses.splice(0);
      [headword, about] = [next, ''];
    } else if (!line.includes('[m1]')) about ||= line.trim();
    else if (headword !== '' && !NOT_A_WORD.test(headword)) {
      const code = /\[p\]<([^>]*)>/.exec(about)?.[1] ?? '';
      const partOfSpeech = partOfSpeechOf(code);
      const bare = about.replace(/\[c gray\].*?\[\/c\]/g, '').replace(/\[\/?[a-z]\]|\\/g, '');
      const definition = cleanTerm(/\((.*)\)/.exec(bare)?.[1] ?? '') || undefined;
      const terms: EntryTerm[] = [{ language: 'en', text: headword, partOfSpeech }];
      for (const { text, gender } of inScript(translationsIn(line), script)) {
        if (!/[\p{L}\p{N}]/u.test(text) || NOT_A_WORD.test(text)) continue;
        if (!terms.some((term) => term.language === language && term.text === text))
          terms.push({ language, text, partOfSpeech, gender });
      }
      if (terms.length === 1) continue;
      const entry = { externalId: `${headword} <${code}> ${definition ?? ''}`, definition, terms };
      // The file sorts senses by their wording. The one with the pronunciation stood first in Wiktionary.
      senses = about.includes('[c gray]') ? [entry, ...senses] : [...senses, entry];
    }
  }
  yield* senses;
}
