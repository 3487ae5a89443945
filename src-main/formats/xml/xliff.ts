/** Reads bilingual XLIFF 1.2 and 2, as Trados, memoQ and Phrase write it too: each segment is an entry of its two sides. */
import type { Entry } from '../../core/entry.ts';
import { Problem } from '../../core/problem.ts';
import { declaredLanguage } from '../declared-language.ts';
import type { Found, Reading, Warn } from '../glossary.ts';
import {
  COPIED,
  deletionsWarning,
  isCopiedSentence,
  NOT_TRANSLATED,
  pairEntry,
  REJECTED,
  UNCONFIRMED,
} from '../segments.ts';
import { segmentText } from './inline.ts';
import { elementsOf, inherited, readRecords, type XmlElement } from './records.ts';
import { hasBracedTags, isTranslatable, type SegmentState, shownNumber, stateOf } from './segment-state.ts';
import { IN_A_TAG, pairedSubflows } from './subflows.ts';
import { CODE_RECORDS, TagCodes } from './tag-codes.ts';

type Sides = [source: XmlElement | undefined, target: XmlElement | undefined];

export function* readXliff(
  text: Iterable<string>,
  file: string,
  warn: Warn,
  settings: Reading,
): Generator<Found> {
  let [deletions, number] = [0, 0];
  const codes = new TagCodes();
  for (const unit of readRecords(text, ['trans-unit', 'segment', ...CODE_RECORDS], file, warn)) {
    if (CODE_RECORDS.includes(unit.name)) {
      codes.add(unit);
      continue;
    }
    // Only direct children count: `alt-trans` holds suggestions that nobody confirmed.
    const child = (name: string): XmlElement | undefined =>
      elementsOf(unit).find((element) => element.name === name);
    const [source, target] = [child('source'), child('target')];
    const from = languageOf(source ?? unit, 'source-language', 'srcLang') ?? settings.from;
    const to =
      languageOf(target ?? unit, 'target-language', 'trgLang') ??
      [settings.to, settings.from].find((tag) => tag !== from);
    const where = `line ${unit.line}`;
    const tagging = { braces: hasBracedTags(unit), codes, onDeletion: () => void deletions++ };
    const textsOf = (sides: Sides): string[] => sides.map((side) => segmentText(side, tagging));
    const entryOf = ([sourceText, targetText]: string[]): Entry => {
      if (from && to) return pairEntry(from, sourceText, to, targetText);
      throw new Problem(
        'ambiguous',
        `${file} does not name both its languages. Choose them (--from and --to).`,
      );
    };
    for (const sides of segmentsOf(source, child('seg-source'), target)) {
      const texts = textsOf(sides);
      const [sourceText, targetText] = texts;
      const mid = sides[0]?.attributes.mid;
      const state = stateOf(unit, target, mid);
      // Layout that was never meant to be translated is no segment.
      if (!isTranslatable(unit) && !state.locked && (!targetText || targetText === sourceText)) continue;
      number = shownNumber(unit, mid) ?? number + 1;
      if (settings.everySegment) {
        const flows = pairedSubflows(...sides).map((flow) => ({
          at: `${where}, ${IN_A_TAG}`,
          own: textsOf(flow),
        }));
        for (const { at, own } of [{ at: where, own: texts }, ...flows])
          if (own.some(Boolean))
            yield { where: at, number, entry: entryOf(own), fault: standingOf(own, state) };
      } else if (sourceText) {
        const reason = faultOf(
          sourceText,
          targetText,
          state,
          settings,
          from?.slice(0, 2) === to?.slice(0, 2),
        );
        yield reason ? { where, reason } : { where, entry: entryOf(texts) };
      }
    }
  }
  if (deletions > 0) warn(deletionsWarning(file, deletions));
}

/** Many tools leave a target marked as new after it was typed, so only a copy of the source is taken at its word. */
function standingOf([source, target]: string[], { verdict, locked }: SegmentState): string | undefined {
  if (verdict === 'rejected') return REJECTED;
  return verdict === 'untranslated' && !locked && source === target ? NOT_TRANSLATED : undefined;
}

/** Why a memory does not take the segment. */
function faultOf(
  source: string,
  target: string,
  { verdict, locked }: SegmentState,
  { unconfirmed }: Reading,
  sameLanguage: boolean,
): string | undefined {
  if (!target || (verdict === 'untranslated' && !locked)) return NOT_TRANSLATED;
  if (verdict === 'rejected') return REJECTED;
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
function segmentsOf(source?: XmlElement, segmented?: XmlElement, target?: XmlElement): Sides[] {
  const targets = new Map(marksOf(target).map((mark) => [mark.attributes.mid, mark]));
  const sources = marksOf(segmented);
  const isWhole = sources.length === 0 || (targets.size === 0 && segmentText(target) !== '');
  return isWhole ? [[source, target]] : sources.map((mark) => [mark, targets.get(mark.attributes.mid)]);
}

function marksOf(element?: XmlElement): XmlElement[] {
  return element
    ? elementsOf(element).flatMap((child) => (child.attributes.mtype === 'seg' ? [child] : marksOf(child)))
    : [];
}
