import type { FilePurpose, MenuCommand, Outcome } from '../../src-main/app/bridge.ts';
import type { Events } from '../../src-main/core/events.ts';
import { Problem } from '../../src-main/core/problem.ts';
import type { OnProgress } from '../../src-main/core/progress.ts';
import type { GrantedFile } from '../../src-main/features/call.ts';
import type { CallName, InputOf, OutputOf } from '../../src-main/features/index.ts';

export interface CallOptions {
  /** Asks the work to stop. The call then fails as `cancelled`, unless it had already finished. */
  signal?: AbortSignal;
  onProgress?: OnProgress;
}

export type Unsubscribe = () => void;

/** The page's one way to the outside. Every method fails with a Problem, whose message can be shown as it is. */
export interface Bridge {
  readonly host: 'desktop' | 'browser';

  call<Name extends CallName>(
    name: Name,
    input: InputOf<Name>,
    options?: CallOptions,
  ): Promise<OutputOf<Name>>;
  on<Name extends keyof Events>(event: Name, listener: (payload: Events[Name]) => void): Unsubscribe;

  /** Empty where the user chose nothing. */
  pickFiles(purpose: FilePurpose, options?: { several?: boolean }): Promise<GrantedFile[]>;
  dropFiles(files: Iterable<File>): Promise<GrantedFile[]>;
  /** Asks where to save and lets `write` fill the file; a browser then downloads it. Null where the user declined. */
  saveFile<Result>(
    suggestedName: string,
    write: (file: GrantedFile) => Promise<Result>,
  ): Promise<Result | null>;

  /** A term base file to open. A browser cannot open a file in place, so it puts a copy in the profile. */
  pickTermBase(): Promise<GrantedFile | null>;
  /** A file for a new term base. The desktop suggests `name` in a dialog; a browser uses it, in the profile. */
  placeTermBase(name: string): Promise<GrantedFile | null>;

  copyText(text: string): Promise<void>;
  onMenuCommand(listener: (command: MenuCommand) => void): Unsubscribe;
  /** The system handed over a file to import, as by "Open with". The shell opens term bases by itself. */
  onFileOpened(listener: (file: GrantedFile) => void): Unsubscribe;

  readonly quickLookUp: {
    /** Called with the clipboard's text each time that the small window is summoned. */
    onText(listener: (text: string) => void): Unsubscribe;
    close(): Promise<void>;
    /** False where another program holds the global shortcut of the settings, and always in a browser. */
    shortcutWorks(): Promise<boolean>;
  };
}

export function unwrap<Result>(outcome: Outcome<Result>): Result {
  if ('problem' in outcome) throw new Problem(outcome.problem.code, outcome.problem.message);
  return outcome.result;
}

export function refuseIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new Problem('cancelled', 'Cancelled.');
}

/** Vue's reactive proxies cannot cross IPC; this also makes both transports carry exactly the same input. */
export function asJson(input: unknown): unknown {
  return JSON.parse(JSON.stringify(input));
}
