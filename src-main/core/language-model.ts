/** A language model: what it is asked, how a term base is set to use one, and what is on offer. */
import type { Direction } from './languages.ts';

/** What the model may be sent. Each includes the one before it. */
export const SHARES = ['terms', 'entries', 'sentences'] as const;
export type Share = (typeof SHARES)[number];

/** An address may lead anywhere, so it gets the least. */
export const DEFAULT_SHARE = { address: 'terms', inside: 'sentences' } as const satisfies Record<
  string,
  Share
>;

export const KEY_VARIABLE = 'TERMWRIGHT_MODEL_KEY';

export interface Question extends Direction {
  term: string;
  /** The nearest entries of the term base and its references, best first. */
  entries?: { source: string; target: string }[];
  forbidden?: string[];
  /** The one that the term came from. */
  sentence?: string;
}

/** Where the key of an address is: in the system's key store, in memory until the app ends, or in the environment. */
export type KeyPlace = 'key-store' | 'memory' | 'environment';

export type LanguageModelSummary = {
  name: string;
  share: Share;
  /** Why it is not answering at present. */
  failure?: string;
} &
  /** `keyWithheld`: the environment has a key, but for another address. */
  (
    | { kind: 'address'; address: string; key: KeyPlace | null; keyWithheld: boolean }
    /** `id` is that of a model on offer. */
    | { kind: 'file'; path: string; id?: string }
  );

export interface LanguageModelStatus {
  /** Null where the term base has none. */
  languageModel: LanguageModelSummary | null;
}

export interface OfferedModel {
  id: string;
  name: string;
  maker: string;
  /** What it is good for, in a few words. */
  covers: string;
  licence: string;
  termsOfUse: string;
  /** Whether its maker names both languages of the pair. True where no pair was given. */
  servesPair: boolean;
  /** The size of its file, what of that this computer still lacks, and the memory that it takes while it runs. */
  bytes: number;
  bytesToFetch: number;
  memoryBytes: number;
  /** Of its file, for fetching it on another computer. */
  address: string;
}

export interface LanguageModelOffer {
  /** The host that a download asks. Null where downloads are switched off. */
  host: string | null;
  /** All the memory that this computer has. */
  memoryBytes: number;
  /** The one to choose comes first. */
  models: OfferedModel[];
}

/** A request to an address, as it would leave. */
export interface RequestPreview {
  /** As it would be stored. */
  address: string;
  url: string;
  /** It would cross a network unencrypted. */
  exposed: boolean;
  /** What is the user's in it. It is the last of the body's messages. */
  question: Question;
  body: object;
}

export interface ModelTest {
  question: Question;
  translations: string[];
  seconds: number;
}

/** Said wherever an address is set. */
export const FORWARDING_CAUTION =
  'Even an address on this computer may pass what it gets on to a service elsewhere, as Ollama does for its cloud models.';

/** "1.1 GB". */
export function gigabytes(bytes: number): string {
  return `${(bytes / 1e9).toFixed(1)} GB`;
}
