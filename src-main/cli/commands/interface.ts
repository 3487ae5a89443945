import { once } from 'node:events';
import type { Command } from 'commander';
import { runDesktopWindow } from '../desktop-window.ts';
import { wholeNumber } from '../flags.ts';
import { inSession } from '../session.ts';
import type { CommonFlags } from '../session.ts';
import { interruption, say } from '../terminal.ts';

interface Flags {
  port?: number;
}

function serve({ port = 0 }: Flags, command: Command): Promise<void> {
  return inSession(command, { create: true, background: true }, async ({ app, call, report }) => {
    // A term base that cannot be opened should fail here, and not in the browser.
    await call('currentTermBase', {});
    const { startServer } = await import('../../server/server.ts');
    const server = await startServer(app, port);
    report(
      { url: server.url },
      ({ url }) => `Termwright is at ${url}\nOpen that address in a browser. Ctrl-C stops it.`,
    );
    if (!interruption.aborted) await once(interruption, 'abort');
    await server.close();
  });
}

async function open(flags: Flags, command: Command): Promise<void> {
  const { db } = command.optsWithGlobals<CommonFlags>();
  if (db)
    await inSession(command, { create: true }, async ({ call }) => void (await call('currentTermBase', {})));
  const obstacle = await runDesktopWindow(db);
  if (obstacle === null || interruption.aborted) return;
  say(`The desktop window cannot open (${obstacle}), so the same interface is served to your browser.`);
  await serve(flags, command);
}

export function addInterfaceCommands(program: Command): void {
  const port = [
    '--port <n>',
    'the port on 127.0.0.1 (default: any free one)',
    wholeNumber(0, 65_535),
  ] as const;
  program
    .command('open')
    .description('open the desktop window, or serve where there can be none')
    .option(...port)
    .action(open);
  program
    .command('serve')
    .description('serve the interface and its API to this computer only')
    .option(...port)
    .action(serve);
}
