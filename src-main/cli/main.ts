/** The command line's entry point. Whatever happens ends in an exit code and at most one message. */
import { CommanderError } from 'commander';
import { reportOf } from '../core/problem.ts';
import { EXIT, interruption, say } from './terminal.ts';
import { createProgram } from './program.ts';

function exitCodeFor(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.usage;
  const { code, message } = reportOf(error);
  if (interruption.aborted) return interruption.reason as number;
  say(`termwright: ${message}`);
  return code === 'usage' ? EXIT.usage : EXIT.failure;
}

process.on('uncaughtException', (error) => process.exit(exitCodeFor(error)));

// The launcher holds the other end of this channel. Where it is killed outright, the work must not carry on unseen.
if (process.env.TERMWRIGHT_LAUNCHED && process.channel) {
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel.unref();
}

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
