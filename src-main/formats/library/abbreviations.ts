/** Reads the list of medical abbreviations: a table of `abr` and `long_form`, in English, with one row for each sense. */
import type { Entry } from '../../core/entry.ts';
import { TYPE_FIELD } from '../../core/term-types.ts';
import { cleanTerm } from '../details.ts';
import { splitRows } from '../table/delimited.ts';

export function isAbbreviationList(head: string): boolean {
  return /^\s*"?abr"?[,;\t]"?long_form"?\s*$/m.test(head.slice(0, 100));
}

/** A sense that is repeated counts once. */
export function* readAbbreviations(text: Iterable<string>, file: string): Generator<Entry> {
  const all = [...text].join('').trimStart();
  const seen = new Set(['abr\nlong_form']);
  const delimiter = /[,;\t]/.exec(all)?.[0] ?? ',';
  for (const { cells } of splitRows([all], { delimiter, quoting: 'always' }, file)) {
    const [short, full] = [cleanTerm(cells.at(0) ?? ''), cleanTerm(cells.at(1) ?? '')];
    if (!short || !full || seen.size === seen.add(`${short}\n${full.toLowerCase()}`).size) continue;
    yield {
      terms: [
        { language: 'en', text: short, fields: [{ name: TYPE_FIELD, value: 'abbreviation' }] },
        { language: 'en', text: full },
      ],
    };
  }
}
