/** Tells the formats that are zip files apart, by the parts that they hold. */
import { Problem } from '../core/problem.ts';
import { type Body, bodyOf } from './office/body.ts';
import { docxBlocks, WORD_BODY } from './office/docx.ts';
import { odfBlocks } from './office/odf.ts';
import { streamedSource } from './packed.ts';
import type { Source } from './source.ts';
import { textOfPart } from './workbook/part-text.ts';
import { readSheets } from './workbook/sheets.ts';
import { type Part, readZip } from './workbook/zip.ts';

/** An office file has a body, and a CAT tool's package has XLIFF files. */
export type Zipped = { format: string; body: Body } | { format: string; files: Part[] };

const OTHER_FORMATS: [part: RegExp, advice: string][] = [
  [/^ppt\//, 'a PowerPoint presentation. Save it as PDF, or copy its text into a document'],
  [/^xl\/workbook\.bin$/, 'a binary Excel workbook. Save it as .xlsx'],
  [/^designmap\.xml$/, 'an InDesign document. Use the XLIFF file that your CAT tool makes of it, or a PDF'],
  [/^meta-inf\/container\.xml$/, 'an e-book. Save its text as DOCX or HTML'],
  [/^index\/.*\.iwa$/, 'a Pages, Numbers or Keynote file. Export it for Word or Excel'],
  [
    /\.sdlproj$/,
    'a Trados package without bilingual files. Prepare the project in Trados, and use its SDLXLIFF files',
  ],
];

export function isZip(source: Source): boolean {
  return /^504b0[35]/.test(source.read(0, 4).toString('hex'));
}

/** The TMX files of a zip file that is nothing else. Corpora are published so. */
export function zippedMemories(source: Source): Source[] {
  const parts = [...readZip(source)].filter(([path]) => !path.startsWith('__macosx/'));
  if (parts.some(([path]) => /(?:xliff|xlf|\.sdlproj|\.rels)$|^mimetype$/.test(path))) return [];
  return parts
    .filter(([path]) => path.endsWith('.tmx'))
    .map(([, { path, size, bytes }]) => streamedSource(`${source.name} (${path})`, size, bytes));
}

export function openZipped(source: Source, checkpoint?: () => void): Zipped {
  const { name } = source;
  const parts = readZip(source);
  const has = (pattern: RegExp): boolean => [...parts.keys()].some((path) => pattern.test(path));
  if (parts.has('xl/workbook.xml')) return { format: 'Excel workbook', body: readSheets(parts, name) };
  if (has(WORD_BODY))
    return { format: 'Word document', body: bodyOf(docxBlocks(parts, name, checkpoint), name) };
  const type = parts.get('mimetype');
  if (type && parts.has('content.xml') && [...textOfPart(type, name)].join('').includes('opendocument'))
    return { format: 'OpenDocument', body: bodyOf(odfBlocks(parts, name, checkpoint), name) };
  // macOS adds a file of its own for each one that it zips.
  const files = [...parts].filter(([path]) => /(?:xliff|xlf)$/.test(path) && !path.startsWith('__macosx/'));
  if (files.length > 0)
    return {
      format: has(/\.sdlproj$/) ? 'Trados package' : 'XLIFF package',
      files: files.map(([, part]) => part),
    };
  const advice =
    OTHER_FORMATS.find(([pattern]) => has(pattern))?.[1] ??
    'a zip file, but not a Word document, a workbook, OpenDocument or a package of XLIFF files. Unpack it first';
  throw new Problem('bad-input', `${name} is ${advice}.`);
}
