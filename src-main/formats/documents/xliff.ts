import { languageName, languagesMatch } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { declaredLanguage } from '../declared-language.ts';
import { segmentText } from '../xml/inline.ts';
import { elementsOf, inherited, readRecords } from '../xml/records.ts';
import { hasBracedTags, isTranslatable } from '../xml/segment-state.ts';

/** One side of XLIFF 1.2, XLIFF 2 or SDLXLIFF: the source, unless only the target is in the language asked for. */
export function* xliffParagraphs(text: Iterable<string>, file: string, language: string): Generator<string> {
  for (const unit of readRecords(text, ['trans-unit', 'segment'], file)) {
    if (!isTranslatable(unit)) continue;
    const from = declaredLanguage(inherited(unit, 'source-language') ?? inherited(unit, 'srcLang'));
    const to = declaredLanguage(inherited(unit, 'target-language') ?? inherited(unit, 'trgLang'));
    const fromSource = !from || languagesMatch(from, language);
    if (!fromSource && !(to && languagesMatch(to, language))) {
      throw new Problem(
        'usage',
        `${file} is in ${languageName(from)}, not ${languageName(language)}. Choose ${from} as the source language (--from).`,
      );
    }
    const side = elementsOf(unit).find(({ name }) => name === (fromSource ? 'source' : 'target'));
    if (side) yield segmentText(side, { braces: hasBracedTags(unit) });
  }
}
