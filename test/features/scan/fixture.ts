import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';

export const SAMPLE = join(import.meta.dirname, '../../../resources/sample');

/** English, French and subject. */
export const sampleRows = readFileSync(join(SAMPLE, 'en-fr.tsv'), 'utf8')
  .trimEnd()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));

/** Model-written. */
export const LETTER = [
  'Mr Dupont was admitted on 3 March with abdominal pain and fever. His wife said that he had eaten very little.',
  'The scan showed renal vein thrombosis on the left, and mild narrowing of both renal arteries. Blood tests revealed hypomagnesemia.',
  'The renal vein thrombosis was treated with heparin. His hypomagnesemia was put down to proton pump inhibitors, which were stopped.',
  'He was also seen in the eye clinic, where diabetic retinopathy was found. For now the diabetic retinopathy needs no treatment.',
].join('\n');

export function wordPart(paragraphs: string) {
  return `<?xml version="1.0"?><w:document xmlns:w="urn:w" xmlns:mc="urn:mc"><w:body>${paragraphs}</w:body></w:document>`;
}

export function docx(paragraphs: string, otherParts: Record<string, string> = {}) {
  const parts = Object.entries({ ...otherParts, 'word/document.xml': wordPart(paragraphs) });
  return zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)])));
}
