/** The bridge over Electron's IPC. */
import type { DesktopPort, Notice } from '../../src-main/app/bridge.ts';
import type { Events } from '../../src-main/core/events.ts';
import type { CallName, InputOf, OutputOf } from '../../src-main/features/index.ts';
import {
  asJson,
  type Bridge,
  type CallOptions,
  refuseIfCancelled,
  type Unsubscribe,
  unwrap,
} from './bridge.ts';
import { Listeners } from './listeners.ts';

export function desktopBridge(port: DesktopPort<File>): Bridge {
  const notices = new Listeners<Notice>();
  port.onNotice((notice) => notices.tell(notice));
  let lastId = 0;

  function onNotice<Kind extends Notice['kind']>(
    kind: Kind,
    listener: (notice: Extract<Notice, { kind: Kind }>) => void,
  ): Unsubscribe {
    return notices.add((notice) => {
      if (notice.kind === kind) listener(notice as Extract<Notice, { kind: Kind }>);
    });
  }

  async function call<Name extends CallName>(
    name: Name,
    input: InputOf<Name>,
    { signal, onProgress }: CallOptions = {},
  ): Promise<OutputOf<Name>> {
    refuseIfCancelled(signal);
    const id = ++lastId;
    const cancel = (): void => void port.cancel(id);
    const stopListening = onNotice('progress', (notice) => {
      if (notice.id === id) onProgress?.(notice.progress);
    });
    signal?.addEventListener('abort', cancel);
    try {
      return unwrap(await port.call(id, name, asJson(input))) as OutputOf<Name>;
    } finally {
      stopListening();
      signal?.removeEventListener('abort', cancel);
    }
  }

  return {
    host: 'desktop',
    call,
    on: (event, listener) =>
      onNotice('event', (notice) => {
        if (notice.event === event) listener(notice.payload as Events[typeof event]);
      }),
    pickFiles: (purpose, options) => port.pickFiles(purpose, options?.several ?? false).then(unwrap),
    dropFiles: (files) => Promise.all([...files].map((file) => port.dropFile(file).then(unwrap))),
    async saveFile(suggestedName, write) {
      const file = unwrap(await port.pickSaveFile(suggestedName));
      return file && write(file);
    },
    pickTermBase: () => port.pickTermBase().then(unwrap),
    placeTermBase: (name) => port.placeTermBase(name).then(unwrap),
    copyText: (text) => port.copyText(text).then(unwrap),
    onMenuCommand: (listener) => onNotice('menu', ({ command }) => listener(command)),
    onFileOpened(listener) {
      void port.listening('file-opened');
      return onNotice('file-opened', ({ file }) => listener(file));
    },
    quickLookUp: {
      onText(listener) {
        void port.listening('quick-text');
        return onNotice('quick-text', ({ text }) => listener(text));
      },
      close: () => port.closeQuickLookUp().then(unwrap),
      shortcutWorks: () => port.shortcutWorks().then(unwrap),
    },
  };
}
