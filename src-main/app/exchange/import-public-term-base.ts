import type { ImportReport } from '../../core/exchange.ts';
import type { AppContext, CallOptions } from '../area.ts';
import { download } from './download.ts';
import { downloadOf } from './public-term-bases.ts';

export async function importPublicTermBase(
  context: AppContext,
  id: string,
  options: CallOptions,
): Promise<ImportReport> {
  const wanted = downloadOf(id);
  await context.storage('checkImportable', undefined);
  const bytes = await download(wanted, options);
  const source = { name: wanted.title, content: { bytes }, settings: {} };
  const report = await context.storage('importFiles', { sources: [source] }, options);
  return { ...report, credit: wanted.credit };
}
