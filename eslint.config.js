import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src-main from the top down, each with the folders that it may import. Imports run one way. */
const BELOW_APP = ['features', 'threads', 'termbase', 'formats', 'engine', 'core'];
const MAY_IMPORT = {
  desktop: ['app', 'core'],
  cli: ['server', 'app', 'core'],
  server: ['app', 'core'],
  app: BELOW_APP,
  features: BELOW_APP.slice(1),
  threads: BELOW_APP.slice(2),
  termbase: ['formats', 'engine', 'core'],
  formats: ['engine', 'core'],
  engine: ['core'],
  core: [],
};

const noElectron = { regex: '^electron(/|$)', message: 'Only src-main/desktop imports Electron.' };
const noInputOutput = {
  // zlib only computes.
  regex: `^(node:(?!zlib$)|(${builtinModules.join('|')})$|better-sqlite3$)`,
  message: 'This code does no input or output.',
};

const noSql = {
  regex: '^better-sqlite3$|/termbase/handle\\.ts$',
  allowTypeImports: true,
  message: 'All SQL is in src-main/termbase.',
};

function restrict(files, patterns) {
  return { files, rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } };
}

function layer([name, allowed], place) {
  const folders = Object.keys(MAY_IMPORT);
  const above = [...folders.slice(0, place), 'src-renderer'];
  const typesOnly = folders.slice(place + 1).filter((other) => !allowed.includes(other));
  const message = `src-main/${name} may import only: ${allowed.join(', ') || 'itself'}.`;
  const into = (names) => ({ regex: `^(\\.\\./)+(${names.join('|')})/`, message });
  return restrict(
    [`src-main/${name}/**`],
    [
      into(above),
      // Types leave no trace when the code runs, so those of any lower folder may be used.
      ...(typesOnly.length > 0 ? [{ ...into(typesOnly), allowTypeImports: true }] : []),
      ...(name === 'termbase' ? [] : [noSql]),
      ...(name === 'desktop' ? [] : [noElectron]),
      ...(name === 'engine' ? [noInputOutput] : []),
    ],
  );
}

export default defineConfig(
  globalIgnores(['out/', 'dist/']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  // Prettier settles the layout.
  vue.configs['no-layout-rules'],
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts', '**/*.vue'],
    ignores: ['test/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: ['src-renderer/**'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    rules: {
      // Terms are text, whatever markup they hold.
      'vue/no-v-html': 'error',
      // The type checker knows which props are optional and which names exist.
      'vue/require-default-prop': 'off',
      'no-undef': 'off',
    },
  },
  restrict(['bench/**', 'bin/**', 'scripts/**', 'test/**'], [noElectron]),
  Object.entries(MAY_IMPORT).map(layer),
  restrict(
    ['src-main/termbase/migrations/[0-9]*'],
    [{ regex: '.', message: 'A released migration never changes, so it imports nothing.' }],
  ),
  restrict(
    ['src-renderer/**'],
    [
      noElectron,
      noInputOutput,
      {
        regex: '/src-main/(?!core/)',
        allowTypeImports: true,
        message: 'The page imports only types from the back end, and src-main/core.',
      },
    ],
  ),
);
