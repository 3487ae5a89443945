/** What a translator should check in a proposal, however sure the ranker is of it. */
import { type Knowledge, oppositesFor, timesSeen, unattestedAcronyms } from '../knowledge.ts';
import type { Warning } from '../proposal.ts';
import { type Piece, wordsOf } from '../statistical/segmenting/pieces.ts';
import { codesOf, missingFrom } from '../text/codes.ts';
import { fold } from '../text/fold.ts';
import { isUnspaced, isWord, type Token } from '../text/tokens.ts';
import { ACCOUNTED, type Assessor } from './assessment.ts';
import { breaks, type Contrast } from './contrasts.ts';

/** What a trained term base adds to the checks. Without it, only numbers and codes are compared. */
export interface Checks {
  knowledge: Knowledge;
  assessors: readonly Assessor[];
  /** Words of the term that an entry newer than the model holds. */
  isRecent: (word: Piece) => boolean;
}

/** A text as written, with what every check reads of it. */
interface Read {
  written: string;
  folded: string;
  words: Piece[];
  codes: Token[];
}

function read(written: string): Read {
  const folded = fold(written);
  return { written, folded, words: wordsOf(folded), codes: codesOf(written) };
}

function numberWarnings(source: Read, target: Read, assessors: readonly Assessor[]): Warning[] {
  const [words, others] = [source.words, target.words];
  const wordAt = (pieces: Piece[], offset: number): Piece =>
    pieces.find(({ end }) => end > offset) ?? pieces[0];

  // "2nd" may rightly become "deuxième", and "DNA" "ADN", where the term base shows it.
  const dropped = missingFrom(target.folded, source.codes)
    .map(({ start }) => wordAt(words, start))
    .filter(({ start }) => !assessors.some((assessor) => assessor.translates(start, others)))
    .map(({ start, end }) => source.written.slice(start, end));
  const added = missingFrom(
    source.folded,
    target.codes.filter(({ text }) => /\d/.test(text)),
  )
    .map(({ start }) => wordAt(others, start))
    .filter(({ text }) => dropped.length > 0 || !assessors.some((assessor) => assessor.explains(text)))
    .map(({ start, end }) => target.written.slice(start, end));
  return [
    ...[...new Set(dropped)].map((text): Warning => ({
      kind: 'number',
      text,
      message: `“${text}” is missing or changed in the translation.`,
    })),
    ...[...new Set(added)].map((text): Warning => ({
      kind: 'number',
      text,
      message: `“${text}” is not in the source term.`,
    })),
  ];
}

function wordWarnings(
  { written: term, words, codes }: Read,
  { words: others }: Read,
  { knowledge, assessors, isRecent }: Checks,
  dropped: readonly string[],
): Warning[] {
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

function oppositeWarnings(contrasts: readonly [string, Contrast][], target: Read): Warning[] {
  const broken = contrasts.find(([, contrast]) => breaks(contrast, target.folded));
  if (!broken) return [];
  const [text, { opposite, wrong }] = broken;
  return [
    {
      kind: 'opposite',
      text,
      message: `The term says “${text}”, but your term base uses “${wrong}” for “${opposite}”.`,
    },
  ];
}

/**
 * Checks the proposals for one term. Both are tidy, and as written. The gravest warning comes first.
 * `dropped` are the folded words for which the proposal's own evidence shows no translation.
 */
export function checkerFor(
  term: string,
  checks?: Checks,
): (proposal: string, dropped?: readonly string[]) => Warning[] {
  const source = read(term);
  const contrasts = checks ? oppositesFor(checks.knowledge, source.folded) : [];
  return (proposal, dropped = []) => {
    const target = read(proposal);
    const numbers = numberWarnings(source, target, checks?.assessors ?? []);
    return checks
      ? [...oppositeWarnings(contrasts, target), ...numbers, ...wordWarnings(source, target, checks, dropped)]
      : numbers;
  };
}

export function warningsFor(term: string, proposal: string, checks?: Checks): Warning[] {
  return checkerFor(term, checks)(proposal);
}
