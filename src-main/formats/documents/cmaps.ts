/** Adobe's character maps, without which PDF.js cannot tell the letters of most Chinese, Japanese and Korean fonts. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The build copies them beside the program. From source they are read in the package that they come from. */
function folder(): string {
  const built = join(import.meta.dirname, 'cmaps');
  if (existsSync(built)) return built;
  return join(dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json')), 'cmaps');
}

/** What PDF.js takes as its `BinaryDataFactory`. Its own would fetch them from an address. */
export class CMapReader {
  fetch({ kind, filename }: { kind: string; filename: string }): Uint8Array {
    if (kind !== 'cMapUrl' || !/^[\w-]+\.bcmap$/.test(filename)) throw new Error(`${filename} is no CMap.`);
    return new Uint8Array(readFileSync(join(folder(), filename)));
  }
}
