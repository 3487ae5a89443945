import { Problem } from '../../core/problem.ts';
import { tidy } from '../../engine/text/fold.ts';
import { withoutWordCodes } from '../text/appearance.ts';

/** Some 500,000 words: five novels, and about as much as a window can show and a person go through. */
export const MAX_DOCUMENT_LENGTH = 3_000_000;

/** Text wrapped by an editor or copied from a PDF has lines of this many characters; lists have shorter ones. */
const WRAPPED_LINE = { least: 50, most: 130 };
/** A small letter, number or bracket, unless it numbers an item of a list. */
const MID_SENTENCE = /^[\p{Ll}\p{N}(](?!\d*[.)] )/u;
const CONTROLS = /[^\P{Cc}\s]|\p{Cs}/gu;

export function tooLong(name: string): Problem {
  const most = MAX_DOCUMENT_LENGTH.toLocaleString('en');
  return new Problem('limit', `${name} has more than ${most} characters. Scan it in parts.`);
}

/** The text that is scanned: tidy paragraphs, one to a line. It stops reading as soon as there is too much. */
export function joinParagraphs(paragraphs: Iterable<string>, name: string): string {
  const kept: string[] = [];
  let length = 0;
  for (const paragraph of paragraphs) {
    const text = tidy(withoutWordCodes(paragraph).replace(CONTROLS, ''));
    if (text === '') continue;
    kept.push(text);
    length += text.length + 1;
    if (length > MAX_DOCUMENT_LENGTH) throw tooLong(name);
  }
  if (kept.length === 0) {
    throw new Problem(
      'bad-input',
      `${name} holds no text. Pictures of text cannot be scanned: paste the text itself.`,
    );
  }
  return kept.join('\n');
}

/** A line is a paragraph, unless it was broken in mid-sentence to fit a width. A tab parts the cells of a table. */
export function* plainParagraphs(text: string): Generator<string> {
  let pieces: string[] = [];
  let runsOn = false;
  for (const line of text.split(/\r\n|[\n\r\f\v\u0085\u2028\u2029]/)) {
    const content = tidy(line);
    if (!runsOn || !MID_SENTENCE.test(content)) {
      yield* pieces.join('').split('\t');
      pieces = [];
    }
    const trimmed = line.trim();
    pieces.push(/\p{L}-$/u.test(content) ? trimmed : `${trimmed} `);
    const fills = content.length >= WRAPPED_LINE.least && content.length <= WRAPPED_LINE.most;
    runsOn = fills && !/[\p{Sentence_Terminal}:]$/u.test(content) && !trimmed.includes('\t');
  }
  yield* pieces.join('').split('\t');
}
