// The parity cases were recorded in this zone.
process.env.TZ = 'Europe/Amsterdam';

/** The tests import the package by its name. For the quick ones, that name means the source. */
const SOURCE_ENTRIES = [
  { find: /^madlib-locale$/, replacement: `${__dirname}/src/index.mts` },
  { find: /^madlib-locale\/lite$/, replacement: `${__dirname}/src/lite.mts` },
  { find: /^madlib-locale\/(email|i18next|tools)$/, replacement: `${__dirname}/src/$1/index.mts` },
];

/** `npx vitest` runs these. They need no build, no browser and no network. */
module.exports = {
  resolve: { alias: SOURCE_ENTRIES },
  test: {
    restoreMocks: true,
    testTimeout: 120_000,
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'runtime',
          include: ['test/**/*.test.ts'],
          exclude: ['test/packed/**', 'test/tools/**'],
        },
      },
      // The tools keep no state between runs, so their test files can share the loaded modules.
      { extends: true, test: { name: 'tools', include: ['test/tools/*.test.ts'], isolate: false } },
    ],
    coverage: { include: ['src/**'], reporter: ['text', 'html'] },
  },
};
