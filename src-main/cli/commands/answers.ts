/** `import --answers`: takes the answers that are clear, and lists the others. */
import { type AnswersReport, type ClientAnswer, type ReadAnswers, rulingOf } from '../../core/answers.ts';
import type { ImportSource } from '../../features/exchange/calls.ts';
import { columns, counted, indented } from '../layout.ts';
import type { Session } from '../session.ts';

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

function outcomeOf({ verdict, wording, remark }: ClientAnswer, old: string[]): string[] {
  const notes = [
    verdict === 'approved' && 'approved',
    verdict === 'keep' && 'not to be translated',
    old.length > 0 && `do not use: ${old.join(', ')}`,
    remark && `the client adds: ${oneLine(remark)}`,
  ];
  return [wording ?? '', notes.filter(Boolean).join('; ')];
}

function inWords({ answers, replaced, unanswered, dryRun }: AnswersReport & ReadAnswers): string {
  const unclear = answers.filter(({ verdict }) => verdict === 'unclear');
  const taken = answers
    .filter(({ verdict }) => verdict !== 'unclear')
    .map((answer) => [
      answer.term,
      ...outcomeOf(
        answer,
        replaced.filter(({ term }) => term === answer.term).map(({ old }) => old),
      ),
    ]);
  const lines = [
    `${dryRun ? 'Would take' : 'Took'} ${counted(taken.length, 'answer')}.`,
    ...indented(columns(taken), 2),
  ];
  if (unclear.length > 0)
    lines.push(
      `For you to decide: ${unclear.length}. Nothing was stored of these. Decide them in the window, or put the bare wording in its cell and import again.`,
      ...unclear.map((answer) => `  ${answer.where}, ${reasonOf(answer)}`),
    );
  if (unanswered > 0) lines.push(`${counted(unanswered, 'question has', 'questions have')} no answer.`);
  return lines.join('\n');
}

function reasonOf({ term, text, remark, doubt }: ClientAnswer): string {
  return `${term}: “${oneLine([text, remark].filter(Boolean).join(' · '))}”. ${doubt}`;
}

export async function importAnswers(
  session: Session,
  sources: ImportSource[],
  dryRun?: boolean,
): Promise<void> {
  const read = await session.call('readAnswers', { sources });
  const rulings = read.answers.flatMap((answer) => rulingOf(answer) ?? []);
  const report = await session.call('takeAnswers', { rulings, dryRun });
  const skipped = read.answers
    .filter(({ verdict }) => verdict === 'unclear')
    .map((answer) => ({ where: answer.where, reason: reasonOf(answer) }));
  session.warn(read.warnings);
  session.report({ ...report, ...read, skipped, skippedCount: skipped.length }, inWords);
}
