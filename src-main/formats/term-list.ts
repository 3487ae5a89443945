/** Reads a list of terms to translate: one a line, or one language of a glossary. */
import type { ReadSettings } from '../core/exchange.ts';
import { languagesMatch, requireLanguage } from '../core/languages.ts';
import { Problem } from '../core/problem.ts';
import { cleanTerm } from './details.ts';
import type { Glossary } from './glossary.ts';
import { openGlossary } from './open.ts';
import type { Source } from './source.ts';
import { decodeText } from './text/decode.ts';
import { isXml } from './xml/open.ts';

export interface TermList {
  terms: string[];
  warnings: string[];
}

/** A list is held whole, to be returned. This is some millions of terms. */
const MAX_LIST_BYTES = 256 * 2 ** 20;

export function readTermList(source: Source, settings: ReadSettings): TermList {
  if (source.size > MAX_LIST_BYTES)
    throw new Problem('limit', `${source.name} is too large for a list of terms. Split it.`);
  const from = settings.from && requireLanguage(settings.from);
  // Without headings, the first column is the list, whatever the others hold.
  const open = (): Glossary =>
    openGlossary(source, { ...settings, from: from ?? 'und', to: 'mul', split: [] }, 'terms');
  if (source.read(0, 4).toString('hex') === '504b0304') return termsOf(open(), source.name, from);
  const { text, warning } = decodeText(source, {
    encoding: settings.encoding,
    languages: from ? [from] : [],
  });
  const head = text.slice(0, 1000);
  const lines = text.split('\n');
  const glossary = isXml(head) || /\S[\t,;] ?\S/.test(head) ? open() : undefined;
  // A comma is part of a term unless a first row of headings shows that the file is a table.
  if (
    glossary &&
    (!glossary.table ||
      (glossary.table.headerRow === 1 &&
        glossary.table.columns.length !== 1 &&
        glossary.questions.length === 0))
  ) {
    return termsOf(glossary, source.name, from);
  }
  const terms = lines.map((line) => cleanTerm(line.trim().split('\t', 1)[0])).filter(Boolean);
  return { terms, warnings: warning ? [warning] : [] };
}

function termsOf(glossary: Glossary, file: string, from?: string): TermList {
  const unsettled = glossary.questions.find((question) => question.includes('--sheet'));
  if (unsettled) throw new Problem('ambiguous', unsettled);
  const terms: string[] = [];
  const languages = new Set<string>();
  let wanted = from;
  for (const found of glossary.read()) {
    if (!('entry' in found)) continue;
    for (const { language, text, status } of found.entry.terms) {
      wanted ??= language;
      languages.add(language);
      if (languagesMatch(wanted, language) && status !== 'deprecated') terms.push(text);
    }
  }
  if (terms.length === 0 && languages.size > 0) {
    throw new Problem(
      'bad-input',
      `${file} has terms in ${[...languages].join(', ')}, but none in ${wanted}. Choose another source language.`,
    );
  }
  return { terms, warnings: glossary.warnings };
}
