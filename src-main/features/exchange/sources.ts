import { Problem } from '../../core/problem.ts';
import { bytesSource, fileSource, type Source } from '../../formats/source.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { Given } from './calls.ts';
import { isOpenTermBase } from './own-files.ts';

/** `onRead` hears of every piece that is read, which makes it the place to report progress and to be cancelled. */
export function sourceOf(
  ctx: StorageContext,
  { content }: Given,
  onRead: (bytes: number) => void = () => ctx.checkpoint(),
): Source {
  const { name } = content;
  if ('path' in content && isOpenTermBase(ctx, content.path)) {
    throw new Problem('usage', `${name} is the open term base itself. Choose another file.`);
  }
  const source = 'path' in content ? fileSource(content.path, name) : bytesSource(content.bytes, name);
  return {
    ...source,
    onRead,
    read(position, length) {
      const bytes = source.read(position, length);
      onRead(bytes.length);
      return bytes;
    },
  };
}
