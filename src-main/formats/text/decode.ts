/** Turns bytes into text, without a byte-order mark and with `\n` for every kind of line end. */
import iconv from 'iconv-lite';
import { Problem } from '../../core/problem.ts';
import { chunksOf, type Source } from '../source.ts';
import { detectEncoding, type EncodingHints } from './encoding.ts';

export function* decodeChunks(source: Source, encoding: string): Generator<string> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  let carried = '';
  for (const chunk of chunksOf(source)) {
    const text = carried + decoder.write(chunk);
    // A CR at the end of a piece may be the first half of a CRLF.
    const end = text.endsWith('\r\r') ? -2 : text.endsWith('\r') ? -1 : text.length;
    carried = text.slice(end);
    yield unifyLineEnds(text.slice(0, end));
  }
  yield unifyLineEnds(carried + (decoder.end() ?? ''));
}

/** The whole text of a file. It is refused where its encoding is in doubt; pass any warning on to the user. */
export function decodeText(source: Source, hints?: EncodingHints): { text: string; warning?: string } {
  const { name, warning, question } = detectEncoding(source, hints);
  if (question) throw new Problem('ambiguous', question);
  return { text: [...decodeChunks(source, name)].join(''), warning };
}

/** Programs that write CRLF through a text-mode file on Windows leave CR CR LF. */
function unifyLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text;
}
