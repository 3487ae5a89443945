/** The way in to every reader: tells a file's format by its content, never by its name. */
import type { ImportKind } from '../core/exchange.ts';
import { requireLanguage, resolveLanguage } from '../core/languages.ts';
import { Problem } from '../core/problem.ts';
import { type Found, type Glossary, type Reading, warnInto } from './glossary.ts';
import { isDing } from './library/ding.ts';
import { refuseOtherText } from './other-text.ts';
import { unpacked } from './packed.ts';
import { isPo, openPo, poLanguages } from './po.ts';
import { isSdltm, openSdltm } from './sdltm.ts';
import { isTurtle, openSkos } from './skos/skos.ts';
import type { Source } from './source.ts';
import { openTable } from './table/table.ts';
import { textSheet } from './table/text-sheet.ts';
import { withoutWordCodes } from './text/appearance.ts';
import { decodeChunks } from './text/decode.ts';
import { detectEncoding } from './text/encoding.ts';
import { isWordfast, openWordfast, wordfastLanguages } from './wordfast.ts';
import { openSheets } from './workbook/open.ts';
import { isXml, languagesDeclaredIn, openXml } from './xml/open.ts';
import { openPackage } from './xml/package.ts';
import { isZip, openZipped, zippedMemories } from './zipped.ts';

/** How much text is looked at to tell the format. */
const HEAD_LENGTH = 60_000;
const OTHER_FORMATS: [signature: RegExp, advice: string][] = [
  [
    /^d0cf11e0/,
    'an old or password-protected Office file. Save it as .xlsx or .docx without a password, or as CSV',
  ],
  [/^25504446/, 'a PDF. Copy its table into a spreadsheet, and use that'],
  [/^7b5c727466/, 'an RTF document. Save it as DOCX, or copy its table into a spreadsheet'],
  [/^de120495|^950412de/, 'a compiled gettext file. Import the PO file that it was made from'],
  [/^1f8b|^377abcaf|^526172211a07|^425a683.314159|^fd377a58/, 'compressed. Unpack it first'],
  [
    /^53514c69746520|^00010000537461/,
    'a database. Export it from the program that made it, as TBX, TMX or a spreadsheet. A Termwright term base is merged when it is imported by itself, and can be added as a reference (--reference)',
  ],
];

export function refuseOtherFormats(source: Source): void {
  const signature = source.read(0, 8).toString('hex');
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(signature));
  if (other) throw new Problem('bad-input', `${source.name} is ${other[1]}.`);
}

export function openGlossary(file: Source, given: Reading = {}, kind?: ImportKind): Glossary {
  const settings = {
    ...given,
    from: given.from && requireLanguage(given.from),
    to: given.to && requireLanguage(given.to),
  };
  const source = unpacked(file);
  const glossary = openAny(source, settings, kind);
  if (kind === 'inflections' && !glossary.table) {
    throw new Problem(
      'bad-input',
      `${source.name} is ${glossary.format}, not a table of lemma, form and features.`,
    );
  }
  if (glossary.kind === 'inflections' && !settings.from) {
    glossary.questions.push(`${source.name} is an inflection table. Choose its language (--from).`);
  }
  if (!kind && glossary.kind === 'memory')
    glossary.warnings.push(`${source.name} holds sentences, and is read as a translation memory.`);
  if (!kind && glossary.format === 'TMX') {
    glossary.warnings.push(
      `${source.name} is read as a glossary. If it holds sentences, import it as a translation memory instead (--memory).`,
    );
  }
  return { ...glossary, kind: kind ?? glossary.kind };
}

function openAny(source: Source, settings: Reading, kind?: ImportKind): Glossary {
  if (isSdltm(source)) return openSdltm(source, settings);
  refuseOtherFormats(source);
  return isZip(source) ? openZip(source, settings, kind) : openText(source, settings, kind);
}

/** One after the other, as one file. */
function openSeveral(sources: readonly Source[], settings: Reading, kind?: ImportKind): Glossary {
  const all = sources.map((source) => openText(source, settings, kind));
  if (all.length === 1) return all[0];
  const warnings = all.flatMap((each) => each.warnings);
  function* read(): Generator<Found> {
    for (const [at, glossary] of all.entries()) {
      for (const found of glossary.read()) yield { ...found, where: `${sources[at].name}, ${found.where}` };
      glossary.warnings.forEach(warnInto(warnings));
    }
  }
  const { format, kind: told } = all[0];
  return { format, kind: told, questions: all.flatMap((each) => each.questions), warnings, read };
}

function openZip(source: Source, settings: Reading, kind?: ImportKind): Glossary {
  const memories = zippedMemories(source);
  if (memories.length > 0) return openSeveral(memories, settings, kind);
  const zipped = openZipped(source);
  if ('files' in zipped) return openPackage(zipped.format, zipped.files, source.name, settings);
  const sheets = zipped.body.filter((part) => typeof part !== 'string');
  return openSheets(zipped.format, sheets, source.name, settings, kind);
}

function openText(source: Source, settings: Reading, kind?: ImportKind): Glossary {
  const asked = [settings.from, settings.to].filter((language) => language !== undefined);
  let encoding = detectEncoding(source, { encoding: settings.encoding, languages: asked });
  let opened = openDecoded(source, encoding.name, settings, kind);
  // A code page is guessed from the languages, which could only be read with a first guess at the code page.
  if ((encoding.warning ?? encoding.question) && opened.languages.length > 0) {
    encoding = detectEncoding(source, { languages: opened.languages });
    opened = openDecoded(source, encoding.name, settings, kind);
  }
  const { glossary } = opened;
  if (encoding.question) glossary.questions.push(encoding.question);
  if (encoding.warning) glossary.warnings.unshift(encoding.warning);
  return { ...glossary, encoding: encoding.name };
}

function openDecoded(
  source: Source,
  encoding: string,
  settings: Reading,
  kind?: ImportKind,
): { glossary: Glossary; languages: string[] } {
  const file = source.name;
  const text = (): Iterable<string> => decodeChunks(source, encoding);
  let head = '';
  for (const chunk of text()) if ((head += chunk).length >= HEAD_LENGTH) break;
  if (head.trim() === '')
    throw new Problem(
      'bad-input',
      `${file} is empty. If it was exported from another program, export it again.`,
    );
  if (isXml(head))
    return { glossary: openXml(head, text, file, settings), languages: languagesDeclaredIn(head) };
  // Fixed-width exports pad with NUL, and Word has codes of its own, but text has few other control characters.
  if ((withoutWordCodes(head).match(/[^\P{Cc}\0\t\n\u0080-\u009f]/gu)?.length ?? 0) > 4 + head.length / 50) {
    throw new Problem(
      'bad-input',
      `${file} is not text or a workbook. Import TBX, TMX, XLSX, CSV or tab-separated text.`,
    );
  }
  if (isWordfast(head))
    return { glossary: openWordfast(text, file, settings), languages: wordfastLanguages(head) };
  if (settings.delimiter === undefined) {
    if (isPo(head)) return { glossary: openPo(text, file, settings), languages: poLanguages(head) };
    if (isTurtle(head)) return { glossary: openSkos(text, 'Turtle', file, settings), languages: [] };
    if (isDing(head))
      throw new Problem('bad-input', `${file} is the Ding dictionary. Add it as a reference (--reference).`);
    refuseOtherText(head, file);
  }
  const marked = /^\ufeff.*\r\n/.test(source.read(0, 4096).toString());
  const { sheet, question } = textSheet(head, text, file, settings, marked);
  const glossary = openTable(sheet, file, settings, kind);
  if (question) glossary.questions.unshift(question);
  const { columns, rows } = glossary.table;
  // Some tables name their languages in every row instead of above the columns.
  const named = columns.flatMap(({ language }) => language ?? []);
  const inRows = (): string[] =>
    rows.flat().flatMap((cell) => (/^[a-z]{2}(?:[-_]\w+)?$/.test(cell) && resolveLanguage(cell)) || []);
  return { glossary, languages: named.length > 0 ? named : [...new Set(inRows())] };
}
