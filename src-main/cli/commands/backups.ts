import { type Command, Option } from 'commander';
import type { Backup } from '../../core/term-base.ts';
import { counted, localTime, table } from '../layout.ts';
import { inSession } from '../session.ts';

function backupRow({ id, at, reason, bytes }: Backup): string[] {
  return [id, localTime(at), reason, `${(bytes / 2 ** 20).toFixed(1)} MB`];
}

export function former(): Option {
  return new Option('--former <id>', 'for one of "former-term-bases", and not for the term base');
}

export function addBackupCommands(program: Command): void {
  program
    .command('backups')
    .description("list the term base's backups, newest first")
    .addOption(former())
    .action((flags: { former?: string }, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report({ backups: await call('listBackups', { termBase: flags.former }) }, ({ backups }) =>
          table(backups.map(backupRow), 'There is no backup yet. Make one with "back-up".'),
        ),
      ),
    );

  program
    .command('back-up')
    .description('make a backup now')
    .action((_flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report(await call('backUp', {}), ({ id }) => `Made the backup ${id}.`),
      ),
    );

  program
    .command('restore')
    .description('go back to a backup, keeping what it replaces')
    .argument('<backup>', 'its name in "backups"')
    .addOption(former())
    .action((backup: string, flags: { former?: string }, command: Command) =>
      inSession(command, {}, async ({ call, report }) => {
        const { path } = await call('restoreBackup', { backup, termBase: flags.former });
        report({ backup, path }, () => `Restored ${path} from ${backup}.`);
      }),
    );

  program
    .command('former-term-bases')
    .description('list the deleted, replaced or absent term bases of which the profile still holds something')
    .action((_flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report({ termBases: await call('formerTermBases', {}) }, ({ termBases }) =>
          table(
            termBases.map((each) => [
              each.id,
              each.path,
              localTime(each.seenAt),
              counted(each.backups, 'backup'),
            ]),
            'There is no former term base.',
          ),
        ),
      ),
    );
}
