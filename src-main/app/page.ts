/** The built interface, as both the desktop shell and the loopback server hand it out. */
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const FOLDER = process.env.TERMWRIGHT_PAGE ?? join(import.meta.dirname, '../../out/renderer');

/** The build is one page and one flat folder, so no other shape of path needs to reach the disk. */
const BUILT_PATH = /^(assets\/)?\w[\w.-]*$/;

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

export const SECURITY_HEADERS: Record<string, string> = {
  'Content-Security-Policy': POLICY.join('; '),
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  // In a browser the page's address holds the secret.
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

export interface PageFile {
  type: string;
  content: Buffer<ArrayBuffer>;
}

/** `path` is relative to the page, and empty for the page itself. Null where there is no such file. */
export async function readPageFile(path: string): Promise<PageFile | null> {
  const name = path || 'index.html';
  const type = MEDIA_TYPES[extname(name)];
  if (!type || !BUILT_PATH.test(name)) return null;
  const content = await readFile(join(FOLDER, name)).catch(() => null);
  return content && { type, content };
}
