/** Reads bilingual XLIFF 1.2 and 2, and SDLXLIFF: each segment is an entry of its source and target. */
import type { ReadSettings } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { cleanTerm } from '../details.ts';
import type { Found } from '../glossary.ts';
import { declaredLanguage } from '../declared-language.ts';
import { elementsOf, inherited, readRecords, textOf, type XmlElement } from './records.ts';

export function* readXliff(text: Iterable<string>, file: string, settings: ReadSettings): Generator<Found> {
  for (const unit of readRecords(text, ['trans-unit', 'segment'], file)) {
    if (inherited(unit, 'translate') === 'no') continue;
    // Only direct children count: `alt-trans` holds suggestions that nobody confirmed.
    const child = (name: string): XmlElement | undefined =>
      elementsOf(unit).find((element) => element.name === name);
    const [source, target] = [child('source'), child('target')];
    const from = languageOf(source ?? unit, 'source-language', 'srcLang') ?? settings.from;
    const to =
      languageOf(target ?? unit, 'target-language', 'trgLang') ??
      [settings.to, settings.from].find((tag) => tag !== from);
    const where = `line ${unit.line}`;
    for (const [sourceText, targetText] of segmentsOf(source, child('seg-source'), target)) {
      if (!sourceText) continue;
      if (!targetText || /^(?:new|needs-translation)$/.test(target?.attributes.state ?? '')) {
        yield { where, reason: 'the segment is not translated' };
      } else if (from && to) {
        yield {
          where,
          entry: {
            terms: [
              { language: from, text: sourceText },
              { language: to, text: targetText },
            ],
          },
        };
      } else
        throw new Problem(
          'ambiguous',
          `${file} does not name both its languages. Choose them (--from and --to).`,
        );
    }
  }
}

function languageOf(element: XmlElement, version1: string, version2: string): string | undefined {
  return declaredLanguage(
    inherited(element, version1) ?? inherited(element, version2) ?? element.attributes['xml:lang'],
  );
}

/** Trados keeps a paragraph in one unit, and marks its sentences on both sides with the same `mid`. */
function segmentsOf(source?: XmlElement, segmented?: XmlElement, target?: XmlElement): [string, string][] {
  const plain = (element?: XmlElement): string => (element ? cleanTerm(textOf(element)) : '');
  const targets = new Map(marksOf(target).map((mark) => [mark.attributes.mid, mark]));
  const sources = marksOf(segmented);
  if (sources.length === 0 || targets.size === 0) return [[plain(source), plain(target)]];
  return sources.map((mark) => [plain(mark), plain(targets.get(mark.attributes.mid))]);
}

function marksOf(element?: XmlElement): XmlElement[] {
  return element
    ? elementsOf(element).flatMap((child) => (child.attributes.mtype === 'seg' ? [child] : marksOf(child)))
    : [];
}
