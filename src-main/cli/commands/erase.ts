import { createInterface } from 'node:readline';
import { type Command, Option } from 'commander';
import { cancellation, Problem } from '../../core/problem.ts';
import type { ProfileReport } from '../../features/erasing/erasing.ts';
import { counted } from '../layout.ts';
import { inSession, type Session } from '../session.ts';
import { interruption, printable } from '../terminal.ts';
import { former } from './backups.ts';

export function yes(): Option {
  return new Option('--yes', 'erase without asking');
}

/** Returns only where the user agrees. */
export async function confirm(session: Session, what: string): Promise<void> {
  session.bar.clear();
  process.stderr.write(`${printable(what)} This cannot be undone. Erase? [y/N] `);
  let answer: string | undefined;
  for await (answer of createInterface({ input: process.stdin, signal: interruption })) break;
  process.stdin.destroy();
  if (answer === undefined || !process.stdin.isTTY) process.stderr.write('\n');
  if (interruption.aborted) throw cancellation();
  if (answer === undefined)
    throw new Problem('usage', 'There was no answer, so nothing was erased. To erase unasked, add --yes.');
  if (!/^y(es)?$/i.test(answer.trim())) throw new Problem('cancelled', 'Nothing was erased.');
}

export function lackingIt(termBases: readonly string[]): string {
  return termBases.length > 0
    ? ` These term bases consult it, and will lack it: ${termBases.join(', ')}.`
    : '';
}

function holdingsInWords({ path, backups, references }: ProfileReport): string {
  const own =
    references.length > 0 ? `, and the references that only it consults (${references.join(', ')})` : '';
  return `all that the profile holds about ${path || 'this term base'}: ${counted(backups, 'backup')}, its models and settings${own}.`;
}

async function eraseHistory(session: Session, flags: { backups?: true; yes?: true }): Promise<void> {
  const { call, report } = session;
  const { path } = await call('currentTermBase', {});
  if (!flags.yes) {
    const { steps, backups } = await call('previewErasingHistory', {});
    const also = flags.backups ? `, and its ${counted(backups, 'backup')}` : '';
    await confirm(
      session,
      `This erases ${counted(steps, 'step')} of undo, the deleted entries and the removed memories of ${path}${also}. Jobs stay until "erase-job".`,
    );
  }
  const erased = await call('eraseHistory', { backups: flags.backups });
  report(erased, () => `Erased the history of ${path}.`);
  if (erased.backups > 0)
    session.warn([
      `It is still in ${counted(erased.backups, 'backup')} on this computer. To erase that too, add --backups.`,
    ]);
}

async function forget(session: Session, flags: { former?: string; yes?: true }): Promise<void> {
  const { call, report } = session;
  const input = { termBase: flags.former };
  if (!flags.yes) {
    const held = await call('previewErasingFromProfile', input);
    await confirm(
      session,
      `This erases ${holdingsInWords(held)}${lackingIt(held.consultedBy)} Its file stays.`,
    );
  }
  report(await call('eraseFromProfile', input), (erased) => `Erased ${holdingsInWords(erased)}`);
  const { length } = await call('formerTermBases', {});
  if (length > 0)
    session.warn([
      `The profile still holds ${counted(length, 'former term base')}. See "former-term-bases".`,
    ]);
}

export function addEraseCommands(program: Command): void {
  program
    .command('erase-history')
    .description("drop undo steps, deleted entries and removed memories from the file's bytes")
    .option('--backups', 'also erase its backups, which hold them too, and make a new one')
    .addOption(yes())
    .action((flags: { backups?: true; yes?: true }, command: Command) =>
      inSession(command, {}, (session) => eraseHistory(session, flags)),
    );

  program
    .command('forget')
    .description('erase all that the profile holds about the term base; its file stays')
    .addOption(former())
    .addOption(yes())
    .action((flags: { former?: string; yes?: true }, command: Command) =>
      inSession(command, {}, (session) => forget(session, flags)),
    );
}
