/** What a command works with: the app on the chosen term base, and the way its results are shown. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import type { App } from '../app/app.ts';
import type { CallName, InputOf, OutputOf } from '../features/index.ts';
import type { OnProgress } from '../core/progress.ts';
import { fetchThroughProxy } from './network.ts';
import { ProgressBar } from './progress-bar.ts';
import { interruption, print, printable, say } from './terminal.ts';

export interface CommonFlags {
  db?: string;
  json?: boolean;
}

export interface Session {
  app: App;
  json: boolean;
  bar: ProgressBar;
  /** Shows its progress on the bar, unless `onProgress` takes it. */
  call<Name extends CallName>(
    name: Name,
    input: InputOf<Name>,
    onProgress?: OnProgress,
  ): Promise<OutputOf<Name>>;
  /** The token for a file that the user named. */
  file(path: string): string;
  /** Prints one result: as a line of JSON, or in words. */
  report<Result>(result: Result, inWords: (result: Result) => string): void;
  warn(messages: readonly string[]): void;
}

interface Needs {
  /** The command writes, so the file of --db is made where it is missing. */
  create?: boolean;
  /** The command keeps running, so the app may train of its own accord. */
  background?: boolean;
  /** In place of --db. */
  termBase?: string;
}

export async function inSession(
  command: Command,
  needs: Needs,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  const { db, json = false } = command.optsWithGlobals<CommonFlags>();
  // Loaded only now, so that help and usage errors come at once.
  const { createApp } = await import('../app/app.ts');
  const app = createApp({
    termBase: db && resolve(db),
    create: false,
    background: false,
    fetch: fetchThroughProxy,
    ...needs,
  });
  const bar = new ProgressBar();
  app.on('warning', ({ message }) => {
    bar.clear();
    say(`termwright: ${message}`);
  });
  try {
    await work({
      app,
      json,
      bar,
      call: (name, input, onProgress = (progress) => bar.show(progress)) =>
        app.call(name, input, { signal: interruption, onProgress }),
      file: (path) => app.grant(resolve(path)).token,
      report(result, inWords) {
        bar.clear();
        print(json ? JSON.stringify(result) : printable(inWords(result)));
      },
      warn(messages) {
        bar.clear();
        messages.forEach(say);
      },
    });
  } finally {
    bar.clear();
    await app.close();
  }
}

export async function withScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'termwright-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** On an empty term base that is thrown away afterwards. */
export function inScratchSession(command: Command, work: (session: Session) => Promise<void>): Promise<void> {
  return withScratchFolder((folder) =>
    inSession(command, { create: true, termBase: join(folder, 'scratch') }, work),
  );
}
