/** Model-written files in the formats of the published references. */
import { gzipSync } from 'node:zlib';

export function orphanet(language: string, names: Record<number, string>) {
  const disorders = Object.entries(names).map(
    ([code, name]) =>
      `<Disorder id="9"><OrphaCode>${code}</OrphaCode><Name lang="${language}">${name}</Name>` +
      `<DisorderType><Name lang="${language}">Disease</Name></DisorderType></Disorder>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<JDBOR version="1"><Name lang="${language}">All</Name>${disorders.join('\n').repeat(2)}</JDBOR>`;
}

export function hpo(language: string, rows: [id: number, english: string, other: string, status?: string][]) {
  const lines = rows.map(
    ([id, english, other, status = 'OFFICIAL']) =>
      `HP:${String(id).padStart(7, '0')}\ten\t${language}\trdfs:label\t${english}\t${status}\t${other}\n`,
  );
  return `subject_id\tsource_language\ttranslation_language\tpredicate_id\tsource_value\ttranslation_status\ttranslation_value\n${lines.join('')}`;
}

export function anatomy(...rows: string[]) {
  return `\ufeff\r\n${['English;Latin;Français;Español;Portugues;Italiano;TA2ID', ...rows].map((row) => `"${row}"\r\n`).join('')}`;
}

/** `{m}` stands for the markup of a gender. */
export function wiktionary(
  language: string,
  cards: [headword: string, part: string, sense: string, line: string][],
) {
  const text = cards.map(
    ([headword, part, sense, line]) =>
      `${headword}\n\t[b][c darkblue]~[/c][/b] [p]<${part}>[/p] ${sense}\n\t[m1]${line.replace(/\{(.*?)\}/g, '[p]<$1>[/p]')}[/m]\n\n`,
  );
  const head = `#NAME "Wiktionary English-${language}"\n#INDEX_LANGUAGE "English"\n#CONTENTS_LANGUAGE "${language}"\n\n`;
  return gzipSync(Buffer.from(head + text.join(''), 'utf16le'));
}

export const SIGNS = hpo('fr', [
  [1, 'All', 'Tous'],
  [2, 'Renal cyst', 'Kyste rénal'],
  [3, 'Headache', 'Céphalée'],
  [4, 'Nephritis', 'Inflammation rénale'],
]);

export const WORDS = wiktionary('French', [
  ['all', 'determiner', '[i](every one)[/i]', 'tout'],
  ['spleen', 'n', '[i](organ)[/i]', 'rate {f}'],
  ['window', 'n', '[i](opening)[/i]', 'fenêtre {f}'],
]);
