import { extname } from 'node:path';

const FORBIDDEN = /[\p{Cc}\p{Cs}<>:"/\\|?*]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** With an extension and SQLite's suffixes, this many three-byte characters fit the usual 255 bytes of a name. */
const MAX_STEM_LENGTH = 64;
const EXTENSION = /^\.[a-z\d]{1,16}$/i;

/** A name that came from the page, made into a plain file name that is valid on every system and leads nowhere else. */
export function safeFileName(wanted: string): string {
  const name = wanted.replace(FORBIDDEN, '-').replace(/^[.\s]+/, '');
  const extension = EXTENSION.test(extname(name)) ? extname(name) : '';
  const stem = name
    .slice(0, Math.min(name.length - extension.length, MAX_STEM_LENGTH))
    .replace(/[.\s\p{Cs}]+$/u, '');
  return `${WINDOWS_DEVICE.test(stem) ? '_' : ''}${stem || 'Untitled'}${extension}`;
}
