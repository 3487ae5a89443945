/** What a language model needs from the front end that it runs behind. */

/** The system's key store. It encrypts a text, so that only this user on this computer can read it again. */
export interface KeyStore {
  /** Undefined where the system has no key store, or refuses. */
  encrypt(text: string): string | undefined;
  decrypt(encrypted: string): string | undefined;
}

export interface ProcessListeners {
  onMessage(message: unknown): void;
  /** Also where the process could not be started. */
  onExit(): void;
}

export interface RunningProcess {
  send(message: object): void;
  kill(): void;
}

export type StartProcess = (script: string, listeners: ProcessListeners) => RunningProcess;

export interface ModelHost {
  /** In the profile. It keeps the downloaded models, for all term bases. */
  folder: string;
  keyStore?: KeyStore;
  startProcess(listeners: ProcessListeners): RunningProcess;
}
