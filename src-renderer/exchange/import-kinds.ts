import type { FilePurpose } from '../../src-main/app/bridge.ts';
import type { ImportKind } from '../../src-main/core/exchange.ts';

export const IMPORT_KINDS: Record<
  ImportKind,
  { title: string; label: string; formats: string; purpose: FilePurpose }
> = {
  terms: {
    title: 'Import a glossary',
    label: 'Terms',
    formats: 'TBX, MultiTerm XML, Excel, CSV, TSV, OmegaT, UTX or TMX',
    purpose: 'glossary',
  },
  memory: {
    title: 'Import a translation memory',
    label: 'Translation memory',
    formats: 'TMX, bilingual XLIFF or a table of two languages. Its segments are kept apart from your terms.',
    purpose: 'memory',
  },
  inflections: {
    title: 'Import an inflection table',
    label: 'Inflection table',
    formats: 'Three columns: base form, inflected form and features, as in artery, arteries, N;PL',
    purpose: 'inflections',
  },
};
