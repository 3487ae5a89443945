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

/** The folders of the engine from the top down. Each imports only those after it, and the engine's loose files. */
const ENGINE = [
  ['scan', 'evaluation', 'verify', 'senses'],
  ['learning'],
  ['answer'],
  ['checks', 'spotting'],
  ['statistical', 'memory'],
  ['analogy'],
  ['matching'],
  ['languages'],
  ['text'],
];
/** The stages of an answer, likewise. */
const STAGES = [['explain'], ['decide'], ['describe'], ['gather']];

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

function patternsFor(name) {
  const [folders, allowed] = [Object.keys(MAY_IMPORT), MAY_IMPORT[name]];
  const place = folders.indexOf(name);
  const above = [...folders.slice(0, place), 'src-renderer'];
  const typesOnly = folders.slice(place + 1).filter((other) => !allowed.includes(other));
  const message = `src-main/${name} may import only: ${allowed.join(', ') || 'itself'}.`;
  const into = (names) => ({ regex: `^(\\.\\./)+(${names.join('|')})/`, message });
  return [
    into(above),
    // Types leave no trace when the code runs, so those of any lower folder may be used.
    ...(typesOnly.length > 0 ? [{ ...into(typesOnly), allowTypeImports: true }] : []),
    ...(name === 'termbase' ? [] : [noSql]),
    ...(name === 'desktop' ? [] : [noElectron]),
    ...(name === 'engine' ? [noInputOutput] : []),
  ];
}

/** Keeps each of the folders in `root` from importing those beside it or above it. Returns the patterns by folder. */
function downwards(root, rows, inherited) {
  return rows.flatMap((row, place) =>
    row.map((name) => {
      const above = rows
        .slice(0, place + 1)
        .flat()
        .filter((other) => other !== name);
      const message = `${root}/${name} may not import: ${above.join(', ')}.`;
      const own = above.length > 0 ? [{ regex: `^(\\.\\./)+(${above.join('|')})/`, message }] : [];
      return [`${root}/${name}`, [...inherited, ...own]];
    }),
  );
}

const engine = new Map(downwards('src-main/engine', ENGINE, patternsFor('engine')));
const stages = downwards('src-main/engine/answer', STAGES, engine.get('src-main/engine/answer'));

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
  Object.keys(MAY_IMPORT).map((name) => restrict([`src-main/${name}/**`], patternsFor(name))),
  // It reads another program's database.
  restrict(
    ['src-main/formats/sdltm.ts'],
    patternsFor('formats').filter((pattern) => pattern !== noSql),
  ),
  [...engine, ...stages].map(([folder, patterns]) => restrict([`${folder}/**`], patterns)),
  {
    files: ['src-main/{engine,features}/**'],
    // The others hold the confidence of a part of speech, figures about many proposals, and schemas.
    ignores: [
      'src-main/engine/answer/decide/decide.ts',
      'src-main/engine/matching/morphology/grammar.ts',
      'src-main/engine/evaluation/{confidence,scores}.ts',
      '**/calls.ts',
    ],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          'ObjectExpression > Property[key.name=/^(confidence|tier)$/][shorthand=false]:not([value.property.name=/^(confidence|tier)$/])',
          'AssignmentExpression > MemberExpression.left[property.name=/^(confidence|tier)$/]',
        ].map((selector) => ({
          selector,
          message: 'Only decide.ts gives a proposal its tier and its confidence.',
        })),
      ],
    },
  },
  restrict(
    ['src-main/termbase/migrations/[0-9]*'],
    [
      {
        regex: '.',
        allowTypeImports: true,
        message: 'A released migration never changes, so it imports no code.',
      },
    ],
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
