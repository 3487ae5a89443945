/** The container: it wires the areas to the storage thread and gives every transport the same calls and events. */
import { randomUUID } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { Problem } from '../core/problem.ts';
import type { AppContext, CallOptions } from './area.ts';
import { createAreas } from './areas.ts';
import type { GrantedFile } from './contract/call.ts';
import type { CallName, EventName, Events, InputOf, OutputOf } from './contract/index.ts';
import { profileFolder } from './profile-folder.ts';
import { connectStorage } from './storage.ts';
import { checkedInput, checkedName } from './validate.ts';

export interface AppOptions {
  /** The profile folder. */
  home?: string;
  /** A path. Without it, the term base last opened, else the sample. It is opened by the first call. */
  termBase?: string;
  /** Makes `termBase` where there is no such file. */
  create?: boolean;
  /** False for a one-shot command, which starts no work of its own accord and leaves "last opened" alone. */
  background?: boolean;
}

type Listener = (event: EventName, payload: Events[EventName]) => void;

export interface App {
  home: string;
  call: <Name extends CallName>(
    name: Name,
    input: InputOf<Name>,
    options?: CallOptions,
  ) => Promise<OutputOf<Name>>;
  /** The same for a name and input from outside the type system. Both forms validate. */
  callUnchecked: (name: string, input: unknown, options?: CallOptions) => Promise<unknown>;
  on: AppContext['on'];
  /** Returns a function that stops listening. */
  onAny: (listener: Listener) => () => void;
  /** Lets calls name a file that the user chose. */
  grant: (path: string) => GrantedFile;
  /** Cancels what is under way. */
  close: () => Promise<void>;
}

export function createApp(options: AppOptions = {}): App {
  const { home = profileFolder(), termBase: path, create, background = true } = options;
  const listeners = new Set<Listener>();
  const granted = new Map<string, string>();

  const onAny: App['onAny'] = (listener) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
  const on: App['on'] = (wanted, listener) =>
    onAny((event, payload) => {
      if (event === wanted) listener(payload as Events[typeof wanted]);
    });
  const emit: AppContext['emit'] = (event, payload) =>
    [...listeners].forEach((listener) => listener(event, payload));

  function pathOf(token: string): string {
    const file = granted.get(token);
    if (file === undefined) throw new Problem('usage', 'That file is no longer available. Choose it again.');
    return file;
  }

  const { close: closeStorage, ...storage } = connectStorage({ home, background, emit, path, create });
  const areas = createAreas({
    home,
    background,
    firstPath: path && resolve(path),
    emit,
    on,
    pathOf,
    ...storage,
  });
  let closing: Promise<void> | undefined;

  async function callUnchecked(
    given: string,
    input: unknown,
    callOptions: CallOptions = {},
  ): Promise<unknown> {
    const name = checkedName(given);
    return areas.handlers[name](checkedInput(name, input) as never, callOptions);
  }

  return {
    home,
    call: callUnchecked as App['call'],
    callUnchecked,
    on,
    onAny,
    grant(file) {
      const token = randomUUID();
      granted.set(token, resolve(file));
      return { token, name: basename(file) };
    },
    // The writer closes last, which lets SQLite fold its log back into the one file.
    close: () => (closing ??= areas.close().finally(closeStorage)),
  };
}
