/** Reads the files of one job as one text. */
import { Problem } from '../../core/problem.ts';
import type { OnProgress } from '../../core/progress.ts';
import type { ScannedFile } from '../../engine/scan/findings.ts';
import { fileSource, type Source } from '../source.ts';
import { checkSize, type DocumentSettings, readDocument, type SourceText } from './document.ts';
import { joinParagraphs, MAX_DOCUMENT_LENGTH } from './paragraphs.ts';
import { isPdf, readPdf } from './pdf.ts';

/** One file that cannot be read does not hold up the others: it is left out, with a warning. */
export async function readFiles(
  paths: readonly { path: string; name: string }[],
  settings: DocumentSettings,
  onProgress: OnProgress,
): Promise<SourceText & { files: ScannedFile[] }> {
  const [texts, warnings, refusals, files] = [
    [] as string[],
    [] as string[],
    [] as Problem[],
    [] as ScannedFile[],
  ];
  let start = 0;
  for (const [done, { path, name }] of paths.entries()) {
    if (paths.findIndex((other) => other.path === path) < done) continue;
    const onShare = (share: number): void =>
      onProgress({ stage: `Reading ${name}`, fraction: (done + share) / paths.length });
    try {
      onShare(0);
      const document = await readFile(fileSource(path, name), settings, onShare);
      texts.push(document.text);
      warnings.push(...document.warnings);
      files.push({ name, start });
      start += document.text.length + 1;
    } catch (error) {
      if (!(error instanceof Problem) || error.code === 'cancelled') throw error;
      refusals.push(error);
    }
    if (start > MAX_DOCUMENT_LENGTH + 1) {
      const most = MAX_DOCUMENT_LENGTH.toLocaleString('en');
      throw new Problem(
        'limit',
        `Together, these files have more than ${most} characters. Scan fewer at a time.`,
      );
    }
  }
  const messages = refusals.map(({ message }) => message);
  if (files.length === 0) throw new Problem(refusals[0].code, messages.join('\n'), { cause: refusals[0] });
  return {
    text: texts.join('\n'),
    warnings: [...messages.map((message) => `Left out: ${message}`), ...warnings],
    files,
  };
}

export async function readFile(
  source: Source,
  settings: DocumentSettings,
  onShare: (done: number) => void,
): Promise<SourceText> {
  if (!isPdf(source)) return readDocument(source, settings);
  checkSize(source);
  const { paragraphs, warnings } = await readPdf(source, onShare);
  return { text: joinParagraphs(paragraphs, source.name), warnings };
}
