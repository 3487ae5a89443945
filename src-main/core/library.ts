/** References: what a term base consults but does not own. */

/** Only a terminology's entries are terms. A dictionary gives words, a memory segments, and abbreviations their senses. */
export type ReferenceKind = 'terminology' | 'dictionary' | 'memory' | 'abbreviations';
export type ReferenceOrigin = 'published' | 'file' | 'term base';

/** In the order in which a term base comes to consult them. */
export const PUBLISHED_IDS = ['orphanet', 'hpo', 'ta2', 'wiktionary', 'abbreviations'] as const;
export type PublishedId = (typeof PUBLISHED_IDS)[number];

/** Those that at least one published reference has. */
export const LIBRARY_LANGUAGES =
  'ar bg bs ca cs da de el en es fa fi fr he hi hr hu id it ja ko la ms nb nl pl pt ro ru sr sv tr vi zh zh-Hant'.split(
    ' ',
  );

export interface ReferenceSummary {
  id: string;
  /** Short enough for a badge. */
  name: string;
  kind: ReferenceKind;
  origin: ReferenceOrigin;
  /** Of a memory, its segments. */
  entries: number;
  licence: string;
  credit: string;
  languages: string[];
  enabled: boolean;
  /** This computer lacks it, or some of its languages. The term base works without. */
  missing: boolean;
  /** It is missing because its file in the library is damaged. */
  damaged: boolean;
  /** The languages of each of its files that this computer lacks. */
  lacking: string[][];
  /** What the user should know before relying on it. */
  caution?: string;
}

/** For a reference that is `missing`. */
export function absenceInWords({
  name,
  origin,
  damaged,
}: Pick<ReferenceSummary, 'name' | 'origin' | 'damaged'>): string {
  const remedy = origin === 'published' ? 'Download it again' : 'Add its file again';
  return `The reference ${name} is ${damaged ? 'damaged' : 'missing'} on this computer, and is not consulted. ${remedy}.`;
}

export interface References {
  references: ReferenceSummary[];
  /** Of a download that left one out. */
  warnings?: string[];
}

/** What getting a published reference for one language pair would involve. */
export interface OfferedReference {
  id: PublishedId;
  name: string;
  kind: ReferenceKind;
  /** What it holds, in a few words. */
  covers: string;
  credit: string;
  licence: string;
  /** Where its terms of use are stated. */
  termsOfUse: string;
  caution?: string;
  /** The size of its files, and of those that this computer still lacks. */
  bytes: number;
  bytesToFetch: number;
  /** The term base has it for this pair already. */
  consulted: boolean;
  /** Of its files, for fetching them on another computer. */
  addresses: string[];
}

export interface LibraryOffer {
  /** The one host that a download contacts. Null where downloads are switched off. */
  host: string | null;
  references: OfferedReference[];
}

/** "41 MB", "1.6 MB". */
export function megabytes(bytes: number): string {
  const size = bytes / 1e6;
  return `${size >= 10 ? Math.round(size) : Math.max(0.1, size).toFixed(1)} MB`;
}
