/** Keeps the key of an address out of every file, unless encrypted, and away from every other address. */
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KEY_VARIABLE } from '../../../core/language-model.ts';
import { oneFor } from '../../../core/memoise.ts';
import type { ModelHost } from '../../../core/model-host.ts';
import { Problem } from '../../../core/problem.ts';
import type { StoredKey } from '../setting.ts';

/** What a call says about the key. With neither, an address keeps the key that it has. */
export interface KeyChoice {
  /** Empty for none. */
  key?: string;
  /** Takes the key in the environment, now or later, unless that was given for another address. */
  keyFromEnvironment?: boolean;
}

const FROM_ENVIRONMENT: StoredKey = { place: 'environment' };

/** For a front end without a key store: by term base and address, until the app ends. */
const keysInMemory = oneFor((_host: ModelHost) => new Map<string, string>());

/** Checked here, because the error of a bad header would quote it. */
function checked(key: string): string {
  if (/^[!-~]*$/.test(key.trim())) return key.trim();
  throw new Problem('usage', 'The key has a space or a character that no key has. Copy it again.');
}

function environmentKey(): string {
  return checked(process.env[KEY_VARIABLE] ?? '');
}

export class Keys {
  readonly #host: ModelHost;
  readonly #termBase: string;
  /** One variable serves all term bases, so this lists which key was given for which address. */
  readonly #givenFile: string;

  constructor(host: ModelHost, termBase: string) {
    this.#host = host;
    this.#termBase = termBase;
    this.#givenFile = join(host.folder, 'keys-given.txt');
  }

  /** What the setting is to hold. `before` is what it held for this same address. */
  store(address: string, { key, keyFromEnvironment }: KeyChoice, before?: StoredKey): StoredKey | undefined {
    if (key === undefined) {
      if (!keyFromEnvironment) return before;
      this.#fromEnvironment(address);
      return before ?? FROM_ENVIRONMENT;
    }
    const given = checked(key);
    if (!given) return undefined;
    this.#noteGiven(given, address);
    const encrypted = this.#host.keyStore?.encrypt(`${address} ${given}`);
    if (encrypted) return { place: 'key-store', encrypted };
    if (given === environmentKey()) return FROM_ENVIRONMENT;
    keysInMemory(this.#host).set(`${this.#termBase} ${address}`, given);
    return { place: 'memory' };
  }

  /** For a test or a list of models, which change no setting. */
  chosen(address: string, { key, keyFromEnvironment }: KeyChoice, before?: StoredKey): string | undefined {
    if (key !== undefined) return checked(key) || undefined;
    return this.find(address, before ?? (keyFromEnvironment ? FROM_ENVIRONMENT : undefined));
  }

  /** Whether the environment has a key that was given for other addresses only. */
  withholds(address: string): boolean {
    const key = process.env[KEY_VARIABLE]?.trim();
    return Boolean(key && this.#wasGiven(key) && !this.#wasGiven(key, address));
  }

  /** The environment stands in where the key itself is out of reach, as the window's is for the command line. */
  find(address: string, stored: StoredKey | undefined): string | undefined {
    if (!stored) return undefined;
    if (stored.place === 'key-store') {
      const [givenFor, key] = this.#host.keyStore?.decrypt(stored.encrypted)?.split(' ') ?? [];
      if (givenFor === address) return key;
    }
    const held = stored.place === 'memory' && keysInMemory(this.#host).get(`${this.#termBase} ${address}`);
    return held || this.#fromEnvironment(address);
  }

  /** A key that has never been used belongs to the first address that expects one. */
  #fromEnvironment(address: string): string | undefined {
    const key = environmentKey();
    if (!key || this.withholds(address)) return undefined;
    this.#noteGiven(key, address);
    return key;
  }

  #wasGiven(key: string, address = ''): boolean {
    return (
      existsSync(this.#givenFile) && readFileSync(this.#givenFile, 'utf8').includes(fingerprint(key, address))
    );
  }

  #noteGiven(key: string, address: string): void {
    if (this.#wasGiven(key, address)) return;
    try {
      mkdirSync(this.#host.folder, { recursive: true, mode: 0o700 });
      appendFileSync(this.#givenFile, fingerprint(key, '') + fingerprint(key, address), { mode: 0o600 });
    } catch (cause) {
      throw new Problem(
        'storage',
        `${this.#givenFile} could not be written (${(cause as NodeJS.ErrnoException).code}), so the key is not used. Check that its folder may be written.`,
      );
    }
  }
}

/** A line of the list. Enough to tell a user's few keys apart, and far too short to recover one from. */
function fingerprint(key: string, address: string): string {
  return `${createHash('sha256').update(`${address} ${key}`).digest('hex').slice(0, 8)}\n`;
}
