import { readTermList, type TermList } from '../../formats/term-list.ts';
import type { StorageJob } from '../storage/job.ts';
import { exportFile } from './export.ts';
import { importFiles } from './import.ts';
import { previewImport } from './preview.ts';
import { sourceOf, type Given } from './sources.ts';

export const exchangeOperations = {
  previewImport,
  importFiles,
  exportFile,
  readTermList: (job: StorageJob, given: Given): TermList =>
    readTermList(sourceOf(job, given), given.settings),
  /** Lets a download be refused before it starts. */
  checkImportable: (job: StorageJob): void => {
    job.refuseSample();
    job.store.session.prepareToWrite();
  },
};
