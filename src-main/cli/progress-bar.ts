import cliProgress from 'cli-progress';
import type { Progress } from '../core/progress.ts';
import { printable } from './terminal.ts';

const BAR_WIDTH = 24;
/** Quick work shows no bar. A log gets a line only now and then. */
const QUIET_MS = { terminal: 300, log: 3000 };

function draw({ stage, fraction }: Progress): string {
  if (fraction === null) return `${printable(stage)}…`;
  const done = Math.round(Math.min(1, Math.max(0, fraction)) * BAR_WIDTH);
  const percent = `${Math.floor(fraction * 100)}%`.padStart(4);
  return `${'█'.repeat(done)}${'░'.repeat(BAR_WIDTH - done)} ${percent}  ${printable(stage)}`;
}

/** Progress on stderr. After `clear` the next `show` starts a new bar. */
export class ProgressBar {
  #latest?: Progress;
  #timer?: NodeJS.Timeout;
  #bar?: cliProgress.SingleBar;

  show(progress: Progress): void {
    this.#latest = progress;
    this.#timer ??= setTimeout(() => this.#start(), process.stderr.isTTY ? QUIET_MS.terminal : QUIET_MS.log);
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#bar?.stop();
    this.#timer = this.#bar = undefined;
  }

  #start(): void {
    this.#bar = new cliProgress.SingleBar({
      stream: process.stderr,
      format: () => draw(this.#latest!),
      // Cuts a long line, rather than switching off the terminal's wrapping, which a kill would leave off.
      linewrap: true,
      clearOnComplete: true,
      noTTYOutput: true,
      notTTYSchedule: QUIET_MS.log,
    });
    this.#bar.start(1, 0);
  }
}
