import type { Command } from 'commander';
import type { Backup } from '../../core/term-base.ts';
import { localTime, table } from '../layout.ts';
import { inSession } from '../session.ts';

function backupRow({ id, at, reason, bytes }: Backup): string[] {
  return [id, localTime(at), reason, `${(bytes / 2 ** 20).toFixed(1)} MB`];
}

export function addBackupCommands(program: Command): void {
  program
    .command('backups')
    .description("list the term base's backups, newest first")
    .action((_flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report({ backups: await call('listBackups', {}) }, ({ backups }) =>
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
    .action((backup: string, _flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) => {
        const { path } = await call('restoreBackup', { backup });
        report({ backup, path }, () => `Restored ${path} from ${backup}.`);
      }),
    );
}
