/** The translations of the Human Phenotype Ontology as entries of the term base itself, and not as a reference. */
import { basename } from 'node:path';
import type { ImportReport, PublicTermBase } from '../../core/exchange.ts';
import { languageName } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { MainContext } from '../call.ts';
import { exchangeSteps } from '../exchange/calls.ts';
import { librarySteps } from './calls.ts';
import {
  filesFor,
  folderAt,
  homeAddressOf,
  libraryAddress,
  type PinnedFile,
  PUBLISHED,
} from './catalogue.ts';
import { download } from './download.ts';

const TERMS_OF_USE = PUBLISHED.hpo.termsOfUse;
const CREDIT = `From the Human Phenotype Ontology and its translation groups. For its terms of use, see ${TERMS_OF_USE}`;
const PAIRS = { fr: 14_220, es: 19_932, zh: 18_988, ja: 17_649, pt: 7213 };

function fileOf(language: string): PinnedFile {
  return filesFor('hpo', { from: 'en', to: language })[0];
}

/** TERMWRIGHT_HPO_URL names a mirror of the one folder, and comes before the library's. Undefined where it is off. */
function addressOf({ path }: PinnedFile): URL | undefined {
  const own = process.env.TERMWRIGHT_HPO_URL;
  const folder = own === undefined ? libraryAddress() : folderAt(own);
  return folder && new URL(own === undefined ? path : basename(path), folder);
}

export function publicTermBases(): PublicTermBase[] {
  return Object.entries(PAIRS).map(([language, pairs]) => ({
    id: `hpo-${language}`,
    title: `Human Phenotype Ontology, English–${languageName(language)}`,
    languages: ['en', language],
    pairs,
    credit: CREDIT,
    termsOfUse: TERMS_OF_USE,
    host: (addressOf(fileOf(language)) ?? new URL(homeAddressOf(fileOf(language)))).host,
  }));
}

export function findPublicTermBase(_ctx: unknown, { id }: { id: string }): PinnedFile & { title: string } {
  const listed = publicTermBases();
  const found = listed.find((termBase) => termBase.id === id);
  if (found) return { ...fileOf(found.languages[1]), title: found.title };
  throw new Problem(
    'usage',
    `There is no public term base "${id}". Choose one of ${listed.map((termBase) => termBase.id).join(', ')}.`,
  );
}

export async function importPublicTermBase(ctx: MainContext, { id }: { id: string }): Promise<ImportReport> {
  const file = await ctx.run(librarySteps.findPublicTermBase, { id });
  const url = addressOf(file);
  if (!url) {
    const variable =
      process.env.TERMWRIGHT_HPO_URL === undefined ? 'TERMWRIGHT_LIBRARY_URL' : 'TERMWRIGHT_HPO_URL';
    throw new Problem(
      'network',
      `Downloads are switched off on this computer (${variable}). Import a file instead.`,
    );
  }
  await ctx.run(exchangeSteps.checkImportable, null);
  const stage = `Downloading ${file.title}`;
  let arrived = 0;
  ctx.onProgress?.({ stage, fraction: null });
  const bytes = await download(
    { ...file, url, outcome: 'Nothing was imported.' },
    {
      fetch: ctx.lease.fetch,
      signal: ctx.signal,
      onBytes: (more) => ctx.onProgress?.({ stage, fraction: (arrived += more) / file.bytes }),
      onWait: (waiting) => ctx.onProgress?.({ stage: waiting, fraction: null }),
    },
  );
  const content = { name: file.title, bytes };
  const report = await ctx.run(exchangeSteps.importFiles, { sources: [{ content, settings: {} }] });
  return { ...report, credit: CREDIT };
}
