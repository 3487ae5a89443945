import { Parser } from 'htmlparser2';
import { Problem } from '../../core/problem.ts';
import { superscript } from '../text/appearance.ts';
import { plainParagraphs } from './paragraphs.ts';

export const UNSEEN = new Set([
  'script',
  'style',
  'template',
  'noscript',
  'svg',
  'rt',
  'rp',
  'del',
  's',
  'strike',
  'xml',
]);
/** Any other element parts the text before it from the text inside and after it. */
export const INLINE = new Set(
  'a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd mark nobr q rb rp rt ruby s samp small span strike strong sub sup time tt u var wbr'.split(
    ' ',
  ),
);
/** Far deeper than a browser goes. The parser slows with the square of the depth. */
const MOST_DEPTH = 5000;

export function checkDepth(depth: number, file: string): void {
  if (depth > MOST_DEPTH)
    throw new Problem(
      'limit',
      `${file} nests more than ${MOST_DEPTH} elements. Open it in a browser and paste its text.`,
    );
}

/** Takes the start of a file, from its first tag that is no comment or XML declaration. */
export function isHtml(start: string): boolean {
  if (/^<(?:!doctype\s+html|html|head|body|meta)[\s>]/i.test(start)) return true;
  // A fragment, as content systems export them.
  return (
    /^<[a-z]/i.test(start) &&
    /<\/(?:p|div|h[1-6]|li|td|span|a|b|i|em|strong)>|<(?:p|li|br ?\/?)>/i.test(start)
  );
}

/** The text that a reader of the page sees, and the descriptions of its pictures. Nothing is fetched or run. */
export function* htmlParagraphs(text: Iterable<string>, file: string): Generator<string> {
  const ready: string[] = [];
  let [open, hidden, depth, preformatted, raised] = ['', 0, 0, 0, 0];
  const cross = (name: string, step: 1 | -1): void => {
    checkDepth((depth += step), file);
    if (UNSEEN.has(name)) hidden += step;
    if (!INLINE.has(name)) {
      for (const paragraph of preformatted > 0 ? plainParagraphs(open) : [open]) ready.push(paragraph);
      open = '';
    }
    if (name === 'sup') raised += step;
    if (name === 'pre') preformatted += step;
  };
  const parser = new Parser(
    {
      onopentag(name, { alt }) {
        cross(name, 1);
        if (name === 'img' && alt && hidden === 0) ready.push(alt);
      },
      onclosetag: (name) => cross(name, -1),
      ontext: (content) => void (open += hidden > 0 ? '' : raised > 0 ? superscript(content) : content),
    },
    { recognizeSelfClosing: true },
  );
  for (const chunk of text) {
    parser.write(chunk);
    yield* ready.splice(0);
  }
  parser.end();
  yield* ready;
  yield open;
}
