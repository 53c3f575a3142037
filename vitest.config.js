import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Spares a warning for each source map that the workflow parser ships without its source.
  logLevel: 'error',
  test: {
    include: ['test/**/*.test.js'],
    // Most tests wait for a child process, so both cores of a small machine are kept busy.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // It imports JSON in a way that only a bundler accepts.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});
