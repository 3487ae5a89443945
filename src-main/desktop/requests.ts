/** Answers the page's requests over IPC. The sender and the arguments of each are checked first. */
import { isAbsolute } from 'node:path';
import { BrowserWindow, clipboard, ipcMain } from 'electron';
import type { IpcMainInvokeEvent, WebContents } from 'electron';
import { z } from 'zod';
import type { App } from '../app/app.ts';
import { filePurpose } from '../app/bridge.ts';
import type { GrantedFile } from '../features/call.ts';
import { outcomeOf } from '../app/outcome.ts';
import { MAX_REQUEST_BYTES } from '../core/limits.ts';
import { Problem } from '../core/problem.ts';
import { isOwnAddress } from './addresses.ts';
import { channelOf } from './channels.ts';
import type { RequestName } from './channels.ts';
import { askForFiles, askForTermBase, askWhereToCreate, askWhereToExport } from './dialogs.ts';
import type { MainWindow } from './main-window.ts';
import { notify } from './page-window.ts';
import type { QuickLookUp } from './quick-look-up.ts';

const none = z.tuple([]);
const name = z.string().max(1000);

function windowOf({ sender, senderFrame }: IpcMainInvokeEvent): BrowserWindow {
  const window = BrowserWindow.fromWebContents(sender);
  if (window && senderFrame?.parent === null && isOwnAddress(senderFrame.url)) return window;
  throw new Problem('usage', 'Termwright answers only its own windows.');
}

function answer<Args extends unknown[]>(
  request: RequestName,
  schema: z.ZodType<Args>,
  respond: (window: BrowserWindow, ...args: Args) => unknown,
): void {
  ipcMain.handle(channelOf(request), (event, ...args: unknown[]) =>
    outcomeOf(() => {
      const window = windowOf(event);
      const parsed = schema.safeParse(args);
      if (!parsed.success) throw new Problem('usage', `The request "${request}" is malformed.`);
      return respond(window, ...parsed.data);
    }),
  );
}

function answerCalls(app: App): void {
  const running = new WeakMap<WebContents, Map<number, AbortController>>();

  /** A page that is reloaded or closed leaves no work behind. */
  function callsOf(page: WebContents): Map<number, AbortController> {
    if (!running.has(page)) {
      const stopAll = (): void => running.get(page)?.forEach((call) => call.abort());
      page.on('did-navigate', stopAll).once('destroyed', stopAll);
      running.set(page, new Map());
    }
    return running.get(page)!;
  }

  answer('call', z.tuple([z.int(), name, z.unknown()]), async ({ webContents: page }, id, call, input) => {
    if (Buffer.byteLength(JSON.stringify(input ?? null)) > MAX_REQUEST_BYTES) {
      throw new Problem('limit', 'That is too much text at once. Save it as a file and open that instead.');
    }
    const stop = new AbortController();
    const calls = callsOf(page).set(id, stop);
    try {
      return await app.callUnchecked(call, input, {
        signal: stop.signal,
        onProgress: (progress) => notify(page, { kind: 'progress', id, progress }),
      });
    } finally {
      if (calls.get(id) === stop) calls.delete(id);
    }
  });
  answer('cancel', z.tuple([z.int()]), ({ webContents }, id) => callsOf(webContents).get(id)?.abort());
}

function answerFileRequests(app: App): void {
  const grant = (path: string | undefined): GrantedFile | null => (path ? app.grant(path) : null);

  answer('pickFiles', z.tuple([filePurpose, z.boolean()]), async (window, purpose, several) =>
    (await askForFiles(window, purpose, several)).map(grant),
  );
  answer('dropFile', z.tuple([z.string()]), (_window, path) => {
    if (isAbsolute(path)) return grant(path);
    throw new Problem(
      'bad-input',
      'That is not a file on this computer. Save it first, then drop the saved file.',
    );
  });
  answer('pickSaveFile', z.tuple([name]), (window, wanted) => askWhereToExport(window, wanted).then(grant));
  answer('pickTermBase', none, (window) => askForTermBase(window).then(grant));
  answer('placeTermBase', z.tuple([name]), (window, wanted) => askWhereToCreate(window, wanted).then(grant));
}

export function answerRequests(app: App, main: MainWindow, quick: QuickLookUp): void {
  answerCalls(app);
  answerFileRequests(app);
  answer('copyText', z.tuple([z.string().max(MAX_REQUEST_BYTES)]), (_window, text) =>
    clipboard.writeText(text),
  );
  answer('closeQuickLookUp', none, () => quick.dismiss());
  answer('shortcutWorks', none, () => quick.shortcutWorks);
  answer('listening', z.tuple([z.enum(['file-opened', 'quick-text'])]), (_window, kind) =>
    (kind === 'quick-text' ? quick : main).pageListens(),
  );
}
