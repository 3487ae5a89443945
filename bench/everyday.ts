/** Drugs, dose forms and the words of labels and case reports, from English. Any of a term's translations counts. */
import type { App } from '../src-main/app/app.ts';
import { readRows, type Split } from './data.ts';
import { scratchApp } from './scratch-app.ts';
import type { TestTerm } from './through-app.ts';

export const EVERYDAY_LANGUAGES = ['de', 'fr', 'es'];

export function everydayTerms(language: string, split: Split): TestTerm[] {
  return readRows(`everyday/terms.${language}`, split).map((row) => ({
    source: row.en,
    references: row[language].split(' | '),
  }));
}

/** An empty term base that consults the whole library. The mirror must have been started. */
export async function withLibraryAlone(to: string, home?: string): Promise<App> {
  const { app } = scratchApp({ background: false, home });
  await app.call('getReferences', { from: 'en', to });
  return app;
}
