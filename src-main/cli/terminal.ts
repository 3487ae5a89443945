/** The process's streams and signals. Results go to stdout, and everything else to stderr. */
import { styleText } from 'node:util';

export const EXIT = { success: 0, failure: 1, usage: 2, interrupted: 130, terminated: 143 };

/** Work that has not reached a checkpoint by then is left to the term base's own recovery. */
const GRACE_MS = 5000;

const stop = new AbortController();

/** Aborted by Ctrl-C, by a request to terminate and by a closed pipe. Its reason is the exit code. */
export const interruption: AbortSignal = stop.signal;

function interrupt(exitCode: number): void {
  if (interruption.aborted) return;
  stop.abort(exitCode);
  setTimeout(() => process.exit(exitCode), GRACE_MS).unref();
}

process.on('SIGINT', () => interrupt(EXIT.interrupted));
process.on('SIGTERM', () => interrupt(EXIT.terminated));
process.on('SIGHUP', () => interrupt(EXIT.terminated));
process.stderr.on('error', () => {});
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` that has seen enough is no failure.
  if (error.code === 'EPIPE') return interrupt(EXIT.success);
  if (!interruption.aborted)
    say(`termwright: The results could not be written (${error.code}). Check that the disk has room.`);
  process.exitCode = EXIT.failure;
  interrupt(EXIT.failure);
});

/** A term from someone else's file must not be able to steer the terminal: of control codes, only colours pass. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t](?!\[\d+m)/gu, '\ufffd');
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function say(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** Plain where stdout is no terminal, or NO_COLOR is set. */
export function styled(style: Parameters<typeof styleText>[0], text: string): string {
  return styleText(style, text, { stream: process.stdout });
}
