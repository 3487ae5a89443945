/** The current term base's language model, as the rest of the app asks it: a question in, a list of strings out. */
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import type { LanguageModelStatus, Question, Share } from '../../core/language-model.ts';
import { cancellation } from '../../core/problem.ts';
import type { Lease } from '../../threads/lease.ts';
import { connectToAddress } from './address/connect.ts';
import { Keys } from './address/key.ts';
import { languageModelSteps } from './calls.ts';
import type { Connection } from './connection.ts';
import type { Folders } from './folders.ts';
import { connectInside, missingFile } from './inside/connect.ts';
import { allowedPart } from './question.ts';
import { RememberedAnswers } from './remembered-answers.ts';
import { Scheduler } from './scheduler.ts';
import { readSetting, type Setting, writeSetting } from './setting.ts';

/** Raise it when a prompt changes, so that what was remembered and measured under the old one is not used. */
const PROMPTS_VERSION = 1;

export interface LanguageModel {
  name: string;
  /** Changes with the address or file, the name and `share`. It may name a file. */
  identity: string;
  share: Share;
  /** How many questions it is worth asking at once. */
  parallel: number;
  remembered(question: Question): string[] | undefined;
  /**
   * The translations, best first, from memory where they are there. An empty list is no answer. Only what `share`
   * allows leaves the question. One in the `background` goes last, and waits minutes for a server that is loading.
   */
  ask(question: Question, options?: { signal?: AbortSignal; background?: boolean }): Promise<string[]>;
}

interface InUse {
  setting: Setting;
  /** Differs where the setting or the model's file has changed. */
  stamp: string;
  scheduler: Scheduler;
  model: LanguageModel;
}

function hashOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 24);
}

/** What the answers depend on. A file is known by its size and time too, since another may be put in its place. */
function sourceOf(setting: Setting): unknown[] {
  if (setting.kind === 'address') return [PROMPTS_VERSION, setting.address, setting.name];
  if (setting.id) return [PROMPTS_VERSION, setting.id];
  const file = missingFile(setting) ? undefined : statSync(setting.path);
  return [PROMPTS_VERSION, setting.path, file?.size, file?.mtimeMs];
}

/** Follows the setting, which another process may change at any time, for as long as the term base is open. */
export class ModelOfTermBase {
  readonly folders: Folders;
  readonly keys: Keys;
  readonly #lease: Lease;
  readonly #answers: RememberedAnswers;
  #inUse?: InUse;

  constructor(lease: Lease, folders: Folders) {
    this.folders = folders;
    this.keys = new Keys(lease.modelHost, folders.setting);
    this.#lease = lease;
    this.#answers = new RememberedAnswers(folders.learned);
    this.#follow();
    lease.onEnd(() => this.#stop());
  }

  current(): InUse | undefined {
    if (this.#follow()) this.#announce();
    return this.#inUse;
  }

  /** Also where nothing differs, the model starts afresh. */
  set(setting: Setting | undefined): LanguageModelStatus {
    if (this.#lease.ended) throw cancellation();
    writeSetting(this.folders.setting, setting);
    this.#stop();
    this.#follow();
    this.#announce();
    return this.status();
  }

  status(): LanguageModelStatus {
    const inUse = this.current();
    if (!inUse) return { languageModel: null };
    const { setting, scheduler } = inUse;
    const failure = (setting.kind === 'file' && missingFile(setting)) || scheduler.failure?.message;
    const summary =
      setting.kind === 'file'
        ? setting
        : { ...setting, key: setting.key?.place ?? null, keyWithheld: this.keys.withholds(setting.address) };
    return { languageModel: { ...summary, ...(failure && { failure }) } };
  }

  #announce(): void {
    this.#lease.emit('languageModel', this.status());
  }

  #stop(): void {
    this.#inUse?.scheduler.close();
    this.#inUse = undefined;
  }

  /** True where anything changed. */
  #follow(): boolean {
    if (this.#lease.ended) return false;
    const setting = readSetting(this.folders.setting);
    const stamp = setting && hashOf(setting, sourceOf(setting));
    if (stamp === this.#inUse?.stamp) return false;
    this.#stop();
    if (setting && stamp) this.#inUse = { setting, stamp, ...this.#connect(setting) };
    return true;
  }

  #connect(setting: Setting): Pick<InUse, 'scheduler' | 'model'> {
    const { name, share } = setting;
    const source = sourceOf(setting);
    const connection =
      setting.kind === 'file'
        ? connectInside(this.#lease.modelHost, setting)
        : connectToAddress(this.#lease.fetch, setting, () => this.keys.find(setting.address, setting.key));
    const isCurrent = (): boolean => this.current()?.scheduler === scheduler;
    // Once the model is turned off or forgotten, even by another process, nothing more is sent or written.
    const answer: Connection['answer'] = (question, signal) =>
      isCurrent() ? connection.answer(question, signal) : Promise.reject(cancellation());
    const scheduler: Scheduler = new Scheduler(
      { ...connection, answer },
      {
        onAnswer: (key, translations) => isCurrent() && this.#answers.add(key, translations),
        onFailureChanged: () => this.#announce(),
      },
    );
    const model: LanguageModel = {
      name,
      identity: hashOf(source, share),
      share,
      parallel: connection.parallel,
      remembered: (question) => this.#answers.get(hashOf(source, allowedPart(question, share))),
      ask: async (asked, { signal, background = false } = {}) => {
        if (!isCurrent()) throw cancellation();
        const question = allowedPart(asked, share);
        const key = hashOf(source, question);
        return (
          this.#answers.get(key) ??
          scheduler.ask(key, question, { signal, urgent: !background, patient: background })
        );
      },
    };
    return { scheduler, model };
  }
}

const opened = new WeakMap<Lease, ModelOfTermBase>();

export async function modelOfTermBase(lease: Lease): Promise<ModelOfTermBase> {
  if (!opened.has(lease)) {
    const folders = await lease.run(languageModelSteps.languageModelFolders, null);
    if (!opened.has(lease)) opened.set(lease, new ModelOfTermBase(lease, folders));
  }
  return opened.get(lease)!;
}

/** Undefined where the term base has none. It is cheap, and follows the setting, so ask for it at each use. */
export async function languageModelOf(lease: Lease): Promise<LanguageModel | undefined> {
  return (await modelOfTermBase(lease)).current()?.model;
}
