/** The bridge in an ordinary browser: calls over HTTP, files by upload and download. */
import type { AppEvent } from '../../src-main/app/bridge.ts';
import type { Events } from '../../src-main/core/events.ts';
import { Problem } from '../../src-main/core/problem.ts';
import type { GrantedFile } from '../../src-main/features/call.ts';
import type { Bridge } from './bridge.ts';
import { call, post } from './http.ts';
import { Listeners } from './listeners.ts';

function chooseFiles(several: boolean): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: several });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

function postFile(route: string, name: string, content?: File): Promise<GrantedFile> {
  return post(`${route}?name=${encodeURIComponent(name)}`, content);
}

function upload(files: Iterable<File>): Promise<GrantedFile[]> {
  return Promise.all([...files].map((file) => postFile('uploads', file.name, file)));
}

let hasCopied = false;

function copyText(text: string): Promise<void> {
  hasCopied = true;
  return navigator.clipboard.writeText(text).catch((cause: unknown) => {
    const message = 'The browser did not allow copying. Let this page use the clipboard, then try again.';
    throw new Problem('usage', message, { cause });
  });
}

/** A browser has no application menu, and the system hands it no files. */
const never: Bridge['onMenuCommand'] & Bridge['onFileOpened'] = () => () => {};

export function browserBridge(): Bridge {
  const events = new Listeners<AppEvent>();
  new EventSource('api/events').addEventListener('message', ({ data }: MessageEvent<string>) =>
    events.tell(JSON.parse(data) as AppEvent),
  );

  return {
    host: 'browser',
    call,
    on: (name, listener) =>
      events.add(({ event, payload }) => {
        if (event === name) listener(payload as Events[typeof name]);
      }),
    pickFiles: (_purpose, options) => chooseFiles(options?.several ?? false).then(upload),
    dropFiles: upload,
    async saveFile(suggestedName, write) {
      const file = await postFile('downloads', suggestedName);
      const result = await write(file);
      Object.assign(document.createElement('a'), {
        href: `api/downloads/${file.token}`,
        download: file.name,
      }).click();
      return result;
    },
    async pickTermBase() {
      const [file] = await chooseFiles(false);
      return file ? postFile('term-bases/copies', file.name, file) : null;
    },
    placeTermBase: (name) => postFile('term-bases', name),
    copyText,
    onMenuCommand: never,
    onFileOpened: never,
    quickLookUp: {
      onText(listener) {
        navigator.clipboard.readText().then(listener, () => listener(''));
        return () => {};
      },
      async close() {
        // Chromium reports a copy before it is made, and drops it if the window closes first. A read waits for it.
        if (hasCopied) await navigator.clipboard.readText().catch(() => undefined);
        window.close();
      },
      shortcutWorks: () => Promise.resolve(false),
    },
  };
}
