/** A table in Markdown, as a chat or a wiki gives it: its cells between bars, and a rule under its headings. */
import { cleanTerm } from '../details.ts';
import { splitRows } from './delimited.ts';
import type { Row, Sheet } from './sheet.ts';

const RULE = /^(?=.*\|)[ |]*:?-+:?(?: *\| *:?-+:?)*[ |]*$/;
const EMPHASIS = /(?<![\p{L}\p{N}\\])(\*{1,3}|_{1,3})(?=[^\s*_])(.*?[^\s\\])\1(?![\p{L}\p{N}])/gu;

export function isMarkdownTable(head: string): boolean {
  const lines = head.split('\n', 200);
  return lines.some(
    (line, at) => at > 0 && lines[at - 1].includes('|') && line.includes('--') && RULE.test(line),
  );
}

export function markdownSheet(text: () => Iterable<string>, file: string): Sheet {
  const rows = function* (): Generator<Row> {
    /** A row is known to hold headings only when the rule comes. */
    let held: Row | undefined;
    let headings: string | undefined;
    let fault: string | undefined = 'it stands outside the table';
    for (const { number, cells } of splitRows(text(), { delimiter: '\n', quoting: 'never' }, file)) {
      const line = cleanTerm(cells[0]);
      if (held && RULE.test(line)) {
        const own = held.cells.join('|');
        fault =
          own === (headings ??= own)
            ? undefined
            : 'its table has other headings than the first; import it apart';
        held.fault = fault;
      } else if (!line.startsWith('```')) {
        if (held) yield held;
        held = line.includes('|')
          ? { number, cells: cellsOf(line), fault }
          : { number, cells: [line], fault: 'it stands outside the table' };
      }
    }
    if (held) yield held;
  };
  return { delimiter: '|', rows };
}

function cellsOf(line: string): string[] {
  return line
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) =>
      cell
        .replace(/~~[^~]+~~/g, '')
        .replace(/\[([^[\]]+)\]\([^()\s]*\)|`([^`]+)`/g, '$1$2')
        .replace(EMPHASIS, '$2')
        .replace(/\\([!-/:-@[-`{-~])/g, '$1')
        .trim(),
    );
}
