/** Reads text or bytes as a file would be read, without a term base. */
import type { ImportKind, ReadSettings } from '../../src-main/core/exchange.ts';
import { openGlossary } from '../../src-main/formats/open.ts';
import { bytesSource } from '../../src-main/formats/source.ts';

export function read(content: string | Uint8Array, settings: ReadSettings = {}, kind?: ImportKind) {
  const glossary = openGlossary(bytesSource(Buffer.from(content), 'glossary'), settings, kind);
  const found = [...glossary.read()];
  const entries = found.flatMap((item) => ('entry' in item ? [item.entry] : []));
  return {
    ...glossary,
    entries,
    terms: entries.map(({ terms }) => terms.map(({ language, text }) => `${language}:${text}`)),
    inflections: found.flatMap((item) => ('inflection' in item ? [item.inflection] : [])),
    skipped: found.filter((item) => 'reason' in item),
  };
}

export function tbx(body: string) {
  return `<?xml version="1.0"?>\n<martif type="TBX" xml:lang="en"><text><body>\n${body}\n</body></text></martif>`;
}

export function langSet(language: string, term: string, details = '') {
  return `<langSet xml:lang="${language}"><tig><term>${term}</term>${details}</tig></langSet>`;
}

export function tmx(units: Record<string, string>[], source = 'en') {
  const variants = (unit: Record<string, string>) =>
    Object.entries(unit).map(([language, text]) => `<tuv xml:lang="${language}"><seg>${text}</seg></tuv>`);
  const body = units.map((unit) => `<tu>${variants(unit).join('')}</tu>`).join('\n');
  return `<tmx version="1.4"><header srclang="${source}"/><body>\n${body}\n</body></tmx>`;
}
