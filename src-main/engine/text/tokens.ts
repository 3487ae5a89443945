/** A word, a number, a punctuation mark, or one character of a script that is written without spaces. */
export interface Token {
  text: string;
  start: number;
  end: number;
}

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u30fc\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const TOKEN = new RegExp(String.raw`(?:(?![${UNSPACED}])[\p{L}\p{N}][\p{M}\u200c\u200d]*)+|\S\p{M}*`, 'gu');
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');
/** Thai's block is the first of those scripts'. */
const FIRST_UNSPACED = 0xe00;

/** What a code unit is by itself. `COMPLEX` ones depend on their neighbours: marks, joiners and surrogates. */
const [LETTER, SPACE, UNSPACED_LETTER, SIGN, COMPLEX] = [1, 2, 3, 4, 5];
const KINDS = new Uint8Array(0x10000);
const WORD = /^[\p{L}\p{N}]/u;

function learnKind(unit: number): number {
  const text = String.fromCharCode(unit);
  if (/[\p{M}\p{Cs}]|\u200c|\u200d/u.test(text)) return COMPLEX;
  if (!WORD.test(text)) return /\s/.test(text) ? SPACE : SIGN;
  return isUnspaced(text) ? UNSPACED_LETTER : LETTER;
}

function kindAt(text: string, at: number): number {
  const unit = text.charCodeAt(at);
  return (KINDS[unit] ||= learnKind(unit));
}

/** The definition. `tokenise` gives the same, several times faster. */
export function tokeniseByPattern(text: string): Token[] {
  return Array.from(text.matchAll(TOKEN), ({ 0: token, index }) => ({
    text: token,
    start: index,
    end: index + token.length,
  }));
}

export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  for (let end = 0; end < text.length;) {
    const start = end++;
    const kind = kindAt(text, start);
    if (kind === COMPLEX) return tokeniseByPattern(text);
    if (kind === LETTER) while (end < text.length && kindAt(text, end) === LETTER) end++;
    if (kind !== SPACE) tokens.push({ text: text.slice(start, end), start, end });
  }
  return tokens;
}

/** Whether a token is a word or number, as against punctuation. */
export function isWord(token: string): boolean {
  const kind = token === '' ? SPACE : kindAt(token, 0);
  return kind === COMPLEX ? WORD.test(token) : kind === LETTER || kind === UNSPACED_LETTER;
}

/** Whether a token belongs to a script that is written without spaces. */
export function isUnspaced(token: string): boolean {
  return token.charCodeAt(0) >= FIRST_UNSPACED && STARTS_UNSPACED.test(token);
}

/** The texts of its tokens, punctuation included. */
export function wordsIn(text: string): string[] {
  return tokenise(text).map((token) => token.text);
}
