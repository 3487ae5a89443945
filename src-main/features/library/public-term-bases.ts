/** The translations of the Human Phenotype Ontology, pinned to one revision so that their hashes can be known. */
import type { ImportReport, PublicTermBase } from '../../core/exchange.ts';
import { languageName } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { MainJob } from '../call.ts';
import { exchangeSteps } from '../exchange/calls.ts';
import { download } from './download.ts';

const HOME =
  'https://raw.githubusercontent.com/obophenotype/hpo-translations/62f1d254f93e47d87e874783019ccd7480400e76/babelon/';
const TERMS_OF_USE = 'https://hpo.jax.org/';
const CREDIT = `From the Human Phenotype Ontology and its translation groups. For its terms of use, see ${TERMS_OF_USE}`;

const TRANSLATIONS: [language: string, pairs: number, sha256: string][] = [
  ['fr', 14_220, '6a2c28bb381769583ebcdfd6901d1e99d3a3fda29b1ff052e69f965ad72398ad'],
  ['es', 19_932, '00972e33775a0340ad7b45620f0ff1d2794766c45beb937a165ee86e6f16ed9a'],
  ['zh', 18_988, '64a30d5f065e1180fa6a30c192dd84aa403cd1b44f2b24ee883fcde948b1ca53'],
  ['ja', 17_649, 'cefe15af19d988598eee0077cc75e2d488837adb746522f4cb5d1312fc343eea'],
  ['pt', 7213, '31f642ef8f6951287d9386d3b3454990504143520161ef4615c1c5c0ed85ebd0'],
];

export interface Download {
  title: string;
  url: URL;
  sha256: string;
  credit: string;
}

/** TERMWRIGHT_HPO_URL names a mirror of the folder. Any value that is no web address, such as `off`, forbids downloads. */
function folder(): URL | undefined {
  const address = process.env.TERMWRIGHT_HPO_URL ?? HOME;
  return /^https?:\/\//.test(address) && URL.canParse(address)
    ? new URL(address.replace(/\/?$/, '/'))
    : undefined;
}

export function publicTermBases(): PublicTermBase[] {
  return TRANSLATIONS.map(([language, pairs]) => ({
    id: `hpo-${language}`,
    title: `Human Phenotype Ontology, English–${languageName(language)}`,
    languages: ['en', language],
    pairs,
    credit: CREDIT,
    termsOfUse: TERMS_OF_USE,
    host: (folder() ?? new URL(HOME)).host,
  }));
}

export function downloadOf(id: string): Download {
  const listed = publicTermBases();
  const index = listed.findIndex((termBase) => termBase.id === id);
  if (index < 0) {
    throw new Problem(
      'usage',
      `There is no public term base "${id}". Choose one of ${listed.map((termBase) => termBase.id).join(', ')}.`,
    );
  }
  const base = folder();
  if (!base)
    throw new Problem(
      'network',
      'Downloads are switched off on this computer (TERMWRIGHT_HPO_URL). Import a file instead.',
    );
  const [language, , sha256] = TRANSLATIONS[index];
  return {
    title: listed[index].title,
    url: new URL(`hp-${language}.babelon.tsv`, base),
    sha256,
    credit: CREDIT,
  };
}

export async function importPublicTermBase(job: MainJob, { id }: { id: string }): Promise<ImportReport> {
  const wanted = downloadOf(id);
  await job.run(exchangeSteps.checkImportable, null);
  const content = { name: wanted.title, bytes: await download(wanted, job) };
  const report = await job.run(exchangeSteps.importFiles, { sources: [{ content, settings: {} }] });
  return { ...report, credit: wanted.credit };
}
