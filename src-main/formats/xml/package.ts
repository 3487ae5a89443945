/** Reads the XLIFF files of a CAT tool's package, one after the other. */
import { languageName, languagesMatch } from '../../core/languages.ts';
import { declaredLanguage } from '../declared-language.ts';
import { type Found, type Glossary, type Reading, warnInto } from '../glossary.ts';
import { sharesLanguage } from '../segments.ts';
import { textOfPart } from '../workbook/part-text.ts';
import type { Part } from '../workbook/zip.ts';
import { readXliff } from './xliff.ts';

/** A Trados package has a copy of each file for the source language and for every target language. */
export function openPackage(
  format: string,
  files: readonly Part[],
  name: string,
  settings: Reading,
): Glossary {
  const members = files.map((part) => ({ part, language: targetLanguageOf(part, name) }));
  const languages = [...new Set(members.flatMap(({ language }) => language ?? []))];
  const { from = '-', to = '-' } = settings;
  const chosen =
    languages.find((language) => languagesMatch(to, language)) ??
    languages.find((language) => sharesLanguage(to, language)) ??
    languages.find((language) => sharesLanguage(from, language)) ??
    languages.at(0);
  const fileName = ({ part }: { part: Part }): string | undefined => part.path.split('/').at(-1);
  const translated = new Set(members.filter(({ language }) => language).map(fileName));
  const taken = members.filter((member) =>
    member.language ? member.language === chosen : !translated.has(fileName(member)),
  );
  const others = languages.filter((language) => language !== chosen);
  const warnings =
    chosen && others.length > 0
      ? [
          `${name}: only the files for ${languageName(chosen)} were read. It also has ${others.map((tag) => `${languageName(tag)} (--to ${tag})`).join(', ')}.`,
        ]
      : [];
  const read = function* (): Generator<Found> {
    for (const { part } of taken) {
      const file = `${name} (${part.path})`;
      for (const found of readXliff(textOfPart(part, file), file, warnInto(warnings), settings))
        yield { ...found, where: `${part.path}, ${found.where}` };
    }
  };
  return { format, kind: 'memory', questions: [], warnings, read };
}

function targetLanguageOf(part: Part, name: string): string | undefined {
  let head = '';
  for (const chunk of textOfPart(part, name)) {
    // Comments on the document come first in Trados's files, so the start of the text is not enough.
    head = head.slice(-10_000) + chunk;
    const code = /\s(?:target-language|trgLang)=["']([^"']+)["']/.exec(head)?.[1];
    if (code !== undefined || /<(?:header|body|unit)[\s>]/.test(head)) return declaredLanguage(code);
  }
  return undefined;
}
