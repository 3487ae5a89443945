import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The path of a file in `resources`. The source and the built program lie at different depths below it. */
export function shipped(...names: string[]): string {
  for (let folder = import.meta.dirname; ; folder = dirname(folder)) {
    const file = join(folder, 'resources', ...names);
    if (existsSync(file) || folder === dirname(folder)) return file;
  }
}

export function shippedJson<Content>(...names: string[]): Content {
  return JSON.parse(readFileSync(shipped(...names), 'utf8')) as Content;
}
