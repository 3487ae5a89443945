/** What passes between the page and its host (the desktop shell or the loopback server), beside the calls. */
import { z } from 'zod';
import type { ProblemReport } from '../core/problem.ts';
import type { Progress } from '../core/progress.ts';
import type { GrantedFile } from '../features/call.ts';

/** What a file is wanted for, which decides the title and the filters of the dialog. */
export const filePurpose = z.enum([
  'glossary',
  'memory',
  'inflections',
  'document',
  'list',
  'translation',
  'answers',
  'language-model',
]);
export type FilePurpose = z.infer<typeof filePurpose>;

export type MenuCommand =
  | 'new-term-base'
  | 'open-term-base'
  | 'import'
  | 'import-memory'
  | 'import-answers'
  | 'get-public-term-base'
  | 'references'
  | 'export'
  | 'verify'
  | 'backups'
  | 'erase-history'
  | 'forget'
  | 'settings'
  | 'undo'
  | 'swap-languages'
  | 'show-look-up'
  | 'show-queue'
  | 'show-job'
  | 'show-editor'
  | 'show-memory'
  | 'show-consistency'
  | 'show-quality'
  | 'shortcuts';

/** A failure travels as data, since an Error loses its code on the way through IPC or HTTP. */
export type Outcome<Result> = { result: Result } | { problem: ProblemReport };

export interface AppEvent {
  event: string;
  payload: unknown;
}

/** What the desktop shell tells a window unasked. */
export type Notice =
  | ({ kind: 'event' } & AppEvent)
  | { kind: 'progress'; id: number; progress: Progress }
  | { kind: 'menu'; command: MenuCommand }
  | { kind: 'file-opened'; file: GrantedFile }
  | { kind: 'quick-text'; text: string };

/** All that the preload script gives the page. No path comes in or goes out. */
export interface DesktopPort<DroppedFile> {
  call(id: number, name: string, input: unknown): Promise<Outcome<unknown>>;
  cancel(id: number): Promise<Outcome<void>>;
  pickFiles(purpose: FilePurpose, several: boolean): Promise<Outcome<GrantedFile[]>>;
  dropFile(file: DroppedFile): Promise<Outcome<GrantedFile>>;
  pickSaveFile(suggestedName: string): Promise<Outcome<GrantedFile | null>>;
  pickTermBase(): Promise<Outcome<GrantedFile | null>>;
  placeTermBase(name: string): Promise<Outcome<GrantedFile | null>>;
  copyText(text: string): Promise<Outcome<void>>;
  closeQuickLookUp(): Promise<Outcome<void>>;
  shortcutWorks(): Promise<Outcome<boolean>>;
  /** Says that the page listens for a kind of notice, so that those held back for it can be sent. */
  listening(kind: 'file-opened' | 'quick-text'): Promise<Outcome<void>>;
  onNotice(listener: (notice: Notice) => void): void;
}
