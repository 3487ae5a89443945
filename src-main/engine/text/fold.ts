/** Latin and Cyrillic words between single spaces, which have nothing to tidy and only their case to fold. */
const PLAIN =
  /^[!-_a-~\u00c0-\u012f\u0131-\u024f\u0400-\u0482]+(?: [!-_a-~\u00c0-\u012f\u0131-\u024f\u0400-\u0482]+)*$/;
const BEYOND_ASCII = /[^ -~]/;
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/g;
const APOSTROPHES = /[\u2018\u2019\u02bc\u2032\u00b4`]/g;
const HYPHENS = /[\u2010-\u2015\u2212]/g;

/** Text as it is stored: NFC, single ordinary spaces, no padding and no invisible marks. */
export function tidy(text: string): string {
  if (PLAIN.test(text)) return text;
  return text.replace(INVISIBLE, '').normalize('NFC').replace(/\s+/g, ' ').trim();
}

/**
 * The key that terms are matched and learned by: it ignores case, runs of spaces and kinds of apostrophe and
 * hyphen. It is as long as the tidy text, so an offset into one is an offset into the other.
 */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  // The dotted capital I is the one letter whose lower case is longer than itself.
  return tidy(text)
    .replace(/\u0130/g, 'i')
    .toLowerCase()
    .replace(APOSTROPHES, "'")
    .replace(HYPHENS, '-');
}

/** Folded, and without the quotation marks around it or the punctuation of the sentence that it was copied from. */
export function bareKey(text: string): string {
  const folded = fold(text);
  return folded.replace(/^["“”„«»¿¡ ]+|["“”«».,;:!?…。，；：！？ ]+$/g, '') || folded;
}

function withoutAccents(folded: string): string {
  return folded
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/œ/g, 'oe')
    .replace(/æ/g, 'ae')
    .replace(/ß/g, 'ss')
    .replace(/ς/g, 'σ');
}

/** By code unit. Plain text has no letter whose key depends on its neighbours. */
const letterKeys = new Array<string | undefined>(0x500);

/** The key that search uses: folded, and without the accents of alphabetic scripts. */
export function searchKey(text: string): string {
  if (!PLAIN.test(text)) return withoutAccents(fold(text));
  const folded = text.toLowerCase();
  if (!BEYOND_ASCII.test(folded)) return folded;
  let key = '';
  let kept = 0;
  for (let at = 0; at < folded.length; at++) {
    const letter = (letterKeys[folded.charCodeAt(at)] ??= withoutAccents(folded[at]));
    if (letter.length === 1 && letter.charCodeAt(0) === folded.charCodeAt(at)) continue;
    key += folded.slice(kept, at) + letter;
    kept = at + 1;
  }
  return key + folded.slice(kept);
}
