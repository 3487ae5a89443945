/** The container: it checks each call, sends it to the thread that it names, and relays events. */
import { randomUUID } from 'node:crypto';
import { basename, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Emit, EventName, Events, On } from '../core/events.ts';
import type { KeyStore, ModelHost, StartProcess } from '../core/model-host.ts';
import type { GrantedFile, MainContext } from '../features/call.ts';
import type { CallName, InputOf, OutputOf } from '../features/index.ts';
import { FileOwner } from '../threads/file-owner.ts';
import type { Fetch } from '../threads/lease.ts';
import type { RunOptions } from '../threads/messages.ts';
import { startNodeProcess } from './node-process.ts';
import { profileFolder } from './profile-folder.ts';
import { checkedCall } from './validate.ts';

export interface AppOptions {
  /** The profile folder. */
  home?: string;
  /** A path. Without it, the term base last opened, else the sample. It is opened by the first call. */
  termBase?: string;
  /** Makes `termBase` where there is no such file. */
  create?: boolean;
  /** False for a one-shot command, which starts no work of its own accord and leaves "last opened" alone. */
  background?: boolean;
  /** How downloads reach the network. Each front end has its own way to the system's proxy and certificates. */
  fetch?: Fetch;
  /** For the key of a language model's address. Only the desktop app has one. */
  keyStore?: KeyStore;
  /** For a language model inside the app. */
  startProcess?: StartProcess;
}

type Listener = (event: EventName, payload: Events[EventName]) => void;

export interface App {
  home: string;
  call: <Name extends CallName>(
    name: Name,
    input: InputOf<Name>,
    options?: RunOptions,
  ) => Promise<OutputOf<Name>>;
  /** The same for a name and input from outside the type system. Both forms validate. */
  callUnchecked: (name: string, input: unknown, options?: RunOptions) => Promise<unknown>;
  on: On;
  /** Returns a function that stops listening. */
  onAny: (listener: Listener) => () => void;
  /** Lets calls name a file that the user chose. */
  grant: (path: string) => GrantedFile;
  /** For a front end that will soon look a term up, and has other calls to make first. */
  warmUp: () => void;
  /** Cancels what is under way. */
  close: () => Promise<void>;
  /** Closes the term base before it returns, for when the system is about to end the process. */
  closeNow: () => void;
}

/** Beside this file in the source, and beside this bundle once built. */
const THREAD_SCRIPT = new URL(`./thread${extname(import.meta.url)}`, import.meta.url);
const MODEL_SCRIPT = new URL(`./model-process${extname(import.meta.url)}`, import.meta.url);

export function createApp(options: AppOptions = {}): App {
  const {
    home = profileFolder(),
    termBase: path,
    create,
    background = true,
    fetch = globalThis.fetch,
    keyStore,
    startProcess = startNodeProcess,
  } = options;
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
  const emit: Emit = (event, payload) => [...listeners].forEach((listener) => listener(event, payload));

  const modelHost: ModelHost = {
    folder: join(home, 'language-models'),
    keyStore,
    startProcess: (listeners) => startProcess(fileURLToPath(MODEL_SCRIPT), listeners),
  };
  const owner = new FileOwner(
    { script: THREAD_SCRIPT, background, emit, on, fetch, modelHost },
    { home, path, create },
  );

  async function callUnchecked(name: string, given: unknown, options: RunOptions = {}): Promise<unknown> {
    const { call, input } = checkedCall(name, given, granted);
    const { thread } = call;
    if (thread === 'storage') return owner.store({ ...call, thread }, input, options);
    const lease = await owner.lease();
    if (thread !== 'main') return lease.run({ ...call, thread }, input, options);
    const ctx: MainContext = {
      ...options,
      lease,
      run: (step, stepInput) => lease.run(step, stepInput, options),
    };
    return (await call.load())(ctx as never, input);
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
    warmUp: () => owner.warmUp(),
    close: () => owner.close(),
    closeNow: () => owner.closeNow(),
  };
}
