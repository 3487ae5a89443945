import { basename } from 'node:path';
import type { Given } from '../../workers/exchange/sources.ts';
import type { AppContext, Area } from '../area.ts';
import type { exchangeCalls, ImportSource } from '../contract/exchange.ts';
import { importPublicTermBase } from './import-public-term-base.ts';
import { publicTermBases } from './public-term-bases.ts';

export function exchangeArea(context: AppContext): Area<typeof exchangeCalls> {
  function given(source: ImportSource): Given {
    if ('text' in source) {
      const { text, ...settings } = source;
      return {
        name: 'The pasted text',
        content: { bytes: Buffer.from(text) },
        settings: { ...settings, encoding: 'utf-8' },
      };
    }
    const { file, ...settings } = source;
    const path = context.pathOf(file);
    return { name: basename(path), content: { path }, settings };
  }

  return {
    handlers: {
      previewImport: ({ source, kind }, options) =>
        context.storage('previewImport', { source: given(source), kind }, options),
      importFiles: ({ sources, ...rest }, options) =>
        context.storage('importFiles', { sources: sources.map(given), ...rest }, options),
      exportFile({ file, ...rest }, options) {
        const path = context.pathOf(file);
        return context.storage('exportFile', { path, name: basename(path), ...rest }, options);
      },
      publicTermBases: () => Promise.resolve(publicTermBases()),
      importPublicTermBase: ({ id }, options) => importPublicTermBase(context, id, options),
      readTermList: ({ source }, options) => context.storage('readTermList', given(source), options),
    },
  };
}
