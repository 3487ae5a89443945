/** What a translator should check in a proposal, however sure the ranker is of it. */
import { comparerFor, type Discrepancy } from '../../checks/discrepancies.ts';
import type { Warning } from '../../proposal.ts';
import { type Piece, wordsOf } from '../../statistical/segmenting/pieces.ts';
import { codesOf } from '../../text/codes.ts';
import { fold } from '../../text/fold.ts';
import { isUnspaced, isWord, type Token } from '../../text/tokens.ts';
import { ACCOUNTED, type Assessor } from '../describe/assessment.ts';
import { type Knowledge, learnedIn, timesSeen, unattestedAcronyms } from '../knowledge.ts';

/** What a trained term base adds to the checks. Without it, only numbers and codes are compared. */
export interface Checks {
  knowledge: Knowledge;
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

function asWarning({ kind, text, message }: Discrepancy): Warning {
  return { kind, text, message };
}

/**
 * Checks the proposals for one term. Both are tidy, and as written. The gravest warning comes first.
 * `dropped` are the folded words for which the proposal's own evidence shows no translation.
 */
export function checkerFor(
  term: string,
  checks?: Checks,
): (proposal: string, dropped?: readonly string[]) => Warning[] {
  const source = { written: term, words: wordsOf(fold(term)), codes: codesOf(term) };
  const compare = comparerFor(term, checks && learnedIn(checks.knowledge));
  return (proposal, dropped = []) => {
    const grave = compare(proposal).map(asWarning);
    return checks ? [...grave, ...wordWarnings(source, wordsOf(fold(proposal)), checks, dropped)] : grave;
  };
}

export function warningsFor(term: string, proposal: string, checks?: Checks): Warning[] {
  return checkerFor(term, checks)(proposal);
}

/** For an entry, whose wording needs no defence: only an opposite, or a number that has become another. */
export function harmsIn(term: string, translation: string, knowledge?: Knowledge): Warning[] {
  return comparerFor(
    term,
    knowledge && learnedIn(knowledge),
  )(translation)
    .filter(({ mend }) => mend)
    .map(asWarning);
}

export function notToBeUsed(text: string): Warning {
  return { kind: 'deprecated', text, message: `Your term base marks “${text}” as not to be used.` };
}
