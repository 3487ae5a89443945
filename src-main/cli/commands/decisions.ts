import { type Command, Option } from 'commander';
import type { Direction } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { acceptedSense } from '../../core/senses.ts';
import type { ChangeSummary } from '../../core/term-base.ts';
import type { Proposal } from '../../engine/proposal.ts';
import type { LookUpResult } from '../../features/look-up/calls.ts';
import { termCommand, wholeNumber, withDirection } from '../flags.ts';
import { localTime, table } from '../layout.ts';
import { inSession, type Session } from '../session.ts';

interface Pair extends Direction {
  source: string;
  target: string;
}

interface AcceptFlags extends Direction {
  partOfSpeech?: string;
  gender?: string;
  newConcept?: boolean;
  synonymOf?: string;
  standsFor?: string;
  awaiting?: string;
}

/** A pair that cannot be looked up, as in a term base without these languages, can still be decided. */
function lookUp({ call }: Session, term: string, { from, to }: Direction): Promise<LookUpResult | undefined> {
  return call('lookUp', { term, from, to, top: 100 }).catch(() => undefined);
}

/** The proposal that a decision is about, so that its evidence is kept as it is for a decision in the window. */
function proposalIn(found: LookUpResult | undefined, target: string): Proposal | undefined {
  const same = new Intl.Collator(undefined, { sensitivity: 'accent' });
  return found?.proposals.find(({ text }) => same.compare(text, target.trim()) === 0);
}

/** Among homonyms, the translation says which is meant. */
async function conceptWith(session: Session, term: string, pair: Pair): Promise<number> {
  const entries = (await lookUp(session, term, pair))?.known.filter(({ inflection }) => !inflection) ?? [];
  const meant =
    entries.length > 1
      ? entries.filter(({ translations }) => translations.some(({ text }) => text === pair.target))
      : entries;
  if (meant.length === 1) return meant[0].concept;
  throw entries.length === 0
    ? new Problem(
        'bad-input',
        `No entry has “${term}”. Give --synonym-of the term as the term base spells it.`,
      )
    : new Problem('ambiguous', `${entries.length} entries have “${term}”. Add the synonym in the editor.`);
}

async function accept(
  session: Session,
  { synonymOf, standsFor, ...pair }: Pair & AcceptFlags,
): Promise<void> {
  const { source, target } = pair;
  const found = await lookUp(session, source, pair);
  const known = found?.known.map(({ translations }) => translations.map(({ text }) => text)) ?? [];
  const listed = synonymOf === undefined ? acceptedSense(found?.senses ?? [], target, known) : undefined;
  const proposal = proposalIn(found, target) ?? listed?.proposal;
  const decision = await session.call('accept', {
    ...pair,
    proposal,
    sense: standsFor === undefined ? listed : { kind: 'abbreviation', meaning: standsFor },
    synonymOf: synonymOf === undefined ? undefined : await conceptWith(session, synonymOf, pair),
  });
  const twin = proposal?.evidence.find((evidence) => evidence.kind === 'variant');
  if (twin && !twin.reference && synonymOf === undefined && !pair.newConcept)
    session.warn([
      `This is a new entry beside “${twin.source}”. To join that one instead, undo, and accept with --synonym-of "${twin.source}".`,
    ]);
  session.report(
    decision,
    ({ change }) => `${change === null ? 'Already accepted' : 'Accepted'}: ${source} → ${target}`,
  );
}

function addDecision(program: Command, name: 'accept' | 'reject', description: string): Command {
  return withDirection(termCommand(program, name)).description(description).arguments('<source> <target>');
}

function stepInWords(verb: string): (result: { change: ChangeSummary | null }) => string {
  return ({ change }) =>
    change ? `${verb}ne: ${change.label}` : `There is nothing to ${verb.toLowerCase()}.`;
}

export function addDecisionCommands(program: Command): void {
  addDecision(program, 'accept', 'add a translation to the term base')
    .option('--part-of-speech <name>', 'of the translation')
    .option('--gender <name>', 'of the translation')
    .option('--stands-for <full form>', 'what the abbreviation stands for; each sense is an entry of its own')
    .option('--awaiting <note>', 'the client has yet to confirm it; accept it again when they have')
    .option('--new-concept', 'make a new entry, although another has the source term')
    .addOption(
      new Option('--synonym-of <term>', 'add the pair to the entry that has this source term').conflicts(
        'newConcept',
      ),
    )
    .action((source: string, target: string, flags: AcceptFlags, command: Command) =>
      inSession(command, { create: true }, (session) => accept(session, { source, target, ...flags })),
    );

  addDecision(program, 'reject', 'never propose this translation for this term again')
    .option('--take-back', 'withdraw an earlier rejection')
    .action(
      (
        source: string,
        target: string,
        { from, to, takeBack }: Direction & { takeBack?: boolean },
        command: Command,
      ) =>
        inSession(command, { create: !takeBack }, async (session) => {
          const pair = { source, target, from, to };
          if (takeBack) {
            const { change } = await session.call('takeBackRejection', pair);
            const words = `${change === null ? 'Was not rejected' : 'No longer rejected'}: ${source} → ${target}`;
            return session.report({ source, target, decision: 'withdrawn', change }, () => words);
          }
          const decision = await session.call('reject', {
            ...pair,
            proposal: proposalIn(await lookUp(session, source, pair), target),
          });
          session.report(decision, () => `Rejected: ${source} → ${target}`);
        }),
    );

  program
    .command('changes')
    .description('list the latest changes to the term base')
    .option('--top <n>', 'how many', wholeNumber(1, 500), 20)
    .action(({ top }: { top: number }, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report({ changes: await call('recentChanges', { limit: top }) }, ({ changes }) =>
          table(
            changes.map(({ id, at, who, label }) => [`${id}`, localTime(at), who, label]),
            'Nothing has been changed yet.',
          ),
        ),
      ),
    );

  program
    .command('undo')
    .description('undo the last change, a whole import included')
    .argument('[change]', 'an earlier change, by its number in "changes"', wholeNumber(1))
    .action((change: number | undefined, _flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report({ change: await call('undo', { change }) }, stepInWords('Undo')),
      ),
    );

  program
    .command('redo')
    .description('make the change that was last undone again')
    .action((_flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report({ change: await call('redo', {}) }, stepInWords('Redo')),
      ),
    );
}
