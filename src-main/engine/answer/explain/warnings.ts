/** What a translator should check in a proposal, however sure the ranker is of it. */
import { type Direction, languageName } from '../../../core/languages.ts';
import { comparerFor, type Discrepancy } from '../../checks/discrepancies.ts';
import type { Languages } from '../../languages/index.ts';
import type { Part, Segment, Warning } from '../../proposal.ts';
import { type Piece, wordsOf } from '../../statistical/segmenting/pieces.ts';
import { codesOf } from '../../text/codes.ts';
import { fold } from '../../text/fold.ts';
import { isUnspaced, isWord, type Token } from '../../text/tokens.ts';
import { ACCOUNTED, type Assessor } from '../describe/assessment.ts';
import type { Spotted } from '../gather/spotted.ts';
import type { Doubt, VariantMatch } from '../gather/variants.ts';
import { type Knowledge, learnedIn, timesSeen, unattestedAcronyms } from '../knowledge.ts';

/** What a trained term base adds to the checks. Without it, only numbers and codes are compared. */
export interface Checks {
  knowledge: Knowledge;
  /** Those of the term that call for a translation. */
  words: Piece[];
  assessors: readonly Assessor[];
  /** Words of the term that an entry newer than the model holds. */
  isRecent: (word: Piece) => boolean;
}

/** A term as written, with what every check reads of it. */
interface Read {
  written: string;
  words: Piece[];
  codes: Token[];
}

function wordWarnings(
  { written: term, words, codes }: Read,
  others: readonly Piece[],
  { knowledge, assessors, isRecent }: Checks,
  parts: readonly Part[],
): Warning[] {
  const dropped = parts.filter(({ target }) => target === '').map(({ source }) => fold(source));
  const attested = parts
    .filter(({ target, entries }) => target !== '' && entries.length > 0)
    .map(({ source }) => fold(source));
  const accounts = assessors.map((assessor) => ({
    pieces: assessor.pieces,
    accounted: assessor.accountOf(others),
  }));

  const warnings = unattestedAcronyms(codes, knowledge)
    .filter(({ text }) => others.some((other) => other.text === fold(text)))
    .map(({ text }): Warning => ({
      kind: 'copied',
      text,
      message: `Nothing shows that “${text}” stays the same in translation. It is copied as it is.`,
    }));
  let previousEnd = -1;
  for (const word of words) {
    let text = term.slice(word.start, word.end);
    if (!isWord(text) || codes.some(({ start }) => start >= word.start && start < word.end)) continue;
    if (others.some((other) => other.text === word.text)) {
      if (timesSeen(knowledge, word.text) === 0 && !isRecent(word) && (text.length > 1 || isUnspaced(text))) {
        warnings.push({ kind: 'copied', text, message: `“${text}” is in no entry, and is copied as it is.` });
      }
      continue;
    }
    const explained = accounts.some(({ pieces, accounted }) =>
      pieces.every(
        ({ start, end }, at) =>
          start < word.start ||
          end > word.end ||
          accounted[at] >= ACCOUNTED ||
          (end - start < 4 && end - start < text.length),
      ),
    );
    if (
      (explained && !dropped.includes(word.text)) ||
      attested.includes(word.text) ||
      assessors.some((assessor) => assessor.isGrammar(word.text))
    )
      continue;
    // In a script without spaces, neighbouring characters are one word to the reader.
    if (previousEnd === word.start && warnings.at(-1)?.kind === 'unaccounted')
      text = (warnings.pop()?.text ?? '') + text;
    warnings.push({
      kind: 'unaccounted',
      text,
      message: `Nothing in the translation seems to stand for “${text}”.`,
    });
    previousEnd = word.end;
  }
  return warnings;
}

function asWarning({ kind, text, message }: Discrepancy): Warning {
  return { kind, text, message };
}

/**
 * Checks the proposals for one term. Both are tidy, and as written. The gravest warning comes first.
 * `parts` are the proposal's own, where those are its clearest evidence.
 */
export function checkerFor(
  term: string,
  languages: Languages,
  checks?: Checks,
): (proposal: string, parts?: readonly Part[]) => Warning[] {
  const source = { written: term, words: checks?.words ?? [], codes: codesOf(term) };
  const compare = comparerFor(term, checks && learnedIn(checks.knowledge), languages);
  return (proposal, parts = []) => {
    const grave = compare(proposal).map(asWarning);
    const told = (warning: Warning): boolean => grave.some(({ text }) => text === warning.text);
    const ofWords = checks ? wordWarnings(source, wordsOf(fold(proposal)), checks, parts) : [];
    return [...grave, ...ofWords.filter((warning) => !told(warning))];
  };
}

/** For an entry, whose wording needs no defence: only an opposite, or a number that has become another. */
export function harmsIn(
  term: string,
  translation: string,
  languages: Languages,
  knowledge?: Knowledge,
): Warning[] {
  const compare = comparerFor(term, knowledge && learnedIn(knowledge), languages);
  return compare(translation)
    .filter(({ kind, mend }) => kind === 'opposite' || mend)
    .map(asWarning);
}

export function notToBeUsed(text: string): Warning {
  return { kind: 'deprecated', text, message: `Your term base marks “${text}” as not to be used.` };
}

/** The words of a translation from elsewhere that stand for nothing in the term. */
export function additionsIn(parts: readonly Part[]): Warning[] {
  return parts
    .filter(({ source, target }) => source === '' && !/\d/.test(target))
    .map(({ target: text }) => ({
      kind: 'unaccounted',
      text,
      message: `Nothing shows what “${text}” stands for in the term.`,
    }));
}

function quoted(words: readonly string[]): string {
  return words.map((word) => `“${word}”`).join(' and ');
}

export function onlyInDictionary(words: readonly string[]): Warning {
  return {
    kind: 'dictionary',
    text: words[0],
    message: `No entry translates ${quoted(words)} so. A general dictionary does, but it cannot know the medical sense.`,
  };
}

export function inTargetLanguage(term: string, { to }: Direction): Warning {
  return {
    kind: 'language',
    text: term,
    message: `“${term}” seems to be ${languageName(to)} already. Swap the languages to translate it.`,
  };
}

const DOUBTS: Record<Doubt, string> = {
  case: 'has other capitals, so it may be another term',
  form: 'is in another form, so the translation may need another too',
  typo: 'differs by one letter. Check that it is the term you mean',
  accent: 'has other accents, and an accent can make another word',
  word: 'has other accents, and what you typed is a word of other entries',
};

/** A warning also keeps the entry out of bulk acceptance. */
export function doubtsAbout({ entry: { source }, doubts }: VariantMatch): Warning[] {
  return doubts.map((doubt) => ({
    kind: 'variant',
    text: source,
    message: `The entry “${source}” ${DOUBTS[doubt]}.`,
  }));
}

export function lacksWording({ source, target }: Segment): Warning {
  return {
    kind: 'wording',
    text: source,
    message: `Your term base translates “${source}” as “${target}”, which this lacks.`,
  };
}

/**
 * A language model knows words that the entries do not. Where both sides have words that nothing accounts for, they may
 * well translate each other, which is told once.
 */
export function asUnconfirmed(warnings: readonly Warning[], parts: readonly Part[]): Warning[] {
  const [loose, added] = [
    warnings.filter(({ kind }) => kind === 'unaccounted'),
    additionsIn(parts).map(({ text }) => text),
  ];
  const dropped = loose.map(({ text }) => text).filter((text) => !added.includes(text));
  if (dropped.length === 0 || added.length === 0) return [...warnings];
  const message = `No entry confirms ${quoted(added)} for ${quoted(dropped)}.`;
  return [
    ...warnings.filter((each) => !loose.includes(each)),
    { kind: 'unaccounted', text: dropped[0], message },
  ];
}

/** From this share of the votes on, the segments themselves account for the words of a wording. */
const PLAINLY_SPOTTED = 0.6;
const SPOTTING_DOUBTS = {
  place: 'Only its place in one sentence of a memory ties it to the term. Read that segment.',
  wider: 'In the one sentence that has it, it seems to translate more than the term. Read that segment.',
};

export function ofSpotted(
  warnings: readonly Warning[],
  { text, share, doubt, mayBeInflected }: Pick<Spotted, 'text' | 'share' | 'doubt' | 'mayBeInflected'>,
): Warning[] {
  const found = warnings.filter(({ kind }) => kind !== 'unaccounted' || (share < PLAINLY_SPOTTED && !doubt));
  const note = (kind: Warning['kind'], message: string): number => found.push({ kind, text, message });
  if (doubt) note('unaccounted', SPOTTING_DOUBTS[doubt]);
  if (mayBeInflected)
    note('inflected', 'It is taken from a sentence of a memory, so it may be inflected. Check its endings.');
  return found;
}
