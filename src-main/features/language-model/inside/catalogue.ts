/** The models on offer, each its maker's own file, pinned by revision and hash. */
import type { OfferedModel } from '../../../core/language-model.ts';
import type { Direction } from '../../../core/languages.ts';
import { Problem } from '../../../core/problem.ts';
import { folderAt } from '../../library/catalogue.ts';

const HOST = 'https://huggingface.co';

export interface PublishedModel extends Pick<
  OfferedModel,
  'id' | 'name' | 'maker' | 'covers' | 'licence' | 'bytes' | 'memoryBytes'
> {
  repository: string;
  revision: string;
  file: string;
  sha256: string;
  /** Those that its maker names. Without it, too many to list. */
  languages?: string[];
}

/** The default comes first. docs/language-model.md says why, and what has been run. */
export const MODELS: PublishedModel[] = [
  {
    id: 'hy-mt2-1.8b',
    name: 'Hy-MT2 1.8B',
    maker: 'Tencent',
    covers: 'Made for translating, in over 30 languages',
    licence: 'Apache 2.0',
    repository: 'tencent/Hy-MT2-1.8B-GGUF',
    revision: 'a0c709d9fac510f2c807aa3af52872340dc37a4a',
    file: 'Hy-MT2-1.8B-Q4_K_M.gguf',
    bytes: 1_133_080_448,
    sha256: 'dc5f44fcf1fa496ee7ad725982c0c8c553a4de00259b53af84c4b89fb0c06699',
    memoryBytes: 1.7e9,
    languages:
      'ar bn bo cs de en es fa fil fr gu he hi id it ja kk km ko mn mr ms my nl pl pt ru ta te th tr ug uk ur vi yue zh'.split(
        ' ',
      ),
  },
  {
    id: 'qwen3-4b',
    name: 'Qwen3 4B',
    maker: 'Alibaba',
    covers: 'A general model: slower, but in over 100 languages',
    licence: 'Apache 2.0',
    repository: 'Qwen/Qwen3-4B-GGUF',
    revision: 'bc640142c66e1fdd12af0bd68f40445458f3869b',
    file: 'Qwen3-4B-Q4_K_M.gguf',
    bytes: 2_497_280_256,
    sha256: '7485fe6f11af29433bc51cab58009521f205840f5b4ae3a32fa7f92e8534fdf5',
    memoryBytes: 3.4e9,
  },
];

export function servesPair({ languages }: PublishedModel, direction?: Direction): boolean {
  const tags = direction ? [direction.from, direction.to] : [];
  return tags.every((tag) => languages?.includes(tag.split('-')[0]) ?? true);
}

export function publishedModel(id = MODELS[0].id): PublishedModel {
  const found = MODELS.find((model) => model.id === id);
  if (found) return found;
  throw new Problem(
    'usage',
    `There is no language model "${id}". Choose among ${MODELS.map((each) => each.id).join(', ')}.`,
  );
}

/** Below the host, or below a mirror's folder. */
export function pathOf({ repository, revision, file }: PublishedModel): string {
  return `${repository}/resolve/${revision}/${file}`;
}

export function homeAddressesOf(model: PublishedModel): Pick<OfferedModel, 'address' | 'termsOfUse'> {
  return { address: `${HOST}/${pathOf(model)}`, termsOfUse: `${HOST}/${model.repository}` };
}

/** Where the library's downloads are switched off, so are these, unless they have a mirror of their own. */
export function modelsAddress(): URL | undefined {
  const { TERMWRIGHT_MODELS_URL: mirror, TERMWRIGHT_LIBRARY_URL: library = HOST } = process.env;
  return mirror === undefined ? folderAt(library) && folderAt(HOST) : folderAt(mirror);
}
