/** Guesses the legacy code page of bytes that are not Unicode. */
import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const WESTERN = ['windows-1252', 'macintosh', 'cp850', 'iso-8859-15'];
/** The code pages that Windows, Unix, the Mac and DOS used, by language or script, the commonest first. */
const CODE_PAGES: [languagesOrScripts: string, pages: string[]][] = [
  ['pl cs sk hu sl hr bs ro sq', ['windows-1250', 'iso-8859-2', 'cp852']],
  ['tr az', ['windows-1254']],
  ['lt lv et', ['windows-1257']],
  ['vi', ['windows-1258']],
  ['Cyrl', ['windows-1251', 'koi8-u', 'cp866', 'iso-8859-5']],
  ['Grek', ['windows-1253', 'iso-8859-7']],
  ['Hebr', ['windows-1255']],
  ['Arab', ['windows-1256', 'iso-8859-6']],
  ['Thai', ['windows-874']],
  ['Hans', ['gb18030', 'big5']],
  ['Hant', ['big5', 'gb18030']],
  ['Jpan', ['shift_jis', 'euc-jp']],
  ['Kore', ['euc-kr']],
];

/** What text in the wrong code page looks like, and how strongly each sign counts against that page. */
const ODDITIES: [sign: RegExp, weight: number][] = [
  [/[\ufffd\u0080-\u009f\u2500-\u259f\ue000-\uf8ff]/g, 2],
  [/[\uff61-\uff9f¤¦¨¬¯¸ˆ˜ƒ‡‰˘˙˚˝˛ˇ∂∏∫◊]/g, 0.7],
  [/(?<=\p{L})(?![’‘´·–—…®™°])[^\p{ASCII}\p{L}\p{M}\s\u2160-\u217f\u3000-\u30ff\uff00-\uffef](?=\p{L})/gu, 1],
  [/‚(?=\p{L})|(?<=\p{L})[‚„±¹¶]/gu, 0.5],
  // Two signs inside a word are one character of a code page that has two bytes for each.
  [/(?<=\p{L})[^\p{ASCII}\p{L}\p{M}\s\u2010-\u2027\u3000-\u30ff\uff00-\uffef]{2}(?=\p{L})/gu, 2],
  [/(?<=\p{Ll})(?!\p{ASCII})\p{Lu}/gu, 1],
  [/(?<=[À-ɏ]{2})[À-ɏ]/g, 0.8],
  [/(?<=[a-z])[\u0400-\u06ff\u0e00-\u0e7f]|[\u0400-\u06ff\u0e00-\u0e7f](?=[a-z])/g, 1],
  [/(?<=[a-z])[\u3400-\u9fff\uac00-\ud7af](?=[a-z])/g, 1],
  [/(?<=[A-Z]{2})[à-ÿ]|(?<=[A-Z])[à-ÿ](?=[A-Z])/g, 0.5],
  // The Cyrillic pages hold the same letters in different orders, so the wrong one is full of rare letters.
  [/[фщцэъюжхшйђѓјљњћќџ]/gi, 0.3],
];
/** Oddity for each byte outside ASCII. Real text stays well under it, and text in a wrong page well over. */
const MOST_ODDITY = 0.2;

export interface CodePageGuess {
  name: string;
  /** Whether the page is one that the languages use, and the text reads well in it. */
  fits: boolean;
}

/** A statistical detector misjudges short lists of terms, so the file's languages choose the candidates. */
export function guessCodePage(sample: Buffer, languages: readonly string[]): CodePageGuess {
  const specific = languages.flatMap(pagesOf);
  const expected = leastOdd(sample, specific.length > 0 ? specific : WESTERN);
  if (languages.length > 0 && expected.oddity <= MOST_ODDITY) return { name: expected.name, fits: true };
  const detected = analyse(sample)
    .map(({ name }) => name.toLowerCase())
    .filter((name) => iconv.encodingExists(name) && !name.startsWith('utf'));
  const others = [expected.name, ...detected, ...CODE_PAGES.flatMap(([, pages]) => pages)];
  const { name, oddity } = leastOdd(sample, others);
  // Windows in China saves any language in its own page, which has the accented letters of pinyin.
  const isPinyin = (): boolean =>
    leastOdd(sample, ['gb18030']).oddity <= oddity && /[a-z][à-ü][a-z]/.test(iconv.decode(sample, 'gb18030'));
  return languages.length > 0 && oddity <= MOST_ODDITY && isPinyin()
    ? { name: 'gb18030', fits: true }
    : { name, fits: false };
}

function pagesOf(tag: string): string[] {
  const { language, script = '' } = new Intl.Locale(tag).maximize();
  const row = CODE_PAGES.find(([keys]) => keys.split(' ').some((key) => key === language || key === script));
  return row?.[1] ?? [];
}

function leastOdd(sample: Buffer, pages: string[]): { name: string; oddity: number } {
  const highBytes = sample.filter((byte) => byte >= 0x80).length || 1;
  const scored = [...new Set(pages)].map((name) => {
    const text = iconv.decode(sample, name);
    const total = ODDITIES.reduce((sum, [sign, weight]) => sum + weight * (text.match(sign)?.length ?? 0), 0);
    return { name, oddity: total / highBytes };
  });
  return scored.reduce((best, next) => (next.oddity < best.oddity ? next : best));
}
