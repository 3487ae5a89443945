/** Reads Z-Anatomy's table of Terminologia Anatomica: semicolons between the cells, and each whole line in quotes. */
import type { Entry } from '../../core/entry.ts';
import { resolveLanguage } from '../../core/languages.ts';
import { cleanTerm } from '../details.ts';

/**
 * Brackets around a whole name mark an inconstant structure. Others hold a number or a cross-reference, and a slash
 * starts an alternative that is seldom a whole name. Empty for a name that was abbreviated to fit the table.
 */
function nameIn(cell: string): string {
  const name = cleanTerm(cell)
    .replace(/^\d+: /, '')
    .replace(/^\((.*)\)$/, '$1')
    .replace(/\s*\([^()]*\)/g, '')
    .replace(/\s*\/.*/, '')
    .replace(/[()*]/g, '');
  return name.includes('.') ? '' : name.trim();
}

export function* readAnatomy(text: Iterable<string>): Generator<Entry> {
  const [headings = [], ...rows] = [...text]
    .join('')
    .split('\n')
    .filter((line) => line.includes(';'))
    .map((line) => line.replaceAll('"', '').split(';').map(cleanTerm));
  const idColumn = headings.findIndex((heading) => /^TA2ID/i.test(heading));
  const languages = headings.map((heading) => resolveLanguage(heading));
  for (const cells of rows) {
    const terms = cells.flatMap((cell, column) => {
      const [language, name] = [languages.at(column), nameIn(cell)];
      return language && name ? { language, text: name } : [];
    });
    const id = cells.at(idColumn)?.split(',')[0];
    if (id && cells.length >= headings.length && terms.length > 0) yield { externalId: `TA2:${id}`, terms };
  }
}
