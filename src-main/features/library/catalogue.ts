/** The published references: whom to credit, and which files, pinned by address and hash, serve a language pair. */
import { type Direction, languageName } from '../../core/languages.ts';
import { type OfferedReference, PUBLISHED_IDS, type PublishedId } from '../../core/library.ts';
import { Problem } from '../../core/problem.ts';
import { shippedJson } from '../../termbase/shipped.ts';

type Description = Pick<
  OfferedReference,
  'name' | 'kind' | 'covers' | 'credit' | 'licence' | 'termsOfUse' | 'caution'
>;

export const PUBLISHED: Record<PublishedId, Description> = {
  orphanet: {
    name: 'Orphanet',
    kind: 'terminology',
    covers: 'Rare diseases',
    credit: 'Orphanet (Inserm), CC BY 4.0',
    licence: 'CC BY 4.0',
    termsOfUse: 'https://creativecommons.org/licenses/by/4.0/',
  },
  hpo: {
    name: 'HPO',
    kind: 'terminology',
    covers: 'Signs and symptoms',
    credit: 'Human Phenotype Ontology and its translation groups',
    licence: 'Credit it, show its version, and alter nothing',
    termsOfUse: 'https://hpo.jax.org/',
  },
  ta2: {
    name: 'Terminologia Anatomica',
    kind: 'terminology',
    covers: 'Anatomy',
    credit: 'Z-Anatomy, after Terminologia Anatomica, CC BY-SA 4.0',
    licence: 'CC BY-SA 4.0',
    termsOfUse: 'https://creativecommons.org/licenses/by-sa/4.0/',
    caution: 'Partly machine-translated, with errors. Check what you take from it.',
  },
  wiktionary: {
    name: 'Wiktionary',
    kind: 'dictionary',
    covers: 'General words, with their gender',
    credit: 'Wiktionary’s contributors, 2015, CC BY-SA 3.0',
    licence: 'CC BY-SA 3.0',
    termsOfUse: 'https://creativecommons.org/licenses/by-sa/3.0/',
  },
  abbreviations: {
    name: 'Medical abbreviations',
    kind: 'abbreviations',
    covers: 'What English abbreviations stand for',
    credit: 'Wikipedia’s contributors, gathered for Columbia University’s Meta-Inventory, CC BY-SA',
    licence: 'CC BY-SA',
    termsOfUse: 'https://creativecommons.org/licenses/by-sa/3.0/',
    caution: 'It lacks many senses, and has some slips. Your text may mean none of those listed.',
  },
};

export interface PinnedFile {
  /** Below the library's host. */
  path: string;
  bytes: number;
  sha256: string;
  /** The tag for its translations, where it does not settle that itself. */
  language?: string;
}

interface Pins {
  /** With `{language}` and `{part}` to fill in. */
  path: string;
  parts?: string[];
  /** By the publisher's code for the language: `bytes:hash` for each part, the SHA-256 in base64url. */
  files: Record<string, string | undefined>;
}

const HOST = 'https://raw.githubusercontent.com';
const ANATOMY_LANGUAGES = ['en', 'es', 'fr', 'it', 'la', 'pt'];
/** Where Wiktionary's code is not the language's tag. */
const DICTIONARY_CODES: Record<string, string | undefined> = {
  ar: 'arb',
  zh: 'cmn',
  nb: 'no',
  bs: 'sh',
  hr: 'sh',
  sr: 'sh',
};

let pins: Record<PublishedId, Pins> | undefined;

function pinsOf(id: PublishedId): Pins {
  return (pins ??= shippedJson<Record<PublishedId, Pins>>('library.json'))[id];
}

function filesIn(id: PublishedId, code: string): PinnedFile[] {
  const { path, parts = [], files } = pinsOf(id);
  return (files[code]?.split(' ') ?? []).map((pin, place) => ({
    path: path.replaceAll('{language}', code).replace('{part}', parts[place]),
    bytes: parseInt(pin),
    sha256: Buffer.from(pin.split(':')[1], 'base64url').toString('hex'),
  }));
}

export function allFilesOf(id: PublishedId): PinnedFile[] {
  return Object.keys(pinsOf(id).files).flatMap((code) => filesIn(id, code));
}

/** Publishers know no regions. Only traditional Chinese is told apart. */
export function publishedTag(tag: string): string {
  const locale = new Intl.Locale(tag);
  return locale.language === 'zh' && locale.maximize().script === 'Hant' ? 'zh-Hant' : locale.language;
}

/** Empty where the reference does not serve the pair. The same for both directions. */
export function filesFor(id: PublishedId, { from, to }: Direction): PinnedFile[] {
  const tags = [from, to].map(publishedTag).sort();
  if (tags[0] === tags[1]) return [];
  if (id === 'abbreviations') {
    // By itself it translates nothing.
    const isUseful = PUBLISHED_IDS.some((other) => other !== id && filesFor(other, { from, to }).length > 0);
    return tags.includes('en') && isUseful ? filesIn(id, 'all') : [];
  }
  if (id === 'ta2') return tags.every((tag) => ANATOMY_LANGUAGES.includes(tag)) ? filesIn(id, 'all') : [];
  const lists = tags
    .filter((tag) => id === 'orphanet' || tag !== 'en')
    .map((tag) => {
      if (id !== 'wiktionary') return filesIn(id, tag);
      const [base] = tag.split('-');
      return filesIn(id, DICTIONARY_CODES[base] ?? base).map((file) => ({ ...file, language: tag }));
    });
  return lists.some((files) => files.length === 0) ? [] : lists.flat();
}

export function isPublished(id: string): id is PublishedId {
  return PUBLISHED_IDS.some((published) => published === id);
}

/** Without `ids`, all that serve the pair. */
export function wantedFor(direction: Direction, ids?: readonly string[]): PublishedId[] {
  const serving = PUBLISHED_IDS.filter((id) => filesFor(id, direction).length > 0);
  const refused = ids?.find((id) => !serving.some((other) => other === id));
  if (refused === undefined && serving.length > 0)
    return serving.filter((id) => !ids?.length || ids.includes(id));
  if (refused !== undefined && !isPublished(refused))
    throw new Problem(
      'usage',
      `There is no reference "${refused}". Choose among ${PUBLISHED_IDS.join(', ')}.`,
    );
  const pair = `${languageName(direction.from)} and ${languageName(direction.to)}`;
  throw new Problem(
    'usage',
    serving.length > 0 && refused
      ? `${PUBLISHED[refused].name} does not have both ${pair}. Choose among ${serving.join(', ')}.`
      : `No published reference has both ${pair}. Add a file of your own as a reference instead.`,
  );
}

/** The Human Phenotype Ontology asks that its version be shown. Only that of the pinned files is known. */
export function creditOf(id: PublishedId, pinned: boolean): string {
  const revision = pinsOf(id).path.split('/')[2].slice(0, 7);
  return PUBLISHED[id].credit + (id === 'hpo' && pinned ? `, revision ${revision}` : '');
}

export function homeAddressOf({ path }: PinnedFile): string {
  return `${HOST}/${path}`;
}

/** A mirror's folder. Any value that is no web address, such as `off`, forbids downloads. */
export function folderAt(address: string): URL | undefined {
  return /^https?:\/\//.test(address) && URL.canParse(address)
    ? new URL(address.replace(/\/?$/, '/'))
    : undefined;
}

export function libraryAddress(): URL | undefined {
  return folderAt(process.env.TERMWRIGHT_LIBRARY_URL ?? HOST);
}
