import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig, type RendererViteConfig } from 'electron-vite';
import type { Plugin } from 'vite';

const at = (path: string): string => join(import.meta.dirname, path);

/** The oldest runtimes that the built code is run on. */
const NODE = 'node20';
const CHROME = 'chrome130';

/** Vite's list of licences misses packages that are reached only through CSS. */
const fontLicences: Plugin = {
  name: 'font-licences',
  generateBundle() {
    const fonts = at('node_modules/@fontsource-variable');
    for (const font of readdirSync(fonts)) {
      this.emitFile({
        type: 'asset',
        fileName: `${font}-licence.txt`,
        source: readFileSync(join(fonts, font, 'LICENSE')),
      });
    }
  },
};

/** PDF.js reads them at run time, from beside the built program. The folder holds their licence too. */
const characterMaps: Plugin = {
  name: 'character-maps',
  generateBundle() {
    const folder = at('node_modules/pdfjs-dist/cmaps');
    for (const name of readdirSync(folder))
      this.emitFile({ type: 'asset', fileName: `cmaps/${name}`, source: readFileSync(join(folder, name)) });
  },
};

/** Whole in itself, so that the browser tests can build the page with plain Vite. */
export const renderer: RendererViteConfig = {
  root: at('src-renderer'),
  base: './',
  plugins: [vue(), fontLicences],
  build: {
    target: CHROME,
    minify: true,
    // The fonts and libraries that are bundled into the page must travel with their licences.
    license: { fileName: 'third-party-licences.md' },
    // The page is read from disk, so its size costs no download.
    chunkSizeWarningLimit: 2000,
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
    rolldownOptions: { input: at('src-renderer/index.html') },
  },
};

export default defineConfig({
  main: {
    plugins: [characterMaps],
    build: {
      target: NODE,
      // Every start loads these, and each thread its own copy. One file loads several times faster than a hundred.
      externalizeDeps: { exclude: ['zod', 'commander', 'cli-progress', 'string-width', 'n2words'] },
      rolldownOptions: {
        input: {
          desktop: at('src-main/desktop/main.ts'),
          cli: at('src-main/cli/main.ts'),
          thread: at('src-main/app/thread.ts'),
          'model-process': at('src-main/app/model-process.ts'),
        },
        // Every built file lies two folders below the project's root, so code finds its neighbours wherever it lands.
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      target: NODE,
      rolldownOptions: {
        input: { preload: at('src-main/desktop/preload.ts') },
        // A sandboxed preload script cannot be an ES module.
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer,
});
