import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Generous, because a time-out here only catches a hang: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/{e2e,conformance,window}/**'] },
      },
      { extends: true, test: { name: 'conformance', include: ['test/conformance/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'window',
          include: ['test/window/**/*.test.ts'],
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
