/** Reads bilingual XLIFF 1.2 and 2, as Trados, memoQ and Phrase write it too: each segment is an entry of its two sides. */
import type { ReadSettings } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { declaredLanguage } from '../declared-language.ts';
import type { Found, Warn } from '../glossary.ts';
import {
  COPIED,
  deletionsWarning,
  isCopiedSentence,
  NOT_TRANSLATED,
  pairEntry,
  UNCONFIRMED,
} from '../segments.ts';
import { segmentText } from './inline.ts';
import { elementsOf, inherited, readRecords, type XmlElement } from './records.ts';
import { hasBracedTags, isTranslatable, type SegmentState, stateOf } from './segment-state.ts';

export function* readXliff(
  text: Iterable<string>,
  file: string,
  warn: Warn,
  settings: ReadSettings,
): Generator<Found> {
  let deletions = 0;
  for (const unit of readRecords(text, ['trans-unit', 'segment'], file, warn)) {
    // Only direct children count: `alt-trans` holds suggestions that nobody confirmed.
    const child = (name: string): XmlElement | undefined =>
      elementsOf(unit).find((element) => element.name === name);
    const [source, target] = [child('source'), child('target')];
    const from = languageOf(source ?? unit, 'source-language', 'srcLang') ?? settings.from;
    const to =
      languageOf(target ?? unit, 'target-language', 'trgLang') ??
      [settings.to, settings.from].find((tag) => tag !== from);
    const where = `line ${unit.line}`;
    const tagging = { braces: hasBracedTags(unit), onDeletion: () => void deletions++ };
    for (const sides of segmentsOf(source, child('seg-source'), target)) {
      const [sourceText, targetText] = sides.map((side) => segmentText(side, tagging));
      if (!sourceText) continue;
      const state = stateOf(unit, target, sides[0]?.attributes.mid);
      // Layout that was never meant to be translated is no segment.
      if (!isTranslatable(unit) && !state.locked && (!targetText || targetText === sourceText)) continue;
      const reason = faultOf(sourceText, targetText, state, settings, from?.slice(0, 2) === to?.slice(0, 2));
      if (reason) yield { where, reason };
      else if (from && to) yield { where, entry: pairEntry(from, sourceText, to, targetText) };
      else
        throw new Problem(
          'ambiguous',
          `${file} does not name both its languages. Choose them (--from and --to).`,
        );
    }
  }
  if (deletions > 0) warn(deletionsWarning(file, deletions));
}

function faultOf(
  source: string,
  target: string,
  { verdict, locked }: SegmentState,
  { unconfirmed }: ReadSettings,
  sameLanguage: boolean,
): string | undefined {
  if (!target || (verdict === 'untranslated' && !locked)) return NOT_TRANSLATED;
  if (verdict === 'rejected') return 'its translation was rejected';
  if (
    (!sameLanguage && isCopiedSentence(source, target)) ||
    (source === target && verdict && verdict !== 'confirmed')
  )
    return COPIED;
  // A project manager locks what must stand, whatever its status.
  return verdict === 'unconfirmed' && !locked && !unconfirmed ? UNCONFIRMED : undefined;
}

function languageOf(element: XmlElement, version1: string, version2: string): string | undefined {
  return declaredLanguage(
    inherited(element, version1) ?? inherited(element, version2) ?? element.attributes['xml:lang'],
  );
}

/** Trados keeps a paragraph in one unit, and marks its sentences on both sides with the same `mid`. */
function segmentsOf(
  source?: XmlElement,
  segmented?: XmlElement,
  target?: XmlElement,
): (XmlElement | undefined)[][] {
  const targets = new Map(marksOf(target).map((mark) => [mark.attributes.mid, mark]));
  const sources = marksOf(segmented);
  if (sources.length === 0 || targets.size === 0) return [[source, target]];
  return sources.map((mark) => [mark, targets.get(mark.attributes.mid)]);
}

function marksOf(element?: XmlElement): XmlElement[] {
  return element
    ? elementsOf(element).flatMap((child) => (child.attributes.mtype === 'seg' ? [child] : marksOf(child)))
    : [];
}
