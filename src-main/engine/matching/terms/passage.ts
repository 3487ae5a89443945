import { fold } from '../../text/fold.ts';
import { isUnspaced, isWord, tokenise, type Token } from '../../text/tokens.ts';
import { Vocabulary } from '../../text/vocabulary.ts';
import type { Span } from '../../proposal.ts';

/** A stretch of tokens, from `start` up to `end`. */
export interface Stretch {
  start: number;
  end: number;
}

const ENDS_SENTENCE = /^\p{Sentence_Terminal}$/u;
/** A context is cut to this many characters on either side: tables and lists can run for pages without a full stop. */
const CONTEXT_LENGTH = 250;

const RAISED = /^[⁰¹²³⁴-⁹]+$/;
/** The number of a note or a citation, after a word that is too long for a unit. */
const CITATION = /(?<=\p{L}{3})[⁰¹²³⁴-⁹]+$/u;
/** Placeholders, tags and addresses, whose words are none of the text's. */
const VERBATIM =
  /\{\{? ?[\w.]{1,60} ?\}|%\(\w{1,60}\)|%[a-z_]\w{0,60}%|\$[a-z_]\w*|<\/?[a-z][\w:-]{0,30}(?: [\w:-]{1,30}="[^"]{0,300}"){0,9} ?\/?>|\b(?:https?:\/\/|www\.)[!-~]+|\b[\w.-]{1,64}@[\w-]{1,64}\.[\w.-]+/gi;

/** As `tokenise`, with a raised number apart from the word before it. */
export function tokensOf(text: string): Token[] {
  if (!/[⁰¹²³⁴-⁹]/.test(text)) return tokenise(text);
  return tokenise(text).flatMap((token) => {
    const cut = token.text.search(CITATION);
    if (cut < 0) return token;
    return [
      { text: token.text.slice(0, cut), start: token.start, end: token.start + cut },
      { text: token.text.slice(cut), start: token.start + cut, end: token.end },
    ];
  });
}

/** Up to three capitals are an acronym, and so another word than the same letters in small type. */
export function keyOf(token: string): string {
  return token.length <= 3 && /^\p{Lu}{2,3}$/u.test(token) ? token : fold(token);
}

/** A text as numbered tokens, with the places where a term cannot be cut or cannot go on. */
export class Passage {
  readonly text: string;
  readonly tokens: Token[];
  /** The distinct tokens, with "MG" apart from "mg". */
  readonly vocabulary = new Vocabulary();
  /** By id: folded. */
  readonly folded: string[];
  readonly ids: Int32Array;
  /** By id: in small letters if the text ever has it so, else as it is first written. */
  readonly written: string[] = [];
  /** By id: whether it is a word or number. */
  readonly isWord: boolean[];
  /** 1 where a token opens a paragraph or sentence, and after the last token. */
  readonly opens: Uint8Array;
  /** 1 inside a placeholder, a tag or an address. */
  readonly verbatim: Uint8Array;
  #echoes?: Uint8Array;

  constructor(text: string, tokens = tokensOf(text)) {
    this.text = text;
    this.tokens = tokens;
    this.ids = new Int32Array(tokens.map((token) => this.vocabulary.add(keyOf(token.text))));
    this.folded = this.vocabulary.words.map((word) => word.toLowerCase());
    this.tokens.forEach(({ text: word }, at) => {
      if (word === this.wordAt(at) || this.ids[at] === this.written.length) this.written[this.ids[at]] = word;
    });
    this.isWord = this.vocabulary.words.map((word) => isWord(word) && !RAISED.test(word));
    this.opens = new Uint8Array(this.ids.length + 1).fill(1);
    for (let at = 1; at < this.ids.length; at++) this.opens[at] = Number(this.opensSentence(at));
    this.verbatim = new Uint8Array(this.ids.length);
    for (const { 0: found, index } of /[{%$<@]|:\/\/|www\./i.test(text) ? text.matchAll(VERBATIM) : []) {
      const { start, end } = this.stretchOf([index, index + found.length]);
      this.verbatim.fill(1, start, end);
    }
  }

  /** 1 in a sentence that the text has had before, word for word. */
  get echoes(): Uint8Array {
    return (this.#echoes ??= this.findEchoes());
  }

  wordAt(at: number): string {
    return this.folded[this.ids[at]];
  }

  /** Whether the token is a hyphen inside a word, as in "beta-blocker". */
  joins(at: number): boolean {
    return this.wordAt(at) === '-' && this.touchesLast(at) && this.touchesLast(at + 1);
  }

  isWordAt(at: number): boolean {
    return this.isWord[this.ids[at]] ?? false;
  }

  opensParagraph(at: number): boolean {
    for (let place = this.tokens[at - 1].end; place < this.tokens[at].start; place++)
      if (this.text[place] === '\n') return true;
    return false;
  }

  spanOf({ start, end }: Stretch): Span {
    return [this.tokens[start].start, this.tokens[end - 1].end];
  }

  /** The tokens that a stretch of the text touches. */
  stretchOf([first, last]: Span): Stretch {
    let [start, high] = [0, this.tokens.length];
    while (start < high) {
      const middle = (start + high) >> 1;
      if (this.tokens[middle].end <= first) start = middle + 1;
      else high = middle;
    }
    let end = start + 1;
    while (end < this.tokens.length && this.tokens[end].start < last) end++;
    return { start, end };
  }

  textOf(stretch: Stretch): string {
    return this.text.slice(...this.spanOf(stretch));
  }

  sentenceAround(stretch: Stretch): string {
    const [first, last] = this.spanOf(stretch);
    let { start, end } = stretch;
    while (!this.opens[start] && first - this.tokens[start - 1].start < CONTEXT_LENGTH) start--;
    while (!this.opens[end] && this.tokens[end].end - last < CONTEXT_LENGTH) end++;
    return `${this.opens[start] ? '' : '… '}${this.textOf({ start, end })}${this.opens[end] ? '' : ' …'}`;
  }

  private findEchoes(): Uint8Array {
    const echoes = new Uint8Array(this.ids.length);
    const sentences = new Set<string>();
    for (let start = 0, end; start < this.ids.length; start = end) {
      end = this.opens.indexOf(1, start + 1);
      const sentence = this.ids.subarray(start, end).join();
      if (sentences.has(sentence)) echoes.fill(1, start, end);
      sentences.add(sentence);
    }
    return echoes;
  }

  touchesLast(at: number): boolean {
    return at > 0 && at < this.ids.length && this.tokens[at - 1].end === this.tokens[at].start;
  }

  /** A full stop before a small letter ends an abbreviation, as in "E. coli", and one inside "2.5" ends nothing. */
  private opensSentence(at: number): boolean {
    const [last, next] = [this.tokens[at - 1], this.tokens[at]];
    if (this.opensParagraph(at)) return true;
    if (last.text.length > 2 || !ENDS_SENTENCE.test(last.text)) return false;
    if (last.text !== '.' || isUnspaced(next.text)) return true;
    return !this.touchesLast(at) && !/^\p{Ll}/u.test(next.text);
  }
}
