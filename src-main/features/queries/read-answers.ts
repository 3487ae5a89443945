/** Reads query sheets that have come back, and says of each answer what it means for this term base. */
import type { ClientAnswer, ReadAnswers } from '../../core/answers.ts';
import { awaitingOf } from '../../core/awaiting.ts';
import { directionOf, languageName, languagesMatch } from '../../core/languages.ts';
import { checkBatchSize, isTooLong } from '../../core/limits.ts';
import { Problem } from '../../core/problem.ts';
import { type Meaning, meaningOf } from '../../engine/checks/reply.ts';
import { fold } from '../../engine/text/fold.ts';
import { append } from '../../engine/text/tally.ts';
import { warnInto } from '../../formats/glossary.ts';
import { readQuerySheet } from '../../formats/query-sheet/open.ts';
import type { QueryRow } from '../../formats/query-sheet/rows.ts';
import { bytesSource, fileSource } from '../../formats/source.ts';
import { entryAskedAbout } from '../../termbase/decisions/ruling.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { storedLanguages } from '../../termbase/languages.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { Given } from '../exchange/calls.ts';

type Row = QueryRow & { to: string };

/** A dash is how people leave a cell empty. */
const BLANK = /^[\s\-–—]*$/;

/** For a sheet without its column of suggestions. */
function targetOf(db: ReadHandle, from: string, { content, settings }: Given): string {
  const others = storedLanguages(db).filter((tag) => !languagesMatch(tag, from));
  const to = settings.to ?? (others.length === 1 ? others[0] : undefined);
  if (to) return directionOf({ from, to }).to;
  throw new Problem(
    'ambiguous',
    `${content.name} does not say which language its ${languageName(from)} terms are to be in. Choose it (--to).`,
  );
}

/** Undefined where the client wrote nothing. */
function answerIn(db: ReadHandle, row: Row): ClientAnswer | undefined {
  const { where, from, to, term, question, note, fault } = row;
  const translations =
    entryAskedAbout(db, { from, to, term, suggestion: row.suggestion })?.translations ?? [];
  const awaiting = translations.find((each) => awaitingOf(each) !== undefined);
  // What stands where the sheet suggested nothing, or something else, is the client's.
  const isOverwritten =
    row.suggestion !== '' &&
    (question === 'open' ||
      (question === 'awaiting' &&
        awaiting &&
        !translations.some(({ text }) => fold(text) === fold(row.suggestion))));
  const isOurNote = question === 'awaiting' && (!awaiting || fold(note) === fold(awaitingOf(awaiting)!));
  const remark = [...(isOurNote ? [] : [note]), ...row.remarks]
    .filter((text) => !BLANK.test(text))
    .join(' · ');
  const text = BLANK.test(row.answer) ? (isOverwritten ? row.suggestion : '') : row.answer;
  if (text === '' && remark === '' && !fault?.includes('struck')) return undefined;

  const isEdited = isOverwritten && text === row.suggestion;
  const asked = { from, to, term, suggestion: (isEdited ? awaiting?.text : row.suggestion) || undefined };
  const meaning = meaningOf(text || remark || '?', asked);
  const isForbidden = translations.some(
    ({ text, status }) => status === 'deprecated' && fold(text) === fold(meaning.wording ?? ''),
  );
  const doubt =
    fault ??
    (term === '' || isTooLong(term) ? 'The row has no term.' : undefined) ??
    (text === '' ? 'It does not stand in the column for the answer.' : undefined) ??
    (isEdited && awaiting ? `The sheet has it in place of “${awaiting.text}”, and no answer.` : undefined) ??
    (isForbidden ? `Your term base marks “${meaning.wording}” as not to be used.` : undefined);
  const checked: Meaning = doubt ? { ...meaning, verdict: 'unclear', doubt } : meaning;
  return { where, ...asked, text, remark: remark || undefined, ...checked };
}

/** A term may be answered twice: on two sheets, or in a mail and its attachment. */
function reconciled(answers: readonly ClientAnswer[]): ClientAnswer[] {
  const keyOf = ({ verdict, wording, text, remark }: ClientAnswer): string =>
    verdict === 'unclear' ? `? ${text} ${remark}` : `${verdict === 'keep'} ${wording}`;
  const distinct = answers.filter(
    (one, at) => answers.findIndex((other) => keyOf(other) === keyOf(one)) === at,
  );
  if (distinct.length === 1) return distinct;
  return distinct.map((answer) => ({
    ...answer,
    verdict: 'unclear',
    doubt: answer.doubt ?? 'The term has another answer too.',
  }));
}

export async function readAnswers(
  ctx: ReaderContext,
  { sources }: { sources: Given[] },
): Promise<ReadAnswers> {
  const warnings: string[] = [];
  const sheets: QueryRow[][] = [];
  ctx.letGo();
  for (const { content, settings } of sources) {
    const source =
      'path' in content ? fileSource(content.path, content.name) : bytesSource(content.bytes, content.name);
    sheets.push(await readQuerySheet(source, settings, warnInto(warnings)));
    ctx.checkpoint();
  }
  ctx.takeHold();
  checkBatchSize(sheets.reduce((sum, { length }) => sum + length, 0));
  const byTerm = new Map<string, (ClientAnswer | undefined)[]>();
  sheets.forEach((rows, at) => {
    const prefix = sources.length > 1 ? `${sources[at].content.name}, ` : '';
    for (const row of rows) {
      ctx.checkpoint();
      const to = row.to ?? targetOf(ctx.db, row.from, sources[at]);
      const answer = answerIn(ctx.db, { ...row, to, where: prefix + row.where });
      if (answer ?? row.term) append(byTerm, [row.from, to, row.term || row.where].join('\n'), answer);
    }
  });
  const answers = [...byTerm.values()].map((all) => all.filter((answer) => answer !== undefined));
  return {
    answers: answers.flatMap(reconciled),
    unanswered: answers.filter(({ length }) => length === 0).length,
    warnings,
  };
}
