/** Writes text into XML so that it stays text. */

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const ESCAPES: Record<string, string | undefined> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Markup, and the characters that XML 1.0 cannot hold in any form, which are dropped. */
const SPECIAL = /[&<>"\p{Cs}\ufffe\uffff]|[^\P{Cc}\t\n]/gu;

export function escapeXml(text: string): string {
  return text.replace(SPECIAL, (character) => ESCAPES[character] ?? '');
}

/** Office and .NET spell a character that is not allowed as `_xHHHH_`. `forbidden` must be a global pattern. */
export function encodeCharacters(text: string, forbidden?: RegExp): string {
  const spell = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  const guarded = text.replace(/_(?=x[\da-f]{4})/gi, spell);
  return forbidden ? guarded.replace(forbidden, spell) : guarded;
}

export function decodeCharacters(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
