/** Mends what tools write into XML although XML forbids it: control characters, and the entities of HTML. */
import { decodeHTMLStrict } from 'entities/decode';
import { withoutWordCodes } from '../text/appearance.ts';

// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;
const REFERENCE = /&#(?:x([\da-f]{1,6})|(\d{1,7}));/gi;
/** No numeric reference is longer. */
const LONGEST_REFERENCE = 10;

export function* withoutForbidden(text: Iterable<string>, onRepair: () => void): Generator<string> {
  const mend = (character: string): string => {
    onRepair();
    return withoutWordCodes(character).replace(FORBIDDEN, '');
  };
  const mendReference = (whole: string, hex?: string, decimal?: string): string => {
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    if (code > 0xffff) return whole;
    const character = String.fromCharCode(code);
    // Java and .NET write a character beyond 16 bits as its two halves, which join again here.
    if (code >= 0xd800 && code <= 0xdfff) return character;
    return character.search(FORBIDDEN) < 0 ? whole : character;
  };
  let carried = '';
  for (const chunk of text) {
    const piece = carried + chunk;
    const cut = piece.indexOf('&', Math.max(0, piece.length - LONGEST_REFERENCE));
    const end = cut < 0 ? piece.length : piece.lastIndexOf('&');
    carried = piece.slice(end);
    yield piece.slice(0, end).replace(REFERENCE, mendReference).replace(FORBIDDEN, mend);
  }
  yield carried.replace(REFERENCE, mendReference).replace(FORBIDDEN, mend);
}

/** A table of entities for saxes, which also knows `&nbsp;` and `&eacute;`. */
export function withHtmlEntities(own: Record<string, string>): Record<string, string> {
  return new Proxy(own, {
    get(_, name: string) {
      const [known, entity] = [own[name], `&${name};`];
      if (known !== undefined) return known;
      const decoded = /^\w+$/.test(name) ? decodeHTMLStrict(entity) : entity;
      return decoded === entity ? undefined : decoded;
    },
  });
}
