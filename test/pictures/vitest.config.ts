import { defineConfig } from 'vitest/config';
import browserTests from '../../vitest.e2e.config.ts';

export default defineConfig({ test: { ...browserTests.test, include: ['test/pictures/guide.ts'] } });
