import type { Scan } from '../../engine/scan/findings.ts';
import { readDocument, readPastedText } from '../../formats/documents/document.ts';
import { fileSource } from '../../formats/source.ts';
import { explainFailure } from '../../termbase/failures.ts';
import { openForReading } from '../../termbase/open.ts';
import type { Job } from '../messages.ts';
import { scanDocument } from './scan-document.ts';

export interface ScanRequest {
  /** The file of the term base. It is open only while a scan runs. */
  termBase: string;
  from: string;
  to: string;
  document: { text: string } | { path: string; name: string; encoding?: string };
}

export const scanOperations = {
  scan({ progress, checkpoint }: Job, { termBase, from, to, document }: ScanRequest): Scan {
    progress({ stage: 'Reading the document', fraction: null });
    const text =
      'text' in document
        ? readPastedText(document.text)
        : readDocument(fileSource(document.path, document.name), {
            language: from,
            encoding: document.encoding,
            checkpoint,
          });
    const db = openForReading(termBase);
    try {
      return db.transaction(() => scanDocument(db, from, to, text, progress))();
    } catch (error) {
      throw explainFailure(error, termBase);
    } finally {
      db.close();
    }
  },
};
