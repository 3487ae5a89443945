/** Streams the sheets of an Excel workbook. The libraries for this hold a whole sheet in memory, unzipped without limit. */
import { posix } from 'node:path';
import { Problem } from '../../core/problem.ts';
import { MAX_COLUMNS } from '../limits.ts';
import { isFilled, type Row, type Sheet } from '../table/sheet.ts';
import { elementsOf, readRecords, type XmlElement } from '../xml/records.ts';
import { type Lookups, richTextOf, shownIn, stylesOf } from './cells.ts';
import { columnNumber, type Merge, mergesIn, withMerges } from './merged.ts';
import { textOfPart } from './part-text.ts';
import type { Part } from './zip.ts';

export function readSheets(parts: Map<string, Part>, file: string): Sheet[] {
  const records = function* (path: string | undefined, ...names: string[]): Generator<XmlElement> {
    const part = parts.get(path?.toLowerCase() ?? '');
    if (part) yield* readRecords(textOfPart(part, file), names, `${file} (${path})`);
    else if (path)
      throw new Problem('bad-input', `${file} is damaged: ${path} is missing from it. Save it again.`);
  };
  const links = [...records('xl/_rels/workbook.xml.rels', 'Relationship')].map(
    ({ attributes }) => attributes,
  );
  const pathOf = (link?: XmlElement['attributes']): string | undefined =>
    link?.Target && posix.resolve('/xl', link.Target).slice(1);
  const linked = (type: string): string | undefined =>
    pathOf(links.find((link) => link.Type?.endsWith(type)));
  const workbook = [...records('xl/workbook.xml', 'sheet', 'workbookPr')];
  const lookups: Lookups = {
    strings: Array.from(records(linked('/sharedStrings'), 'si'), richTextOf),
    styles: stylesOf([...records(linked('/styles'), 'numFmt', 'font', 'xf')]),
    epoch: workbook.some(({ attributes }) => /1|true/.test(attributes.date1904 ?? ''))
      ? Date.UTC(1904, 0, 1)
      : Date.UTC(1899, 11, 30),
  };
  return workbook
    .filter(({ name }) => name === 'sheet')
    .map(({ attributes }) => {
      const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
      const path = pathOf(links.find((link) => link.Id === id));
      let merges: Merge[] | undefined;
      return {
        name: attributes.name ?? '',
        hidden: /hidden/i.test(attributes.state ?? ''),
        // Our own workbooks have this id, until a spreadsheet saves them again.
        ours: id === 'worksheet',
        rows() {
          merges ??= id === 'worksheet' ? [] : mergesIn(parts.get(path?.toLowerCase() ?? '')?.bytes() ?? []);
          return withMerges(rowsOf(records(path, 'row'), lookups), merges);
        },
      };
    });
}

function* rowsOf(records: Iterable<XmlElement>, lookups: Lookups): Generator<Row> {
  let number = 0;
  for (const row of records) {
    number = Number(row.attributes.r) || number + 1;
    const cells: string[] = [];
    let column = -1;
    let struck: number[] | undefined;
    const onStruck = (): void => void (struck ??= []).push(column);
    for (const cell of elementsOf(row)) {
      const letters = /^[A-Z]{1,3}/.exec(cell.attributes.r ?? '')?.[0];
      column = letters ? columnNumber(letters) : column + 1;
      const value = column < MAX_COLUMNS ? shownIn(cell, lookups, onStruck) : '';
      if (!value) continue;
      while (cells.length < column) cells.push('');
      cells[column] = value;
    }
    if (cells.some(isFilled)) yield { number, cells, struck };
    else if (struck) yield { number, cells: [''], struck };
  }
}
