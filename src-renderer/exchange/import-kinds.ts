import type { FilePurpose } from '../../src-main/app/bridge.ts';
import type { ImportKind } from '../../src-main/core/exchange.ts';

/** A reference is read as terms are, and kept elsewhere. */
export type ImportChoice = ImportKind | 'reference';

export const IMPORT_KINDS: Record<
  ImportChoice,
  { title: string; label: string; formats: string; purpose: FilePurpose }
> = {
  terms: {
    title: 'Import a glossary',
    label: 'My terms',
    formats:
      'TBX, MultiTerm XML, Excel, CSV, TSV, OmegaT, UTX, TMX, PO or SKOS; a glossary’s new edition, or a colleague’s copy of this term base',
    purpose: 'glossary',
  },
  reference: {
    title: 'Add a reference',
    label: 'Reference',
    formats:
      'Any glossary or translation memory, a SKOS thesaurus, the Ding dictionary, or another Termwright term base',
    purpose: 'glossary',
  },
  memory: {
    title: 'Import a translation memory',
    label: 'Translation memory',
    formats:
      'TMX, also zipped or gzipped, a Trados memory, bilingual XLIFF, Wordfast, PO or a table of two languages. Its segments are kept apart from your terms.',
    purpose: 'memory',
  },
  inflections: {
    title: 'Import an inflection table',
    label: 'Inflection table',
    formats: 'Three columns: base form, inflected form and features, as in artery, arteries, N;PL',
    purpose: 'inflections',
  },
};
