import type { ReadSettings } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { bytesSource, fileSource, type Source } from '../../formats/source.ts';
import type { StorageJob } from '../storage/job.ts';
import { isOpenTermBase } from './own-files.ts';

/** A file, or bytes that were pasted or downloaded, with the user's corrections. */
export interface Given {
  name: string;
  content: { path: string } | { bytes: Uint8Array };
  settings: ReadSettings;
}

/** `onRead` hears of every piece that is read, which makes it the place to report progress and to be cancelled. */
export function sourceOf(
  job: StorageJob,
  { name, content }: Given,
  onRead: (bytes: number) => void = () => job.checkpoint(),
): Source {
  if ('path' in content && isOpenTermBase(job, content.path)) {
    throw new Problem('usage', `${name} is the open term base itself. Choose another file.`);
  }
  const source = 'path' in content ? fileSource(content.path, name) : bytesSource(content.bytes, name);
  return {
    ...source,
    read(position, length) {
      const bytes = source.read(position, length);
      onRead(bytes.length);
      return bytes;
    },
  };
}
