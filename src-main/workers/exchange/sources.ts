import type { ReadSettings } from '../../core/exchange.ts';
import { bytesSource, fileSource, type Source } from '../../formats/source.ts';

/** A file, or bytes that were pasted or downloaded, with the user's corrections. */
export interface Given {
  name: string;
  content: { path: string } | { bytes: Uint8Array };
  settings: ReadSettings;
}

/** `onRead` hears of every piece that is read, which makes it the place to report progress and to be cancelled. */
export function sourceOf({ name, content }: Given, onRead: (bytes: number) => void): Source {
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
