import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import type { TestUserConfig } from 'vitest/config';

export const everyTest: TestUserConfig = {
  // Generous, because a time-out here only catches a hang: speed is the benchmark's business.
  testTimeout: 180_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 30_000 } },
  env: {
    // No test may reach the real address of the public term bases or of the language models.
    TERMWRIGHT_HPO_URL: 'off',
    TERMWRIGHT_LIBRARY_URL: 'off',
    TERMWRIGHT_MODELS_URL: 'off',
    // Threads and child processes run from source, and would otherwise strip its types anew at every start.
    NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules/.cache/node'),
  },
};

export default defineConfig({
  test: {
    ...everyTest,
    // The default leaves a core free, which on two cores is one worker.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{e2e,conformance,window,real-model}/**'],
        },
      },
      { extends: true, test: { name: 'conformance', include: ['test/conformance/**/*.test.ts'] } },
      { extends: true, test: { name: 'window', include: ['test/window/**/*.test.ts'] } },
      { extends: true, test: { name: 'real-model', include: ['test/real-model/**/*.test.ts'] } },
    ],
  },
});
