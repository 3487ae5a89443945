/** Finds a name that has become another: one of the source is gone, and one that the source lacks stands in its place. */
import { memoised } from '../../core/memoise.ts';
import { areTied } from '../checks/ties.ts';
import type { ReferenceIndex } from '../matching/reference-index.ts';
import type { Stretch } from '../matching/terms/passage.ts';
import { type Renderings, SMALL_WORD } from '../matching/terms/renderings.ts';
import { plainOf, SURE_STEM } from '../matching/terms/word-forms.ts';
import { editsBetween } from '../memory/edits.ts';
import type { Pair } from '../proposal.ts';
import { spell } from '../statistical/spelling/speller.ts';
import { codePointsOf } from '../text/character-model.ts';
import { areCognates, soundKey } from '../text/cognates.ts';
import { fold } from '../text/fold.ts';
import { commonPrefixLength, commonSuffixLength } from '../text/similarity.ts';
import { type Bitext, type BitextReader, distanceIn } from './bitext.ts';
import { type Name, Names, SHORTEST_NAME } from './names.ts';
import type { SegmentFault } from './verifier.ts';

type Found = Name & Stretch & { word: string };

/** In tokens. A translation moves a name further than this seldom, and a chance pair is mostly further apart. */
const SAME_PLACE = 6;
/** In tokens, on either side. */
const NEIGHBOURS = 3;
/** A word that is translated so less often than this is mostly misaligned. */
const LEAST_SHARE = 0.05;
/** How ordinary two names may be together. Beyond this, sound sentences are listed faster than errors are found. */
const ORDINARY_PAIR = { any: 0.22, alike: 0.6 };
/** In tokens. */
const SHORT_SEGMENT = 10;
/** The letters that two names of one kind begin or end in: potass-ium, calc-ium. */
const SHARED_LETTERS = 3;
/** No name is longer, and comparing two costs their length squared. */
const LONGEST_NAME = 60;

/** What is left of a name when the letters that languages respell are levelled, and its last vowel is dropped. */
const coreOf = memoised(
  (word) =>
    soundKey(word)
      .replace(/h/g, '')
      .replace(/w/g, 'v')
      .replace(/x/g, 'cs')
      .replace(/[aeios]+$/, ''),
  100_000,
);

/** Herpesviral, herpès. */
const holdsStemOf = (word: string, part: string): boolean =>
  part.length > SURE_STEM + 1 && plainOf(word).includes(plainOf(part).slice(0, -1));

/** Look-alike drugs begin and end alike, and differ inside by more than a respelling does: prednisone, prednisolone. */
function isRespelling(word: string, other: string): boolean {
  const [own, found] = [coreOf(word), coreOf(other)];
  const [shorter, longer] = own.length < found.length ? [own, found] : [found, own];
  if (shorter.length >= SURE_STEM ? longer.includes(shorter) : own === found) return true;
  if (holdsStemOf(word, other) || holdsStemOf(other, word)) return true;
  const stem = commonPrefixLength(own, found);
  if (stem >= SURE_STEM && own.length - stem <= 2 && commonSuffixLength(own, found) < 2) return true;
  // In a compound it may lose its ending.
  if (own.length > 2 * SURE_STEM && found.length > own.length + SURE_STEM && found.includes(own.slice(0, -2)))
    return true;
  if (own[0] !== found[0]) return false;
  const slips = (): number => editsBetween(codePointsOf(own), codePointsOf(found)).distance;
  if (shorter.length > SURE_STEM && longer.length - shorter.length < 2 && slips() < 2) return true;
  return own.length - stem <= SURE_STEM && commonSuffixLength(own, found) < 2 && areCognates(word, other);
}

export class ReplacedNames {
  private readonly reader: BitextReader;
  private readonly referenceIndex: ReferenceIndex;
  private readonly names: { source?: Names; target?: Names } = {};
  /** As the entries and the references respell words, also into another script. */
  private readonly respell: (word: string) => string;

  constructor(reader: BitextReader, referenceIndex: ReferenceIndex) {
    this.reader = reader;
    this.referenceIndex = referenceIndex;
    const speller = reader.knowledge?.library?.generator.speller ?? reader.knowledge?.generator.speller;
    this.respell = memoised((word) => (speller && spell(speller, word).at(0)?.text) ?? word);
  }

  /** The term base's own terms are left to `missingFrom`. */
  in(bitext: Bitext): SegmentFault[] {
    const { source, target, uses } = bitext;
    const isPrescribed = (at: number): boolean =>
      uses.some((use) => use.start <= at && at < use.end && this.reader.translationsOf(use.terms).length > 0);
    const isShort = source.words.length <= SHORT_SEGMENT;
    const mayBeName = (word: string): boolean => isShort || word.length >= SHORTEST_NAME;
    const isKept = (word: string): boolean => {
      const stem = word.slice(0, -1);
      return target.words.some((each) => each.length >= SURE_STEM && each.startsWith(stem));
    };
    const lost = this.namesIn(
      source,
      'source',
      (at) => mayBeName(source.words[at]) && !isKept(source.words[at]) && !isPrescribed(at),
    ).filter(({ ordinariness }) => isShort || ordinariness <= ORDINARY_PAIR.alike);
    const faults = new Map<string, SegmentFault>();
    const uncalled = new Map<string, boolean>();
    const isUncalled = (other: Found): boolean => {
      if (!uncalled.has(other.word)) uncalled.set(other.word, !this.isCalledFor(other, source));
      return uncalled.get(other.word)!;
    };
    for (const name of lost) {
      if (faults.has(name.word)) continue;
      const isNear = (start: number): boolean =>
        mayBeName(target.words[start]) && distanceIn(bitext, name, { start, end: start + 1 }) <= SAME_PLACE;
      const areNames = (other: Found): boolean => areSpelledAsNames(name, other);
      const areFellows = ({ terminologies }: Found): boolean =>
        isShort && terminologies.some((each) => name.terminologies.includes(each));
      const rivals = this.namesIn(target, 'target', isNear)
        .filter((other) => !source.words.includes(other.word) && (areNames(other) || areFellows(other)))
        .sort((a, b) => distanceIn(bitext, name, a) - distanceIn(bitext, name, b));
      if (rivals.length === 0 || this.isRendered(name, target)) continue;
      const other = rivals.find(
        (each) => isUncalled(each) && (!areFellows(each) || this.isSoleStranger(each, bitext)),
      );
      if (!other) continue;
      uncalled.set(other.word, false);
      faults.set(name.word, faultOf(name, other, bitext));
    }
    return [...faults.values()];
  }

  private namesIn(
    { words, passage }: Renderings,
    side: 'source' | 'target',
    isWanted: (at: number) => boolean,
  ): Found[] {
    const { forms, glosses } = this.reader;
    const { nameOf } = (this.names[side] ??= new Names(side, forms[side], this.referenceIndex, (word) =>
      side === 'source' ? glosses.ofSource(word) : glosses.ofTarget(word),
    ));
    const found: Found[] = [];
    words.forEach((word, start) => {
      if (
        word.length < SURE_STEM ||
        word.length > LONGEST_NAME ||
        passage.verbatim[start] ||
        // Parts of a word: post-partum, cubito-radial.
        passage.joins(start - 1) ||
        (passage.joins(start + 1) && word.endsWith('o')) ||
        !isWanted(start)
      )
        return;
      const name = nameOf(word);
      if (name && !(forms[side].facts?.capitalisesNouns && passage.tokens[start].text === word))
        found.push({ ...name, word, start, end: start + 1 });
    });
    return found;
  }

  /** Terms have synonyms that no reference knows. One of those may stand beside it: "diaphyse du péroné" for "shaft of fibula". */
  private isSoleStranger({ start }: Found, { source, target }: Bitext): boolean {
    return target.words.every(
      (word, at) =>
        at === start ||
        Math.abs(at - start) > NEIGHBOURS ||
        word.length <= SURE_STEM ||
        this.isCalledFor({ word, entries: this.reader.glosses.ofTarget(word) }, source),
    );
  }

  private isRendered({ word, entries }: Found, target: Renderings): boolean {
    const words = target.words.filter(({ length }) => length >= SMALL_WORD && length <= LONGEST_NAME);
    const isTied = (other: string): boolean =>
      other.length > SMALL_WORD &&
      areTied(this.reader.lexicons, word, other, (tie) => Math.max(tie.forward, tie.backward) >= LEAST_SHARE);
    return (
      words.some((other) => isRespelling(word, other) || isTied(other)) ||
      entries.some((entry) => target.has(entry.target)) ||
      words.some((other) => isRespelling(this.respell(word), other))
    );
  }

  private isCalledFor({ word, entries }: Pick<Found, 'word' | 'entries'>, source: Renderings): boolean {
    const words = source.words.filter(({ length }) => length > SMALL_WORD && length <= LONGEST_NAME);
    const isTied = (own: string): boolean =>
      areTied(this.reader.lexicons, own, word, ({ backward }) => backward >= LEAST_SHARE);
    const isTranscribed = (own: string): boolean =>
      /^[a-z]/.test(soundKey(own)) !== /^[a-z]/.test(soundKey(word)) && isRespelling(this.respell(own), word);
    return (
      words.some((own) => isRespelling(own, word) || isTied(own)) ||
      entries.some((entry) => source.has(entry.source)) ||
      words.some(isTranscribed)
    );
  }
}

/** Two names that look alike, or end alike in the source's language, may be more ordinary. */
function areSpelledAsNames(name: Found, other: Found): boolean {
  const together = name.ordinariness + other.ordinariness;
  if (together <= ORDINARY_PAIR.any) return true;
  const [own, found] = [coreOf(name.word), coreOf(other.word)];
  if (together > ORDINARY_PAIR.alike || Math.abs(own.length - found.length) > SHARED_LETTERS) return false;
  const [start, end] = [commonPrefixLength(own, found), commonSuffixLength(own, found)];
  const endsAlike = ({ source }: Pair): boolean =>
    commonSuffixLength(fold(source), name.word) >= SHARED_LETTERS;
  return (start >= SHARED_LETTERS && end > 0 && start + end > SURE_STEM) || other.entries.some(endsAlike);
}

function faultOf(name: Found, other: Found, { source, target }: Bitext): SegmentFault {
  const [term, found] = [source.passage.textOf(name), target.passage.textOf(other)];
  const meaning = other.entries.at(0)?.source;
  const gloss = meaning && fold(meaning) !== other.word ? `, which translates “${meaning}”,` : '';
  return {
    kind: 'replaced',
    term,
    expected: name.entries.at(0)?.target ?? '',
    message: `The source has “${term}”, and “${found}”${gloss} seems to stand in its place.`,
    sourceMarks: [source.passage.spanOf(name)],
    targetMarks: [target.passage.spanOf(other)],
  };
}
