import { defineConfig } from 'vitest/config';
import { everyTest } from './vitest.config.ts';

export default defineConfig({
  test: {
    ...everyTest,
    include: ['test/e2e/**/*.test.ts'],
    globalSetup: 'test/e2e/build-page.ts',
    // Each file already runs a browser and a back end with its threads.
    fileParallelism: false,
    // A browser on a busy machine can miss a deadline. A test that needed its second try is listed as retried.
    retry: 1,
  },
});
